//! The order of volumes, slips in it, and the volumes that lie between two others.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::description::Description;
use super::volume::Slip;
use super::{Designation, Volume, YearSpan};
use crate::holdings::SerialVolume;
use crate::values::NumberSet;

/// A longer break is one entry for all its volumes: it is most likely a slip in a number.
const MOST_LISTED: u64 = 100;
/// With fewer volumes, equal steps between their years may be chance.
const FEWEST_VOLUMES_FOR_A_STEP: usize = 4;

/// Puts the fields of one unit in order of publication.
pub(super) fn sort(fields: &mut [Description<'_>]) {
    let named = || fields.iter().map(|field| &field.designation).filter(|it| !it.is_empty());
    // Years come first, since a new series starts its volumes again. Only where a year is lacking
    // and every field has a volume number does that number lead.
    let years_lead =
        named().all(|it| it.years().is_some()) || named().any(|it| it.second.is_none());
    let leading_year = |field: &Description<'_>| field.designation.years().filter(|_| years_lead);
    fields.sort_by(|one, other| {
        // Fields with no designation have no bearing on each other, and keep the record's order.
        if one.designation.is_empty() && other.designation.is_empty() {
            return one.field.holding().field().index().cmp(&other.field.holding().field().index());
        }
        leading_year(one)
            .cmp(&leading_year(other))
            .then_with(|| one.designation.key().cmp(&other.designation.key()))
            .then_with(|| one.not_held.is_some().cmp(&other.not_held.is_some()))
            .then_with(|| one.compare_text(other))
    });
}

/// A field with no designation is a volume of its own.
pub(super) fn are_of_one_volume(one: &Description<'_>, other: &Description<'_>) -> bool {
    !one.designation.is_empty() && one.designation.key() == other.designation.key()
}

pub(super) fn mark_slips(volumes: &mut [Volume<'_>], current_year: Option<u16>) {
    let designations: Vec<_> = volumes.iter().map(Volume::designation).collect();
    for (index, slip) in slips(&designations, current_year) {
        volumes[index].slip = Some(slip);
    }
}

/// The fields whose volume number is out of step with their year, each with the number expected.
pub(crate) fn out_of_step_volumes<'a>(
    fields: impl Iterator<Item = SerialVolume<'a>>,
    current_year: Option<u16>,
) -> Vec<(SerialVolume<'a>, u64)> {
    let mut fields: Vec<_> = fields.map(Description::of).collect();
    fields.sort_by_key(|field| field.unit);
    let mut found = Vec::new();
    for unit in fields.chunk_by_mut(|one, next| one.unit == next.unit) {
        sort(unit);
        let volumes: Vec<_> = unit.chunk_by(are_of_one_volume).collect();
        let designations: Vec<_> = volumes.iter().map(|fields| &fields[0].designation).collect();
        for (index, slip) in slips(&designations, current_year) {
            if let Slip::OutOfStep(expected) = slip {
                found.extend(volumes[index].iter().map(|field| (field.field, expected)));
            }
        }
    }
    found.sort_by_key(|(field, _)| field.holding().field().index());
    found
}

/// The slips among the designations of a unit's volumes, each with its volume's place.
fn slips(volumes: &[&Designation<'_>], current_year: Option<u16>) -> Vec<(usize, Slip)> {
    let mut slips = Vec::new();
    for (index, volume) in volumes.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| volumes[before]);
        let after = volumes.get(index + 1).filter(|after| !after.has_unusual_year(current_year));
        if volume.is_in_the_future(current_year) {
            slips.push((index, Slip::FutureYear));
        } else if volume.year_has_lookalike() {
            slips.push((index, Slip::LookalikeInYear));
        } else if let Some((before, after)) = before.zip(after)
            && let Some(expected) = number_in_step(before, volume, after)
        {
            slips.push((index, Slip::OutOfStep(expected)));
        }
    }
    slips
}

/// The number that a volume should have and has not, where its neighbours count one a year.
fn number_in_step(
    before: &Designation<'_>,
    volume: &Designation<'_>,
    after: &Designation<'_>,
) -> Option<u64> {
    let number_and_year = |it: &Designation<'_>| Some((it.second?.numbers?, it.years()?.first()));
    let ((start_number, _), start_year) = number_and_year(before)?;
    let expected_in = |year: u16| start_number.checked_add(year.checked_sub(start_year)?.into());
    let ((after_number, _), after_year) = number_and_year(after)?;
    let ((first, last), year) = number_and_year(volume)?;

    let is_one_series = [volume, after].iter().all(|it| it.levels_key().0 == before.levels_key().0);
    let are_in_step = start_year < after_year && expected_in(after_year)? == after_number;
    let expected = expected_in(year)?;
    let is_out_of_step = year <= after_year && !(first..=last).contains(&expected);
    (is_one_series && are_in_step && is_out_of_step).then_some(expected)
}

/// A volume that a branch has no field for, or a long break of such volumes.
#[derive(Debug, Clone)]
pub(super) struct SkippedVolume {
    pub(super) levels: Option<String>,
    /// Its years, where they can be told.
    pub(super) years: Option<YearSpan>,
    /// Otherwise the years that it may be of.
    pub(super) possible_years: Option<YearSpan>,
    /// Whether another branch has a field for it.
    pub(super) is_typed_elsewhere: bool,
}

/// What all of a unit's volumes show about the sequence in which they appeared.
pub(super) struct Sequence {
    /// How many years lie from one volume to the next, as a rule.
    year_step: u64,
    /// The years of the volumes that have a field, by their second level.
    years_by_number: BTreeMap<u64, Vec<YearSpan>>,
}

/// The numbers and the years that a branch has fields for, wherever they stand in its order.
pub(super) struct Typed {
    numbers: NumberSet,
    numbers_with_a_slip: NumberSet,
    years: NumberSet,
}

impl Typed {
    pub(super) fn of<'v, 'a: 'v>(volumes: impl Iterator<Item = &'v Volume<'a>> + Clone) -> Self {
        let numbers = |volume: &Volume<'_>| {
            volume.designation().second?.numbers.map(|(first, last)| first..=last)
        };
        let starts = volumes.clone().filter_map(|it| Some(it.designation().years()?.starts()));
        let misdated = volumes.clone().filter(|volume| volume.slip == Some(Slip::FutureYear));
        Self {
            numbers: volumes.filter_map(numbers).collect(),
            numbers_with_a_slip: misdated.filter_map(numbers).collect(),
            years: starts.map(|years| (*years.start()).into()..=(*years.end()).into()).collect(),
        }
    }
}

impl Sequence {
    pub(super) fn of(volumes: &[Volume<'_>]) -> Self {
        let mut years = Vec::with_capacity(volumes.len());
        let mut years_by_number: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for designation in volumes.iter().filter_map(Volume::place_in_sequence) {
            let Some(span) = designation.years() else { continue };
            years.push(span.starts());
            if let Some((number, _)) = designation.second.and_then(|level| level.numbers) {
                years_by_number.entry(number).or_default().push(span);
            }
        }
        Self { year_step: year_step(years), years_by_number }
    }

    /// The volumes that lie between two that are neighbours in a branch.
    pub(super) fn skipped_between(
        &self,
        one: &Designation<'_>,
        next: &Designation<'_>,
        typed: &Typed,
    ) -> Vec<SkippedVolume> {
        match between(one, next) {
            Between::ThirdLevels(numbers) => {
                let all = NumberSet::from_iter([numbers.clone()]);
                let volume = |(first, last)| {
                    self.numbered(
                        one,
                        next,
                        &numbers,
                        (first, last),
                        one.third_level_with(first, last),
                    )
                };
                listed(&all).map(volume).collect()
            }
            Between::SecondLevels(numbers) => self.skipped_second_levels(one, next, numbers, typed),
            Between::Years(years) => self.skipped_years(one, next, years, typed),
            Between::Unknown => Vec::new(),
        }
    }

    fn skipped_second_levels(
        &self,
        one: &Designation<'_>,
        next: &Designation<'_>,
        numbers: RangeInclusive<u64>,
        typed: &Typed,
    ) -> Vec<SkippedVolume> {
        // Unless the years agree, the volume may be held under a wrong year or none.
        let years_agree = self.step_between(one, next, &numbers).is_some();
        let held = if years_agree { &typed.numbers_with_a_slip } else { &typed.numbers };
        let lacking = NumberSet::from_iter([numbers.clone()]).without(held);
        let mut skipped = Vec::new();
        for (first, last) in listed(&lacking) {
            let mut volume =
                self.numbered(one, next, &numbers, (first, last), one.levels_with(first, last));
            if let Some(years) = self.typed_years(first, one, next).filter(|_| first == last) {
                volume.years = Some(years);
                volume.is_typed_elsewhere = true;
            }
            skipped.push(volume);
        }
        skipped
    }

    fn skipped_years(
        &self,
        one: &Designation<'_>,
        next: &Designation<'_>,
        years: RangeInclusive<u64>,
        typed: &Typed,
    ) -> Vec<SkippedVolume> {
        let start = one.years().map_or(0, |years| u64::from(years.first()));
        let lacking = NumberSet::from_iter([years]).without(&typed.years);
        listed(&lacking)
            .filter(|&(first, last)| first < last || (first - start).is_multiple_of(self.year_step))
            .map(|(first, last)| SkippedVolume {
                levels: None,
                years: Some(years_like(one, next, first, last)),
                possible_years: None,
                is_typed_elsewhere: false,
            })
            .collect()
    }

    /// The volumes from `first` to `last`, out of all the `numbers` between two.
    fn numbered(
        &self,
        one: &Designation<'_>,
        next: &Designation<'_>,
        numbers: &RangeInclusive<u64>,
        (first, last): (u64, u64),
        levels: Option<String>,
    ) -> SkippedVolume {
        let in_step = self.step_between(one, next, numbers).map(|(first_year, step)| {
            let year_of = |number: u64| first_year + (number - numbers.start()) * step;
            years_like(one, next, year_of(first), year_of(last))
        });
        let same_year = one.years().filter(|&years| next.years() == Some(years));
        let possible_years = match years_between(one, next) {
            Some(years) if !years.is_empty() => {
                Some(years_like(one, next, *years.start(), *years.end()))
            }
            _ => one.years().zip(next.years()).map(|(one, next)| one.with(next)),
        };
        let years = in_step.or(same_year);
        SkippedVolume { levels, years, possible_years, is_typed_elsewhere: false }
    }

    /// The year of the first of some skipped volumes and the years from each to the next, if they
    /// fill the years between their neighbours exactly.
    fn step_between(
        &self,
        one: &Designation<'_>,
        next: &Designation<'_>,
        numbers: &RangeInclusive<u64>,
    ) -> Option<(u64, u64)> {
        let years = years_between(one, next).filter(|years| !years.is_empty())?;
        let volume_steps = numbers.end().checked_sub(*numbers.start())?.checked_add(2)?;
        let year_steps = years.end() - years.start() + 2;
        let fills = |step: &u64| volume_steps.checked_mul(*step) == Some(year_steps);
        let step = [1, self.year_step].into_iter().find(fills)?;
        Some((years.start() + step - 1, step))
    }

    /// The years of the volume with this number, if another branch has one between these two.
    fn typed_years(
        &self,
        number: u64,
        one: &Designation<'_>,
        next: &Designation<'_>,
    ) -> Option<YearSpan> {
        let span = one.years()?..=next.years()?;
        self.years_by_number.get(&number)?.iter().copied().find(|years| span.contains(years))
    }

    /// Whether it is known that no volume lies between two.
    pub(super) fn follows(&self, one: &Designation<'_>, next: &Designation<'_>) -> bool {
        one.shares_levels(next)
            || match between(one, next) {
                Between::ThirdLevels(numbers) | Between::SecondLevels(numbers) => {
                    numbers.is_empty()
                }
                Between::Years(years) => (years.count() as u64) < self.year_step,
                Between::Unknown => false,
            }
    }
}

/// What lies between two volumes, by the highest level that can tell. The range may be empty.
enum Between {
    ThirdLevels(RangeInclusive<u64>),
    SecondLevels(RangeInclusive<u64>),
    /// The years in which years of publication start.
    Years(RangeInclusive<u64>),
    Unknown,
}

fn between(one: &Designation<'_>, next: &Designation<'_>) -> Between {
    let numbers_between = |one: Option<(u64, u64)>, next: Option<(u64, u64)>| {
        let ((_, last), (first, _)) = one.zip(next)?;
        (last < first).then(|| last + 1..=first - 1)
    };
    let [one_third, next_third] = [one, next].map(|it| it.third.and_then(|level| level.numbers));
    let [one_second, next_second] = [one, next].map(|it| it.second.and_then(|level| level.numbers));
    let has_same_third = one.levels_key().0 == next.levels_key().0;

    let found = if !has_same_third && one_third.is_some() && next_third.is_some() {
        numbers_between(one_third, next_third).map(Between::ThirdLevels)
    } else if one_second.is_some() && next_second.is_some() {
        let numbers = numbers_between(one_second, next_second).filter(|_| has_same_third);
        numbers.map(Between::SecondLevels)
    } else {
        years_between(one, next).map(Between::Years)
    };
    found.unwrap_or(Between::Unknown)
}

/// The years in which the years of publication between two volumes start.
fn years_between(one: &Designation<'_>, next: &Designation<'_>) -> Option<RangeInclusive<u64>> {
    let end = u64::from(*one.years()?.calendar_years().end());
    let first = if are_split(one, next) { end } else { end + 1 };
    Some(first..=u64::from(next.years()?.first()).checked_sub(1)?)
}

fn are_split(one: &Designation<'_>, next: &Designation<'_>) -> bool {
    [one, next].iter().all(|it| it.years().is_some_and(YearSpan::is_split))
}

/// Years of publication between two volumes, which are split years if both of theirs are.
fn years_like(one: &Designation<'_>, next: &Designation<'_>, first: u64, last: u64) -> YearSpan {
    YearSpan::of_publication(first as u16..=last as u16, are_split(one, next))
}

/// The greatest common divisor of the steps between years, so that a biennial has 2.
fn year_step(mut years: Vec<RangeInclusive<u16>>) -> u64 {
    years.sort_unstable_by_key(|years| *years.start());
    years.dedup_by_key(|years| *years.start());
    if years.len() < FEWEST_VOLUMES_FOR_A_STEP {
        return 1;
    }
    let steps = years.windows(2).map(|pair| pair[1].start() - pair[0].start());
    steps.fold(0, greatest_common_divisor).into()
}

fn greatest_common_divisor(one: u16, other: u16) -> u16 {
    if other == 0 { one } else { greatest_common_divisor(other, one % other) }
}

/// The first and last number of each entry: one for each volume, but one for a whole long break.
fn listed(numbers: &NumberSet) -> impl Iterator<Item = (u64, u64)> {
    numbers.ranges().map(RangeInclusive::into_inner).flat_map(|(first, last)| {
        let width = if last - first < MOST_LISTED { 0 } else { last - first };
        (first..=last - width).map(move |first| (first, first + width))
    })
}
