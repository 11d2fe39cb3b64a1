use std::fmt;

/// A place in the input: a line of text, or a byte of any other carrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(Place);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Place {
    Line(u64),
    Offset(u64),
}

impl Position {
    pub(crate) const fn at_line(line: u64) -> Self {
        Self(Place::Line(line))
    }

    pub(crate) const fn at_offset(offset: u64) -> Self {
        Self(Place::Offset(offset))
    }

    /// The line, counted from 1, when the carrier is text.
    pub const fn line(self) -> Option<u64> {
        match self.0 {
            Place::Line(line) => Some(line),
            Place::Offset(_) => None,
        }
    }

    /// The byte, counted from 0, for every other carrier. In gzip it counts unpacked bytes.
    pub const fn offset(self) -> Option<u64> {
        match self.0 {
            Place::Line(_) => None,
            Place::Offset(offset) => Some(offset),
        }
    }

    /// The place that lies `steps` lines or bytes further on.
    pub(crate) const fn advanced(self, steps: usize) -> Self {
        match self.0 {
            Place::Line(line) => Self::at_line(line + steps as u64),
            Place::Offset(offset) => Self::at_offset(offset + steps as u64),
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Place::Line(line) => write!(f, "line {line}"),
            Place::Offset(offset) => write!(f, "byte {offset}"),
        }
    }
}
