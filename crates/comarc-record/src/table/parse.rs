//! Makes a record of its rows.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use comarc_codes::{Binding, FieldKind, List};

use super::cell;
use super::fields::{self, CellFault, RowField};
use super::heading::{Columns, column_letters};
use super::rows::Row;
use crate::damage::excerpt;
use crate::read::{Input, Outcome, Part, Sink};
use crate::record::only_char;
use crate::{Record, Warning};

/// Each subfield keeps a copy of its heading, so a long one is cut.
const LONGEST_HEADING: usize = 200;

/// What the bytes of a chunk do not say about its rows.
#[derive(Clone, Debug)]
pub(crate) struct ChunkRows {
    columns: Arc<Columns>,
    /// The sheet's name, in a workbook that has records on several.
    pub(crate) sheet: Option<String>,
    /// Where each row starts in the chunk.
    starts: Vec<usize>,
    /// The number that each row has in the table.
    numbers: Vec<u64>,
}

impl ChunkRows {
    pub(super) fn new(columns: Arc<Columns>, sheet: Option<String>) -> Self {
        Self { columns, sheet, starts: Vec::new(), numbers: Vec::new() }
    }

    pub(super) fn push(&mut self, start: usize, number: u64) {
        self.starts.push(start);
        self.numbers.push(number);
    }

    fn numbers_in(&self, range: &Range<usize>) -> &[u64] {
        let rows_before = |offset: usize| self.starts.partition_point(|&start| start < offset);
        &self.numbers[rows_before(range.start)..rows_before(range.end)]
    }
}

/// Parses the record whose rows are at `range`.
pub(crate) fn parse_frame(
    input: &mut Input<'_>,
    range: Range<usize>,
    rows: &ChunkRows,
    sink: &mut Sink<'_>,
) -> Outcome {
    let text = match input.decode(range.clone()) {
        Ok(text) => text,
        Err(undecodable) => return Outcome::new(range, Err(undecodable.into())),
    };
    let columns = &*rows.columns;
    let numbers = rows.numbers_in(&range);
    let mut row = Row::default();
    // Each field, after how many rows below the record's first it stands.
    let mut fields: Vec<(u64, RowField<'_>)> = Vec::new();
    for &number in numbers {
        if row.read(text.as_bytes(), row.next, columns.separator, true).is_none() {
            break;
        }
        let rows_down = number - numbers[0];
        let cells = row.cells.iter().enumerate().map(|(column, cell)| {
            cell_value(&text[cell.clone()], number, column, columns).unwrap_or_else(|warning| {
                sink.record.warnings.push(*warning);
                Cow::default()
            })
        });
        match fields::of_row(cells.collect(), columns) {
            Ok(of_row) => fields.extend(of_row.into_iter().map(|field| (rows_down, field))),
            Err(CellFault { cause, column }) => {
                return Outcome {
                    fault_line: rows_down as usize,
                    column: Some(columns.name(column).into()),
                    ..Outcome::new(range, Err(cause))
                };
            }
        }
    }
    fields.sort_by_key(|(_, field)| field.tag);
    for (index, (rows_down, field)) in without_repeats(&fields).enumerate() {
        if sink.filter.keeps(field.tag) {
            add_field(sink.record, field, index as u32, *rows_down, columns);
        }
    }
    sink.record.sheet = sink.record.store(rows.sheet.as_deref().unwrap_or_default());
    Outcome::new(range, Ok(()))
}

/// The value of a cell that is read, or the report that it has none.
fn cell_value<'a>(
    spelled: &'a str,
    row: u64,
    column: usize,
    columns: &Columns,
) -> Result<Cow<'a, str>, Box<Warning>> {
    let Some(heading) = columns.heading(column) else { return Ok(Cow::default()) };
    let text = cell::text(spelled);
    if !cell::is_unreadable(&text) {
        return Ok(cell::value(text, heading));
    }
    Err(Box::new(Warning::UnreadableCell {
        cell: format!("{}{row}", column_letters(column)),
        row,
        heading: columns.name(column),
        error_value: (!cell::is_formula(&text)).then(|| excerpt(text.as_bytes())),
    }))
}

/// Leaves out a field that an earlier row has too, since each row repeats the ID, the title and
/// the summary. The field of a copy always counts: a second row is a second copy.
fn without_repeats<'f, 'a>(
    fields: &'f [(u64, RowField<'a>)],
) -> impl Iterator<Item = &'f (u64, RowField<'a>)> {
    let has_one_row = fields.iter().all(|(rows_down, _)| *rows_down == 0);
    let mut first_rows = HashMap::new();
    fields.iter().filter(move |(rows_down, field)| {
        let is_copy = FieldKind::from_tag(field.tag).is_some_and(|it| it != FieldKind::Summary);
        has_one_row
            || is_copy
            || *first_rows.entry(field.content()).or_insert(rows_down) == rows_down
    })
}

fn add_field(
    record: &mut Record,
    field: &RowField<'_>,
    index: u32,
    rows_down: u64,
    columns: &Columns,
) {
    match &field.control_value {
        Some(value) => record.push_control_field(field.tag, value),
        None => {
            let subfields = field.subfields.iter().map(|cell| (cell.code, &cell.value));
            record.push_data_field(field.tag, indicators(field), subfields);
        }
    }
    if let Some(entry) = record.fields.last_mut() {
        entry.index = index;
        entry.line = rows_down.try_into().ok();
    }
    let mut note_column = |part: Part, column: usize| {
        let title = &columns.all[column].title;
        let title = record.store(&title[..title.floor_char_boundary(LONGEST_HEADING)]);
        record.columns.push((index, part, title));
    };
    for (which, cell) in field.indicators.iter().enumerate() {
        if let Some(cell) = cell {
            note_column(Part::Indicator(which), cell.column);
        }
    }
    for (which, cell) in field.subfields.iter().enumerate() {
        note_column(Part::Subfield(which), cell.column);
    }
}

/// An indicator with no column is blank, except that a volume is then taken to be unbound.
fn indicators(field: &RowField<'_>) -> [char; 2] {
    let first_list = FieldKind::from_tag(field.tag).and_then(|kind| kind.indicator(0));
    #[allow(deprecated, reason = "the spec may rename the code, which must not break the build")]
    let unbound = only_char(Binding::Unbound.code()).filter(|_| first_list == Some(List::Binding));
    let [first, second] = field.signs();
    [first.or(unbound).unwrap_or(' '), second.unwrap_or(' ')]
}
