//! A JSON object a line.

use std::io::{self, Write};

use super::row::{Cell, Column};
use crate::printable::{has_unsafe, is_unsafe};

/// Each key with the comma before it, its quotes and its colon.
pub(crate) struct Keys(Vec<String>);

impl Keys {
    pub(crate) fn new(columns: &[Column]) -> Self {
        Self(columns.iter().map(|column| format!(",\"{}\":", column.key)).collect())
    }

    pub(crate) fn write(&self, cells: &[Cell<'_>], bytes: &mut Vec<u8>) -> io::Result<()> {
        let start = bytes.len();
        for (key, cell) in self.0.iter().zip(cells).filter(|(_, cell)| **cell != Cell::Absent) {
            bytes.extend_from_slice(key.as_bytes());
            // Its strings take at most 5% of a run, so escaping by hand could not save that.
            serde_json::to_writer(&mut *bytes, cell)?;
        }
        bytes[start] = b'{';
        escape_from(start, bytes)?;
        bytes.write_all(b"}\n")
    }

    /// The line of a row around its empty cell in `column`.
    pub(crate) fn pattern(&self, cells: &[Cell<'_>], column: usize) -> io::Result<Pattern> {
        let (mut before, mut whole) = (Vec::new(), Vec::new());
        self.write(&cells[..=column], &mut before)?;
        self.write(cells, &mut whole)?;
        before.truncate(before.len() - "null}\n".len());
        Ok(Pattern { after: whole.split_off(before.len() + "null".len()), before })
    }
}

pub(crate) struct Pattern {
    before: Vec<u8>,
    after: Vec<u8>,
}

impl Pattern {
    pub(crate) fn write(&self, value: &Cell<'_>, bytes: &mut Vec<u8>) -> io::Result<()> {
        bytes.extend_from_slice(&self.before);
        let start = bytes.len();
        serde_json::to_writer(&mut *bytes, value)?;
        escape_from(start, bytes)?;
        bytes.write_all(&self.after)
    }
}

fn escape_from(start: usize, bytes: &mut Vec<u8>) -> io::Result<()> {
    // JSON asks only for C0 controls to be escaped, and a terminal acts on more than those.
    if has_unsafe(&bytes[start..]) {
        for character in String::from_utf8_lossy(&bytes.split_off(start)).chars() {
            if is_unsafe(character) {
                write!(bytes, "\\u{:04x}", u32::from(character))?;
            } else {
                write!(bytes, "{character}")?;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::row::columns;

    #[test]
    fn every_unsafe_character_is_escaped_and_reads_back() {
        let keys = Keys::new(columns![id: Text => ColumnId]);
        for character in (char::MIN..=char::MAX).filter(|&character| is_unsafe(character)) {
            let (text, mut line) = (format!("“š{character}"), Vec::new());
            keys.write(&[text.as_str().into()], &mut line).unwrap();
            let line = String::from_utf8(line).unwrap();
            assert!(!line.trim_end_matches('\n').contains(is_unsafe), "{line:?}");
            assert_eq!(serde_json::from_str::<serde_json::Value>(&line).unwrap()["id"], text);
        }
    }
}
