use crate::localize::localized;
use crate::wording::write_message;

/// A place in the input: a line of text, a row of a table, or a byte of any other carrier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(Place);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Place {
    Line(u64),
    Offset(u64),
    Row(u64),
}

impl Position {
    pub(crate) const fn at_line(line: u64) -> Self {
        Self(Place::Line(line))
    }

    pub(crate) const fn at_offset(offset: u64) -> Self {
        Self(Place::Offset(offset))
    }

    pub(crate) const fn at_row(row: u64) -> Self {
        Self(Place::Row(row))
    }

    /// Whether [`Position::line`] is a row of a table, numbered as a spreadsheet does.
    pub const fn is_row(self) -> bool {
        matches!(self.0, Place::Row(_))
    }

    /// The line of text or the row of a table, counted from 1.
    pub const fn line(self) -> Option<u64> {
        match self.0 {
            Place::Line(line) | Place::Row(line) => Some(line),
            Place::Offset(_) => None,
        }
    }

    /// The byte, counted from 0, for every other carrier. In gzip it counts unpacked bytes.
    pub const fn offset(self) -> Option<u64> {
        match self.0 {
            Place::Line(_) | Place::Row(_) => None,
            Place::Offset(offset) => Some(offset),
        }
    }

    /// The place that lies `steps` lines, rows or bytes further on.
    pub(crate) const fn advanced(self, steps: usize) -> Self {
        match self.0 {
            Place::Line(line) => Self::at_line(line + steps as u64),
            Place::Offset(offset) => Self::at_offset(offset + steps as u64),
            Place::Row(row) => Self::at_row(row + steps as u64),
        }
    }
}

localized!(Position, |position, out, language| match position.0 {
    Place::Line(line) => write_message!(out, language, AtLine { line }),
    Place::Offset(offset) => write_message!(out, language, AtByte { offset }),
    Place::Row(row) => write_message!(out, language, AtRow { row }),
});
