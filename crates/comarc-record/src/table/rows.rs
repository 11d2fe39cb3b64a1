//! Cuts CSV into rows and cells.
//!
//! The crate `csv` does not serve here: it drops the empty rows that a spreadsheet counts, and lets
//! a stray quotation mark take in the rows after it without a word.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr, memchr2, memchr3};

/// A spreadsheet's cell holds 32,767 characters, so a quotation that is longer has lost its end.
const LONGEST_CELL: usize = 1 << 20;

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
            let rest = &bytes[at..];
            let plain = |from: usize| {
                memchr3(separator, b'\n', b'\r', &rest[from..]).map_or(rest.len(), |end| from + end)
            };
            let length = match rest.first().map(|&first| (first, quoted_length(rest))) {
                Some((b'"', None)) if !has_ended && rest.len() < LONGEST_CELL => return None,
                // What follows the quotation makes it a part of the text, as in `"Delo" 1990`.
                Some((b'"', Some(quoted))) if plain(0) >= quoted => plain(0),
                Some((b'"', Some(quoted)))
                    if rest[quoted..plain(quoted)].trim_ascii().is_empty() =>
                {
                    plain(quoted)
                }
                Some((b'"', _)) => {
                    self.unclosed_quote = Some(at);
                    memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())
                }
                _ => plain(0),
            };
            self.cells.push(at..at + length);
            at += length;
            self.next = at
                + match bytes[at..] {
                    [first, ..] if first == separator => {
                        at += 1;
                        continue;
                    }
                    [] | [b'\r'] | [b'\r', b'\r'] if !has_ended => return None,
                    [] => 0,
                    [b'\r', b'\r', b'\n', ..] => 3,
                    [b'\r', b'\n', ..] => 2,
                    _ => 1,
                };
            return Some(());
        }
    }

    /// The cells without their quotation marks and the white space around them.
    pub(super) fn values<'a>(&self, bytes: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
        self.cells
            .iter()
            .map(|cell| unquoted(&bytes[cell.clone()]).unwrap_or(&bytes[cell.clone()]).trim_ascii())
    }
}

/// The length of the quotation with which `bytes` start, if they do and it ends.
fn quoted_length(bytes: &[u8]) -> Option<usize> {
    let (bytes, mut at) = (&bytes[..bytes.len().min(LONGEST_CELL)], 1);
    bytes.strip_prefix(b"\"")?;
    loop {
        at += memchr(b'"', &bytes[at..])? + 1;
        if bytes.get(at) != Some(&b'"') {
            return Some(at);
        }
        at += 1;
    }
}

fn unquoted(cell: &[u8]) -> Option<&[u8]> {
    let cell = cell.trim_ascii();
    (quoted_length(cell)? == cell.len()).then(|| &cell[1..cell.len() - 1])
}

/// What a cell says.
pub(super) fn text(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim_ascii();
    let is_quoted = unquoted(cell.as_bytes()).is_some();
    let inside = if is_quoted { &cell[1..cell.len() - 1] } else { cell };
    let inside = inside
        .trim_matches(|edge: char| edge.is_whitespace() || matches!(edge, '\u{FEFF}' | '\u{1A}'));
    if !inside.contains(['"', '\r']) {
        return inside.into();
    }
    let text = if is_quoted { inside.replace("\"\"", "\"") } else { inside.into() };
    // Exports write `="019940271"` so that a spreadsheet keeps the zero.
    let literal = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    literal.unwrap_or(&text).replace("\r\n", "\n").into()
}
