//! `--issue`: which unit has an issue, or why none has.

use std::ops::RangeInclusive;

use comarc::Unit;
use comarc::codes::{Binding, facts};
use comarc::numbering::{Mark, Numbering};

use crate::error::Result;
use crate::wording::say;

/// The issue that the user asks for.
#[derive(Debug, Clone, Copy)]
pub(super) struct WantedIssue<'a>(pub(super) Mark<'a>);

impl<'a> WantedIssue<'a> {
    /// Reads one issue as a numbering writes it: `7`, `7/8` or `jun`.
    pub(super) fn parse(text: &'a str) -> Result<Self> {
        let numbering = Numbering::parse(text.trim()).ok().filter(|it| it.issue_count() == 1);
        let units = numbering.and_then(|numbering| numbering.units(Binding::Unbound).ok());
        match units.into_iter().flatten().flatten().next() {
            Some(mark) => Ok(Self(mark)),
            None => Err(say!(NotOneIssue { text }).into()),
        }
    }

    /// Its numbers; `None` for a name.
    pub(super) fn numbers(&self) -> Option<RangeInclusive<u64>> {
        numbers_of(self.0)
    }

    /// Whether a unit has the issue, or a combined issue that has one of its numbers.
    pub(super) fn is_in(&self, unit: &Unit<'_>) -> bool {
        unit.issues().iter().any(|&held| match (self.0, held) {
            (Mark::Name(wanted), Mark::Name(held)) => wanted.to_lowercase() == held.to_lowercase(),
            _ => match (self.numbers(), numbers_of(held)) {
                (Some(wanted), Some(held)) => {
                    wanted.start() <= held.end() && held.start() <= wanted.end()
                }
                _ => false,
            },
        })
    }
}

fn numbers_of(mark: Mark<'_>) -> Option<RangeInclusive<u64>> {
    match mark {
        Mark::Number(number) => Some(number..=number),
        // `1/2024` is most likely an issue and its year.
        Mark::Combined(first, last) if last - first >= facts::COMBINED_ISSUE_MAX_SPAN as u64 => {
            Some(first..=first)
        }
        Mark::Combined(first, last) => Some(first..=last),
        _ => None,
    }
}
