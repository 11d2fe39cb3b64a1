//! Which fields make one holdings record.

use std::collections::HashMap;

use comarc_codes::{PhysicalForm, Severity, SubfieldKind};
use comarc_record::Record;

use super::location::Location;
use super::log::Log;
use super::notes::Notes;
use super::summary_field::{Period, SummaryField, SummaryPart};
use super::unit_field::UnitField;
use super::{Loss, Mapper};
use crate::holdings::{FormOrigin, Holding, PhysicalForms, holdings};

/// The holdings fields of a bibliographic record, read for conversion.
pub(super) struct Fields<'a> {
    units: Vec<UnitField<'a>>,
    summaries: Vec<SummaryField<'a>>,
    /// Staff notes with the fields that have no subfields, as they stand.
    unreadable: Notes,
    /// Where those go if the library has no other record.
    bare_location: Location,
    forms: PhysicalForms<'a>,
}

/// What goes into one holdings record.
pub(super) struct Group<'f> {
    pub(super) sigla: &'f str,
    pub(super) location: &'f Location,
    pub(super) form: Option<PhysicalForm>,
    /// Whether none of its fields names that form, which is the bibliographic record's.
    pub(super) is_form_from_record: bool,
    /// In the order of the record.
    pub(super) units: Vec<&'f UnitField<'f>>,
    pub(super) summaries: Vec<SummaryPart<'f>>,
    pub(super) unreadable: Option<&'f Notes>,
}

impl<'a> Fields<'a> {
    pub(super) fn read(record: &'a Record, mapper: &Mapper, log: &mut Log) -> Self {
        let mut fields = Self {
            units: Vec::new(),
            summaries: Vec::new(),
            unreadable: Notes::default(),
            bare_location: Location::bare(&mapper.default_location),
            forms: PhysicalForms::of(record),
        };
        for holding in holdings(record) {
            let has_item = || holding.filled(SubfieldKind::InventoryNumber).is_some();
            if let Err(fault) = holding.ensure_readable() {
                log.lose(Loss::Unread);
                log.report(Severity::Error, holding, fault);
                fields.unreadable.staff.push(holding.field().to_string());
            } else if let Some(summary) = holding.as_summary() {
                let mut summary = SummaryField::read(summary, record, mapper, log);
                summary.fill_forms(fields.forms.of_record());
                fields.summaries.push(summary);
            } else if holding.is_held() || mapper.includes_not_held && has_item() {
                fields.units.push(UnitField::read(holding, mapper, log));
            } else {
                log.lose(Loss::NotHeld);
            }
        }
        fields
    }

    /// The groups that hold something, in the order of their first fields; then those of a 998
    /// alone; and last those in which nothing is held, so that they change no other's identifier.
    pub(super) fn groups<'f>(&'f self, mapper: &'f Mapper, log: &mut Log) -> Vec<Group<'f>> {
        let own_sigla = &*mapper.sigla;
        let mut groups = self.groups_of_units(own_sigla);
        let held_count = groups.partition_point(Group::holds_anything);
        let holding_nothing = groups.split_off(held_count);

        for summary in &self.summaries {
            let sigla = summary.sigla.as_deref().unwrap_or(own_sigla);
            let repeated_subfields = held_count * summary.holding.field().subfields().len();
            let is_shared = sigla == own_sigla && log.reserve_listing(repeated_subfields as u128);
            let takers = if is_shared { &mut groups[..held_count] } else { &mut [] };
            for form in share_summary(summary, takers, log) {
                let mut group = Group::new(sigla, &summary.shelf_mark.location, form);
                group.summaries.extend(summary.part(|of_period| of_period == form));
                let names_no_form = |period: &Period| period.general.physical_form().is_none();
                let is_form_from_record = group.periods().all(names_no_form);
                group.is_form_from_record = is_form_from_record;
                groups.push(group);
            }
        }
        if !self.unreadable.is_empty() {
            let index = groups.iter().position(|group| group.sigla == own_sigla);
            let index = index.unwrap_or_else(|| {
                groups.push(Group::new(own_sigla, &self.bare_location, None));
                groups.len() - 1
            });
            groups[index].unreadable = Some(&self.unreadable);
        }
        groups.extend(holding_nothing);
        for group in &mut groups {
            group.complete_form(self.forms.of_record());
        }
        groups
    }

    /// A group for each location and physical form. Those that hold something come first.
    fn groups_of_units<'f>(&'f self, sigla: &'f str) -> Vec<Group<'f>> {
        let held = self.units.iter().filter(|field| field.is_held);
        let not_held = self.units.iter().filter(|field| !field.is_held);
        let mut groups = Vec::new();
        let mut indexes = HashMap::new();
        for field in held.chain(not_held) {
            let location = &field.shelf_mark.location;
            let found = self.forms.of_field(field.holding);
            let form = found.map(|(form, _)| form);
            let index = *indexes.entry((location, form)).or_insert(groups.len());
            if index == groups.len() {
                groups.push(Group::new(sigla, location, form));
            }
            let is_from_record = matches!(found, Some((_, FormOrigin::Record)));
            let group = &mut groups[index];
            group.is_form_from_record =
                is_from_record && (group.units.is_empty() || group.is_form_from_record);
            group.units.push(field);
        }
        for group in &mut groups {
            group.units.sort_by_key(|field| field.index());
        }
        groups
    }
}

impl<'f> Group<'f> {
    fn new(sigla: &'f str, location: &'f Location, form: Option<PhysicalForm>) -> Self {
        Self {
            sigla,
            location,
            form,
            is_form_from_record: false,
            units: Vec::new(),
            summaries: Vec::new(),
            unreadable: None,
        }
    }

    fn holds_anything(&self) -> bool {
        self.units.iter().any(|field| field.is_held)
    }

    pub(super) fn first_field(&self) -> Option<Holding<'f>> {
        let unit = self.units.first().map(|field| field.holding);
        unit.or(self.summaries.first().map(|summary| summary.field.holding))
    }

    pub(super) fn periods(&self) -> impl DoubleEndedIterator<Item = &'f Period> + Clone {
        self.summaries.iter().flat_map(|summary| summary.periods.iter().copied())
    }

    /// Where its units have no physical form, takes the one that its summaries agree on, or else
    /// the bibliographic record's if the group has only summaries that name none.
    fn complete_form(&mut self, record_form: Option<PhysicalForm>) {
        let stated = |period: &Period| period.general.physical_form();
        if self.form.is_none() {
            let first = self.periods().next().and_then(stated);
            if self.periods().all(|period| stated(period) == first) {
                self.form = first;
            }
        }
        if self.form.is_none() && self.units.is_empty() {
            self.form = record_form;
            self.is_form_from_record = true;
        }
    }

    /// The end of the shelf mark, where all its fields have the same.
    pub(super) fn common_suffix(&self) -> Option<&'f str> {
        let Some(first) = self.units.first() else {
            return self.summaries.first().map(|summary| &*summary.field.shelf_mark.suffix);
        };
        let suffix = &*first.shelf_mark.suffix;
        self.units.iter().all(|field| field.shelf_mark.suffix == suffix).then_some(suffix)
    }
}

/// Puts a summary into the groups of its library, and returns the physical forms that found none.
///
/// Years of one form must not be stated for another, so a group takes the years of its own form.
/// Where the summary does not name that form, they match if either of them has no form.
fn share_summary<'f>(
    summary: &'f SummaryField<'f>,
    groups: &mut [Group<'f>],
    log: &mut Log,
) -> Vec<Option<PhysicalForm>> {
    let mut forms = Vec::new();
    for period in &summary.periods {
        if !forms.contains(&period.form) {
            forms.push(period.form);
        }
    }
    let matches = |of_group: Option<PhysicalForm>, of_period: Option<PhysicalForm>| {
        if forms.contains(&of_group) {
            of_group == of_period
        } else {
            of_group.is_none() || of_period.is_none()
        }
    };
    for group in groups.iter_mut() {
        group.summaries.extend(summary.part(|form| matches(group.form, form)));
    }

    let count_takers = |form| groups.iter().filter(|group| matches(group.form, form)).count();
    let is_repeated = forms.iter().any(|form| count_takers(*form) > 1);
    let has_years = summary.periods.iter().any(Period::has_years);
    log.lose_if(is_repeated && has_years, Loss::YearsByLocation);
    forms.iter().copied().filter(|form| count_takers(*form) == 0).collect()
}
