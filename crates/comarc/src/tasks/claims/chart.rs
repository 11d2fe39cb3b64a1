//! A run as data to draw.

use super::{Claim, review};
use crate::holdings::run::{Part, TitleRun, YearSpan};
use crate::values::NumberSet;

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
    /// Whether the whole volume is inferred to be lacking.
    pub whole_volume: bool,
    /// The status code of such a volume, where it has a field that is not held.
    pub status: Option<&'static str>,
    /// Whether issues are missing whose numbers cannot be told.
    pub unnumbered_gap: bool,
    /// Whether a numbering cannot be read, or has an issue with its year for a combined issue.
    pub unreadable: bool,
    /// Whether more issues are expected.
    pub more_expected: bool,
    /// The code of the completeness that is counted.
    pub completeness: Option<&'static str>,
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

/// What is known of an issue.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum IssueState {
    /// The copy has it.
    Held,
    /// It is marked as not held.
    Missing,
    /// It is skipped with no gap mark.
    Unexplained,
    /// The volumes beside it, or the count given, show that it is lacking.
    Inferred,
    /// It was never published.
    Unpublished,
}

/// A line for each copy and each lacking volume, in the order and with the inferences of
/// [`claims`](super::claims).
pub fn chart(run: &TitleRun<'_>, issues_per_volume: Option<u64>) -> Vec<ChartLine> {
    let mut lines = Vec::new();
    review(run, issues_per_volume, |claim| lines.push(ChartLine::of(&claim)));
    lines
}

impl ChartLine {
    fn of(claim: &Claim<'_, '_>) -> Self {
        let line = Self {
            unit_type: claim.unit.secondary_type().map(|unit_type| unit_type.code()),
            unit_title: claim.unit.title().map(str::to_owned),
            sublocation: claim.sublocation.map(str::to_owned),
            volume: claim.volume(),
            year: claim.year(),
            years: claim.years(),
            status: claim.status.map(|status| status.code()),
            ..Self::default()
        };
        let Some(copy) = claim.copy() else { return Self { whole_volume: true, ..line } };
        let (gaps, parts) = (copy.gaps(), copy.parts());
        let unreadable =
            parts.iter().filter_map(Part::numbering).any(|numbering| match numbering {
                Ok(numbering) => numbering.has_year_as_issue(),
                Err(_) => true,
            });

        let elsewhere_unpublished = gaps.unexplained().without(&claim.unexplained);
        let unpublished: NumberSet =
            gaps.unpublished().ranges().chain(elsewhere_unpublished.ranges()).collect();
        let states = [
            (gaps.held(), IssueState::Held),
            (&claim.missing, IssueState::Missing),
            (&claim.unexplained, IssueState::Unexplained),
            (&claim.inferred, IssueState::Inferred),
            (&unpublished, IssueState::Unpublished),
        ];
        let (mut stretches, mut bound) = (Vec::new(), Vec::new());
        if !unreadable {
            stretches.extend(states.into_iter().flat_map(|(numbers, state)| {
                numbers.ranges().map(move |it| Stretch {
                    first: *it.start(),
                    last: *it.end(),
                    state,
                })
            }));
            bound.extend(parts.iter().flat_map(Part::bound_numbers));
        }
        stretches.sort_unstable_by_key(|stretch| stretch.first);
        bound.sort_unstable();

        let names = parts.iter().filter_map(Part::read).flat_map(|numbering| numbering.names());
        Self {
            inventory_numbers: copy.inventory_numbers().map(str::to_owned).collect(),
            stretches,
            bound,
            names: names.map(str::to_owned).collect(),
            unnumbered_gap: gaps.has_unnumbered_gap(),
            unreadable,
            more_expected: gaps.more_expected(),
            completeness: gaps.completeness().map(|code| code.code()),
            ..line
        }
    }
}
