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
