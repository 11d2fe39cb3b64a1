//! The issues of a numbering as ranges, with the breaks between them.

use std::fmt;
use std::ops::RangeInclusive;

use super::notes::Notes;
use super::statement::Caption;
use crate::values::numbering::{Gaps, Issue, Link, Mark, Run};

/// What stands between two ranges.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Break {
    /// The numbers follow each other.
    None,
    /// Nothing is lacking, but they make no range.
    #[default]
    NoGap,
    Unpublished,
    /// Something that was published, or may have been, is lacking.
    Gap,
}

/// The numbers that a copy skips, in all its parts together. Each list is in ascending order.
#[derive(Default)]
pub(super) struct SkippedNumbers {
    lacking: Vec<RangeInclusive<u64>>,
    unpublished: Vec<RangeInclusive<u64>>,
}

impl SkippedNumbers {
    pub(super) fn of(gaps: &Gaps) -> Self {
        Self {
            lacking: gaps.lacking().ranges().collect(),
            unpublished: gaps.unpublished().ranges().collect(),
        }
    }

    /// The break that leaving out some numbers makes. What another part holds is no gap.
    pub(super) fn break_for(&self, numbers: RangeInclusive<u64>) -> Break {
        let overlaps = |ranges: &[RangeInclusive<u64>]| {
            let next = ranges.partition_point(|range| range.end() < numbers.start());
            ranges.get(next).is_some_and(|range| range.start() <= numbers.end())
        };
        if overlaps(&self.lacking) {
            Break::Gap
        } else if overlaps(&self.unpublished) {
            Break::Unpublished
        } else {
            Break::NoGap
        }
    }
}

/// The first or the last issue of a range.
#[derive(Debug, Clone, Copy)]
struct Endpoint<'a> {
    mark: Mark<'a>,
    is_supplied: bool,
}

impl Endpoint<'_> {
    /// Its lowest and highest number, which differ for a combined issue.
    fn numbers(self) -> Option<(u64, u64)> {
        match self.mark {
            Mark::Number(number) => Some((number, number)),
            Mark::Combined(low, high) => Some((low, high)),
            _ => None,
        }
    }

    fn width(self) -> Width {
        match self.numbers().map(|(low, high)| high - low) {
            Some(0) => Width::Single,
            Some(1) => Width::Double,
            Some(_) => Width::Wider,
            None => Width::Named,
        }
    }
}

/// How many numbers an issue has.
enum Width {
    Named,
    Single,
    Double,
    Wider,
}

impl fmt::Display for Endpoint<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_supplied { write!(out, "[{}]", self.mark) } else { self.mark.fmt(out) }
    }
}

/// One issue, or a range. Between two double issues all are double; otherwise all are single.
#[derive(Debug, Clone, Copy)]
pub(super) struct Issues<'a> {
    first: Endpoint<'a>,
    last: Endpoint<'a>,
    pub(super) count: u128,
}

impl Issues<'_> {
    pub(super) fn last_number(self) -> Option<u64> {
        self.last.numbers().map(|(_, high)| high)
    }

    /// How many of its ends stand in the brackets of a supplied number.
    pub(super) fn supplied_ends(self) -> usize {
        usize::from(self.first.is_supplied) + usize::from(self.count > 1 && self.last.is_supplied)
    }
}

impl fmt::Display for Issues<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.first.fmt(out)?;
        if self.count > 1 { write!(out, "-{}", self.last) } else { Ok(()) }
    }
}

/// Issues with the break before them and their notes.
#[derive(Debug, Clone)]
pub(super) struct IssueRange<'a> {
    pub(super) issues: Issues<'a>,
    pub(super) before: Break,
    pub(super) notes: Notes,
}

impl<'a> IssueRange<'a> {
    fn single(issue: Endpoint<'a>) -> Self {
        let issues = Issues { first: issue, last: issue, count: 1 };
        Self { issues, before: Break::None, notes: Notes::default() }
    }

    fn of_issue(issue: Issue<'_, 'a>, caption: Caption<'_>) -> Self {
        let endpoint = Endpoint { mark: issue.mark(), is_supplied: issue.is_supplied() };
        let mut range = Self::single(endpoint);
        // A date is free text, whose marks a reader would take for those of the statement.
        if let Some(date) = issue.chronology().and_then(|date| range.notes.take_internal(date)) {
            range.notes.public.push(format!("{caption}{endpoint}({date})"));
        }
        issue.notes().for_each(|note| range.notes.add(note));
        range
    }

    /// Whether the two make a range that names exactly their issues.
    fn can_join(&self, next: &Self) -> bool {
        use Width::{Double, Single, Wider};
        if next.before != Break::None {
            return false;
        }
        match [self.issues.first, self.issues.last, next.issues.first].map(Endpoint::width) {
            [_, Single, Single] | [Double, Double, Double] => true,
            // A combined issue may end a range of single ones, or start one.
            [Single, Single, Double | Wider] => next.issues.count == 1,
            [_, Double | Wider, Single] => self.issues.count == 1,
            _ => false,
        }
    }

    fn join(&mut self, next: Self) {
        self.issues.last = next.issues.last;
        self.issues.count += next.issues.count;
        self.notes.append(next.notes);
    }
}

/// What [`ranges`] makes a range for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Split {
    ByRun,
    ByIssue,
}

/// A range for each run or for each issue. `caption` goes before an issue in a note.
pub(super) fn ranges<'n, 'a: 'n>(
    runs: impl Iterator<Item = Run<'n, 'a>>,
    split: Split,
    caption: Caption<'_>,
    skipped: &SkippedNumbers,
) -> Vec<IssueRange<'a>> {
    let mut ranges = Vec::new();
    let mut breaks = BreakFinder::default();
    for run in runs {
        let mut first = IssueRange::of_issue(run.first(), caption);
        run.gap_notes().for_each(|note| first.notes.add(note));
        first.before = breaks.before(run.link(), first.issues.first, skipped);
        let last = run.last().map(|issue| IssueRange::of_issue(issue, caption));
        if let Some(number) = last.as_ref().unwrap_or(&first).issues.last_number() {
            breaks.previous_number = Some(number);
        }
        match last {
            None => ranges.push(first),
            Some(last) if split == Split::ByRun => {
                first.join(last);
                first.issues.count = run.issue_count();
                ranges.push(first);
            }
            Some(last) => {
                let mut between = run.marks();
                between.next();
                between.next_back();
                let between = between.map(|mark| Endpoint { mark, is_supplied: false });
                ranges.push(first);
                ranges.extend(between.map(IssueRange::single));
                ranges.push(last);
            }
        }
    }
    ranges
}

/// Joins the ranges that follow each other directly.
pub(super) fn joined<'a>(ranges: impl IntoIterator<Item = IssueRange<'a>>) -> Vec<IssueRange<'a>> {
    let mut joined: Vec<IssueRange<'a>> = Vec::new();
    for next in ranges {
        match joined.last_mut() {
            Some(last) if last.can_join(&next) => last.join(next),
            _ => joined.push(next),
        }
    }
    joined
}

/// Finds the break before each run. Named issues may stand between two numbers, so it has to
/// remember more than the run before.
#[derive(Default)]
struct BreakFinder {
    previous_number: Option<u64>,
    follows_name: bool,
    /// Whether a gap has been marked before a name since the previous number.
    is_gap_shown: bool,
}

impl BreakFinder {
    fn before(
        &mut self,
        link: Option<Link>,
        next: Endpoint<'_>,
        skipped: &SkippedNumbers,
    ) -> Break {
        let marked = match link {
            Some(Link::NotHeld) => Some(Break::Gap),
            Some(Link::NotPublished) => Some(Break::Unpublished),
            _ => None,
        };
        let Some((next, _)) = next.numbers() else {
            self.follows_name = true;
            self.is_gap_shown |= marked.is_some();
            return marked.unwrap_or(Break::NoGap);
        };
        let Self { previous_number, follows_name, is_gap_shown } = std::mem::take(self);
        match previous_number.and_then(|previous| previous.checked_add(1)) {
            Some(expected) if expected < next && !is_gap_shown => {
                skipped.break_for(expected..=next - 1)
            }
            Some(expected) if expected == next && !follows_name => marked.unwrap_or(Break::None),
            _ => marked.unwrap_or(Break::NoGap),
        }
    }
}
