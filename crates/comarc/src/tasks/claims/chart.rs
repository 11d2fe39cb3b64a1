//! A run as data to draw.

use super::{Claim, IssueState, counted_rows};
use crate::holdings::run::{Part, TitleRun, VolumeCopy, YearSpan};
use crate::values::numbering::{Gaps, Numbering};

/// One line of a chart: a copy of a volume, or a volume that is lacking whole.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ChartLine {
    /// The code of a secondary unit's type.
    pub unit_type: Option<&'static str>,
    /// The title of a secondary unit.
    pub unit_title: Option<String>,
    /// Where the copy stands.
    pub sublocation: Option<String>,
    /// The volume's levels of numbering, for display.
    pub volume: Option<String>,
    /// The volume's year, for display.
    pub year: Option<String>,
    /// The calendar years that the volume may be of.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub years: Option<YearSpan>,
    /// The inventory numbers of the copy's parts.
    pub inventory_numbers: Vec<String>,
    /// The numbered issues, ascending. There are none where the field lists none.
    pub stretches: Vec<Stretch>,
    /// The first and last number in each binding, ascending.
    pub bound: Vec<(u64, u64)>,
    /// The unnumbered issues that are held.
    pub names: Vec<String>,
    /// Whether the whole volume is lacking.
    pub whole_volume: bool,
    /// The status code of the field that has what is not held.
    pub status: Option<&'static str>,
    /// Whether issues are missing whose numbers cannot be told.
    pub unnumbered_gap: bool,
    /// Whether a numbering cannot be read, or has an issue with its year for a combined issue.
    pub unreadable: bool,
    /// Whether more issues are expected.
    pub more_expected: bool,
    /// The code of the copy's completeness.
    pub completeness: Option<&'static str>,
    /// Whether the copy's numbers count reels or discs, so that it lists no issues.
    pub counts_carriers: bool,
    /// The sublocations of all its fields, or the one that lacks an inferred volume.
    pub sublocations: Vec<Option<String>>,
}

/// Issues that follow each other and are in the same state.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Stretch {
    /// The first number.
    pub first: u64,
    /// The last number.
    pub last: u64,
    /// What is known of them.
    pub state: IssueState,
}

/// A line for each copy and each lacking volume, in the order and with the inferences of
/// [`claims`](super::claims).
pub fn chart(run: &TitleRun<'_>, issues_per_volume: Option<u64>) -> Vec<ChartLine> {
    counted_rows(run, issues_per_volume).iter().map(ChartLine::of).collect()
}

impl ChartLine {
    fn of(claim: &Claim<'_, '_>) -> Self {
        let gaps = &*claim.gaps;
        let parts = claim.copy().map_or(&[][..], VolumeCopy::parts);
        let counts_carriers = claim.copy().is_some_and(VolumeCopy::counts_carriers);
        let unreadable =
            parts.iter().filter_map(Part::numbering).any(|numbering| match numbering {
                Ok(numbering) => numbering.has_year_as_issue(),
                Err(_) => true,
            });
        let shows_issues = !unreadable && !counts_carriers;

        let mut bound = Vec::new();
        if shows_issues {
            bound.extend(parts.iter().flat_map(Part::bound_numbers));
            bound.sort_unstable();
        }
        let numberings = parts.iter().filter(|_| !counts_carriers).filter_map(Part::read);
        let inventory_numbers = claim.copy().into_iter().flat_map(VolumeCopy::inventory_numbers);
        Self {
            unit_type: claim.unit.secondary_type().map(|unit_type| unit_type.code()),
            unit_title: claim.unit.title().map(str::to_owned),
            sublocation: claim.sublocation().map(str::to_owned),
            volume: claim.volume(),
            year: claim.year(),
            years: claim.years(),
            inventory_numbers: inventory_numbers.map(str::to_owned).collect(),
            stretches: if shows_issues { stretches(gaps) } else { Vec::new() },
            bound,
            names: numberings.flat_map(Numbering::names).map(str::to_owned).collect(),
            whole_volume: claim.copy().is_none(),
            status: claim.status().map(|status| status.code()),
            unnumbered_gap: gaps.has_unnumbered_gap(),
            unreadable,
            more_expected: gaps.more_expected(),
            completeness: gaps.completeness().map(|code| code.code()),
            counts_carriers,
            sublocations: claim
                .sublocations()
                .into_iter()
                .map(|it| it.map(str::to_owned))
                .collect(),
        }
    }
}

fn stretches(gaps: &Gaps) -> Vec<Stretch> {
    let mut stretches = Vec::new();
    for (state, numbers) in gaps.by_state() {
        for range in numbers.ranges() {
            stretches.push(Stretch { first: *range.start(), last: *range.end(), state });
        }
    }
    stretches.sort_unstable_by_key(|stretch| stretch.first);
    // A special issue is held like the issues on both sides of it.
    stretches.dedup_by(|next, kept| {
        let is_same = next.state == kept.state && next.first - 1 == kept.last;
        if is_same {
            kept.last = next.last;
        }
        is_same
    });
    stretches
}
