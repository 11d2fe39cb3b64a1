//! Telling a fault of scanning or pasting from a real change.

use unicode_normalization::UnicodeNormalization;

/// A scan gets this many letters of a label or a code wrong, at most.
const MOST_MISREAD_LETTERS: usize = 2;
/// Cyrillic letters that a scan takes for Latin ones, or the other way round.
#[rustfmt::skip]
const LOOK_ALIKES: [(char, char); 14] = [
    ('а', 'a'), ('в', 'b'), ('е', 'e'), ('і', 'i'), ('ј', 'j'), ('к', 'k'), ('м', 'm'),
    ('н', 'h'), ('о', 'o'), ('р', 'p'), ('с', 'c'), ('т', 't'), ('у', 'y'), ('х', 'x'),
];

/// The letters and digits of `text`, in small letters, without accents, and with Latin letters for
/// their Cyrillic look-alikes. Texts that differ only in what a scan easily gets wrong become equal.
pub(super) fn skeleton(text: &str) -> String {
    let to_latin = |c: char| LOOK_ALIKES.iter().find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    text.to_lowercase().nfkd().filter(|c| c.is_alphanumeric()).map(to_latin).collect()
}

/// Whether two labels or codes differ by no more than a scan's mistakes.
pub(super) fn is_near(a: &str, b: &str) -> bool {
    are_skeletons_near(&skeleton(a), &skeleton(b))
}

pub(super) fn are_skeletons_near(a: &str, b: &str) -> bool {
    a.chars().count().abs_diff(b.chars().count()) <= MOST_MISREAD_LETTERS
        && strsim::osa_distance(a, b) <= MOST_MISREAD_LETTERS
}

/// Whether two labels are the same but for their spaces and the shapes of dashes and quotes, which
/// change with the program that a text is copied from.
pub(super) fn is_same_wording(a: &str, b: &str) -> bool {
    let plain = |text: &str| -> String {
        let words: Vec<&str> = text.split_whitespace().collect();
        let plain_mark = |c| match c {
            '‐' | '‑' | '‒' | '–' | '—' | '−' => '-',
            '‘' | '’' => '\'',
            '“' | '”' | '„' | '«' | '»' => '"',
            _ => c,
        };
        words.join(" ").nfc().map(plain_mark).collect()
    };
    plain(a) == plain(b)
}

/// Whether `code` may well be the next in a table after `previous`. Tables count upwards, and
/// related codes share their first letter.
pub(super) fn continues_series(previous: &str, code: &str) -> bool {
    let is_number = |code: &str| code.bytes().all(|byte| byte.is_ascii_digit());
    match (is_number(previous), is_number(code)) {
        (true, true) => match (previous.parse::<u32>(), code.parse::<u32>()) {
            (Ok(previous), Ok(number)) => previous < number && number - previous < 10,
            _ => false,
        },
        (false, false) if previous.len() == 1 && code.len() == 1 => previous < code,
        (false, false) => previous.chars().next() == code.chars().next(),
        _ => false,
    }
}
