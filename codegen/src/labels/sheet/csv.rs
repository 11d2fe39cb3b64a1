//! A sheet as CSV.

use std::collections::BTreeMap;
use std::io;

use csv::{ReaderBuilder, Terminator, WriterBuilder};

use super::table::{self, NO_HEADER, Row, SheetLine};
use comarc_formula::defuse;

pub(super) fn write(rows: &[Vec<String>]) -> io::Result<Vec<u8>> {
    // Without the byte-order mark, Excel reads the file in the system's code page.
    let start = "\u{FEFF}".as_bytes().to_vec();
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).from_writer(start);
    for row in rows {
        writer.write_record(row.iter().map(|cell| defuse(cell).into_owned()))?;
    }
    writer.into_inner().map_err(|failed| failed.into_error())
}

/// Tries each separator, and reads the rows with the first that gives a header.
pub(super) fn read(text: &str) -> Result<Vec<Row>, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    for separator in *b",;\t|" {
        let lines = lines(&text, separator).map_err(|error| error.to_string())?;
        if let Some(rows) = table::rows(&lines)? {
            return Ok(rows);
        }
    }
    Err(NO_HEADER.to_owned())
}

/// The rows that are not empty. `text` has `\n` for its line breaks.
pub(crate) fn lines(text: &str, separator: u8) -> csv::Result<Vec<SheetLine>> {
    let mut reader = ReaderBuilder::new();
    reader.delimiter(separator).has_headers(false).flexible(true);
    let mut lines = Vec::new();
    let mut number = 0;
    for record in reader.from_reader(text.as_bytes()).records() {
        let record = record?;
        // The reader skips empty lines, and a spreadsheet numbers them.
        let start = record.position().map_or(0, |position| position.byte() as usize);
        number += 1 + text.bytes().skip(start).take_while(|&byte| byte == b'\n').count();
        let filled = record.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
        let cells: BTreeMap<_, _> =
            filled.map(|(column, cell)| (column, cell.to_owned())).collect();
        if !cells.is_empty() {
            let place = format!("row {number}");
            let width = Some(record.len());
            lines.push(SheetLine { number, place, cells, width, converted: Vec::new() });
        }
    }
    Ok(lines)
}
