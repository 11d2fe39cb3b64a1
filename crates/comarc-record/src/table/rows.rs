//! Cuts CSV into rows and cells.
//!
//! The crate `csv` does not serve here: it drops the empty rows that a spreadsheet counts, and lets
//! a stray quotation mark take in the rows after it without a word.

use std::ops::Range;

use memchr::{memchr, memchr2, memchr3};

/// A spreadsheet's cell holds 32,767 characters, so a quotation longer than this has lost its end.
const LONGEST_CELL: usize = 1 << 20;

/// Where the cells of one row are. It is filled again for each row, and keeps its memory.
#[derive(Debug, Default)]
pub(super) struct Row {
    /// As spelled, with any quotation marks.
    pub(super) cells: Vec<Range<usize>>,
    /// Where a cell starts whose quotation does not end with it. The row then ends with its line.
    pub(super) unclosed_quote: Option<usize>,
    /// Where the next row starts.
    pub(super) next: usize,
}

impl Row {
    /// Reads the row at `at`. `None` when there is none, or when its end may be yet to come.
    pub(super) fn read(
        &mut self,
        bytes: &[u8],
        mut at: usize,
        separator: u8,
        has_ended: bool,
    ) -> Option<()> {
        bytes.get(at)?;
        self.cells.clear();
        self.unclosed_quote = None;
        loop {
            let end = self.cell_end(bytes, at, separator, has_ended)?;
            self.cells.push(at..end);
            let line_end_length = match bytes[end..] {
                [first, ..] if first == separator => {
                    at = end + 1;
                    continue;
                }
                [] | [b'\r'] | [b'\r', b'\r'] if !has_ended => return None,
                [] => 0,
                [b'\r', b'\r', b'\n', ..] => 3,
                [b'\r', b'\n', ..] => 2,
                _ => 1,
            };
            self.next = end + line_end_length;
            return Some(());
        }
    }

    /// Where the cell at `at` ends. `None` when its closing quotation mark may be yet to come.
    fn cell_end(
        &mut self,
        bytes: &[u8],
        at: usize,
        separator: u8,
        has_ended: bool,
    ) -> Option<usize> {
        let next_border = |from: usize| {
            let found = memchr3(separator, b'\n', b'\r', &bytes[from..]);
            found.map_or(bytes.len(), |offset| from + offset)
        };
        let rest = &bytes[at..];
        if !rest.starts_with(b"\"") {
            return Some(next_border(at));
        }
        match quoted_length(rest) {
            None if !has_ended && rest.len() < LONGEST_CELL => return None,
            None => {}
            Some(length) => {
                let quotation_end = at + length;
                let end = next_border(quotation_end);
                // Text may follow a quotation that holds no border, as in `"Delo" 1990`.
                if bytes[quotation_end..end].trim_ascii().is_empty() || next_border(at) == end {
                    return Some(end);
                }
            }
        }
        self.unclosed_quote = Some(at);
        Some(at + memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()))
    }

    /// Where the row is, without its line end.
    pub(super) fn range(&self) -> Range<usize> {
        let start = self.cells.first().map_or(self.next, |cell| cell.start);
        start..self.cells.last().map_or(start, |cell| cell.end)
    }

    /// The cells without their quotation marks and the white space around them.
    pub(super) fn values<'a>(&self, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
        let cells = self.cells.iter().map(|cell| &bytes[cell.clone()]);
        cells.map(|cell| unquoted(cell).unwrap_or(cell).trim_ascii())
    }
}

/// The length of the quotation with which `bytes` start, if they do and it ends.
fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let bytes = &bytes[..bytes.len().min(LONGEST_CELL)];
    bytes.strip_prefix(b"\"")?;
    let mut at = 1;
    loop {
        at += memchr(b'"', &bytes[at..])? + 1;
        if bytes.get(at) != Some(&b'"') {
            return Some(at);
        }
        at += 1;
    }
}

/// What is inside a cell that is one quotation.
pub(super) fn unquoted(cell: &[u8]) -> Option<&[u8]> {
    let cell = cell.trim_ascii();
    (quoted_length(cell)? == cell.len()).then(|| &cell[1..cell.len() - 1])
}
