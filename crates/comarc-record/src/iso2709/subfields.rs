//! Splits a field at its delimiters. Values are too short for `memchr` to pay off, so all the
//! delimiters of a block are found at once.

use std::ops::Range;

use wide::u8x32;

use super::DELIMITER;
use crate::Record;
use crate::record::{Extent, SubfieldEntry};

const BLOCK: usize = u32::BITS as usize;

/// Adds the subfields that lie in a range of a stored text, from the first one's code on.
#[inline(always)]
pub(super) fn push_all(record: &mut Record, stored: Extent, text: &str, range: Range<usize>) {
    let (mut at, mut block) = (range.start, range.start);
    while block <= range.end {
        let mut ends = delimiters_from(text.as_bytes(), block);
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
            ends &= ends - 1;
        }
        block += BLOCK;
    }
}

/// A bit for each delimiter in the block that starts at `from`.
#[inline(always)]
fn delimiters_from(bytes: &[u8], from: usize) -> u32 {
    let bits =
        |block: [u8; BLOCK]| u8x32::from_array(block).simd_eq(u8x32::splat(DELIMITER)).to_bitmask();
    let rest = &bytes[from..];
    match (rest.first_chunk(), bytes.last_chunk()) {
        (Some(&block), _) => bits(block),
        (None, Some(&last)) => bits(last).unbounded_shr((BLOCK - rest.len()) as u32),
        (None, None) => {
            let mut padded = [0; BLOCK];
            padded[..rest.len()].copy_from_slice(rest);
            bits(padded)
        }
    }
}

/// A subfield whose code is not plain ASCII, or is missing.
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
