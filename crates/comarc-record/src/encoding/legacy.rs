//! The encodings that are ASCII below 0x80 and a table above.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Encoding, tables};

/// What the bytes from 0x80 up mean. A combining mark stands before the letter that it marks.
#[derive(Debug)]
pub(crate) struct CodePage([Option<char>; 128]);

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
        }
    }

    fn standard(encoding: &'static encoding_rs::Encoding) -> Self {
        Self(std::array::from_fn(|index| {
            let byte = [0x80 + index as u8];
            let text = encoding.decode_without_bom_handling_and_without_replacement(&byte)?;
            // Browsers read an unassigned byte as a control character; here it must be reported.
            text.chars().next().filter(|character| !character.is_control())
        }))
    }

    fn iso_8859(encoding: &'static encoding_rs::Encoding) -> Self {
        let mut page = Self::standard(encoding);
        // UNIMARC's marks around the words that sorting skips.
        page.0[0x08..0x0A].copy_from_slice(&[Some('\u{98}'), Some('\u{9C}')]);
        page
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
        Self(table)
    }

    fn character(&self, byte: u8) -> Option<char> {
        match byte.checked_sub(0x80) {
            Some(index) => self.0[usize::from(index)],
            None => Some(char::from(byte)),
        }
    }

    fn byte(&self, character: char) -> Option<u8> {
        if character.is_ascii() {
            return Some(character as u8);
        }
        self.0.iter().position(|&known| known == Some(character)).map(|index| 0x80 + index as u8)
    }

    /// Appends the text of `bytes`, with accents composed; the error is where decoding failed.
    pub(crate) fn decode(&self, bytes: &[u8], text: &mut String) -> Result<(), usize> {
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            if byte.is_ascii() {
                text.push(char::from(byte));
                at += 1;
            } else {
                at += self.decode_letter(&bytes[at..], text).ok_or(at)?;
            }
        }
        Ok(())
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
