//! Keeping users' text from acting on a terminal.

use std::borrow::Cow;
use std::fmt::Write;

/// Control characters, and those that reorder or break the line around them.
pub(crate) fn is_unsafe(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// What kinds of bytes a text has, which one quick pass tells.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ByteKinds(u8);

impl ByteKinds {
    /// A control character, or the start of one.
    const CONTROL: u8 = 1;
    /// The first and the last byte of the unsafe characters among general punctuation.
    const PUNCTUATION: [u8; 2] = [2, 4];
    const QUOTING: u8 = 8;

    const OF_BYTE: [u8; 256] = {
        let (mut kinds, mut byte) = ([0; 256], 0);
        while byte < kinds.len() {
            kinds[byte] = match byte as u8 {
                ..0x20 | 0x7F | 0xC2 => Self::CONTROL,
                0xE2 => Self::PUNCTUATION[0],
                0xA6..=0xAE => Self::PUNCTUATION[1],
                b'"' | b'\\' => Self::QUOTING,
                _ => 0,
            };
            byte += 1;
        }
        kinds
    };

    #[inline]
    pub(crate) fn of(text: &str) -> Self {
        Self(text.bytes().fold(0, |kinds, byte| kinds | Self::OF_BYTE[usize::from(byte)]))
    }

    /// Whether the text may hold an [unsafe](is_unsafe) character.
    pub(crate) fn may_be_unsafe(self) -> bool {
        self.0 & Self::CONTROL != 0 || Self::PUNCTUATION.iter().all(|kind| self.0 & kind != 0)
    }

    pub(crate) fn has_quote_or_backslash(self) -> bool {
        self.0 & Self::QUOTING != 0
    }
}

/// The text with each unsafe character written as the text form of records writes it: `{U+001B}`.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !ByteKinds::of(text).may_be_unsafe() || !text.contains(is_unsafe) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_test_misses_no_unsafe_character() {
        let mut characters = (char::MIN..=char::MAX).filter(|&character| is_unsafe(character));
        assert!(characters.all(|character| ByteKinds::of(&character.to_string()).may_be_unsafe()));
        assert!(!ByteKinds::of("“št.” – брой").may_be_unsafe());
    }
}
