//! Holds the rows of one table until they are handed out as whole records.

use std::collections::VecDeque;
use std::sync::Arc;

use super::group::{Grouping, RecordRow};
use super::header::Header;
use super::heading::Columns;
use super::parse::ChunkRows;
use super::remarks::Remarks;
use super::rows::Row;
use super::{Sheet, SheetMarks};
use crate::read::{Charset, Frame};
use crate::{Cause, MAX_RECORD_BYTES, MAX_WORKBOOK_BYTES, Warning};

/// A file of CSV, or one sheet of a workbook.
///
/// A title's last row may be the table's last, so a table with IDs is held whole, up to a limit.
/// Any other is read a little at a time.
#[derive(Debug)]
pub(crate) struct Table {
    header: Header,
    columns: Arc<Columns>,
    sheet_name: Option<String>,
    /// `None` in CSV.
    marks: Option<SheetMarks>,
    remarks: Remarks,
    /// The CSV that has been read. The rows before `ungrouped` are in `queue`, or handed out.
    csv: Vec<u8>,
    ungrouped: usize,
    /// The number of the row at `ungrouped`.
    next_row: u64,
    queue: VecDeque<RecordRow>,
    /// Carried from one [`Grouping`] to the next.
    is_below_other_header: bool,
    /// How much memory the rows that are grouped at one time may take.
    limit: usize,
}

impl Table {
    /// A table whose bytes are yet to be read. Its header was found `offset` bytes into them.
    pub(crate) fn of_csv(header: Header, offset: usize) -> Self {
        let ungrouped = offset + header.length;
        Self { ungrouped, next_row: header.row + 1, ..Self::new(header) }
    }

    pub(crate) fn of_sheet(sheet: Sheet) -> Self {
        let Sheet { name, header, csv, marks } = sheet;
        Self { sheet_name: name, marks: Some(marks), csv, ..Self::new(header) }
    }

    fn new(header: Header) -> Self {
        const WITHOUT_IDS: usize = 64 << 10;
        let columns = Arc::new(header.columns(Charset::UTF8));
        Self {
            limit: if columns.id_column().is_some() { MAX_WORKBOOK_BYTES } else { WITHOUT_IDS },
            header,
            columns,
            sheet_name: None,
            marks: None,
            remarks: Remarks::default(),
            csv: Vec::new(),
            ungrouped: 0,
            next_row: 1,
            queue: VecDeque::new(),
            is_below_other_header: false,
        }
    }

    pub(crate) fn next_row(&self) -> u64 {
        self.next_row
    }

    /// How many bytes [`Table::group`] needs to reach its limit, and the end of the record there.
    pub(crate) fn wanted_bytes(&self) -> usize {
        self.limit + self.limit / 16
    }

    /// How many bytes are read and not yet grouped.
    pub(crate) fn ungrouped_bytes(&self) -> usize {
        self.csv.len().saturating_sub(self.ungrouped)
    }

    /// Appends more of the CSV, once the queue is empty.
    pub(crate) fn append(&mut self, bytes: &[u8]) {
        let spent = self.ungrouped.min(self.csv.len());
        self.csv.drain(..spent);
        self.ungrouped -= spent;
        self.csv.extend_from_slice(bytes);
    }

    /// Queues the next rows, and says whether there were any. Unless `has_ended`, a last row with
    /// no line end is left for later.
    pub(crate) fn group(&mut self, charset: Charset, has_ended: bool) -> bool {
        self.columns = Arc::new(self.header.columns(charset));
        let mut grouping = Grouping::new(
            &self.csv,
            charset,
            &self.columns,
            self.marks.as_ref(),
            &mut self.remarks,
        );
        grouping.is_below_other_header = self.is_below_other_header;
        let start = self.ungrouped;
        let mut row = Row::default();
        while row.read(&self.csv, self.ungrouped, self.header.separator, has_ended).is_some() {
            // Stopping at a new ID keeps each record whole in a table that is sorted by ID.
            let held = self.ungrouped - start + grouping.memory();
            if held > self.limit && (grouping.has_new_id(&row) || held > 2 * self.limit) {
                break;
            }
            grouping.add(&row, self.next_row);
            self.ungrouped = row.next;
            self.next_row += 1;
        }
        let is_full = self.ungrouped - start + grouping.memory() > self.limit;
        self.is_below_other_header = grouping.is_below_other_header;
        self.queue = grouping.finish().into();
        self.remarks.is_joined_in_parts |=
            is_full && self.ungrouped_bytes() > 0 && self.columns.id_column().is_some();
        self.ungrouped > start
    }

    pub(crate) fn has_queued_records(&self) -> bool {
        !self.queue.is_empty()
    }

    /// Takes whole records off the queue, about `wanted` bytes of them.
    pub(crate) fn take_records(&mut self, wanted: usize) -> (Vec<u8>, Vec<Frame>, ChunkRows) {
        let mut bytes = Vec::with_capacity(wanted);
        let mut frames = Vec::new();
        let mut chunk_rows = ChunkRows::new(Arc::clone(&self.columns), self.sheet_name.clone());
        while let Some(first) = self.queue.front().filter(|_| bytes.len() < wanted) {
            let record = first.record;
            let rows = || self.queue.iter().take_while(|row| row.record == record);
            let count = rows().count();
            let length: usize = rows().map(|row| row.range.len() + 1).sum();
            let too_large = (length > MAX_RECORD_BYTES).then_some(Cause::TooLarge);
            let fault = too_large.or_else(|| first.fault.as_deref().cloned());

            let start = bytes.len();
            if fault.is_some() {
                // Frames are told apart by where they start, so each needs a byte.
                bytes.push(b'\n');
            } else {
                for row in rows() {
                    chunk_rows.push(bytes.len(), row.number);
                    bytes.extend_from_slice(&self.csv[row.range.clone()]);
                    bytes.push(b'\n');
                }
            }
            frames.push(Frame { range: start..bytes.len(), fault, row: Some(record) });
            self.queue.drain(..count);
        }
        (bytes, frames, chunk_rows)
    }

    /// What there is to say about the table, once it has been read.
    pub(crate) fn warnings(&self) -> Vec<Warning> {
        let no_marks = SheetMarks::default();
        let marks = self.marks.as_ref().unwrap_or(&no_marks);
        self.remarks.warnings(&self.columns, marks, self.sheet_name.as_deref())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sorted_table_past_the_limit_keeps_its_records_whole_and_says_so() {
        let rows = (0..300).map(|row| format!("{};{row}\n", row / 3));
        let csv: String = ["id;996f\n".to_owned()].into_iter().chain(rows).collect();
        let mut table =
            Table { limit: 2000, ..Table::of_csv(Header::find(csv.as_bytes()).unwrap(), 0) };
        table.append(csv.as_bytes());
        let mut first_rows = Vec::new();
        let mut parts = 0;
        while table.group(Charset::UTF8, true) {
            let (_, frames, _) = table.take_records(csv.len());
            first_rows.extend(frames.iter().filter_map(|frame| frame.row));
            parts += 1;
        }
        assert!(parts > 1);
        assert_eq!(first_rows, (2..302).step_by(3).collect::<Vec<_>>());
        assert_eq!(table.warnings(), [Warning::JoinedInParts]);
    }
}
