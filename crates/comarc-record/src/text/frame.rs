//! Groups lines into records.

use std::ops::Range;
use std::str::Utf8Chunk;

use super::head::{Context, Head, Style};
use super::line::{Kind, Line, lines, starts_with_space};
use crate::read::BYTE_ORDER_MARK;

/// More lines than this before the first record are some other document.
const LONGEST_TITLE: usize = 20;

/// The length of what stands above the first record; `None` when the text is not records.
pub(crate) fn title_length(head: &[u8]) -> Option<usize> {
    let (mut other_lines, mut title_end) = (0, None);
    for line in lines(head, 0) {
        let is_field = match line.kind() {
            Kind::Blank | Kind::Comment => continue,
            Kind::Other => is_meant_as_field(line.content()),
            Kind::Header(_) | Kind::Leader(_) => true,
        };
        if is_field {
            title_end.get_or_insert(if other_lines > 0 { line.start } else { 0 });
        }
        // Such a row is a faulty field in a record file, but does not make a table one.
        if is_field && !matches!(after_first_word(line.content()), [b',' | b';', ..]) {
            return title_end;
        }
        other_lines += 1;
        if other_lines > LONGEST_TITLE || line.bytes.iter().any(|&byte| byte < b'\t') {
            return None;
        }
    }
    (other_lines == 0).then_some(0)
}

/// Whether one of the first lines is surely a field or a leader, and no row of a table.
pub(crate) fn has_field(head: &[u8]) -> bool {
    let is_field = |start: Utf8Chunk<'_>| {
        let line = start.valid();
        Head::parse(line, Context::default()).is_ok_and(|head| match head.style {
            Style::Control => !line.contains(['\t', ';']),
            // `997` and `01` are how a row of numbers starts too.
            Style::Glued => {
                line[head.tag.end..].starts_with(' ')
                    || line[head.body..].starts_with(char::is_lowercase)
                        && line[head.tag.end..head.body].trim().chars().count() == 2
                        && !line[head.body..].contains('\t')
            }
            _ => head
                .indicators
                .iter()
                .flatten()
                .all(|sign| !matches!(sign.meaning, ',' | ';' | '|' | '"')),
        })
    };
    lines(head, 0).filter(|line| line.kind() != Kind::Blank).take(LONGEST_TITLE + 1).any(|line| {
        matches!(line.kind(), Kind::Leader(_))
            || line.content().utf8_chunks().next().is_some_and(is_field)
    })
}

/// Generous, because a faulty field that passed for a title would be lost without a word.
fn is_meant_as_field(line: &[u8]) -> bool {
    let is_field = |start: Utf8Chunk<'_>| Head::parse(start.valid(), Context::default()).is_ok();
    if line.utf8_chunks().next().is_some_and(is_field) {
        return true;
    }
    let line = line.strip_prefix(b"=").unwrap_or(line);
    let rest = after_first_word(line);
    let word = line.len() - rest.len();
    let digits = line.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let has_marker = line
        .windows(2)
        .any(|marker| matches!(marker, [b'$', code] if code.is_ascii_lowercase() || digits > 0))
        || line.windows(3).any(|marker| matches!(marker, [b'[', b'a'..=b'z', b']']));
    let has_tag = digits == word
        && matches!(digits, 3 | 5)
        && (starts_with_space(rest) || rest.starts_with(b"#"));
    has_tag || has_marker && (word <= 3 || digits > 0)
}

fn after_first_word(line: &[u8]) -> &[u8] {
    &line[line.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count()..]
}

pub(crate) fn record_starts(bytes: &[u8], has_ended: bool) -> impl Iterator<Item = usize> {
    // What kind the last line is may depend on bytes that have not been read.
    let last_line = || memchr::memrchr2(b'\n', b'\r', bytes).map_or(0, |end| end + 1);
    let whole_lines = if has_ended { bytes } else { &bytes[..last_line()] };
    let frames = std::iter::successors(next_frame(whole_lines, 0), |frame| {
        next_frame(whole_lines, frame.lines.end)
    });
    frames.map(|frame| frame.lines.start)
}

pub(crate) fn last_record_start(bytes: &[u8]) -> Option<usize> {
    /// Several usual records.
    const TAIL_BYTES: usize = 4 << 10;
    // Of the records in the tail, only the first can have started before it.
    let before = &bytes[..bytes.len().saturating_sub(TAIL_BYTES)];
    let tail = memchr::memrchr2(b'\n', b'\r', before).map_or(0, |end| end + 1);
    let in_tail = record_starts(&bytes[tail..], false).skip(1).last();
    in_tail.map(|start| tail + start).or_else(|| record_starts(bytes, false).last())
}

pub(super) struct Frame {
    /// Up to and including the last line's end.
    pub(super) lines: Range<usize>,
    pub(super) is_open_ended: bool,
    /// Whether a field has its tag and its indicators run together.
    pub(super) runs_together: bool,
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
    let runs = |line: &Line<'_>| {
        let start =
            line.bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line.bytes).first_chunk::<4>();
        start.is_some_and(|start| start.iter().all(u8::is_ascii_digit))
    };
    let (mut runs_together, mut is_open_ended) =
        (runs(&first) && first.kind() == Kind::Other, true);
    for line in lines {
        match line.kind() {
            Kind::Comment => {}
            Kind::Blank if is_header_alone => {}
            Kind::Leader(_) if is_header_alone => (end, is_header_alone) = (line.next, false),
            Kind::Other => {
                (end, is_header_alone) = (line.next, false);
                runs_together |= runs(&line);
            }
            _ => {
                is_open_ended = false;
                break;
            }
        }
    }
    Some(Frame { lines: first.start..end, is_open_ended, runs_together })
}

/// `yaz-marcdump` prints its warnings in round brackets above the record.
fn is_remark(line: &Line<'_>) -> bool {
    line.bytes.starts_with(b"(") && line.bytes.trim_ascii_end().ends_with(b")")
}
