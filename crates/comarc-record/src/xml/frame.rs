//! Finds the MARC records among wrappers, and the end of a broken one.

use std::ops::Range;

use super::envelope::Envelope;
use super::parse::parse_record;
use super::reply::{self, OAI_PAYLOAD, Payload, SRU_PAYLOAD};
use super::scanner::{Delimited, Scanner, Token, delimited};
use super::text::{push_text, unknown_entity};
use super::{RECORD, is_marc_element};
use crate::damage::excerpt;
use crate::read::{Charset, Input, Outcome, Sink};
use crate::{Cause, MAX_NESTING, MAX_RECORD_BYTES};

/// Where records start. It can be searched backwards, so that a chunk is cut without being parsed.
pub(crate) fn record_starts(bytes: &[u8]) -> impl DoubleEndedIterator<Item = usize> {
    let hidden = hidden_ranges(bytes);
    let is_hidden = move |at| {
        hidden
            .get(hidden.partition_point(|range| range.end <= at))
            .is_some_and(|range| range.contains(&at))
    };
    memchr::memchr_iter(b'<', bytes).filter(move |&at| !is_hidden(at)).filter(|&at| {
        let mut scanner = Scanner::new(bytes, at);
        !matches!(bytes.get(at + 1), Some(b'!' | b'?'))
            && matches!(scanner.next(), Token::Start(name) if name.local == RECORD)
            // A reply can hold a long run of records that are deleted, or packed as strings.
            && first_child(scanner).is_some_and(|name| is_marc_element(name) || is_of_reply(name))
    })
}

/// Whether SRU's or OAI-PMH's own `<record>` starts with an element of this name.
fn is_of_reply(name: &[u8]) -> bool {
    name == b"header" || name.starts_with(RECORD)
}

/// The local name of the first element inside the one that has just started.
fn first_child(mut after_start: Scanner<'_>) -> Option<&[u8]> {
    match after_start.next_tag() {
        Token::Start(child) | Token::Empty(child) => Some(child.local),
        _ => None,
    }
}

/// The comments, CDATA sections and the like, in which `<record>` is only text.
fn hidden_ranges(bytes: &[u8]) -> Vec<Range<usize>> {
    let (mut ranges, mut end) = (Vec::new(), 0);
    for at in memchr::memchr2_iter(b'!', b'?', bytes) {
        if at <= end || bytes[at - 1] != b'<' {
            continue;
        }
        let mut scanner = Scanner::new(bytes, at - 1);
        let is_broken = scanner.next() == Token::Broken;
        // An unclosed comment may end in the next block, unless it is already megabytes long.
        let may_close = || {
            bytes.len() - at < MAX_RECORD_BYTES / 2
                && delimited(&bytes[at - 1..]) == Some(Delimited::Open)
        };
        end = if is_broken && may_close() { bytes.len() } else { scanner.at };
        ranges.push(at - 1..end);
    }
    ranges
}

pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    read_next(input, from, sink, false)
}

/// Walks over wrappers to the next record, or to what stands in the place of one.
fn read_next(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
    is_packed: bool,
) -> Option<Outcome> {
    let bytes = input.bytes;
    let mut scanner = Scanner::new(bytes, from);
    let mut envelope = Envelope::default();
    let mut depth = 0_usize;
    let mut has_header = false;
    let cause = loop {
        let token = scanner.next_significant();
        let start = scanner.start;
        envelope.pass(token);
        match token {
            Token::Start(name) if name.local == RECORD && !is_wrapper(&scanner) => {
                return Some(read_element(input, start, sink));
            }
            Token::Empty(name) if name.local == RECORD => {
                return Some(Outcome::new(start..scanner.at, Ok(())));
            }
            Token::Start(name) | Token::Empty(name) if is_marc_element(name.local) => {
                break Cause::MisplacedElement { name: excerpt(name.qualified) };
            }
            Token::Start(name) | Token::Empty(name) if reply::is_error(name) => {
                // An error beside the records loses none. `Pages` makes a warning of it.
                if let Some(message) = reply::take_error(&mut scanner, token)
                    && !envelope.is_beside_records(&scanner)
                {
                    return Some(Outcome::new(
                        start..scanner.at,
                        Err(Cause::ServerError { message }),
                    ));
                }
            }
            Token::Start(_) if depth == MAX_NESTING => return Some(skip_depth(scanner)),
            Token::Start(name) | Token::Empty(name)
                if name.local == SRU_PAYLOAD || name.local == OAI_PAYLOAD && has_header =>
            {
                let at = scanner.at;
                let payload = match token {
                    Token::Start(_) => reply::payload(scanner.clone(), name),
                    _ => Payload::Foreign(at),
                };
                match payload {
                    Payload::Elements => depth += 1,
                    Payload::Text(end) if !is_packed => {
                        return Some(Outcome::new(at..end, read_packed(input, at..end, sink)));
                    }
                    Payload::Text(end) | Payload::Foreign(end) => {
                        let near =
                            excerpt(bytes[if at < end { at } else { start }..].trim_ascii_start());
                        return Some(Outcome::new(start..end, Err(Cause::ForeignRecord { near })));
                    }
                }
            }
            Token::Start(name) | Token::Empty(name) => {
                has_header |= name.local == b"header";
                depth += usize::from(token == Token::Start(name));
            }
            Token::End(_) => depth = depth.saturating_sub(1),
            // An entity between records may stand for any number of them, so it is damage.
            Token::Text if let Some(reference) = unknown_entity(scanner.token_bytes()) => {
                let cause = Cause::UnknownEntity { reference: excerpt(reference) };
                return Some(Outcome::new(start..scanner.at, Err(cause)));
            }
            Token::Broken => break Cause::BadXml { near: excerpt(&bytes[start..]) },
            Token::Eof => return None,
            Token::Text | Token::CData | Token::Ignored => {}
        }
    };
    let found = RecordEnd::from(scanner.clone());
    Some(Outcome {
        is_open_ended: found.is_open_ended,
        ..Outcome::new(scanner.start..found.end, Err(cause))
    })
}

/// Reads the one record that SRU has packed as a string. Its values have no place in the input.
fn read_packed(
    input: &mut Input<'_>,
    range: Range<usize>,
    sink: &mut Sink<'_>,
) -> Result<(), Cause> {
    let (packed, mut text) = (input.decode(range)?, String::new());
    let mut scanner = Scanner::new(packed.as_bytes(), 0);
    loop {
        match scanner.next() {
            Token::Ignored => {}
            token @ (Token::Text | Token::CData) => {
                push_text(&mut text, token, &packed[scanner.start..scanner.at])?
            }
            _ => break,
        }
    }
    let (mut input, mut sink) =
        (Input::new(text.as_bytes(), Charset::UTF8), Sink::new(sink.record, sink.filter));
    let foreign = || Cause::ForeignRecord { near: excerpt(text.trim_start()) };
    let outcome = read_next(&mut input, 0, &mut sink, true).ok_or_else(foreign)?;
    outcome.result?;
    match read_next(&mut input, outcome.range.end, &mut sink, true) {
        Some(_) => Err(Cause::MisplacedElement { name: excerpt(RECORD) }),
        None => Ok(()),
    }
}

/// Whether a `<record>` is the one that SRU or OAI-PMH puts round each MARC record.
fn is_wrapper(after_start: &Scanner<'_>) -> bool {
    first_child(after_start.clone()).is_some_and(|child| {
        !is_marc_element(child)
            && (is_of_reply(child) || RecordEnd::from(after_start.clone()).is_interrupted)
    })
}

fn read_element(input: &mut Input<'_>, start: usize, sink: &mut Sink<'_>) -> Outcome {
    if let Some(Ok(length)) = input.text.map(|text| parse_record(&text[start..], sink)) {
        return Outcome::new(start..start + length, Ok(()));
    }
    sink.clear();
    let mut scanner = Scanner::new(input.bytes, start);
    scanner.next();
    let found = RecordEnd::from(scanner);
    let result = match input.decode(start..found.end) {
        _ if found.depth > MAX_NESTING => Err(Cause::TooDeep),
        Ok(text) => parse_record(text, sink).map(drop),
        Err(_) if found.is_open_ended => Err(Cause::CutOff),
        Err(undecodable) => Err(undecodable.into()),
    };
    Outcome { is_open_ended: found.is_open_ended, ..Outcome::new(start..found.end, result) }
}

/// Skips what is nested too deep, up to the next record that has fields.
fn skip_depth(mut scanner: Scanner<'_>) -> Outcome {
    let start = scanner.start;
    let is_open_ended = loop {
        match scanner.next_tag() {
            Token::Start(name)
                if name.local == RECORD
                    && first_child(scanner.clone()).is_some_and(is_marc_element) =>
            {
                break false;
            }
            Token::Eof => break true,
            _ => {}
        }
    };
    Outcome { is_open_ended, ..Outcome::new(start..scanner.start, Err(Cause::TooDeep)) }
}

/// Where a record ends, however broken it is: at its end tag, or at the next record.
struct RecordEnd {
    end: usize,
    depth: usize,
    /// Whether another record starts before this one's end tag.
    is_interrupted: bool,
    /// Whether the bytes end first.
    is_open_ended: bool,
}

impl From<Scanner<'_>> for RecordEnd {
    fn from(mut scanner: Scanner<'_>) -> Self {
        let (mut depth, mut deepest) = (1_usize, 1);
        let (end, is_interrupted, is_open_ended) = loop {
            match scanner.next_tag() {
                Token::End(name) if name.local == RECORD => break (scanner.at, false, false),
                Token::Start(name) if name.local == RECORD => break (scanner.start, true, false),
                Token::Eof => break (scanner.bytes.len(), false, true),
                // Fields whose end tags are lost stand side by side, not inside each other.
                Token::Start(name) if !is_marc_element(name.local) => depth += 1,
                Token::End(name) if !is_marc_element(name.local) => depth = depth.saturating_sub(1),
                _ => {}
            }
            deepest = deepest.max(depth);
        };
        Self { end, depth: deepest, is_interrupted, is_open_ended }
    }
}
