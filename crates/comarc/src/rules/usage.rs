//! Whether the codes of general holdings data suit the kind of publication.

use comarc_codes::{Code, FieldKind, List, Retention, Rule, SubfieldKind, SubfieldSpec};

use super::engine::Checker;
use crate::diagnostic::Error;
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::Element;

/// Whether a rule of this module can object to a code.
pub(super) fn is_restricted(code: Code) -> bool {
    code.for_monographs() == Some(false)
        || code.for_permanent_serials() == Some(false)
        || code.needs_title() == Some(true)
}

/// Reports a code that is not used for monographs, or not for serials that are kept permanently.
#[inline(always)]
pub(super) fn check_suits_publication(checker: &mut Checker<'_>, spec: ValueSpec, code: Code) {
    if code.for_monographs() == Some(false) && !checker.is_serial() {
        report_not_for_monographs(checker, code);
    } else if code.for_permanent_serials() == Some(false) {
        check_is_not_permanent_serial(checker, spec, code);
    }
}

#[cold]
fn report_not_for_monographs(checker: &mut Checker<'_>, code: Code) {
    let (list, label) = (code.list().labels(), code.labels());
    let message = say!(NotForMonographs { list, code: code.code(), label });
    checker.report(Error::new(Rule::UnusualCode, None, message));
}

fn check_is_not_permanent_serial(checker: &mut Checker<'_>, spec: ValueSpec, code: Code) {
    if checker.is_serial()
        && !checker.cursor.is_repeat
        && is_kept_permanently(spec.subfield, checker.subfield().value)
    {
        let (list, label) = (code.list().labels(), code.labels());
        let message = say!(NotForPermanentSerials { list, code: code.code(), label });
        checker.report(Error::new(Rule::UnusualCode, None, message));
    }
}

/// Whether general holdings data has a permanent retention. With none stated, the default holds.
fn is_kept_permanently(subfield: &'static SubfieldSpec, general_data: &str) -> bool {
    let stated = Element::split(subfield, general_data)
        .find(|element| element.spec().is_some_and(|spec| spec.list() == Some(List::Retention)));
    let retention = match stated {
        Some(element) => Retention::from_code(element.value()),
        None => Some(Retention::DEFAULT),
    };
    retention.is_some_and(Retention::is_permanent)
}

/// Reports the volume of an index or a supplement that does not give that unit's title.
#[inline(always)]
pub(super) fn check_unit_has_title(checker: &mut Checker<'_>, code: Code) {
    if code.needs_title() == Some(true) {
        check_title_is_given(checker, code);
    }
}

fn check_title_is_given(checker: &mut Checker<'_>, code: Code) {
    if checker.holding.kind() == FieldKind::Serial && !checker.has_unit_title() {
        let subfield = checker.holding.code_of(SubfieldKind::UnitTitle);
        let message = say!(MissingUnitTitle { code: code.code(), label: code.labels(), subfield });
        checker.report(Error::new(Rule::MissingUnitTitle, None, message));
    }
}
