//! The issues of one run, without listing them.

use std::fmt;
use std::ops::RangeInclusive;

use comarc_codes::facts;
use comarc_codes::grammars::numbering::Token;

/// What an issue is called.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Mark<'a> {
    /// A single number.
    Number(u64),
    /// A combined issue, with its first and last number: `4/5` is double, `1/3` is triple.
    Combined(u64, u64),
    /// The name of an unnumbered issue, such as `jun`.
    Name(&'a str),
}

impl Mark<'_> {
    /// Whether both are single numbers, and this is the next after `earlier`.
    pub fn follows(self, earlier: Mark<'_>) -> bool {
        matches!((earlier, self), (Mark::Number(one), Self::Number(next)) if one.checked_add(1) == Some(next))
    }
}

impl fmt::Display for Mark<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(out),
            Self::Combined(low, high) => write!(out, "{low}{}{high}", Token::Combined.text()),
            Self::Name(name) => name.fmt(out),
        }
    }
}

/// Numbered issues of one width that follow each other: `1-12`, `1/2-5/6`, or a lone `1/3`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Series {
    /// The first number of the first issue.
    pub(crate) first: u64,
    /// The first number of the last issue.
    pub(crate) last: u64,
    /// How far an issue's last number lies above its first: 0 for single issues, 1 for double.
    pub(crate) extent: u64,
}

impl Series {
    pub(crate) const fn lone(low: u64, high: u64) -> Self {
        Self { first: low, last: low, extent: high - low }
    }

    /// Only single and double issues make ranges, so any other step is never taken.
    fn step(self) -> u64 {
        if self.extent == 0 { 1 } else { 2 }
    }

    pub(crate) fn last_offset(self) -> u64 {
        (self.last - self.first) / self.step()
    }

    pub(crate) fn numbers(self) -> RangeInclusive<u64> {
        self.first..=self.last + self.extent
    }

    pub(crate) fn mark_at(self, offset: u64) -> Mark<'static> {
        let low = self.first + offset * self.step();
        if self.extent == 0 { Mark::Number(low) } else { Mark::Combined(low, low + self.extent) }
    }

    /// Whether it is a combined issue so wide that it is most likely an issue and its year.
    pub(crate) fn is_issue_and_year(self) -> bool {
        self.extent >= facts::COMBINED_ISSUE_MAX_SPAN as u64
    }

    /// The width of its issues, and for double issues whether they start on odd or even numbers.
    /// Two series can have an issue in common only when both of these agree.
    pub(crate) fn family(self) -> (u64, u64) {
        (self.extent, self.first % self.step())
    }

    /// Where the issue stands that has a number, alone or among others.
    pub(crate) fn offset_holding(self, number: u64) -> Option<u64> {
        let offset = || ((number - self.first) / self.step()).min(self.last_offset());
        self.numbers().contains(&number).then(offset)
    }

    /// Where the first issue of another series stands in this one.
    pub(crate) fn offset_of(self, issue: Self) -> Option<u64> {
        (self.family() == issue.family() && (self.first..=self.last).contains(&issue.first))
            .then(|| (issue.first - self.first) / self.step())
    }
}
