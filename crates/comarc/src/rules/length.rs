//! Values that have more characters than they may.

use comarc_codes::{Rule, is_combining_mark};

use super::engine::Checker;
use crate::diagnostic::{Error, characters};
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::Element;

#[inline]
pub(super) fn check_length(checker: &mut Checker<'_>, spec: ValueSpec, text: &str) {
    // A text has no more characters than bytes, so most values need no counting.
    if let Some(limit) = spec.max_length()
        && text.len() > limit
    {
        check_character_count(checker, spec, text, limit);
    }
}

#[cold]
fn check_character_count(checker: &mut Checker<'_>, spec: ValueSpec, text: &str, limit: usize) {
    // A code that is too long is already reported as unknown.
    if spec.has_closed_list() {
        return;
    }
    let length = characters::length(text);
    if length > limit + excess_of_elements(spec, text) {
        let mut letters = text.char_indices().filter(|&(_, c)| !is_combining_mark(c));
        let start = letters.nth(limit).map_or(0, |(at, _)| at);
        let message = say!(ValueTooLong { label: spec.labels(), length, limit });
        checker.report(Error::new(Rule::TooLong, start..text.len(), message));
    }
}

/// Counts the characters by which a subfield's elements exceed their own limits. Each such element
/// has its own finding, so these characters are not held against the subfield too.
fn excess_of_elements(spec: ValueSpec, text: &str) -> usize {
    if spec.element.is_some() {
        return 0;
    }
    let excess = |element: Element<'_>| {
        let limit = element.spec()?.max_length()?;
        characters::length(element.value()).checked_sub(limit)
    };
    Element::split(spec.subfield, text).filter_map(excess).sum()
}
