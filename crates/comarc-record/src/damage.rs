//! Why a record could not be read.

use std::fmt;

use crate::{Encoding, MAX_NESTING, MAX_RECORD_BYTES, Position};

/// A record that could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Damage {
    position: Position,
    cause: Cause,
}

impl Damage {
    pub(crate) fn new(position: Position, cause: Cause) -> Self {
        Self { position, cause }
    }

    /// In text the line at fault; in the other carriers the start of the record.
    pub fn position(&self) -> Position {
        self.position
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

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.position, self.cause)
    }
}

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
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::CutOff => f.write_str("the record or the file is cut off before its end"),
            Self::BadLeader => f.write_str("no ISO 2709 leader stands where a record should start"),
            Self::WrongLength { stated, actual } => {
                write!(
                    f,
                    "the leader gives a length of {stated} bytes, but the record has {actual}"
                )
            }
            Self::BadDirectory { entry } => {
                write!(f, "directory entry {entry} does not match the record's fields")
            }
            Self::Undecodable { encoding, byte } => {
                write!(f, "byte 0x{byte:02X} cannot be decoded as {encoding}")
            }
            Self::Marc8 => f.write_str("the record is in MARC-8, which is out of scope"),
            Self::BadXml { near } => write!(f, "the XML is broken at `{near}`"),
            Self::MisplacedElement { name } => write!(f, "the element <{name}> is out of place"),
            Self::MissingAttribute { element, attribute } => {
                write!(f, "the element <{element}> has no `{attribute}` attribute")
            }
            Self::UnknownEntity { reference } => {
                write!(f, "`{reference}` is no character reference or predefined entity")
            }
            Self::BadJson { near } => write!(f, "the JSON is broken or not MARC at `{near}`"),
            Self::RepeatedLeader => f.write_str("the record has two leaders"),
            Self::BadIndicators { tag } => {
                write!(f, "field {tag} does not have two indicators of one character each")
            }
            Self::NotAField { line } => write!(
                f,
                "`{line}` is no field: expected a tag of three digits, indicators and subfields"
            ),
            Self::AmbiguousCodes { code, suggestion } => write!(
                f,
                "the field is ambiguous, as subfield {code} may hold spaces; \
                 put $ before each code: `{suggestion}`"
            ),
            Self::TooDeep => write!(f, "nesting is deeper than the limit of {MAX_NESTING} levels"),
            Self::TooLarge => {
                write!(f, "the record is over the limit of {} MiB", MAX_RECORD_BYTES >> 20)
            }
            Self::Endless => write!(f, "{}; the rest of the input was not read", Self::TooLarge),
            Self::BrokenGzip => {
                f.write_str("the gzip data is cut off or corrupt; nothing after this can be read")
            }
        }
    }
}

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
