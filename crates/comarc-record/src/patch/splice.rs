//! Makes the replacements in the bytes of one record.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{NewValue, Obstacle};
use crate::encoding::CodePage;
use crate::read::{Input, Part, Sink, Span, read_record};
use crate::{Carrier, Chunk, Record, TagFilter, iso2709, json, text, xml};

/// New bytes for a range of a record's bytes.
pub(crate) struct Edit {
    pub(crate) range: Range<usize>,
    pub(crate) bytes: Vec<u8>,
}

/// The bytes of a record after the replacements.
pub(super) fn apply(
    chunk: &Chunk,
    old: &[u8],
    replacements: &[NewValue<'_>],
) -> Result<Vec<u8>, Obstacle> {
    let page = chunk.charset.code_page(old);
    let mut spans = Vec::new();
    let mut expected = parse(chunk, old, Some(&mut spans)).ok_or(Obstacle::NoSuchPart)?;
    let fields = (chunk.carrier == Carrier::Iso2709).then(|| iso2709::field_ranges(old));

    // Of two replacements for one part, the later holds.
    let mut values: BTreeMap<_, _> =
        replacements.iter().map(|new| ((new.field, new.part), &*new.value)).collect();
    let mut edits = Vec::new();
    let mut offsets = OffsetCursor::default();
    for Span { field, part, range } in spans {
        let Some(value) = values.remove(&(field, part)) else { continue };
        set(&mut expected, field, part, value);
        let origin = fields.as_ref().map_or(0, |fields| fields[field].start);
        let [start, end] =
            [range.start, range.end].map(|at| offsets.byte_offset(page, old, origin, at));
        let bytes = encode(page, spell(chunk.carrier, page, part, value, old)?)?;
        edits.push(Edit { range: start..end, bytes });
    }
    if !values.is_empty() {
        return Err(Obstacle::NoSuchPart);
    }

    let mut new = spliced(old, &mut edits)?;
    if let Some(fields) = &fields {
        iso2709::update_lengths(&mut new, fields, &edits).ok_or(Obstacle::TooLong)?;
    }
    match parse(chunk, &new, None) {
        Some(record) if record.fields().eq(expected.fields()) => Ok(new),
        _ => Err(Obstacle::Ambiguous),
    }
}

/// The bytes after the edits, which it sorts.
pub(super) fn spliced(old: &[u8], edits: &mut [Edit]) -> Result<Vec<u8>, Obstacle> {
    edits.sort_by_key(|edit| edit.range.start);
    let (mut new, mut copied) = (Vec::with_capacity(old.len()), 0);
    for edit in edits {
        new.extend_from_slice(old.get(copied..edit.range.start).ok_or(Obstacle::Ambiguous)?);
        new.extend_from_slice(&edit.bytes);
        copied = edit.range.end;
    }
    new.extend_from_slice(&old[copied..]);
    Ok(new)
}

/// The record, if `bytes` are exactly one.
pub(super) fn parse(chunk: &Chunk, bytes: &[u8], spans: Option<&mut Vec<Span>>) -> Option<Record> {
    let mut record = Record::new();
    let mut sink = Sink { record: &mut record, filter: &TagFilter::all(), spans };
    let outcome = read_record(chunk.carrier, &mut Input::new(bytes, chunk.charset), 0, &mut sink)?;
    (outcome.result.is_ok() && outcome.range == (0..bytes.len())).then_some(record)
}

/// Changes a parsed record as its bytes are about to be changed, to compare the two afterwards.
fn set(record: &mut Record, field: usize, part: Part, value: &str) {
    match (part, &mut record.fields[field].indicators) {
        (Part::Indicator(index), Some(indicators)) => {
            indicators[index] = value.chars().next().unwrap_or(' ')
        }
        (Part::Indicator(_), None) => {}
        (Part::Subfield(index), _) => {
            let row = record.fields[field].content.range().start + index;
            record.subfields[row].value = record.store(value);
        }
    }
}

/// A new value, with the carrier's escapes for what the encoding lacks.
pub(super) fn spell(
    carrier: Carrier,
    page: Option<&CodePage>,
    part: Part,
    value: &str,
    record: &[u8],
) -> Result<String, Obstacle> {
    let is_lacking = |character: char| {
        page.is_some_and(|page| page.encode(character.encode_utf8(&mut [0; 4])).is_err())
    };
    let is_indicator = matches!(part, Part::Indicator(_));
    let mut spelled = String::new();
    match carrier {
        Carrier::Text if is_indicator => text::push_new_indicator(&mut spelled, value, record),
        Carrier::Text => text::push_value(&mut spelled, value, is_lacking),
        Carrier::Iso2709 => {
            iso2709::push_value(&mut spelled, value, is_indicator).map_err(Obstacle::Unwritable)?
        }
        Carrier::Xml => xml::push_value(&mut spelled, value, is_indicator, is_lacking)
            .map_err(Obstacle::Unwritable)?,
        Carrier::Json => json::push_string(&mut spelled, value, is_lacking),
        Carrier::Table => return Err(Obstacle::NoSuchPart),
    }
    Ok(spelled)
}

pub(super) fn encode(page: Option<&CodePage>, spelled: String) -> Result<Vec<u8>, Obstacle> {
    match page {
        Some(page) => page.encode(&spelled).map_err(Obstacle::Unwritable),
        None => Ok(spelled.into_bytes()),
    }
}

/// Finds the bytes behind offsets in decoded text, in one pass while the offsets ascend.
#[derive(Default)]
pub(super) struct OffsetCursor {
    origin: usize,
    bytes: usize,
    decoded: String,
}

impl OffsetCursor {
    /// The place in `record` of `offset` in the text that was decoded from `origin` on.
    pub(super) fn byte_offset(
        &mut self,
        page: Option<&CodePage>,
        record: &[u8],
        origin: usize,
        offset: usize,
    ) -> usize {
        let Some(page) = page else { return origin + offset };
        if origin != self.origin || offset < self.decoded.len() {
            *self = Self { origin, ..Self::default() };
        }
        while self.decoded.len() < offset
            && let Some(length) =
                page.decode_letter(&record[origin + self.bytes..], &mut self.decoded)
        {
            self.bytes += length;
        }
        origin + self.bytes
    }
}
