use std::fmt;

/// A file format in which records travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Carrier {
    /// A field a line, as in `996 #2 $f 019960456 $g tra`, and the other ways to type one.
    Text,
    /// The binary exchange format, usually in a `.mrc` or `.iso` file.
    Iso2709,
    /// MARCXML, COMARC XML or MarcXchange, bare or inside an SRU or OAI-PMH reply.
    Xml,
    /// MARC-in-JSON: one record, an array, or a record a line.
    Json,
    /// CSV, TSV, xlsx, xls or ods, with headings such as `997m`. It is read, and never written.
    Table,
}

impl Carrier {
    /// Whether a [`Writer`](crate::Writer) can write it.
    pub const fn is_writable(self) -> bool {
        !matches!(self, Self::Table)
    }
}

impl fmt::Display for Carrier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Text => "text",
            Self::Iso2709 => "ISO 2709",
            Self::Xml => "XML",
            Self::Json => "JSON",
            Self::Table => "table",
        })
    }
}
