//! Adds subfields and fields to the bytes of one record.

use std::collections::HashMap;
use std::ops::Range;

use super::Obstacle;
use super::difference::{AddedField, AddedSubfield, Difference};
use super::splice::{Edit, OffsetCursor, encode, parse, spell, spliced};
use super::style::{FieldTemplate, NewField, SubfieldTemplate};
use crate::encoding::CodePage;
use crate::read::Part;
use crate::{Carrier, Chunk, Field, Record, iso2709};

/// The bytes of a record after the additions.
pub(super) fn apply(
    chunk: &Chunk,
    old: &[u8],
    added: &Difference<'_>,
) -> Result<Vec<u8>, Obstacle> {
    let page = chunk.charset.code_page(old);
    if chunk.carrier == Carrier::Iso2709 && added.subfields.is_empty() {
        // Nothing is guessed here, so nothing has to be read back.
        return add_iso2709_fields(old, added, page);
    }
    let mut spans = Vec::new();
    let record = parse(chunk, old, Some(&mut spans)).ok_or(Obstacle::NoSuchPart)?;
    let spans = spans.into_iter().map(|span| ((span.field, span.part), span.range)).collect();
    let located = LocatedRecord { chunk, bytes: old, page, record: &record, spans };
    let new = match chunk.carrier {
        Carrier::Iso2709 => {
            add_iso2709_fields(&located.with_iso2709_subfields(added)?, added, page)?
        }
        _ => located.with_additions(added)?,
    };
    match parse(chunk, &new, None) {
        Some(read) if read.fields().eq(added.added_to(&record).fields()) => Ok(new),
        _ => Err(Obstacle::Ambiguous),
    }
}

fn add_iso2709_fields(
    old: &[u8],
    added: &Difference<'_>,
    page: Option<&CodePage>,
) -> Result<Vec<u8>, Obstacle> {
    let mut fields = Vec::new();
    for &AddedField { after, field } in &added.fields {
        let mut content = String::new();
        iso2709::push_field(&mut content, field).map_err(|_| Obstacle::Ambiguous)?;
        fields.push((after, field.tag(), encode(page, content)?));
    }
    iso2709::with_fields(old, &fields).ok_or(Obstacle::TooLong)
}

/// A record, and where its bytes spell each part.
struct LocatedRecord<'a> {
    chunk: &'a Chunk,
    bytes: &'a [u8],
    page: Option<&'a CodePage>,
    record: &'a Record,
    spans: HashMap<(usize, Part), Range<usize>>,
}

impl LocatedRecord<'_> {
    fn span(&self, field: usize, part: Part) -> Option<Range<usize>> {
        self.spans.get(&(field, part)).cloned()
    }

    fn escaped(&self, part: Part, value: &str) -> Result<String, Obstacle> {
        spell(self.chunk.carrier, self.page, part, value, self.bytes)
    }

    fn with_iso2709_subfields(&self, added: &Difference<'_>) -> Result<Vec<u8>, Obstacle> {
        let fields = iso2709::field_ranges(self.bytes);
        let mut offsets = OffsetCursor::default();
        let mut edits = Vec::new();
        for &AddedSubfield { field, position, subfield: new } in &added.subfields {
            let previous = position.checked_sub(1).map_or(Part::Indicator(1), Part::Subfield);
            let end = self.span(field, previous).ok_or(Obstacle::NoSuchPart)?.end;
            let at = offsets.byte_offset(self.page, self.bytes, fields[field].start, end);
            let value = self.escaped(Part::Subfield(position), new.value)?;
            edits.push(Edit {
                range: at..at,
                bytes: encode(self.page, format!("\x1F{}{value}", new.code))?,
            });
        }
        let mut new = spliced(self.bytes, &mut edits)?;
        iso2709::update_lengths(&mut new, &fields, &edits).ok_or(Obstacle::TooLong)?;
        Ok(new)
    }

    /// The bytes of a record in text, XML or JSON after the additions.
    fn with_additions(&self, added: &Difference<'_>) -> Result<Vec<u8>, Obstacle> {
        let mut text = String::new();
        match self.page {
            Some(page) => page.decode(self.bytes, &mut text).map_err(|_| Obstacle::NoSuchPart)?,
            None => text = String::from_utf8_lossy(self.bytes).into_owned(),
        }
        let mut insertions = Vec::new();
        for &AddedSubfield { field, position, subfield: new } in &added.subfields {
            let template = self
                .template(&text, field, position.saturating_sub(1))
                .ok_or(Obstacle::NoSuchPart)?;
            let value = self.escaped(Part::Subfield(position), new.value)?;
            insertions.push(if position == 0 {
                template.before(new.code, &value)
            } else {
                template.after(new.code, &value)
            });
        }
        for &AddedField { after, field } in &added.fields {
            let new = self.new_field(field)?;
            let neighbour = self.neighbour(&text, after).ok_or(Obstacle::NoSuchPart)?;
            let insertion = neighbour.after(&new, self.line_end());
            insertions.push(insertion.ok_or(Obstacle::NoSuchPart)?);
        }
        let mut offsets = OffsetCursor::default();
        let mut edits = Vec::new();
        for (at, spelled) in insertions {
            let at = offsets.byte_offset(self.page, self.bytes, 0, at);
            edits.push(Edit { range: at..at, bytes: encode(self.page, spelled)? });
        }
        spliced(self.bytes, &mut edits)
    }

    fn template<'t>(
        &self,
        text: &'t str,
        field: usize,
        subfield: usize,
    ) -> Option<SubfieldTemplate<'t>> {
        let code = self.record.fields().nth(field)?.subfields().nth(subfield)?.code;
        SubfieldTemplate::find(
            self.chunk.carrier,
            text,
            code,
            self.span(field, Part::Subfield(subfield))?,
        )
    }

    fn neighbour<'t>(&'t self, text: &'t str, index: usize) -> Option<FieldTemplate<'t>> {
        let field = self.record.fields().nth(index)?;
        let [one, other] = [0, 1].map(|which| self.span(index, Part::Indicator(which)));
        Some(FieldTemplate {
            first: self.template(text, index, 0)?,
            last: self.template(text, index, field.subfields().len() - 1)?,
            tag: field.tag(),
            indicators: one.zip(other).map(Into::into),
        })
    }

    fn new_field<'f>(&self, field: Field<'f>) -> Result<NewField<'f>, Obstacle> {
        let indicators = field.indicators().ok_or(Obstacle::NoSuchPart)?;
        let [first, second] =
            indicators.map(|it| self.escaped(Part::Indicator(0), &it.to_string()));
        let subfields =
            field.subfields().map(|it| Ok((it.code, self.escaped(Part::Subfield(0), it.value)?)));
        Ok(NewField {
            tag: field.tag(),
            indicators: [first?, second?],
            subfields: subfields.collect::<Result<_, _>>()?,
        })
    }

    /// The line end that the input uses.
    fn line_end(&self) -> &'static str {
        let bytes = self.chunk.bytes();
        match memchr::memchr2(b'\r', b'\n', bytes).map(|at| &bytes[at..]) {
            Some([b'\r', b'\r', b'\n', ..]) => "\r\r\n",
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }
}
