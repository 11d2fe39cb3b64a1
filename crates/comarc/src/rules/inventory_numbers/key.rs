//! Inventory numbers in eight bytes each, wherever they can be packed. The [index](super::index)
//! says what that saves.

use std::hash::BuildHasher;

/// The characters that pack into four bits each. Zero is left out, to mark the end.
const ALPHABET: &[u8; 15] = b"0123456789./-, ";
const PACKED_LENGTH: usize = 15;
/// Ends a spelled number. UTF-8 never has this byte.
const END: u8 = 0xFF;

const NO_NIBBLE: u8 = 0x10;
const NIBBLES: [u8; 256] = {
    let mut nibbles = [NO_NIBBLE; 256];
    let mut index = 0;
    while index < ALPHABET.len() {
        nibbles[ALPHABET[index] as usize] = index as u8 + 1;
        index += 1;
    }
    nibbles
};

/// A short text, packed; or, with the top bit set, where it starts in some [`Spellings`].
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Key(u64);

impl Key {
    const SPELLED: u64 = 1 << 63;

    /// Like [`packed`](Self::packed), but only for digits, which is how most numbers are typed.
    #[inline]
    pub(super) fn of_digits(text: &str) -> Option<Self> {
        if text.is_empty() || text.len() > PACKED_LENGTH {
            return None;
        }
        let mut bits = 0;
        for byte in text.bytes() {
            let digit = u64::from(byte).wrapping_sub(b'0'.into());
            if digit > 9 {
                return None;
            }
            // The digits come first in the alphabet, whose nibbles count from 1.
            bits = (bits << 4) + digit + 1;
        }
        Some(Self(bits))
    }

    /// Packs a short text that has only characters of the [`ALPHABET`].
    #[inline]
    pub(super) fn packed(text: &str) -> Option<Self> {
        if text.len() > PACKED_LENGTH {
            return None;
        }
        let (bits, flags) = text.bytes().fold((0, 0), |(bits, flags), byte| {
            let nibble = NIBBLES[usize::from(byte)];
            (bits << 4 | u64::from(nibble), flags | nibble)
        });
        (flags < NO_NIBBLE).then_some(Self(bits))
    }
}

/// The texts that do not pack.
#[derive(Debug, Default)]
pub(super) struct Spellings(Vec<u8>);

impl Spellings {
    #[inline]
    pub(super) fn key(&mut self, text: &str) -> Key {
        Key::packed(text).unwrap_or_else(|| self.spell(text.as_bytes()))
    }

    pub(super) fn spell(&mut self, text: &[u8]) -> Key {
        let key = Key(Key::SPELLED | self.0.len() as u64);
        self.0.extend_from_slice(text);
        self.0.push(END);
        key
    }

    #[inline]
    pub(super) fn resolve(&self, key: Key) -> Resolved<'_> {
        if key.0 & Key::SPELLED == 0 {
            return Resolved::Packed(key.0);
        }
        let rest = &self.0[(key.0 ^ Key::SPELLED) as usize..];
        Resolved::Spelled(rest.split(|&byte| byte == END).next().unwrap_or_default())
    }

    pub(super) fn text(&self, key: Key) -> String {
        match self.resolve(key) {
            Resolved::Spelled(bytes) => String::from_utf8_lossy(bytes).into_owned(),
            Resolved::Packed(bits) => (0..PACKED_LENGTH)
                .rev()
                .filter_map(|place| ((bits >> (4 * place)) & 0xF).checked_sub(1))
                .map(|nibble| char::from(ALPHABET[nibble as usize]))
                .collect(),
        }
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Resolved<'a> {
    Packed(u64),
    Spelled(&'a [u8]),
}

impl Resolved<'_> {
    #[inline]
    pub(super) fn hash(self, hasher: &impl BuildHasher) -> u64 {
        match self {
            Self::Packed(bits) => hasher.hash_one(bits),
            Self::Spelled(bytes) => hasher.hash_one(bytes),
        }
    }
}

#[test]
fn digits_get_the_same_key_by_either_way() {
    for text in ["0", "0123456789", "999999999999999"] {
        assert_eq!(Key::of_digits(text), Key::packed(text), "{text}");
    }
    assert_eq!(["", "1.1", "1:", "1234567890123456"].map(Key::of_digits), [None; 4]);
}
