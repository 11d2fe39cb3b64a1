//! Sets of numbers held as intervals, so that a range of any length costs the same.

use std::fmt::{self, Write};
use std::ops::RangeInclusive;

use crate::diagnostic::Text;

/// A set of issue numbers. It prints as ranges: `1–4, 6`.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct NumberSet {
    /// Ascending, with at least one number between neighbours.
    ranges: Vec<(u64, u64)>,
}

impl NumberSet {
    /// Whether it holds no number.
    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    /// How many numbers it holds.
    pub fn count(&self) -> u128 {
        self.ranges.iter().map(|&(first, last)| u128::from(last - first) + 1).sum()
    }

    /// The numbers as ascending ranges.
    pub fn ranges(&self) -> impl DoubleEndedIterator<Item = RangeInclusive<u64>> + '_ {
        self.ranges.iter().map(|&(first, last)| first..=last)
    }

    /// Each number, ascending. Look at [`count`](Self::count) first: there may be billions.
    pub fn numbers(&self) -> impl Iterator<Item = u64> + '_ {
        self.ranges().flatten()
    }

    /// The lowest number.
    pub fn first(&self) -> Option<u64> {
        self.ranges.first().map(|&(first, _)| first)
    }

    /// The highest number.
    pub fn last(&self) -> Option<u64> {
        self.ranges.last().map(|&(_, last)| last)
    }

    /// Whether it holds a number.
    pub fn contains(&self, number: u64) -> bool {
        self.end_of_range_with(number).is_some()
    }

    /// The end of the unbroken range that holds a number.
    pub(crate) fn end_of_range_with(&self, number: u64) -> Option<u64> {
        let place = self.ranges.partition_point(|&(_, last)| last < number);
        let &(first, last) = self.ranges.get(place)?;
        (first <= number).then_some(last)
    }

    /// The numbers that are in any of some sets.
    pub(crate) fn union<'s>(sets: impl IntoIterator<Item = &'s Self>) -> Self {
        sets.into_iter().flat_map(Self::ranges).collect()
    }

    /// Adds the numbers of another set.
    pub(crate) fn add(&mut self, other: &Self) {
        for &(mut first, mut last) in &other.ranges {
            let start = self.ranges.partition_point(|&(_, end)| end.saturating_add(1) < first);
            let end = self.ranges.partition_point(|&(start, _)| start <= last.saturating_add(1));
            if start < end {
                first = first.min(self.ranges[start].0);
                last = last.max(self.ranges[end - 1].1);
            }
            self.ranges.splice(start..end, [(first, last)]);
        }
    }

    /// Takes out the numbers of another set.
    pub(crate) fn remove(&mut self, other: &Self) {
        if !self.is_empty() && !other.is_empty() {
            *self = self.without(other);
        }
    }

    /// Its numbers from `low` to `high`.
    pub(crate) fn within(&self, low: u64, high: u64) -> Self {
        Self { ranges: self.ranges_within(low, high).collect() }
    }

    /// How many of its numbers lie from `low` to `high`.
    pub(crate) fn count_within(&self, low: u64, high: u64) -> u128 {
        self.ranges_within(low, high).map(|(first, last)| u128::from(last - first) + 1).sum()
    }

    /// The numbers that both sets hold.
    pub(crate) fn shared_with(&self, other: &Self) -> Self {
        Self { ranges: self.ranges_shared_with(other).collect() }
    }

    /// Whether a number is in both sets.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.ranges_shared_with(other).next().is_some()
    }

    fn ranges_within(&self, low: u64, high: u64) -> impl Iterator<Item = (u64, u64)> + '_ {
        let nearest = self.ranges.partition_point(|&(_, last)| last < low);
        self.ranges[nearest..]
            .iter()
            .map(move |&(first, last)| (first.max(low), last.min(high)))
            .take_while(|(first, last)| first <= last)
    }

    fn ranges_shared_with<'s>(&'s self, other: &'s Self) -> impl Iterator<Item = (u64, u64)> + 's {
        let (shorter, longer) =
            if self.ranges.len() <= other.ranges.len() { (self, other) } else { (other, self) };
        shorter.ranges.iter().flat_map(|&(first, last)| longer.ranges_within(first, last))
    }

    pub(crate) fn bounds(&self) -> Option<(u64, u64)> {
        self.first().zip(self.last())
    }

    pub(crate) fn last_below(&self, number: u64) -> Option<u64> {
        let starting_below = self.ranges.partition_point(|&(first, _)| first < number);
        self.ranges[..starting_below].last().map(|&(_, last)| last.min(number - 1))
    }

    /// Adds numbers that lie above all that it holds.
    pub(crate) fn push(&mut self, first: u64, last: u64) {
        match self.ranges.last_mut() {
            Some((_, end)) if *end + 1 == first => *end = last,
            _ => self.ranges.push((first, last)),
        }
    }

    pub(crate) fn without(&self, other: &Self) -> Self {
        let mut ranges = Vec::new();
        for &(first, last) in &self.ranges {
            let mut next = Some(first);
            let nearest = other.ranges.partition_point(|&(_, end)| end < first);
            for &(start, end) in other.ranges[nearest..].iter().take_while(|cut| cut.0 <= last) {
                ranges.extend(next.filter(|&next| next < start).map(|next| (next, start - 1)));
                next = end.checked_add(1);
            }
            ranges.extend(next.filter(|&next| next <= last).map(|next| (next, last)));
        }
        Self { ranges }
    }

    /// "1–4, 6 and 9".
    pub(crate) fn in_words(&self) -> Text {
        Text::all_of(self.ranges.iter().map(|&(first, last)| from_to(first, last)))
    }
}

/// `1–4`, or `1` where both ends are the same.
pub fn from_to<T: fmt::Display + PartialEq>(first: T, last: T) -> String {
    // Room for two inventory numbers.
    let mut range = String::with_capacity(32);
    let _ =
        if first == last { write!(range, "{first}") } else { write!(range, "{first}–{last}") };
    range
}

impl FromIterator<RangeInclusive<u64>> for NumberSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<u64>>>(ranges: I) -> Self {
        let ranges = ranges.into_iter().filter(|range| !range.is_empty());
        let mut ranges: Vec<_> = ranges.map(RangeInclusive::into_inner).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1.saturating_add(1);
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self { ranges }
    }
}

impl fmt::Display for NumberSet {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        Text::join(self.ranges.iter().map(|&(first, last)| from_to(first, last)), ", ").fmt(out)
    }
}
