//! Tells UTF-8 from the legacy encodings, and those from each other.
//!
//! Each candidate decodes the words that are not ASCII, and the one whose words look most like
//! words wins. A detector made for web pages does not serve here: it knows no ISO 5426, and a
//! holdings file may offer nothing but `št.` or `бр.` to judge by.

use super::{CodePage, Encoding};
use crate::Carrier;

/// After this many words the verdict no longer changes in practice.
const ENOUGH_WORDS: usize = 2000;
/// So many words of valid UTF-8 are no accident.
const CONVINCING_UTF8_WORDS: usize = 50;
const LONGEST_WORD: usize = 64;

/// The words seen so far that are not ASCII.
#[derive(Debug, Default)]
pub(crate) struct Evidence {
    utf8_words: usize,
    other_words: Vec<Vec<u8>>,
}

impl Evidence {
    pub(crate) fn add(&mut self, bytes: &[u8]) {
        let is_in_word = |byte: &u8| !byte.is_ascii() || byte.is_ascii_alphabetic();
        let mut at = 0;
        while !self.is_enough()
            && let Some(found) = bytes[at..].iter().position(|byte| !byte.is_ascii())
        {
            let found = at + found;
            let mut start =
                found - bytes[..found].iter().rev().take_while(|b| is_in_word(b)).count();
            at = found + bytes[found..].iter().take_while(|byte| is_in_word(byte)).count();
            // A subfield's code is glued to its value, but is no part of the first word.
            if start < found && matches!(bytes[..start].last(), Some(0x1F | b'$')) {
                start += 1;
            }
            let word = &bytes[start..at];
            match str::from_utf8(word) {
                Ok(_) => self.utf8_words += 1,
                Err(_) => {
                    let start = (found - start).saturating_sub(LONGEST_WORD / 2);
                    self.other_words
                        .push(word[start..].iter().take(LONGEST_WORD).copied().collect());
                }
            }
        }
    }

    pub(crate) fn is_enough(&self) -> bool {
        self.utf8_words + self.other_words.len() >= ENOUGH_WORDS
    }

    pub(crate) fn is_surely_utf8(&self) -> bool {
        self.other_words.is_empty() && self.utf8_words >= CONVINCING_UTF8_WORDS
    }

    /// UTF-8 unless a legacy encoding makes sense of the input, so that stray bytes are reported.
    pub(crate) fn verdict(&self, carrier: Carrier) -> Encoding {
        use Encoding::{Ansel, Iso5426, Iso8859_2, Iso8859_5, Utf8, Windows1250, Windows1251};
        if self.utf8_words * 2 >= self.other_words.len() {
            return Utf8;
        }
        let mut best = (Utf8, 0);
        for candidate in [Windows1250, Windows1251, Iso8859_2, Iso8859_5, Iso5426, Ansel] {
            let score = match candidate {
                // Its accents are common letters of Windows-1250, so it has to win clearly.
                Ansel if carrier == Carrier::Iso2709 => self.score(candidate) * 2 / 3,
                Ansel => continue,
                _ => self.score(candidate),
            };
            if score > best.1 {
                best = (candidate, score);
            }
        }
        best.0
    }

    fn score(&self, candidate: Encoding) -> i32 {
        const UNDECODABLE: i32 = -10;
        let Some(page) = CodePage::of(candidate) else { return 0 };
        let score = |word: &Vec<u8>| {
            let mut text = String::new();
            page.decode(word, &mut text).map_or(UNDECODABLE, |()| word_score(&text))
        };
        self.other_words.iter().map(score).sum()
    }
}

fn word_score(word: &str) -> i32 {
    let characters: Vec<char> = word.chars().collect();
    // In `lČ` or `mбр.` the first letter is the code of an element or a subfield.
    let characters = match characters[..] {
        [code, next, ..] if code.is_ascii_lowercase() && next.is_uppercase() => &characters[1..],
        [code, a, b, ..] if code.is_ascii() && is_cyrillic(a) && is_cyrillic(b) => &characters[1..],
        _ => &characters[..],
    };
    let letter_at = |index: usize| characters.get(index).copied().filter(|c| c.is_alphabetic());
    let score = |(index, &character): (usize, &char)| {
        let (before, after) = (index.checked_sub(1).and_then(letter_at), letter_at(index + 1));
        match character {
            _ if character.is_ascii() => 0,
            _ if character.is_alphabetic() => letter_score(character, before, after),
            '–' | '—' | '’' | '\u{A0}' => 2,
            _ if before.is_some() && after.is_some() => -3,
            '„' | '“' | '”' | '‘' | '«' | '»' | '…' | '§' | '°' | '€' | '©' | '\u{98}'
            | '\u{9C}' => 1,
            '№' if before.is_none() && after.is_none() => 2,
            _ => -3,
        }
    };
    characters.iter().enumerate().map(score).sum()
}

fn letter_score(letter: char, before: Option<char>, after: Option<char>) -> i32 {
    let lower = letter.to_lowercase().next().unwrap_or(letter);
    let frequency = match lower {
        _ if "čšžćđаеиорнтсвлкдпмјузб".contains(lower) => 3,
        _ if "éгжйфхцчшщъюяђљњћџ".contains(lower) => 2,
        _ if "áíóúýäöüëçőűłąęńśżěřůşţßèàêôьы".contains(lower) => 1,
        _ => 0,
    };
    let mut score = frequency - i32::from(letter.is_uppercase());
    if letter.is_uppercase() && before.is_some_and(char::is_lowercase) {
        score -= 4;
    }
    if is_cyrillic(letter) {
        let is_mixed = [before, after].iter().flatten().any(char::is_ascii);
        // A letter that looks Latin is a common slip inside a Latin code.
        score -= match (before, after) {
            (None, None) => 2,
            _ if is_mixed && "аејорсх".contains(lower) => 2,
            _ if is_mixed => 5,
            _ => 0,
        };
    } else if before.is_none() && after.is_none() {
        score -= 1;
    } else if before.is_some_and(|before| !before.is_ascii() && !"šŠžŽ".contains(before)) {
        // Accented letters rarely touch, but Cyrillic read as Latin is nothing else.
        score -= 4;
    }
    score
}

fn is_cyrillic(character: char) -> bool {
    ('\u{400}'..='\u{4FF}').contains(&character)
}
