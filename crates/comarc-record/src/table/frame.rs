//! Groups a table's rows into records.

use std::collections::BTreeSet;
use std::sync::Arc;

use comarc_codes::{FieldKind, Grammar};

use super::header::Header;
use super::heading::{Columns, Content, Heading};
use super::rows::Row;
use crate::damage::excerpt;
use crate::read::{BYTE_ORDER_MARK, Charset, Frame};
use crate::{Cause, Warning};

/// The walk over one table, which lasts from one chunk to the next.
#[derive(Debug)]
pub(crate) struct Framer {
    header: Header,
    columns: Arc<Columns>,
    /// The number of the next chunk's first row.
    row: u64,
    /// The columns that name nothing and have a value.
    passed_over: BTreeSet<usize>,
}

impl Framer {
    pub(crate) fn new(header: Header) -> Self {
        let columns = Arc::new(header.columns(Charset::UTF8));
        Self { row: header.row + 1, header, columns, passed_over: BTreeSet::new() }
    }

    /// The columns, with their headings decoded.
    pub(crate) fn columns(&mut self, charset: Charset) -> Arc<Columns> {
        self.columns = Arc::new(self.header.columns(charset));
        Arc::clone(&self.columns)
    }

    pub(crate) fn row(&self) -> u64 {
        self.row
    }

    /// Adds the frames from `at` on, and says where the next chunk starts.
    pub(crate) fn frame(
        &mut self,
        bytes: &[u8],
        mut at: usize,
        has_ended: bool,
        frames: &mut Vec<Frame>,
    ) -> usize {
        let id_column = self.columns.headings.iter().position(|(_, it)| *it == Some(Heading::Id));
        let (mut row, mut open_id) = (Row::default(), None);
        while row.read(bytes, at, self.header.separator, has_ended).is_some() {
            let range = std::mem::replace(&mut at, row.next)..row.next;
            let (number, fault) = (self.row, self.fault(&row, bytes));
            self.row += 1;
            if fault.is_none() && self.is_header(&row, bytes) {
                open_id = None;
            } else if fault.is_some() || self.has_values(&row, bytes) {
                let id = id_column.and_then(|column| row.values(bytes).nth(column));
                let id = id.filter(|id| !id.is_empty() && fault.is_none());
                match frames.last_mut() {
                    Some(last) if id.is_some() && id == open_id => {
                        *last = Frame { row: last.row, ..Frame::new(last.range.start..range.end) };
                    }
                    _ => frames.push(Frame { row: Some(number), fault, ..Frame::new(range) }),
                }
                open_id = id;
            }
        }
        // The next chunk may have more rows of the last record.
        if let Some(last) = frames.pop_if(|_| open_id.is_some() && !has_ended) {
            (at, self.row) = (last.range.start, last.row.unwrap_or(self.row));
        }
        at
    }

    fn fault(&self, row: &Row, bytes: &[u8]) -> Option<Cause> {
        if let Some(at) = row.unclosed_quote {
            return Some(Cause::UnclosedQuote { near: excerpt(&bytes[at..]) });
        }
        let beyond =
            row.values(bytes).skip(self.header.cells.len()).filter(|value| !value.is_empty());
        let is_csv = self.header.worksheet.is_none();
        is_csv
            .then(|| beyond.last())
            .flatten()
            .map(|cell| Cause::RowTooWide { cell: excerpt(cell) })
    }

    /// Files get joined, and printed lists repeat their header on each page.
    fn is_header(&self, row: &Row, bytes: &[u8]) -> bool {
        let cells = row.cells.iter().map(|cell| &bytes[cell.clone()]);
        let cells = cells.map(|cell| cell.strip_prefix(BYTE_ORDER_MARK).unwrap_or(cell));
        cells.eq(self.header.cells.iter().map(Vec::as_slice))
    }

    /// Whether a known column is filled. The others that are filled are noted.
    fn has_values(&mut self, row: &Row, bytes: &[u8]) -> bool {
        let mut has_values = false;
        for (column, value) in row.values(bytes).enumerate() {
            match self.columns.headings.get(column) {
                _ if matches!(value, [] | [0x1A]) => {}
                Some((_, Some(Heading::Part(_, Content::Indicator(_))))) => {}
                Some((_, Some(_))) => has_values = true,
                _ => _ = self.passed_over.insert(column),
            }
        }
        has_values
    }

    /// What there is to say about the table, once it has been read.
    pub(crate) fn warnings(&self) -> impl Iterator<Item = Warning> {
        const MOST_NAMED: usize = 100;
        let heading =
            |column: usize| self.columns.headings.get(column).filter(|(text, _)| !text.is_empty());
        let name = move |column: usize| {
            heading(column).map_or_else(|| letters(column), |(text, _)| excerpt(text))
        };
        let mut unknown = self.passed_over.clone();
        unknown.extend(
            (0..self.header.cells.len()).filter(|&it| matches!(heading(it), Some((_, None)))),
        );
        let headings: Vec<_> = unknown.into_iter().take(MOST_NAMED).map(name).collect();

        let dates = self.header.worksheet.iter().flat_map(|sheet| &sheet.dates);
        let dates = dates.filter(move |&&(column, _)| matches!(heading(column), Some((_, Some(it))) if takes_no_date(it)));
        let dates =
            dates.map(move |&(column, row)| Warning::DatesInColumn { heading: name(column), row });
        (!headings.is_empty())
            .then_some(Warning::ColumnsPassedOver { headings })
            .into_iter()
            .chain(dates)
    }
}

fn takes_no_date(heading: &Heading) -> bool {
    let Heading::Part(tag, Content::Subfield(code)) = heading else { return false };
    let subfield = FieldKind::from_tag(tag).and_then(|field| field.subfield(*code));
    subfield.is_some_and(|subfield| subfield.grammar() != Some(Grammar::Date))
}

/// A column's name in a spreadsheet: A to Z, then AA.
fn letters(column: usize) -> String {
    let before = (column / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
