//! What the numberings of a copy skip, and how complete it is.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use comarc_codes::Completeness;

use super::outline::RunOutline;
use super::{Link, Mark, Numbering};
use crate::values::NumberSet;

/// The numbers that a copy, or a part of it, holds and lacks. Unnumbered issues do not count.
///
/// A number is in one of its sets at most.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Gaps {
    pub(crate) held: NumberSet,
    pub(crate) missing: NumberSet,
    pub(crate) unpublished: NumberSet,
    pub(crate) unexplained: NumberSet,
    pub(crate) not_held: NumberSet,
    pub(crate) inferred: NumberSet,
    pub(crate) in_supplement: NumberSet,
    pub(crate) more_expected: bool,
    pub(crate) has_unnumbered_gap: bool,
    pub(crate) completeness: Option<Completeness>,
}

/// What is known of an issue.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "snake_case"))]
#[non_exhaustive]
pub enum IssueState {
    /// The copy has it, or a supplement bears its number.
    Held,
    /// A gap mark says that it is missing.
    Missing,
    /// It is skipped with no gap mark.
    Unexplained,
    /// Other volumes, another branch or the count given show that it is lacking.
    Inferred,
    /// It was never published.
    Unpublished,
    /// It is only in a field that is ordered, lost, written off or wanted.
    NotHeld,
}

/// Why numbers are skipped. Where two marks skip the same number, the earlier reason holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Reason {
    Missing,
    Unpublished,
    Unexplained,
}

impl Gaps {
    /// The numbers held. A double issue holds two.
    pub fn held(&self) -> &NumberSet {
        &self.held
    }

    /// The numbers that were published and are not held: the ones to claim.
    pub fn missing(&self) -> &NumberSet {
        &self.missing
    }

    /// The numbers that were never published.
    pub fn unpublished(&self) -> &NumberSet {
        &self.unpublished
    }

    /// The numbers skipped with no gap mark to say why.
    pub fn unexplained(&self) -> &NumberSet {
        &self.unexplained
    }

    /// The numbers that are only in a field that is ordered, lost, written off or wanted.
    pub fn not_held(&self) -> &NumberSet {
        &self.not_held
    }

    /// The numbers that only other volumes, another branch or the count given show to be lacking.
    pub fn inferred(&self) -> &NumberSet {
        &self.inferred
    }

    /// The numbers that the library holds as a supplement, such as a special issue.
    pub fn in_supplement(&self) -> &NumberSet {
        &self.in_supplement
    }

    /// All that is missing, unexplained, not held or inferred.
    pub fn lacking(&self) -> NumberSet {
        NumberSet::union(self.lacking_sets())
    }

    /// Whether it lacks any issue, with a number or without.
    pub fn lacks_something(&self) -> bool {
        self.has_unnumbered_gap || self.lacking_count() > 0
    }

    /// What is known of one number; `None` where nothing is.
    pub fn state_of(&self, number: u64) -> Option<IssueState> {
        let mut states = self.by_state().into_iter();
        states.find(|(_, numbers)| numbers.contains(number)).map(|(state, _)| state)
    }

    pub(crate) fn by_state(&self) -> [(IssueState, &NumberSet); 7] {
        [
            (IssueState::Held, &self.held),
            (IssueState::Held, &self.in_supplement),
            (IssueState::Missing, &self.missing),
            (IssueState::Unexplained, &self.unexplained),
            (IssueState::NotHeld, &self.not_held),
            (IssueState::Inferred, &self.inferred),
            (IssueState::Unpublished, &self.unpublished),
        ]
    }

    /// Whether issues are missing whose numbers cannot be told, as in `jan,jun` or `9-12,2-8`.
    pub fn has_unnumbered_gap(&self) -> bool {
        self.has_unnumbered_gap
    }

    /// Whether more issues are expected.
    pub fn more_expected(&self) -> bool {
        self.more_expected
    }

    /// The copy's numbers held over those published, unless its fields state a completeness. It is
    /// "not available" where they cannot be counted, and `None` with neither a number nor a gap.
    pub fn completeness(&self) -> Option<Completeness> {
        self.completeness
    }

    /// The lowest and highest number that is held or skipped.
    pub fn extent(&self) -> Option<(u64, u64)> {
        let (first, last) = self.held.bounds()?;
        let skipped = [&self.missing, &self.unpublished, &self.unexplained];
        Some((skipped.into_iter().filter_map(NumberSet::first).fold(first, u64::min), last))
    }

    /// Whether a gap or a combined issue leaves the numbers in doubt.
    pub(crate) fn is_in_doubt(&self) -> bool {
        self.completeness.is_some_and(Completeness::is_unknown)
    }

    /// What a numbering holds, before [`fill_gaps`] finds what it skips.
    pub(crate) fn held_in(numbering: &Numbering<'_>) -> Self {
        let series = numbering.outline.main().iter().filter_map(RunOutline::series);
        let held = series.map(|series| series.numbers()).collect();
        Self { held, more_expected: numbering.more_expected(), ..Self::default() }
    }

    pub(crate) fn lacking_count(&self) -> u128 {
        self.lacking_sets().into_iter().map(NumberSet::count).sum()
    }

    fn lacking_sets(&self) -> [&NumberSet; 4] {
        [&self.missing, &self.unexplained, &self.not_held, &self.inferred]
    }

    fn skipped_for(&mut self, reason: Reason) -> &mut NumberSet {
        match reason {
            Reason::Missing => &mut self.missing,
            Reason::Unpublished => &mut self.unpublished,
            Reason::Unexplained => &mut self.unexplained,
        }
    }
}

/// The code with the highest threshold that the share held reaches.
pub(crate) fn completeness(held: u128, lacking: u128) -> Option<Completeness> {
    let percent = (held * 100).checked_div(held + lacking)?;
    let is_reached =
        |code: &Completeness| code.from_percent().is_some_and(|from| u128::from(from) <= percent);
    Completeness::ALL.iter().copied().filter(is_reached).max_by_key(|code| code.from_percent())
}

/// The code that says only that nothing is known.
pub(crate) fn unknown_completeness() -> Option<Completeness> {
    Completeness::ALL.iter().copied().find(|code| code.is_unknown())
}

/// The least complete of some codes. One that states no share is below all.
pub(crate) fn worst(codes: impl Iterator<Item = Completeness>) -> Option<Completeness> {
    codes.min_by_key(|code| code.from_percent())
}

/// Finds what each part of one copy skips, and gives the gaps of all where there are several.
/// The parts come by their lowest number; `previous` is the last issue of the volume before.
pub(crate) fn fill_gaps(parts: &mut [(&Numbering<'_>, &mut Gaps)], previous: u64) -> Option<Gaps> {
    let all_held: Option<NumberSet> =
        (parts.len() > 1).then(|| parts.iter().flat_map(|(_, gaps)| gaps.held.ranges()).collect());

    let mut skips = Vec::new();
    for (place, (numbering, gaps)) in parts.iter_mut().enumerate() {
        let before = all_held.as_ref().and_then(|held| held.last_below(gaps.held.first()?));
        let mut skip = |reason, numbers| skips.push((reason, place, numbers));
        if let Some((before, first)) = before.zip(gaps.held.first()) {
            skip(Reason::Unexplained, before + 1..=first - 1);
        }
        gaps.has_unnumbered_gap = !numbering.skips(before, previous, skip);
    }

    // Each number goes to one part only, the later one, and to none if any part holds it.
    skips.retain(|(_, _, numbers)| !numbers.is_empty());
    if !skips.is_empty() {
        skips.sort_by_key(|(reason, place, numbers)| (*reason, Reverse(*place), *numbers.start()));
        let held = all_held.as_ref().unwrap_or(&parts[0].1.held);
        let mut taken = held.ranges().map(RangeInclusive::into_inner).collect();
        for (reason, place, numbers) in skips {
            take(&mut taken, numbers, parts[place].1.skipped_for(reason));
        }
    }

    let all = || parts.iter().map(|(_, gaps)| &**gaps);
    let has_unnumbered_gap = all().any(Gaps::has_unnumbered_gap);
    let held = all_held.as_ref().or(all().next().map(Gaps::held))?.count();
    let completeness =
        if has_unnumbered_gap || parts.iter().any(|(numbering, _)| numbering.has_year_as_issue()) {
            unknown_completeness()
        } else {
            completeness(held, all().map(Gaps::lacking_count).sum())
        };
    let together = all_held.map(|held| Gaps {
        missing: NumberSet::union(all().map(Gaps::missing)),
        unpublished: NumberSet::union(all().map(Gaps::unpublished)),
        unexplained: NumberSet::union(all().map(Gaps::unexplained)),
        // The mark in an earlier part was overtaken by the parts that followed.
        more_expected: all().any(|gaps| {
            gaps.more_expected && gaps.held.last().is_none_or(|last| Some(last) == held.last())
        }),
        held,
        has_unnumbered_gap,
        completeness,
        ..Gaps::default()
    });
    parts.iter_mut().for_each(|(_, gaps)| gaps.completeness = completeness);
    together
}

/// Adds to `free` those of `numbers` that are not yet taken, and takes them. The intervals that
/// they meet are merged, so that none is passed twice.
fn take(taken: &mut BTreeMap<u64, u64>, numbers: RangeInclusive<u64>, free: &mut NumberSet) {
    let (mut first, mut last) = numbers.into_inner();
    let mut next = Some(first);
    if let Some((&start, _)) = taken.range(..first).next_back().filter(|(_, end)| **end >= first) {
        first = start;
    }
    let wanted = last;
    for (start, end) in taken.extract_if(first..=wanted, |_, _| true) {
        if let Some(next) = next.filter(|&next| next < start) {
            free.push(next, start - 1);
        }
        (next, last) = (end.checked_add(1), last.max(end));
    }
    if let Some(next) = next.filter(|&next| next <= wanted) {
        free.push(next, wanted);
    }
    taken.insert(first, last);
}

impl<'a> Numbering<'a> {
    /// The gaps of a volume in one part, whose numbering starts at 1. [`crate::gaps`] also knows
    /// the other parts, and numbering that runs on from the volume before.
    pub fn gaps(&self) -> Gaps {
        self.gaps_after(0)
    }

    /// The gaps of a volume that follows an issue of the volume before: a leading gap counts from
    /// the number after that.
    pub fn gaps_after(&self, previous_number: u64) -> Gaps {
        let mut gaps = Gaps::held_in(self);
        fill_gaps(&mut [(self, &mut gaps)], previous_number);
        gaps
    }

    /// The gaps after its first number, which need no knowledge of other fields.
    pub(crate) fn gaps_within(&self) -> Gaps {
        let first = self.outline.main().iter().find_map(RunOutline::series);
        let gaps = self.gaps_after(first.map_or(0, |series| series.first));
        Gaps { has_unnumbered_gap: false, ..gaps }
    }

    /// The names of its unnumbered issues.
    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.runs().filter_map(|run| match run.first().mark() {
            Mark::Name(name) => Some(name),
            _ => None,
        })
    }

    /// Whether a gap mark stands before its first number.
    pub(crate) fn has_leading_gap(&self) -> bool {
        let mut stretches = self.stretches_to_a_number();
        stretches.next().is_some_and(|stretch| gap_marks(stretch).next().is_some())
    }

    pub(crate) fn has_year_as_issue(&self) -> bool {
        self.outline.main().iter().filter_map(RunOutline::series).any(|run| run.is_issue_and_year())
    }

    /// Each run of numbers with the names before it, and the names after the last.
    fn stretches_to_a_number(&self) -> impl Iterator<Item = &[RunOutline]> {
        self.outline.main().split_inclusive(|run| run.series().is_some())
    }

    /// Reports the numbers that it skips between its runs. It returns false if a `,` skips no
    /// numbers that can be told. `part_before` is the last number that other parts of the copy hold
    /// below its own, and `volume_before` the last number of the volume before.
    fn skips(
        &self,
        part_before: Option<u64>,
        volume_before: u64,
        mut report: impl FnMut(Reason, RangeInclusive<u64>),
    ) -> bool {
        let (mut previous, mut are_numbers_known) = (None, true);
        for stretch in self.stretches_to_a_number() {
            // Names may stand between two numbers; the first gap mark among them gives the reason.
            let reason = gap_marks(stretch).next().unwrap_or(Reason::Unexplained);
            let states_missing = gap_marks(stretch).any(|mark| mark == Reason::Missing);
            let Some(series) = stretch.last().and_then(RunOutline::series) else {
                return are_numbers_known && !states_missing;
            };
            let leading =
                (reason != Reason::Unexplained).then(|| part_before.unwrap_or(volume_before));
            let before = previous.or(leading).filter(|&before| before < series.first);
            let numbers = before.map(|before| before + 1..=series.first - 1);
            let skips_some = numbers.as_ref().is_some_and(|numbers| !numbers.is_empty());
            let is_in_another_part = previous.is_none() && part_before.is_some();
            are_numbers_known &=
                !states_missing || reason == Reason::Missing && (skips_some || is_in_another_part);
            numbers.into_iter().for_each(|numbers| report(reason, numbers));
            previous = Some(*series.numbers().end());
        }
        are_numbers_known
    }
}

fn gap_marks(runs: &[RunOutline]) -> impl Iterator<Item = Reason> {
    runs.iter().filter_map(|run| match run.link?.0 {
        Link::NotHeld => Some(Reason::Missing),
        Link::NotPublished => Some(Reason::Unpublished),
        Link::Separate | Link::Bound => None,
    })
}
