//! The volumes of a unit, and numbering that runs on from one to the next.

use super::description::Description;
use super::{Designation, VolumeCopy};
use crate::values::NumberSet;

/// The fields of one unit that have the same l, j and k.
#[derive(Debug, Clone)]
pub struct Volume<'a> {
    designation: Designation<'a>,
    pub(super) copies: Vec<VolumeCopy<'a>>,
}

impl<'a> Volume<'a> {
    /// Sorts a unit's fields into volumes, in order of publication.
    pub(super) fn all(fields: &mut [Description<'a>]) -> Vec<Self> {
        let named = || fields.iter().map(|field| &field.designation).filter(|it| !it.is_empty());
        // Years come first, since a new series starts its volumes again.
        let by_year = named().all(|named| named.years().is_some())
            || named().any(|named| named.second.is_none());
        let key = |Description { designation, .. }: &Description<'a>| {
            let year = designation.year_key();
            (by_year.then_some(year.0), designation.levels_key(), year)
        };
        fields.sort_by_key(key);
        let same =
            fields.chunk_by_mut(|one, next| !one.designation.is_empty() && key(one) == key(next));
        let mut volumes: Vec<_> = same
            .map(|same| Self { designation: same[0].designation, copies: VolumeCopy::all(same) })
            .collect();
        find_gaps(&mut volumes);
        volumes
    }

    /// Its levels of numbering and its year.
    pub fn designation(&self) -> &Designation<'a> {
        &self.designation
    }

    /// Its copies, in the order of their first fields. There is at least one.
    pub fn copies(&self) -> &[VolumeCopy<'a>] {
        &self.copies
    }

    /// The numbers that some copy marks as never published, and none holds.
    pub(crate) fn unpublished(&self) -> NumberSet {
        let gaps = || self.copies.iter().map(VolumeCopy::gaps);
        let marked: NumberSet = gaps().flat_map(|gaps| gaps.unpublished().ranges()).collect();
        if marked.is_empty() || self.copies.len() == 1 {
            return marked;
        }
        marked.without(&gaps().flat_map(|gaps| gaps.held().ranges()).collect())
    }

    /// The lowest and highest number in any copy, if the volume has a place among the others.
    fn extent(&self) -> Option<(u64, u64)> {
        let parts = self.copies.iter().flat_map(VolumeCopy::parts);
        let extents = parts.filter_map(|part| part.gaps().held().bounds());
        let extent = extents.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)));
        if self.designation.is_empty() { None } else { extent }
    }

    fn starts_at_one(&self) -> bool {
        self.copies.iter().any(|copy| copy.gaps().extent().is_some_and(|(first, _)| first <= 1))
    }

    fn has_leading_gap_before(&self, number: u64) -> bool {
        self.copies.iter().map(|copy| &copy.parts()[0]).any(|part| {
            part.gaps().held().first() == Some(number)
                && part.read().is_some_and(|numbering| numbering.has_leading_gap())
        })
    }
}

fn find_gaps(volumes: &mut [Volume<'_>]) {
    let extents: Vec<_> = volumes.iter().filter_map(Volume::extent).collect();
    let (mut place, mut previous_starts_at_one) = (0, false);
    let mut before: Option<Designation<'_>> = None;
    for volume in volumes {
        let is_placed = volume.extent().is_some();
        let mut previous = 0;
        let goes_on = || {
            before.is_some_and(|before| before.shares_levels(&volume.designation))
                && extents[place - 1].1 < extents[place].0
        };
        if is_placed && (runs_on(&extents, place) || goes_on()) {
            let last = extents[place - 1].1;
            if !(previous_starts_at_one && volume.has_leading_gap_before(last + 1)) {
                previous = last;
            }
        }
        volume.copies.iter_mut().for_each(|copy| copy.find_gaps(previous));
        if is_placed {
            (place, previous_starts_at_one) = (place + 1, volume.starts_at_one());
            before = Some(volume.designation);
        }
    }
}

/// Whether numbering runs on into the volume at `place`: it ascends from the volume before, and
/// starts again neither in that one nor in the next.
pub(crate) fn runs_on(extents: &[(u64, u64)], place: usize) -> bool {
    let neighbours = &extents[place.saturating_sub(2)..extents.len().min(place + 2)];
    place > 0 && neighbours.is_sorted_by(|one, next| one.1 < next.0)
}
