//! One record from a string.

use std::str::FromStr;

use crate::localize::localized;
use crate::wording::write_message;
use crate::{Damage, Position, Record, text};

/// Reads one record in any of the text forms.
impl FromStr for Record {
    type Err = ParseRecordError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text::parse_single(text)
    }
}

/// Why a string is not one record.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseRecordError {
    /// It holds no record.
    Empty,
    /// The record cannot be read.
    Damaged(Damage),
    /// A second record starts here.
    SecondRecord(Position),
}

localized!(ParseRecordError, |error, out, language| match error {
    ParseRecordError::Empty => write_message!(out, language, TextHasNoRecord),
    ParseRecordError::Damaged(damage) => write!(out, "{}", damage.localize(language)),
    ParseRecordError::SecondRecord(position) => {
        write!(out, "{}: ", position.localize(language))?;
        write_message!(out, language, SecondRecord)
    }
});

impl std::error::Error for ParseRecordError {}
