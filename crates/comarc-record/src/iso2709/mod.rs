//! ISO 2709: a leader, a directory of tags with lengths and starts, then the fields.
//!
//! Every MARC format has two indicators, codes of one character and directory entries of twelve
//! bytes. Leaders often say otherwise by mistake, so what they say of this is ignored.

mod directory;
mod frame;
mod leader;
mod parse;
mod subfields;
mod write;

use std::ops::Range;

pub(crate) use directory::{field_ranges, update_lengths, with_fields};
pub(crate) use frame::{last_record_start, recognise, second_record_start};
pub(crate) use leader::{complete_leader, declare_unicode};
pub(crate) use parse::read_record;
pub(crate) use write::{push_field, push_record, push_value};

const RECORD_END: u8 = 0x1D;
const FIELD_END: u8 = 0x1E;
const DELIMITER: u8 = 0x1F;

pub(crate) const LEADER_LENGTH: usize = 24;
const ENTRY_LENGTH: usize = 12;

/// Where the leader has the record's length, and the start of its first field.
const RECORD_LENGTH: Range<usize> = 0..5;
const BASE_ADDRESS: Range<usize> = 12..17;
/// Where a directory entry has the field's length, and its start counted from the base address.
const FIELD_LENGTH: Range<usize> = 3..7;
const FIELD_START: Range<usize> = 7..12;

const MAX_RECORD_LENGTH: usize = 99_999;
const MAX_FIELD_LENGTH: usize = 9_999;

/// The number at `digits`, if `bytes` reach so far and hold only digits there.
fn number(bytes: &[u8], digits: Range<usize>) -> Option<usize> {
    let push = |number, digit: &u8| {
        digit.is_ascii_digit().then(|| number * 10 + usize::from(digit - b'0'))
    };
    bytes.get(digits)?.iter().try_fold(0, push)
}

/// Whether a field with this tag is a control field, unless it has subfields.
pub(crate) fn is_control_tag(tag: &str) -> bool {
    tag.starts_with("00")
}

/// Whether a field that may be a control field starts as a data field does. A delimiter further on
/// is a stray one, and must not turn an identifier's digits into indicators and codes.
fn has_subfields(content: &str) -> bool {
    let Some((indicators, rest)) = content.split_once(char::from(DELIMITER)) else { return false };
    match indicators.chars().count() {
        _ if indicators.starts_with("  ") => true,
        2 => !rest.is_empty(),
        0..=3 => rest.starts_with(char::is_lowercase),
        _ => false,
    }
}

/// Whether the record switches to another of MARC-8's character sets. Cyrillic written that way
/// is all ASCII, so no decoder would notice.
fn is_marc8(record: &[u8]) -> bool {
    record.get(9) == Some(&b' ')
        && memchr::memchr_iter(0x1B, record).any(|at| match record[at + 1..] {
            [b'(' | b')' | b',' | b'-', set, ..] => b"NQS234".contains(&set),
            [b'$', b'1' | b',' | b')', ..] => true,
            _ => false,
        })
}
