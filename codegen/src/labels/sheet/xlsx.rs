//! A sheet as an Excel workbook.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Reader, SheetType, Xlsx};
use rust_xlsxwriter::{Color, Format, FormatAlign, Workbook};

use super::table::{self, Column, NO_HEADER, Row, SheetLine};
use comarc_formula::{defuse, restore};

pub(super) fn write(rows: &[Vec<String>]) -> Result<Vec<u8>, rust_xlsxwriter::XlsxError> {
    // `@` keeps what is typed as text: `1/2` does not become a date, nor `-x` a formula.
    let plain = Format::new().set_num_format("@").set_text_wrap().set_align(FormatAlign::Top);
    let to_fill_in = plain.clone().set_background_color(Color::RGB(0xFF_F9_DB));
    let heading = Format::new().set_bold();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("labels")?.set_freeze_panes(1, 1)?;
    let Some((header, body)) = rows.split_first() else { return workbook.save_to_buffer() };
    for (column, name) in (0..).zip(header) {
        let (width, format) = match Column::with_heading(name) {
            Some(Column::Label) => (50, &to_fill_in),
            Some(Column::Reviewed) => (12, &to_fill_in),
            None if name == "counts" => (20, &plain),
            Some(Column::Key) | None => (40, &plain),
            Some(_) => (13, &plain),
        };
        sheet.set_column_width(column, width)?.write_with_format(0, column, name, &heading)?;
        for (number, row) in (1..).zip(body) {
            // Import takes an apostrophe off in any format, since a CSV file may come back as xlsx.
            let text = &row[usize::from(column)];
            let text = if restore(text) == *text { text.clone() } else { defuse(text).into() };
            sheet.write_with_format(number, column, text, format)?;
        }
    }
    sheet.autofilter(0, 0, body.len() as u32, header.len() as u16 - 1)?;
    workbook.save_to_buffer()
}

/// The rows of every worksheet that has a header.
pub(super) fn read(bytes: &[u8]) -> Result<Vec<Row>, String> {
    let worksheets = worksheets(bytes).map_err(|error| {
        format!("this is not a readable xlsx file ({error}); save it as .xlsx or .csv")
    })?;
    let tables: Vec<_> = worksheets.iter().map(|it| table::rows(it)).collect::<Result<_, _>>()?;
    if tables.iter().all(Option::is_none) {
        return Err(NO_HEADER.to_owned());
    }
    Ok(tables.into_iter().flatten().flatten().collect())
}

/// The rows that are not empty, for each worksheet.
pub(crate) fn worksheets(bytes: &[u8]) -> Result<Vec<Vec<SheetLine>>, calamine::XlsxError> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let sheets = workbook.sheets_metadata().iter().filter(|it| it.typ == SheetType::WorkSheet);
    let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
    let mut worksheets = Vec::new();
    for name in &names {
        let suffix = if names.len() > 1 { format!(" of `{name}`") } else { String::new() };
        let mut lines = BTreeMap::new();
        // Cell by cell: one stray value far down would make a whole range huge.
        let mut cells = workbook.worksheet_cells_reader(name)?;
        while let Some(cell) = cells.next_cell()? {
            let (row, column) = cell.get_position();
            let value = Data::from(cell.get_value().clone());
            if value == Data::Empty {
                continue;
            }
            let line = lines.entry(row).or_insert_with(|| SheetLine {
                number: row as usize + 1,
                place: format!("row {}{suffix}", u64::from(row) + 1),
                cells: BTreeMap::new(),
                width: None,
                converted: Vec::new(),
            });
            if !matches!(value, Data::String(_) | Data::Int(_) | Data::Float(_) | Data::Bool(_)) {
                line.converted.push(column as usize);
            }
            line.cells.insert(column as usize, value.to_string());
        }
        worksheets.push(lines.into_values().collect());
    }
    Ok(worksheets)
}
