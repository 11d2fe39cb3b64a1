//! Making the rules' certain fixes.

use comarc_codes::{FieldKind, SubfieldSpec};
use comarc_record::{Record, Subfield};

use super::SubfieldTable;
use crate::diagnostic::SubfieldPlace;
use crate::holdings::{FieldDraft, Holding, ValueSpec, holdings, rebuild};
use crate::rules::{codes, dispatch};
use crate::values::Element;

/// A subfield's value or an indicator, and what it certainly should be.
#[derive(Debug, Clone)]
pub struct Fix<'a> {
    holding: Holding<'a>,
    index: usize,
    subfield: Option<char>,
    old: &'a str,
    new: String,
}

impl<'a> Fix<'a> {
    /// The field.
    pub fn holding(&self) -> Holding<'a> {
        self.holding
    }

    /// The subfield's code; `None` for an indicator.
    pub fn subfield(&self) -> Option<char> {
        self.subfield
    }

    /// The value as it stands.
    pub fn old_value(&self) -> &'a str {
        self.old
    }

    /// The value with all its certain fixes made.
    pub fn new_value(&self) -> &str {
        &self.new
    }

    /// The index of the subfield in its field, or of the indicator, from 0.
    pub fn index(&self) -> usize {
        self.index
    }
}

/// The certain fixes of a record: typing mistakes that have exactly one valid reading, and deprecated
/// codes that have a replacement.
///
/// ```
/// let record = r"997 01 $g oAR $m no.\1–4, 6".parse()?;
/// let fixed: Vec<_> = comarc::fixes(&record).map(|fix| fix.new_value().to_owned()).collect();
/// assert_eq!(fixed, ["oar", r"no.\1-4,6"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fixes(record: &Record) -> impl Iterator<Item = Fix<'_>> {
    holdings(record).flat_map(field_fixes)
}

fn field_fixes(holding: Holding<'_>) -> impl Iterator<Item = Fix<'_>> {
    let indicators = (0..2).filter_map(move |index| {
        let code = holding.indicator(index)?.ok()?;
        let new = codes::fix_indicator(code)?;
        Some(Fix { holding, index, subfield: None, old: code.code(), new })
    });
    let subfields = holding.field().subfields().enumerate().filter_map(
        move |(index, Subfield { code, value, .. })| {
            let new = fix_subfield(holding.kind(), code, value)?;
            Some(Fix { holding, index, subfield: Some(code), old: value, new })
        },
    );
    indicators.chain(subfields)
}

/// The record with all its [certain fixes](fixes) made.
pub fn fixed(record: &Record) -> Record {
    rebuild(record, |field, fixed| {
        let mut draft = None;
        for fix in Holding::new(field).into_iter().flat_map(field_fixes) {
            let draft = draft.get_or_insert_with(|| FieldDraft::of(fix.holding));
            match fix.subfield {
                Some(_) => draft.replace(fix.index, fix.new),
                None => fix.new.chars().for_each(|value| draft.set_indicator(fix.index, value)),
            }
        }
        match draft {
            Some(draft) => draft.add_to(fixed),
            None => fixed.push_field(field),
        }
    })
}

/// A subfield's value with all its certain fixes made, if it has any.
pub(super) fn fix_subfield(field: FieldKind, code: char, value: &str) -> Option<String> {
    let known = SubfieldTable::of(field).get(code).filter(|known| known.is_checked)?;
    let subfield = known.spec;
    let mut fixed = dispatch::fix_value(ValueSpec { subfield, element: None }, value);
    if known.has_checked_elements {
        fixed = fix_elements(subfield, fixed.as_deref().unwrap_or(value)).or(fixed);
    }
    fixed.filter(|fixed| fixed != value)
}

fn fix_elements(subfield: &'static SubfieldSpec, value: &str) -> Option<String> {
    Element::replace(subfield, value, |element| {
        let element_spec = element.spec()?;
        let spec = ValueSpec { subfield, element: Some(element_spec) };
        let fixed = dispatch::fix_value(spec, element.value())?;
        Some(format!("{}{fixed}", element_spec.code()))
    })
}

/// Whether a fix changes the element at a position of the subfield's value. A subfield that has no
/// elements counts as one element.
pub(super) fn changes_at(
    field: FieldKind,
    subfield: &SubfieldPlace,
    fixed: &str,
    position: usize,
) -> bool {
    let Some(spec) = field.subfield(subfield.code) else { return false };
    Element::split(spec, &subfield.value)
        .zip(Element::split(spec, fixed))
        .find(|(old, _)| position <= old.span().end)
        .is_some_and(|(old, new)| subfield.value[old.span()] != fixed[new.span()])
}
