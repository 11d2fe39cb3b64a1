//! Rows, and the formats in which they are written.

pub(crate) mod csv;
pub(crate) mod document;
pub(crate) mod jsonl;
#[cfg(feature = "xlsx")]
mod paper;
pub(crate) mod row;
pub(crate) mod text;
#[cfg(feature = "xlsx")]
pub(crate) mod xlsx;

/// A row that is kept as values, for a workbook or for the caller's function.
#[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
pub(crate) struct HeldRow {
    pub(crate) role: Role,
    pub(crate) cells: Vec<row::Cell<'static>>,
}

/// Where a row stands in a workbook.
#[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
pub(crate) enum Role {
    Row,
    Total,
    InSheet(String),
}
