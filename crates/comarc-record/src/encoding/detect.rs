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

/// The captions for an issue, which in holdings are often the only words beyond ASCII.
const CAPTIONS: [&str; 2] = ["št", "бр"];

/// The encodings that are tried, each with a starting cost that is higher the rarer it is in these
/// libraries.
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

/// How much a word looks like one when it is read in `encoding`.
fn fit_in(encoding: Encoding, word: &[u8]) -> Fit {
    let Some(page) = CodePage::of(encoding) else {
        return match str::from_utf8(word) {
            Ok(text) => fit(text.chars()),
            Err(_) => Fit { cost: IMPOSSIBLE * word.len() as i32, excess: IMPOSSIBLE },
        };
    };
    let mut adjustment = 0;
    // DOS has a no-break space where Windows has `я`, and no program wrote it.
    if page.character(0xFF) == Some('\u{A0}') {
        adjustment += 90 * bytecount::count(word, 0xFF) as i32;
    }
    // ISO 5426 has the dot below where Windows has `Ö`, as in `Österreich`.
    if encoding == Encoding::Iso5426 && word.starts_with(&[0xD6]) {
        adjustment += 50;
    }
    let is_caption = |caption: &&str| page.characters(word).eq(caption.chars());
    if word.len() == 2 && CAPTIONS.iter().any(is_caption) {
        adjustment -= 50;
    }
    let Fit { cost, excess } = fit(page.characters(word));
    Fit { cost: cost + adjustment, excess: excess + adjustment }
}

/// How much better a word reads in `other` than in `encoding`.
fn advantage(word: &[u8], encoding: Encoding, other: Encoding) -> i32 {
    fit_in(encoding, word).cost - fit_in(other, word).cost
}

/// Whether `word` is a Latin code with letters from a Cyrillic keyboard, which is no misreading.
fn is_mistyped_code(encoding: Encoding, word: &[u8]) -> bool {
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

/// A warning that quotes the word which speaks most for `other`; `None` if all read the same in it.
fn other_encoding_warning<'a>(
    words: impl Iterator<Item = &'a [u8]>,
    encoding: Encoding,
    other: Encoding,
) -> Option<Warning> {
    let differing = words.filter(|word| shown(encoding, word) != shown(other, word));
    let word = differing.max_by_key(|word| advantage(word, encoding, other))?;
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
    let sample = words(bytes).take(SAMPLE);
    let utf8_advantage: i32 = sample.map(|word| advantage(word, other, Encoding::Utf8)).sum();
    utf8_advantage + CLEAR_LEAD >= 0
}

pub(crate) fn is_surely_utf8(bytes: &[u8]) -> bool {
    simdutf8::compat::from_utf8(bytes).is_ok() && words(bytes).nth(CONVINCING_UTF8_WORDS).is_some()
}

/// A warning, if one record reads clearly better in another encoding than the rest of its file.
pub(crate) fn dissent(record: &[u8], encoding: Encoding) -> Option<Warning> {
    const SAMPLE: usize = 200;
    const FIRST_WORDS: usize = 10;
    /// A name from another language gains this much in some other encoding; a misread word more.
    const USUAL_GAIN: i32 = 30;
    const CONVINCING_GAIN: i32 = 40;

    let sample = words(record).take(SAMPLE);
    let garbled = sample.clone().filter(|word| fit_in(encoding, word).excess > 0);
    let has_garbled = garbled.clone().next().is_some();
    // Either all of the record is in the other encoding, or only its garbled words are.
    let gain_in = |other| {
        let gain = |word| advantage(word, encoding, other);
        let first_gains = sample.clone().take(FIRST_WORDS).map(gain).filter(|&gain| gain != 0);
        let of_record: i32 = first_gains.map(|gain| gain - USUAL_GAIN).sum();
        let of_garbled: i32 = if has_garbled { garbled.clone().map(gain).sum() } else { 0 };
        of_record.max(of_garbled - USUAL_GAIN)
    };
    let candidates = CANDIDATES.into_iter().chain([(Encoding::Utf8, 0)]);
    let gains = candidates.map(|(other, rarity)| (gain_in(other) - rarity, other));
    let (gain, other) = gains.max_by_key(|&(gain, _)| gain)?;
    if gain > CONVINCING_GAIN { other_encoding_warning(sample, encoding, other) } else { None }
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
        let is_valid_utf8 = simdutf8::basic::from_utf8(bytes).is_ok();
        for word in words(bytes).take(wanted) {
            // No later word of valid UTF-8 could change that verdict.
            if is_valid_utf8 && self.is_surely_utf8() {
                break;
            }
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

    /// Favours Windows-1252 for French. Its `è` is `č` in Windows-1250, and text that has `é` but
    /// neither `š` nor `ž` is more likely French than Slovenian.
    fn french_bonus(&self) -> i32 {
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
            let mut cost: i32 = words().map(|word| fit_in(candidate, word).cost).sum();
            if candidate == Encoding::Windows1252 {
                cost -= self.french_bonus();
            }
            // ANSEL is seldom found outside ISO 2709.
            if candidate == Encoding::Ansel && carrier != Carrier::Iso2709 {
                cost += 20;
            }
            (cost + rarity, candidate)
        });
        ranking.sort_by_key(|&(cost, _)| cost);
        let [(lowest, encoding), rivals @ ..] = ranking;

        let excess = |word: &&[u8]| fit_in(encoding, word).excess;
        let garbled =
            words().filter(|word| excess(word) > 0 && !is_mistyped_code(encoding, word)).count();
        if garbled * 3 > words().len() * 2 {
            return None;
        }
        let doubt = if garbled * 10 > words().len() {
            let word = shown(encoding, words().max_by_key(excess)?);
            Some(Warning::DoubtfulEncoding { encoding, word })
        } else {
            let mut close = rivals.iter().take_while(|&&(cost, _)| cost - lowest < CLEAR_LEAD);
            close.find_map(|&(_, other)| other_encoding_warning(words(), encoding, other))
        };
        Some((encoding, doubt))
    }
}
