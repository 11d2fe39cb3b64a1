//! Fills chunks from a table. Other carriers are cut where they stand, but a table's rows have to
//! be put in the order of their records first.

use std::io::{self, Read};

use super::cut::Cutter;
use super::{CHUNK_BYTES, Chunk, Reader, SEARCHED_BYTES};
use crate::table::Table;
use crate::{Cause, Position, Warning};

impl<R: Read> Reader<R> {
    pub(super) fn fill_from_table(&mut self, chunk: &mut Chunk) -> io::Result<()> {
        while !self.table().has_queued_records() {
            if !self.group_more_rows()? {
                let ending = self.bad_end_of_table();
                self.position = Position::at_row(self.table().next_row());
                self.finish_table();
                if self.is_finished {
                    chunk.ending = ending;
                    return Ok(());
                }
            }
        }
        let (bytes, frames, rows) = self.table().take_records(CHUNK_BYTES);
        chunk.spare_up_to(bytes.len()).copy_from_slice(&bytes);
        chunk.length = bytes.len();
        chunk.frames = Some(frames);
        chunk.table_rows = Some(rows);
        Ok(())
    }

    fn table(&mut self) -> &mut Table {
        match &mut self.layout.cutter {
            Cutter::Table(table) => table,
            _ => unreachable!("only a table is filled from a table"),
        }
    }

    /// Reads on until there are whole rows to group. `false` when there are no more.
    fn group_more_rows(&mut self) -> io::Result<bool> {
        let mut wanted = self.table().wanted_bytes();
        loop {
            while self.table().ungrouped_bytes() < wanted && self.read_block()? {}
            let has_ended = self.source.remaining() == Some(0);
            // The last row before a break in gzip may lack its end.
            let is_whole = has_ended && !self.source.is_broken_gzip();
            let charset = self.charset;
            if self.table().group(charset, is_whole) {
                return Ok(true);
            }
            if has_ended || wanted >= SEARCHED_BYTES {
                return Ok(false);
            }
            wanted *= 2;
        }
    }

    /// Adds the next block of CSV to the table. `false` at the end of the input.
    fn read_block(&mut self) -> io::Result<bool> {
        let ahead = self.source.look_ahead(CHUNK_BYTES)?;
        // The block ends after an ASCII byte, so that no UTF-8 character is judged by its half.
        let last_ascii =
            ahead.iter().rposition(u8::is_ascii).filter(|_| ahead.len() == CHUNK_BYTES);
        let mut block = vec![0; last_ascii.map_or(ahead.len(), |last| last + 1)];
        if block.is_empty() {
            return Ok(false);
        }
        self.source.fill(&mut block)?;
        self.judge_encoding(&block)?;
        self.table().append(&block);
        Ok(true)
    }

    fn bad_end_of_table(&mut self) -> Option<Cause> {
        if self.source.is_broken_gzip() {
            return Some(Cause::BrokenGzip);
        }
        (self.table().ungrouped_bytes() > 0).then_some(Cause::Endless)
    }

    /// Keeps the table's warnings, and goes on to a workbook's next sheet if there is one.
    fn finish_table(&mut self) {
        for warning in self.table().warnings() {
            // Sheets often have the same spare columns. Other warnings name their sheet.
            let names_columns = matches!(warning, Warning::ColumnsPassedOver { .. });
            if !(names_columns && self.layout.warnings.contains(&warning)) {
                self.layout.warnings.push(warning);
            }
        }
        match self.layout.sheets.next() {
            Some(sheet) => *self.table() = Table::of_sheet(sheet),
            None => self.is_finished = true,
        }
    }
}
