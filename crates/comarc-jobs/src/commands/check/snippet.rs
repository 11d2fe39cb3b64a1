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
        let (mut before, mut fault, mut after) = (String::new(), String::new(), String::new());
        if let Some((index, span)) = finding.subfield_index().zip(finding.span()) {
            // Subfields far before the fault would be cut off anyway.
            for subfield in subfields.by_ref().take(index).skip(index.saturating_sub(CONTEXT)) {
                before.extend([
                    " $",
                    &shown_code(subfield.code),
                    " ",
                    &shown(last(subfield.value)),
                ]);
            }
            if let Some(subfield) = subfields.next() {
                let value = subfield.value;
                before.extend([
                    " $",
                    &shown_code(subfield.code),
                    " ",
                    &shown(last(&value[..span.start])),
                ]);
                fault = cut_end(&shown(first(&value[span.clone()])));
                after = shown(first(&value[span.end..]));
            }
        }
        for subfield in subfields.take(CONTEXT) {
            after.extend([" $", &shown_code(subfield.code), " ", &shown(first(subfield.value))]);
        }

        let lead = head + &cut_start(&before);
        let columns = match finding.subfield() {
            Some(_) => lead.width()..lead.width() + fault.width().max(1),
            None => field.tag().len() + 1..field.tag().len() + 2,
        };
        Self { line: lead + &fault + &cut_end(&after), columns }
    }
}

/// A piece of a value as the text form writes it, except that its edges are not a value's edges.
fn shown(piece: &str) -> String {
    let escaped = escape_value(&format!("|{piece}|")).into_owned();
    printable(&escaped[1..escaped.len() - 1]).into_owned()
}

fn shown_code(code: char) -> String {
    shown(code.encode_utf8(&mut [0; 4]))
}

/// One character more than can be shown, so that cutting it leaves a mark.
fn first(text: &str) -> &str {
    text.char_indices().nth(CONTEXT + 1).map_or(text, |(at, _)| &text[..at])
}

fn last(text: &str) -> &str {
    text.char_indices().nth_back(CONTEXT).map_or(text, |(at, _)| &text[at..])
}

fn cut_end(text: &str) -> String {
    text.char_indices()
        .nth(CONTEXT)
        .map_or_else(|| text.to_owned(), |(at, _)| format!("{}…", &text[..at]))
}

fn cut_start(text: &str) -> String {
    let cut = text.char_indices().nth_back(CONTEXT);
    cut.map_or_else(
        || text.to_owned(),
        |(at, first)| format!(" …{}", &text[at + first.len_utf8()..]),
    )
}
