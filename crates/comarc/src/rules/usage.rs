//! Whether the codes of general holdings data suit the kind of publication.

use comarc_codes::{Code, FieldKind, List, Retention, Rule, SubfieldKind};

use super::engine::{Check, Checker, Value};
use crate::diagnostic::Error;
use crate::holdings::{Site, ValueSpec};
use crate::say;
use crate::values::Element;

pub(super) const CHECKS: &[Check] = &[
    Check::Value { applies: |spec| has_code(spec, is_restricted), check: unusual_code },
    Check::Value { applies: |spec| has_code(spec, needs_title), check: missing_title },
];

fn has_code(spec: ValueSpec, test: fn(Code) -> bool) -> bool {
    spec.list().is_some_and(|list| list.codes().any(test))
}

fn is_restricted(code: Code) -> bool {
    code.for_monographs() == Some(false) || code.for_permanent_serials() == Some(false)
}

fn needs_title(code: Code) -> bool {
    code.needs_title() == Some(true)
}

fn unusual_code(checker: &mut Checker<'_>, value: &Value<'_>) {
    let Some(found) = value.spec.list().and_then(|list| list.get(value.text)) else { return };
    let (list, label, code) = (found.list().labels(), found.labels(), found.code());
    let message = if found.for_monographs() == Some(false) && !checker.is_serial() {
        say!(NotForMonographs { list, code, label })
    } else if found.for_permanent_serials() == Some(false)
        && checker.is_serial()
        && !value.is_repeat
        && is_kept_for_good(value.site)
    {
        say!(NotForPermanentSerials { list, code, label })
    } else {
        return;
    };
    checker.report(value, Error::new(Rule::UnusualCode, None, message));
}

/// Whether general holdings data says, or by its silence means, that the serial is kept for good.
fn is_kept_for_good(site: Site<'_>) -> bool {
    let stated = Element::split(site.spec, site.value)
        .find(|element| element.spec().is_some_and(|spec| spec.list() == Some(List::Retention)));
    let retention =
        stated.map_or(Some(Retention::DEFAULT), |stated| Retention::from_code(stated.value()));
    retention.is_some_and(Retention::is_permanent)
}

fn missing_title(checker: &mut Checker<'_>, value: &Value<'_>) {
    if checker.holding.kind() == FieldKind::Serial
        && let Some(code) = value.spec.list().and_then(|list| list.get(value.text))
        && needs_title(code)
        && !checker.is_titled()
    {
        let subfield = checker.holding.code_of(SubfieldKind::UnitTitle);
        let message = say!(MissingUnitTitle { code: code.code(), label: code.labels(), subfield });
        checker.report(value, Error::new(Rule::MissingUnitTitle, None, message));
    }
}
