//! One volume of a unit, over all branches.

use std::ops::Range;

use comarc_codes::Status;

use super::published::Published;
use super::{Designation, VolumeCopy};
use crate::values::NumberSet;

/// The fields of one unit that have the same l, j and k.
#[derive(Debug, Clone)]
pub struct Volume<'a> {
    designation: Designation<'a>,
    pub(super) copies: Vec<VolumeCopy<'a>>,
    /// Each field that is not held, read as if it were a copy by itself. They come by branch.
    pub(super) not_held: Vec<VolumeCopy<'a>>,
    pub(super) slip: Option<Slip>,
    pub(super) published: Published,
}

/// A designation that is most likely mistyped. Such a volume gives rise to no inference.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Slip {
    /// The year has a letter in place of a digit.
    LookalikeInYear,
    /// The year is later than next year.
    FutureYear,
    /// The second level is out of step with the year, which calls for this number.
    OutOfStep(u64),
}

impl<'a> Volume<'a> {
    pub(super) fn new(designation: Designation<'a>) -> Self {
        Self {
            designation,
            copies: Vec::new(),
            not_held: Vec::new(),
            slip: None,
            published: Published::default(),
        }
    }

    /// Its levels of numbering and its year.
    pub fn designation(&self) -> &Designation<'a> {
        &self.designation
    }

    /// Its copies, by branch. Each of a unit's [`volumes`](super::BibliographicUnit::volumes) has
    /// at least one.
    pub fn copies(&self) -> &[VolumeCopy<'a>] {
        &self.copies
    }

    /// The numbers that it had when it was published, the inferred ones included.
    pub fn published(&self) -> &NumberSet {
        &self.published.numbers
    }

    /// The numbers that a field marks as never published, and no field names.
    pub fn unpublished(&self) -> &NumberSet {
        &self.published.unpublished
    }

    /// The published numbers from the first to the last that its fields name or skip.
    pub(crate) fn numbers_stated(&self) -> NumberSet {
        let within = |(first, last)| self.published.numbers.within(first, last);
        self.published.stated.map(within).unwrap_or_default()
    }

    /// Whether its year is later than next year, and so most likely mistyped.
    pub(crate) fn has_future_year(&self) -> bool {
        self.slip == Some(Slip::FutureYear)
    }

    pub(super) fn is_held(&self) -> bool {
        !self.copies.is_empty()
    }

    /// Whether all that its fields say is that it has been ordered.
    pub(crate) fn is_only_ordered(&self) -> bool {
        self.copies_and_not_held().all(|copy| copy.status() == Some(Status::Ordered))
    }

    pub(super) fn copies_and_not_held(&self) -> impl Iterator<Item = &VolumeCopy<'a>> + Clone {
        self.copies.iter().chain(&self.not_held)
    }

    /// The designation by which it stands among the other volumes, if it has a place among them.
    pub(super) fn place_in_sequence(&self) -> Option<Designation<'a>> {
        match self.slip {
            Some(Slip::FutureYear) => None,
            Some(Slip::OutOfStep(expected)) => Some(self.designation.renumbered(expected)),
            _ if self.designation.is_empty() => None,
            _ => Some(self.designation),
        }
    }
}

/// Where the copies of one branch stand among copies that are sorted by branch.
pub(super) fn range_of_branch(copies: &[VolumeCopy<'_>], branch: usize) -> Range<usize> {
    let start = copies.partition_point(|copy| copy.branch < branch);
    start..copies.partition_point(|copy| copy.branch <= branch)
}
