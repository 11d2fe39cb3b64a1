//! Tables: a row for each copy or volume, and a heading such as `997m` over each column.
//!
//! CSV is read as a stream. A workbook's sheets are turned into CSV first, so that there is one
//! reader of rows.

mod frame;
mod header;
mod heading;
mod parse;
mod rows;
#[cfg(feature = "workbooks")]
mod workbook;

pub(crate) use frame::Framer;
pub(crate) use header::{Header, is_foreign};
pub(crate) use heading::Columns;
pub(crate) use parse::parse_frame;
#[cfg(feature = "workbooks")]
pub(crate) use workbook::read_sheets;

/// A worksheet as CSV in UTF-8.
#[derive(Debug)]
pub(crate) struct Sheet {
    pub(crate) csv: Vec<u8>,
    pub(crate) header: Header,
}
