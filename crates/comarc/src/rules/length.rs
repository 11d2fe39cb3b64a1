//! Values that have more characters than they may.

use comarc_codes::{Rule, is_combining_mark};

use super::engine::{Checker, Value};
use crate::diagnostic::{Error, characters};
use crate::say;
use crate::values::Element;

#[inline]
pub(super) fn check_length(checker: &mut Checker<'_>, value: Value<'_>, limit: usize) {
    // A text has no more characters than bytes, so most values need no counting.
    if value.text.len() > limit {
        check_character_count(checker, value, limit);
    }
}

#[cold]
fn check_character_count(checker: &mut Checker<'_>, value: Value<'_>, limit: usize) {
    // A code that is too long is already reported as unknown.
    if value.spec.has_closed_list() {
        return;
    }
    let length = characters::length(value.text);
    if length > limit + excess_of_elements(value) {
        let mut letters = value.text.char_indices().filter(|&(_, c)| !is_combining_mark(c));
        let start = letters.nth(limit).map_or(0, |(at, _)| at);
        let message = say!(ValueTooLong { label: value.spec.labels(), length, limit });
        checker.report(value, Error::new(Rule::TooLong, start..value.text.len(), message));
    }
}

/// Counts the characters by which a subfield's elements exceed their own limits. Each such element
/// has its own finding, so these characters are not held against the subfield too.
fn excess_of_elements(value: Value<'_>) -> usize {
    if value.spec.element.is_some() {
        return 0;
    }
    let excess = |element: Element<'_>| {
        let limit = element.spec()?.max_length()?;
        characters::length(element.value()).checked_sub(limit)
    };
    Element::split(value.subfield.spec, value.text).filter_map(excess).sum()
}
