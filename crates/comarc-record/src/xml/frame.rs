//! Finds the MARC records among wrappers, and the end of a broken one.

use std::ops::Range;

use memchr::memmem;

use super::is_marc_element;
use super::parse::parse_record;
use super::scanner::{Scanner, Token};
use crate::damage::excerpt;
use crate::read::{Input, Outcome, Sink};
use crate::{Cause, MAX_NESTING, MAX_RECORD_BYTES};

const RECORD: &[u8] = b"record";

/// Can be searched backwards, so that a chunk is cut without being parsed.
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
            // A harvest can hold a long run of deleted records, which have a header alone.
            && first_child(scanner).is_some_and(|name| is_marc_element(name) || name == b"header")
    })
}

/// The local name of the first element inside the one that has just started.
#[inline]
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
        // Its closer may be in the next block. After this many bytes it is taken as lost.
        let may_close = || {
            let opener = [&b"<!--"[..], b"<![CDATA[", b"<?"]
                .into_iter()
                .find(|opener| bytes[at - 1..].starts_with(opener));
            bytes.len() - at < MAX_RECORD_BYTES / 2
                && opener.is_some_and(|opener| memmem::find(&bytes[at..], opener).is_none())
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
    let bytes = input.bytes;
    let (mut scanner, mut depth) = (Scanner::new(bytes, from), 0_usize);
    let cause = loop {
        match scanner.next_tag() {
            Token::Start(name) if name.local == RECORD && !is_wrapper(&scanner) => {
                return Some(read_element(input, scanner.start, sink));
            }
            Token::Empty(name) if name.local == RECORD => {
                return Some(Outcome::new(scanner.start..scanner.at, Ok(())));
            }
            Token::Start(name) | Token::Empty(name) if is_marc_element(name.local) => {
                break Cause::MisplacedElement { name: excerpt(name.qualified) };
            }
            Token::Start(_) if depth == MAX_NESTING => return Some(skip_depth(scanner)),
            Token::Start(_) => depth += 1,
            Token::End(_) => depth = depth.saturating_sub(1),
            Token::Broken => break Cause::BadXml { near: excerpt(&bytes[scanner.start..]) },
            Token::Eof => return None,
            _ => {}
        }
    };
    let extent = Extent::from(scanner.clone());
    Some(Outcome {
        is_open_ended: extent.is_open_ended,
        ..Outcome::new(scanner.start..extent.end, Err(cause))
    })
}

/// SRU and OAI-PMH have a `<record>` of their own around each MARC record.
#[inline]
fn is_wrapper(after_start: &Scanner<'_>) -> bool {
    first_child(after_start.clone()).is_some_and(|child| {
        !is_marc_element(child)
            && (child == b"header"
                || child.starts_with(RECORD)
                || Extent::from(after_start.clone()).is_interrupted)
    })
}

fn read_element(input: &mut Input<'_>, start: usize, sink: &mut Sink<'_>) -> Outcome {
    if let Some(Ok(length)) = input.text.map(|text| parse_record(&text[start..], sink)) {
        return Outcome::new(start..start + length, Ok(()));
    }
    sink.clear();
    let mut scanner = Scanner::new(input.bytes, start);
    scanner.next();
    let extent = Extent::from(scanner);
    let result = match input.decode(start..extent.end) {
        _ if extent.depth > MAX_NESTING => Err(Cause::TooDeep),
        Ok(text) => parse_record(text, sink).map(drop),
        Err(_) if extent.is_open_ended => Err(Cause::CutOff),
        Err(undecodable) => Err(undecodable.into()),
    };
    Outcome { is_open_ended: extent.is_open_ended, ..Outcome::new(start..extent.end, result) }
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

/// How far a record reaches, however broken it is: to its end tag or to the next record.
struct Extent {
    end: usize,
    depth: usize,
    is_interrupted: bool,
    is_open_ended: bool,
}

impl From<Scanner<'_>> for Extent {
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
