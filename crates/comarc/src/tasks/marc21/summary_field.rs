//! A 998, read for conversion.

use comarc_codes::{AcquisitionMethod, PhysicalForm, Severity, SubfieldKind};
use comarc_record::Record;

use super::category::Category;
use super::issues::Break;
use super::location::{Location, ShelfMark};
use super::log::Log;
use super::notes::Notes;
use super::reader::{FieldReader, Leftovers};
use super::statement::{Heading, Segment, Statement};
use super::{Loss, Mapper};
use crate::diagnostic::Error;
use crate::holdings::{Holding, Summary};
use crate::say;
use crate::values::{Date, GeneralData, Years};

pub(super) struct SummaryField<'a> {
    pub(super) holding: Holding<'a>,
    pub(super) sigla: Option<String>,
    pub(super) shelf_mark: ShelfMark,
    /// Whether the field itself gives any of the shelf mark's location.
    states_location: bool,
    /// The shelf mark as a staff note, for a record that has another one.
    pub(super) shelf_mark_note: Notes,
    pub(super) is_serial: bool,
    pub(super) date: Option<Date>,
    pub(super) copies: Option<u64>,
    pub(super) method: Option<AcquisitionMethod>,
    /// At least one.
    pub(super) periods: Vec<Period>,
    pub(super) leftovers: Leftovers,
}

/// One subfield g of a summary, with the years that it holds for.
#[derive(Debug, Default)]
pub(super) struct Period {
    pub(super) general: GeneralData,
    pub(super) form: Option<PhysicalForm>,
    pub(super) years: Vec<Years>,
    heading: Heading,
}

/// The part of a summary that goes into one holdings record.
pub(super) struct SummaryPart<'f> {
    pub(super) field: &'f SummaryField<'f>,
    /// At least one.
    pub(super) periods: Vec<&'f Period>,
}

/// 008 has three digits for the number of copies.
pub(super) const MAX_COPIES: u64 = 999;

impl<'a> SummaryField<'a> {
    pub(super) fn read(
        summary: Summary<'a>,
        record: &Record,
        mapper: &Mapper,
        log: &mut Log,
    ) -> Self {
        let holding = summary.holding();
        let mut reader = FieldReader::new(holding, log);
        let sigla = reader.text(SubfieldKind::Sigla);
        if sigla.is_none() {
            reader.log.report(Severity::Warning, holding, Error::refusal(say!(Marc21NoSigla)));
        }
        let copies = summary.copies().filter(|copies| *copies <= MAX_COPIES);
        if copies.is_some()
            && let Some(subfield) = reader.first(SubfieldKind::Copies)
        {
            reader.take(subfield);
        }

        let mut shelf_mark = ShelfMark::read(&mut reader);
        let states_location = shelf_mark.location != Location::default();
        shelf_mark.location.fill_sublocation(&mapper.default_location);
        let mut shelf_mark_note = Notes::default();
        if let Some(subfield) = reader.first(SubfieldKind::ShelfMark) {
            let note = reader.as_note(subfield.index, subfield.spec.code(), subfield.value);
            shelf_mark_note.staff.push(note);
        }
        Self {
            holding,
            sigla,
            shelf_mark,
            states_location,
            shelf_mark_note,
            is_serial: summary.is_for_serial(record),
            date: reader.date(SubfieldKind::ReportDate),
            copies: copies.filter(|copies| *copies > 0),
            method: reader.acquisition_method(),
            periods: read_periods(&mut reader),
            leftovers: reader.finish(),
        }
    }

    /// Where some periods name a physical form, the others are of the bibliographic record's.
    /// Where none does, the summary speaks for every form.
    pub(super) fn fill_forms(&mut self, record_form: Option<PhysicalForm>) {
        if self.periods.iter().any(|period| period.form.is_some()) {
            for period in &mut self.periods {
                period.form = period.form.or(record_form);
            }
        }
    }

    /// Whether its shelf mark says something that a record's location and suffix do not.
    pub(super) fn has_other_shelf_mark(&self, location: &Location, suffix: Option<&str>) -> bool {
        let own = &self.shelf_mark;
        let has_other_location = self.states_location && own.location != *location;
        let has_other_suffix = !own.suffix.is_empty() && suffix != Some(&own.suffix);
        has_other_location || has_other_suffix
    }

    /// The part with the periods of some physical forms, if it has any.
    pub(super) fn part(
        &self,
        is_wanted: impl Fn(Option<PhysicalForm>) -> bool,
    ) -> Option<SummaryPart<'_>> {
        let periods: Vec<_> = self.periods.iter().filter(|period| is_wanted(period.form)).collect();
        (!periods.is_empty()).then_some(SummaryPart { field: self, periods })
    }
}

impl Period {
    pub(super) fn has_years(&self) -> bool {
        !self.years.is_empty()
    }
}

impl<'f> SummaryPart<'f> {
    /// Adds a statement for each period that has years.
    pub(super) fn add_statements(&self, statements: &mut Vec<Statement<'f>>) {
        let mut periods = self.periods.iter().filter(|period| period.has_years()).peekable();
        while let Some(period) = periods.next() {
            let years_of_next_period = periods
                .peek()
                .filter(|next| next.heading.category == period.heading.category)
                .map(|next| next.years[0]);
            let mut ranges = joined(&period.years).peekable();
            let mut segments = Vec::new();
            while let Some(years) = ranges.next() {
                let following = ranges.peek().copied().or(years_of_next_period);
                let after = following.map_or(Break::NoGap, |next| break_between(years, next));
                segments.push(Segment { years: Some(years), after, ..Segment::default() });
            }
            statements.push(Statement::of_summary(&period.heading, segments));
        }
    }
}

/// Each g starts a period, and the years before the first g make one of their own.
fn read_periods(reader: &mut FieldReader<'_, '_>) -> Vec<Period> {
    let holding = reader.holding;
    let kinds = [SubfieldKind::GeneralData, SubfieldKind::YearsHeld];
    let mut subfields: Vec<_> =
        kinds.into_iter().flat_map(|kind| holding.subfield_refs(kind)).collect();
    subfields.sort_by_key(|subfield| subfield.index);

    let mut periods = Vec::new();
    let mut current: Option<Period> = None;
    for subfield in subfields {
        if subfield.spec.kind() == SubfieldKind::GeneralData {
            let general = reader.general_data(subfield);
            let category = Category::of(general.unit_type());
            let heading = Heading { category, ..Heading::default() };
            let form = general.physical_form();
            periods.extend(current.replace(Period { general, form, years: Vec::new(), heading }));
            continue;
        }
        match reader.take_public(subfield).map(|years| years.parse()) {
            Some(Ok(years)) => current.get_or_insert_default().years.push(years),
            Some(Err(fault)) => reader.report_fault(Severity::Error, subfield.locate(fault)),
            None => {}
        }
    }
    periods.push(current.unwrap_or_default());

    let first_completeness = periods[0].general.completeness();
    let differs = periods.iter().any(|period| period.general.completeness() != first_completeness);
    reader.log.lose_if(differs, Loss::CompletenessByYears);
    periods
}

fn break_between(earlier: Years, later: Years) -> Break {
    match earlier.last() {
        Some(last) if !last.reaches(later.first()) => Break::Gap,
        Some(last) if last < later.first() => Break::None,
        _ => Break::NoGap,
    }
}

/// Joins the ranges of years that follow each other directly.
fn joined(years: &[Years]) -> impl Iterator<Item = Years> {
    let runs = years.chunk_by(|earlier, later| break_between(*earlier, *later) == Break::None);
    runs.map(|run| Years::new(run[0].first(), run[run.len() - 1].last()))
}
