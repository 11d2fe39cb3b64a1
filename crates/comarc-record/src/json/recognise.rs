//! Tells records, and the start of one, from other JSON.

use super::{Framer, read_record};
use crate::read::{Charset, Frame, Input, Sink};
use crate::{Cause, Encoding, Record, TagFilter};

/// Whether `head` has a record, sound or broken. Whole records of other shapes do not count.
pub(crate) fn recognise(head: &[u8]) -> bool {
    let mut frames = Vec::new();
    Framer::default().frame(head, 0, true, &mut frames);
    let has_sound_frame = frames.iter().any(|frame| frame.fault.is_none());
    let is_record = |frame: &Frame| match &frame.fault {
        Some(Cause::TooDeep) => true,
        Some(Cause::ForeignRecord { .. }) => false,
        Some(_) => !has_sound_frame && starts_as_record(head),
        None => !has_other_shape(&head[frame.range.clone()]),
    };
    frames.iter().any(is_record) || head.iter().all(|byte| b"[] \t\r\n\x1A\x1E".contains(byte))
}

/// Whether `head` starts with JSON, as a title in brackets does not.
pub(crate) fn is_json(head: &[u8]) -> bool {
    super::frame::value_length(head).err().flatten().is_none() && head.contains(&b'"')
}

fn starts_as_record(head: &[u8]) -> bool {
    let first = head.trim_ascii_start().strip_prefix(b"[").unwrap_or(head);
    // What is cut off before the key of its first field has nothing to show that it is no record.
    let is_bare = |rest: &[u8]| rest.iter().filter(|&&byte| byte == b'"').count() < 2;
    record_keys(head).next().is_some() || after(first, &["{", "\"fields\""]).is_some_and(is_bare)
}

fn has_other_shape(record: &[u8]) -> bool {
    // The encoding is not known yet, and the shape does not depend on it.
    let mut input = Input::new(record, Charset::Strict(Encoding::Windows1251));
    let (mut record, filter) = (Record::new(), TagFilter::all());
    let outcome = read_record(&mut input, 0, &mut Sink::new(&mut record, &filter));
    outcome.is_some_and(|outcome| matches!(outcome.result, Err(Cause::BadJson { .. })))
}

/// Where `bytes` have a key that makes its object a record.
pub(super) fn record_keys(bytes: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(b'"', bytes).filter(|&at| is_record_key(&bytes[at..]))
}

/// Whether `member` is a leader, or a list that starts as MARC fields do. Wrappers and foreign keys
/// have lists named `fields` too.
pub(super) fn is_record_key(member: &[u8]) -> bool {
    const FIELD_KEYS: [&[u8]; 6] =
        [b"ind1", b"ind2", b"subfields", b"value", b"data", b"indicators"];
    let Some(field) = after(member, &["\"fields\"", ":", "[", "{", "\""]) else {
        return after(member, &["\"leader\"", ":", "\""]).is_some();
    };
    let key = &field[..memchr::memchr(b'"', field).unwrap_or(0)];
    key.len() == 3 || FIELD_KEYS.contains(&key)
}

pub(super) fn is_empty_fields(member: &[u8]) -> bool {
    after(member, &["\"fields\"", ":", "[", "]"]).is_some()
}

/// What follows these pieces, between which white space may stand.
fn after<'a>(bytes: &'a [u8], pieces: &[&str]) -> Option<&'a [u8]> {
    pieces
        .iter()
        .try_fold(bytes, |rest, piece| rest.trim_ascii_start().strip_prefix(piece.as_bytes()))
}
