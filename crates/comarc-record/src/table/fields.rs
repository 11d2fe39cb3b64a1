//! Makes fields of the cells of one row.

use std::borrow::Cow;

use super::heading::{Columns, Content, DELIMITERS, Heading};
use crate::damage::excerpt;
use crate::record::{ID_CODE, ID_TAG, only_char};
use crate::{Cause, Record, text};

/// A field as a row gives it. Each of its parts knows the column that it comes from.
#[derive(Default)]
pub(super) struct RowField<'a> {
    pub(super) tag: &'a str,
    pub(super) indicators: [Option<IndicatorCell>; 2],
    pub(super) subfields: Vec<SubfieldCell<'a>>,
    pub(super) control_value: Option<String>,
}

#[derive(Clone, Copy)]
pub(super) struct IndicatorCell {
    pub(super) sign: char,
    pub(super) column: usize,
}

pub(super) struct SubfieldCell<'a> {
    pub(super) code: char,
    pub(super) value: Cow<'a, str>,
    pub(super) column: usize,
}

/// What makes a row unreadable, and in which column.
pub(super) struct CellFault {
    pub(super) cause: Cause,
    pub(super) column: usize,
}

/// What a field says, whatever its columns.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct FieldContent<'a> {
    tag: &'a str,
    indicators: [Option<char>; 2],
    subfields: Vec<(char, &'a str)>,
    control_value: Option<&'a str>,
}

impl RowField<'_> {
    pub(super) fn signs(&self) -> [Option<char>; 2] {
        self.indicators.map(|cell| Some(cell?.sign))
    }

    pub(super) fn content(&self) -> FieldContent<'_> {
        FieldContent {
            tag: self.tag,
            indicators: self.signs(),
            subfields: self.subfields.iter().map(|cell| (cell.code, &*cell.value)).collect(),
            control_value: self.control_value.as_deref(),
        }
    }

    fn has_code(&self, code: char) -> bool {
        self.subfields.iter().any(|cell| cell.code == code)
    }
}

/// The fields of a row: first those that cells hold whole, then one for each other tag.
pub(super) fn of_row<'a>(
    cells: Vec<Cow<'a, str>>,
    columns: &'a Columns,
) -> Result<Vec<RowField<'a>>, CellFault> {
    let mut fields = Vec::<RowField<'a>>::new();
    let mut subfields = Vec::new();
    let mut indicators = Vec::new();
    let mut cells = cells.into_iter();
    for column in 0..columns.all.len() {
        let value = cells.next().unwrap_or_default();
        let (tag, content) = match columns.heading(column) {
            None => continue,
            Some(Heading::Id) => (ID_TAG, Content::Subfield(ID_CODE)),
            Some(Heading::Part(tag, content)) => (tag.as_str(), *content),
        };
        match content {
            Content::Indicator(which) => indicators.push((tag, which, value, column)),
            _ if value.is_empty() => {}
            Content::Field => {
                let whole = whole_fields(tag, &value, column);
                fields.extend(whole.map_err(|cause| CellFault { cause, column })?);
            }
            Content::Subfield(code) => match delimited_fields(tag, &value, column) {
                // An export has the same whole field under the heading of each of its subfields.
                Some(mut whole) if whole.iter().any(|field| field.has_code(code)) => {
                    let known: Vec<_> = fields.iter().map(RowField::content).collect();
                    whole.retain(|field| !known.contains(&field.content()));
                    fields.extend(whole);
                }
                _ => subfields.push((tag, SubfieldCell { code, value, column })),
            },
        }
    }

    let whole_count = fields.len();
    for (tag, cell) in subfields {
        let Some(index) = data_field(&fields, tag) else {
            fields.push(RowField { tag, subfields: vec![cell], ..RowField::default() });
            continue;
        };
        let known = &mut fields[index].subfields;
        let is_in_whole_field = index < whole_count
            && known.iter().any(|other| other.code == cell.code && other.value == cell.value);
        if !is_in_whole_field {
            known.push(cell);
        }
    }
    for (tag, which, value, column) in indicators {
        if data_field(&fields, tag).is_none() {
            continue;
        }
        let sign = if value.is_empty() { Some(' ') } else { only_char(&value) };
        let Some(sign) = sign.map(text::indicator) else {
            return Err(CellFault { cause: Cause::BadIndicators { tag: tag.into() }, column });
        };
        for field in fields.iter_mut().filter(|field| field.tag == tag) {
            field.indicators[which].get_or_insert(IndicatorCell { sign, column });
        }
    }
    Ok(fields)
}

/// The index of the first data field with a tag.
fn data_field(fields: &[RowField<'_>], tag: &str) -> Option<usize> {
    fields.iter().position(|field| field.tag == tag && field.control_value.is_none())
}

/// The fields of a cell such as `?b70826?c2/0,0`. A later line that starts with the same code as
/// the first is another field.
fn delimited_fields<'a>(tag: &'a str, cell: &str, column: usize) -> Option<Vec<RowField<'a>>> {
    let delimiter = cell.chars().next().filter(|first| DELIMITERS.contains(first))?;
    let code_at = |at: usize| {
        cell[at + delimiter.len_utf8()..].chars().next().filter(|it| it.is_alphanumeric())
    };
    let first_code = code_at(0)?;
    let starts = cell.match_indices(delimiter).filter_map(|(at, _)| Some((at, code_at(at)?)));
    let mut starts = starts.peekable();
    let mut fields = Vec::new();
    while let Some((at, code)) = starts.next() {
        if at == 0 || code == first_code && cell[..at].ends_with('\n') {
            fields.push(RowField { tag, ..RowField::default() });
        }
        let end = starts.peek().map_or(cell.len(), |&(next, _)| next);
        let value = cell[at + delimiter.len_utf8() + code.len_utf8()..end].trim();
        let value = value.to_owned().into();
        fields.last_mut()?.subfields.push(SubfieldCell { code, value, column });
    }
    Some(fields)
}

/// The fields of a cell in a whole field's column: subfields alone, or a field a line.
fn whole_fields<'a>(tag: &'a str, cell: &str, column: usize) -> Result<Vec<RowField<'a>>, Cause> {
    if let Some(fields) = delimited_fields(tag, cell, column) {
        return Ok(fields);
    }
    let delimiter = cell.chars().take("997 01 $".len()).find(|it| DELIMITERS.contains(it));
    let lines = cell.lines().map(str::trim).filter(|line| !line.is_empty());
    let fields = lines.map(|line| typed_field(tag, line, delimiter.unwrap_or('$'), column));
    let fields: Option<Vec<_>> = fields.collect();
    fields.ok_or_else(|| Cause::CellIsNoField { tag: tag.into(), cell: excerpt(cell) })
}

/// A field in any text form, with or without its tag.
fn typed_field<'a>(
    tag: &'a str,
    line: &str,
    delimiter: char,
    column: usize,
) -> Option<RowField<'a>> {
    let after_tag = line.trim_start_matches('=').strip_prefix(tag);
    let has_tag = after_tag.is_some_and(|rest| rest.starts_with(' '));
    let line = if has_tag { line.into() } else { format!("{tag} {line}") };
    let record: Record = line.replace(delimiter, "$").parse().ok()?;
    let field = record.fields().next_back().filter(|field| field.tag() == tag)?;
    if field.value().is_none() && field.subfields().len() == 0 {
        return None;
    }
    let subfields = field.subfields().map(|subfield| SubfieldCell {
        code: subfield.code,
        value: subfield.value.to_owned().into(),
        column,
    });
    let cells = |signs: [char; 2]| signs.map(|sign| Some(IndicatorCell { sign, column }));
    Some(RowField {
        tag,
        indicators: field.indicators().map_or([None; 2], cells),
        subfields: subfields.collect(),
        control_value: field.value().map(str::to_owned),
    })
}
