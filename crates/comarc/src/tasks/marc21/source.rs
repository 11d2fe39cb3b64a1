//! Takes a field apart. What is not taken goes into a staff note, so nothing can be forgotten.

use comarc_codes::{AcquisitionMethod, CounterpartFit, Severity, SubfieldKind};

use super::notes::{Notes, filled};
use super::{Loss, Report};
use crate::diagnostic::Diagnostic;
use crate::holdings::{Holding, Site};
use crate::values::codes::check_elements;
use crate::values::{Date, GeneralData};

pub(super) struct Source<'a, 'r> {
    pub(super) holding: Holding<'a>,
    pub(super) report: &'r mut Report,
    pub(super) notes: Notes,
    /// By the place of each subfield.
    is_taken: Vec<bool>,
    is_unread: bool,
}

/// What is left of a field.
#[derive(Debug, Clone)]
pub(super) struct Rest {
    pub(super) notes: Notes,
    /// The whole field as it stands, if some of it cannot be read.
    pub(super) unread: Option<String>,
}

impl<'a, 'r> Source<'a, 'r> {
    pub(super) fn new(holding: Holding<'a>, report: &'r mut Report) -> Self {
        let is_taken = vec![false; holding.field().subfields().len()];
        Self { holding, report, notes: Notes::default(), is_taken, is_unread: false }
    }

    pub(super) fn first(&self, kind: SubfieldKind) -> Option<Site<'a>> {
        self.holding.sites(kind).next()
    }

    pub(super) fn take(&mut self, site: Site<'a>) -> &'a str {
        self.is_taken[site.index] = true;
        site.value
    }

    /// What the public may see of a subfield.
    pub(super) fn screened(&mut self, site: Site<'a>) -> Option<String> {
        let typed = self.take(site);
        self.notes.screen(typed)
    }

    /// What the public may see of the first subfield of a kind.
    pub(super) fn text(&mut self, kind: SubfieldKind) -> Option<String> {
        self.screened(self.first(kind)?)
    }

    pub(super) fn date(&mut self, kind: SubfieldKind) -> Option<Date> {
        let site = self.first(kind)?;
        let date = self.screened(site)?.parse();
        date.map_err(|fault| self.unread(Severity::Warning, site.locate(fault))).ok()
    }

    /// A code that the open list lacks is left for the staff note.
    pub(super) fn acquisition_method(&mut self) -> Option<AcquisitionMethod> {
        let site = self.first(SubfieldKind::AcquisitionMethod)?;
        let method = AcquisitionMethod::from_code(site.value.trim())?;
        self.take(site);
        self.report.lose_if(method.marc21_fit() != Some(CounterpartFit::Exact), Loss::InexactCode);
        Some(method)
    }

    pub(super) fn general_data(&mut self, site: Site<'a>) -> GeneralData {
        let typed = self.take(site);
        if typed.trim().is_empty() {
            return GeneralData::new();
        }
        check_elements(site.spec, typed, |checked| {
            if let Err(fault) = checked {
                self.unread(Severity::Error, site.locate(fault));
            }
        });
        let data = GeneralData::from_sound_elements(typed);
        let (form, completeness) = (data.physical_form(), data.completeness());
        let fits = [
            form.map(|it| (it.marc21_fit(), Some((CounterpartFit::None, Loss::FormWithoutCode)))),
            completeness.map(|it| {
                (it.marc21_fit(), Some((CounterpartFit::Broader, Loss::FullCompleteness)))
            }),
            data.unit_type().map(|it| (it.marc21_fit(), None)),
            data.acquisition_regularity().map(|it| (it.marc21_fit(), None)),
            data.retention().map(|it| (it.marc21_fit(), None)),
        ];
        for (fit, particular) in fits.into_iter().flatten() {
            match (fit.unwrap_or(CounterpartFit::None), particular) {
                (CounterpartFit::Exact, _) => {}
                (fit, Some((its_fit, loss))) if fit == its_fit => self.report.lose(loss),
                _ => self.report.lose(Loss::InexactCode),
            }
        }
        data
    }

    /// Reports a fault, for which the whole field goes into a staff note.
    pub(super) fn unread(&mut self, severity: Severity, fault: impl Into<Diagnostic>) {
        self.is_unread = true;
        self.report.say(severity, self.holding, fault);
    }

    /// A subfield for a staff note: `997s: value`.
    pub(super) fn labelled(&self, index: usize, code: char, value: &str) -> String {
        let field = self.holding.field();
        let code = field.irregular_code(index).map_or(code.into(), str::to_owned);
        format!("{}{code}: {value}", field.tag())
    }

    pub(super) fn finish(mut self) -> Rest {
        let (field, kind) = (self.holding.field(), self.holding.kind());
        for (index, subfield) in field.subfields().enumerate() {
            let Some(value) = (!self.is_taken[index]).then(|| filled(subfield.value)).flatten()
            else {
                continue;
            };
            let spec = kind.subfield(subfield.code);
            match spec.map(|spec| spec.kind()) {
                Some(SubfieldKind::HoldingsNote) => {
                    let public = self.notes.screen(&value);
                    self.notes.public.extend(public);
                    continue;
                }
                Some(SubfieldKind::InventoryNote) => {
                    self.notes.staff.push(value);
                    continue;
                }
                Some(SubfieldKind::Funder) => self.report.lose(Loss::Funder),
                _ if spec.is_some_and(|spec| spec.is_internal()) => {}
                _ => self.report.lose(Loss::SubfieldInNote),
            }
            self.notes.staff.push(self.labelled(index, subfield.code, &value));
        }
        self.report.lose_if(self.is_unread, Loss::Unread);
        Rest { notes: self.notes, unread: self.is_unread.then(|| field.to_string()) }
    }
}
