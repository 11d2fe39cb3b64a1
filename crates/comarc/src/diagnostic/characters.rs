//! Counting characters, and telling apart those that look alike.

use std::borrow::Cow;

use comarc_codes::{is_combining_mark, latin_twin, latin_twins};

use super::Text;
use crate::say;

/// The length of a text, in which a letter and its combining accents are one character.
pub(crate) fn length(text: &str) -> usize {
    text.chars().filter(|&character| !is_combining_mark(character)).count()
}

/// The length of a text, if that is over a limit.
pub(crate) fn length_over(text: &str, limit: usize) -> Option<usize> {
    (text.len() > limit).then(|| length(text)).filter(|&length| length > limit)
}

/// Whether a character is white space, or leaves no trace on the screen.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || character.is_control()
        || matches!(
            character,
            '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}'
        )
}

/// The text without [blanks](is_blank) at its edges.
pub(crate) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => text.trim_matches(is_blank),
    }
}

/// The text without the marks round words that do not sort, such as a title's article.
pub fn without_non_sorting_marks(text: &str) -> Cow<'_, str> {
    const MARKS: [char; 4] = ['\u{88}', '\u{89}', '\u{98}', '\u{9C}'];
    // In UTF-8 all the marks start with this byte, which is quicker to find than any of them.
    if text.as_bytes().contains(&0xC2) && text.contains(MARKS) {
        text.replace(MARKS, "").into()
    } else {
        text.into()
    }
}

/// The small Latin letters that a character may stand for, besides its own lower case.
pub(crate) fn readings(typed: char) -> &'static str {
    if typed == 'I' { "il" } else { latin_twins(typed) }
}

/// The digit that a letter looks like.
pub(crate) fn digit_twin(letter: char) -> Option<char> {
    match latin_twin(letter).unwrap_or(letter) {
        'O' | 'o' => Some('0'),
        'I' | 'l' => Some('1'),
        'З' | 'з' => Some('3'),
        _ => None,
    }
}

/// The ASCII character that another looks like.
pub(crate) fn ascii_twin(character: char) -> Option<char> {
    match character {
        '\u{A0}' | '\u{202F}' => Some(' '),
        _ if is_typographic_dash(character) => Some('-'),
        _ => latin_twin(character),
    }
}

/// Whether `typed` is `meant`, its capital, or a look-alike of either.
pub(crate) fn may_mean(typed: char, meant: char) -> bool {
    typed.eq_ignore_ascii_case(&meant)
        || readings(typed).chars().any(|reading| reading.eq_ignore_ascii_case(&meant))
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
    } else if is_blank(character) {
        say!(AnInvisibleCharacter { code_point: code_point(character) })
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

/// Names the first character of a code that is not ASCII, and the Latin letter that it resembles.
pub(crate) fn name_intruder(code: &str) -> Option<Text> {
    let letter = code.chars().find(|character| !character.is_ascii())?;
    let code_point = code_point(letter);
    Some(match latin_twin(letter) {
        Some(latin) => say!(LookAlikeLetter { letter, code_point, latin }),
        None => say!(ForeignCharacter { letter, code_point }),
    })
}

fn code_point(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}
