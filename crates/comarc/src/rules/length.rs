//! Values that have more characters than they may.

use comarc_codes::{Rule, is_combining_mark};

use super::engine::{Check, Checker, Value};
use crate::diagnostic::{Error, characters};
use crate::say;
use crate::values::Element;

/// A code that is too long is reported as unknown, and only so.
pub(super) const CHECKS: &[Check] = &[Check::Value {
    applies: |spec| spec.max_length().is_some() && !spec.has_closed_list(),
    check,
}];

fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    if let Some(limit) = value.spec.max_length()
        && value.text.len() > limit
    {
        count_characters(checker, value, limit);
    }
}

#[cold]
fn count_characters(checker: &mut Checker<'_>, value: &Value<'_>, limit: usize) {
    let length = characters::length(value.text);
    if length > limit + excess_of_elements(value) {
        let mut letters = value.text.char_indices().filter(|&(_, c)| !is_combining_mark(c));
        let start = letters.nth(limit).map_or(0, |(at, _)| at);
        let message = say!(ValueTooLong { label: value.spec.labels(), length, limit });
        checker.report(value, Error::new(Rule::TooLong, start..value.text.len(), message));
    }
}

/// By how much a subfield's elements pass their own limits, which is reported of them.
fn excess_of_elements(value: &Value<'_>) -> usize {
    if value.spec.element.is_some() {
        return 0;
    }
    let excess = |element: Element<'_>| {
        characters::length(element.value()).checked_sub(element.spec()?.max_length()?)
    };
    Element::split(value.site.spec, value.text).filter_map(excess).sum()
}
