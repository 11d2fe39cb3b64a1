//! MARC-in-JSON: `{"leader": …, "fields": [{"001": …}, {"996": {"subfields": […]}}]}`.
//!
//! The parser is this module's own, for the same reasons as in XML: it goes on after damage,
//! starts in the middle of an array, and knows where each value stands.

mod frame;
mod lexer;
mod parse;
mod write;

pub(crate) use frame::{is_closed, last_record_start, read_record, recognise, record_starts};
pub(crate) use write::{push_record, push_string};

/// The keys with which a record starts. No other object has them, and no string can look like them.
const RECORD_KEYS: [&str; 2] = ["leader", "fields"];
