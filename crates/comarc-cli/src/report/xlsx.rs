//! A workbook whose text stays text, with a frozen and filterable header on each sheet.

use std::io::{self, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::{Cell, Renderer};
use crate::output::Output;
use crate::terminal::printable;

/// What a sheet can hold below its header.
const SHEET_ROWS: u32 = 1_048_575;
/// What a cell can hold, in UTF-16 units.
const CELL_LENGTH: usize = 32_767;
const COLUMN_WIDTHS: (usize, usize) = (8, 60);

pub(super) struct Sheets {
    workbook: Workbook,
    headings: Vec<String>,
    sheet_rows: u32,
    sheets: usize,
    /// The rows below the last sheet's header.
    rows: u32,
    widths: Vec<usize>,
    /// Keeps `019940271` text when its cell is edited, too.
    text: Format,
}

impl Sheets {
    pub(super) fn new(headings: Vec<String>) -> io::Result<Self> {
        Self::with_sheet_rows(headings, SHEET_ROWS).map_err(into_io)
    }

    fn with_sheet_rows(headings: Vec<String>, sheet_rows: u32) -> Result<Self, XlsxError> {
        let workbook = Workbook::new();
        // Room for the filter's button.
        let widths = headings.iter().map(|heading| heading.chars().count() + 2).collect();
        let text = Format::new().set_num_format("@");
        let mut sheets = Self { workbook, headings, sheet_rows, sheets: 0, rows: 0, widths, text };
        sheets.start_sheet()?;
        Ok(sheets)
    }

    fn start_sheet(&mut self) -> Result<(), XlsxError> {
        let sheet = self.workbook.add_worksheet_with_constant_memory()?;
        sheet.write_row_with_format(0, 0, &self.headings, &Format::new().set_bold())?;
        sheet.set_freeze_panes(1, 0)?;
        (self.sheets, self.rows) = (self.sheets + 1, 0);
        Ok(())
    }

    fn end_sheet(&mut self) -> Result<(), XlsxError> {
        let sheet = self.workbook.worksheet_from_index(self.sheets - 1)?;
        sheet.autofilter(0, 0, self.rows, self.headings.len() as u16 - 1)?;
        for (column, width) in (0..).zip(&self.widths) {
            sheet.set_column_width(
                column,
                (width + 1).clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1) as f64,
            )?;
        }
        Ok(())
    }

    fn add_row(&mut self, cells: &[Cell<'_>]) -> Result<(), XlsxError> {
        if self.rows == self.sheet_rows {
            self.end_sheet()?;
            self.start_sheet()?;
        }
        self.rows += 1;
        let sheet: &mut Worksheet = self.workbook.worksheet_from_index(self.sheets - 1)?;
        for ((column, cell), width) in (0..).zip(cells).zip(&mut self.widths) {
            match cell {
                Cell::Empty | Cell::Absent => continue,
                Cell::Number(number) => sheet.write_number(self.rows, column, *number as f64)?,
                Cell::Flag(flag) => sheet.write_boolean(self.rows, column, *flag)?,
                _ => {
                    let text = fitted(&printable(&cell.as_text()));
                    *width = text.chars().count().max(*width);
                    sheet.write_string_with_format(self.rows, column, text, &self.text)?
                }
            };
        }
        Ok(())
    }

    fn save(&mut self) -> Result<Vec<u8>, XlsxError> {
        self.end_sheet()?;
        self.workbook.save_to_buffer()
    }
}

impl Renderer for Sheets {
    fn row(&mut self, cells: &[Cell<'_>], _: &mut Output) -> io::Result<()> {
        self.add_row(cells).map_err(into_io)
    }

    fn finish(&mut self, output: &mut Output) -> io::Result<()> {
        output.write_all(&self.save().map_err(into_io)?)
    }
}

/// The text, cut short with an ellipsis where no cell could hold it.
fn fitted(text: &str) -> String {
    let mut units = 0;
    let cut = text.char_indices().find(|(_, character)| {
        units += character.len_utf16();
        units >= CELL_LENGTH
    });
    cut.map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}

fn into_io(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        error => io::Error::other(error),
    }
}

#[cfg(test)]
mod tests {
    use calamine::{Reader, Xlsx};

    use super::*;

    #[test]
    fn rows_past_a_sheets_limit_continue_under_a_new_header() {
        let mut sheets = Sheets::with_sheet_rows(vec!["n".into()], 2).unwrap();
        for number in ["01", "02", "03", "04", "05"] {
            sheets.add_row(&[number.into()]).unwrap();
        }
        let mut workbook = Xlsx::new(io::Cursor::new(sheets.save().unwrap())).unwrap();
        let sheets = workbook.worksheets();
        let read: Vec<Vec<_>> = sheets
            .iter()
            .map(|(_, range)| range.rows().map(|row| row[0].to_string()).collect())
            .collect();
        assert_eq!(read, [vec!["n", "01", "02"], vec!["n", "03", "04"], vec!["n", "05"]]);
    }

    #[test]
    fn text_too_long_for_a_cell_is_cut_and_says_so() {
        let text = fitted(&"𝄞".repeat(CELL_LENGTH));
        assert!(text.encode_utf16().count() <= CELL_LENGTH);
        assert!(text.ends_with("𝄞…"));
    }
}
