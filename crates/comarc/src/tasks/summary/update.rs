//! Writes proposed years over the typed ones, and keeps all else that was typed.

use comarc_codes::{Completeness, SubfieldKind};

use super::proposal::{Proposal, joined, start_years, widened};
use crate::diagnostic::{Error, Remark};
use crate::holdings::{FieldDraft, Summary};
use crate::say;
use crate::values::numbering::gaps::unknown_completeness;
use crate::values::{GeneralData, NumberSet, Years};

/// A year has four digits, so no range can go on after this one.
const LATEST_YEAR: u64 = 9999;

/// Years, with the general holdings data that governs them.
type Period = (Years, Option<GeneralData>);

/// The summary with the proposal's years in the span of the volumes, and its own outside it.
/// Where a typed year or code cannot be read, what it means would be lost, so nothing is written.
pub(super) fn update<'a>(
    typed: Summary<'a>,
    proposal: &Proposal,
) -> Result<FieldDraft<'a>, Remark> {
    let own = typed_periods(typed).map_err(|fault| {
        Remark::warning(typed.holding(), say!(YearsLeftAlone { cause: fault.message().clone() }))
    })?;
    let (proposed, span) = proposal.for_summary(Some(typed));
    let span = NumberSet::from_iter([widened(span)]);

    let mut periods = Vec::new();
    for (years, general) in &own {
        let outside = starts(*years).without(&span);
        periods.extend(parts(*years, &outside).map(|years| (years, general.clone())));
    }
    let all_typed = start_years(own.iter().map(|&(years, _)| years));
    for (years, code) in proposed {
        // A year keeps what else was said of it, such as its form or retention.
        for (typed_years, general) in &own {
            let shared = starts(years).shared_with(&starts(*typed_years));
            periods.extend(parts(years, &shared).map(|years| (years, with(general.clone(), code))));
        }
        for new in parts(years, &starts(years).without(&all_typed)) {
            periods.push((new, with(nearest_general_data(&own, new), code)));
        }
    }
    periods.sort_by_key(|(years, _)| years.first());
    Ok(with_periods(typed, &joined(periods)))
}

fn typed_periods(summary: Summary<'_>) -> Result<Vec<Period>, Error> {
    summary.years().map(|held| Ok((held.years()?, held.general_data().transpose()?))).collect()
}

fn starts(years: Years) -> NumberSet {
    start_years([years].into_iter())
}

/// The stretches of `years` that start in some of its own calendar years.
fn parts(years: Years, starts: &NumberSet) -> impl Iterator<Item = Years> {
    let writable = starts.ranges().filter(|range| *range.start() <= LATEST_YEAR);
    writable.map(move |range| years.part(*range.start() as u16..=*range.end() as u16))
}

fn with(general: Option<GeneralData>, code: Option<Completeness>) -> Option<GeneralData> {
    let Some(code) = code else { return general };
    Some(general.unwrap_or_default().with_completeness(code))
}

/// That of the latest typed years before some new ones, or else of the first.
fn nearest_general_data(typed: &[Period], new: Years) -> Option<GeneralData> {
    let earlier = typed.iter().filter(|(years, _)| years.first() < new.first());
    earlier.max_by_key(|(years, _)| years.first()).or(typed.first())?.1.clone()
}

/// The summary with these periods in the place of its own, and every other subfield as it was.
fn with_periods<'a>(typed: Summary<'a>, periods: &[Period]) -> FieldDraft<'a> {
    let holding = typed.holding();
    let [general_code, years_code] =
        [SubfieldKind::GeneralData, SubfieldKind::YearsHeld].map(|kind| holding.code_of(kind));
    let subfields: Vec<_> = holding.field().subfields().collect();
    // General holdings data after the last years governs none of them, and stays.
    let last_years = subfields.iter().rposition(|it| it.code == years_code).unwrap_or(0);

    let mut draft = FieldDraft::emptied(holding);
    let mut unwritten = periods;
    let mut governing = None;
    for (index, subfield) in subfields.iter().enumerate() {
        if index > last_years || ![general_code, years_code].contains(&subfield.code) {
            draft.push_typed(holding.field(), index);
            continue;
        }
        for (years, general) in std::mem::take(&mut unwritten) {
            // Years that had no general holdings data must not come under that of earlier ones.
            let stand_in = governing.as_ref().and_then(|_| with(None, unknown_completeness()));
            if let Some(general) = general.clone().or(stand_in)
                && governing.as_ref() != Some(&general)
            {
                draft.push(general_code, general.to_string());
                governing = Some(general);
            }
            draft.push(years_code, years.to_string());
        }
    }
    draft
}
