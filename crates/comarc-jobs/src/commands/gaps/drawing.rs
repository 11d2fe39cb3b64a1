//! A chart as text, in characters that need neither colour nor a special font.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use comarc::Text;
use comarc::claims::{ChartLine, IssueState};
use comarc::codes::Status;
use comarc::values::from_to;
use unicode_width::UnicodeWidthStr;

use crate::error::Result;
use crate::pipeline::Emitter;
use crate::printable::printable;
use crate::wording::say;

/// The cells in a row, which a weekly fits, and those between two spaces.
const ROW: i128 = 60;
const GROUP: i128 = 10;
/// A volume of more numbers than a daily paper has is not drawn cell by cell where nothing changes.
const MOST_DRAWN: i128 = 400;
/// A longer name pushes its own line along.
const WIDEST_NAME: usize = 30;
/// More ranges than this are left to the cells.
const MOST_SPELLED_OUT: usize = 6;

const HELD: char = 'o';
const BOUND: [char; 3] = ['[', '=', ']'];
const BOUND_ALONE: char = '#';
const INFERRED: char = '!';
const NOT_HELD: char = '-';
const MORE: char = '>';
const ELIDED: char = '…';

type Meaning = fn() -> Text;

/// The states of an issue that is not held.
const LACKING: [(IssueState, char, Meaning); 5] = [
    (IssueState::Missing, 'X', || say!(ChartMissing)),
    (IssueState::Unexplained, '?', || say!(ChartUnexplained)),
    (IssueState::Inferred, INFERRED, || say!(ChartInferred)),
    (IssueState::Unpublished, '.', || say!(ChartUnpublished)),
    (IssueState::NotHeld, NOT_HELD, || say!(ChartNotHeld)),
];

pub(super) fn legend() -> [Text; 4] {
    let entry = |mark: String, meaning| Text::join([mark.into(), meaning], " ");
    let held = [
        entry(HELD.into(), say!(ChartHeld)),
        entry(BOUND.iter().collect(), say!(ChartBound)),
        entry(BOUND_ALONE.into(), say!(ChartBoundAlone)),
    ];
    let [lacking @ .., not_held] = LACKING.map(|(_, mark, meaning)| entry(mark.into(), meaning()));
    let others =
        [entry(MORE.into(), say!(MoreIssuesExpected)), entry(ELIDED.into(), say!(ChartElided))];
    [Text::join(held, "   "), Text::join(lacking, "   "), not_held, Text::join(others, "   ")]
}

pub(super) fn numbers_in(line: &ChartLine, state: IssueState) -> impl Iterator<Item = (u64, u64)> {
    line.stretches.iter().filter(move |it| it.state == state).map(|it| (it.first, it.last))
}

/// Draws the volumes of one sublocation under each other.
pub(super) fn draw(lines: &[ChartLine], out: &mut Emitter<'_>) -> Result {
    let name = |line: &ChartLine| {
        let words: Vec<_> =
            [&line.year, &line.volume].into_iter().flatten().map(String::as_str).collect();
        printable(&words.join("  ")).into_owned()
    };
    let drawn: Vec<_> = lines.iter().map(|line| (name(line), rows(line))).collect();
    let name_width = drawn.iter().map(|(name, _)| name.width().min(WIDEST_NAME)).max().unwrap_or(0);
    let all_rows = drawn.iter().flat_map(|(_, rows)| rows);
    let numbers_width = all_rows.map(|row| row.numbers.width()).max().unwrap_or(0);

    for (place, (line, (name, rows))) in lines.iter().zip(&drawn).enumerate() {
        let is_namesake = |other: usize| drawn.get(other).is_some_and(|(other, _)| other == name);
        let has_twin = is_namesake(place + 1) || is_namesake(place.wrapping_sub(1));
        let remarks = out.words(&remarks(line, has_twin));
        for (index, row) in rows.iter().enumerate() {
            let name = if index == 0 { name } else { "" };
            let padding = name_width.saturating_sub(name.width());
            let mut text = format!("  {name}{:padding$}  {:>numbers_width$}  ", "", row.numbers);
            for cell in row.cells.chars() {
                let style = out.style(style_of(cell));
                write!(text, "{style}{cell}{style:#}").ok();
            }
            if index + 1 == rows.len() {
                text.extend(line.more_expected.then_some(MORE));
                text.extend([if row.cells.is_empty() { "" } else { "  " }, &printable(&remarks)]);
            }
            out.line(text.trim_end())?;
        }
    }
    Ok(())
}

fn style_of(cell: char) -> Style {
    match LACKING.iter().find(|(_, mark, _)| *mark == cell) {
        Some((IssueState::Missing, ..)) => AnsiColor::Red.on_default().bold(),
        Some((IssueState::Unpublished, ..)) | None => Style::new(),
        Some(_) => AnsiColor::Yellow.on_default().bold(),
    }
}

/// What the cells cannot show, and the lacking numbers, so that nobody has to count cells.
fn remarks(line: &ChartLine, has_twin: bool) -> Text {
    let mut remarks = Vec::new();
    if line.whole_volume {
        let status = line.status.and_then(Status::from_code);
        remarks
            .push(status.map_or_else(|| say!(ChartWholeVolume), |status| status.labels().into()));
    } else if line.unreadable {
        remarks.push(say!(ChartUnreadable));
    } else if line.counts_carriers {
        remarks.push(say!(ChartCarriers));
    } else if line.stretches.is_empty() && line.names.is_empty() {
        remarks.push(say!(ChartNotListed));
    }
    if !line.names.is_empty() {
        remarks.push(line.names.join(", ").into());
    }
    for (state, mark, _) in LACKING {
        let ranges = numbers_in(line, state).map(|(first, last)| from_to(first, last));
        let mut ranges: Vec<_> = ranges.take(MOST_SPELLED_OUT + 1).collect();
        if let Some(beyond) = ranges.get_mut(MOST_SPELLED_OUT) {
            *beyond = ELIDED.into();
        }
        if !ranges.is_empty() && !line.whole_volume {
            remarks.push(format!("{mark} {}", ranges.join(", ")).into());
        }
    }
    if let Some(status) = line.status.and_then(Status::from_code).filter(|_| !line.whole_volume) {
        remarks.push(status.labels().into());
    }
    remarks.extend(line.unnumbered_gap.then(|| say!(UnnumberedGap)));
    if has_twin && !line.inventory_numbers.is_empty() {
        remarks.push(format!("({})", line.inventory_numbers.join(", ")).into());
    }
    Text::join(remarks, "  ")
}

/// Numbers that follow each other and look the same.
#[derive(Debug, Clone, Copy)]
struct Segment {
    first: i128,
    last: i128,
    cell: char,
}

#[derive(Debug, Default)]
struct Row {
    numbers: String,
    cells: String,
}

/// The stretches, with the held ones cut at the ends of each binding.
fn segments(line: &ChartLine) -> Vec<Segment> {
    let mut bindings =
        line.bound.iter().map(|&(first, last)| (first.into(), last.into())).peekable();
    let mut segments = Vec::new();
    for stretch in &line.stretches {
        let (mut first, end) = (i128::from(stretch.first), i128::from(stretch.last));
        let lacking = LACKING.iter().find(|(state, ..)| *state == stretch.state);
        while first <= end {
            while bindings.next_if(|&(_, last): &(i128, i128)| last < first).is_some() {}
            let (last, cell) = match (lacking, bindings.peek()) {
                (Some(&(_, mark, _)), _) => (end, mark),
                (_, None) => (end, HELD),
                (_, Some(&(low, _))) if first < low => (low - 1, HELD),
                (_, Some(&(low, high))) if low == high => (first, BOUND_ALONE),
                (_, Some(&(low, _))) if first == low => (first, BOUND[0]),
                (_, Some(&(_, high))) if first == high => (first, BOUND[2]),
                (_, Some(&(_, high))) => (high - 1, BOUND[1]),
            };
            segments.push(Segment { first, last: last.min(end), cell });
            first = last.min(end) + 1;
        }
    }
    segments
}

fn rows(line: &ChartLine) -> Vec<Row> {
    let segments = segments(line);
    let Some((first, last)) =
        segments.first().zip(segments.last()).map(|(one, other)| (one.first, other.last))
    else {
        let mark = if line.status.is_some() { NOT_HELD } else { INFERRED };
        let cells = if line.whole_volume { mark.to_string().repeat(3) } else { String::new() };
        return vec![Row { cells, ..Row::default() }];
    };
    // Volumes whose numbering starts again stand number under number.
    let mut start =
        if (1..=ROW).contains(&first) { 1 } else { first - (first - 1).rem_euclid(GROUP) };
    let is_whole = line.stretches.iter().all(|stretch| stretch.state == IssueState::Held);
    if is_whole && last - start >= ROW {
        let cells: String = segments.iter().map(shortened).collect();
        if cells.width() as i128 <= ROW + ROW / GROUP {
            return vec![Row { numbers: from_to(first, last), cells }];
        }
    }

    let (mut rows, mut rest) = (Vec::new(), &segments[..]);
    loop {
        rest = &rest[rest.partition_point(|segment| segment.last < start)..];
        let Some(next) = rest.first() else { return rows };
        start += (next.first - start).max(0) / ROW * ROW;
        let same_rows = if next.first <= start { (next.last - start + 1) / ROW } else { 0 };
        let is_elided = same_rows > 1 && last - first >= MOST_DRAWN;
        let end = last.min(start + ROW * if is_elided { same_rows } else { 1 } - 1);
        let cells = if is_elided { shortened(next) } else { cells(rest, start, end) };
        rows.push(Row { numbers: from_to(start.max(first), end), cells });
        start = end + 1;
    }
}

fn cells(mut segments: &[Segment], first: i128, last: i128) -> String {
    let mut cells = String::new();
    for number in first..=last {
        if number > first && (number - first) % GROUP == 0 {
            cells.push(' ');
        }
        while let [passed, later @ ..] = segments
            && passed.last < number
        {
            segments = later;
        }
        cells.push(segments.first().filter(|it| it.first <= number).map_or(' ', |it| it.cell));
    }
    cells
}

fn shortened(&Segment { first, last, cell }: &Segment) -> String {
    match last - first + 1 {
        count @ ..=3 => cell.to_string().repeat(count as usize),
        _ => [cell, ELIDED, cell].iter().collect(),
    }
}
