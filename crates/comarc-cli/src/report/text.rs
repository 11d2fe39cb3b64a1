//! Aligned columns, a block of rows at a time so that a long report streams.

use std::io::{self, Write};

use comarc::codes::Language;
use comarc::say;
use unicode_width::UnicodeWidthStr;

use super::{Cell, Renderer};
use crate::output::Output;
use crate::terminal::printable;

const BLOCK: usize = 2000;
/// A longer cell pushes its own row along, and does not widen the column for all.
const WIDEST: usize = 40;

pub(super) struct Aligned {
    headings: Vec<String>,
    yes: String,
    rows: Vec<Vec<String>>,
    /// Zero for a column that has been empty so far, and is left out.
    widths: Vec<usize>,
}

impl Aligned {
    pub(super) fn new(headings: Vec<String>, language: Language) -> Self {
        let yes = say!(CellYes).localize(language).to_string();
        Self { widths: vec![0; headings.len()], headings, yes, rows: Vec::new() }
    }

    fn write_line(&self, cells: &[String], output: &mut Output) -> io::Result<()> {
        let mut line = String::new();
        for (cell, &width) in cells.iter().zip(&self.widths).filter(|(_, width)| **width > 0) {
            line.push_str(cell);
            line.extend(std::iter::repeat_n(' ', width.saturating_sub(cell.width()) + 2));
        }
        writeln!(output, "{}", line.trim_end())
    }
}

impl Renderer for Aligned {
    fn row(&mut self, cells: &[Cell<'_>], output: &mut Output) -> io::Result<()> {
        let show = |cell: &Cell<'_>| match cell {
            Cell::Flag(true) => self.yes.clone(),
            Cell::Flag(false) => String::new(),
            _ => printable(&cell.as_text()).into_owned(),
        };
        self.rows.push(cells.iter().map(show).collect());
        if self.rows.len() == BLOCK { self.finish(output) } else { Ok(()) }
    }

    fn finish(&mut self, output: &mut Output) -> io::Result<()> {
        let rows = std::mem::take(&mut self.rows);
        let earlier_widths = self.widths.clone();
        for row in &rows {
            let columns = self.widths.iter_mut().zip(&self.headings).zip(row);
            for ((width, heading), cell) in columns.filter(|(_, cell)| !cell.is_empty()) {
                *width = cell.width().min(WIDEST).max(heading.width()).max(*width);
            }
        }
        if self.widths != earlier_widths {
            self.write_line(&self.headings, output)?;
        }
        rows.iter().try_for_each(|row| self.write_line(row, output))
    }
}
