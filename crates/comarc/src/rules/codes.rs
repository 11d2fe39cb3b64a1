//! Codes against their lists, in indicators, subfields and elements.

use comarc_codes::{Code, List, Rule};

use super::elements::with_separator_restored;
use super::engine::Checker;
use crate::diagnostic::{Diagnostic, Error, Text};
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::codes::{successor, unknown_code};
use crate::values::nearest::misspelled;

/// Checks an indicator, and keeps a binding in the checker for later rules.
#[inline(always)]
pub(super) fn check_indicator(checker: &mut Checker<'_>, position: usize) {
    if checker.holding.kind().indicator(position).is_none() {
        return;
    }
    match checker.holding.indicator(position) {
        Some(Ok(code)) => {
            checker.binding = checker.binding.or(code.downcast());
            if code.is_deprecated() {
                let fix = fix_indicator(code).map(Into::into);
                checker.report_field(Diagnostic::from(deprecated(code)).with_fix(fix));
            }
        }
        Some(Err(fault)) => checker.report_field(fault),
        None => {}
    }
}

/// Finds a value in its list, if it has one. A value that a closed list lacks is reported.
#[inline(always)]
pub(super) fn look_up(checker: &mut Checker<'_>, spec: ValueSpec, text: &str) -> Option<Code> {
    let list = spec.list()?;
    let code = list.get(text);
    if code.is_none() && !list.is_open() {
        report_unknown(checker, spec, text, list);
    }
    code
}

#[cold]
fn report_unknown(checker: &mut Checker<'_>, spec: ValueSpec, text: &str, list: List) {
    let mut fault = unknown_code(list, text, None);
    if let Some(restored) = with_separator_restored(spec, text) {
        fault = fault.with_help(say!(BackslashMissing { value: restored }));
    }
    checker.report_fixable(fault);
}

#[inline(always)]
pub(super) fn check_deprecated(checker: &mut Checker<'_>, code: Code) {
    if code.is_deprecated() {
        checker.report_fixable(deprecated(code));
    }
}

/// Where no fix is certain, as for a code that was split, the help names the codes to choose from.
#[cold]
fn deprecated(code: Code) -> Error {
    let (list, label) = (code.list().labels(), code.labels());
    let message = say!(DeprecatedCode { list, code: code.code(), label });
    let fault = Error::new(Rule::DeprecatedCode, None, message);
    let choices = current_replacements(code);
    if certain_replacement(code).is_some() || choices.is_empty() {
        return fault;
    }
    let codes = Text::one_of(choices.into_iter().map(Text::labelled));
    fault.with_help(say!(UseReplacement { codes }))
}

/// The one code that a deprecated code certainly becomes, through any number of editions.
fn certain_replacement(code: Code) -> Option<Code> {
    let last = successor(code.replaced_by()?);
    (last.replacements().len() == 0).then_some(last)
}

/// All the codes that have taken a code's place, through any number of editions.
fn current_replacements(code: Code) -> Vec<Code> {
    let mut met: Vec<Code> = code.replacements().collect();
    let mut next = 0;
    while let Some(&replacement) = met.get(next) {
        for later in replacement.replacements() {
            if !met.contains(&later) {
                met.push(later);
            }
        }
        next += 1;
    }
    met.retain(|replacement| !replacement.is_deprecated());
    met
}

pub(super) fn fix_indicator(code: Code) -> Option<String> {
    Some(certain_replacement(code)?.as_indicator().into())
}

/// Corrects capitals and look-alike letters, and replaces a deprecated code.
pub(super) fn fix_code(spec: ValueSpec, text: &str) -> Option<String> {
    let typed = exactly_one(readings(spec.list()?, text))?;
    let meant = certain_replacement(typed).unwrap_or(typed).code();
    (meant != text).then(|| meant.to_owned())
}

/// The codes that a typed code may stand for. An open list takes any code as it is.
pub(super) fn readings(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let exact = list.get(typed);
    let others = (exact.is_none() && !list.is_open()).then(|| misspelled(list, typed));
    exact.into_iter().chain(others.into_iter().flatten())
}

/// Gives the reading if there is exactly one, since only then is a fix certain.
pub(super) fn exactly_one<T>(mut readings: impl Iterator<Item = T>) -> Option<T> {
    match (readings.next(), readings.next()) {
        (one, None) => one,
        _ => None,
    }
}
