//! Codes against their lists, in indicators, subfields and elements.

use comarc_codes::{Code, FieldKind, List, Rule};

use super::elements::with_lost_separator;
use super::engine::{Check, Checker, Value};
use crate::diagnostic::{Diagnostic, Error};
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::codes::{successor, unknown_code};
use crate::values::nearest::misspelled;

pub(super) const CHECKS: &[Check] = &[
    Check::Field { applies: has_indicators, check: check_indicators },
    Check::Value { applies: can_be_wrong, check },
    Check::Fix { applies: can_be_wrong, fix },
];

fn has_indicators(field: FieldKind) -> bool {
    field.indicator(0).or(field.indicator(1)).is_some()
}

fn can_be_wrong(spec: ValueSpec) -> bool {
    spec.list().is_some_and(|list| !list.is_open() || list.codes().any(Code::is_deprecated))
}

fn check_indicators(checker: &mut Checker<'_>) {
    for position in 0..2 {
        match checker.holding.indicator(position) {
            Some(Ok(code)) if code.is_deprecated() => {
                let fix = fix_indicator(code).map(Into::into);
                checker.report_field(Diagnostic::from(deprecated(code)).with_fix(fix));
            }
            Some(Err(fault)) => checker.report_field(fault),
            _ => {}
        }
    }
}

fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    let Some(list) = value.spec.list() else { return };
    match list.get(value.text) {
        Some(code) if code.is_deprecated() => checker.fixable(value, deprecated(code)),
        None if !list.is_open() => checker.fixable(value, unknown(list, value)),
        _ => {}
    }
}

#[cold]
fn unknown(list: List, value: &Value<'_>) -> Error {
    let fault = unknown_code(list, value.text, None);
    match with_lost_separator(value) {
        Some(value) => fault.with_help(say!(BackslashMissing { value })),
        None => fault,
    }
}

#[cold]
fn deprecated(code: Code) -> Error {
    let (list, label) = (code.list().labels(), code.labels());
    Error::new(Rule::DeprecatedCode, None, say!(DeprecatedCode { list, code: code.code(), label }))
}

pub(super) fn fix_indicator(code: Code) -> Option<String> {
    Some(successor(code.replaced_by()?).as_indicator().into())
}

fn fix(spec: ValueSpec, text: &str) -> Option<String> {
    let meant = successor(only(readings(spec.list()?, text))?).code();
    (meant != text).then(|| meant.to_owned())
}

/// The codes that a typed code may stand for. An open list takes any code as it is.
pub(super) fn readings(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let exact = list.get(typed);
    let others = (exact.is_none() && !list.is_open()).then(|| misspelled(list, typed));
    exact.into_iter().chain(others.into_iter().flatten())
}

/// A fix is certain only where there is exactly one reading.
pub(super) fn only<T>(mut readings: impl Iterator<Item = T>) -> Option<T> {
    match (readings.next(), readings.next()) {
        (one, None) => one,
        _ => None,
    }
}
