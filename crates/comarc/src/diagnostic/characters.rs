//! Counting characters, and telling apart those that look alike.

use comarc_codes::is_combining_mark;

use crate::diagnostic::Text;
use crate::say;

/// Cyrillic letters that look Latin, with the small Latin letters that each may stand for: by its
/// shape first, then by its sound.
const LOOK_ALIKES: [(&str, &str); 14] = [
    ("аА", "a"),
    ("еЕ", "e"),
    ("іІ", "i"),
    ("јЈ", "j"),
    ("оО", "o"),
    ("рР", "pr"),
    ("сС", "cs"),
    ("ѕЅ", "s"),
    ("хХ", "xh"),
    ("В", "bv"),
    ("К", "k"),
    ("М", "m"),
    ("Н", "hn"),
    ("Т", "t"),
];

/// The length of a text, in which a letter and its combining accents are one character.
pub(crate) fn length(text: &str) -> usize {
    text.chars().filter(|&character| !is_combining_mark(character)).count()
}

/// The length of a text, if that is over a limit.
#[inline]
pub(crate) fn length_over(text: &str, limit: usize) -> Option<usize> {
    (text.len() > limit).then(|| length(text)).filter(|&length| length > limit)
}

fn latin_twins(letter: char) -> Option<&'static str> {
    if letter.is_ascii() {
        return None;
    }
    LOOK_ALIKES.iter().find(|(cyrillic, _)| cyrillic.contains(letter)).map(|&(_, latin)| latin)
}

/// The ASCII characters that `typed` [may mean](may_mean), in lower case; one may stand twice.
pub(crate) fn latin_readings(typed: char) -> [u8; 2] {
    match latin_twins(typed).map(str::as_bytes) {
        Some(&[shape, sound]) => [shape, sound],
        Some(&[only]) => [only; 2],
        _ => [(typed as u8).to_ascii_lowercase(); 2],
    }
}

/// Whether `typed` is `meant`, its capital, or a Cyrillic look-alike of either.
pub(crate) fn may_mean(typed: char, meant: char) -> bool {
    typed.eq_ignore_ascii_case(&meant)
        || latin_twins(typed).is_some_and(|twins| twins.contains(meant.to_ascii_lowercase()))
}

/// Whether each character of `typed` [may mean](may_mean) the one of `meant` in its place.
pub(crate) fn may_spell(typed: &str, meant: &str) -> bool {
    let mut meant = meant.chars();
    typed.chars().all(|typed| meant.next().is_some_and(|meant| may_mean(typed, meant)))
        && meant.next().is_none()
}

/// A dash that a word processor puts in place of a hyphen.
pub(crate) fn is_typographic_dash(character: char) -> bool {
    matches!(character, '\u{2010}'..='\u{2015}' | '\u{2212}')
}

/// A character as a message names it.
pub(crate) fn name(character: char) -> Text {
    if character.is_whitespace() {
        say!(ASpace)
    } else if is_typographic_dash(character) {
        say!(ATypographicDash { character })
    } else if character.is_ascii() {
        say!(ACharacter { character })
    } else {
        Text::join(
            [say!(ACharacter { character }), format!("({})", code_point(character)).into()],
            " ",
        )
    }
}

/// Names the first character of a code that only seems to belong there.
pub(crate) fn name_intruder(code: &str) -> Option<Text> {
    let letter = code.chars().find(|character| !character.is_ascii())?;
    let code_point = code_point(letter);
    Some(match latin_twins(letter).and_then(|twins| twins.chars().next()) {
        Some(twin) => {
            let latin = if letter.is_uppercase() { twin.to_ascii_uppercase() } else { twin };
            say!(LookAlikeLetter { letter, code_point, latin })
        }
        None => say!(ForeignCharacter { letter, code_point }),
    })
}

fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}
