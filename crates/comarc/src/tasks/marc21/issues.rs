//! The issues of a numbering as stretches with breaks between them.

use std::fmt;
use std::ops::RangeInclusive;

use super::notes::Notes;
use crate::values::numbering::{Gaps, Issue, Link, Mark, Run};

/// What stands between two stretches.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Break {
    /// The numbers follow each other.
    None,
    /// Nothing is lacking, but they make no range.
    #[default]
    Pause,
    Unpublished,
    /// Missing, or skipped with no reason given.
    Gap,
}

/// What a copy skips, in all its parts together.
#[derive(Default)]
pub(super) struct Skipped([(Break, Vec<RangeInclusive<u64>>); 3]);

impl Skipped {
    pub(super) fn of(gaps: &Gaps) -> Self {
        Self([
            (Break::Gap, gaps.missing().ranges().collect()),
            (Break::Gap, gaps.unexplained().ranges().collect()),
            (Break::Unpublished, gaps.unpublished().ranges().collect()),
        ])
    }

    /// The break that leaving out some numbers makes. What another part holds is no gap.
    pub(super) fn among(&self, numbers: RangeInclusive<u64>) -> Break {
        let meets = |ranges: &[RangeInclusive<u64>]| {
            let next = ranges.partition_point(|range| range.end() < numbers.start());
            ranges.get(next).is_some_and(|range| range.start() <= numbers.end())
        };
        self.0.iter().find(|(_, ranges)| meets(ranges)).map_or(Break::Pause, |(kind, _)| *kind)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct End<'a> {
    mark: Mark<'a>,
    is_supplied: bool,
}

impl End<'_> {
    fn numbers(self) -> Option<(u64, u64)> {
        match self.mark {
            Mark::Number(number) => Some((number, number)),
            Mark::Combined(low, high) => Some((low, high)),
            _ => None,
        }
    }

    /// How far its last number lies above its first.
    fn extent(self) -> Option<u64> {
        self.numbers().map(|(low, high)| high - low)
    }
}

impl fmt::Display for End<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_supplied { write!(out, "[{}]", self.mark) } else { self.mark.fmt(out) }
    }
}

/// One issue, or a range. Between two double issues all are double; otherwise all are single.
#[derive(Debug, Clone)]
pub(super) struct Stretch<'a> {
    first: End<'a>,
    last: End<'a>,
    pub(super) count: u128,
    pub(super) before: Break,
    pub(super) notes: Notes,
}

impl<'a> Stretch<'a> {
    pub(super) fn last_number(&self) -> Option<u64> {
        self.last.numbers().map(|(_, high)| high)
    }

    /// How many of its ends show that they are supplied.
    pub(super) fn supplied(&self) -> usize {
        usize::from(self.first.is_supplied) + usize::from(self.count > 1 && self.last.is_supplied)
    }

    /// Whether the two make a range that names exactly their issues.
    fn can_take(&self, next: &Self) -> bool {
        let extents = [self.first, self.last, next.first].map(End::extent);
        next.before == Break::None
            && match extents {
                [_, Some(0), Some(0)] | [Some(1), Some(1), Some(1)] => true,
                [Some(0), Some(0), Some(_)] => next.count == 1,
                [Some(_), Some(_), Some(0)] => self.count == 1,
                _ => false,
            }
    }

    fn of_issue(issue: Issue<'_, 'a>, caption: &str) -> Self {
        let end = End { mark: issue.mark(), is_supplied: issue.is_supplied() };
        let mut notes = Notes::default();
        // A date is free text, whose marks a reader would take for those of the statement.
        if let Some(date) = issue.chronology().and_then(|date| notes.screen(date)) {
            notes.public.push(format!("{caption}{end}({date})"));
        }
        issue.notes().for_each(|note| notes.add(note));
        Self { first: end, last: end, count: 1, before: Break::None, notes }
    }

    fn take(&mut self, next: Self) {
        (self.last, self.count) = (next.last, self.count + next.count);
        self.notes.append(next.notes);
    }
}

impl fmt::Display for Stretch<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.first.fmt(out)?;
        if self.count > 1 { write!(out, "-{}", self.last) } else { Ok(()) }
    }
}

/// How finely [`stretches`] cuts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cut {
    Runs,
    Issues,
}

/// A stretch for each run or for each issue. `caption` goes before an issue in a note.
pub(super) fn stretches<'n, 'a: 'n>(
    runs: impl Iterator<Item = Run<'n, 'a>>,
    cut: Cut,
    caption: &str,
    skipped: &Skipped,
) -> Vec<Stretch<'a>> {
    let (mut all, mut breaks) = (Vec::new(), Breaks::default());
    for run in runs {
        let mut first = Stretch::of_issue(run.first(), caption);
        run.gap_notes().for_each(|note| first.notes.add(note));
        let last = run.last().map(|issue| Stretch::of_issue(issue, caption));
        first.before = breaks.before(run.link(), first.first, skipped);
        breaks.previous = last.as_ref().unwrap_or(&first).last_number().or(breaks.previous);
        match last {
            None => all.push(first),
            Some(last) if cut == Cut::Runs => {
                first.take(last);
                all.push(Stretch { count: run.issue_count(), ..first });
            }
            Some(last) => {
                let mut inner = run.marks();
                let _ends = (inner.next(), inner.next_back());
                all.push(first);
                all.extend(inner.map(|mark| {
                    let end = End { mark, is_supplied: false };
                    let notes = Notes::default();
                    Stretch { first: end, last: end, count: 1, before: Break::None, notes }
                }));
                all.push(last);
            }
        }
    }
    all
}

/// Stretches that follow each other with no gap are one.
pub(super) fn joined<'a>(stretches: impl IntoIterator<Item = Stretch<'a>>) -> Vec<Stretch<'a>> {
    let mut joined: Vec<Stretch<'a>> = Vec::new();
    for next in stretches {
        match joined.last_mut() {
            Some(last) if last.can_take(&next) => last.take(next),
            _ => joined.push(next),
        }
    }
    joined
}

/// Names may stand between two numbers, so a break depends on more than the run before.
#[derive(Default)]
struct Breaks {
    previous: Option<u64>,
    follows_name: bool,
    /// Whether a gap mark has stood since the previous number.
    is_marked: bool,
}

impl Breaks {
    fn before(&mut self, link: Option<Link>, next: End<'_>, skipped: &Skipped) -> Break {
        let marked = match link {
            Some(Link::NotHeld) => Some(Break::Gap),
            Some(Link::NotPublished) => Some(Break::Unpublished),
            _ => None,
        };
        let Some((next, _)) = next.numbers() else {
            self.follows_name = true;
            self.is_marked |= marked.is_some();
            return marked.unwrap_or(Break::Pause);
        };
        let Self { previous, follows_name, is_marked } = std::mem::take(self);
        match previous.and_then(|previous| previous.checked_add(1)) {
            Some(expected) if expected < next && !is_marked => skipped.among(expected..=next - 1),
            Some(expected) if expected == next && !follows_name => marked.unwrap_or(Break::None),
            _ => marked.unwrap_or(Break::Pause),
        }
    }
}
