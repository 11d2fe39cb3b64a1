//! The class `letter` of grammars.

use super::sorted::in_ranges;
use crate::generated::letters::LETTERS;

/// Whether `c` is a letter of any script, or a combining mark.
#[inline(always)]
pub(crate) fn is_letter(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphabetic() } else { in_ranges(LETTERS, c) }
}
