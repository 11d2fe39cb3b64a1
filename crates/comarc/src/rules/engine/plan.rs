//! The checks of each field, subfield and element, as the rules ask for them.

use std::sync::LazyLock;

use comarc_codes::{FieldKind, SubfieldSpec};
use comarc_record::Record;

use super::{Check, CheckField, CheckValue, FixValue};
use crate::diagnostic::Finding;
use crate::holdings::ValueSpec;
use crate::rules::FAMILIES;

/// The spec allows only ASCII in the codes of subfields and elements.
const CODES: u8 = 128;

pub(super) static PLAN: LazyLock<Plan> = LazyLock::new(Plan::new);

pub(super) struct Plan {
    pub(super) record_checks: Vec<fn(&Record, &mut Vec<Finding>)>,
    fields: Vec<FieldPlan>,
}

pub(super) struct FieldPlan {
    pub(super) checks: Vec<CheckField>,
    /// By code.
    subfields: Vec<Option<ValuePlan>>,
}

pub(super) struct ValuePlan {
    pub(super) spec: ValueSpec,
    pub(super) checks: Vec<CheckValue>,
    pub(super) fixes: Vec<FixValue>,
    /// Empty where there is nothing to say of any element.
    pub(super) elements: Vec<(char, ValuePlan)>,
}

fn checks() -> impl Iterator<Item = Check> {
    FAMILIES.iter().copied().flatten().copied()
}

impl Plan {
    fn new() -> Self {
        let record_checks = checks().filter_map(|check| match check {
            Check::Record(check) => Some(check),
            _ => None,
        });
        let fields = FieldKind::ALL.iter().copied().map(FieldPlan::new).collect();
        Self { record_checks: record_checks.collect(), fields }
    }

    pub(super) fn field(&self, kind: FieldKind) -> &FieldPlan {
        &self.fields[kind as usize]
    }
}

impl FieldPlan {
    fn new(kind: FieldKind) -> Self {
        let checks = checks().filter_map(|check| match check {
            Check::Field { applies, check } if applies(kind) => Some(check),
            _ => None,
        });
        let subfields = (0..CODES).map(|code| kind.subfield(code.into()).map(ValuePlan::subfield));
        Self { checks: checks.collect(), subfields: subfields.collect() }
    }

    /// `None` for a subfield that the spec does not give this field.
    pub(super) fn subfield(&self, code: char) -> Option<&ValuePlan> {
        self.subfields.get(code as usize)?.as_ref()
    }
}

impl ValuePlan {
    fn new(spec: ValueSpec) -> Self {
        let mut plan = Self { spec, checks: Vec::new(), fixes: Vec::new(), elements: Vec::new() };
        for check in checks() {
            match check {
                Check::Value { applies, check } if applies(spec) => plan.checks.push(check),
                Check::Fix { applies, fix } if applies(spec) => plan.fixes.push(fix),
                _ => {}
            }
        }
        plan
    }

    fn subfield(subfield: &'static SubfieldSpec) -> Self {
        let elements = subfield.elements().iter().map(|element| {
            (element.code(), Self::new(ValueSpec { subfield, element: Some(element) }))
        });
        let mut elements: Vec<_> = elements.collect();
        if !subfield.are_elements_judged() {
            elements.retain(|(_, plan)| !plan.checks.is_empty());
        }
        Self { elements, ..Self::new(ValueSpec { subfield, element: None }) }
    }

    pub(super) fn element(&self, letter: Option<char>) -> Option<&(char, Self)> {
        self.elements.iter().find(|(code, _)| Some(*code) == letter)
    }
}
