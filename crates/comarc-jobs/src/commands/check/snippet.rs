//! A field on one line, with the fault underlined.

use std::ops::Range;

use comarc::Finding;
use comarc::record::{Field, escape_value};
use unicode_width::UnicodeWidthStr;

use crate::printable::printable;

/// How many characters are shown on either side of a fault, and of the fault itself.
const CONTEXT: usize = 70;

#[derive(Debug)]
pub(super) struct Snippet {
    pub(super) line: String,
    /// The terminal columns to underline.
    pub(super) columns: Range<usize>,
}

impl Snippet {
    pub(super) fn new(field: Field<'_>, finding: &Finding) -> Self {
        let indicators = field.indicators().unwrap_or([' '; 2]);
        let indicators: String =
            indicators.map(|typed| if typed == ' ' { '#' } else { typed }).iter().collect();
        let head = format!("{} {}", field.tag(), printable(&indicators));

        let mut subfields = field.subfields();
        let mut before = String::new();
        let mut fault = String::new();
        let mut after = String::new();
        if let Some((index, span)) = finding.subfield_index().zip(finding.span()) {
            // Subfields far before the fault would be cut off anyway.
            for subfield in subfields.by_ref().take(index).skip(index.saturating_sub(CONTEXT)) {
                push_subfield(subfield.code, end_of(subfield.value), &mut before);
            }
            if let Some(subfield) = subfields.next() {
                let value = subfield.value;
                push_subfield(subfield.code, end_of(&value[..span.start]), &mut before);
                fault = cut_end(&escaped(start_of(&value[span.clone()])));
                after = escaped(start_of(&value[span.end..]));
            }
        }
        for subfield in subfields.take(CONTEXT) {
            push_subfield(subfield.code, start_of(subfield.value), &mut after);
        }

        let lead = head + &cut_start(&before);
        let first_indicator = field.tag().len() + 1;
        let columns = match finding.subfield() {
            Some(_) => lead.width()..lead.width() + fault.width().max(1),
            None => first_indicator..first_indicator + 1,
        };
        Self { line: lead + &fault + &cut_end(&after), columns }
    }
}

fn push_subfield(code: char, value: &str, line: &mut String) {
    line.extend([" $", &escaped(code.encode_utf8(&mut [0; 4])), " ", &escaped(value)]);
}

/// A piece of a value as the text form writes it. That form escapes spaces at a value's edges, so
/// the piece stands between two bars meanwhile.
fn escaped(piece: &str) -> String {
    let escaped = escape_value(&format!("|{piece}|")).into_owned();
    printable(&escaped[1..escaped.len() - 1]).into_owned()
}

/// The start of a text, with one character more than is shown, so that [`cut_end`] marks the cut.
fn start_of(text: &str) -> &str {
    text.char_indices().nth(CONTEXT + 1).map_or(text, |(at, _)| &text[..at])
}

/// The same of its end, for [`cut_start`].
fn end_of(text: &str) -> &str {
    text.char_indices().nth_back(CONTEXT).map_or(text, |(at, _)| &text[at..])
}

fn cut_end(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((at, _)) => format!("{}…", &text[..at]),
        None => text.to_owned(),
    }
}

fn cut_start(text: &str) -> String {
    match text.char_indices().nth_back(CONTEXT) {
        Some((at, dropped)) => format!(" …{}", &text[at + dropped.len_utf8()..]),
        None => text.to_owned(),
    }
}
