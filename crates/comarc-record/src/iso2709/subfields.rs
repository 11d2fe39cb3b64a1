//! Splits a field at its delimiters.

use std::ops::Range;

use super::DELIMITER;
use crate::Record;
use crate::record::{Extent, SubfieldEntry};
use crate::scan::{BLOCK, block_from};

/// Adds the subfields that lie in a range of a stored text, from the first one's code on.
#[inline(always)]
pub(super) fn push_all(record: &mut Record, stored: Extent, text: &str, range: Range<usize>) {
    let mut at = range.start;
    let mut block = range.start;
    while block <= range.end {
        // A bit for each byte of the block at which a subfield ends.
        let mut ends = block_from(text.as_bytes(), block, DELIMITER);
        // The field's end closes the last subfield, and nothing after it counts.
        if range.end - block < BLOCK {
            let end = 1 << (range.end - block);
            ends = ends & (end - 1) | end;
        }
        while ends != 0 {
            let end = block + ends.trailing_zeros() as usize;
            match text.as_bytes().get(at) {
                Some(&code @ b' '..=b'~') => {
                    record
                        .subfields
                        .push(SubfieldEntry { code: code.into(), value: stored.part(at + 1..end) });
                }
                _ => push_unusual(record, stored.part(at..end), &text[at..end]),
            }
            at = end + 1;
            // Clears the lowest bit.
            ends &= ends - 1;
        }
        block += BLOCK;
    }
}

/// A subfield whose code is not plain ASCII, or is missing.
#[cold]
fn push_unusual(record: &mut Record, stored: Extent, subfield: &str) {
    match subfield.chars().next() {
        Some(code) => {
            record
                .subfields
                .push(SubfieldEntry { code, value: stored.part(code.len_utf8()..subfield.len()) });
        }
        None => record.add_subfield("", stored),
    }
}
