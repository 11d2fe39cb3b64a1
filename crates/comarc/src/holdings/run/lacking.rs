//! What each copy lacks of what was published.

use std::collections::BTreeMap;

use super::branch::BranchData;
use super::designation::VolumeKey;
use super::published::{Published, widest};
use super::volume::range_of_branch;
use super::{Volume, VolumeCopy};
use crate::values::NumberSet;
use crate::values::numbering::gaps::completeness;

/// The numbers of the supplements that are held, by their volume and sublocation.
#[derive(Debug, Default)]
pub(super) struct Supplements<'a>(BTreeMap<VolumeKey<'a>, SupplementsOfVolume<'a>>);

type SupplementsOfVolume<'a> = BTreeMap<Option<&'a str>, Vec<NumberSet>>;

impl<'a> Supplements<'a> {
    pub(super) fn add(&mut self, volumes: &[Volume<'a>]) {
        for volume in volumes.iter().filter(|volume| !volume.designation().is_empty()) {
            let of_volume = self.0.entry(volume.designation().key()).or_default();
            for copy in volume.copies() {
                let numbers = copy.issue_numbers().cloned();
                of_volume.entry(copy.sublocation()).or_default().extend(numbers);
            }
        }
    }

    /// The regular numbers that a branch has as special issues. A supplement that repeats a number
    /// of the serial, or has one that the serial calls missing, has a numbering of its own.
    fn regular_numbers(&self, volume: &Volume<'a>, branch: &BranchData<'a>) -> NumberSet {
        let Some(of_volume) = self.0.get(&volume.designation().key()) else {
            return NumberSet::default();
        };
        let copies = &volume.copies[range_of_branch(&volume.copies, branch.number)];
        let not_held = &volume.not_held[range_of_branch(&volume.not_held, branch.number)];
        let gaps = copies.iter().chain(not_held).map(VolumeCopy::gaps);
        let taken = NumberSet::union(gaps.flat_map(|gaps| [gaps.held(), gaps.missing()]));
        let supplements = branch.sublocations.iter().filter_map(|it| of_volume.get(it)).flatten();
        let special = NumberSet::union(supplements.filter(|numbers| !numbers.overlaps(&taken)));
        special.shared_with(volume.published())
    }
}

/// Turns the typed gaps of a branch's copies into the verdict. Only the primary unit has
/// `supplements`.
pub(super) fn judge_branch<'a>(
    branch: &BranchData<'a>,
    volumes: &mut [Volume<'a>],
    supplements: Option<&Supplements<'a>>,
) {
    let is_held_in_sequence = |&index: &usize| {
        let volume = &volumes[index];
        !range_of_branch(&volume.copies, branch.number).is_empty()
            && volume.place_in_sequence().is_some()
    };
    let held = branch.typed_volumes().filter(is_held_in_sequence);
    let held_span = widest(held.map(|index| (index, index)));

    for index in branch.typed_volumes() {
        let volume = &mut volumes[index];
        let in_supplement = supplements.map(|it| it.regular_numbers(volume, branch));
        let verdict = BranchVerdict {
            published: &volume.published,
            not_held: &volume.not_held[range_of_branch(&volume.not_held, branch.number)],
            in_supplement: in_supplement.unwrap_or_default(),
            has_slip: volume.slip.is_some(),
            has_volumes_on_both_sides: held_span
                .is_some_and(|(first, last)| first < index && index < last),
        };
        let copies = range_of_branch(&volume.copies, branch.number);
        verdict.apply(&mut volume.copies[copies]);
    }
}

/// What bears on the copies that one branch has of one volume.
struct BranchVerdict<'v, 'a> {
    published: &'v Published,
    not_held: &'v [VolumeCopy<'a>],
    in_supplement: NumberSet,
    has_slip: bool,
    has_volumes_on_both_sides: bool,
}

impl BranchVerdict<'_, '_> {
    fn apply(&self, copies: &mut [VolumeCopy<'_>]) {
        for copy in copies.iter_mut() {
            // A `#` is left over once a later part or a later volume has arrived.
            if !self.published.is_current || !copy.gaps().more_expected() {
                copy.change_gaps(|gaps| gaps.more_expected = false);
            }
        }

        let held = NumberSet::union(copies.iter().filter_map(VolumeCopy::issue_numbers));
        let mut not_held = NumberSet::default();
        if !copies.iter().any(VolumeCopy::may_hold_any_issue) {
            not_held = NumberSet::union(self.not_held.iter().filter_map(VolumeCopy::issue_numbers));
            not_held.remove(&held);
        }
        let mut inferable = self.span_to_infer_in(copies, &held);

        let mut is_first = true;
        for copy in copies {
            let typed_extent = copy.gaps().extent();
            if copy.issue_numbers().is_some() {
                self.explain_typed_gaps(copy, &not_held);
                if is_first {
                    copy.change_gaps(|gaps| gaps.missing.remove(&not_held));
                    copy.add_to_gaps(&not_held, |gaps| &mut gaps.not_held);
                    is_first = false;
                }
                if let Some(span) = inferable.take() {
                    self.add_inferred(copy, span, &held);
                }
            }
            let code = copy.typed_completeness().or_else(|| self.completeness(copy, typed_extent));
            copy.change_gaps(|gaps| gaps.completeness = code);
            if copy.has_limited_retention {
                drop_leading_gap(copy);
            }
        }
    }

    /// Takes out of a copy's typed gaps what other fields account for.
    fn explain_typed_gaps(&self, copy: &mut VolumeCopy<'_>, not_held: &NumberSet) {
        let unpublished = &self.published.unpublished;
        copy.change_gaps(|gaps| {
            if !gaps.unpublished.is_empty() || !unpublished.is_empty() {
                let skipped = [&gaps.unpublished, &gaps.missing, &gaps.unexplained];
                gaps.unpublished = NumberSet::union(skipped).shared_with(unpublished);
            }
            gaps.missing.remove(unpublished);
            gaps.in_supplement = gaps.unexplained.shared_with(&self.in_supplement);
            for explained in [unpublished, not_held, &self.in_supplement] {
                gaps.unexplained.remove(explained);
            }
        });
    }

    /// The first and last number that the branch should have; `None` where nothing is inferred.
    fn span_to_infer_in(&self, copies: &[VolumeCopy<'_>], held: &NumberSet) -> Option<(u64, u64)> {
        if self.has_slip
            || copies.iter().any(|copy| copy.may_hold_any_issue() || copy.is_typed_as_complete())
            || copies.iter().all(|copy| copy.has_limited_retention)
        {
            return None;
        }
        let (mut first, mut last) = self.published.span?;
        let holds_half = 2 * held.count() >= self.published.numbers.count();
        if !holds_half && !self.has_volumes_on_both_sides {
            // The branch may have begun or ended its subscription here, so what only another
            // branch shows does not count.
            let fields =
                copies.iter().chain(self.not_held).filter(|it| it.issue_numbers().is_some());
            let (own_first, own_last) = widest(fields.filter_map(|it| it.gaps().extent()))?;
            let (stated_first, stated_last) = self.published.stated?;
            if stated_first < own_first {
                first = own_first;
            }
            if own_last < stated_last {
                last = own_last;
            }
        }
        let highest = held.last()?;
        let mut gaps = copies.iter().map(VolumeCopy::gaps);
        if gaps.any(|gaps| gaps.more_expected() && gaps.held().last() == Some(highest)) {
            last = highest;
        }
        Some((first, last))
    }

    /// Gives the branch's first copy the numbers that no copy has and nothing else accounts for.
    fn add_inferred(&self, copy: &mut VolumeCopy<'_>, (first, last): (u64, u64), held: &NumberSet) {
        let mut open = NumberSet::from_iter([first..=last]).without(held);
        for (_, known) in copy.gaps().by_state() {
            open.remove(known);
        }
        let unpublished = open.shared_with(&self.published.unpublished);
        let in_supplement = open.shared_with(&self.in_supplement);
        open.remove(&unpublished);
        open.remove(&in_supplement);
        copy.add_to_gaps(&unpublished, |gaps| &mut gaps.unpublished);
        copy.add_to_gaps(&in_supplement, |gaps| &mut gaps.in_supplement);
        copy.add_to_gaps(&open, |gaps| &mut gaps.inferred);
    }

    /// The numbers that a copy holds, over those published.
    fn completeness(
        &self,
        copy: &VolumeCopy<'_>,
        typed_extent: Option<(u64, u64)>,
    ) -> Option<comarc_codes::Completeness> {
        let gaps = copy.gaps();
        let spans = typed_extent.zip(self.published.span).filter(|_| !gaps.is_in_doubt());
        let Some((own, published)) = spans else { return gaps.completeness() };
        let is_judged_alone = self.has_slip || copy.has_limited_retention;
        let (first, last) = if is_judged_alone { own } else { published };
        let last = if gaps.more_expected() { own.1 } else { last };

        let held = gaps.held().count() + gaps.in_supplement().count();
        let lacking = self.published.numbers.count_within(first, last).saturating_sub(held);
        completeness(held, lacking.max(gaps.lacking_count()))
    }
}

/// A library that keeps only the latest issues has discarded the earlier ones, and claims none.
fn drop_leading_gap(copy: &mut VolumeCopy<'_>) {
    if let Some(first_held) = copy.gaps().held().first() {
        copy.change_gaps(|gaps| gaps.missing = gaps.missing.within(first_held, u64::MAX));
    }
}
