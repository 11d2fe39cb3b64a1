//! Finds where records start without trusting the one before.

use super::{
    BASE_ADDRESS, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, RECORD_END, RECORD_LENGTH, number,
};
use crate::read::BYTE_ORDER_MARK;

pub(crate) fn recognise(head: &[u8]) -> bool {
    let head = &head[skip_filler(head, 0)..];
    let has_terminators = memchr::memchr(FIELD_END, head).is_some();
    let has_numbers = number(head, RECORD_LENGTH).is_some() && number(head, BASE_ADDRESS).is_some();
    // A first record that is cut off in its directory has no terminator yet.
    let has_directory = number(head, LEADER_LENGTH + 3..LEADER_LENGTH + ENTRY_LENGTH).is_some();
    has_numbers && (has_terminators || has_directory)
        || has_terminators && (0..head.len()).any(|at| has_leader(&head[at..]))
        || has_terminators
            && memchr::memmem::find(head, &[FIELD_END, RECORD_END])
                .is_some_and(|end| is_textual(&head[..end]))
}

/// Whether `bytes` could be a record's text, as the bytes of a picture could not.
fn is_textual(bytes: &[u8]) -> bool {
    bytes.len() >= LEADER_LENGTH
        && bytes.iter().filter(|&&byte| byte < RECORD_END).count() * 50 < bytes.len()
}

pub(crate) fn last_record_start(bytes: &[u8]) -> Option<usize> {
    let first = skip_filler(bytes, 0);
    let mut places = (first..bytes.len()).rev();
    // A sure start, since a stray terminator inside a sound record must not cut it in two.
    let sure = places.clone().find(|&at| has_leader(&bytes[at..])).filter(|&at| at > 0);
    sure.or_else(|| places.find(|&at| starts_record(bytes, at)))
}

/// Where the record after the damaged one at `start` begins, or the end of `bytes`.
pub(super) fn next_record_start(bytes: &[u8], start: usize) -> usize {
    (start + 1..bytes.len()).find(|&at| starts_record(bytes, at)).unwrap_or(bytes.len())
}

fn starts_record(bytes: &[u8], at: usize) -> bool {
    let rest = &bytes[at..];
    // After a terminator less is asked, so that two damaged records in a row count as two.
    let follows_record =
        || !is_filler(rest[0]) && trim_filler_end(&bytes[..at]).ends_with(&[FIELD_END, RECORD_END]);
    has_leader(rest) || follows_record()
}

/// Whether `bytes` start with a leader whose base address points past a whole directory.
#[inline]
fn has_leader(bytes: &[u8]) -> bool {
    number(bytes, RECORD_LENGTH).is_some()
        && bytes.get(RECORD_LENGTH.end).is_some_and(|status| !status.is_ascii_digit())
        && number(bytes, BASE_ADDRESS).is_some_and(|base| {
            base > LEADER_LENGTH
                && (base - LEADER_LENGTH) % ENTRY_LENGTH == 1
                && bytes.get(base - 1) == Some(&FIELD_END)
        })
}

/// Line ends, padding and the end-of-file mark of DOS, which exports put between records.
#[inline]
fn is_filler(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b' ' | b'\t' | 0 | 0x1A)
}

#[inline]
pub(super) fn skip_filler(bytes: &[u8], mut at: usize) -> usize {
    loop {
        match bytes.get(at) {
            Some(&byte) if is_filler(byte) => at += 1,
            Some(0xEF) if bytes[at..].starts_with(BYTE_ORDER_MARK) => at += BYTE_ORDER_MARK.len(),
            _ => return at,
        }
    }
}

pub(super) fn trim_filler_end(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().rposition(|&byte| !is_filler(byte)).map_or(0, |last| last + 1)]
}
