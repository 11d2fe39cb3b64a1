//! A workbook whose text stays text, ready to filter and to print.

mod cells;
mod design;
mod formats;
mod sheet;
#[cfg(feature = "files")]
mod temporary_file;

use std::collections::{HashMap, HashSet};
use std::io::{self, Write};

use comarc::codes::Language;
use rust_xlsxwriter::{Workbook, XlsxError};

use self::design::Design;
use self::formats::shortened;
use self::sheet::Sheet;
use super::document::Document;
use super::row::Column;
use super::{HeldRow, Role};
#[cfg(feature = "files")]
use crate::error::WriteFailure;
use crate::printable::printable;

/// The last row of a table. A sheet has 1,048,576, and some are left for the lines under it.
const LAST_ROW: u32 = 1_048_500;

/// A workbook with a main table, and further tables that each have a subject, such as a supplier.
/// A table that fills its sheet goes on in another.
pub(crate) struct Sheets {
    workbook: Workbook,
    main_design: Design,
    /// That of the further tables, where it is not the main one's.
    further_design: Option<Design>,
    last_row: u32,
    /// In the workbook's order, each with the subject of its table as it was first spelled.
    sheets: Vec<(Sheet, Option<String>)>,
    /// The index of the sheet that takes each table's next row, by its subject in small letters.
    open: HashMap<Option<String>, usize>,
    /// In small letters, as a spreadsheet compares them.
    names: HashSet<String>,
}

impl Sheets {
    pub(crate) fn new(columns: &'static [Column], language: Language) -> io::Result<Self> {
        Ok(Self {
            workbook: Workbook::new(),
            main_design: Design::new(columns, None, language),
            further_design: None,
            last_row: LAST_ROW,
            sheets: Vec::new(),
            open: HashMap::new(),
            names: HashSet::new(),
        })
    }

    /// Lays the main table out as a document. It must have no row yet.
    pub(crate) fn set_document(&mut self, document: Document) {
        let Design { columns, language, .. } = self.main_design;
        self.main_design = Design::new(columns, Some(document), language);
    }

    /// Gives the further tables their own columns and layout. They must have no row yet.
    pub(crate) fn set_further_document(&mut self, columns: &'static [Column], document: Document) {
        self.further_design = Some(Design::new(columns, Some(document), self.main_design.language));
    }

    pub(crate) fn add(&mut self, row: &HeldRow) -> io::Result<()> {
        with_io_errors(|| self.add_row(row))
    }

    pub(crate) fn finish(mut self, stream: &mut (impl Write + Send)) -> io::Result<()> {
        stream.write_all(&with_io_errors(|| self.save())?)
    }

    fn add_row(&mut self, row: &HeldRow) -> Result<(), XlsxError> {
        let subject = match &row.role {
            Role::InSheet(subject) => Some(&**subject),
            Role::Row | Role::Total => None,
        };
        self.ensure_main_sheet()?;
        let index = match self.open.get(&subject.map(str::to_lowercase)) {
            Some(&index) if self.sheets[index].0.last_row < self.last_row => index,
            _ => self.start_sheet(subject)?,
        };
        let design = design_for(subject, &self.main_design, &self.further_design);
        let out = self.workbook.worksheet_from_index(index)?;
        let (sheet, _) = &mut self.sheets[index];
        sheet.add_row(out, design, &row.cells, matches!(row.role, Role::Total))
    }

    /// The main table has the first sheet, even if it has no rows.
    fn ensure_main_sheet(&mut self) -> Result<(), XlsxError> {
        if self.sheets.is_empty() {
            self.start_sheet(None)?;
        }
        Ok(())
    }

    fn start_sheet(&mut self, subject: Option<&str>) -> Result<usize, XlsxError> {
        let design = design_for(subject, &self.main_design, &self.further_design);
        let name = take_name(subject.unwrap_or(&design.title()), &mut self.names);
        let index = self.sheets.len();
        let out = match index {
            // Each of these keeps a temporary file open, and a system allows only so many.
            #[cfg(feature = "files")]
            ..100 => self.workbook.add_worksheet_with_constant_memory()?,
            _ => self.workbook.add_worksheet(),
        };
        out.set_name(name)?;
        self.sheets.push((Sheet::start(out, design, subject)?, subject.map(str::to_owned)));
        self.open.insert(subject.map(str::to_lowercase), index);
        Ok(index)
    }

    fn save(&mut self) -> Result<Vec<u8>, XlsxError> {
        self.ensure_main_sheet()?;
        let last_sheets: HashSet<_> = self.open.values().copied().collect();
        for (index, (sheet, subject)) in self.sheets.iter_mut().enumerate() {
            let design = design_for(subject.as_deref(), &self.main_design, &self.further_design);
            let out = self.workbook.worksheet_from_index(index)?;
            sheet.write_waiting(out, design)?;
            if last_sheets.contains(&index) {
                sheet.write_closing(out, design)?;
            }
            sheet.finish(out, design)?;
        }
        self.workbook.save_to_buffer()
    }
}

fn design_for<'d>(
    subject: Option<&str>,
    main: &'d Design,
    further: &'d Option<Design>,
) -> &'d Design {
    match (subject, further) {
        (Some(_), Some(further)) => further,
        _ => main,
    }
}

/// The nearest name to `wanted` that a spreadsheet allows and no sheet has. It joins `taken`.
fn take_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    /// Leaves room for a number in a name's 31 units.
    const LONGEST: usize = 24;
    let allowed = printable(wanted).replace(['[', ']', ':', '*', '?', '/', '\\', '\''], " ");
    let stem = match allowed.trim() {
        "" => "–".to_owned(),
        trimmed => shortened(trimmed, LONGEST),
    };
    let mut name = stem.clone();
    let mut number = 1;
    // Excel keeps the name "History" for itself.
    while name.eq_ignore_ascii_case("history") || !taken.insert(name.to_lowercase()) {
        number += 1;
        name = format!("{stem} ({number})");
    }
    name
}

/// Runs a step of writing. Its only files are temporary ones, so their folder takes the blame.
#[cfg(feature = "files")]
fn with_io_errors<T>(step: impl FnOnce() -> Result<T, XlsxError>) -> io::Result<T> {
    match temporary_file::catch_failure(step) {
        Ok(Ok(value)) => Ok(value),
        Err(error) | Ok(Err(XlsxError::IoError(error) | XlsxError::TempFileError(_, error))) => {
            Err(WriteFailure::wrap(std::env::temp_dir().display(), error))
        }
        Ok(Err(error)) => Err(io::Error::other(error)),
    }
}

#[cfg(not(feature = "files"))]
fn with_io_errors<T>(step: impl FnOnce() -> Result<T, XlsxError>) -> io::Result<T> {
    step().map_err(io::Error::other)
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
        let read = read_back(Sheets { last_row: 2, ..sheets }, rows.into());
        assert_eq!((read[0].1.len(), &*read[1].0), (2, "report (2)"));
        assert_eq!(read[1].1, [Data::String("03".into())]);
    }

    #[test]
    fn further_sheets_get_names_that_a_spreadsheet_allows() {
        let names = ["A/B", "a:b", "", "History", "a/b", "Založba z zelo dolgim imenom, d. o. o."];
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
        let read = read_back(
            sheets,
            ["1900-03-01", "1900-02-28", "1899-12-31"].map(|date| (Role::Row, date)).into(),
        );
        let expected_texts = ["1900-02-28", "1899-12-31"].map(|date| Data::String(date.into()));
        assert!(matches!(read[0].1[0], Data::DateTime(_)), "{read:?}");
        assert_eq!(read[0].1[1..], expected_texts);
    }
}
