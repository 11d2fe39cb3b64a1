//! A workbook whose text stays text, ready to filter and to print.

use std::collections::HashMap;
use std::io::{self, Write};

use comarc::codes::Language;
use rust_xlsxwriter::{ExcelDateTime, Format, FormatAlign, Workbook, XlsxError};

use super::row::{Cell, Column, Kind};
use super::{HeldRow, Role, paper};
use crate::printable::printable;
use crate::wording::say;

/// What a sheet can hold below its header.
const SHEET_ROWS: u32 = 1_048_575;
/// What a cell can hold, in UTF-16 units.
const CELL_LENGTH: usize = 32_767;
const COLUMN_WIDTHS: (usize, usize) = (8, 60);
/// A4.
const PAPER: u8 = 9;
/// The reader's own short date.
const SHORT_DATE: u8 = 14;

pub(crate) struct Sheets {
    workbook: Workbook,
    pub(crate) columns: &'static [Column],
    headings: Vec<String>,
    main_name: String,
    /// For a document: the word for a flag that is set.
    yes: Option<String>,
    sheet_rows: u32,
    sheets: Vec<Sheet>,
    /// The sheet that takes the next row of the main table, and of each further one.
    open: HashMap<Option<String>, usize>,
    plain: Formats,
    bold: Formats,
}

struct Sheet {
    /// In small letters, as a spreadsheet compares names.
    name: String,
    /// The rows below the header.
    rows: u32,
    /// Those of them that are no totals.
    filtered_rows: u32,
    /// Zero for a column that is empty.
    widths: Vec<usize>,
}

struct Formats {
    general: Format,
    /// Keeps `019940271` text when its cell is edited, too.
    text: Format,
    date: Format,
    decimal: Format,
}

impl Formats {
    fn new(general: Format) -> Self {
        Self {
            text: general.clone().set_num_format("@"),
            date: general.clone().set_num_format_index(SHORT_DATE),
            decimal: general.clone().set_num_format("#,##0.00"),
            general,
        }
    }
}

impl Sheets {
    pub(crate) fn new(columns: &'static [Column], language: Language) -> io::Result<Self> {
        Self::start(columns, language, None)
    }

    /// For paper: each page has the heading, long texts wrap, and empty columns are hidden.
    pub(crate) fn document(
        columns: &'static [Column],
        language: Language,
        heading: String,
    ) -> io::Result<Self> {
        Self::start(columns, language, Some(heading))
    }

    fn start(
        columns: &'static [Column],
        language: Language,
        heading: Option<String>,
    ) -> io::Result<Self> {
        let words = |text: comarc::Text| text.localize(language).to_string();
        let wrapped = || Format::new().set_text_wrap().set_align(FormatAlign::Top);
        let general = if heading.is_some() { wrapped() } else { Format::new() };
        let mut sheets = Self {
            workbook: Workbook::new(),
            columns,
            headings: columns.iter().map(|column| column.heading_in(language)).collect(),
            yes: heading.is_some().then(|| words(say!(CellYes))),
            main_name: heading.unwrap_or_else(|| words(say!(MainSheet))),
            sheet_rows: SHEET_ROWS,
            sheets: Vec::new(),
            open: HashMap::new(),
            bold: Formats::new(general.clone().set_bold()),
            plain: Formats::new(general),
        };
        sheets.start_sheet(None).map_err(into_io)?;
        Ok(sheets)
    }

    pub(crate) fn add(&mut self, row: &HeldRow) -> io::Result<()> {
        self.add_row(row).map_err(into_io)
    }

    pub(crate) fn finish(mut self, stream: &mut (impl Write + Send)) -> io::Result<()> {
        stream.write_all(&self.save().map_err(into_io)?)
    }

    fn start_sheet(&mut self, table: Option<String>) -> Result<usize, XlsxError> {
        let name = self.free_name(table.as_deref().unwrap_or(&self.main_name));
        let sheet = match self.sheets.len() {
            // Each of these keeps a temporary file open, and a system allows only so many.
            #[cfg(feature = "files")]
            ..100 => self.workbook.add_worksheet_with_constant_memory()?,
            _ => self.workbook.add_worksheet(),
        };
        sheet.set_name(&name)?.write_row_with_format(0, 0, &self.headings, &self.bold.general)?;
        sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
        sheet.set_landscape().set_paper_size(PAPER).set_print_fit_to_pages(1, 0);
        sheet.set_print_gridlines(true).set_footer("&L&A&R&P / &N");
        if self.yes.is_some() {
            let heading = [Some(&*self.main_name), table.as_deref()].into_iter().flatten();
            let heading = fitted(&printable(&heading.collect::<Vec<_>>().join(": ")), 100);
            sheet.set_header(format!("&L&14&B{}", heading.replace('&', "&&")));
            sheet.set_margins(0.4, 0.4, 0.9, 0.7, 0.4, 0.4);
            // A heading's column is as wide as its longest word.
            let words = self
                .headings
                .iter()
                .map(|heading| paper::height(heading, paper::longest_word(heading)));
            sheet.set_row_height(0, words.max().unwrap_or_default() as f64)?;
        }
        let (name, widths) = (name.to_lowercase(), vec![0; self.columns.len()]);
        self.open.insert(table, self.sheets.len());
        self.sheets.push(Sheet { name, rows: 0, filtered_rows: 0, widths });
        Ok(self.sheets.len() - 1)
    }

    /// The nearest name that a spreadsheet allows and no sheet has.
    fn free_name(&self, wanted: &str) -> String {
        /// Leaves room for a number in a name's 31 units.
        const LONGEST: usize = 24;
        let allowed = printable(wanted).replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ");
        let name =
            fitted(Some(allowed.trim()).filter(|name| !name.is_empty()).unwrap_or("–"), LONGEST);
        let is_free = |name: &String| {
            let name = name.to_lowercase();
            name != "history" && self.sheets.iter().all(|sheet| sheet.name != name)
        };
        let numbered = (2..).map(|number| format!("{name} ({number})"));
        std::iter::once(name.clone()).chain(numbered).find(is_free).unwrap_or_default()
    }

    fn add_row(&mut self, row: &HeldRow) -> Result<(), XlsxError> {
        let table = if let Role::InSheet(name) = &row.role { Some(name.clone()) } else { None };
        let index = match self.open.get(&table) {
            Some(&index) if self.sheets[index].rows + 1 < self.sheet_rows => index,
            _ => self.start_sheet(table)?,
        };
        let (sheet, is_total) = (&mut self.sheets[index], matches!(row.role, Role::Total));
        // An empty row keeps sorting and filtering from taking the totals in.
        sheet.rows += if is_total && sheet.rows == sheet.filtered_rows { 2 } else { 1 };
        sheet.filtered_rows += u32::from(!is_total);
        let (cells, at) = (self.workbook.worksheet_from_index(index)?, sheet.rows);
        let formats = if is_total { &self.bold } else { &self.plain };
        if self.yes.is_some() {
            let heights =
                row.cells.iter().zip(self.columns).map(|(cell, column)| {
                    paper::height(&cell.as_text(), paper::line_length(column))
                });
            cells.set_row_height(at, heights.max().unwrap_or_default() as f64)?;
        }
        for ((column, cell), width) in (0..).zip(&row.cells).zip(&mut sheet.widths) {
            let kind = self.columns[usize::from(column)].kind;
            let text = match (cell, &self.yes) {
                (Cell::Flag(flag), Some(yes)) => if *flag { &**yes } else { "" }.into(),
                _ => cell.as_text(),
            };
            *width = text.chars().count().max(*width);
            match cell {
                _ if text.is_empty() => continue,
                Cell::Number(number) => {
                    cells.write_number_with_format(at, column, *number as f64, &formats.general)
                }
                Cell::Flag(flag) if self.yes.is_none() => cells.write_boolean(at, column, *flag),
                _ if kind == Kind::Date
                    && let Ok(date) = ExcelDateTime::parse_from_str(&text) =>
                {
                    cells.write_datetime_with_format(at, column, date, &formats.date)
                }
                _ if kind == Kind::Decimal
                    && let Some(number) = exact_number(&text) =>
                {
                    cells.write_number_with_format(at, column, number, &formats.decimal)
                }
                _ => {
                    let text = fitted(&printable(&text), CELL_LENGTH);
                    cells.write_string_with_format(at, column, text, &formats.text)
                }
            }?;
        }
        Ok(())
    }

    fn save(&mut self) -> Result<Vec<u8>, XlsxError> {
        for (index, sheet) in self.sheets.iter().enumerate() {
            let cells = self.workbook.worksheet_from_index(index)?;
            cells.autofilter(0, 0, sheet.filtered_rows, self.columns.len() as u16 - 1)?;
            for ((column, width), heading) in (0..).zip(&sheet.widths).zip(&self.headings) {
                let is_document = self.yes.is_some() && sheet.rows > 0;
                if *width == 0 && (is_document || self.columns[usize::from(column)].is_optional) {
                    cells.set_column_hidden(column)?;
                }
                // A heading needs room for the filter's button.
                let width = if is_document {
                    let on_a_line = paper::line_length(&self.columns[usize::from(column)]);
                    paper::width(on_a_line.min(width + 1)).max(paper::longest_word(heading) + 2)
                } else {
                    (heading.chars().count() + 3)
                        .max(width + 2)
                        .clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1)
                };
                cells.set_column_width(column, width as f64)?;
            }
        }
        self.workbook.save_to_buffer()
    }
}

/// A decimal that a spreadsheet's 15 digits can hold.
fn exact_number(text: &str) -> Option<f64> {
    let is_plain = text.len() <= 16 && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
    if is_plain { text.parse().ok() } else { None }
}

/// The text, cut short with an ellipsis where it has `length` UTF-16 units or more.
fn fitted(text: &str, length: usize) -> String {
    let mut units = 0;
    let cut = text.char_indices().find(|(_, character)| {
        units += character.len_utf16();
        units >= length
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
    use calamine::{Data, Reader, Xlsx};

    use super::*;
    use crate::report::row::columns;

    fn read_back(mut sheets: Sheets, rows: Vec<(Role, &'static str)>) -> Vec<(String, Vec<Data>)> {
        for (role, text) in rows {
            sheets.add_row(&HeldRow { role, cells: vec![text.into()] }).unwrap();
        }
        let sheets = Xlsx::new(io::Cursor::new(sheets.save().unwrap())).unwrap().worksheets();
        let cells =
            |range: calamine::Range<Data>| range.rows().skip(1).map(|row| row[0].clone()).collect();
        sheets.into_iter().map(|(name, range)| (name, cells(range))).collect()
    }

    #[test]
    fn rows_past_a_sheets_limit_continue_in_the_next() {
        let sheets = Sheets::new(columns![id: Text => ColumnId], Language::En).unwrap();
        let rows = ["01", "02", "03"].map(|text| (Role::Row, text));
        let read = read_back(Sheets { sheet_rows: 3, ..sheets }, rows.into());
        assert_eq!((read[0].1.len(), &*read[1].0), (2, "report (2)"));
        assert_eq!(read[1].1, [Data::String("03".into())]);
    }

    #[test]
    fn further_sheets_get_names_that_a_spreadsheet_allows() {
        let names = ["A/B", "a:b", "", "History", "A/B", "Založba z zelo dolgim imenom, d. o. o."];
        let sheets = Sheets::new(columns![id: Text => ColumnId], Language::En).unwrap();
        let read = read_back(sheets, names.map(|name| (Role::InSheet(name.into()), "x")).into());
        let read: Vec<_> = read.iter().map(|(name, rows)| (&**name, rows.len())).collect();
        let long = "Založba z zelo dolgim i…";
        assert_eq!(
            read[1..],
            [("A B", 2), ("a b (2)", 1), ("–", 1), ("History (2)", 1), (long, 1)]
        );
    }

    #[test]
    fn dates_and_prices_are_numbers_where_a_spreadsheet_can_hold_them() {
        let sheets = Sheets::new(columns![id: Decimal => ColumnId], Language::En).unwrap();
        let read = read_back(sheets, vec![(Role::Row, "NaN"), (Role::Total, "24.90")]);
        assert_eq!(read[0].1, [Data::String("NaN".into()), Data::Empty, Data::Float(24.9)]);
        let sheets = Sheets::new(columns![id: Date => ColumnId], Language::En).unwrap();
        let read = read_back(sheets, vec![(Role::Row, "2024-01-03"), (Role::Row, "1850-01-03")]);
        assert!(matches!(read[0].1[..], [Data::DateTime(_), Data::String(_)]), "{read:?}");
    }

    #[test]
    fn text_too_long_for_a_cell_is_cut_and_says_so() {
        let text = fitted(&"𝄞".repeat(CELL_LENGTH), CELL_LENGTH);
        assert!(text.encode_utf16().count() <= CELL_LENGTH);
        assert!(text.ends_with("𝄞…"));
    }
}
