//! Keeping users' text from acting on a terminal.

use std::borrow::Cow;
use std::fmt::Write;

/// Control characters, and those that reorder or break the line around them.
pub(crate) fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Whether UTF-8 holds an [unsafe](is_unsafe) character.
pub(crate) fn has_unsafe(text: &[u8]) -> bool {
    // With no early exit, the compiler tests many bytes at once.
    let may_start = |byte: u8| byte < 0x20 || matches!(byte, 0x7F | 0xC2 | 0xE2);
    text.iter().fold(false, |found, &byte| found | may_start(byte))
        && (0..text.len()).any(|at| {
            let character = || String::from_utf8_lossy(&text[at..text.len().min(at + 3)]);
            may_start(text[at]) && character().starts_with(is_unsafe)
        })
}

/// The text with each character that a terminal would act on spelled out, as in `{U+001B}`.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !has_unsafe(text.as_bytes()) {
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
