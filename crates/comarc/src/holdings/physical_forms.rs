//! Which physical form holds for a field: its own, its set's, or the record's.

use std::collections::HashMap;

use comarc_codes::{ElementKind, PhysicalForm, Rule, SubfieldKind};
use comarc_record::Record;

use super::record_form::record_form;
use super::{Holding, holdings};
use crate::diagnostic::Error;
use crate::values::codes::check_elements;
use crate::values::{GeneralData, general_data};

/// Where the physical form of a field comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FormOrigin {
    /// The field names it.
    Field,
    /// The lead unit of the field's set names it.
    Set,
    /// Neither does, and it is the [record's](record_form).
    Record,
}

/// The physical forms of one record's holdings fields.
///
/// ```
/// use comarc::{FormOrigin, PhysicalForms};
///
/// let record = "001 ## $b a\n996 #1 $f 1\n996 #1 $f 2 $g oagd".parse()?;
/// let forms = PhysicalForms::of(&record);
/// let found: Vec<_> = comarc::holdings(&record)
///     .filter_map(|holding| forms.of_field(holding))
///     .map(|(form, origin)| (form.code(), origin))
///     .collect();
/// assert_eq!(found, [("ar", FormOrigin::Record), ("agd", FormOrigin::Field)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct PhysicalForms<'a> {
    record_form: Option<PhysicalForm>,
    /// The form of each set whose lead unit is in the record.
    set_forms: HashMap<(&'a str, u64), Option<(PhysicalForm, FormOrigin)>>,
}

impl<'a> PhysicalForms<'a> {
    /// Reads the record's form, and those of its sets' lead units.
    pub fn of(record: &'a Record) -> Self {
        let record_form = record_form(record);
        let mut set_forms = HashMap::new();
        for holding in holdings(record) {
            let Some(Ok(mark)) = holding.set_mark() else { continue };
            if !mark.is_lead() {
                continue;
            }
            let form = match own_form(holding) {
                Ok(Some(form)) => Some((form, FormOrigin::Set)),
                Ok(None) => record_form.map(|form| (form, FormOrigin::Record)),
                Err(_) => None,
            };
            set_forms.entry(mark.set_key()).or_insert(form);
        }
        Self { record_form, set_forms }
    }

    /// The form that the bibliographic description gives.
    pub fn of_record(&self) -> Option<PhysicalForm> {
        self.record_form
    }

    /// The form of the set that a field belongs to: its lead unit's, or the record's where that
    /// unit names none. There is none where the lead unit is absent, or its form cannot be read.
    pub fn of_set(&self, holding: Holding<'_>) -> Option<(PhysicalForm, FormOrigin)> {
        let mark = holding.set_mark()?.ok()?;
        *self.set_forms.get(&mark.set_key())?
    }

    /// The form that holds for a field. A mistyped form is not replaced by the set's or the
    /// record's, since a field names its form just where that differs from theirs.
    pub fn of_field(&self, holding: Holding<'_>) -> Option<(PhysicalForm, FormOrigin)> {
        if let Some(form) = own_form(holding).ok()? {
            return Some((form, FormOrigin::Field));
        }
        if holding.set_mark().is_some() {
            return self.of_set(holding);
        }
        self.record_form.map(|form| (form, FormOrigin::Record))
    }
}

/// The form that a field itself names. Fails where a fault in its general data may hide one.
pub(crate) fn own_form(holding: Holding<'_>) -> Result<Option<PhysicalForm>, Error> {
    let Some(value) = holding.get(SubfieldKind::GeneralData) else { return Ok(None) };
    if let Some(form) = GeneralData::from_sound_elements(value).physical_form() {
        return Ok(Some(form));
    }
    let form_span =
        holding.general_element(ElementKind::PhysicalForm).map(|element| element.value_span());
    let may_hide_form =
        |fault: &Error| fault.span() == form_span || fault.rule() == Some(Rule::UnknownElement);
    let mut first_fault = None;
    check_elements(general_data::SPEC, value, |checked| {
        if first_fault.is_none() {
            first_fault = checked.err().filter(may_hide_form);
        }
    });
    first_fault.map_or(Ok(None), Err)
}
