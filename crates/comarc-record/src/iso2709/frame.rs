//! Finds where records start without trusting the one before.

use memchr::{memchr, memchr_iter, memmem, memrchr, memrchr_iter};

use super::{BASE_ADDRESS, ENTRY_LENGTH, FIELD_END, LEADER_LENGTH, MAX_RECORD_LENGTH};
use super::{RECORD_END, RECORD_LENGTH, number};
use crate::read::BYTE_ORDER_MARK;

pub(crate) fn recognise(head: &[u8]) -> bool {
    let head = &head[skip_filler(head, 0)..];
    let has_terminators = memchr(FIELD_END, head).is_some();
    let has_numbers = number(head, RECORD_LENGTH).is_some() && number(head, BASE_ADDRESS).is_some();
    // A first record that is cut off in its directory has no terminator yet.
    let has_directory = number(head, LEADER_LENGTH + 3..LEADER_LENGTH + ENTRY_LENGTH).is_some();
    has_numbers && (has_terminators || has_directory)
        || memchr_iter(FIELD_END, head).any(|end| leader_before(head, end).is_some())
        || memmem::find(head, &[FIELD_END, RECORD_END]).is_some_and(|end| is_textual(&head[..end]))
}

/// Whether `bytes` could be a record's text, as the bytes of a picture could not.
fn is_textual(bytes: &[u8]) -> bool {
    bytes.len() >= LEADER_LENGTH
        && bytes.iter().filter(|&&byte| byte < RECORD_END).count() * 50 < bytes.len()
}

pub(crate) fn last_record_start(bytes: &[u8]) -> Option<usize> {
    let field_ends = || memrchr_iter(FIELD_END, bytes);
    // A leader if possible, since a stray terminator inside a sound record must not cut it in two.
    let leader = field_ends().find_map(|end| leader_before(bytes, end)).filter(|&at| at > 0);
    leader.or_else(|| field_ends().find_map(|end| start_after(bytes, end)))
}

pub(crate) fn second_record_start(bytes: &[u8]) -> Option<usize> {
    memchr_iter(FIELD_END, bytes).find_map(|end| {
        leader_before(bytes, end).filter(|&at| at > 0).or_else(|| start_after(bytes, end))
    })
}

/// Where the record after the damaged one at `start` begins, or the end of `bytes`.
pub(super) fn next_record_start(bytes: &[u8], start: usize) -> usize {
    second_record_start(&bytes[start..]).map_or(bytes.len(), |next| start + next)
}

/// The leader whose base address says that its directory ends at the field terminator at `end`.
fn leader_before(bytes: &[u8], end: usize) -> Option<usize> {
    let earliest = end.saturating_sub(MAX_RECORD_LENGTH);
    let earliest = earliest + memrchr(FIELD_END, &bytes[earliest..end]).map_or(0, |at| at + 1);
    (earliest..=end.checked_sub(LEADER_LENGTH)?).rev().step_by(ENTRY_LENGTH).find(|&at| {
        let leader = &bytes[at..];
        // A status that is no digit tells a leader from two directory entries.
        !leader[RECORD_LENGTH.end].is_ascii_digit()
            && number(leader, BASE_ADDRESS) == Some(end + 1 - at)
            && number(leader, RECORD_LENGTH).is_some()
    })
}

/// What follows the field terminator at `end`, if that ends a record. It need not be a leader, so
/// that two damaged records in a row count as two.
fn start_after(bytes: &[u8], end: usize) -> Option<usize> {
    let rest = bytes[end..].strip_prefix(&[FIELD_END, RECORD_END])?;
    Some(bytes.len() - rest.len() + rest.iter().position(|&byte| !is_filler(byte))?)
}

/// Line ends, padding and the end-of-file mark of DOS, which exports put between records.
fn is_filler(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b' ' | b'\t' | 0 | 0x1A)
}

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
