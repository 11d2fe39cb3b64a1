//! Spells a new subfield or field as the record spells its neighbour.
//!
//! The neighbour is found from where its value stands. That may go wrong in an odd record, which
//! is why every result is read back.

use std::ops::Range;

use crate::Carrier;

/// A subfield as a record spells it, whose spelling a new subfield copies.
pub(super) struct SubfieldTemplate<'t> {
    carrier: Carrier,
    text: &'t str,
    /// Where the white space before it starts.
    space_start: usize,
    start: usize,
    code: Range<usize>,
    value: Range<usize>,
    end: usize,
}

impl<'t> SubfieldTemplate<'t> {
    /// The subfield whose value stands at `value`, in text, XML or JSON.
    pub(super) fn find(
        carrier: Carrier,
        text: &'t str,
        code: char,
        value: Range<usize>,
    ) -> Option<Self> {
        let (before, after) = (text.get(..value.start)?, text.get(value.end..)?);
        let quoted = |before: &str| {
            before.rfind(&format!("\"{code}\"")).max(before.rfind(&format!("'{code}'")))
        };
        // Where the subfield and its code start, and how much of it follows the value.
        let (start, code_start, closing_length) = match carrier {
            Carrier::Xml => (before.rfind('<')?, quoted(before)? + 1, after.find('>')? + 1),
            Carrier::Json => (before.rfind('{')?, quoted(before)? + 1, after.find('}')? + 1),
            _ => {
                let marker = before.trim_end();
                let before_code = marker.strip_suffix(']').unwrap_or(marker).strip_suffix(code)?;
                let before_marker = before_code.strip_suffix(['$', '[']).unwrap_or(before_code);
                (before_marker.len(), before_code.len(), 0)
            }
        };
        (start <= code_start).then(|| Self {
            carrier,
            text,
            space_start: text[..start].trim_end().len(),
            start,
            code: code_start..code_start + code.len_utf8(),
            end: value.end + closing_length,
            value,
        })
    }

    fn space_before(&self) -> &'t str {
        &self.text[self.space_start..self.start]
    }

    fn comma(&self) -> &'static str {
        if self.carrier == Carrier::Json { "," } else { "" }
    }

    /// Spells another subfield as this one is spelled. Its value is escaped already.
    fn spell(&self, code: char, value: &str) -> String {
        let before_code = &self.text[self.start..self.code.start];
        let before_value = &self.text[self.code.end..self.value.start];
        let after_value = &self.text[self.value.end..self.end];
        format!("{before_code}{code}{before_value}{value}{after_value}")
    }

    /// Where to insert what, for a subfield before this one.
    pub(super) fn before(&self, code: char, value: &str) -> (usize, String) {
        (self.start, [&self.spell(code, value), self.comma(), self.space_before()].concat())
    }

    pub(super) fn after(&self, code: char, value: &str) -> (usize, String) {
        (self.end, [self.comma(), self.space_before(), &self.spell(code, value)].concat())
    }
}

/// A field to add, with its indicators and values escaped already.
pub(super) struct NewField<'a> {
    pub(super) tag: &'a str,
    pub(super) indicators: [String; 2],
    pub(super) subfields: Vec<(char, String)>,
}

/// The field that a new one follows, and whose spelling it copies.
pub(super) struct FieldTemplate<'t> {
    pub(super) first: SubfieldTemplate<'t>,
    pub(super) last: SubfieldTemplate<'t>,
    pub(super) tag: &'t str,
    pub(super) indicators: Option<[Range<usize>; 2]>,
}

impl FieldTemplate<'_> {
    /// Where to insert what, for a field after this one.
    pub(super) fn after(&self, field: &NewField<'_>, line_end: &str) -> Option<(usize, String)> {
        let template = &self.first;
        let subfields = field
            .subfields
            .iter()
            .map(|(code, value)| [template.space_before(), &template.spell(*code, value)].concat());
        let subfields = subfields.collect::<Vec<_>>().join(template.comma());
        let (at, spelled) = match template.carrier {
            Carrier::Xml => self.xml(field, &subfields)?,
            Carrier::Json => self.json(field, &subfields)?,
            _ => self.text(field, &subfields, line_end),
        };
        Some((self.last.end + at, spelled))
    }

    /// The record's text before the field's first subfield, and after its last.
    fn text_around(&self) -> (&str, &str) {
        (&self.first.text[..self.first.space_start], &self.last.text[self.last.end..])
    }

    fn xml(&self, field: &NewField<'_>, subfields: &str) -> Option<(usize, String)> {
        const NAME: &str = "datafield";
        let (before, after) = self.text_around();
        let NewField { tag, indicators: [first, second], .. } = field;
        let name_end = after.find(NAME)? + NAME.len();
        let closing = after[..name_end].rfind("</")?;
        let end = name_end + after[name_end..].find('>')? + 1;
        let name = &after[closing + 2..name_end];
        let indent = trailing_space(&before[..before.rfind(&format!("<{name}"))?]);
        let inner = trailing_space(&after[..closing]);
        let attributes = format!(r#"tag="{tag}" ind1="{first}" ind2="{second}""#);
        Some((end, format!("{indent}<{name} {attributes}>{subfields}{inner}</{name}>")))
    }

    fn json(&self, field: &NewField<'_>, subfields: &str) -> Option<(usize, String)> {
        let (before, after) = self.text_around();
        let NewField { tag, indicators: [first, second], .. } = field;
        let key = before.rfind(&format!("\"{}\"", self.tag))?;
        let indent = trailing_space(before[..key].trim_end().strip_suffix('{')?);
        // The field ends where three brackets are closed: its subfields', its content's and its own.
        let mut depth = 3;
        let mut is_in_string = false;
        let mut is_escaped = false;
        let end = after.bytes().position(|byte| {
            match byte {
                _ if std::mem::take(&mut is_escaped) => {}
                b'\\' => is_escaped = true,
                b'"' => is_in_string = !is_in_string,
                b'{' | b'[' if !is_in_string => depth += 1,
                b'}' | b']' if !is_in_string => depth -= 1,
                _ => {}
            }
            depth == 0
        })?;
        let content = format!(r#"{{"ind1":{first},"ind2":{second},"subfields":[{subfields}]}}"#);
        Some((end + 1, format!(r#",{indent}{{"{tag}":{content}}}"#)))
    }

    fn text(&self, field: &NewField<'_>, subfields: &str, line_end: &str) -> (usize, String) {
        let (before, after) = self.text_around();
        let NewField { tag, indicators: [first, second], .. } = field;
        // Glued codes cannot hold every value, so their form is not copied.
        let is_marked = self.first.start < self.first.code.start;
        let copied = self.indicators.as_ref().and_then(|[one, other]| {
            if !is_marked {
                return None;
            }
            let line = before.get(..one.start)?.rsplit(['\r', '\n', '\u{FEFF}']).next()?;
            let head = line.contains(self.tag).then(|| line.replacen(self.tag, tag, 1))?;
            let (between, rest) = (before.get(one.end..other.start)?, before.get(other.end..)?);
            Some([&head, first, between, second, rest, subfields].concat())
        });
        let line = copied.unwrap_or_else(|| {
            let subfields = field.subfields.iter().map(|(code, value)| format!(" ${code} {value}"));
            format!("{tag} {first}{second}{}", subfields.collect::<String>())
        });
        (after.find(['\r', '\n', '\u{1A}']).unwrap_or(after.len()), [line_end, &line].concat())
    }
}

fn trailing_space(text: &str) -> &str {
    &text[text.trim_end().len()..]
}
