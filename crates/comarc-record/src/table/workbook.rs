//! Turns the sheets of xlsx, xls and ods into CSV.

use std::io::{self, BufReader, Cursor, Read};
use std::panic::catch_unwind;

use calamine::{Data, Ods, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx};
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::Sheet;
use super::header::{Header, Worksheet};
use crate::damage::excerpt;
use crate::{ForeignFormat, MAX_WORKBOOK_BYTES, ReadError, Warning};

/// What a cell takes in xls and ods, whose sheets are held as whole rectangles.
const CELL_BYTES: usize = size_of::<Data>();
const SEPARATOR: u8 = b',';

/// The sheets that have a header, and a warning for each other one that has cells.
pub(crate) fn read_sheets(file: &[u8]) -> Result<(Vec<Sheet>, Vec<Warning>), ReadError> {
    // calamine indexes by what a file says, and a damaged one can say anything.
    let book = catch_unwind(|| Book::read(file)).map_err(unreadable)??;
    let (mut sheets, mut warnings) = (Vec::new(), Vec::new());
    for Page { name, csv, mut dates, .. } in book.pages {
        match Header::with_separator(&csv, SEPARATOR) {
            Some(mut header) => {
                dates.retain(|&(_, row)| row > header.row);
                dates.sort_unstable();
                dates.dedup_by_key(|(column, _)| *column);
                header.worksheet = Some(Worksheet { name: Some(name), dates });
                sheets.push(Sheet { csv, header });
            }
            None if csv.is_empty() => {}
            None => warnings.push(Warning::SheetPassedOver { name }),
        }
    }
    match &mut sheets[..] {
        [] => return Err(ReadError::NotRecords(ForeignFormat::Table)),
        [only] => only.header.worksheet.iter_mut().for_each(|sheet| sheet.name = None),
        _ => {}
    }
    Ok((sheets, warnings))
}

fn unreadable<E>(_: E) -> ReadError {
    ReadError::NotRecords(ForeignFormat::Office)
}

fn check_size(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_WORKBOOK_BYTES { Err(ReadError::WorkbookTooLarge) } else { Ok(()) }
}

#[derive(Default)]
struct Book {
    pages: Vec<Page>,
    bytes: usize,
}

#[derive(Default)]
struct Page {
    name: String,
    csv: Vec<u8>,
    /// The row and the column at which `csv` ends, from 0.
    end: (usize, usize),
    /// The column and the row, from 1, of each date.
    dates: Vec<(usize, u64)>,
}

impl Book {
    fn read(file: &[u8]) -> Result<Self, ReadError> {
        check_size(file.len())?;
        let mut book = Self::default();
        if !file.starts_with(b"PK") {
            let mut options = XlsOptions::default();
            options.max_cells = MAX_WORKBOOK_BYTES / CELL_BYTES;
            let xls =
                Xls::new_with_options(Cursor::new(file), options).map_err(|error| match error {
                    XlsError::CellLimitExceeded { .. } => ReadError::WorkbookTooLarge,
                    other => unreadable(other),
                });
            book.add_ranges(xls?)?;
            return Ok(book);
        }
        let mut archive = ZipArchive::new(Cursor::new(file)).map_err(unreadable)?;
        check_unpacked_size(&mut archive)?;
        match archive.by_name("content.xml") {
            Ok(content) => {
                check_repeats(content)?;
                book.add_ranges(Ods::new(Cursor::new(file)).map_err(unreadable)?)?;
            }
            Err(_) => book.add_cells(Xlsx::new(Cursor::new(file)).map_err(unreadable)?)?,
        }
        Ok(book)
    }

    /// Cell by cell, since one stray value far down would make a whole range huge.
    fn add_cells(&mut self, mut xlsx: Xlsx<Cursor<&[u8]>>) -> Result<(), ReadError> {
        for name in worksheet_names(&xlsx) {
            let mut page = Page { name: excerpt(&name), ..Page::default() };
            let mut cells = xlsx.worksheet_cells_reader(&name).map_err(unreadable)?;
            while let Some(cell) = cells.next_cell().map_err(unreadable)? {
                let (row, column) = cell.get_position();
                self.add(
                    &mut page,
                    (row as usize, column as usize),
                    &cell.get_value().clone().into(),
                )?;
            }
            self.pages.push(page);
        }
        Ok(())
    }

    fn add_ranges<'a>(
        &mut self,
        mut workbook: impl Reader<Cursor<&'a [u8]>>,
    ) -> Result<(), ReadError> {
        for name in worksheet_names(&workbook) {
            let mut page = Page { name: excerpt(&name), ..Page::default() };
            let range = workbook.worksheet_range(&name).map_err(unreadable)?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                self.add(&mut page, (top as usize + row, left as usize + column), value)?;
            }
            self.pages.push(page);
        }
        Ok(())
    }

    fn add(
        &mut self,
        page: &mut Page,
        (row, column): (usize, usize),
        value: &Data,
    ) -> Result<(), ReadError> {
        let text = cell_text(value);
        if text.is_empty() {
            return Ok(());
        }
        if (row, column) <= page.end && !page.csv.is_empty() {
            return Err(unreadable("cells out of order"));
        }
        let rows = row - page.end.0;
        let columns = if rows > 0 { column } else { column - page.end.1 };
        self.bytes =
            [rows, columns, text.len() + 2].into_iter().fold(self.bytes, usize::saturating_add);
        check_size(self.bytes)?;
        page.csv.extend(
            std::iter::repeat_n(b'\n', rows).chain(std::iter::repeat_n(SEPARATOR, columns)),
        );
        page.csv.extend(["\"", &text.replace('"', "\"\""), "\""].into_iter().flat_map(str::bytes));
        page.end = (row, column);
        if matches!(value, Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_)) {
            page.dates.push((column, row as u64 + 1));
        }
        Ok(())
    }
}

fn worksheet_names<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| sheet.name.clone()).collect()
}

fn cell_text(value: &Data) -> String {
    /// The day after 31 December 9999, as a spreadsheet counts.
    const END_OF_DATES: f64 = 2_958_466.0;
    match value {
        // A spreadsheet shows 15 digits; the rest is the noise of its arithmetic.
        Data::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        Data::DateTime(date)
            if date.is_datetime() && (1.0..END_OF_DATES).contains(&date.as_f64()) =>
        {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year:04}{month:02}{day:02}")
        }
        Data::DateTimeIso(date) => date.split('T').take(1).flat_map(|day| day.split('-')).collect(),
        other => other.to_string(),
    }
}

/// The sizes that an archive states refuse it at once; then each part is held to its word.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), ReadError> {
    let mut total = 0_u64;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(unreadable)?.size());
    }
    check_size(total.try_into().unwrap_or(usize::MAX))?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let stated = part.size();
        if io::copy(&mut part.take(stated + 1), &mut io::sink()).map_err(unreadable)? > stated {
            return Err(unreadable("a false size"));
        }
    }
    Ok(())
}

/// In ods a few bytes can repeat a cell over a whole sheet, and calamine would make every copy.
fn check_repeats(content: impl Read) -> Result<(), ReadError> {
    let repeats = |element: &BytesStart<'_>, name: &str| -> usize {
        let given = element.try_get_attribute(name).ok().flatten();
        given.and_then(|given| given.value.parse().ok()).unwrap_or(1).min(MAX_WORKBOOK_BYTES)
    };
    let (mut xml, mut buffer) =
        (quick_xml::Reader::from_reader(BufReader::new(content)), Vec::new());
    let (mut row, mut column, mut width, mut rows, mut copies) = (0_usize, 0_usize, 0, 1, 1);
    let (mut earlier_cells, mut cells, mut text) = (0_usize, 0, 0_usize);
    loop {
        buffer.clear();
        let event = xml.read_event_into(&mut buffer).map_err(unreadable)?;
        match &event {
            Event::Eof => return Ok(()),
            Event::Start(element) | Event::Empty(element) => match element.local_name().as_ref() {
                "table" => {
                    (row, width, earlier_cells) = (0, 0, earlier_cells + std::mem::take(&mut cells))
                }
                "table-row" => {
                    rows = repeats(element, "table:number-rows-repeated");
                    (row, column) = (row.saturating_add(rows), 0);
                }
                "table-cell" | "covered-table-cell" => {
                    let columns = repeats(element, "table:number-columns-repeated");
                    (column, copies) =
                        (column.saturating_add(columns), rows.saturating_mul(columns));
                    if element.contains("value") {
                        width = width.max(column);
                        cells = row.saturating_mul(width);
                    }
                }
                _ => {}
            },
            _ => {}
        }
        if copies > 1
            && (matches!(event, Event::Text(_) | Event::CData(_)) || event.contains("string-value"))
        {
            text = text.saturating_add(event.len().saturating_mul(copies));
        }
        check_size(
            earlier_cells.saturating_add(cells).saturating_mul(CELL_BYTES).saturating_add(text),
        )?;
    }
}
