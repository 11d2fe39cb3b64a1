//! Takes a field apart. What is not taken goes into a staff note, so nothing can be forgotten.

use comarc_codes::{AcquisitionMethod, CounterpartFit, Severity, SubfieldKind};

use super::Loss;
use super::log::Log;
use super::notes::{Notes, non_blank};
use crate::diagnostic::Diagnostic;
use crate::holdings::{Holding, SubfieldRef};
use crate::values::codes::check_elements;
use crate::values::{Date, GeneralData};

pub(super) struct FieldReader<'a, 'l> {
    pub(super) holding: Holding<'a>,
    pub(super) log: &'l mut Log,
    notes: Notes,
    /// For each subfield, in the field's order.
    is_taken: Vec<bool>,
    has_fault: bool,
}

/// What is left of a field once its mapped subfields are taken.
#[derive(Debug)]
pub(super) struct Leftovers {
    pub(super) notes: Notes,
    /// A staff note with the whole field as it stands, if some of it cannot be read.
    pub(super) faulty_field: Notes,
}

impl<'a, 'l> FieldReader<'a, 'l> {
    pub(super) fn new(holding: Holding<'a>, log: &'l mut Log) -> Self {
        let is_taken = vec![false; holding.field().subfields().len()];
        Self { holding, log, notes: Notes::default(), is_taken, has_fault: false }
    }

    pub(super) fn first(&self, kind: SubfieldKind) -> Option<SubfieldRef<'a>> {
        self.holding.subfield_refs(kind).next()
    }

    /// Takes a subfield as it was typed.
    pub(super) fn take(&mut self, subfield: SubfieldRef<'a>) -> &'a str {
        self.is_taken[subfield.index] = true;
        subfield.value
    }

    /// Takes a subfield, and returns what the public may see of it.
    pub(super) fn take_public(&mut self, subfield: SubfieldRef<'a>) -> Option<String> {
        let typed = self.take(subfield);
        self.notes.take_internal(typed)
    }

    /// Takes the first subfield of a kind, and returns what the public may see of it.
    pub(super) fn text(&mut self, kind: SubfieldKind) -> Option<String> {
        self.take_public(self.first(kind)?)
    }

    pub(super) fn date(&mut self, kind: SubfieldKind) -> Option<Date> {
        let subfield = self.first(kind)?;
        let date = self.take_public(subfield)?.parse();
        date.map_err(|fault| self.report_fault(Severity::Warning, subfield.locate(fault))).ok()
    }

    /// A code that the open list lacks is left for the staff note.
    pub(super) fn acquisition_method(&mut self) -> Option<AcquisitionMethod> {
        let subfield = self.first(SubfieldKind::AcquisitionMethod)?;
        let method = AcquisitionMethod::from_code(subfield.value.trim())?;
        self.take(subfield);
        self.count_inexact(method.marc21_fit());
        Some(method)
    }

    pub(super) fn general_data(&mut self, subfield: SubfieldRef<'a>) -> GeneralData {
        let typed = self.take(subfield);
        if typed.trim().is_empty() {
            return GeneralData::new();
        }
        check_elements(subfield.spec, typed, |checked| {
            if let Err(fault) = checked {
                self.report_fault(Severity::Error, subfield.locate(fault));
            }
        });
        let data = GeneralData::from_sound_elements(typed);
        match data.physical_form().map(|form| form.marc21_fit()) {
            Some(None | Some(CounterpartFit::None)) => self.log.lose(Loss::FormWithoutCode),
            Some(fit) => self.count_inexact(fit),
            None => {}
        }
        match data.completeness().map(|completeness| completeness.marc21_fit()) {
            Some(Some(CounterpartFit::Broader)) => self.log.lose(Loss::FullCompleteness),
            Some(fit) => self.count_inexact(fit),
            None => {}
        }
        let other_fits = [
            data.unit_type().map(|code| code.marc21_fit()),
            data.acquisition_regularity().map(|code| code.marc21_fit()),
            data.retention().map(|code| code.marc21_fit()),
        ];
        for fit in other_fits.into_iter().flatten() {
            self.count_inexact(fit);
        }
        data
    }

    fn count_inexact(&mut self, fit: Option<CounterpartFit>) {
        self.log.lose_if(fit != Some(CounterpartFit::Exact), Loss::InexactCode);
    }

    /// Reports a fault, for which the whole field goes into a staff note.
    pub(super) fn report_fault(&mut self, severity: Severity, fault: impl Into<Diagnostic>) {
        self.has_fault = true;
        self.log.report(severity, self.holding, fault);
    }

    /// A subfield as it stands in a staff note: `997s: value`.
    pub(super) fn as_note(&self, index: usize, code: char, value: &str) -> String {
        let field = self.holding.field();
        match field.irregular_code(index) {
            Some(spelling) => format!("{}{spelling}: {value}", field.tag()),
            None => format!("{}{code}: {value}", field.tag()),
        }
    }

    pub(super) fn finish(mut self) -> Leftovers {
        let field = self.holding.field();
        for (index, subfield) in field.subfields().enumerate() {
            if !self.is_taken[index]
                && let Some(value) = non_blank(subfield.value)
            {
                self.keep_as_note(index, subfield.code, value);
            }
        }
        let mut faulty_field = Notes::default();
        if self.has_fault {
            self.log.lose(Loss::Unread);
            faulty_field.staff.push(field.to_string());
        }
        Leftovers { notes: self.notes, faulty_field }
    }

    fn keep_as_note(&mut self, index: usize, code: char, value: &str) {
        let spec = self.holding.kind().subfield(code);
        match spec.map(|spec| spec.kind()) {
            Some(SubfieldKind::HoldingsNote) => {
                let public = self.notes.take_internal(value);
                self.notes.public.extend(public);
            }
            Some(SubfieldKind::InventoryNote) => self.notes.staff.push(value.to_owned()),
            kind => {
                if kind == Some(SubfieldKind::Funder) {
                    self.log.lose(Loss::Funder);
                } else if !spec.is_some_and(|spec| spec.is_internal()) {
                    self.log.lose(Loss::SubfieldInNote);
                }
                self.notes.staff.push(self.as_note(index, code, value));
            }
        }
    }
}
