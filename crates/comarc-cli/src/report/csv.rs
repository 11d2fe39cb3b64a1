//! CSV in which no cell can run as a formula.

use std::io::{self, Write};

use super::{Cell, Column, Renderer};
use crate::output::Output;
use crate::terminal::printable;

pub(super) struct Csv {
    line: Vec<u8>,
}

impl Csv {
    pub(super) fn new(columns: &[Column], is_file: bool, output: &mut Output) -> io::Result<Self> {
        // Without the mark, Excel reads a file in the system's code page.
        if is_file {
            output.write_all("\u{FEFF}".as_bytes())?;
        }
        let mut csv = Self { line: Vec::new() };
        csv.row(&columns.iter().map(|column| column.key.into()).collect::<Vec<_>>(), output)?;
        Ok(csv)
    }
}

impl Renderer for Csv {
    fn row(&mut self, cells: &[Cell<'_>], output: &mut Output) -> io::Result<()> {
        self.line.clear();
        let mut writer =
            ::csv::WriterBuilder::new().buffer_capacity(256).from_writer(&mut self.line);
        writer.write_record(cells.iter().map(|cell| defused(&printable(&cell.as_text()))))?;
        writer.into_inner().map_err(|failed| failed.into_error())?;
        output.write_all(&self.line)
    }
}

/// A spreadsheet takes a cell for a formula by its first character, and an apostrophe prevents that.
/// Where the locale separates cells with semicolons, one can start after each of them too.
fn defused(text: &str) -> String {
    let starts_formula = |piece: &str| {
        let piece = piece
            .trim_start_matches(|character: char| character.is_whitespace() || character == '"');
        piece.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    text.split_inclusive(';')
        .flat_map(|piece| [if starts_formula(piece) { "'" } else { "" }, piece])
        .collect()
}
