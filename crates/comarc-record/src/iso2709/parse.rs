//! Reads one record: by a quick path for the usual kind, and a careful one for all others.

use std::ops::Range;

use super::directory::{self, Entry};
use super::frame::{next_record_start, skip_filler, trim_filler_end};
use super::{BASE_ADDRESS, DELIMITER, FIELD_END, LEADER_LENGTH, MAX_RECORD_LENGTH, RECORD_END};
use super::{RECORD_LENGTH, is_control_tag, is_marc8, number};
use crate::Cause;
use crate::filter::tag_number;
use crate::read::{Input, Outcome, Part, Sink};
use crate::record::SubfieldEntry;

#[inline]
pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    let start = skip_filler(input.bytes, from);
    if start == input.bytes.len() {
        return None;
    }
    if let Some(text) = input.text.filter(|_| !input.has_escapes)
        && let Some(length) = text.get(start..).and_then(|rest| read_usual(rest, sink))
    {
        return Some(Outcome::new(start..start + length, Ok(())));
    }
    sink.clear();
    Some(read_carefully(input, start, sink))
}

/// Reads a sound UTF-8 record whose fields lie in the directory's order, and gives its length.
///
/// Of a field that the filter skips, only the last byte is looked at.
#[inline]
fn read_usual(rest: &str, sink: &mut Sink<'_>) -> Option<usize> {
    let text = rest.get(..number(rest.as_bytes(), RECORD_LENGTH)?)?;
    let record = text.as_bytes().strip_suffix(&[RECORD_END])?;
    let base = number(record, BASE_ADDRESS)?;
    let entries = directory::entries(record, base)?;
    sink.record.set_leader(text.get(..LEADER_LENGTH).filter(|leader| leader.is_ascii())?);

    let mut at = base;
    for (index, entry) in entries.iter().enumerate() {
        let (length, start) = directory::length_and_start(entry)?;
        let end = at + length.checked_sub(1)?;
        if base + start != at || record.get(end) != Some(&FIELD_END) {
            return None;
        }
        let is_kept = match tag_number(&entry[..3]) {
            Some(number) => sink.filter.keeps_number(number),
            None if directory::is_tag(entry) => sink.filter.keeps(tag(entry)),
            None => return None,
        };
        if is_kept {
            let tag = text.get(LEADER_LENGTH + index * entry.len()..)?.get(..3)?;
            push_field(sink, index, tag, text.get(at..end)?);
        }
        at = end + 1;
    }
    // A terminator inside a field means that an entry covers two, which the careful path reports.
    let terminators = memchr::memchr_iter(FIELD_END, &record[LEADER_LENGTH..]).count();
    (at == record.len() && terminators == entries.len() + 1).then_some(text.len())
}

#[cold]
fn read_carefully(input: &mut Input<'_>, start: usize, sink: &mut Sink<'_>) -> Outcome {
    let rest = &input.bytes[start..];
    let stated = number(rest, RECORD_LENGTH);
    let as_stated = stated.and_then(|length| rest.get(..length));
    if let Some(record) = as_stated.filter(|record| is_whole(record))
        && let Ok(fields) = directory::check(record)
    {
        return Outcome::new(
            start..start + record.len(),
            read_fields(input, record, &fields, sink),
        );
    }

    let next = next_record_start(input.bytes, start);
    let record = trim_filler_end(&input.bytes[start..next]);
    let is_terminated = record.ends_with(&[RECORD_END]);
    let result = match stated {
        _ if is_terminated && record.len() > MAX_RECORD_LENGTH => {
            directory::check(record).and_then(|fields| read_fields(input, record, &fields, sink))
        }
        None if !record.iter().all(u8::is_ascii_digit) => Err(Cause::BadLeader),
        Some(stated) if is_terminated && stated != record.len() => {
            Err(Cause::WrongLength { stated, actual: record.len() })
        }
        Some(_) if is_whole(record) => {
            Err(directory::check(record).err().unwrap_or(Cause::BadLeader))
        }
        _ => Err(Cause::CutOff),
    };
    let is_open_ended = !is_terminated && next == input.bytes.len();
    Outcome { is_open_ended, ..Outcome::new(start..start + record.len().max(1), result) }
}

fn is_whole(record: &[u8]) -> bool {
    record.len() > LEADER_LENGTH && record.ends_with(&[RECORD_END])
}

fn read_fields<'a>(
    input: &mut Input<'a>,
    record: &'a [u8],
    fields: &[Range<usize>],
    sink: &mut Sink<'_>,
) -> Result<(), Cause> {
    let leader = str::from_utf8(&record[..LEADER_LENGTH]).ok().filter(|leader| leader.is_ascii());
    sink.record.set_leader(leader.ok_or(Cause::BadLeader)?);
    if is_marc8(record) {
        return Err(Cause::Marc8);
    }
    let page = input.charset.code_page(record);
    let entries = record[LEADER_LENGTH..].as_chunks().0;
    for (index, (entry, field)) in entries.iter().zip(fields).enumerate() {
        let content = input.decode_in(page, &record[field.clone()])?;
        if sink.filter.keeps(tag(entry)) {
            push_field(sink, index, tag(entry), content);
        }
    }
    Ok(())
}

fn tag(entry: &Entry) -> &str {
    str::from_utf8(&entry[..3]).unwrap_or_default()
}

/// Any content makes a field, so that a record is sound whether or not a filter skips it.
#[inline]
fn push_field(sink: &mut Sink<'_>, index: usize, tag: &str, content: &str) {
    let bytes = content.as_bytes();
    let (stored_tag, stored) = (sink.record.store(tag), sink.record.store(content));
    let (indicators, stray_delimiter, mut at) = match *bytes {
        [first @ b' '..=b'~', second @ b' '..=b'~', DELIMITER, ..] => {
            sink.note(index, Part::Indicator(0), 0..1);
            sink.note(index, Part::Indicator(1), 1..2);
            ([char::from(first), char::from(second)], None, 3)
        }
        _ if is_control_tag(tag) && !bytes.contains(&DELIMITER) => {
            sink.record.add_control_field(stored_tag, stored, index);
            return;
        }
        _ => unusual_start(content, index, sink),
    };

    let first = sink.record.subfields.len();
    while at <= bytes.len() {
        let end = at + find_delimiter(&bytes[at..]);
        let code = content[at..end].chars().next();
        let value = at + code.map_or(0, char::len_utf8)..end;
        sink.note(index, Part::Subfield(sink.record.subfields.len() - first), value.clone());
        match code {
            Some(code) => {
                sink.record.subfields.push(SubfieldEntry { code, value: stored.part(value) })
            }
            None => sink.record.add_subfield("", stored.part(value)),
        }
        at = end + 1;
    }
    sink.record.add_data_field(stored_tag, indicators, first, index).stray_delimiter =
        stray_delimiter;
}

/// The indicators, blank where they are missing; what stands for the first delimiter, if it is
/// not one; and where the first code is, which is past the end if there is no subfield.
#[cold]
fn unusual_start(
    content: &str,
    index: usize,
    sink: &mut Sink<'_>,
) -> ([char; 2], Option<char>, usize) {
    let mut indicators = [' '; 2];
    for (count, (at, character)) in content.char_indices().enumerate() {
        let next = at + character.len_utf8();
        match indicators.get_mut(count) {
            _ if character == char::from(DELIMITER) => return (indicators, None, next),
            Some(indicator) => *indicator = character,
            None => return (indicators, Some(character), next),
        }
        sink.note(index, Part::Indicator(count), at..next);
    }
    (indicators, None, content.len() + 1)
}

/// The place of the next delimiter, or the length. Values are too short for `memchr` to pay off.
#[inline]
fn find_delimiter(bytes: &[u8]) -> usize {
    const ONES: u64 = u64::from_le_bytes([1; 8]);
    let (words, tail) = bytes.as_chunks::<8>();
    for (index, &word) in words.iter().enumerate() {
        let differences = u64::from_le_bytes(word) ^ (ONES * u64::from(DELIMITER));
        let zero_bytes = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
        if zero_bytes != 0 {
            return index * 8 + zero_bytes.trailing_zeros() as usize / 8;
        }
    }
    words.len() * 8 + tail.iter().take_while(|&&byte| byte != DELIMITER).count()
}
