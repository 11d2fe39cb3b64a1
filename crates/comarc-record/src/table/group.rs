//! Decides which rows of a table belong to which record.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use comarc_codes::FieldKind;

use super::heading::{Column, Columns, Heading};
use super::remarks::Remarks;
use super::rows::Row;
use super::{SheetMarks, cell, totals};
use crate::Cause;
use crate::damage::excerpt;
use crate::read::Charset;

/// A row that is part of a record, or is damaged.
#[derive(Debug)]
pub(super) struct RecordRow {
    /// The number of its record's first row.
    pub(super) record: u64,
    /// Its own number, from 1.
    pub(super) number: u64,
    pub(super) range: Range<usize>,
    pub(super) fault: Option<Box<Cause>>,
}

/// Takes a table's rows in their order, and gives them back record by record.
pub(super) struct Grouping<'a> {
    bytes: &'a [u8],
    charset: Charset,
    columns: &'a Columns,
    id_column: Option<usize>,
    /// `None` in CSV.
    marks: Option<&'a SheetMarks>,
    remarks: &'a mut Remarks,
    rows: Vec<RecordRow>,
    records_by_id: HashMap<Cow<'a, str>, u64>,
    /// The record that a row with no ID would go on.
    above: Option<RecordAbove<'a>>,
    /// Whether the rows belong to a second table with other columns, and cannot be read.
    pub(super) is_below_other_header: bool,
}

struct RecordAbove<'a> {
    record: u64,
    /// The last of its rows that says which title it is.
    cells: Vec<Cow<'a, str>>,
}

impl<'a> Grouping<'a> {
    pub(super) fn new(
        bytes: &'a [u8],
        charset: Charset,
        columns: &'a Columns,
        marks: Option<&'a SheetMarks>,
        remarks: &'a mut Remarks,
    ) -> Self {
        Self {
            bytes,
            charset,
            columns,
            id_column: columns.id_column(),
            marks,
            remarks,
            rows: Vec::new(),
            records_by_id: HashMap::new(),
            above: None,
            is_below_other_header: false,
        }
    }

    /// About how many bytes the grouping takes, beside the rows' text.
    pub(super) fn memory(&self) -> usize {
        self.rows.len() * size_of::<RecordRow>()
            + self.records_by_id.capacity() * size_of::<(Cow<'_, str>, u64)>()
    }

    /// Whether a row has an ID that no row before it has. In a table with no IDs, each row has.
    pub(super) fn has_new_id(&self, row: &Row) -> bool {
        let Some(column) = self.id_column else { return true };
        let id = self.cells(row).into_iter().nth(column).unwrap_or_default();
        !id.is_empty() && !self.records_by_id.contains_key(&cell::value(id, &Heading::Id))
    }

    pub(super) fn add(&mut self, row: &Row, number: u64) {
        let range = row.range();
        if range.is_empty() {
            return;
        }
        let cells = self.cells(row);
        let is_header = is_header(&cells);
        if self.repeats_header(&cells, is_header) {
            self.is_below_other_header = false;
            return;
        }
        if self.is_below_other_header {
            return;
        }
        self.is_below_other_header = is_header;
        let fault = if is_header { Some(Cause::OtherHeader) } else { self.fault(row, &cells) };
        if let Some(cause) = fault {
            self.rows.push(RecordRow { record: number, number, range, fault: Some(cause.into()) });
            // The rows below may go on the damaged one, and not on the record above that.
            self.above = None;
            return;
        }
        let has_values = self.filled(&cells).any(|(_, heading)| !heading.is_indicator());
        let is_among = |rows: &[u64]| rows.binary_search(&number).is_ok();
        let has_sum = self.marks.is_some_and(|marks| is_among(&marks.summing_rows));
        if has_values && totals::is_totals_row(&cells, self.columns, number, has_sum) {
            self.remarks.note_totals_row(number);
            return;
        }
        self.remarks.note_cells(&cells, self.columns, number);
        if has_values {
            let is_hidden = self.marks.is_some_and(|marks| is_among(&marks.hidden_rows));
            self.remarks.hidden_rows += u64::from(is_hidden);
            let record = self.record_of(cells, number);
            self.rows.push(RecordRow { record, number, range, fault: None });
        }
    }

    /// The rows, with those of one record together. Records are in the order of their first rows.
    pub(super) fn finish(mut self) -> Vec<RecordRow> {
        self.rows.sort_unstable_by_key(|row| (row.record, row.number));
        self.rows
    }

    fn cells(&self, row: &Row) -> Vec<Cow<'a, str>> {
        let page = self.charset.code_page(&self.bytes[row.range()]);
        row.cells.iter().map(|cell| cell::decoded(&self.bytes[cell.clone()], page)).collect()
    }

    /// The index and the heading of each known column that has a value in a row.
    fn filled(&self, cells: &[Cow<'_, str>]) -> impl Iterator<Item = (usize, &Heading)> {
        let filled = (0..cells.len()).filter(|&column| !cells[column].is_empty());
        filled.filter_map(|column| Some((column, self.columns.heading(column)?)))
    }

    fn fault(&self, row: &Row, cells: &[Cow<'_, str>]) -> Option<Cause> {
        if let Some(at) = row.unclosed_quote {
            return Some(Cause::UnclosedQuote { near: excerpt(&self.bytes[at..]) });
        }
        // The cells of a workbook cannot shift, so it may have values beside its table.
        let is_csv = self.marks.is_none();
        let beyond = cells.get(self.columns.all.len()..).filter(|_| is_csv)?;
        let last = beyond.iter().rfind(|text| !text.is_empty())?;
        Some(Cause::RowTooWide { cell: excerpt(last.as_bytes()) })
    }

    /// Files get joined, and printed lists repeat their header on each page. A row that
    /// `is_header` by itself may spell the same headings in another way.
    fn repeats_header(&self, cells: &[Cow<'_, str>], is_header: bool) -> bool {
        let is_repeated = |index: usize, column: &Column| {
            let text = cells.get(index).map_or("", |text| text);
            text.split_whitespace().eq(column.title.split_whitespace())
                || is_header && Heading::parse(text) == column.heading
        };
        let mut columns = self.columns.all.iter().enumerate();
        let mut beyond = cells.iter().skip(self.columns.all.len());
        columns.all(|(index, column)| column.heading.is_none() || is_repeated(index, column))
            && !beyond.any(|text| may_be_heading(text) && Heading::parse(text).is_some())
    }

    /// The record that a row with values belongs to, by the number of that record's first row.
    fn record_of(&mut self, cells: Vec<Cow<'a, str>>, number: u64) -> u64 {
        let Some(id_column) = self.id_column else { return number };
        let id = cells.get(id_column).cloned().unwrap_or_default();
        let record = if cell::is_unreadable(&id) {
            number
        } else if !id.is_empty() {
            *self.records_by_id.entry(cell::value(id, &Heading::Id)).or_insert(number)
        } else if let Some(above) = &self.above
            && self.describing_columns(&cells).all(|it| above.cells.get(it) == cells.get(it))
        {
            self.remarks.note_row_without_id(number);
            return above.record;
        } else if self.describing_columns(&cells).next().is_none() {
            // Nothing says which title this is, so nothing says that the next row is the same.
            return number;
        } else {
            number
        };
        self.above = Some(RecordAbove { record, cells });
        record
    }

    /// The filled columns that say something other than holdings, such as the title.
    fn describing_columns(&self, cells: &[Cow<'_, str>]) -> impl Iterator<Item = usize> {
        let describing = self.filled(cells).filter(|(_, it)| it.holdings_field().is_none());
        describing.map(|(column, _)| column)
    }
}

/// Whether a row has headings for a holdings subfield, and for another or the ID.
fn is_header(cells: &[Cow<'_, str>]) -> bool {
    let possible = cells.iter().filter(|text| may_be_heading(text));
    let headings = possible.filter_map(|text| Heading::parse(text));
    let mut subfields = 0;
    let mut has_id = false;
    for heading in headings {
        subfields += usize::from(heading.subfield().is_some() && !is_number(&heading));
        has_id |= heading == Heading::Id;
    }
    subfields > 1 || subfields == 1 && has_id
}

/// Whether a heading could be a value too: `9963` may be a price, and `9971` an ID.
fn is_number(heading: &Heading) -> bool {
    heading.subfield().is_some_and(|subfield| subfield.code().is_ascii_digit())
}

/// A quick test that spares most cells [`Heading::parse`].
fn may_be_heading(text: &str) -> bool {
    let starts_with_tag = text.get(..3).and_then(FieldKind::from_tag).is_some();
    let ending = text.get(text.len().saturating_sub(2)..).unwrap_or_default();
    starts_with_tag || ending.ends_with(')') || ending.eq_ignore_ascii_case("id")
}
