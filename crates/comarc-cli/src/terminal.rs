//! Keeping users' text from acting on a terminal.

use std::borrow::Cow;
use std::fmt::Write;

/// Control characters, and those that reorder or break the line around them.
pub(crate) fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Whether a text may hold an [unsafe](is_unsafe) character, judged by its bytes alone.
pub(crate) fn may_be_unsafe(text: &str) -> bool {
    text.bytes()
        .fold(false, |found, byte| found | (byte < 0x20) | matches!(byte, 0x7F | 0xC2 | 0xE2))
}

/// The text with each unsafe character written as the text form of records writes it: `{U+001B}`.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !may_be_unsafe(text) || !text.contains(is_unsafe) {
        return text.into();
    }
    let mut printable = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_unsafe(character) {
            let _ = write!(printable, "{{U+{:04X}}}", u32::from(character));
        } else {
            printable.push(character);
        }
    }
    printable.into()
}
