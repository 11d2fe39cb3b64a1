//! Groups lines into records.

use std::ops::Range;
use std::str::Utf8Chunk;

use super::head::{Context, Head};
use super::line::{Kind, Line, lines, starts_with_space};

/// More lines than this before the first record are some other document.
const LONGEST_TITLE: usize = 20;

/// The length of what stands above the first record; `None` when the text is not records.
pub(crate) fn title_length(head: &[u8]) -> Option<usize> {
    let mut title_lines = 0;
    for line in lines(head, 0) {
        match line.kind() {
            Kind::Blank | Kind::Comment => {}
            Kind::Other if !is_meant_as_field(line.content()) => {
                title_lines += 1;
                if title_lines > LONGEST_TITLE || line.bytes.iter().any(|&byte| byte < b'\t') {
                    return None;
                }
            }
            _ => return Some(if title_lines > 0 { line.start } else { 0 }),
        }
    }
    (title_lines == 0).then_some(0)
}

/// Generous, because a faulty field that passed for a title would be lost without a word.
fn is_meant_as_field(line: &[u8]) -> bool {
    let is_field = |start: Utf8Chunk<'_>| Head::parse(start.valid(), Context::default()).is_ok();
    let is_field = line.utf8_chunks().next().is_some_and(is_field);
    let line = line.strip_prefix(b"=").unwrap_or(line);
    let word = line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let has_marker = line.windows(3).any(|marker| matches!(marker, [b'[', b'a'..=b'z', b']']))
        || line.windows(2).any(
            |marker| matches!(marker, [b'$', code] if code.is_ascii_lowercase() || digits > 0),
        );
    match line[word..] {
        // A row of a spreadsheet.
        [b',' | b';', ..] => false,
        _ if is_field => true,
        ref rest if digits == word && (digits == 3 || digits == 5) => {
            starts_with_space(rest) || has_marker || digits == 3 && rest.starts_with(b"#")
        }
        _ => has_marker && (word <= 3 || digits > 0),
    }
}

pub(crate) fn last_record_start(bytes: &[u8]) -> Option<usize> {
    // What kind the last line is may depend on bytes that have not been read.
    let whole_lines = &bytes[..=memchr::memrchr2(b'\n', b'\r', bytes)?];
    let frames = std::iter::successors(next_frame(whole_lines, 0), |frame| {
        next_frame(whole_lines, frame.lines.end)
    });
    frames.last().map(|frame| frame.lines.start)
}

pub(super) struct Frame {
    /// Up to and including the last line's end.
    pub(super) lines: Range<usize>,
    pub(super) is_open_ended: bool,
}

/// The next record ends at an empty line, a header or a leader.
pub(super) fn next_frame(bytes: &[u8], from: usize) -> Option<Frame> {
    // Skipped in one go, so that a file of nothing but line ends reaches its limit quickly.
    let blank = &bytes[from..bytes.len() - bytes[from..].trim_ascii_start().len()];
    let mut lines =
        lines(bytes, from + memchr::memrchr2(b'\n', b'\r', blank).map_or(0, |last| last + 1));
    let first = lines
        .find(|line| !matches!(line.kind(), Kind::Blank | Kind::Comment) && !is_remark(line))?;
    let (mut end, mut is_header_alone) = (first.next, matches!(first.kind(), Kind::Header(_)));
    for line in lines {
        match line.kind() {
            Kind::Comment => {}
            Kind::Blank if is_header_alone => {}
            Kind::Leader(_) if is_header_alone => (end, is_header_alone) = (line.next, false),
            Kind::Other => (end, is_header_alone) = (line.next, false),
            _ => return Some(Frame { lines: first.start..end, is_open_ended: false }),
        }
    }
    Some(Frame { lines: first.start..end, is_open_ended: true })
}

/// `yaz-marcdump` prints its warnings in round brackets above the record.
fn is_remark(line: &Line<'_>) -> bool {
    line.bytes.starts_with(b"(") && line.bytes.trim_ascii_end().ends_with(b")")
}
