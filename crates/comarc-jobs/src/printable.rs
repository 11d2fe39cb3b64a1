//! Keeping users' text from acting on a terminal.

use std::borrow::Cow;
use std::fmt::Write;

/// Control characters, and those that reorder or break the line around them.
pub(crate) fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Whether UTF-8 holds an [unsafe](is_unsafe) character.
pub(crate) fn has_unsafe(text: &[u8]) -> bool {
    // With no early exit, the compiler tests many bytes at once. Decoding each line that has a
    // quotation mark took 15% of `check --format jsonl` on a file full of faults.
    let may_start = |byte: u8| byte < 0x20 || matches!(byte, 0x7F | 0xC2 | 0xE2);
    if !text.iter().fold(false, |found, &byte| found | may_start(byte)) {
        return false;
    }
    // U+0080 to U+009F start with C2, and the others of several bytes end in 80 or 81, A6 to AE.
    let may_end = |before: u8, byte: u8| {
        let is_ascii_control = (byte < 0x20) | (byte == 0x7F);
        let may_be_layout_mark = (before & 0xFE == 0x80) & matches!(byte, 0xA6..=0xAE);
        is_ascii_control | (before == 0xC2) | may_be_layout_mark
    };
    let pairs = text.iter().zip(&text[1..]);
    let may_have = pairs.fold(may_end(0, text[0]), |found, (&a, &b)| found | may_end(a, b));
    may_have && String::from_utf8_lossy(text).contains(is_unsafe)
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
