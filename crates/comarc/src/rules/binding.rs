//! A volume that is marked as bound, and has no issues to bind.

use comarc_codes::{Binding, FieldKind, Rule, SubfieldKind};

use super::engine::{Check, Checker};
use crate::diagnostic::Error;
use crate::say;

pub(super) const CHECKS: &[Check] =
    &[Check::Field { applies: |field| field == FieldKind::Serial, check }];

fn check(checker: &mut Checker<'_>) {
    let holding = checker.holding;
    if !checker.has(SubfieldKind::Numbering)
        && holding.binding().is_some_and(|binding| binding != Binding::Unbound)
    {
        let message = say!(UnusualBinding {
            subfield: holding.code_of(SubfieldKind::Numbering),
            indicator: Binding::Unbound.code(),
            binding: Binding::Unbound.labels(),
        });
        checker.report_field(Error::new(Rule::UnusualBinding, None, message));
    }
}
