//! Years and completeness as a record's volumes give them.

use comarc_codes::{Completeness, Severity, SubfieldKind};

use super::completeness::completeness_of;
use crate::diagnostic::{Remark, Text};
use crate::holdings::run::{TitleRun, Volume, VolumeCopy};
use crate::holdings::{Draft, Summary};
use crate::say;
use crate::values::{GeneralData, NumberSet, Year, Years};

/// Years in ascending order, each with its completeness.
#[derive(Debug)]
pub(super) struct Proposal(Vec<(Years, Option<Completeness>)>);

impl Proposal {
    /// `None`, with a remark on each, where volumes cannot be read; or where there are none.
    pub(super) fn of(run: &TitleRun<'_>, remarks: &mut Vec<Remark>) -> Option<Self> {
        let earlier_remarks = remarks.len();
        let mut dated = Vec::new();
        for volume in run.primary()?.volumes() {
            let years = readable_years(volume);
            for part in volume.copies().iter().flat_map(VolumeCopy::parts) {
                let (severity, cause) = match (part.numbering(), &years) {
                    (Some(Err(fault)), _) => (Severity::Error, fault.message().clone()),
                    // The standard gives a volume's year no shape, so another one is no error.
                    (_, Err(cause)) => (Severity::Warning, cause.clone()),
                    _ => continue,
                };
                let holding = part.field().holding();
                remarks.push(Remark::new(severity, holding, say!(YearsLeftAlone { cause })));
            }
            dated.extend(years.map(|years| (years, volume)));
        }
        if remarks.len() > earlier_remarks {
            remarks[earlier_remarks..].sort_by_key(Remark::field_index);
            return None;
        }

        dated.sort_by_key(|&(years, _)| years);
        let is_open = dated.last()?.1.copies().iter().any(|copy| copy.gaps().more_expected());
        let years = dated.chunk_by(|one, next| one.0 == next.0).map(|volumes| {
            let (first, last) = volumes[0].0;
            (Years::new(first, Some(last)), completeness_of(volumes.iter().map(|dated| dated.1)))
        });
        let mut proposal = Self::joined(years);
        if is_open && let Some((last, _)) = proposal.0.last_mut() {
            *last = Years::new(last.first(), None);
        }
        Some(proposal)
    }

    /// Makes one range of consecutive years with the same completeness.
    fn joined(years: impl Iterator<Item = (Years, Option<Completeness>)>) -> Self {
        let mut joined: Vec<_> = years.collect();
        joined.dedup_by(|(next, next_code), (kept, code)| {
            let Some(end) = kept.last() else { return false };
            if code != next_code || !end.reaches(next.first()) {
                return false;
            }
            let last = next.last().map(|last| if last.end() < end.end() { end } else { last });
            *kept = Years::new(kept.first(), last);
            true
        });
        Self(joined)
    }

    /// Writes what the library has not stated itself, and remarks on what it has stated otherwise.
    pub(super) fn apply(
        &self,
        typed: Option<Summary<'_>>,
        draft: &mut Draft<'_>,
    ) -> Option<Remark> {
        let Some(typed) = typed.filter(|typed| !statement(*typed).is_empty()) else {
            draft.insert(SubfieldKind::YearsHeld, self.subfields());
            return None;
        };
        let agrees = if typed.has_years() {
            self.agrees_with(typed)
        } else {
            // A new g would cut the years off from the typed one, so they go under that.
            let years = Self::joined(self.0.iter().map(|&(years, _)| (years, None)));
            draft.insert(SubfieldKind::YearsHeld, years.subfields());
            let governing = typed.holding().get_all(SubfieldKind::GeneralData).last();
            let stated =
                governing.and_then(|value| GeneralData::from_sound_elements(value).completeness());
            self.0.iter().all(|&(_, code)| code == stated)
        };
        let holding = typed.holding();
        let show = |subfields: Vec<(SubfieldKind, String)>| {
            let subfields = subfields.into_iter();
            Text::join(
                subfields.map(|(kind, value)| format!("${} {value}", holding.code_of(kind))),
                " ",
            )
        };
        let differs = || {
            say!(YearsDiffer { typed: show(statement(typed)), proposed: show(self.subfields()) })
        };
        (!agrees).then(|| Remark::warning(holding, differs()))
    }

    /// General holdings data wherever the completeness changes, and the years.
    fn subfields(&self) -> Vec<(SubfieldKind, String)> {
        let mut subfields = Vec::new();
        let mut governing = None;
        for &(years, code) in &self.0 {
            if let Some(code) = code.filter(|&code| governing.replace(code) != Some(code)) {
                let data = GeneralData::new().with_completeness(code);
                subfields.push((SubfieldKind::GeneralData, data.to_string()));
            }
            subfields.push((SubfieldKind::YearsHeld, years.to_string()));
        }
        subfields
    }

    /// Typed years often go back further than the volumes, so only the volumes' span is compared.
    fn agrees_with(&self, typed: Summary<'_>) -> bool {
        let typed: Vec<_> = typed
            .years()
            .filter_map(|held| {
                let code =
                    held.general_data().and_then(Result::ok).and_then(|data| data.completeness());
                Some((held.years().ok()?, code))
            })
            .collect();
        let starts = |years: Years| {
            let last = years.last().map_or(u16::MAX, |last| {
                if last.is_split() { last.end().saturating_sub(1) } else { last.end() }
            });
            u64::from(years.first().start())..=u64::from(last.max(years.first().start()))
        };
        let years_with =
            |side: &[(Years, Option<Completeness>)],
             is_wanted: &dyn Fn(Option<Completeness>) -> bool| {
                side.iter()
                    .filter(|(_, code)| is_wanted(*code))
                    .map(|&(years, _)| starts(years))
                    .collect::<NumberSet>()
            };

        let proposed = years_with(&self.0, &|_| true);
        let span: NumberSet =
            proposed.bounds().map(|(first, last)| first..=last).into_iter().collect();
        let holes = span.without(&proposed);
        let claims_a_hole = holes.without(&years_with(&typed, &|_| true)) != holes;
        !claims_a_hole
            && Completeness::ALL.iter().all(|&code| {
                let confirmed =
                    years_with(&typed, &|typed| typed.is_none_or(|typed| typed == code));
                years_with(&self.0, &|proposed| proposed == Some(code))
                    .without(&confirmed)
                    .is_empty()
            })
    }
}

/// The general holdings data and years that a library typed.
fn statement(summary: Summary<'_>) -> Vec<(SubfieldKind, String)> {
    let holding = summary.holding();
    let subfields = holding.field().subfields().filter_map(|subfield| {
        Some((holding.kind().subfield(subfield.code)?.kind(), subfield.value.to_owned()))
    });
    subfields
        .filter(|(kind, _)| matches!(kind, SubfieldKind::GeneralData | SubfieldKind::YearsHeld))
        .collect()
}

/// A volume's first and last year, or why it has none.
fn readable_years(volume: &Volume<'_>) -> Result<(Year, Year), Text> {
    let typed = volume.designation().year().ok_or_else(|| say!(VolumeHasNoYear))?;
    let years = volume.designation().exact_years();
    let years = years.and_then(|years| Some((years.first(), years.last()?)));
    years.ok_or_else(|| say!(YearNotRead { year: Text::excerpt(typed) }))
}
