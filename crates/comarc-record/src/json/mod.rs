//! MARC-in-JSON: `{"leader": …, "fields": [{"001": …}, {"996": {"subfields": […]}}]}`.
//!
//! The reader finds each record among the arrays and objects around it, and a chunk carries their
//! places. `serde_json` judges all keys and values.

mod frame;
mod parse;
mod recognise;
mod serialize;
mod value;
mod write;

pub(crate) use frame::Framer;
pub(crate) use parse::{parse_frame, read_record};
pub(crate) use recognise::{is_json, recognise};
pub(crate) use write::{push_record, push_string};

/// The key of a field that is written as `{"tag": "996", "subfields": […]}`.
const TAG_KEY: &str = "tag";
