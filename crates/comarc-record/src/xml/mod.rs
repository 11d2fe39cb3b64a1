//! MARCXML and its relatives. Elements are known by their local names, in any namespace.
//!
//! A conforming XML parser has to stop at the first fault and cannot start in the middle of a
//! document. Going on after damage, parsing chunks on several threads and patching in place need
//! both, so this module has a small scanner of its own. It reads no DTD and expands no entity but
//! the five predefined ones.

mod document;
mod envelope;
mod frame;
mod pages;
mod parse;
mod reply;
mod scanner;
mod text;
mod write;

pub(crate) use document::{after_root, declared_encoding, recognise, root_name};
pub(crate) use frame::{read_record, record_starts};
pub(crate) use pages::Pages;
pub(crate) use write::{CLOSING, OPENING, push_record, push_value};

const RECORD: &[u8] = b"record";

/// Stands before a leader that the writer made up, so that the record reads back without one.
const SUPPLIED_LEADER: &str = "<!-- supplied -->";

/// Whether an element of this name belongs inside a MARC record.
fn is_marc_element(name: &[u8]) -> bool {
    matches!(name, b"leader" | b"controlfield" | b"datafield" | b"subfield")
}
