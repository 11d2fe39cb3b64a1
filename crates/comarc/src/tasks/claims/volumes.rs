//! Whole volumes that a sublocation's run skips.

use std::ops::RangeInclusive;

use super::Shelved;
use crate::holdings::run::{Designation, YearSpan};
use crate::values::NumberSet;

/// A longer stretch is one claim for all its volumes: it is most likely a slip in a number.
const MOST_LISTED: u64 = 100;

/// A volume that is not held.
#[derive(Debug, Clone)]
pub(super) struct Skipped {
    pub(super) key: Key,
    pub(super) levels: Option<String>,
    pub(super) years: Option<YearSpan>,
    /// The years of the volumes on both sides and all between.
    pub(super) between: Option<YearSpan>,
}

/// What a skipped volume is known by: its second level, or the year in which it starts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Number(u64),
    Year(u64),
}

impl Key {
    pub(super) fn all_of(designation: Designation<'_>) -> impl Iterator<Item = Self> {
        let number = designation.second.and_then(|level| level.numbers);
        let year = designation.years().map(|years| *years.calendar_years().start());
        number
            .map(|(first, _)| Self::Number(first))
            .into_iter()
            .chain(year.map(|year| Self::Year(year.into())))
    }
}

/// The skipped volumes, each with the place of the held one after it.
pub(super) fn skipped(shelf: &[Shelved<'_, '_>]) -> Vec<(usize, Skipped)> {
    let designations = || shelf.iter().map(|shelved| shelved.volume.designation());
    let (mut held_numbers, mut held_years) = (None, None);
    let mut skipped = Vec::new();
    for (place, (one, next)) in (1..).zip(designations().zip(designations().skip(1))) {
        let years = years_between(one, next);
        let year = |first: u64, last: u64| {
            let is_split = years.as_ref().is_some_and(|(_, is_split)| *is_split);
            YearSpan::of_publication(first as u16..=last as u16, is_split)
        };
        let between = one.years().zip(next.years()).map(|(one, next)| one.with(next));
        if let Some(numbers) = numbers_between(one, next).filter(|numbers| !numbers.is_empty()) {
            let (first, count) = (*numbers.start(), numbers.end() - numbers.start());
            let in_step = years.as_ref().map(|(years, _)| years);
            let in_step =
                in_step.filter(|years| years.end().checked_sub(*years.start()) == Some(count));
            let mut numbers = NumberSet::from_iter([numbers]);
            // Unless the years agree, the volume may be held under a wrong year or none.
            if in_step.is_none() {
                numbers = numbers.without(held_numbers.get_or_insert_with(|| {
                    let numbers = designations().filter_map(|held| held.second?.numbers);
                    numbers.map(|(first, last)| first..=last).collect()
                }));
            }
            skipped.extend(listed(&numbers).map(|(low, high)| {
                let start = in_step.map(|years| *years.start());
                let years = start.map(|start| year(start + (low - first), start + (high - first)));
                (
                    place,
                    Skipped {
                        key: Key::Number(low),
                        levels: one.levels_with(low, high),
                        years,
                        between,
                    },
                )
            }));
        } else if let Some((years, _)) = years.clone().filter(|(years, _)| !years.is_empty())
            && (one.second.is_none() || next.second.is_none())
        {
            let years =
                NumberSet::from_iter([years]).without(held_years.get_or_insert_with(|| {
                    let starts =
                        designations().filter_map(Designation::years).map(YearSpan::starts);
                    starts.map(|years| (*years.start()).into()..=(*years.end()).into()).collect()
                }));
            skipped.extend(listed(&years).map(|(first, last)| {
                (
                    place,
                    Skipped {
                        key: Key::Year(first),
                        levels: None,
                        years: Some(year(first, last)),
                        between,
                    },
                )
            }));
        }
    }
    skipped
}

/// Whether it is known that no volume lies between two.
pub(super) fn follows(one: &Designation<'_>, next: &Designation<'_>) -> bool {
    let between = numbers_between(one, next).or_else(|| Some(years_between(one, next)?.0));
    one.shares_levels(next) || between.is_some_and(|between| between.is_empty())
}

/// `None` unless the second level ascends from one to the next, under the same third level.
fn numbers_between(one: &Designation<'_>, next: &Designation<'_>) -> Option<RangeInclusive<u64>> {
    let ((_, last), (first, _)) = (one.second?.numbers?, next.second?.numbers?);
    (last < first && one.levels_key().0 == next.levels_key().0).then(|| last + 1..=first - 1)
}

/// The years in which the years of publication between two start, and whether those are split.
fn years_between(
    one: &Designation<'_>,
    next: &Designation<'_>,
) -> Option<(RangeInclusive<u64>, bool)> {
    let (one, next) = (one.years()?, next.years()?);
    let is_split = one.is_split() && next.is_split();
    let first = u64::from(*one.calendar_years().end()) + u64::from(!is_split);
    Some((first..=u64::from(*next.calendar_years().start()).checked_sub(1)?, is_split))
}

/// The first and last number of each claim.
fn listed(numbers: &NumberSet) -> impl Iterator<Item = (u64, u64)> {
    numbers.ranges().map(RangeInclusive::into_inner).flat_map(|(first, last)| {
        let width = if last - first < MOST_LISTED { 0 } else { last - first };
        (first..=last - width).map(move |first| (first, first + width))
    })
}
