//! Aligned columns, a block of rows at a time so that a long report streams.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::row::Cell;
use crate::printable::printable;

/// The columns' widths are chosen again after so many rows.
const BLOCK_ROWS: usize = 2000;
/// A longer cell pushes its own row along, and does not widen the column for all.
const WIDEST: usize = 40;
/// The spaces between two columns.
const GUTTER: usize = 2;

/// Rows whose cells are text and measured, and wait for the widths of their columns.
#[derive(Debug, Default)]
pub(crate) struct Measured {
    /// All cells, one after the other.
    text: String,
    cells: Vec<CellSize>,
}

#[derive(Debug, Clone, Copy, Default)]
struct CellSize {
    bytes: usize,
    /// On a terminal.
    width: usize,
}

fn byte_count(cells: &[CellSize]) -> usize {
    cells.iter().map(|cell| cell.bytes).sum()
}

impl Measured {
    /// `yes` is the word for a flag that is set.
    pub(crate) fn push_row(&mut self, cells: &[Cell<'_>], yes: &str) {
        for cell in cells {
            match cell {
                Cell::Flag(flag) => self.push(if *flag { yes } else { "" }),
                Cell::Empty | Cell::Absent => self.cells.push(CellSize::default()),
                _ => self.push(&printable(&cell.as_text())),
            }
        }
    }

    /// Adds the one row of `pattern`, with `value` in place of its empty cell in `column`.
    pub(crate) fn push_like(&mut self, pattern: &Self, column: usize, value: &Cell<'_>) {
        let before = &pattern.cells[..column];
        let (text_before, text_after) = pattern.text.split_at(byte_count(before));
        self.text.push_str(text_before);
        self.cells.extend_from_slice(before);
        self.push(&printable(&value.as_text()));
        self.text.push_str(text_after);
        self.cells.extend_from_slice(&pattern.cells[column + 1..]);
    }

    fn push(&mut self, text: &str) {
        self.text.push_str(text);
        let width = if text.is_ascii() { text.len() } else { text.width() };
        self.cells.push(CellSize { bytes: text.len(), width });
    }

    /// About how much memory it takes.
    pub(crate) fn bytes(&self) -> usize {
        self.text.len() + size_of_val(self.cells.as_slice())
    }

    fn clear(&mut self) {
        self.text.clear();
        self.cells.clear();
    }

    /// Appends the rows as lines. A column whose width is 0 is left out.
    fn write(&self, widths: &[usize], out: &mut Vec<u8>) {
        // Filling all lines with spaces and copying the cells over them is faster than padding each.
        let row_count = self.cells.len() / widths.len();
        let most_spaces_in_line = widths.iter().map(|width| width + GUTTER).sum::<usize>() + 1;
        let mut position = out.len();
        out.resize(position + self.text.len() + row_count * most_spaces_in_line, b' ');

        let mut unwritten = self.text.as_bytes();
        for row in self.cells.chunks(widths.len()) {
            let line_start = position;
            let mut line_end = position;
            for (size, &width) in row.iter().zip(widths) {
                let (cell, rest) = unwritten.split_at(size.bytes);
                unwritten = rest;
                if width == 0 {
                    continue;
                }
                if !cell.is_empty() {
                    line_end = position + cell.len();
                    out[position..line_end].copy_from_slice(cell);
                }
                position += cell.len() + width.saturating_sub(size.width) + GUTTER;
            }
            position = line_start + out[line_start..line_end].trim_ascii_end().len();
            out[position] = b'\n';
            position += 1;
        }
        out.truncate(position);
    }
}

/// A table that is being written.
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
        let mut text = rows.text.as_str();
        let mut cells = rows.cells.as_slice();
        while !cells.is_empty() {
            let room = BLOCK_ROWS * self.widths.len() - self.block.cells.len();
            let (taken_cells, later_cells) = cells.split_at(room.min(cells.len()));
            let (taken_text, later_text) = text.split_at(byte_count(taken_cells));
            self.block.cells.extend_from_slice(taken_cells);
            self.block.text.push_str(taken_text);
            if taken_cells.len() == room {
                self.write_block(stream)?;
            }
            cells = later_cells;
            text = later_text;
        }
        rows.clear();
        Ok(())
    }

    /// Writes the rows that wait, under new headings if they have widened a column.
    pub(crate) fn write_block(&mut self, stream: &mut dyn Write) -> io::Result<()> {
        let earlier_widths = self.widths.clone();
        for row in self.block.cells.chunks(self.widths.len()) {
            let columns = self.widths.iter_mut().zip(&self.headings.cells).zip(row);
            for ((width, heading), cell) in columns {
                if cell.bytes > 0 {
                    *width = cell.width.min(WIDEST).max(heading.width).max(*width);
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
