//! Sets of characters, and which of their members to show in a message.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

pub(super) fn contains(set: &ClassUnicode, c: char) -> bool {
    let index = set.ranges().partition_point(|range| range.end() < c);
    set.ranges().get(index).is_some_and(|range| range.start() <= c)
}

pub(super) fn only(c: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(c, c)])
}

/// The characters that read well in a message, the best first.
pub(super) fn legible() -> impl Iterator<Item = char> {
    ('1'..='9').chain('a'..='z').chain('!'..='~').chain('à'..='ž')
}

/// A member of `set`, a legible one if there is any; `None` if the set is empty.
pub(super) fn sample(set: &ClassUnicode) -> Option<char> {
    let first = set.ranges().first()?.start();
    Some(legible().find(|&c| contains(set, c)).unwrap_or(first))
}
