//! Tables: a row for each copy or volume, and a heading such as `997m` over each column.
//!
//! A workbook's sheets are turned into CSV first, so that there is one reader of rows. [`Table`]
//! groups the rows into records and hands them out in chunks, and [`parse_frame`] then makes the
//! fields of each record, on any thread.

mod cell;
mod fields;
mod formula;
mod group;
mod header;
mod heading;
mod labels;
mod parse;
mod queue;
mod remarks;
mod rows;
mod totals;
#[cfg(feature = "workbooks")]
mod workbook;

use std::collections::BTreeMap;

pub use cell::is_shelf_mark_in_words;
pub(crate) use header::{Header, is_foreign};
pub(crate) use parse::{ChunkRows, parse_frame};
pub(crate) use queue::Table;
#[cfg(feature = "workbooks")]
pub(crate) use workbook::{is_office_archive, read_sheets};

/// A worksheet whose header has been found.
#[derive(Debug)]
pub(crate) struct Sheet {
    /// Given only in a workbook that has records on several sheets.
    name: Option<String>,
    header: Header,
    /// The rows below the header in UTF-8, each on the line of its number.
    csv: Vec<u8>,
    marks: SheetMarks,
}

/// What a workbook knows beyond the text of its cells. Rows count from 1, and ascend.
#[derive(Debug, Default)]
struct SheetMarks {
    /// The row of each column's first date cell.
    first_dates: BTreeMap<usize, u64>,
    hidden_rows: Vec<u64>,
    /// The rows in which a formula sums the column above it.
    summing_rows: Vec<u64>,
}
