//! Writes a sheet's cells as CSV, each as the subfield of its column needs it.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::Result;
use super::grid::{Allowance, Cell, Grid, SharedValues, Value};
use crate::read::Charset;
use crate::table::cell::{self, FORMULA_WITHOUT_RESULT};
use crate::table::header::{Header, SAMPLE_ROWS};
use crate::table::heading::{Columns, Heading};
use crate::table::{Sheet, SheetMarks};

const SEPARATOR: u8 = b',';

/// `None` for a sheet that has no header.
pub(super) fn sheet(
    grid: &Grid,
    shared: &SharedValues,
    memory: &mut Allowance,
) -> Result<Option<Sheet>> {
    let rows = || grid.cells().chunk_by(|first, second| first.row == second.row);
    let top = write_csv(rows().take(SAMPLE_ROWS), shared, None, memory)?;
    let Some(header) = Header::with_separator(&top, SEPARATOR) else { return Ok(None) };
    let columns = header.columns(Charset::UTF8);

    // A row whose values all belong to merged cells above is the lower half of one tall row.
    let has_own_value = |row: &&[Cell]| {
        let mut read = row.iter().filter(|cell| columns.heading(cell.column.into()).is_some());
        read.clone().next().is_none() || read.any(|cell| !cell.continues_merge)
    };
    let body = rows().filter(|row| row_number(row[0].row) > header.row).filter(has_own_value);
    let mut first_dates = BTreeMap::new();
    for cell in body.clone().flatten().filter(|cell| is_date(cell.value, shared)) {
        first_dates.entry(cell.column.into()).or_insert(row_number(cell.row));
    }
    let marks = SheetMarks {
        first_dates,
        hidden_rows: grid.hidden_rows.iter().copied().map(row_number).collect(),
        summing_rows: grid.summing_rows.iter().copied().map(row_number).collect(),
    };
    let csv = write_csv(body, shared, Some(&columns), memory)?;
    Ok(Some(Sheet { name: None, csv, header, marks }))
}

/// A row's number as a spreadsheet shows it.
fn row_number(row: u32) -> u64 {
    u64::from(row) + 1
}

/// Each row stands on the line of its number.
fn write_csv<'a>(
    rows: impl Iterator<Item = &'a [Cell]> + Clone,
    shared: &SharedValues,
    columns: Option<&Columns>,
    memory: &mut Allowance,
) -> Result<Vec<u8>> {
    // Many cells may share one long text, so the room is taken before anything is written.
    let mut last_row = 0;
    for row in rows.clone() {
        let last_column = row.last().map_or(0, |cell| cell.column);
        memory.take((row[0].row - last_row) as usize)?;
        memory.take(last_column.into())?;
        for cell in row {
            memory.take(stored_text(cell.value, shared).len())?;
        }
        last_row = row[0].row;
    }

    let mut csv = Vec::new();
    let mut last_row = 0;
    for row in rows {
        csv.resize(csv.len() + (row[0].row - last_row) as usize, b'\n');
        last_row = row[0].row;
        let mut last_column = 0;
        for cell in row {
            csv.resize(csv.len() + usize::from(cell.column - last_column), SEPARATOR);
            last_column = cell.column;
            let heading = columns.and_then(|columns| columns.heading(cell.column.into()));
            let text = shown(cell.value, shared, heading.is_some_and(Heading::is_price));
            let quoted = format!("\"{}\"", text.replace('"', "\"\""));
            memory.take(quoted.len().saturating_sub(stored_text(cell.value, shared).len()))?;
            csv.extend(quoted.as_bytes());
        }
    }
    Ok(csv)
}

fn stored_text(value: Value, shared: &SharedValues) -> &str {
    match value {
        Value::Text(text) => shared.text(text),
        _ => "",
    }
}

fn is_date(value: Value, shared: &SharedValues) -> bool {
    match value {
        Value::Date(_) => true,
        Value::Number(number, format) => {
            shared.format(format).date(number, shared.epoch()).is_some()
        }
        _ => false,
    }
}

fn shown(value: Value, shared: &SharedValues, is_price: bool) -> Cow<'_, str> {
    match value {
        Value::Text(text) => shared.text(text).into(),
        Value::Boolean(truth) => truth.to_string().into(),
        Value::Date(date) => date.to_string().into(),
        Value::Number(number, format) => {
            let format = shared.format(format);
            match format.date(number, shared.epoch()) {
                Some(date) => date.to_string().into(),
                None if is_price => format.price(number).into(),
                None => format.digits(number).into(),
            }
        }
        Value::Error(text) if cell::is_error_value(shared.text(text)) => shared.text(text).into(),
        // The reader of rows knows an error only by its spelling.
        Value::Error(_) => "#VALUE!".into(),
        Value::FormulaWithoutResult => FORMULA_WITHOUT_RESULT.into(),
    }
}
