//! Years and completeness as a record's volumes give them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use comarc_codes::{Completeness, Severity, SubfieldKind};

use super::completeness::YearTally;
use crate::diagnostic::{Remark, Text};
use crate::holdings::run::{BibliographicUnit, TitleRun, Volume, VolumeCopy};
use crate::holdings::{FieldDraft, Holding, Summary};
use crate::say;
use crate::values::{GeneralData, NumberSet, Year, Years};

/// What the volumes of the serial itself say of the years that the library holds.
#[derive(Debug)]
pub(super) struct Proposal {
    /// The years held, ascending, each with its completeness.
    pub(super) years: Vec<(Years, Option<Completeness>)>,
    /// The years in which the first and the last volume start, held or not.
    span: RangeInclusive<u16>,
    /// Whether more issues are expected of the last volume.
    is_open: bool,
}

/// A volume's first and last year.
type VolumeYears = (Year, Year);

impl Proposal {
    /// `None`, with a remark on each, where volumes cannot be read; or where there are none.
    pub(super) fn of(run: &TitleRun<'_>, remarks: &mut Vec<Remark>) -> Option<Self> {
        let unit = run.all_units().iter().find(|unit| unit.is_primary())?;
        let held = dated_volumes(unit, remarks)?;
        let not_held = unit.volumes_not_held().iter();
        let not_held: Vec<_> = not_held.filter_map(|it| Some((years_of(it).ok()?, it))).collect();

        let mut years = Vec::new();
        let mut tallies = tallies(unit, &held, &not_held);
        for &(key, volume) in &held {
            let Some(tally) = tallies.remove(&key) else { continue };
            let held_years = Years::new(key.0, Some(key.1));
            if tally.is_lowered_by_inference() {
                let holding = volume.copies()[0].parts()[0].field().holding();
                let message = say!(CompletenessInferred { years: held_years.to_string() });
                remarks.push(Remark::warning(holding, message));
            }
            years.push((held_years, tally.completeness()));
        }

        // A volume that is on order after the last one held is no hole in an open range.
        let last_held = held.last().map(|&(years, _)| years);
        let is_awaited = |(years, volume): &&(VolumeYears, &Volume<'_>)| {
            volume.is_only_ordered() && Some(*years) > last_held
        };
        let spanned = held.iter().chain(not_held.iter().filter(|it| !is_awaited(it)));
        let starts = spanned.map(|&((first, last), _)| Years::new(first, Some(last)).starts());
        let span = starts
            .reduce(|one, other| *one.start().min(other.start())..=*one.end().max(other.end()))?;
        let mut last_copies = held.last().into_iter().flat_map(|(_, volume)| volume.copies());
        let is_open = last_copies.any(|copy| copy.gaps().more_expected());
        Some(Self { years: joined(years), span, is_open })
    }

    /// The years to state, and the years in which they decide. Those of an open proposal have no
    /// end, unless the summary names a later year than the volumes do.
    pub(super) fn for_summary(
        &self,
        typed: Option<Summary<'_>>,
    ) -> (Vec<(Years, Option<Completeness>)>, RangeInclusive<u16>) {
        let names_later_year = |years: Years| {
            let named =
                if years.last().is_some() { *years.starts().end() } else { years.first().start() };
            named > *self.span.end()
        };
        let mut typed = typed.into_iter().flat_map(Summary::years).filter_map(|it| it.years().ok());
        let mut years = self.years.clone();
        match years.last_mut() {
            Some((last, _)) if self.is_open && !typed.any(names_later_year) => {
                *last = Years::new(last.first(), None);
                (years, *self.span.start()..=u16::MAX)
            }
            _ => (years, self.span.clone()),
        }
    }

    /// Writes the years into a summary that has none, and tells whether there were any.
    pub(super) fn insert(
        &self,
        typed: Option<Summary<'_>>,
        draft: &mut FieldDraft<'_>,
        remarks: &mut Vec<Remark>,
    ) -> bool {
        let (years, _) = self.for_summary(None);
        let general = typed.and_then(|it| it.holding().get_all(SubfieldKind::GeneralData).last());
        let Some((typed, general)) = typed.zip(general) else {
            draft.insert(SubfieldKind::YearsHeld, subfields(&years));
            return !years.is_empty();
        };
        // A new g would cut the years off from the typed one, so they go under that.
        let bare = joined(years.iter().map(|&(years, _)| (years, None)).collect());
        draft.insert(SubfieldKind::YearsHeld, subfields(&bare));
        let stated = GeneralData::from_sound_elements(general).completeness();
        if years.iter().any(|&(_, code)| code != stated) {
            remarks.extend(self.difference_from(typed));
        }
        !years.is_empty()
    }

    /// Typed years often go back further than the volumes, so only the volumes' span is compared.
    /// Years that are typed with no completeness agree with any.
    pub(super) fn agrees_with(&self, typed: Summary<'_>) -> bool {
        let (proposed, span) = self.for_summary(Some(typed));
        let typed = typed_years(typed);
        let all_proposed = start_years(proposed.iter().map(|&(years, _)| years));
        let holes = NumberSet::from_iter([widened(span)]).without(&all_proposed);
        if holes.overlaps(&start_years(typed.iter().map(|&(years, _)| years))) {
            return false;
        }
        Completeness::ALL.iter().all(|&code| {
            let confirming = typed.iter().filter(|(_, typed)| typed.is_none_or(|it| it == code));
            let with_code = proposed.iter().filter(|(_, proposed)| *proposed == Some(code));
            let confirmed = start_years(confirming.map(|&(years, _)| years));
            start_years(with_code.map(|&(years, _)| years)).without(&confirmed).is_empty()
        })
    }

    /// The warning that a summary states something else, unless no year is held at all.
    pub(super) fn difference_from(&self, typed: Summary<'_>) -> Option<Remark> {
        let (years, _) = self.for_summary(Some(typed));
        let holding = typed.holding();
        let message = say!(YearsDiffer {
            typed: as_text(holding, typed_subfields(holding)),
            proposed: as_text(holding, subfields(&years)),
        });
        (!years.is_empty()).then(|| Remark::warning(holding, message))
    }
}

/// The warning that a summary offers years of which every field was lost or written off.
pub(super) fn years_no_longer_held(run: &TitleRun<'_>, typed: Summary<'_>) -> Option<Remark> {
    let unit = run.all_units().iter().find(|unit| unit.is_primary())?;
    let starts = |volume: &Volume<'_>| Some(widened(volume.designation().years()?.starts()));
    let gone = unit.volumes_not_held().iter().filter(|volume| !volume.is_only_ordered());
    let gone: NumberSet = gone.filter_map(starts).collect();
    if gone.is_empty() {
        return None;
    }
    let gone = gone.without(&unit.volumes().iter().filter_map(starts).collect());
    let offered = start_years(typed_years(typed).into_iter().map(|(years, _)| years));
    let stale = gone.shared_with(&offered);
    let message = say!(YearsNoLongerHeld { years: stale.to_string() });
    (!stale.is_empty()).then(|| Remark::warning(typed.holding(), message))
}

/// The volumes held, by their years; `None`, with a remark on each, where some cannot be read.
fn dated_volumes<'r, 'a>(
    unit: &'r BibliographicUnit<'a>,
    remarks: &mut Vec<Remark>,
) -> Option<Vec<(VolumeYears, &'r Volume<'a>)>> {
    let mut faults = Vec::new();
    let mut dated = Vec::new();
    for volume in unit.volumes() {
        let years = years_of(volume);
        for part in volume.copies().iter().flat_map(VolumeCopy::parts) {
            let (severity, cause) = match (part.numbering(), &years) {
                (Some(Err(fault)), _) => (Severity::Error, fault.message().clone()),
                // The standard gives a volume's year no shape, so another one is no error.
                (_, Err(cause)) => (Severity::Warning, cause.clone()),
                _ => continue,
            };
            let holding = part.field().holding();
            faults.push(Remark::new(severity, holding, say!(YearsLeftAlone { cause })));
        }
        dated.extend(years.map(|years| (years, volume)));
    }
    if !faults.is_empty() {
        faults.sort_by_key(Remark::field_index);
        remarks.append(&mut faults);
        return None;
    }
    dated.sort_by_key(|&(years, _)| years);
    Some(dated)
}

/// A volume's first and last year, or why it has none.
fn years_of(volume: &Volume<'_>) -> Result<VolumeYears, Text> {
    let typed = volume.designation().year().ok_or_else(|| say!(VolumeHasNoYear))?;
    if volume.has_future_year() {
        return Err(say!(YearInFuture { year: Text::excerpt(typed) }));
    }
    let years = volume.designation().exact_years();
    let years = years.and_then(|years| Some((years.first(), years.last()?)));
    years.ok_or_else(|| say!(YearNotRead { year: Text::excerpt(typed) }))
}

/// Counts each year's volumes: those held, those not held, and those that no field names.
fn tallies(
    unit: &BibliographicUnit<'_>,
    held: &[(VolumeYears, &Volume<'_>)],
    not_held: &[(VolumeYears, &Volume<'_>)],
) -> BTreeMap<VolumeYears, YearTally> {
    let mut tallies: BTreeMap<_, YearTally> = BTreeMap::new();
    for &(years, volume) in held.iter().chain(not_held) {
        tallies.entry(years).or_default().add(volume);
    }
    // Several branches may lack the same volume.
    let of_branches = unit.branches().flat_map(|branch| branch.volumes());
    let inferred: BTreeSet<_> =
        of_branches.filter_map(|it| Some((it.year_lacking_everywhere()?, it.levels()?))).collect();
    for (span, _) in inferred {
        if let Ok(years) = span.to_string().parse::<Years>()
            && let Some(last) = years.last()
        {
            tallies.entry((years.first(), last)).or_default().add_inferred_volume();
        }
    }
    tallies
}

/// Makes one range of consecutive years of which the same is stated.
pub(super) fn joined<T: PartialEq>(mut years: Vec<(Years, T)>) -> Vec<(Years, T)> {
    years.dedup_by(|(next, of_next), (kept, of_kept)| {
        let Some(end) = kept.last() else { return false };
        if of_kept != of_next || !end.reaches(next.first()) {
            return false;
        }
        let last = next.last().map(|last| if last.end() < end.end() { end } else { last });
        *kept = Years::new(kept.first(), last);
        true
    });
    years
}

/// General holdings data wherever the completeness changes, and the years.
fn subfields(years: &[(Years, Option<Completeness>)]) -> Vec<(SubfieldKind, String)> {
    let mut subfields = Vec::new();
    let mut governing = None;
    for &(years, code) in years {
        if let Some(code) = code
            && governing != Some(code)
        {
            governing = Some(code);
            let data = GeneralData::new().with_completeness(code);
            subfields.push((SubfieldKind::GeneralData, data.to_string()));
        }
        subfields.push((SubfieldKind::YearsHeld, years.to_string()));
    }
    subfields
}

/// The typed years that can be read, each with its completeness.
fn typed_years(summary: Summary<'_>) -> Vec<(Years, Option<Completeness>)> {
    let mut typed = Vec::new();
    for held in summary.years() {
        let code = held.general_data().and_then(Result::ok).and_then(|data| data.completeness());
        typed.extend(held.years().map(|years| (years, code)));
    }
    typed
}

/// The general holdings data and years that a library typed.
fn typed_subfields(holding: Holding<'_>) -> Vec<(SubfieldKind, String)> {
    let mut subfields = Vec::new();
    for subfield in holding.field().subfields() {
        let kind = holding.kind().subfield(subfield.code).map(|spec| spec.kind());
        if let Some(kind @ (SubfieldKind::GeneralData | SubfieldKind::YearsHeld)) = kind {
            subfields.push((kind, subfield.value.to_owned()));
        }
    }
    subfields
}

fn as_text(holding: Holding<'_>, subfields: Vec<(SubfieldKind, String)>) -> Text {
    let written = |(kind, value)| format!("${} {value}", holding.code_of(kind));
    Text::join(subfields.into_iter().map(written), " ")
}

/// The calendar years in which some years of publication start.
pub(super) fn start_years(years: impl Iterator<Item = Years>) -> NumberSet {
    years.map(|years| widened(years.starts())).collect()
}

pub(super) fn widened(years: RangeInclusive<u16>) -> RangeInclusive<u64> {
    u64::from(*years.start())..=u64::from(*years.end())
}
