//! The manual's form, in which each word outside a note is a code glued to its value.

use std::ops::Range;

use crate::Cause;
use crate::damage::{excerpt, printable};

/// The subfields that never hold a space outside a note, so that the word after one is surely a
/// new subfield. Only the COMARC/H manual writes fields this way, so only its fields are listed.
const SINGLE_WORD_CODES: [(&str, &str); 3] =
    [("996", "cefgmopqstuvwx4"), ("997", "cefgjklmopqstuvwx4"), ("998", "abcegkmv4")];

/// Calls `subfield` with the code and the range of each value in `field`, from `body` on.
pub(super) fn split(
    field: &str,
    tag: &str,
    body: usize,
    mut subfield: impl FnMut(&str, Range<usize>),
) -> Result<(), Cause> {
    let single_word =
        SINGLE_WORD_CODES.iter().find(|(known, _)| *known == tag).map_or("", |(_, codes)| codes);
    let mut open_code = None;
    for word in words(field, body) {
        if let Some(code) = open_code {
            return Err(Cause::AmbiguousCodes {
                code,
                suggestion: suggest(field, body, single_word),
            });
        }
        let code = code_of(&field[word.clone()])
            .ok_or_else(|| Cause::NotAField { line: excerpt(field) })?;
        subfield(&field[word.start..=word.start], word.start + 1..word.end);
        open_code = Some(code).filter(|&code| !single_word.contains(code));
    }
    Ok(())
}

fn code_of(word: &str) -> Option<char> {
    word.chars().next().filter(|code| code.is_ascii_lowercase() || code.is_ascii_digit())
}

fn words(field: &str, mut at: usize) -> impl Iterator<Item = Range<usize>> {
    let field = field.trim_end();
    std::iter::from_fn(move || {
        let start = at + field.get(at..)?.find(|character: char| !character.is_whitespace())?;
        let mut is_in_note = false;
        let ends_word = |character: char| {
            is_in_note = character == '<' || is_in_note && character != '>';
            !is_in_note && character.is_whitespace()
        };
        at = field[start..].find(ends_word).map_or(field.len(), |length| start + length);
        Some(start..at)
    })
}

/// The field with `$` before its codes. A plain word continues a subfield that may hold spaces.
fn suggest(field: &str, body: usize, single_word: &str) -> String {
    const LENGTH: usize = 200;
    let (mut suggestion, mut is_open) = (field[..body].trim_end().to_owned(), false);
    for word in words(field, body).map(|word| &field[word]).take(LENGTH) {
        let is_coded = word.starts_with(char::is_alphabetic)
            && word.contains(|c: char| c.is_ascii_digit() || c == '\\');
        match code_of(word).filter(|_| !is_open || is_coded) {
            Some(code) => {
                suggestion.extend([" $", &word[..1], " ", &word[1..]]);
                is_open = !single_word.contains(code);
            }
            None => suggestion.extend([" ", word]),
        }
    }
    printable(&suggestion, LENGTH)
}
