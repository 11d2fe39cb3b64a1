use std::{fmt, io};

use crate::Damage;

/// Why a [`Reader`](crate::Reader) has no record to give.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// One record is lost, and reading goes on unless [`Damage::ends_reading`].
    Damaged(Damage),
    /// The input is no record file at all.
    NotRecords(ForeignFormat),
    /// The input could not be read.
    Io(io::Error),
}

/// What an input is that holds no records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ForeignFormat {
    /// A PDF document.
    Pdf,
    /// A spreadsheet or a word processor's document.
    Office,
    /// A ZIP, 7z, RAR, tar, bzip2, xz or Zstandard file, or gzip inside gzip.
    Archive,
    /// A web page.
    Html,
    /// XML with no MARC records in it.
    Xml,
    /// JSON that is not MARC-in-JSON.
    Json,
    /// Anything else.
    Unknown,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Damaged(damage) => damage.fmt(f),
            Self::NotRecords(format) => write!(f, "this is no record file: {format}"),
            Self::Io(error) => error.fmt(f),
        }
    }
}

impl fmt::Display for ForeignFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Pdf => "it is a PDF document",
            Self::Office => "it is a spreadsheet or an office document",
            Self::Archive => "it is an archive, which has to be unpacked first",
            Self::Html => "it is a web page",
            Self::Xml => "it is XML with no MARC records in it",
            Self::Json => "it is JSON, but not MARC-in-JSON",
            Self::Unknown => "it is not ISO 2709, XML, JSON or text with a field a line",
        })
    }
}

impl std::error::Error for ReadError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Damage> for ReadError {
    fn from(damage: Damage) -> Self {
        Self::Damaged(damage)
    }
}
