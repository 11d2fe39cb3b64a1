//! What a sound grammar says about the parts of its values.
//!
//! `parts` gives each part's type and how often it occurs, `run` parses one value, and `traces`
//! compares two grammars by everything that their parsers can report.

mod parts;
mod run;
mod traces;

pub(crate) use parts::Count;
pub(crate) use traces::{Detail, Traces};
