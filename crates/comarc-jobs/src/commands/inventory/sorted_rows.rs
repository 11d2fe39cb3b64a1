//! The rows of an inventory book while they wait to be sorted.

use super::list::EntryRow;
use crate::report::row::Cell;

const COLUMN_COUNT: usize = EntryRow::COLUMNS.len();

/// A row's cells in one string after its sort key, since the whole book is held in memory.
///
/// Rows sort by their inventory numbers, which are their first cells. Those that share a number
/// sort by their other cells, so the order does not depend on which thread made them.
#[derive(PartialEq, Eq)]
pub(super) struct PackedRow {
    text: Box<str>,
    /// Where the sort key ends, and then each cell.
    ends: [u32; COLUMN_COUNT + 1],
}

impl PackedRow {
    pub(super) fn new(cells: &[Cell<'_>]) -> Self {
        let length: usize = cells.iter().map(|cell| cell.as_text().len()).sum();
        let number = cells[0].as_text();
        let mut text = String::with_capacity(length + number.len() + 2);
        push_sort_key(&number, &mut text);
        let mut ends = [text.len() as u32; COLUMN_COUNT + 1];
        for (end, cell) in ends[1..].iter_mut().zip(cells) {
            text.push_str(&cell.as_text());
            *end = text.len() as u32;
        }
        Self { text: text.into(), ends }
    }

    pub(super) fn cells(&self) -> [Cell<'_>; COLUMN_COUNT] {
        std::array::from_fn(|index| match self.cell(index) {
            "" => Cell::Empty,
            text => text.into(),
        })
    }

    fn cell(&self, index: usize) -> &str {
        &self.text[self.ends[index] as usize..self.ends[index + 1] as usize]
    }

    fn sort_key(&self) -> &[u8] {
        &self.text.as_bytes()[..self.ends[0] as usize]
    }
}

impl Ord for PackedRow {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.sort_key().cmp(other.sort_key()).then_with(|| {
            let own_cells = (0..COLUMN_COUNT).map(|index| self.cell(index));
            own_cells.cmp((0..COLUMN_COUNT).map(|index| other.cell(index)))
        })
    }
}

impl PartialOrd for PackedRow {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// Writes a key that sorts 9 before 10, and 625.2 before 625.10. Each run of digits loses its
/// leading zeros, and follows a `0` and a character that gives its length.
fn push_sort_key(number: &str, key: &mut String) {
    let is_digit = |character: char| character.is_ascii_digit();
    let mut rest = number;
    while let Some(start) = rest.find(is_digit) {
        let after = rest[start..].trim_start_matches(is_digit);
        let digits = rest[start..rest.len() - after.len()].trim_start_matches('0');
        let length = char::from(digits.len().min(0x7F) as u8);
        key.push_str(&rest[..start]);
        key.extend(['0', length]);
        key.push_str(digits);
        rest = after;
    }
    key.push_str(rest);
}
