//! The manual's form, in which each word outside a note is a code glued to its value.

use std::ops::Range;

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{FieldKind, Grammar, SubfieldSpec};

use crate::Cause;
use crate::damage::{excerpt, printable};

/// Calls `subfield` with the code and the range of each value in `field`, from `body` on.
pub(super) fn split(
    field: &str,
    tag: &str,
    body: usize,
    mut subfield: impl FnMut(&str, Range<usize>),
) -> Result<(), Cause> {
    let mut last: Option<(char, &str)> = None;
    for word in words(field, body) {
        let text = &field[word.clone()];
        if let Some((code, value)) = last {
            let suggestion = || suggest(field, tag, body);
            match single_word(tag, code) {
                None => return Err(Cause::AmbiguousCodes { code, suggestion: suggestion() }),
                Some(spec) if may_continue(spec, value, text) => {
                    return Err(Cause::AmbiguousWord {
                        code,
                        word: excerpt(text),
                        suggestion: suggestion(),
                    });
                }
                Some(_) => {}
            }
        }
        let code = code_of(text).ok_or_else(|| Cause::NotAField { line: excerpt(field) })?;
        subfield(&text[..1], word.start + 1..word.end);
        last = Some((code, &text[1..]));
    }
    Ok(())
}

/// The subfield, if it never holds a space outside a note.
fn single_word(tag: &str, code: char) -> Option<&'static SubfieldSpec> {
    let field = FieldKind::from_tag(tag)?;
    field.subfield(code).or(field.misplaced(code)).filter(|spec| !spec.may_hold_spaces())
}

/// Whether only a stray space may part `word` from the `value` before it.
fn may_continue(spec: &SubfieldSpec, value: &str, word: &str) -> bool {
    const JOINERS: [Token; 7] = [
        Token::Range,
        Token::Separate,
        Token::Bound,
        Token::NotHeld,
        Token::NotPublished,
        Token::Combined,
        Token::Alternative,
    ];
    let is_unfinished = || {
        JOINERS.iter().any(|joiner| value.ends_with(joiner.text()))
            || value.rfind(Token::ChronologyOpen.text())
                > value.rfind(Token::ChronologyClose.text())
    };
    // Neither a note nor the word that a bare digit has taken with it counts.
    let start = word.split(Token::PublicNoteOpen.text()).flat_map(str::split_whitespace).next();
    let is_numbers = !start.is_some_and(|start| start.contains(char::is_alphabetic));
    spec.holds_numbers() && is_numbers
        || spec.grammar() == Some(Grammar::Numbering) && is_unfinished()
}

fn code_of(word: &str) -> Option<char> {
    word.chars().next().filter(|code| code.is_ascii_lowercase() || code.is_ascii_digit())
}

/// A bare code, and a word that ends in a backslash, take the next word with them.
fn words(field: &str, mut at: usize) -> impl Iterator<Item = Range<usize>> {
    let field = field.trim_end();
    let [open, close, caption_end] =
        [Token::PublicNoteOpen, Token::PublicNoteClose, Token::CaptionEnd].map(Token::text);
    std::iter::from_fn(move || {
        let start = at + field.get(at..)?.find(|character: char| !character.is_whitespace())?;
        let (word, mut is_in_note, mut is_waiting) = (&field[start..], false, false);
        let ends_word = |&(at, character): &(usize, char)| {
            let rest = &word[at..];
            is_in_note = rest.starts_with(open) || is_in_note && !rest.starts_with(close);
            if !character.is_whitespace() {
                is_waiting = at == 0 && code_of(rest).is_some() || rest.starts_with(caption_end);
            }
            character.is_whitespace() && !is_in_note && !is_waiting
        };
        at = word.char_indices().find(ends_word).map_or(field.len(), |(length, _)| start + length);
        Some(start..at)
    })
}

/// The field with `$` before its codes. A plain word continues a subfield that may hold spaces.
fn suggest(field: &str, tag: &str, body: usize) -> String {
    const LENGTH: usize = 200;
    let (mut suggestion, mut last) = (field[..body].trim_end().to_owned(), None);
    for word in words(field, body).map(|word| &field[word]).take(LENGTH) {
        let starts_subfield = last.is_none_or(|(code, value)| match single_word(tag, code) {
            Some(spec) => !may_continue(spec, value, word),
            None => {
                word.starts_with(char::is_alphabetic)
                    && word.contains(|it: char| it.is_ascii_digit() || it == '\\')
            }
        });
        match code_of(word) {
            Some(code) if starts_subfield => {
                suggestion.extend([" $", &word[..1], " ", word[1..].trim_start()]);
                last = Some((code, word));
            }
            _ => {
                suggestion.extend([" ", word]);
                last = last.map(|(code, _)| (code, word));
            }
        }
    }
    printable(&suggestion, LENGTH)
}
