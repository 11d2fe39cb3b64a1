//! Finds the records in a file of one, an array of them, or one a line.

use memchr::memmem;

use super::RECORD_KEYS;
use super::parse::parse_record;
use crate::read::{BYTE_ORDER_MARK, Input, Outcome, Sink};
use crate::{Cause, MAX_NESTING};

pub(crate) fn recognise(head: &[u8]) -> bool {
    let holds = |text: &str| memmem::find(head, text.as_bytes()).is_some();
    let has_tag = || {
        head.windows(6).any(|key| {
            matches!(key, [b'"', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b'"', b':' | b' '])
        })
    };
    let Some(first) = next_frame(head, 0) else { return true };
    let start = head[first.start..].iter().filter(|byte| !byte.is_ascii_whitespace());
    let start: Vec<u8> = start.copied().take(32).collect();
    let fields = start.strip_prefix(br#"{"fields":["#);
    matches!(fields, Some([b']', b'}', ..] | [b'{', b'"', _, _, _, b'"', ..]))
        || holds("\"fields\"") && (holds("\"leader\"") || holds("\"subfields\"") || has_tag())
        || first.is_open_ended && starts_record(&head[first.start..])
        // Reading refuses such depth with a message that names the limit.
        || first.depth > MAX_NESTING
}

pub(crate) fn is_closed(tail: &[u8]) -> bool {
    tail.iter().rfind(|&&byte| !is_space(byte)) == Some(&b']')
}

pub(crate) fn last_record_start(bytes: &[u8]) -> Option<usize> {
    let sure = memchr::memrchr_iter(b'{', bytes).find(|&at| starts_record(&bytes[at..]));
    // Records that start with some other key are found only by walking over all of them.
    sure.filter(|&at| at > 0).or_else(|| record_starts(bytes).last())
}

pub(crate) fn record_starts(bytes: &[u8]) -> impl Iterator<Item = usize> {
    let bytes = &bytes[..memchr::memrchr(b'{', bytes).map_or(0, |last| last + 1)];
    let frames = std::iter::successors(next_frame(bytes, 0), |frame| next_frame(bytes, frame.end));
    frames.map(|frame| frame.start).filter(|&start| bytes[start] == b'{')
}

pub(crate) fn read_record(
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    let (start, depth) = skip_separators(input.bytes, from);
    if let Some(text) = input.text.filter(|_| depth <= 1)
        && let Ok(length) = parse_record(&text[start..], sink)
    {
        return Some(Outcome::new(start..start + length, Ok(())));
    }
    sink.clear();
    let frame = next_frame(input.bytes, from)?;
    let result = match input.decode(frame.start..frame.end) {
        _ if frame.depth > MAX_NESTING => Err(Cause::TooDeep),
        Ok(text) => parse_record(text, sink).map(drop),
        Err(_) if frame.is_open_ended => Err(Cause::CutOff),
        Err(undecodable) => Err(undecodable.into()),
    };
    if result.is_ok() {
        return Some(Outcome::new(frame.start..frame.end, result));
    }
    // A stray bracket ends the frame early; what is left of the record is the same damage.
    let mut last = frame.clone();
    while let Some(next) = next_frame(input.bytes, last.end)
        .filter(|next| !may_be_record(&input.bytes[next.start..next.end]))
    {
        last = next;
    }
    Some(Outcome {
        is_open_ended: last.is_open_ended,
        ..Outcome::new(frame.start..last.end, result)
    })
}

#[derive(Clone)]
struct Frame {
    start: usize,
    end: usize,
    depth: usize,
    is_open_ended: bool,
}

/// The next object, however broken: up to its closing brace or the start of another record.
fn next_frame(bytes: &[u8], from: usize) -> Option<Frame> {
    let (start, outer) = skip_separators(bytes, from);
    if outer > MAX_NESTING {
        let end =
            (start..bytes.len()).find(|&at| starts_record(&bytes[at..])).unwrap_or(bytes.len());
        return Some(Frame { start: from, end, depth: outer, is_open_ended: end == bytes.len() });
    }
    let is_object = *bytes.get(start)? == b'{';
    let (mut depth, mut deepest, mut is_in_string, mut is_escaped) = (0_usize, 0, false, false);
    for (at, &byte) in bytes.iter().enumerate().skip(start) {
        let frame = |end| Some(Frame { start, end, depth: outer + deepest, is_open_ended: false });
        match byte {
            b'{' if at > start && (starts_record(&bytes[at..]) || !is_object && !is_in_string) => {
                return frame(at);
            }
            // No string holds a line end, so one that has lost its quote stops there.
            b'\n' => (is_in_string, is_escaped) = (false, false),
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = is_in_string,
            b'"' => is_in_string = !is_in_string,
            _ if is_in_string => {}
            b'{' | b'[' => {
                depth += 1;
                deepest = deepest.max(depth);
            }
            b'}' | b']' if is_object && depth == 1 => return frame(at + 1),
            b'}' | b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Some(Frame { start, end: bytes.len(), depth: outer + deepest, is_open_ended: true })
}

/// Where the next record starts, and how many arrays open before it.
fn skip_separators(bytes: &[u8], mut at: usize) -> (usize, usize) {
    let (mut depth, mut deepest) = (0_usize, 0);
    loop {
        match bytes.get(at) {
            Some(b'[') => depth += 1,
            Some(b']') => depth = depth.saturating_sub(1),
            Some(&byte) if byte == b',' || is_space(byte) => {}
            Some(_) if bytes[at..].starts_with(BYTE_ORDER_MARK) => at += BYTE_ORDER_MARK.len() - 1,
            _ => return (at, deepest),
        }
        deepest = deepest.max(depth);
        at += 1;
    }
}

/// White space, the separator of JSON text sequences, or the end-of-file mark of DOS.
fn is_space(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, 0x1E | 0x1A)
}

fn starts_record(bytes: &[u8]) -> bool {
    let key = bytes.strip_prefix(b"{").and_then(|rest| rest.trim_ascii_start().strip_prefix(b"\""));
    let after =
        key.and_then(|key| RECORD_KEYS.iter().find_map(|known| key.strip_prefix(known.as_bytes())));
    after
        .and_then(|after| after.strip_prefix(b"\""))
        .is_some_and(|rest| rest.trim_ascii_start().starts_with(b":"))
}

fn may_be_record(frame: &[u8]) -> bool {
    starts_record(frame) || frame.starts_with(b"{") && memmem::find(frame, b"\"fields\"").is_some()
}
