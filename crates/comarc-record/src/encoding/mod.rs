//! Character encodings: their names, decoding, encoding and detection.

mod detect;
mod legacy;
mod plausibility;
mod tables;
pub(crate) mod utf16;

use std::fmt;
use std::str::FromStr;

use crate::localize::localized;
use crate::wording::write_message;
pub(crate) use detect::{Evidence, dissent, is_meant_as_utf8, is_surely_utf8};
pub(crate) use legacy::CodePage;

/// A character encoding that records can be read in.
///
/// ```
/// use comarc_record::Encoding;
///
/// assert_eq!("cp1251".parse(), Ok(Encoding::Windows1251));
/// assert_eq!("latin2".parse::<Encoding>()?.to_string(), "ISO-8859-2");
/// # Ok::<(), comarc_record::ParseEncodingError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8.
    Utf8,
    /// UTF-16 with the low byte first, which Windows calls Unicode.
    Utf16Le,
    /// UTF-16 with the high byte first.
    Utf16Be,
    /// Central European Windows.
    Windows1250,
    /// Cyrillic Windows.
    Windows1251,
    /// Western European Windows, and ISO 8859-1.
    Windows1252,
    /// Latin-2.
    Iso8859_2,
    /// Latin and Cyrillic.
    Iso8859_5,
    /// UNIMARC's extended Latin, in which an accent stands before its letter.
    Iso5426,
    /// ANSI Z39.47, the extended Latin with which MARC-8 starts. MARC-8's other sets are not read.
    Ansel,
    /// Central European DOS.
    Ibm852,
    /// Cyrillic DOS, with the Serbian letters.
    Ibm855,
    /// Russian DOS.
    Ibm866,
    /// The Russian encoding of Unix and e-mail.
    Koi8R,
}

impl Encoding {
    /// Every encoding that can be read.
    pub const ALL: &'static [Self] = &[
        Self::Utf8,
        Self::Utf16Le,
        Self::Utf16Be,
        Self::Windows1250,
        Self::Windows1251,
        Self::Windows1252,
        Self::Iso8859_2,
        Self::Iso8859_5,
        Self::Iso5426,
        Self::Ansel,
        Self::Ibm852,
        Self::Ibm855,
        Self::Ibm866,
        Self::Koi8R,
    ];

    /// The usual name, which [`FromStr`] accepts.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Windows1250 => "Windows-1250",
            Self::Windows1251 => "Windows-1251",
            Self::Windows1252 => "Windows-1252",
            Self::Iso8859_2 => "ISO-8859-2",
            Self::Iso8859_5 => "ISO-8859-5",
            Self::Iso5426 => "ISO-5426",
            Self::Ansel => "ANSEL",
            Self::Ibm852 => "CP852",
            Self::Ibm855 => "CP855",
            Self::Ibm866 => "CP866",
            Self::Koi8R => "KOI8-R",
        }
    }

    pub(crate) const fn is_utf16(self) -> bool {
        matches!(self, Self::Utf16Le | Self::Utf16Be)
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Takes the usual names and aliases in any letter case, with or without punctuation.
impl FromStr for Encoding {
    type Err = ParseEncodingError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let key = name.to_ascii_lowercase().replace(['-', '_', ' ', '.'], "");
        let number = ["windows", "win", "cp", "iso", "ibm", "dos", "oem"]
            .iter()
            .find_map(|word| key.strip_prefix(word));
        Ok(match number.unwrap_or(&key) {
            "utf8" | "utf8sig" | "65001" | "ascii" | "usascii" => Self::Utf8,
            "utf16" | "utf16le" | "ucs2" | "1200" => Self::Utf16Le,
            "utf16be" | "1201" => Self::Utf16Be,
            "1250" => Self::Windows1250,
            "1251" => Self::Windows1251,
            "1252" | "88591" | "latin1" | "l1" => Self::Windows1252,
            "88592" | "latin2" | "l2" => Self::Iso8859_2,
            "88595" | "cyrillic" => Self::Iso8859_5,
            "5426" => Self::Iso5426,
            "ansel" | "z3947" => Self::Ansel,
            "852" => Self::Ibm852,
            "855" => Self::Ibm855,
            "866" => Self::Ibm866,
            "koi8r" | "koi8" | "20866" => Self::Koi8R,
            "marc8" => return Err(ParseEncodingError::Marc8),
            _ => return Err(ParseEncodingError::Unknown(crate::damage::excerpt(name))),
        })
    }
}

/// Why a name gives no [`Encoding`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseEncodingError {
    /// MARC-8 is out of scope.
    Marc8,
    /// No encoding that can be read has this name.
    Unknown(String),
}

localized!(ParseEncodingError, |error, out, language| match error {
    ParseEncodingError::Marc8 => write_message!(out, language, MarcUnsupported),
    ParseEncodingError::Unknown(name) => {
        let names: Vec<_> = Encoding::ALL.iter().map(|known| known.name()).collect();
        let (items, last) = names.split_at(names.len() - 1);
        let known = fmt::from_fn(|out| {
            write_message!(out, language, ListOr { items: items.join(", "), last: last[0] })
        });
        write_message!(out, language, UnknownEncoding { name, known })
    }
});

impl std::error::Error for ParseEncodingError {}
