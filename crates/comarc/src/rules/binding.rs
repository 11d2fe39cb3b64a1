//! A volume that is marked as bound, and has no issues to bind.

use comarc_codes::{Binding, Rule, SubfieldKind};

use super::engine::Checker;
use crate::diagnostic::Error;
use crate::say;
use crate::values::codes::LetterSet;

/// `subfields` are the codes of the subfields that the field has.
#[inline]
pub(super) fn check_bound_volume_has_issues(checker: &mut Checker<'_>, subfields: &LetterSet) {
    let is_bound = checker.binding.is_some_and(|binding| binding != Binding::Unbound);
    let numbering = checker.holding.code_of(SubfieldKind::Numbering);
    if is_bound && !subfields.contains(numbering) {
        let message = say!(UnusualBinding {
            subfield: numbering,
            indicator: Binding::Unbound.code(),
            binding: Binding::Unbound.labels(),
        });
        checker.report_field(Error::new(Rule::UnusualBinding, None, message));
    }
}
