//! Years and completeness as a record's volumes give them.

use std::collections::BTreeMap;

use comarc_codes::{Completeness, Severity, SubfieldKind};
use comarc_record::Record;

use crate::diagnostic::{Remark, Text};
use crate::holdings::{Draft, Holding, SerialVolume, Summary, holdings};
use crate::say;
use crate::tasks::gaps;
use crate::tasks::gaps::VolumeKey;
use crate::values::numbering::Gaps;
use crate::values::numbering::gaps::completeness;
use crate::values::{GeneralData, NumberSet, Year, Years};

/// Years in ascending order, each with its completeness.
#[derive(Debug)]
pub(super) struct Proposal(Vec<(Years, Option<Completeness>)>);

/// All copies of one volume together.
#[derive(Debug, Default)]
struct Copies<'g> {
    gaps: Vec<&'g Gaps>,
    /// What a copy says of itself, which counts where no issues can be counted.
    stated: Option<Completeness>,
}

impl Copies<'_> {
    /// How many numbers are held in some copy, and how many are lacking in all.
    fn tally(&self) -> (u128, u128) {
        let held: NumberSet = self.gaps.iter().flat_map(|gaps| gaps.held().ranges()).collect();
        let lacking = self
            .gaps
            .iter()
            .flat_map(|gaps| gaps.missing().ranges().chain(gaps.unexplained().ranges()));
        (held.count(), lacking.collect::<NumberSet>().without(&held).count())
    }
}

impl Proposal {
    /// `None`, with a remark on each, where volumes cannot be read; or where there are none.
    pub(super) fn from_volumes(record: &Record, remarks: &mut Vec<Remark>) -> Option<Self> {
        let gaps_by_field = gaps::by_field(record);

        let earlier_remarks = remarks.len();
        let mut by_year: BTreeMap<(Year, Year), BTreeMap<VolumeKey<'_>, Copies<'_>>> =
            BTreeMap::new();
        for volume in
            holdings(record).filter_map(Holding::as_serial_volume).filter(|v| v.is_primary())
        {
            let holding = volume.holding();
            match readable_years(volume) {
                Ok(years) => {
                    let copies =
                        by_year.entry(years).or_default().entry(VolumeKey::of(volume)).or_default();
                    copies
                        .gaps
                        .extend(gaps_by_field.get(&holding.field().index()).into_iter().flatten());
                    let stated = holding
                        .get(SubfieldKind::GeneralData)
                        .map(GeneralData::from_sound_elements);
                    copies.stated = copies.stated.or(stated.and_then(|data| data.completeness()));
                }
                Err((severity, cause)) => {
                    remarks.push(Remark::new(severity, holding, say!(YearsLeftAlone { cause })));
                }
            }
        }
        if remarks.len() > earlier_remarks {
            return None;
        }

        let last_volume = by_year.values().next_back()?.values().next_back()?;
        let is_open = last_volume.gaps.iter().any(|gaps| gaps.more_expected());
        let years = by_year.iter().map(|(&(first, last), volumes)| {
            let tallies = volumes.values().map(Copies::tally);
            let (held, lacking) =
                tallies.fold((0, 0), |sum, tally| (sum.0 + tally.0, sum.1 + tally.1));
            let stated = || volumes.values().find_map(|copies| copies.stated);
            // A volume with no issues to count is one unit, and it is held.
            let code = completeness(held, lacking).or_else(stated).or_else(|| completeness(1, 0));
            (Years::new(first, Some(last)), code)
        });
        let mut proposal = Self::joined(years);
        if let Some((last, _)) = proposal.0.last_mut().filter(|_| is_open) {
            *last = Years::new(last.first(), None);
        }
        Some(proposal)
    }

    /// Makes one range of consecutive years with the same completeness.
    fn joined(years: impl Iterator<Item = (Years, Option<Completeness>)>) -> Self {
        let mut joined: Vec<_> = years.collect();
        joined.dedup_by(|(next, next_code), (kept, code)| {
            let Some(end) =
                kept.last().filter(|end| code == next_code && end.reaches(next.first()))
            else {
                return false;
            };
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

/// A volume's first and last year, if they and its numbering can be read.
fn readable_years(volume: SerialVolume<'_>) -> Result<(Year, Year), (Severity, Text)> {
    for numbering in volume.holding().get_all(SubfieldKind::Numbering) {
        crate::values::numbering::Numbering::parse(numbering)
            .map_err(|fault| (Severity::Error, fault.message().clone()))?;
    }
    // The standard gives a volume's year no shape, so another one is no error.
    let typed = volume.year().ok_or_else(|| (Severity::Warning, say!(VolumeHasNoYear)))?;
    let years =
        typed.trim().parse::<Years>().ok().and_then(|years| Some((years.first(), years.last()?)));
    years.ok_or_else(|| (Severity::Warning, say!(YearNotRead { year: Text::excerpt(typed) })))
}
