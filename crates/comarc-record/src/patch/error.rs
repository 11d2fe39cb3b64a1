//! Why a record cannot be changed in place.

use crate::localize::{code_point, localized};
use crate::wording::write_message;

/// Why a replacement could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// The record has no such subfield or indicator, or the input does not spell it out.
    NoSuchPart,
    /// The input's encoding or carrier has no way to write this character.
    Unwritable(char),
    /// The field or the record would be longer than ISO 2709 allows.
    TooLong,
    /// The new value would not read back as itself, as one with a space among glued codes.
    Ambiguous,
}

localized!(Obstacle, |obstacle, out, language| match *obstacle {
    Obstacle::NoSuchPart => write_message!(out, language, NothingToReplace),
    Obstacle::Unwritable(character) => {
        write_message!(out, language, UnwritableCharacter { character: code_point(character) })
    }
    Obstacle::TooLong => write_message!(out, language, ReplacementTooLong),
    Obstacle::Ambiguous => write_message!(out, language, ReplacementAmbiguous),
});
