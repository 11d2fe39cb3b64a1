//! The issues that a volume lacks before its first and after its last.

use super::{Shelved, volumes};
use crate::holdings::run::{Part, VolumeCopy, runs_on};
use crate::values::NumberSet;

/// The numbers inferred for one volume of a sublocation.
#[derive(Debug, Default)]
pub(super) struct Inferred {
    /// The first of them, and the first that a copy holds or skips.
    before: Option<(u64, u64)>,
    /// The last that a copy holds, and the last of them.
    after: Option<(u64, u64)>,
}

impl Inferred {
    /// Each end goes to one copy only: the first that reaches it.
    pub(super) fn take_for(&mut self, copy: &VolumeCopy<'_>) -> NumberSet {
        let Some((first, last)) = copy.gaps().extent() else { return NumberSet::default() };
        let before = self.before.take_if(|(_, start)| *start == first);
        let after = self.after.take_if(|(end, _)| *end == last);
        let before = before.map(|(from, start)| from..=start - 1);
        before.into_iter().chain(after.map(|(end, to)| end + 1..=to)).collect()
    }
}

/// The numbers that a sublocation's copies of a volume reach.
#[derive(Debug, Clone, Copy)]
struct Extent {
    /// The lowest number that is held or skipped.
    first: u64,
    first_held: u64,
    last: u64,
    /// Whether a copy may hold more than its field lists, or is still to get more.
    is_open_before: bool,
    is_open_after: bool,
}

impl Extent {
    fn of(shelved: &Shelved<'_, '_>) -> Option<Self> {
        let copies = || shelved.copies.iter();
        let parts = || copies().flat_map(|copy| copy.parts()).filter_map(Part::read);
        if parts().any(|numbering| numbering.has_year_as_issue()) {
            return None;
        }
        let is_unlisted = copies().any(|copy| !copy.lists_its_issues());
        Some(Self {
            first: copies().filter_map(|copy| Some(copy.gaps().extent()?.0)).min()?,
            first_held: copies().filter_map(|copy| copy.gaps().held().first()).min()?,
            last: copies().filter_map(|copy| copy.gaps().held().last()).max()?,
            is_open_before: is_unlisted,
            is_open_after: is_unlisted || copies().any(|copy| copy.gaps().more_expected()),
        })
    }
}

/// What is inferred for each volume. `count` is the number of issues in a whole one.
pub(super) fn inferred(shelf: &[Shelved<'_, '_>], count: Option<u64>) -> Vec<Inferred> {
    let extents: Vec<_> = shelf.iter().map(Extent::of).collect();
    // A volume with no designation has no place among the others.
    let placed = |place: usize| {
        if shelf.get(place)?.volume.designation().is_empty() { None } else { extents[place] }
    };
    let held: Vec<_> =
        (0..shelf.len()).filter_map(placed).map(|it| (it.first_held, it.last)).collect();
    // A volume of the publisher's that goes on into another year neither ends nor starts there.
    let goes_on_into = |place: usize| {
        let Some((one, next)) = place.checked_sub(1).and_then(placed).zip(placed(place)) else {
            return false;
        };
        let [earlier, later] = [place - 1, place].map(|place| shelf[place].volume.designation());
        one.last < next.first_held && earlier.shares_levels(later)
    };
    let mut numbered = 0;
    let continues: Vec<_> = (0..shelf.len())
        .map(|place| {
            let Some(own) = placed(place) else { return false };
            numbered += 1;
            goes_on_into(place)
                || runs_on(&held, numbered - 1) && count.is_none_or(|count| own.last > count)
        })
        .collect();

    let mut previous_end = None;
    let infer = |(place, own): (usize, &Option<Extent>)| {
        let before = previous_end.take();
        let Some(own) = *own else { return Inferred::default() };
        let follows = |before: &u64| {
            let [one, next] = [place - 1, place].map(|place| shelf[place].volume.designation());
            *before < own.first && volumes::follows(one, next)
        };
        let before = if continues[place] { before.filter(follows) } else { None };
        let sides =
            placed(place).and_then(|_| placed(place.checked_sub(1)?).zip(placed(place + 1)));

        let sides_start_at_one = sides.is_some_and(|(one, next)| one.first == 1 && next.first == 1);
        let starts_again = sides_start_at_one && !goes_on_into(place);
        let first = before.map(|before| before + 1).or(starts_again.then_some(1));
        // Its count starts with the year before.
        let start = if goes_on_into(place) { None } else { before };
        let last = match count.and_then(|count| counted_end(own, start, count)) {
            _ if goes_on_into(place + 1) => None,
            Some(last) if continues.get(place + 1) == Some(&true) => {
                placed(place + 1).map(|next| last.min(next.first.saturating_sub(1)))
            }
            Some(last) => Some(last),
            None => sides.and_then(|(one, next)| (one.last == next.last).then_some(one.last)),
        };
        let inferred = Inferred {
            before: first.zip(Some(own.first)).filter(|it| it.0 < it.1 && !own.is_open_before),
            after: Some(own.last).zip(last).filter(|it| it.0 < it.1 && !own.is_open_after),
        };
        if placed(place).is_some() && !own.is_open_before {
            previous_end = Some(inferred.after.map_or(own.last, |(_, last)| last));
        }
        inferred
    };
    extents.iter().enumerate().map(infer).collect()
}

/// The number on which a volume of `count` issues ends, where its start can be told.
fn counted_end(own: Extent, before: Option<u64>, count: u64) -> Option<u64> {
    let before = match before {
        Some(before) => before,
        None if own.last <= count => 0,
        None => own.first.checked_sub(1).filter(|before| before.is_multiple_of(count))?,
    };
    before.checked_add(count).filter(|&end| own.last <= end)
}
