//! Makes the replacements in the bytes of one record.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Obstacle, Replacement};
use crate::encoding::CodePage;
use crate::read::{Input, Part, Sink, Span, read_record};
use crate::{Carrier, Chunk, Record, TagFilter, iso2709, json, text, xml};

/// New bytes for a range of a record's bytes.
pub(crate) struct Edit {
    pub(crate) range: Range<usize>,
    pub(crate) bytes: Vec<u8>,
}

/// The bytes of a record after it is given the fields of `new`.
pub(super) fn change(chunk: &Chunk, old: &[u8], new: &Record) -> Result<Vec<u8>, Obstacle> {
    let record = parse(chunk, old, None).ok_or(Obstacle::NoSuchPart)?;
    let mut replacements = Vec::new();
    for (was, is) in record.fields().zip(new.fields()) {
        let indicators =
            was.indicators().into_iter().flatten().zip(is.indicators().into_iter().flatten());
        for (index, (_, new)) in indicators.enumerate().filter(|(_, (old, new))| old != new) {
            replacements.push(Replacement::indicator(was.index(), index, new));
        }
        let subfields = was.subfields().zip(is.subfields()).enumerate();
        for (index, (_, new)) in subfields.filter(|(_, (old, new))| old.value != new.value) {
            replacements.push(Replacement::new(was.index(), index, new.value));
        }
    }
    let bytes = apply(chunk, old, &replacements)?;
    match parse(chunk, &bytes, None) {
        Some(record) if record.fields().eq(new.fields()) => Ok(bytes),
        _ => Err(Obstacle::NoSuchPart),
    }
}

/// The bytes of a record after the replacements.
pub(super) fn apply(
    chunk: &Chunk,
    old: &[u8],
    replacements: &[Replacement],
) -> Result<Vec<u8>, Obstacle> {
    let page = chunk.charset.code_page(old);
    let mut spans = Vec::new();
    let mut expected = parse(chunk, old, Some(&mut spans)).ok_or(Obstacle::NoSuchPart)?;
    let fields = (chunk.carrier == Carrier::Iso2709).then(|| iso2709::field_ranges(old));

    // Of two replacements for one part, the later holds.
    let mut values: BTreeMap<_, _> =
        replacements.iter().map(|new| ((new.field, new.part), new.value.as_str())).collect();
    let (mut edits, mut walk) = (Vec::new(), Walk::default());
    for Span { field, part, range } in spans {
        let Some(value) = values.remove(&(field, part)) else { continue };
        set(&mut expected, field, part, value);
        let origin = fields.as_ref().map_or(0, |fields| fields[field].start);
        let [start, end] =
            [range.start, range.end].map(|at| walk.byte_offset(page, old, origin, at));
        edits
            .push(Edit { range: start..end, bytes: spell(chunk.carrier, page, part, value, old)? });
    }
    if !values.is_empty() {
        return Err(Obstacle::NoSuchPart);
    }

    edits.sort_by_key(|edit| edit.range.start);
    let (mut new, mut copied) = (Vec::with_capacity(old.len()), 0);
    for edit in &edits {
        new.extend_from_slice(old.get(copied..edit.range.start).ok_or(Obstacle::Ambiguous)?);
        new.extend_from_slice(&edit.bytes);
        copied = edit.range.end;
    }
    new.extend_from_slice(&old[copied..]);

    if let Some(fields) = &fields {
        iso2709::mend_lengths(&mut new, fields, &edits).ok_or(Obstacle::TooLong)?;
    }
    match parse(chunk, &new, None) {
        Some(record) if record.fields().eq(expected.fields()) => Ok(new),
        _ => Err(Obstacle::Ambiguous),
    }
}

/// The record, if `bytes` are exactly one.
fn parse(chunk: &Chunk, bytes: &[u8], spans: Option<&mut Vec<Span>>) -> Option<Record> {
    let mut record = Record::new();
    let mut sink = Sink { record: &mut record, filter: &TagFilter::all(), spans };
    let outcome = read_record(chunk.carrier, &mut Input::new(bytes, chunk.charset), 0, &mut sink)?;
    (outcome.result.is_ok() && outcome.range == (0..bytes.len())).then_some(record)
}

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

/// The bytes for a new value, with the carrier's escapes for what the encoding lacks.
fn spell(
    carrier: Carrier,
    page: Option<&CodePage>,
    part: Part,
    value: &str,
    record: &[u8],
) -> Result<Vec<u8>, Obstacle> {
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
    match page {
        Some(page) => page.encode(&spelled).map_err(Obstacle::Unwritable),
        None => Ok(spelled.into_bytes()),
    }
}

/// Finds the bytes behind offsets in decoded text, in one pass while the offsets ascend.
#[derive(Default)]
struct Walk {
    origin: usize,
    bytes: usize,
    decoded: String,
}

impl Walk {
    /// The place in `record` of `offset` in the text that was decoded from `origin` on.
    fn byte_offset(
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
