use std::{fmt, io};

use crate::localize::{code_point, localized};
use crate::wording::write_message;
use crate::{Position, ReadError};

/// A record that was copied unchanged, because one of its replacements could not be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    record: u64,
    position: Position,
    obstacle: Obstacle,
}

impl Refusal {
    pub(super) fn new(record: u64, position: Position, obstacle: Obstacle) -> Self {
        Self { record, position, obstacle }
    }

    /// The record's number, from 1. Damaged records count too.
    pub fn record(&self) -> u64 {
        self.record
    }

    /// Where the record starts.
    pub fn position(&self) -> Position {
        self.position
    }

    /// What stood in the way.
    pub fn obstacle(&self) -> Obstacle {
        self.obstacle
    }
}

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

/// Why [`Reader::patch`](crate::Reader::patch) could not copy all of its input.
#[derive(Debug)]
#[non_exhaustive]
pub enum PatchError {
    /// The input failed, or has damage that ends reading.
    Read(ReadError),
    /// The output failed.
    Write(io::Error),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "record {} at {} is unchanged: {}", self.record, self.position, self.obstacle)
    }
}

localized!(Obstacle, |obstacle, out, language| match *obstacle {
    Obstacle::NoSuchPart => write_message!(out, language, NothingToReplace),
    Obstacle::Unwritable(character) => {
        write_message!(out, language, UnwritableCharacter { character: code_point(character) })
    }
    Obstacle::TooLong => write_message!(out, language, ReplacementTooLong),
    Obstacle::Ambiguous => write_message!(out, language, ReplacementAmbiguous),
});

impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(error) => error.fmt(f),
            Self::Write(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Refusal {}

impl std::error::Error for PatchError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Read(error) => error.source(),
            Self::Write(error) => error.source(),
        }
    }
}
