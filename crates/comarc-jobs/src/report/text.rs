//! Aligned columns, a block of rows at a time so that a long report streams.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::row::Cell;
use crate::printable::printable;

const BLOCK_ROWS: usize = 2000;
/// A longer cell pushes its own row along, and does not widen the column for all.
const WIDEST: usize = 40;
const GUTTER: usize = 2;

/// Cells that are put in words and measured, and wait for the widths of their columns.
#[derive(Debug, Default)]
pub(crate) struct Measured {
    text: String,
    /// Each cell's length in `text`, and its width on a terminal.
    cells: Vec<(usize, usize)>,
}

impl Measured {
    /// `yes` is the word for a flag that is set.
    pub(crate) fn push_row(&mut self, cells: &[Cell<'_>], yes: &str) {
        for cell in cells {
            match cell {
                Cell::Flag(flag) => self.push(if *flag { yes } else { "" }),
                Cell::Empty | Cell::Absent => self.cells.push((0, 0)),
                _ => self.push(&printable(&cell.as_text())),
            }
        }
    }

    /// Adds the one row of `pattern`, with `value` in place of its empty cell in `column`.
    pub(crate) fn push_like(&mut self, pattern: &Self, column: usize, value: &Cell<'_>) {
        let before = &pattern.cells[..column];
        let (text_before, text_after) =
            pattern.text.split_at(before.iter().map(|cell| cell.0).sum());
        self.text.push_str(text_before);
        self.cells.extend_from_slice(before);
        self.push(&printable(&value.as_text()));
        self.text.push_str(text_after);
        self.cells.extend_from_slice(&pattern.cells[column + 1..]);
    }

    fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.cells.push((text.len(), if text.is_ascii() { text.len() } else { text.width() }));
    }

    pub(crate) fn bytes(&self) -> usize {
        self.text.len() + size_of_val(self.cells.as_slice())
    }

    fn clear(&mut self) {
        self.text.clear();
        self.cells.clear();
    }

    fn write(&self, widths: &[usize], bytes: &mut Vec<u8>) {
        // Spaces first and cells over them: padding each cell took a tenth of `units`.
        let line = widths.iter().map(|width| width + GUTTER).sum::<usize>() + 1;
        let (mut rest, mut at) = (self.text.as_bytes(), bytes.len());
        bytes.resize(at + rest.len() + self.cells.len() / widths.len() * line, b' ');
        for row in self.cells.chunks(widths.len()) {
            let (start, mut end) = (at, at);
            for (&(length, own), &width) in row.iter().zip(widths) {
                let cell;
                (cell, rest) = rest.split_at(length);
                if width == 0 {
                    continue;
                }
                if length > 0 {
                    end = at + length;
                    bytes[at..end].copy_from_slice(cell);
                }
                at += length + width.saturating_sub(own) + GUTTER;
            }
            at = start + bytes[start..end].trim_ascii_end().len();
            bytes[at] = b'\n';
            at += 1;
        }
        bytes.truncate(at);
    }
}

pub(crate) struct Aligned {
    headings: Measured,
    block: Measured,
    /// Zero for a column that has been empty so far, and is left out.
    widths: Vec<usize>,
    lines: Vec<u8>,
}

impl Aligned {
    pub(crate) fn new(names: impl Iterator<Item = String>) -> Self {
        let mut headings = Measured::default();
        names.for_each(|name| headings.push(&name));
        let widths = vec![0; headings.cells.len()];
        Self { headings, block: Measured::default(), widths, lines: Vec::new() }
    }

    /// Takes the next rows out of `rows`, and writes each block that they fill.
    pub(crate) fn take(&mut self, rows: &mut Measured, stream: &mut dyn Write) -> io::Result<()> {
        let (mut text, mut cells) = (rows.text.as_str(), rows.cells.as_slice());
        while !cells.is_empty() {
            let room = BLOCK_ROWS * self.widths.len() - self.block.cells.len();
            let (taken_cells, taken_text);
            (taken_cells, cells) = cells.split_at(room.min(cells.len()));
            (taken_text, text) = text.split_at(taken_cells.iter().map(|(length, _)| length).sum());
            self.block.cells.extend_from_slice(taken_cells);
            self.block.text.push_str(taken_text);
            if taken_cells.len() == room {
                self.write_block(stream)?;
            }
        }
        rows.clear();
        Ok(())
    }

    pub(crate) fn write_block(&mut self, stream: &mut dyn Write) -> io::Result<()> {
        let earlier_widths = self.widths.clone();
        for row in self.block.cells.chunks(self.widths.len()) {
            let columns = self.widths.iter_mut().zip(&self.headings.cells).zip(row);
            for ((width, &(_, heading)), &(length, own)) in columns {
                if length > 0 {
                    *width = own.min(WIDEST).max(heading).max(*width);
                }
            }
        }
        self.lines.clear();
        if self.widths != earlier_widths {
            self.headings.write(&self.widths, &mut self.lines);
        }
        self.block.write(&self.widths, &mut self.lines);
        self.block.clear();
        stream.write_all(&self.lines)
    }
}
