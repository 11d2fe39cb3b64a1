//! What was published of each volume: what its fields name, and what the volumes round it imply.

use super::sequence::Sequence;
use super::{Volume, VolumeCopy};
use crate::values::NumberSet;

/// Above so many issues, the number in a volume varies from year to year.
const MOST_REGULAR_ISSUES: u64 = 50;
/// Such volumes count as equally long where they differ by no more than one part in so many.
const TOLERANCE: u64 = 20;

/// What was published of one volume.
#[derive(Debug, Clone, Default)]
pub(super) struct Published {
    /// The lowest and highest number that its fields name or skip.
    pub(super) stated: Option<(u64, u64)>,
    /// The same, widened by what is inferred.
    pub(super) span: Option<(u64, u64)>,
    /// The span without what was never published.
    pub(super) numbers: NumberSet,
    pub(super) unpublished: NumberSet,
    /// Whether a `#` can speak of issues to come: no later volume has begun to appear.
    pub(super) is_current: bool,
}

impl Published {
    fn set_span(&mut self, (first, last): (u64, u64)) {
        self.span = Some((first, last));
        self.numbers = NumberSet::from_iter([first..=last]);
        self.numbers.remove(&self.unpublished);
    }
}

/// A volume that has a designation and numbers, with the lowest and highest that its fields name.
#[derive(Debug, Clone, Copy)]
struct Numbered {
    /// Its place among all volumes.
    index: usize,
    first: u64,
    last: u64,
}

fn numbered_volumes(volumes: &[Volume<'_>], of_carriers: bool) -> Vec<Numbered> {
    let mut numbered = Vec::with_capacity(volumes.len());
    for (index, volume) in volumes.iter().enumerate() {
        let fields = volume.copies_and_not_held().filter(|it| it.counts_carriers == of_carriers);
        let parts = fields.flat_map(VolumeCopy::parts);
        let parts = parts.filter(|part| part.read().is_some_and(|it| !it.has_year_as_issue()));
        let bounds = widest(parts.filter_map(|part| part.gaps().held().bounds()));
        if let Some((first, last)) = bounds.filter(|_| !volume.designation().is_empty()) {
            numbered.push(Numbered { index, first, last });
        }
    }
    numbered
}

/// The lowest start and the highest end of some ranges.
pub(super) fn widest<T: Ord>(ranges: impl Iterator<Item = (T, T)>) -> Option<(T, T)> {
    ranges.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)))
}

/// Whether numbering runs on into a volume: among the two before it, itself and the next, each
/// starts above the end of the one before.
fn runs_on(numbered: &[Numbered], place: usize) -> bool {
    if place == 0 || place >= numbered.len() {
        return false;
    }
    let neighbours = &numbered[place.saturating_sub(2)..numbered.len().min(place + 2)];
    neighbours.is_sorted_by(|one, next| one.last < next.first)
}

/// Whether a volume is the rest of the one before: the publisher's volume went on into another year.
fn continues_volume(volumes: &[Volume<'_>], numbered: &[Numbered], place: usize) -> bool {
    let Some(&[one, next]) = place.checked_sub(1).and_then(|before| numbered.get(before..=place))
    else {
        return false;
    };
    one.last < next.first
        && volumes[one.index].designation().shares_levels(volumes[next.index].designation())
}

/// Finds what the marks of each copy skip. A leading one needs the volume before.
pub(super) fn find_typed_gaps(volumes: &mut [Volume<'_>]) {
    find_typed_gaps_among(volumes, false);
    if volumes.iter().flat_map(Volume::copies_and_not_held).any(VolumeCopy::counts_carriers) {
        find_typed_gaps_among(volumes, true);
        for volume in volumes {
            let fields = volume.copies.iter_mut().chain(&mut volume.not_held);
            fields.filter(|it| it.counts_carriers).for_each(VolumeCopy::set_carrier_gaps_aside);
        }
    }
}

fn find_typed_gaps_among(volumes: &mut [Volume<'_>], of_carriers: bool) {
    let numbered = numbered_volumes(volumes, of_carriers);
    for index in 0..volumes.len() {
        let place = numbered.binary_search_by_key(&index, |it| it.index).ok();
        let previous = place.and_then(|place| number_before(volumes, &numbered, place));
        let volume = &mut volumes[index];
        for copy in volume.copies.iter_mut().chain(&mut volume.not_held) {
            if copy.counts_carriers == of_carriers {
                copy.find_typed_gaps(previous.unwrap_or(0));
            }
        }
    }
}

/// The number after which a volume's leading gap starts, where numbering runs on.
fn number_before(volumes: &[Volume<'_>], numbered: &[Numbered], place: usize) -> Option<u64> {
    if !runs_on(numbered, place) && !continues_volume(volumes, numbered, place) {
        return None;
    }
    // `1-3` and then `,4-12`: running on would leave the mark nothing to mean.
    let before = numbered[place - 1];
    let mut first_parts =
        volumes[numbered[place].index].copies_and_not_held().map(|copy| &copy.parts[0]);
    let gap_would_be_empty = first_parts.any(|part| {
        part.gaps().held().first() == Some(before.last + 1)
            && part.read().is_some_and(|numbering| numbering.has_leading_gap())
    });
    let extents = volumes[before.index].copies_and_not_held().filter_map(|it| it.gaps().extent());
    let starts_at_one = widest(extents).is_some_and(|(first, _)| first <= 1);
    (!(starts_at_one && gap_would_be_empty)).then_some(before.last)
}

/// Gives each volume every number from the first to the last that any of its fields names.
pub(super) fn find_stated(volumes: &mut [Volume<'_>]) {
    let has_appeared = |it: &Volume<'_>| it.place_in_sequence().is_some() && !it.is_only_ordered();
    let latest = volumes.iter().rposition(has_appeared).unwrap_or(0);
    for (index, volume) in volumes.iter_mut().enumerate() {
        let fields = volume.copies.iter().chain(&volume.not_held);
        let gaps = fields.filter(|it| it.issue_numbers().is_some()).map(VolumeCopy::gaps);
        let mut published = Published {
            stated: widest(gaps.clone().filter_map(|it| it.extent())),
            unpublished: NumberSet::union(gaps.clone().map(|it| it.unpublished())),
            is_current: index >= latest || volume.designation().is_empty(),
            ..Published::default()
        };
        if !published.unpublished.is_empty() {
            published.unpublished.remove(&NumberSet::union(gaps.map(|it| it.held())));
        }
        if let Some(stated) = published.stated {
            published.set_span(stated);
        }
        volume.published = published;
    }
}

/// Widens the volumes by the first and last issues that their neighbours or `count` imply.
pub(super) fn infer(volumes: &mut [Volume<'_>], count: Option<u64>) {
    let spans = Neighbourhood::new(volumes, count).spans();
    for (index, span) in spans {
        if volumes[index].published.span != Some(span) {
            volumes[index].published.set_span(span);
        }
    }
    // A volume with no designation has no neighbours, but the count holds for it too.
    for volume in volumes.iter_mut().filter(|it| it.designation().is_empty()) {
        if let Some((stated, count)) = volume.published.stated.zip(count)
            && allows_inference(volume)
            && !ends_in_more_expected(volume)
            && let Some(last) = end_by_count(stated, None, count)
        {
            volume.published.set_span((stated.0, last));
        }
    }
}

/// Whether at least two volumes show how many issues they had, and none of them had `count`.
pub(super) fn contradict(volumes: &[Volume<'_>], count: u64) -> bool {
    let finished = volumes.iter().filter(|volume| !ends_in_more_expected(volume));
    let mut spans = finished.filter_map(|volume| volume.published.stated);
    let agrees = |(first, last): (u64, u64)| {
        are_equal_ends(last, count) || are_equal_ends((last - first).saturating_add(1), count)
    };
    spans.clone().count() >= 2 && !spans.any(agrees)
}

fn allows_inference(volume: &Volume<'_>) -> bool {
    volume.slip.is_none()
        && !volume.copies.iter().any(VolumeCopy::is_typed_as_complete)
        && !has_limited_retention(volume)
}

fn has_limited_retention(volume: &Volume<'_>) -> bool {
    volume.copies_and_not_held().all(|copy| copy.has_limited_retention)
}

/// Whether a `#` stands after the volume's highest number, which so may not have been its last.
fn ends_in_more_expected(volume: &Volume<'_>) -> bool {
    let last = volume.published.stated.map(|(_, last)| last);
    let mut gaps = volume.copies_and_not_held().map(VolumeCopy::gaps);
    gaps.any(|gaps| gaps.more_expected() && gaps.held().last() == last)
}

fn are_equal_ends(one: u64, other: u64) -> bool {
    let (lower, higher) = (one.min(other), one.max(other));
    lower == higher || higher > MOST_REGULAR_ISSUES && higher - lower <= higher / TOLERANCE
}

/// The number on which a volume of `count` issues ends, where its start can be told. `before` is
/// the last number of the volume before, where numbering runs on.
fn end_by_count((first, last): (u64, u64), before: Option<u64>, count: u64) -> Option<u64> {
    let before = match before {
        Some(before) => before,
        None if last <= count => 0,
        None => first.checked_sub(1).filter(|before| before.is_multiple_of(count))?,
    };
    before.checked_add(count).filter(|&end| last <= end)
}

/// The numbered volumes of a serial, as evidence about each other. A `place` is among these.
struct Neighbourhood<'v, 'a> {
    volumes: &'v [Volume<'a>],
    numbered: Vec<Numbered>,
    sequence: Sequence,
    count: Option<u64>,
    /// The places of the volumes whose first number is evidence.
    known_starts: Vec<usize>,
    /// The places of the volumes whose last number is evidence.
    known_ends: Vec<usize>,
}

impl<'v, 'a> Neighbourhood<'v, 'a> {
    fn new(volumes: &'v [Volume<'a>], count: Option<u64>) -> Self {
        let mut numbered = numbered_volumes(volumes, false);
        numbered.retain(|it| volumes[it.index].published.stated.is_some());
        let volume = |place: usize| &volumes[numbered[place].index];
        let known_starts: Vec<_> =
            (0..numbered.len()).filter(|&place| volume(place).slip.is_none()).collect();
        let shows_its_end = |&place: &usize| {
            !ends_in_more_expected(volume(place))
                && !continues_volume(volumes, &numbered, place + 1)
        };
        let known_ends = known_starts.iter().copied().filter(shows_its_end).collect();
        Self { volumes, numbered, sequence: Sequence::of(volumes), count, known_starts, known_ends }
    }

    /// The first and last number of each volume, with its place among all volumes.
    fn spans(&self) -> Vec<(usize, (u64, u64))> {
        let mut spans: Vec<(usize, (u64, u64))> = Vec::with_capacity(self.numbered.len());
        for (place, numbered) in self.numbered.iter().enumerate() {
            let previous = spans.last().map(|&(_, span)| span);
            let mut span = self.stated(place);
            if allows_inference(self.volume(place)) {
                let before = previous.filter(|_| self.jumps_into(place)).map(|(_, last)| last);
                span.0 = span.0.min(self.first_number(place, before).unwrap_or(u64::MAX));
                span.1 = span.1.max(self.last_number(place, span.0, before, previous).unwrap_or(0));
            }
            spans.push((numbered.index, span));
        }
        spans
    }

    fn volume(&self, place: usize) -> &'v Volume<'a> {
        &self.volumes[self.numbered[place].index]
    }

    fn stated(&self, place: usize) -> (u64, u64) {
        let Numbered { first, last, .. } = self.numbered[place];
        self.volume(place).published.stated.unwrap_or((first, last))
    }

    fn continues_volume(&self, place: usize) -> bool {
        continues_volume(self.volumes, &self.numbered, place)
    }

    /// Numbers that stay within the count of one volume ascend only by chance.
    fn runs_on(&self, place: usize) -> bool {
        runs_on(&self.numbered, place)
            && self.count.is_none_or(|count| self.numbered[place].last > count)
    }

    /// Whether the numbers between this volume and the one before belong to one of the two.
    fn jumps_into(&self, place: usize) -> bool {
        if !self.runs_on(place) && !self.continues_volume(place) {
            return false;
        }
        let (earlier, later) = (self.volume(place - 1), self.volume(place));
        let is_earlier_end_known = earlier.slip.is_none()
            && !has_limited_retention(earlier)
            && !earlier.copies.iter().any(VolumeCopy::may_hold_any_issue);
        let are_neighbours = self.numbered[place - 1].index + 1 == self.numbered[place].index;
        is_earlier_end_known
            && are_neighbours
            && later.slip.is_none()
            && self.stated(place - 1).1 < self.stated(place).0
            && self.sequence.follows(earlier.designation(), later.designation())
    }

    fn first_number(&self, place: usize, before: Option<u64>) -> Option<u64> {
        if let Some(before) = before {
            return before.checked_add(1);
        }
        if self.runs_on(place) || self.runs_on(place + 1) || self.continues_volume(place) {
            return None;
        }
        let (earlier, later) = round(&self.known_starts, place);
        let nearest = earlier.iter().rev().take(2).chain(later.iter().take(2));
        let starting_at_one = nearest.filter(|&&other| self.stated(other).0 <= 1).count();
        (starting_at_one >= 2).then_some(1)
    }

    /// `first` is the volume's first number, and `previous` the span of the volume before.
    fn last_number(
        &self,
        place: usize,
        first: u64,
        before: Option<u64>,
        previous: Option<(u64, u64)>,
    ) -> Option<u64> {
        let volume = self.volume(place);
        let is_still_arriving = volume.published.is_current && ends_in_more_expected(volume);
        if is_still_arriving || self.continues_volume(place + 1) {
            return None;
        }
        let below_next =
            self.runs_on(place + 1).then(|| self.stated(place + 1).0.saturating_sub(1));

        // The rest of a volume is counted from the start of its first year.
        let counted_from = before.filter(|_| !self.continues_volume(place));
        let by_count = |count| end_by_count(self.stated(place), counted_from, count);
        if let Some(last) = self.count.and_then(by_count) {
            return Some(last.min(below_next.unwrap_or(last)));
        }
        if let Some(below_next) = below_next {
            let (previous_first, previous_last) =
                previous.filter(|_| self.jumps_into(place + 1))?;
            return Some(below_next.min(first.saturating_add(previous_last - previous_first)));
        }
        self.end_of_neighbours(place)
    }

    /// The number on which the nearest finished volumes agree, if this one stops short of it.
    fn end_of_neighbours(&self, place: usize) -> Option<u64> {
        if self.volume(place).published.is_current {
            return None;
        }
        let has_later_volume = !round(&self.known_starts, place).1.is_empty();
        let (one, other) = match round(&self.known_ends, place) {
            (&[.., earlier], &[later, ..]) => (earlier, later),
            (&[.., earlier, latest], []) if has_later_volume => (earlier, latest),
            _ => return None,
        };
        let (one, other) = (self.numbered[one].last, self.numbered[other].last);
        let end = one.min(other);
        (are_equal_ends(one, other) && !are_equal_ends(self.numbered[place].last, end))
            .then_some(end)
    }
}

/// The places before one and those after it, out of ascending places.
fn round(places: &[usize], place: usize) -> (&[usize], &[usize]) {
    let earlier = &places[..places.partition_point(|&other| other < place)];
    (earlier, &places[places.partition_point(|&other| other <= place)..])
}
