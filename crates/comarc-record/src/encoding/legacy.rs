//! The encodings that are ASCII below 0x80 and a table above.

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use oem_cp::code_table::{DECODING_TABLE_CP852, DECODING_TABLE_CP855};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{compose, is_combining_mark};

use super::plausibility::is_everyday;
use super::{Encoding, tables};

/// What the bytes from 0x80 up mean. A combining mark stands before the letter that it marks.
#[derive(Debug)]
pub(crate) struct CodePage {
    characters: [Option<char>; 128],
    /// The sum of each byte's traits.
    traits: [u8; 256],
    /// From the first to the last byte that is [`INCOMPLETE`].
    incomplete: RangeInclusive<u8>,
}

/// Means nothing, or nothing without the byte after it.
const INCOMPLETE: u8 = 1;
const UNUSUAL: u8 = 2;
const LOWER: u8 = 4;
const UPPER: u8 = 8;
const ASCII_LETTER: u8 = 16;
const ACCENTED: u8 = 32;
const CYRILLIC: u8 = 64;
/// Is followed by the code of a subfield or an element.
const DELIMITER: u8 = 128;

impl CodePage {
    /// `None` for the Unicode encodings.
    pub(crate) fn of(encoding: Encoding) -> Option<&'static Self> {
        macro_rules! once {
            ($page:expr) => {{
                static PAGE: LazyLock<CodePage> = LazyLock::new(|| $page);
                Some(&*PAGE)
            }};
        }
        match encoding {
            Encoding::Utf8 | Encoding::Utf16Le | Encoding::Utf16Be => None,
            Encoding::Windows1250 => once!(CodePage::standard(encoding_rs::WINDOWS_1250)),
            Encoding::Windows1251 => once!(CodePage::standard(encoding_rs::WINDOWS_1251)),
            Encoding::Windows1252 => once!(CodePage::standard(encoding_rs::WINDOWS_1252)),
            Encoding::Iso8859_2 => once!(CodePage::iso_8859(encoding_rs::ISO_8859_2)),
            Encoding::Iso8859_5 => once!(CodePage::iso_8859(encoding_rs::ISO_8859_5)),
            Encoding::Iso5426 => once!(CodePage::from_runs(tables::ISO_5426)),
            Encoding::Ansel => once!(CodePage::from_runs(tables::ANSEL)),
            Encoding::Ibm852 => once!(CodePage::new(DECODING_TABLE_CP852.map(Some))),
            Encoding::Ibm855 => once!(CodePage::new(DECODING_TABLE_CP855.map(Some))),
            Encoding::Ibm866 => once!(CodePage::standard(encoding_rs::IBM866)),
            Encoding::Koi8R => once!(CodePage::standard(encoding_rs::KOI8_R)),
        }
    }

    fn new(characters: [Option<char>; 128]) -> Self {
        let mut page = Self { characters, traits: [0; 256], incomplete: 0..=0 };
        page.traits = std::array::from_fn(|byte| {
            let Some(character) = page.character(byte as u8) else { return INCOMPLETE };
            let script = match character {
                '\u{1F}' | '$' | '\\' => return DELIMITER,
                '\u{301}' | '\u{30C}' => return INCOMPLETE,
                _ if is_combining_mark(character) => return INCOMPLETE | UNUSUAL,
                _ if !character.is_ascii() && !is_everyday(character) => return UNUSUAL,
                _ if !character.is_alphabetic() => return 0,
                ..='\u{7F}' => ASCII_LETTER,
                '\u{400}'.. => CYRILLIC,
                _ => ACCENTED,
            };
            script | if character.is_uppercase() { UPPER } else { LOWER }
        });
        let mut incomplete = (0..=u8::MAX).filter(|&byte| page.is_incomplete(byte));
        let first = incomplete.next().unwrap_or_default();
        page.incomplete = first..=incomplete.next_back().unwrap_or(first);
        page
    }

    fn standard(encoding: &'static encoding_rs::Encoding) -> Self {
        Self::new(std::array::from_fn(|index| {
            let byte = [0x80 + index as u8];
            let text = encoding.decode_without_bom_handling_and_without_replacement(&byte)?;
            // Browsers read an unassigned byte as a control character; here it must be reported.
            text.chars().next().filter(|character| !character.is_control())
        }))
    }

    fn iso_8859(encoding: &'static encoding_rs::Encoding) -> Self {
        let mut characters = Self::standard(encoding).characters;
        // UNIMARC's marks around the words that sorting skips.
        characters[0x08..0x0A].copy_from_slice(&[Some('\u{98}'), Some('\u{9C}')]);
        Self::new(characters)
    }

    fn from_runs(runs: tables::Runs) -> Self {
        let mut table = [None; 128];
        for &(first, characters) in runs {
            for (slot, character) in
                table[usize::from(first - 0x80)..].iter_mut().zip(characters.chars())
            {
                *slot = Some(character);
            }
        }
        Self::new(table)
    }

    pub(super) fn character(&self, byte: u8) -> Option<char> {
        match byte.checked_sub(0x80) {
            Some(index) => self.characters[usize::from(index)],
            None => Some(char::from(byte)),
        }
    }

    fn byte(&self, character: char) -> Option<u8> {
        if character.is_ascii() {
            return Some(character as u8);
        }
        self.characters
            .iter()
            .position(|&known| known == Some(character))
            .map(|index| 0x80 + index as u8)
    }

    /// A quick test that [`CodePage::decode`] would not fail.
    pub(crate) fn surely_decodes(&self, bytes: &[u8]) -> bool {
        // A range is tested for many bytes at once, which a table is not: 6% of `check` on text.
        let (first, last) = self.incomplete.clone().into_inner();
        !bytes.iter().fold(false, |found, byte| found | (byte.wrapping_sub(first) <= last - first))
            || !bytes.iter().fold(false, |found, &byte| found | self.is_incomplete(byte))
    }

    fn is_incomplete(&self, byte: u8) -> bool {
        self.traits[usize::from(byte)] & INCOMPLETE != 0
    }

    /// A quick test for what text in another encoding looks like in this one: unusual characters,
    /// capitals inside a word, letters of two scripts that touch, or a run of accents or capitals.
    pub(crate) fn looks_odd(&self, bytes: &[u8]) -> bool {
        let mut at = 0;
        loop {
            at += encoding_rs::Encoding::ascii_valid_up_to(&bytes[at..]);
            while bytes.get(at).is_some_and(|byte| !byte.is_ascii()) {
                let traits =
                    |at: usize| bytes.get(at).map_or(0, |&byte| self.traits[usize::from(byte)]);
                let [earlier, before, this, after] =
                    [at.wrapping_sub(2), at.wrapping_sub(1), at, at + 1].map(traits);
                let before =
                    if earlier == DELIMITER && before & ASCII_LETTER != 0 { 0 } else { before };
                if this & UNUSUAL != 0
                    || this & UPPER != 0 && before & LOWER != 0
                    || this & CYRILLIC != 0 && (before | after) & ASCII_LETTER != 0
                    || before & this & after & (ACCENTED | UPPER) != 0
                    || this == INCOMPLETE && after & ASCII_LETTER == 0
                {
                    return true;
                }
                at += 1;
            }
            if at == bytes.len() {
                return false;
            }
        }
    }

    /// The characters of `bytes` as detection judges them. U+FFFD stands for a byte that means
    /// nothing, and for an accent that makes no known letter.
    pub(crate) fn characters(&self, mut bytes: &[u8]) -> impl Iterator<Item = char> {
        let mut second_of_tie = None;
        std::iter::from_fn(move || {
            if let Some(letter) = second_of_tie.take() {
                return Some(letter);
            }
            if let Some([first, second]) = self.tied_letters(bytes) {
                bytes = &bytes[4..];
                // Romanisation writes one capital as two, which is no odd use of capitals.
                second_of_tie = Some(second.to_ascii_lowercase());
                return Some(first);
            }
            let mut next = || bytes.split_off_first().map(|&byte| self.character(byte));
            let character = match next()? {
                Some(mark) if is_combining_mark(mark) => {
                    next().flatten().and_then(|base| compose(base, mark))
                }
                other => other,
            };
            Some(character.unwrap_or(char::REPLACEMENT_CHARACTER))
        })
    }

    /// The two letters at the start of `bytes`, if each has its half of a tie before it. Romanised
    /// Russian writes `я` as `ia` under a tie.
    fn tied_letters(&self, bytes: &[u8]) -> Option<[char; 2]> {
        let &[left_half, first, right_half, second] = bytes.first_chunk()?;
        let is_tie = self.character(left_half) == Some('\u{FE20}')
            && self.character(right_half) == Some('\u{FE21}');
        let are_letters = first.is_ascii_alphabetic() && second.is_ascii_alphabetic();
        (is_tie && are_letters).then_some([first.into(), second.into()])
    }

    /// Appends the text of `bytes`, with accents composed; the error is where decoding failed.
    pub(crate) fn decode(&self, bytes: &[u8], text: &mut String) -> Result<(), usize> {
        let mut at = 0;
        loop {
            let ascii = &bytes[at..at + encoding_rs::Encoding::ascii_valid_up_to(&bytes[at..])];
            text.push_str(simdutf8::basic::from_utf8(ascii).unwrap_or_default());
            at += ascii.len();
            while let Some(&byte @ 0x80..) = bytes.get(at) {
                match self.character(byte) {
                    Some(character) if !self.is_incomplete(byte) => {
                        text.push(character);
                        at += 1;
                    }
                    _ => at += self.decode_letter(&bytes[at..], text).ok_or(at)?,
                }
            }
            if at == bytes.len() {
                return Ok(());
            }
        }
    }

    /// Appends the first character with the marks before it, and says how many bytes they took.
    pub(crate) fn decode_letter(&self, bytes: &[u8], text: &mut String) -> Option<usize> {
        let characters = bytes.iter().map_while(|&byte| self.character(byte));
        let (marks, base) = characters.clone().enumerate().find(|&(_, c)| !is_combining_mark(c))?;
        if marks == 0 {
            text.push(base);
        } else if base.is_control() {
            return None;
        } else {
            text.extend([base].into_iter().chain(characters.take(marks)).nfc());
        }
        Some(marks + 1)
    }

    /// The bytes of `text`; the error is the first character that this page lacks.
    pub(crate) fn encode(&self, text: &str) -> Result<Vec<u8>, char> {
        let (mut bytes, mut last_letter) = (Vec::with_capacity(text.len()), None);
        for character in text.chars() {
            let parts: Vec<char> = match self.byte(character) {
                Some(_) => vec![character],
                None => [character].into_iter().nfd().collect(),
            };
            for part in parts {
                let byte = self.byte(part).ok_or(character)?;
                let at = if is_combining_mark(part) { last_letter } else { Some(bytes.len()) };
                bytes.insert(at.ok_or(character)?, byte);
                last_letter = Some(bytes.len() - 1);
            }
        }
        Ok(bytes)
    }
}
