//! The checks of each field, subfield and element, as the rules ask for them.

use std::sync::LazyLock;

use comarc_codes::{FieldKind, SubfieldSpec};

use super::{Check, CheckField, CheckRecord, CheckValue, FixValue};
use crate::holdings::ValueSpec;
use crate::rules::FAMILIES;

/// The spec allows only ASCII in the codes of subfields and elements.
const CODES: usize = 128;

/// The codes of subfields, or of elements, that have been met.
pub(super) struct Met([bool; CODES]);

impl Met {
    pub(super) const NONE: Self = Self([false; CODES]);

    /// Adds a code of the spec, and says whether it was there before.
    pub(super) fn add(&mut self, code: char) -> bool {
        std::mem::replace(&mut self.0[code as usize % CODES], true)
    }

    pub(super) fn has(&self, code: char) -> bool {
        self.0[code as usize % CODES]
    }
}

pub(super) struct FieldPlan {
    pub(super) checks: Vec<CheckField>,
    /// By code.
    subfields: [Option<Box<ValuePlan>>; CODES],
}

pub(super) struct ValuePlan {
    pub(super) spec: ValueSpec,
    /// Whether any rule asked for it, or for one of its elements.
    pub(super) is_checked: bool,
    pub(super) checks: Vec<CheckValue>,
    pub(super) repeat_checks: Vec<CheckValue>,
    pub(super) fixes: Vec<FixValue>,
    /// Each with its place among all checks, by which it is run only once.
    pub(super) record_checks: Vec<(usize, CheckRecord)>,
    /// Empty where there is nothing to say of any element.
    pub(super) elements: Vec<(char, ValuePlan)>,
}

fn checks() -> impl Iterator<Item = Check> {
    FAMILIES.iter().copied().flatten().copied()
}

impl FieldPlan {
    #[inline]
    pub(super) fn of(kind: FieldKind) -> &'static Self {
        static ALL: LazyLock<Vec<FieldPlan>> =
            LazyLock::new(|| FieldKind::ALL.iter().copied().map(FieldPlan::new).collect());
        &ALL[kind as usize]
    }

    fn new(kind: FieldKind) -> Self {
        let checks = checks().filter_map(|check| match check {
            Check::Field { applies, check } if applies(kind) => Some(check),
            _ => None,
        });
        let plan =
            |code: usize| Some(ValuePlan::subfield(kind.subfield((code as u8).into())?).into());
        Self { checks: checks.collect(), subfields: std::array::from_fn(plan) }
    }

    /// `None` for a subfield that the spec does not give this field.
    #[inline]
    pub(super) fn subfield(&self, code: char) -> Option<&ValuePlan> {
        self.subfields.get(code as usize)?.as_deref()
    }
}

impl ValuePlan {
    fn new(spec: ValueSpec) -> Self {
        let mut plan = Self {
            spec,
            is_checked: false,
            checks: vec![],
            repeat_checks: vec![],
            fixes: vec![],
            record_checks: vec![],
            elements: vec![],
        };
        for (place, check) in checks().enumerate() {
            match check {
                Check::Value { applies, check } if applies(spec) => plan.checks.push(check),
                Check::Repeat { applies, check } if applies(spec) => plan.repeat_checks.push(check),
                Check::Fix { applies, fix } if applies(spec) => plan.fixes.push(fix),
                Check::Record { applies, check } if applies(spec) => {
                    plan.record_checks.push((place, check))
                }
                _ => continue,
            }
            plan.is_checked = true;
        }
        plan
    }

    fn subfield(subfield: &'static SubfieldSpec) -> Self {
        let elements = subfield.elements().iter().map(|element| {
            (element.code(), Self::new(ValueSpec { subfield, element: Some(element) }))
        });
        let mut elements: Vec<_> = elements.collect();
        if !subfield.are_elements_judged() {
            elements.retain(|(_, plan)| plan.is_checked);
        }
        let plan = Self::new(ValueSpec { subfield, element: None });
        Self { is_checked: plan.is_checked || !elements.is_empty(), elements, ..plan }
    }

    #[inline]
    pub(super) fn element(&self, letter: Option<char>) -> Option<&(char, Self)> {
        self.elements.iter().find(|(code, _)| Some(*code) == letter)
    }
}
