//! Groups lines into records.

use std::ops::Range;

use super::line::{Kind, Line, lines};
use crate::read::BYTE_ORDER_MARK;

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

/// The lines of one record.
pub(super) struct RecordLines {
    /// Up to and including the last line's end.
    pub(super) lines: Range<usize>,
    /// Whether the bytes ran out before anything marked the record's end.
    pub(super) is_open_ended: bool,
    /// Whether a field has its tag and its indicators run together.
    pub(super) runs_together: bool,
}

/// The next record ends at an empty line, a header or a leader.
pub(super) fn next_frame(bytes: &[u8], from: usize) -> Option<RecordLines> {
    // Empty lines are skipped in one go, so that a file of nothing else reaches its limit quickly.
    let blank = &bytes[from..bytes.len() - bytes[from..].trim_ascii_start().len()];
    let empty_lines = memchr::memrchr2(b'\n', b'\r', blank).map_or(0, |last| last + 1);
    let mut lines = lines(bytes, from + empty_lines);
    let first = lines
        .find(|line| !matches!(line.kind(), Kind::Blank | Kind::Comment) && !is_remark(line))?;

    let mut end = first.next;
    let mut is_header_alone = matches!(first.kind(), Kind::Header(_));
    let mut runs_together = first.kind() == Kind::Other && starts_with_four_digits(&first);
    let mut is_open_ended = true;
    for line in lines {
        match line.kind() {
            Kind::Comment => {}
            Kind::Blank if is_header_alone => {}
            Kind::Leader(_) if is_header_alone => {
                end = line.next;
                is_header_alone = false;
            }
            Kind::Other => {
                end = line.next;
                is_header_alone = false;
                runs_together |= starts_with_four_digits(&line);
            }
            _ => {
                is_open_ended = false;
                break;
            }
        }
    }
    Some(RecordLines { lines: first.start..end, is_open_ended, runs_together })
}

fn starts_with_four_digits(line: &Line<'_>) -> bool {
    let bytes = line.bytes.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line.bytes);
    bytes.first_chunk::<4>().is_some_and(|start| start.iter().all(u8::is_ascii_digit))
}

/// `yaz-marcdump` prints its warnings in round brackets above the record.
fn is_remark(line: &Line<'_>) -> bool {
    line.bytes.starts_with(b"(") && line.bytes.trim_ascii_end().ends_with(b")")
}
