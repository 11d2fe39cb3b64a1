//! A 998, read for conversion.

use comarc_codes::{AcquisitionMethod, PhysicalForm, Severity, SubfieldKind};
use comarc_record::Record;

use super::issues::Break;
use super::location::Location;
use super::source::{Rest, Source};
use super::statement::{Family, Heading, Span, Statement};
use super::{Loss, Report};
use crate::diagnostic::Error;
use crate::holdings::Summary;
use crate::say;
use crate::values::{Date, GeneralData, Years};

#[derive(Debug, Clone)]
pub(super) struct Summarized {
    pub(super) sigla: Option<String>,
    pub(super) location: Location,
    pub(super) suffix: String,
    /// The staff note for a record that has another shelf mark.
    pub(super) shelf_mark: Option<String>,
    pub(super) is_serial: bool,
    pub(super) date: Option<Date>,
    pub(super) copies: Option<u64>,
    pub(super) method: Option<AcquisitionMethod>,
    /// At least one.
    pub(super) periods: Vec<Period>,
    pub(super) rest: Rest,
}

/// A g with the years that it holds for.
#[derive(Debug, Clone, Default)]
pub(super) struct Period {
    pub(super) general: GeneralData,
    pub(super) years: Vec<Years>,
}

impl Summarized {
    pub(super) fn read(summary: Summary<'_>, record: &Record, report: &mut Report) -> Self {
        let mut source = Source::new(summary.holding(), report);
        let sigla = source.text(SubfieldKind::Sigla);
        if sigla.is_none() {
            let caveat = Error::refusal(say!(Marc21NoSigla));
            source.report.say(Severity::Warning, summary.holding(), caveat);
        }
        // 008 has three digits for it.
        let copies = summary.copies().filter(|copies| *copies < 1000);
        if let Some((site, _)) = source.first(SubfieldKind::Copies).zip(copies) {
            source.take(site);
        }
        let (location, suffix) = Location::read(&mut source);
        Self {
            sigla,
            location,
            suffix,
            shelf_mark: source
                .first(SubfieldKind::ShelfMark)
                .map(|site| source.labelled(site.index, site.spec.code(), site.value)),
            is_serial: summary.is_for_serial(record),
            date: source.date(SubfieldKind::ReportDate),
            copies: copies.filter(|copies| *copies > 0),
            method: source.acquisition_method(),
            periods: periods(&mut source),
            rest: source.finish(),
        }
    }

    pub(super) fn has_years(&self) -> bool {
        self.periods.iter().any(|period| !period.years.is_empty())
    }

    /// The same with only the periods of some physical forms, if it has any.
    pub(super) fn only(&self, is_wanted: impl Fn(Option<PhysicalForm>) -> bool) -> Option<Self> {
        let mut part = self.clone();
        part.periods.retain(|period| is_wanted(period.general.physical_form()));
        (!part.periods.is_empty()).then_some(part)
    }

    /// A statement for each period that has years.
    pub(super) fn statements(&self) -> Vec<Statement> {
        let mut statements = Vec::new();
        let mut periods = self.periods.iter().filter(|period| !period.years.is_empty()).peekable();
        while let Some(period) = periods.next() {
            let family = Family::of(period.general.unit_type());
            let next = periods.peek().filter(|next| Family::of(next.general.unit_type()) == family);
            let runs = joined(&period.years);
            let followers = runs.iter().skip(1).map(Some).chain([next.map(|next| &next.years[0])]);
            let spans = runs.iter().zip(followers).map(|(years, next)| Span {
                year: Some(years.to_string()),
                after: next.map_or(Break::Pause, |next| break_between(*years, *next)),
                ..Span::default()
            });
            let heading = Heading { family, ..Heading::default() };
            statements.push(Statement { is_summary: true, ..Statement::new(heading, spans) });
        }
        statements
    }
}

fn periods(source: &mut Source<'_, '_>) -> Vec<Period> {
    let holding = source.holding;
    let both = [SubfieldKind::GeneralData, SubfieldKind::YearsHeld];
    let mut sites: Vec<_> = both.into_iter().flat_map(|kind| holding.sites(kind)).collect();
    sites.sort_by_key(|site| site.index);
    let (mut periods, mut open) = (Vec::new(), None::<Period>);
    for site in sites {
        if site.spec.kind() == SubfieldKind::GeneralData {
            let general = source.general_data(site);
            periods.extend(open.replace(Period { general, years: Vec::new() }));
            continue;
        }
        match source.screened(site).map(|years| years.parse()) {
            Some(Ok(years)) => open.get_or_insert_default().years.push(years),
            Some(Err(fault)) => source.unread(Severity::Error, site.locate(fault)),
            None => {}
        }
    }
    periods.push(open.unwrap_or_default());
    let completeness = |period: &Period| period.general.completeness();
    let differs = periods.iter().any(|period| completeness(period) != completeness(&periods[0]));
    source.report.lose_if(differs, Loss::CompletenessByYears);
    periods
}

fn break_between(earlier: Years, later: Years) -> Break {
    match earlier.last() {
        Some(last) if !last.reaches(later.first()) => Break::Gap,
        Some(last) if last < later.first() => Break::None,
        _ => Break::Pause,
    }
}

/// Years that follow each other with no gap are one run.
fn joined(years: &[Years]) -> Vec<Years> {
    let runs = years.chunk_by(|earlier, later| break_between(*earlier, *later) == Break::None);
    runs.map(|run| Years::new(run[0].first(), run[run.len() - 1].last())).collect()
}
