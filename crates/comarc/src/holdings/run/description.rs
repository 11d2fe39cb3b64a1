//! What one field says of its place in the run.

use std::cmp::Ordering;

use comarc_codes::{
    Completeness, ElementKind, PhysicalForm, PhysicalFormGroup, Retention, Status, SubfieldKind,
    UnitType,
};

use super::Designation;
use crate::diagnostic::characters;
use crate::holdings::{Holding, SerialVolume};

/// The code of a secondary unit's type, and its title. The primary unit has `None`.
pub(super) type UnitKey<'a> = Option<(&'static str, Option<&'a str>)>;

/// What a field 997 states beside its numbering.
#[derive(Debug, Clone, Copy)]
pub(super) struct Description<'a> {
    pub(super) field: SerialVolume<'a>,
    pub(super) unit: UnitKey<'a>,
    pub(super) designation: Designation<'a>,
    pub(super) sublocation: Option<&'a str>,
    pub(super) form: Option<&'a str>,
    pub(super) copy_mark: Option<&'a str>,
    /// Why the field is not held, if it is not.
    pub(super) not_held: Option<Status>,
    pub(super) completeness: Option<Completeness>,
    pub(super) has_limited_retention: bool,
    /// Whether it is a reproduction or a microform.
    pub(super) is_reproduction: bool,
}

impl<'a> Description<'a> {
    pub(super) fn of(field: SerialVolume<'a>) -> Self {
        let holding = field.holding();
        let element = |kind| filled(holding.general_element(kind)?.value());
        let unit_type = element(ElementKind::UnitType).and_then(UnitType::from_code);
        let secondary = unit_type.filter(|unit_type| !unit_type.is_primary());
        let form = element(ElementKind::PhysicalForm);
        let form_group = form.and_then(PhysicalForm::from_code).map(PhysicalForm::group);
        let retention = element(ElementKind::Retention).and_then(Retention::from_code);
        let status = holding.filled(SubfieldKind::Status).and_then(Status::from_code);
        Self {
            field,
            unit: secondary.map(|kind| (kind.code(), holding.filled(SubfieldKind::UnitTitle))),
            designation: Designation::of(field),
            sublocation: holding.sublocation(),
            form,
            copy_mark: holding.filled(SubfieldKind::CopyMark),
            not_held: status.filter(|status| !status.held()),
            completeness: element(ElementKind::Completeness).and_then(Completeness::from_code),
            has_limited_retention: retention.is_some_and(Retention::is_limited),
            is_reproduction: unit_type.is_some_and(UnitType::is_reproduction)
                || form_group == Some(PhysicalFormGroup::Microform),
        }
    }

    /// Orders fields by their text. It breaks ties, so that their order in the record never does.
    pub(super) fn compare_text(&self, other: &Self) -> Ordering {
        let [one, other] = [self, other].map(|it| it.field.holding().field());
        let [own_values, other_values] =
            [one, other].map(|field| field.subfields().map(|it| (it.code, it.value)));
        own_values.cmp(other_values).then_with(|| one.indicators().cmp(&other.indicators()))
    }
}

impl<'a> Holding<'a> {
    /// Whether the library has the unit. One that is ordered, lost, written off or wanted is not
    /// held: it cannot be lent and is no copy, but its numbering shows what was published.
    pub fn is_held(self) -> bool {
        let status = self.filled(SubfieldKind::Status).and_then(Status::from_code);
        status.is_none_or(Status::held)
    }

    /// Its inventory numbers without blanks at their edges. A sound field has one at most.
    pub fn inventory_numbers(self) -> impl Iterator<Item = &'a str> {
        self.get_all(SubfieldKind::InventoryNumber).map(characters::trim)
    }

    /// Where it has no inventory number, the values that may be one under a mistyped code: `$F` or
    /// `$ф`, but not `$O`, which stands for another subfield.
    pub fn mistyped_inventory_numbers(self) -> impl Iterator<Item = &'a str> {
        let meant = self.kind().find(SubfieldKind::InventoryNumber).map(|spec| spec.code());
        let lacking = meant.filter(|&meant| self.field().subfield(meant).is_none());
        let is_mistyped = move |code: char, meant| {
            let capital = code.to_uppercase().next().unwrap_or(code);
            let mut others = ('a'..='z').chain('0'..='9').filter(|&other| other != meant);
            code.is_alphabetic() && !others.any(|other| characters::may_mean(capital, other))
        };
        let subfields = self.field().subfields();
        subfields
            .filter(move |subfield| lacking.is_some_and(|meant| is_mistyped(subfield.code, meant)))
            .map(|subfield| subfield.value)
    }

    /// The sublocation in the shelf mark.
    pub fn sublocation(self) -> Option<&'a str> {
        let mut elements = self.elements(SubfieldKind::ShelfMark);
        let sublocation = elements.find(|element| {
            element.spec().is_some_and(|spec| spec.kind() == ElementKind::Sublocation)
        });
        filled(sublocation?.value())
    }

    /// The shelf mark as a spine shows it: without its element letters, where all are known.
    pub fn shelf_label(self) -> Option<String> {
        let typed = self.shelf_mark()?;
        let mut label = String::with_capacity(typed.len());
        for element in self.elements(SubfieldKind::ShelfMark) {
            if element.spec().is_none() {
                return Some(typed.to_owned());
            }
            label.extend([if label.is_empty() { "" } else { " " }, element.value()]);
        }
        Some(label)
    }

    /// The first value of a subfield without blanks at its edges, if that leaves anything.
    pub fn filled(self, kind: SubfieldKind) -> Option<&'a str> {
        filled(self.get(kind)?)
    }
}

fn filled(value: &str) -> Option<&str> {
    Some(characters::trim(value)).filter(|value| !value.is_empty())
}
