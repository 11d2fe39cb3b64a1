//! Reads one record: by a quick path for the usual kind, and a careful one for all others.

use std::ops::Range;

use super::directory::{self, Entry};
use super::frame::{next_record_start, skip_filler, trim_filler_end};
use super::subfields;
use super::{BASE_ADDRESS, DELIMITER, FIELD_END, LEADER_LENGTH, MAX_RECORD_LENGTH, RECORD_END};
use super::{RECORD_LENGTH, has_subfields, is_control_tag, is_marc8, number};
use crate::read::{Input, Outcome, Part, Sink};
use crate::record::{Extent, StrayCharacter};
use crate::{Cause, Record, Warning};

pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    let start = skip_filler(input.bytes, from);
    if start == input.bytes.len() {
        return None;
    }
    if let Some(text) = input.text
        && !input.has_escapes
        && let Some(length) = text.get(start..).and_then(|rest| read_usual(rest, sink))
    {
        return Some(Outcome::new(start..start + length, Ok(())));
    }
    sink.clear();
    Some(read_carefully(input, start, sink))
}

/// Reads a sound UTF-8 record whose tags are digits and whose fields lie in the directory's order,
/// and gives its length.
///
/// Of a field that the filter skips, only the last byte is looked at.
#[inline(never)]
fn read_usual(rest: &str, sink: &mut Sink<'_>) -> Option<usize> {
    let text = rest.get(..number(rest.as_bytes(), RECORD_LENGTH)?)?;
    let record = text.as_bytes().strip_suffix(&[RECORD_END])?;
    let base = number(record, BASE_ADDRESS)?;
    let entries = directory::entries(record, base)?;
    if !record.first_chunk::<LEADER_LENGTH>()?.is_ascii() {
        return None;
    }
    if !entries.as_flattened().iter().fold(true, |all, byte| all & byte.is_ascii_digit()) {
        return None;
    }
    sink.record.reserve_usual_room();
    // One copy of it all is quicker than a copy of each kept tag and field.
    let source = StoredText { extent: sink.record.store(text), text };
    sink.record.leader = source.extent.part(0..LEADER_LENGTH);

    let mut at = base;
    for (index, entry) in entries.iter().enumerate() {
        let (tag, length, start) = directory::numbers(entry);
        let end = at + length.checked_sub(1)?;
        if base + start != at || record.get(end) != Some(&FIELD_END) {
            return None;
        }
        if sink.filter.keeps_number(tag) {
            let tag = LEADER_LENGTH + index * entry.len();
            push_field(sink, index, source.extent.part(tag..tag + 3), &source, at..end);
        }
        at = end + 1;
    }
    // A terminator inside a field means that an entry covers two, which the careful path reports.
    let terminators = bytecount::count(&record[LEADER_LENGTH..], FIELD_END);
    (at == record.len() && terminators == entries.len() + 1).then_some(text.len())
}

#[inline(never)]
fn read_carefully(input: &mut Input<'_>, start: usize, sink: &mut Sink<'_>) -> Outcome {
    let rest = &input.bytes[start..];
    let stated = number(rest, RECORD_LENGTH);
    let as_stated = stated.and_then(|length| rest.get(..length));
    if let Some(record) = as_stated.filter(|record| is_whole(record)) {
        let range = start..start + record.len();
        if let Some(fields) = directory::in_order(record) {
            return Outcome::new(range, read_fields(input, record, fields, sink));
        }
        if let Ok(fields) = directory::check(record) {
            return Outcome::new(range, read_fields(input, record, fields, sink));
        }
    }

    let next = next_record_start(input.bytes, start);
    let record = trim_filler_end(&input.bytes[start..next]);
    let is_terminated = record.ends_with(&[RECORD_END]);
    let is_oversized = record.len() > MAX_RECORD_LENGTH;
    if is_terminated && let Some(fields) = directory::by_terminators(record) {
        // A record over 99,999 bytes cannot state its lengths, so it gets no warning.
        sink.record.warnings.extend((!is_oversized).then_some(Warning::MiscountedLengths));
        return Outcome::new(start..start + record.len(), read_fields(input, record, fields, sink));
    }
    let result = match stated {
        _ if is_terminated && is_oversized => {
            directory::check(record).and_then(|fields| read_fields(input, record, fields, sink))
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
    fields: impl IntoIterator<Item = Range<usize>>,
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
        let (content, is_kept) = (&record[field], sink.filter.keeps(tag(entry)));
        if !is_kept && page.is_some_and(|page| page.surely_decodes(content)) {
            continue;
        }
        let content = input.decode_in(page, content)?;
        if is_kept {
            let (tag, extent) = (sink.record.store(tag(entry)), sink.record.store(content));
            push_field(sink, index, tag, &StoredText { extent, text: content }, 0..content.len());
        }
    }
    Ok(())
}

fn tag(entry: &Entry) -> &str {
    str::from_utf8(&entry[..3]).unwrap_or_default()
}

/// A text, and where the record has its copy of it.
struct StoredText<'a> {
    extent: Extent,
    text: &'a str,
}

/// Adds a field whose tag is stored, and whose content is a range of a stored text.
///
/// Any content makes a field, so that a record is sound whether or not a filter skips it.
#[inline(always)]
fn push_field(
    sink: &mut Sink<'_>,
    index: usize,
    tag: Extent,
    source: &StoredText<'_>,
    range: Range<usize>,
) {
    let bytes = &source.text.as_bytes()[range.clone()];
    let stored = source.extent.part(range.clone());
    let (indicators, stray, start) = match *bytes {
        [first @ b' '..=b'~', second @ b' '..=b'~', DELIMITER, _, ..] => {
            if sink.spans.is_some() {
                sink.note(index, Part::Indicator(0), 0..1);
                sink.note(index, Part::Indicator(1), 1..2);
            }
            ([char::from(first), char::from(second)], None, 3)
        }
        _ if is_control_tag(sink.record.slice(tag))
            && !has_subfields(&source.text[range.clone()]) =>
        {
            if bytes.contains(&DELIMITER) {
                let tag = sink.record.slice(tag).into();
                sink.record.warnings.push(Warning::DelimiterInControlField { tag });
            }
            sink.record.add_control_field(tag, stored, index);
            return;
        }
        _ => unusual_start(&source.text[range.clone()], tag, index, sink),
    };

    let first = sink.record.subfields.len();
    subfields::push_all(sink.record, source.extent, source.text, range.start + start..range.end);
    if sink.spans.is_some() {
        note_subfields(sink, index, first, stored);
    }
    sink.record.add_data_field(tag, indicators, first, index).stray = stray;
}

/// Notes where the values from row `first` on lie in their field.
#[inline(never)]
fn note_subfields(sink: &mut Sink<'_>, index: usize, first: usize, field: Extent) {
    let start = field.range().start;
    for row in first..sink.record.subfields.len() {
        let value = sink.record.subfields[row].value.range();
        sink.note(index, Part::Subfield(row - first), value.start - start..value.end - start);
    }
}

/// Reads the start of a data field that is not two ASCII indicators and a delimiter. It gives:
/// - the indicators, blank where they are missing;
/// - any stray character between them and the first code;
/// - where that code is, which is past the end if there is no subfield.
#[cold]
fn unusual_start(
    content: &str,
    tag: Extent,
    index: usize,
    sink: &mut Sink<'_>,
) -> ([char; 2], Option<StrayCharacter>, usize) {
    let mut indicators = [' '; 2];
    for (count, (at, character)) in content.char_indices().enumerate() {
        let next = at + character.len_utf8();
        if character == char::from(DELIMITER) {
            return (indicators, None, next);
        }
        let Record { text, warnings, .. } = &mut *sink.record;
        let tag = || text[tag.range()].to_owned();
        match indicators.get_mut(count) {
            Some(indicator) => *indicator = character,
            None if content.as_bytes().get(next) == Some(&DELIMITER) => {
                warnings.push(Warning::ThirdIndicator { tag: tag(), character });
                return (indicators, Some(StrayCharacter::Indicator(character)), next + 1);
            }
            None => {
                warnings.push(Warning::StrayDelimiter { tag: tag(), character });
                return (indicators, Some(StrayCharacter::Delimiter(character)), next);
            }
        }
        if !character.is_ascii() {
            warnings.push(Warning::WideIndicator { tag: tag(), character });
        }
        sink.note(index, Part::Indicator(count), at..next);
    }
    (indicators, None, content.len() + 1)
}
