//! From the bytes of a CSV or gettext file to text.
//!
//! A sheet repeats many words of the spec, so its code page need not be guessed: it is the one in
//! which those words appear.

use std::collections::HashSet;

use encoding_rs::{
    Encoding, IBM866, ISO_8859_2, ISO_8859_5, MACINTOSH, UTF_8, WINDOWS_1250, WINDOWS_1251,
    WINDOWS_1252, X_MAC_CYRILLIC,
};

use crate::Spec;
use crate::labels::po;
use crate::yaml::detect_encoding;

/// Of those that fit equally well, the first is taken. UTF-8 is among them so that a UTF-8
/// file with one bad byte is reported as that, and not read in a code page.
static CANDIDATES: [&Encoding; 9] = [
    UTF_8,
    WINDOWS_1250,
    WINDOWS_1251,
    WINDOWS_1252,
    ISO_8859_2,
    ISO_8859_5,
    IBM866,
    MACINTOSH,
    X_MAC_CYRILLIC,
];

/// The text and its encoding. A byte-order mark overrules the `given` encoding.
pub(crate) fn decode(
    bytes: &[u8],
    spec: &Spec,
    given: Option<&'static Encoding>,
) -> Result<(String, &'static Encoding), String> {
    let (marked, mark_length) = detect_encoding(bytes);
    let bytes = &bytes[mark_length..];
    let encoding = match given {
        _ if mark_length > 0 => marked,
        Some(given) => given,
        // A gettext file in ASCII may hold escaped bytes, which are in the header's code page.
        None if bytes.is_ascii() && marked == UTF_8 => po::charset(bytes).unwrap_or(UTF_8),
        None if marked != UTF_8 || str::from_utf8(bytes).is_ok() => marked,
        None => po::charset(bytes).or_else(|| code_page(bytes, spec)).ok_or(
            "the file is not UTF-8, and its words do not tell its code page; \
             save it as UTF-8 or xlsx, or name the code page with --encoding",
        )?,
    };
    let (text, is_malformed) = encoding.decode_without_bom_handling(bytes);
    match text.find(if is_malformed { char::REPLACEMENT_CHARACTER } else { '\0' }) {
        None => Ok((text.into_owned(), encoding)),
        Some(at) => {
            let (line, name) = (text[..at].matches('\n').count() + 1, encoding.name());
            Err(format!("line {line} is not text in {name}; save the file as UTF-8 or xlsx"))
        }
    }
}

/// The words of three letters or more that read differently in different code pages.
fn non_ascii_words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphabetic());
    words.filter(|word| !word.is_ascii() && word.chars().nth(2).is_some())
}

fn code_page(bytes: &[u8], spec: &Spec) -> Option<&'static Encoding> {
    let wordings = spec.texts().into_iter().flat_map(|text| text.wordings.iter().flatten());
    let known: HashSet<&str> = wordings.flat_map(|it| non_ascii_words(&it.text)).collect();
    let known_words = |encoding: &'static Encoding| {
        let (text, _) = encoding.decode_without_bom_handling(bytes);
        (non_ascii_words(&text).filter(|word| known.contains(word)).count(), encoding)
    };
    let best = CANDIDATES.into_iter().rev().map(known_words).max_by_key(|(count, _)| *count);
    best.filter(|(count, _)| *count > 0).map(|(_, encoding)| encoding)
}
