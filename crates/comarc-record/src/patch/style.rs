//! Spells a new subfield or field as the record spells its neighbour.
//!
//! The neighbour is found from where its value stands. That may go wrong in an odd record, which
//! is why every result is read back.

use std::ops::Range;

use crate::Carrier;

/// A subfield as a record spells it.
pub(super) struct Model<'t> {
    carrier: Carrier,
    text: &'t str,
    /// Where the white space before it starts, and where it starts itself.
    starts: [usize; 2],
    code: Range<usize>,
    value: Range<usize>,
    end: usize,
}

impl<'t> Model<'t> {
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
        let (start, at, end) = match carrier {
            Carrier::Xml => (before.rfind('<')?, quoted(before)? + 1, after.find('>')? + 1),
            Carrier::Json => (before.rfind('{')?, quoted(before)? + 1, after.find('}')? + 1),
            _ => {
                let marker = before.trim_end();
                let lead = marker.strip_suffix(']').unwrap_or(marker).strip_suffix(code)?;
                (lead.strip_suffix(['$', '[']).unwrap_or(lead).len(), lead.len(), 0)
            }
        };
        let (starts, code) = ([text[..start].trim_end().len(), start], at..at + code.len_utf8());
        (start <= at).then_some(Self { carrier, text, starts, code, end: value.end + end, value })
    }

    fn gap(&self) -> &'t str {
        &self.text[self.starts[0]..self.starts[1]]
    }

    fn comma(&self) -> &'static str {
        if self.carrier == Carrier::Json { "," } else { "" }
    }

    /// A subfield whose value is escaped already.
    fn spell(&self, code: char, value: &str) -> String {
        let (text, code) = (self.text, code.to_string());
        let opening =
            [&text[self.starts[1]..self.code.start], &code, &text[self.code.end..self.value.start]];
        [&opening.concat(), value, &text[self.value.end..self.end]].concat()
    }

    /// Where to insert what, for a subfield before this one.
    pub(super) fn before(&self, code: char, value: &str) -> (usize, String) {
        (self.starts[1], [&self.spell(code, value), self.comma(), self.gap()].concat())
    }

    pub(super) fn after(&self, code: char, value: &str) -> (usize, String) {
        (self.end, [self.comma(), self.gap(), &self.spell(code, value)].concat())
    }
}

/// A field to add, with its indicators and values escaped already.
pub(super) struct NewField<'a> {
    pub(super) tag: &'a str,
    pub(super) indicators: [String; 2],
    pub(super) subfields: Vec<(char, String)>,
}

/// The field that a new one follows.
pub(super) struct Neighbour<'t> {
    pub(super) first: Model<'t>,
    pub(super) last: Model<'t>,
    pub(super) tag: &'t str,
    pub(super) indicators: Option<[Range<usize>; 2]>,
}

impl Neighbour<'_> {
    /// Where to insert what, for a field after this one.
    pub(super) fn after(&self, field: &NewField<'_>, line_end: &str) -> Option<(usize, String)> {
        let model = &self.first;
        let subfields = field
            .subfields
            .iter()
            .map(|(code, value)| [model.gap(), &model.spell(*code, value)].concat());
        let subfields = subfields.collect::<Vec<_>>().join(model.comma());
        let (at, spelled) = match model.carrier {
            Carrier::Xml => self.xml(field, &subfields)?,
            Carrier::Json => self.json(field, &subfields)?,
            _ => self.text(field, &subfields, line_end),
        };
        Some((self.last.end + at, spelled))
    }

    fn sides(&self) -> (&str, &str) {
        (&self.first.text[..self.first.starts[0]], &self.last.text[self.last.end..])
    }

    fn xml(&self, field: &NewField<'_>, subfields: &str) -> Option<(usize, String)> {
        const NAME: &str = "datafield";
        let ((before, after), NewField { tag, indicators: [first, second], .. }) =
            (self.sides(), field);
        let name_end = after.find(NAME)? + NAME.len();
        let (closing, end) =
            (after[..name_end].rfind("</")?, name_end + after[name_end..].find('>')? + 1);
        let name = &after[closing + 2..name_end];
        let indent = trailing_space(&before[..before.rfind(&format!("<{name}"))?]);
        let inner = trailing_space(&after[..closing]);
        let attributes = format!(r#"tag="{tag}" ind1="{first}" ind2="{second}""#);
        Some((end, format!("{indent}<{name} {attributes}>{subfields}{inner}</{name}>")))
    }

    fn json(&self, field: &NewField<'_>, subfields: &str) -> Option<(usize, String)> {
        let ((before, after), NewField { tag, indicators: [first, second], .. }) =
            (self.sides(), field);
        let key = before.rfind(&format!("\"{}\"", self.tag))?;
        let indent = trailing_space(before[..key].trim_end().strip_suffix('{')?);
        // Out of the list of subfields, the field's content and the field.
        let (mut depth, mut is_in_string, mut is_escaped) = (3, false, false);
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
        let ((before, after), NewField { tag, indicators: [first, second], .. }) =
            (self.sides(), field);
        // Glued codes cannot hold every value.
        let is_marked = self.first.starts[1] < self.first.code.start;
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
