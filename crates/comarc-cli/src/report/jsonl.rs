//! A JSON object a line.

use std::io::{self, Write};

use serde_json::ser::Formatter;

use super::{Cell, Column, Renderer};
use crate::output::Output;
use crate::terminal::{ByteKinds, is_unsafe};

pub(super) struct Lines {
    /// Each key with the comma before it, its quotes and its colon.
    keys: Vec<String>,
}

impl Lines {
    pub(super) fn new(columns: &[Column]) -> Self {
        Self { keys: columns.iter().map(|column| format!(",\"{}\":", column.key)).collect() }
    }
}

impl Renderer for Lines {
    fn row(&mut self, cells: &[Cell<'_>], output: &mut Output) -> io::Result<()> {
        output.write_all(b"{")?;
        let present = self.keys.iter().zip(cells).filter(|(_, cell)| !matches!(cell, Cell::Absent));
        for (index, (key, cell)) in present.enumerate() {
            output.write_all(&key.as_bytes()[usize::from(index == 0)..])?;
            match cell {
                Cell::Empty | Cell::Absent => output.write_all(b"null")?,
                Cell::Text(text) if is_plain(text) => {
                    output.write_all(b"\"")?;
                    output.write_all(text.as_bytes())?;
                    output.write_all(b"\"")?;
                }
                Cell::Text(text) => write_value(text, output)?,
                Cell::Number(number) => write_value(number, output)?,
                Cell::Flag(flag) => write_value(flag, output)?,
                Cell::Span(start, end) => write_value(&[start, end], output)?,
                Cell::Json(value) => write_value(value, output)?,
            }
        }
        output.write_all(b"}\n")
    }
}

/// Whether a text needs no escapes, as most do not. That is quicker to test than to serialize.
fn is_plain(text: &str) -> bool {
    let kinds = ByteKinds::of(text);
    !kinds.has_quote_or_backslash() && !kinds.may_be_unsafe()
}

fn write_value(value: &impl serde::Serialize, output: &mut Output) -> io::Result<()> {
    Ok(value.serialize(&mut serde_json::Serializer::with_formatter(output, TerminalSafe))?)
}

/// JSON asks only for C0 controls to be escaped, and a terminal acts on more than those.
struct TerminalSafe;

impl Formatter for TerminalSafe {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        writer: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        if ByteKinds::of(fragment).may_be_unsafe() {
            for (at, character) in
                fragment.char_indices().filter(|&(_, character)| is_unsafe(character))
            {
                write!(writer, "{}\\u{:04x}", &fragment[written..at], u32::from(character))?;
                written = at + character.len_utf8();
            }
        }
        writer.write_all(&fragment.as_bytes()[written..])
    }
}
