//! Tells UTF-8 from the legacy encodings, and those from each other.
//!
//! Each candidate decodes the words that are not ASCII, and the one whose words look most like
//! words wins. A detector made for web pages does not serve here: it knows no ISO 5426, and a
//! holdings file may offer nothing but `št.` or `бр.` to judge by.

use super::plausibility::{Fit, IMPOSSIBLE, LATIN_LOOKALIKES, fit};
use super::{CodePage, Encoding};
use crate::damage::excerpt;
use crate::{Carrier, Warning};

/// After this many words the verdict no longer changes in practice.
const ENOUGH_WORDS: usize = 2000;
/// So many words of valid UTF-8 are no accident.
const CONVINCING_UTF8_WORDS: usize = 50;
const LONGEST_WORD: usize = 64;
/// Two readings whose costs are closer than this are in doubt.
const CLEAR_LEAD: i32 = 15;

/// In holdings these are often the only words beyond ASCII.
const CAPTIONS: [&str; 2] = ["št", "бр"];

/// What each costs before any word is seen: how seldom these libraries have it.
const CANDIDATES: [(Encoding, i32); 11] = [
    (Encoding::Windows1250, 0),
    (Encoding::Windows1251, 0),
    (Encoding::Iso8859_2, 10),
    (Encoding::Iso8859_5, 15),
    (Encoding::Iso5426, 20),
    (Encoding::Ansel, 20),
    (Encoding::Ibm852, 25),
    (Encoding::Ibm866, 30),
    (Encoding::Windows1252, 30),
    (Encoding::Ibm855, 40),
    (Encoding::Koi8R, 40),
];

/// The words that are not ASCII.
fn words(bytes: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    let is_in_word = |byte: &&u8| !byte.is_ascii() || byte.is_ascii_alphabetic();
    let mut at = 0;
    std::iter::from_fn(move || {
        let found = at + encoding_rs::Encoding::ascii_valid_up_to(&bytes[at..]);
        bytes.get(found)?;
        let before = bytes[..found].iter().rev().take(LONGEST_WORD / 2).take_while(is_in_word);
        let mut start = found - before.count();
        at = found + bytes[found..].iter().take_while(is_in_word).count();
        // A subfield's code is glued to its value, but is no part of the first word.
        if start < found && matches!(bytes[..start].last(), Some(0x1F | b'$')) {
            start += 1;
        }
        let word = &bytes[start..at];
        let length = str::from_utf8(word)
            .map_or(LONGEST_WORD, |text| text.floor_char_boundary(LONGEST_WORD));
        Some(&word[..length.min(word.len())])
    })
}

fn fit_in(encoding: Encoding, word: &[u8]) -> Fit {
    match (CodePage::of(encoding), str::from_utf8(word)) {
        (Some(page), _) => {
            // DOS has a no-break space where Windows has `я`, and no program wrote it.
            let unused =
                word.iter().filter(|&&byte| byte == 0xFF && page.character(byte) == Some('\u{A0}'));
            let is_caption = word.len() == 2
                && CAPTIONS.iter().any(|caption| page.characters(word).eq(caption.chars()));
            let Fit { cost, excess } = fit(page.characters(word));
            let more = 90 * unused.count() as i32 - 50 * i32::from(is_caption);
            Fit { cost: cost + more, excess: excess + more }
        }
        (None, Ok(text)) => fit(text.chars()),
        (None, Err(_)) => Fit { cost: IMPOSSIBLE * word.len() as i32, excess: IMPOSSIBLE },
    }
}

/// Whether `word` is a Latin code with letters from a Cyrillic keyboard, which is no misreading.
fn is_slip(encoding: Encoding, word: &[u8]) -> bool {
    const LONGEST_CODE: usize = 5;
    let looks_latin = |letter: char| letter.is_ascii() || LATIN_LOOKALIKES.contains(letter);
    word.len() <= LONGEST_CODE
        && CodePage::of(encoding)
            .is_some_and(|page| page.characters(word).flat_map(char::to_lowercase).all(looks_latin))
}

fn shown(encoding: Encoding, word: &[u8]) -> String {
    match CodePage::of(encoding) {
        Some(page) => excerpt(page.characters(word).collect::<String>()),
        None => excerpt(word),
    }
}

/// The warning that `other` reads the words otherwise, with the one that speaks most for it.
fn rivalry<'a>(
    words: impl Iterator<Item = &'a [u8]>,
    encoding: Encoding,
    other: Encoding,
) -> Option<Warning> {
    let differing = words.filter(|word| shown(encoding, word) != shown(other, word));
    let word =
        differing.max_by_key(|word| fit_in(encoding, word).cost - fit_in(other, word).cost)?;
    Some(Warning::OtherEncoding {
        encoding,
        word: shown(encoding, word),
        other,
        other_word: shown(other, word),
    })
}

/// Whether bytes that are valid UTF-8 were meant as that. `ČŠ` in Windows-1250 is valid by chance.
pub(crate) fn is_meant_as_utf8(bytes: &[u8], other: Encoding) -> bool {
    const SAMPLE: usize = 8;
    let lead = |word| fit_in(other, word).cost - fit_in(Encoding::Utf8, word).cost;
    words(bytes).take(SAMPLE).map(lead).sum::<i32>() + CLEAR_LEAD >= 0
}

pub(crate) fn is_surely_utf8(bytes: &[u8]) -> bool {
    simdutf8::compat::from_utf8(bytes).is_ok() && words(bytes).nth(CONVINCING_UTF8_WORDS).is_some()
}

/// A warning, if one record reads clearly better in another encoding than the rest of its file.
pub(crate) fn dissent(record: &[u8], encoding: Encoding) -> Option<Warning> {
    const SAMPLE: usize = 200;
    let sample = words(record).take(SAMPLE);
    let no_words = sample.clone().filter(|word| fit_in(encoding, word).excess > 0);
    // A name from another language gains a little in some other encoding; a misread word gains much.
    let gain = |words: &mut dyn Iterator<Item = &[u8]>, other, usual: i32| -> i32 {
        let gains = words.map(|word| fit_in(encoding, word).cost - fit_in(other, word).cost);
        gains.filter(|&gain| gain != 0).map(|gain| gain - usual).sum()
    };
    let has_no_words = no_words.clone().next().is_some();
    let rivals = CANDIDATES.into_iter().chain([(Encoding::Utf8, 0)]).map(|(other, rarity)| {
        let in_part = if has_no_words { gain(&mut no_words.clone(), other, 0) } else { 0 };
        (gain(&mut sample.clone().take(SAMPLE / 20), other, 30).max(in_part - 30) - rarity, other)
    });
    let (_, other) = rivals.max_by_key(|&(gain, _)| gain).filter(|&(gain, _)| gain > 40)?;
    rivalry(sample, encoding, other)
}

/// The words seen so far that are not ASCII.
#[derive(Debug, Default)]
pub(crate) struct Evidence {
    utf8_words: usize,
    other_words: Vec<Vec<u8>>,
}

impl Evidence {
    pub(crate) fn add(&mut self, bytes: &[u8]) {
        let wanted = ENOUGH_WORDS - self.utf8_words - self.other_words.len();
        for word in words(bytes).take(wanted) {
            match str::from_utf8(word) {
                Ok(_) => self.utf8_words += 1,
                Err(_) => self.other_words.push(word.into()),
            }
        }
    }

    pub(crate) fn is_enough(&self) -> bool {
        self.utf8_words + self.other_words.len() >= ENOUGH_WORDS
    }

    pub(crate) fn is_surely_utf8(&self) -> bool {
        self.other_words.is_empty() && self.utf8_words >= CONVINCING_UTF8_WORDS
    }

    /// Windows-1250 has `č` for `è`. Text with `é` and with neither `š` nor `ž` means the latter.
    fn french_lead(&self) -> i32 {
        let Some(page) = CodePage::of(Encoding::Windows1252) else { return 0 };
        let letters = || self.other_words.iter().flat_map(|word| page.characters(word));
        let count =
            |wanted: &str| letters().filter(|&letter| wanted.contains(letter)).count() as i32;
        // ISO 8859-2 has `¹` and `¾` for those two.
        if count("šžŠŽ¹¾") == 0 { 35 * count("è").min(2 * count("é")) } else { 0 }
    }

    /// The legacy encoding that makes sense of the input, and any doubt about it. Where none does,
    /// the input stays UTF-8, so that its stray bytes are reported.
    pub(crate) fn verdict(&self, carrier: Carrier) -> Option<(Encoding, Option<Warning>)> {
        let words = || self.other_words.iter().map(Vec::as_slice);
        if self.utf8_words * 2 >= words().len() {
            return None;
        }
        let mut ranking = CANDIDATES.map(|(candidate, rarity)| {
            let is_misplaced = candidate == Encoding::Ansel && carrier != Carrier::Iso2709;
            let cost: i32 = words().map(|word| fit_in(candidate, word).cost).sum();
            let cost =
                cost - if candidate == Encoding::Windows1252 { self.french_lead() } else { 0 };
            (cost + rarity + if is_misplaced { 20 } else { 0 }, candidate)
        });
        ranking.sort_by_key(|&(cost, _)| cost);
        let [(lowest, encoding), rivals @ ..] = ranking;

        let excess = |word: &&[u8]| fit_in(encoding, word).excess;
        let no_words = words().filter(|word| excess(word) > 0 && !is_slip(encoding, word)).count();
        if no_words * 3 > words().len() * 2 {
            return None;
        }
        let doubt = if no_words * 10 > words().len() {
            let word = shown(encoding, words().max_by_key(excess)?);
            Some(Warning::DoubtfulEncoding { encoding, word })
        } else {
            let mut close = rivals.iter().take_while(|&&(cost, _)| cost - lowest < CLEAR_LEAD);
            close.find_map(|&(_, other)| rivalry(words(), encoding, other))
        };
        Some((encoding, doubt))
    }
}
