//! Makes a record of its rows.

use std::borrow::Cow;

use comarc_codes::{Binding, FieldKind, List};

use super::heading::{Columns, Content, DELIMITERS, Heading};
use super::rows::{self, Row};
use crate::damage::excerpt;
use crate::read::{Input, Outcome, Part, Sink};
use crate::record::{ID_CODE, ID_TAG, only_char};
use crate::{Cause, Record, text};

/// A field that is being put together. Each part has the index of its column.
#[derive(Default)]
struct Draft<'a> {
    tag: &'a str,
    /// Counted from the record's first.
    row: usize,
    indicators: [Option<(char, usize)>; 2],
    subfields: Vec<(char, Cow<'a, str>, usize)>,
    control_value: Option<String>,
}

/// A cause, with the column at fault.
type Fault = (Cause, usize);

pub(crate) fn parse_frame(
    input: &mut Input<'_>,
    range: std::ops::Range<usize>,
    columns: &Columns,
    sink: &mut Sink<'_>,
) -> Outcome {
    let text = match input.decode(range.clone()) {
        Ok(text) => text,
        Err(undecodable) => return Outcome::new(range, Err(undecodable.into())),
    };
    let (mut row, mut drafts) = (Row::default(), Vec::new());
    for number in 0.. {
        if row.read(text.as_bytes(), row.next, columns.separator, true).is_none() {
            break;
        }
        let cells = row.cells.iter().map(|cell| rows::text(&text[cell.clone()]));
        match read_row(cells.collect(), columns) {
            Ok(fields) => {
                drafts.extend(fields.into_iter().map(|field| Draft { row: number, ..field }))
            }
            Err((cause, column)) => {
                let column = Some(excerpt(&columns.headings[column].0).into());
                return Outcome { fault_line: number, column, ..Outcome::new(range, Err(cause)) };
            }
        }
    }
    drafts.sort_by_key(|draft| draft.tag);
    // Each row repeats the ID, the title and the summary. Only a row for a copy is one more.
    let is_copy = |tag| FieldKind::from_tag(tag).is_some_and(|kind| kind != FieldKind::Summary);
    drafts.dedup_by(|next, last| {
        next.row > last.row && !is_copy(next.tag) && next.says_the_same_as(last)
    });
    for (index, draft) in drafts.iter().enumerate().filter(|(_, it)| sink.filter.keeps(it.tag)) {
        draft.add_to(sink.record, index, columns);
    }
    sink.record.sheet = sink.record.store(columns.sheet.as_deref().unwrap_or_default());
    Outcome::new(range, Ok(()))
}

fn read_row<'a>(cells: Vec<Cow<'a, str>>, columns: &'a Columns) -> Result<Vec<Draft<'a>>, Fault> {
    let (mut drafts, mut parts) = (Vec::<Draft<'a>>::new(), Vec::new());
    let cells = cells.into_iter().chain(std::iter::repeat(Cow::default()));
    for (column, (cell, (_, heading))) in cells.zip(&columns.headings).enumerate() {
        let (tag, content) = match heading {
            None => continue,
            Some(Heading::Id) => (ID_TAG, Content::Subfield(ID_CODE)),
            Some(Heading::Part(tag, content)) => (tag.as_str(), *content),
        };
        let whole = match content {
            Content::Indicator(_) => None,
            _ if cell.is_empty() => continue,
            Content::Subfield(code) => delimited_fields(tag, &cell, column).filter(|fields| {
                fields.iter().flat_map(|field| &field.subfields).any(|&(known, ..)| known == code)
            }),
            Content::Field => {
                Some(whole_fields(tag, &cell, column).map_err(|cause| (cause, column))?)
            }
        };
        match whole {
            // An export has the same whole field under the heading of each of its subfields.
            Some(mut fields) => {
                fields.retain(|field| {
                    content == Content::Field || !drafts.iter().any(|it| it.says_the_same_as(field))
                });
                drafts.extend(fields);
            }
            None => parts.push((tag, content, cell, column)),
        }
    }

    let whole_count = drafts.len();
    parts.sort_by_key(|(_, content, ..)| matches!(content, Content::Indicator(_)));
    for (tag, content, cell, column) in parts {
        let found =
            drafts.iter().position(|draft| draft.tag == tag && draft.control_value.is_none());
        match (content, found) {
            (Content::Subfield(code), Some(found)) => {
                let subfields = &mut drafts[found].subfields;
                if found >= whole_count
                    || !subfields.iter().any(|it| (it.0, &it.1) == (code, &cell))
                {
                    subfields.push((code, cell, column));
                }
            }
            (Content::Subfield(code), None) => drafts.push(Draft {
                tag,
                subfields: vec![(code, cell, column)],
                ..Draft::default()
            }),
            (Content::Indicator(which), Some(_)) => {
                let sign = if cell.is_empty() { Some(' ') } else { only_char(&cell) };
                let sign =
                    sign.ok_or_else(|| (Cause::BadIndicators { tag: tag.into() }, column))?;
                for draft in drafts.iter_mut().filter(|draft| draft.tag == tag) {
                    draft.indicators[which].get_or_insert((text::indicator(sign), column));
                }
            }
            _ => {}
        }
    }
    Ok(drafts)
}

/// The fields of a cell such as `?b70826?c2/0,0`. A line that starts as the first does is another.
fn delimited_fields<'a>(tag: &'a str, cell: &str, column: usize) -> Option<Vec<Draft<'a>>> {
    let delimiter = cell.chars().next().filter(|first| DELIMITERS.contains(first))?;
    let code_at = |at: usize| {
        cell[at + delimiter.len_utf8()..].chars().next().filter(|it| it.is_alphanumeric())
    };
    let first_code = code_at(0)?;
    let starts = cell.match_indices(delimiter).filter_map(|(at, _)| Some((at, code_at(at)?)));
    let (mut starts, mut fields) = (starts.peekable(), Vec::new());
    while let Some((at, code)) = starts.next() {
        if at == 0 || code == first_code && cell[..at].ends_with('\n') {
            fields.push(Draft { tag, ..Draft::default() });
        }
        let end = starts.peek().map_or(cell.len(), |&(next, _)| next);
        let value = cell[at + delimiter.len_utf8() + code.len_utf8()..end].trim();
        fields.last_mut()?.subfields.push((code, value.to_owned().into(), column));
    }
    Some(fields)
}

/// A cell in a whole field's column: subfields alone, or any text form, with or without the tag.
fn whole_fields<'a>(tag: &'a str, cell: &str, column: usize) -> Result<Vec<Draft<'a>>, Cause> {
    if let Some(fields) = delimited_fields(tag, cell, column) {
        return Ok(fields);
    }
    let no_field = || Cause::CellIsNoField { tag: tag.into(), cell: excerpt(cell) };
    let delimiter = cell.chars().take("997 01 $".len()).find(|it| DELIMITERS.contains(it));
    let read = |line: &str| {
        let has_tag = line
            .trim_start_matches('=')
            .strip_prefix(tag)
            .is_some_and(|rest| rest.starts_with(' '));
        let line = if has_tag { line.into() } else { format!("{tag} {line}") };
        let record: Record = line.replace(delimiter.unwrap_or('$'), "$").parse().ok()?;
        let field = record.fields().next_back().filter(|field| field.tag() == tag)?;
        let subfields = field.subfields().map(|it| (it.code, it.value.to_owned().into(), column));
        (field.value().is_some() || field.subfields().len() > 0).then(|| Draft {
            tag,
            indicators: field
                .indicators()
                .map_or([None; 2], |signs| signs.map(|sign| Some((sign, column)))),
            subfields: subfields.collect(),
            control_value: field.value().map(str::to_owned),
            row: 0,
        })
    };
    cell.lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| read(line.trim()).ok_or_else(no_field))
        .collect()
}

impl Draft<'_> {
    fn says_the_same_as(&self, other: &Self) -> bool {
        let signs = |draft: &Self| draft.indicators.map(|given| given.map(|(sign, _)| sign));
        (self.tag, signs(self), &self.control_value)
            == (other.tag, signs(other), &other.control_value)
            && self
                .subfields
                .iter()
                .map(|it| (it.0, &it.1))
                .eq(other.subfields.iter().map(|it| (it.0, &it.1)))
    }

    fn add_to(&self, record: &mut Record, index: usize, columns: &Columns) {
        let has_binding = FieldKind::from_tag(self.tag).and_then(|field| field.indicator(0))
            == Some(List::Binding);
        #[allow(
            deprecated,
            reason = "the spec may rename the code, which must not break the build"
        )]
        let unbound = if has_binding { only_char(Binding::Unbound.code()) } else { None };
        let [first, second] = self.indicators.map(|given| given.map(|(sign, _)| sign));
        let indicators = [first.or(unbound), second].map(|sign| sign.unwrap_or(' '));
        match &self.control_value {
            Some(value) => record.push_control_field(self.tag, value),
            None => record.push_data_field(
                self.tag,
                indicators,
                self.subfields.iter().map(|it| (it.0, &it.1)),
            ),
        }
        if let Some(entry) = record.fields.last_mut() {
            (entry.index, entry.line) = (index as u32, Some(self.row as u32));
        }
        let signs = self
            .indicators
            .iter()
            .enumerate()
            .filter_map(|(which, given)| Some((Part::Indicator(which), given.as_ref()?.1)));
        let values =
            self.subfields.iter().enumerate().map(|(which, it)| (Part::Subfield(which), it.2));
        for (part, column) in signs.chain(values) {
            let heading = &columns.headings[column].0;
            let heading = record.store(&heading[..heading.floor_char_boundary(LONGEST_HEADING)]);
            record.columns.push((index as u32, part, heading));
        }
    }
}

/// Each subfield keeps a copy of its heading, so a long one is cut.
const LONGEST_HEADING: usize = 200;
