//! Why a record could not be read.

use crate::localize::localized;
use crate::wording::write_message;
use crate::{Encoding, MAX_NESTING, MAX_RECORD_BYTES, Position};

/// A record that could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Damage {
    position: Position,
    cause: Cause,
    pub(crate) sheet: Option<Box<str>>,
    pub(crate) column: Option<Box<str>>,
}

impl Damage {
    pub(crate) fn new(position: Position, cause: Cause) -> Self {
        Self { position, cause, sheet: None, column: None }
    }

    /// In text and tables the line or row at fault; in the other carriers the start of the record.
    pub fn position(&self) -> Position {
        self.position
    }

    /// The sheet, in a workbook that has records on several.
    pub fn sheet(&self) -> Option<&str> {
        self.sheet.as_deref()
    }

    /// The heading of the column at fault, in a table.
    pub fn column(&self) -> Option<&str> {
        self.column.as_deref()
    }

    /// What is wrong.
    pub fn cause(&self) -> &Cause {
        &self.cause
    }

    /// Whether the rest of the input is lost too. After any other damage reading goes on.
    pub fn ends_reading(&self) -> bool {
        matches!(self.cause, Cause::Endless | Cause::BrokenGzip)
    }
}

localized!(Damage, |damage, out, language| {
    if let Some(name) = damage.sheet() {
        write_message!(out, language, InSheet { name })?;
        out.write_str(", ")?;
    }
    write!(out, "{}", damage.position.localize(language))?;
    if let Some(heading) = damage.column() {
        out.write_str(", ")?;
        write_message!(out, language, InColumn { heading })?;
    }
    write!(out, ": {}", damage.cause.localize(language))
});

impl std::error::Error for Damage {}

/// What is wrong with a damaged record.
///
/// The strings quote the input. They are short and hold no control characters, so they are safe
/// to print.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The record, or the XML document or JSON array around it, stops before its end.
    CutOff,
    /// No ISO 2709 leader stands where a record should start.
    BadLeader,
    /// An ISO 2709 leader gives another length than the record has.
    WrongLength {
        /// The length in the leader.
        stated: usize,
        /// The bytes up to and including the record's terminator.
        actual: usize,
    },
    /// An ISO 2709 directory does not match the fields.
    BadDirectory {
        /// The first entry at fault, from 1.
        entry: usize,
    },
    /// The record holds bytes that mean nothing in its encoding.
    Undecodable {
        /// The encoding in which it was read.
        encoding: Encoding,
        /// The first such byte.
        byte: u8,
    },
    /// The record switches character sets as MARC-8 does, which is out of scope.
    Marc8,
    /// The XML is not well-formed, or has text outside any subfield.
    BadXml {
        /// The input from the fault on.
        near: String,
    },
    /// An XML element stands where MARCXML does not allow it.
    MisplacedElement {
        /// The element's name.
        name: String,
    },
    /// An XML field has no `tag`, or a subfield no `code`.
    MissingAttribute {
        /// The element's name.
        element: String,
        /// `tag` or `code`.
        attribute: &'static str,
    },
    /// An XML reference is neither a character nor one of the five predefined entities.
    UnknownEntity {
        /// The reference, from its `&`.
        reference: String,
    },
    /// The JSON is not well-formed, or is not MARC-in-JSON.
    BadJson {
        /// The input from the fault on.
        near: String,
    },
    /// The record has two leaders.
    RepeatedLeader,
    /// A field does not have two indicators of one character each.
    BadIndicators {
        /// The field's tag.
        tag: String,
    },
    /// A line of text is no field.
    NotAField {
        /// The start of the line.
        line: String,
    },
    /// Codes are glued to their values, and a word may be a new subfield or more of the last one.
    AmbiguousCodes {
        /// The code of the subfield that may hold spaces.
        code: char,
        /// The likeliest reading of the field, with `$` before each code.
        suggestion: String,
    },
    /// XML or JSON is nested deeper than [`MAX_NESTING`].
    TooDeep,
    /// The record is larger than [`MAX_RECORD_BYTES`].
    TooLarge,
    /// The record is several times larger than [`MAX_RECORD_BYTES`], and may have no end. Reading
    /// ends here.
    Endless,
    /// The gzip stream is cut off or corrupt. Reading ends here.
    BrokenGzip,
    /// Codes are glued to their values, and a word with no letter follows a number or a numbering.
    #[non_exhaustive]
    AmbiguousWord {
        /// The code of the subfield before the word.
        code: char,
        /// The word.
        word: String,
        /// The likeliest reading of the field, with `$` before each code.
        suggestion: String,
    },
    /// An SRU diagnostic or an OAI-PMH error stands in a record's place.
    #[non_exhaustive]
    ServerError {
        /// What the server said.
        message: String,
    },
    /// Something other than MARC stands in a record's place, in a reply or a list of records.
    #[non_exhaustive]
    ForeignRecord {
        /// Its start.
        near: String,
    },
    /// A cell of CSV opens a quotation mark that takes in the rows after it.
    #[non_exhaustive]
    UnclosedQuote {
        /// The start of the cell.
        near: String,
    },
    /// A row of CSV has values beyond the header's last column.
    #[non_exhaustive]
    RowTooWide {
        /// The last of them.
        cell: String,
    },
    /// A cell in a whole field's column has no subfields.
    #[non_exhaustive]
    CellIsNoField {
        /// The column's tag.
        tag: String,
        /// The start of the cell.
        cell: String,
    },
    /// A row of a table is a second header, with other columns. The rows below it are not read,
    /// up to a repeat of the first header.
    OtherHeader,
}

localized!(Cause, |cause, out, language| match cause {
    Cause::CutOff => write_message!(out, language, CutOff),
    Cause::BadLeader => write_message!(out, language, BadLeader),
    Cause::WrongLength { stated, actual } => {
        write_message!(out, language, WrongLength { stated, actual })
    }
    Cause::BadDirectory { entry } => write_message!(out, language, BadDirectory { entry }),
    Cause::Undecodable { encoding, byte } => {
        write_message!(out, language, Undecodable { byte: format!("0x{byte:02X}"), encoding })
    }
    Cause::Marc8 => write_message!(out, language, MarcUnsupported),
    Cause::BadXml { near } => write_message!(out, language, BadXml { near }),
    Cause::MisplacedElement { name } => write_message!(out, language, MisplacedXmlElement { name }),
    Cause::MissingAttribute { element, attribute } => {
        write_message!(out, language, MissingXmlAttribute { element, attribute })
    }
    Cause::UnknownEntity { reference } =>
        write_message!(out, language, UnknownEntity { reference }),
    Cause::BadJson { near } => write_message!(out, language, BadJson { near }),
    Cause::RepeatedLeader => write_message!(out, language, RepeatedLeader),
    Cause::BadIndicators { tag } => write_message!(out, language, BadIndicators { tag }),
    Cause::NotAField { line } => write_message!(out, language, NotAField { line }),
    Cause::AmbiguousCodes { code, suggestion } => {
        write_message!(out, language, AmbiguousCodes { code, suggestion })
    }
    Cause::TooDeep => write_message!(out, language, NestedTooDeep { limit: MAX_NESTING }),
    Cause::TooLarge => {
        write_message!(out, language, RecordTooLarge { limit: MAX_RECORD_BYTES >> 20 })
    }
    Cause::Endless => {
        let cause = Cause::TooLarge.localize(language).to_string();
        write_message!(out, language, RestNotRead { cause })
    }
    Cause::BrokenGzip => write_message!(out, language, BrokenGzip),
    Cause::AmbiguousWord { code, word, suggestion } => {
        write_message!(out, language, AmbiguousWord { code, word, suggestion })
    }
    Cause::ServerError { message } => write_message!(out, language, ServerError { message }),
    Cause::ForeignRecord { near } => write_message!(out, language, ForeignRecord { near }),
    Cause::UnclosedQuote { near } => write_message!(out, language, UnclosedQuote { near }),
    Cause::RowTooWide { cell } => write_message!(out, language, RowTooWide { cell }),
    Cause::CellIsNoField { tag, cell } =>
        write_message!(out, language, CellIsNoField { tag, cell }),
    Cause::OtherHeader => write_message!(out, language, OtherHeader),
});

/// The start of the first line of `input`, fit to be quoted in a message.
pub(crate) fn excerpt(input: impl AsRef<[u8]>) -> String {
    const LENGTH: usize = 40;
    let input = input.as_ref();
    let start = String::from_utf8_lossy(&input[..input.len().min(4 * (LENGTH + 1))]);
    printable(start.split(['\r', '\n']).next().unwrap_or_default(), LENGTH)
}

/// `text` with control characters spelled out, cut to `length` characters.
pub(crate) fn printable(text: &str, length: usize) -> String {
    let mut shown = String::new();
    for (count, character) in text.chars().enumerate() {
        match character {
            _ if count == length => return shown + "…",
            '\t' => shown.push(' '),
            _ if character.is_control() => crate::text::push_escape(&mut shown, character),
            _ => shown.push(character),
        }
    }
    shown
}
