//! Reads the lines of one record.

use std::ops::Range;

use super::escape::push_unescaped;
use super::frame::next_frame;
use super::glued;
use super::head::{
    BadHead, Context, Head, Marker, Style, bracket_marker, dollar_marker, is_yaz_marker,
};
use super::line::{Kind, LeaderForm, Line, PlainField, count_line_ends, lines};
use crate::damage::excerpt;
use crate::filter::tag_number;
use crate::iso2709::LEADER_LENGTH;
use crate::read::{Charset, Input, Outcome, Part, Sink};
use crate::record::{Extent, FieldEntry, ID_CODE, ID_TAG};
use crate::scan;
use crate::{Cause, Damage, MAX_RECORD_BYTES, ParseRecordError, Position, Record, TagFilter};

pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    let frame = next_frame(input.bytes, from)?;
    let bytes = &input.bytes[frame.lines.clone()];
    let context = Context { runs_together: frame.runs_together, ..Context::default() };
    let unneeded = lines(&input.bytes[..frame.lines.end], frame.lines.start)
        .filter_map(|line| Some(line.start + skipped_from(&line, sink.filter)?..line.end()));
    let parsed = match input.decode_without(frame.lines.clone(), unneeded) {
        Ok(text) => parse_lines(text, context, sink),
        Err(undecodable) => Err((count_line_ends(&bytes[..undecodable.at]), undecodable.cause)),
    };
    Some(Outcome {
        range: frame.lines,
        fault_line: parsed.as_ref().err().map_or(0, |(line, _)| *line),
        result: parsed.map_err(|(_, cause)| cause),
        is_open_ended: frame.is_open_ended,
        column: None,
    })
}

pub(crate) fn parse_single(text: &str) -> Result<Record, ParseRecordError> {
    let position =
        |at: usize| Position::at_line(1).advanced(count_line_ends(&text.as_bytes()[..at]));
    let damaged = |position, cause| ParseRecordError::Damaged(Damage::new(position, cause));
    if text.len() > MAX_RECORD_BYTES {
        return Err(damaged(position(0), Cause::TooLarge));
    }
    let (mut record, mut input) = (Record::new(), Input::new(text.as_bytes(), Charset::UTF8));
    let outcome = read_record(&mut input, 0, &mut Sink::new(&mut record, &TagFilter::all()))
        .ok_or(ParseRecordError::Empty)?;
    let start = position(outcome.range.start);
    outcome.result.map_err(|cause| damaged(start.advanced(outcome.fault_line), cause))?;
    if let Some(second) = next_frame(text.as_bytes(), outcome.range.end) {
        return Err(ParseRecordError::SecondRecord(position(second.lines.start)));
    }
    record.position = Some(start);
    Ok(record)
}

/// Where the values start in a field that need not be read, as it is sound and not wanted.
fn skipped_from(line: &Line<'_>, filter: &TagFilter) -> Option<usize> {
    // 000 and 001 are always read, since a header's ID is compared with them.
    let PlainField { tag, values } = line.plain?;
    (tag > 1 && !filter.keeps_number(tag.into())).then_some(values.into())
}

/// Reads the lines of one record into the sink. An error has the line at fault, counted from 0.
fn parse_lines(
    text: &str,
    mut context: Context,
    sink: &mut Sink<'_>,
) -> Result<(), (usize, Cause)> {
    let content_start = |line: &Line<'_>| line.end() - line.content().len();
    let (mut header, mut index) = (None, 0);
    let mut lines = lines(text.as_bytes(), 0).enumerate().peekable();
    while let Some((number, line)) = lines.next() {
        match line.kind() {
            Kind::Blank | Kind::Comment => {}
            Kind::Header(id) => header = str::from_utf8(id).ok(),
            Kind::Leader(form) => {
                read_leader(&text[line.start..line.end()], form, &mut context, sink.record)
            }
            Kind::Other => {
                let mut end = line.end();
                while let Some((_, more)) = lines.next_if(|(_, next)| {
                    next.plain.is_none()
                        && continues(&line, next, &text[content_start(next)..next.end()])
                }) {
                    end = more.end();
                }
                if skipped_from(&line, sink.filter).is_none() {
                    let start = content_start(&line);
                    let field = text[start..end].trim_end_matches('\u{1A}');
                    read_field(field, start, index, context, sink)
                        .map_err(|cause| (number, cause))?
                        .line = Some(number as u32);
                }
                index += 1;
            }
        }
    }
    if let Some(id) = header {
        keep_id(id, sink);
    }
    let Record { text, fields, .. } = sink.record;
    fields.retain(|field| sink.filter.keeps(&text[field.tag.range()]));
    Ok(())
}

/// Whether `next` is more of the field that starts on `first`.
fn continues(first: &Line<'_>, next: &Line<'_>, content: &str) -> bool {
    let is_whole_field = || {
        content.bytes().take(3).all(|byte| byte.is_ascii_digit())
            && Head::parse(content, Context::default()).is_ok_and(|head| {
                matches!(head.style, Style::Dollar | Style::Bracket)
                    && head.indicators.iter().flatten().any(|sign| sign.range.start > head.tag.end)
            })
    };
    next.indentation() > first.indentation() && next.kind() == Kind::Other && !is_whole_field()
}

fn read_leader(line: &str, form: LeaderForm, context: &mut Context, record: &mut Record) {
    let line = line.trim_start_matches('\u{FEFF}');
    let labelled = line.split_once("LDR").map_or(line, |(_, leader)| leader);
    // A leader with no padding shows that a program printed the record, so its spaces are data.
    let leader = match form {
        LeaderForm::Labelled => {
            record.leader = store(record, labelled.trim(), false);
            return;
        }
        LeaderForm::Spelled => {
            let leader = line.trim_start_matches("LEADER");
            leader
                .strip_prefix(' ')
                .filter(|rest| rest.starts_with("     "))
                .unwrap_or(leader.trim_start())
        }
        LeaderForm::Mnemonic => {
            let leader = labelled.strip_prefix("  ").unwrap_or(labelled.trim_start());
            context.is_exact_mnemonic = leader.len() <= LEADER_LENGTH;
            &leader.replace('\\', " ")
        }
        LeaderForm::Bare => {
            context.is_from_yaz = line.len() <= LEADER_LENGTH;
            line
        }
    };
    // Only the blanks at a whole leader's end can have been trimmed.
    let leader = leader.trim_end();
    let width = if leader.len() + 2 >= LEADER_LENGTH { LEADER_LENGTH } else { 0 };
    record.set_leader(format!("{leader:width$}").as_str());
}

/// Reads a field that stands at `offset` in its record.
fn read_field<'s>(
    field: &str,
    offset: usize,
    index: usize,
    context: Context,
    sink: &'s mut Sink<'_>,
) -> Result<&'s mut FieldEntry, Cause> {
    let head = Head::parse(field, context).map_err(|bad| match bad {
        BadHead::Tag => Cause::NotAField { line: excerpt(field) },
        BadHead::Indicators => {
            Cause::BadIndicators { tag: field.trim_start_matches('=')[..3].into() }
        }
    })?;
    let (first, body) = (sink.record.subfields.len(), head.body);
    // One copy of the line is quicker than a copy of each value, where none has an escape.
    let is_verbatim = memchr::memchr3(b'{', b'\n', b'\r', field.as_bytes()).is_none();
    let copy = sink.record.store(if is_verbatim { field } else { &field[..head.tag.end] });
    let tag = copy.part(head.tag.clone());
    // `{caron}` is an accent only under a numeric tag. This crate itself writes fields such as
    // `=FMT` in the mnemonic form, and there it must stay text.
    let has_named_letters =
        head.is_mnemonic && tag_number(field[head.tag.clone()].as_bytes()).is_some();
    let is_exact = if head.is_mnemonic { context.is_exact_mnemonic } else { context.is_from_yaz };

    if head.style == Style::Control {
        let separator = if head.is_mnemonic { "  " } else { " " };
        let value = match field[body..].strip_prefix(separator) {
            Some(value) if is_exact => value,
            _ => field[body..].trim(),
        };
        let value = if head.is_mnemonic {
            store(sink.record, &value.replace('\\', " "), has_named_letters)
        } else {
            store(sink.record, value, false)
        };
        return Ok(sink.record.add_control_field(tag, value, index));
    }

    for (which, sign) in head.indicators.iter().enumerate() {
        if let Some(sign) = sign {
            sink.note(
                index,
                Part::Indicator(which),
                offset + sign.range.start..offset + sign.range.end,
            );
        }
    }
    // A space before the first `$` shows that a person typed the line, whatever printed the record.
    let is_exact = head.style == Style::Yaz
        || is_exact && head.is_mnemonic && !field[..body].ends_with(char::is_whitespace);
    let mut subfield = |code: &str, value: Range<usize>| {
        let value = if is_exact { value } else { trimmed(field, value) };
        sink.note(
            index,
            Part::Subfield(sink.record.subfields.len() - first),
            offset + value.start..offset + value.end,
        );
        if is_verbatim {
            return sink.record.add_subfield(code, copy.part(value));
        }
        let code = store(sink.record, code, false);
        let value = store(sink.record, &field[value], has_named_letters);
        sink.record.add_subfield_with_stored_code(code, value);
    };
    match head.style {
        Style::Glued => glued::split(field, &field[head.tag.clone()], body, subfield)?,
        style => {
            let mut markers = markers(field, body, style);
            let mut next = markers.next();
            while let Some((at, Marker { length, code })) = next {
                next = markers.next();
                let end = next.as_ref().map_or(field.len(), |(at, _)| *at);
                subfield(code, (at + length + usize::from(style == Style::Yaz)).min(end)..end);
            }
        }
    }
    let indicators = head.indicators.map(|sign| sign.map_or(' ', |sign| sign.meaning));
    Ok(sink.record.add_data_field(tag, indicators, first, index))
}

/// The range without the white space at its edges.
#[inline]
fn trimmed(field: &str, range: Range<usize>) -> Range<usize> {
    let kept = field.as_bytes()[range.clone()].trim_ascii_end();
    let (end, kept) = (range.start + kept.len(), kept.trim_ascii_start());
    if kept.first().is_some_and(u8::is_ascii_graphic)
        && kept.last().is_some_and(u8::is_ascii_graphic)
    {
        return end - kept.len()..end;
    }
    let kept = field[range.clone()].trim_end();
    let end = range.start + kept.len();
    end - kept.trim_start().len()..end
}

/// The markers of a field's subfields, and where each stands.
fn markers(field: &str, body: usize, style: Style) -> impl Iterator<Item = (usize, Marker<'_>)> {
    let sign = if style == Style::Bracket { b'[' } else { b'$' };
    // A sign may itself be a code, as in `$$`.
    let mut from = body;
    scan::places(field.as_bytes(), body, sign).filter_map(move |at| {
        let (at, marker) = match field.as_bytes().get(at + 1) {
            _ if at < from => return None,
            Some(code) if style == Style::Dollar && code.is_ascii_alphanumeric() => {
                (at, Marker { length: 2, code: field.get(at + 1..at + 2)? })
            }
            _ => marker_at(field, at, body, style)?,
        };
        from = at + marker.length;
        Some((at, marker))
    })
}

fn marker_at(field: &str, at: usize, body: usize, style: Style) -> Option<(usize, Marker<'_>)> {
    if style == Style::Yaz {
        let marker =
            is_yaz_marker(field.get(at - 1..)?).then(|| dollar_marker(&field[at..], true))??;
        return Some((at - 1, Marker { length: marker.length + 1, ..marker }));
    }
    let is_set_off = at == body || field[..at].ends_with(char::is_whitespace);
    match style {
        Style::Bracket if is_set_off => Some((at, bracket_marker(&field[at..])?)),
        Style::Bracket => None,
        _ => Some((at, dollar_marker(&field[at..], is_set_off)?)),
    }
}

fn store(record: &mut Record, spelled: &str, has_named_letters: bool) -> Extent {
    let start = record.text.len();
    push_unescaped(&mut record.text, spelled, has_named_letters);
    record.stored_since(start)
}

/// Puts a header's ID where COMARC keeps it, so that it survives conversion.
fn keep_id(id: &str, sink: &mut Sink<'_>) {
    let record = &mut *sink.record;
    if record.id() == Some(id)
        || record.fields().any(|field| field.tag() == ID_TAG && field.subfield(ID_CODE).is_some())
    {
        return;
    }
    record.fields.iter_mut().for_each(|field| field.index += 1);
    record.push_data_field(ID_TAG, [' '; 2], [(ID_CODE, id)]);
    record.fields.rotate_right(1);
    (record.fields[0].index, record.fields[0].line) = (0, Some(0));
    for span in sink.spans.iter_mut().flat_map(|spans| spans.iter_mut()) {
        span.field += 1;
    }
}
