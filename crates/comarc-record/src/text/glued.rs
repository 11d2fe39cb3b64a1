//! The manual's form, in which each word outside a note is a code glued to its value.

use std::ops::Range;

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{ElementSpec, FieldKind, Grammar, List, SubfieldSpec};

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

/// The spec of a subfield that never holds a space outside a note. Any other subfield gives `None`.
fn single_word(tag: &str, code: char) -> Option<&'static SubfieldSpec> {
    let field = FieldKind::from_tag(tag)?;
    field.subfield(code).or(field.misplaced(code)).filter(|spec| !spec.may_hold_spaces())
}

/// Whether `word` may be the rest of the `value` before it, split off by a stray space.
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

/// The words of `field` from `at` on.
fn words(field: &str, mut at: usize) -> impl Iterator<Item = Range<usize>> {
    let field = field.trim_end();
    std::iter::from_fn(move || {
        let start = at + field.get(at..)?.find(|character: char| !character.is_whitespace())?;
        at = start + word_length(&field[start..]);
        Some(start..at)
    })
}

/// The length of the word that `text` starts with. White space ends no word inside a note, after a
/// bare code, or after a backslash.
fn word_length(text: &str) -> usize {
    let mut is_in_note = false;
    let mut awaits_value = false;
    for (at, character) in text.char_indices() {
        let rest = &text[at..];
        if rest.starts_with(Token::PublicNoteOpen.text()) {
            is_in_note = true;
        } else if rest.starts_with(Token::PublicNoteClose.text()) {
            is_in_note = false;
        }
        if !character.is_whitespace() {
            let is_code = at == 0 && code_of(rest).is_some();
            awaits_value = is_code || rest.starts_with(Token::CaptionEnd.text());
        } else if !is_in_note && !awaits_value {
            return at;
        }
    }
    text.len()
}

/// The likeliest reading of an ambiguous field, with `$` before its codes.
fn suggest(field: &str, tag: &str, body: usize) -> String {
    const LENGTH: usize = 200;
    let mut suggestion = field[..body].trim_end().to_owned();
    // The code of the subfield so far, and its last word.
    let mut previous: Option<(char, &str)> = None;
    for word in words(field, body).map(|word| &field[word]).take(LENGTH) {
        let starts_subfield = match previous {
            None => true,
            Some((code, last_word)) => match single_word(tag, code) {
                Some(spec) => !may_continue(spec, last_word, word),
                None => ends_free_text(tag, code, last_word, word),
            },
        };
        match code_of(word) {
            Some(code) if starts_subfield => {
                suggestion.extend([" $", &word[..1], " ", word[1..].trim_start()]);
                previous = Some((code, word));
            }
            _ => {
                suggestion.extend([" ", word]);
                previous = previous.map(|(code, _)| (code, word));
            }
        }
    }
    printable(&suggestion, LENGTH)
}

/// Whether `word` more likely starts a subfield than goes on with one that may hold spaces. That
/// one has the code `open_code`, and ends in `last_word` so far.
fn ends_free_text(tag: &str, open_code: char, last_word: &str, word: &str) -> bool {
    let Some(code) = code_of(word) else { return false };
    let value = &word[1..];
    let field = FieldKind::from_tag(tag);
    let spec_of = |code| field.and_then(|field| field.subfield(code));

    if code.is_ascii_digit() {
        // `3EUR 199`: the number is the amount, and not subfield 1.
        let is_price = spec_of(open_code).and_then(SubfieldSpec::grammar) == Some(Grammar::Price);
        let has_amount = last_word.chars().skip(1).any(|it| it.is_ascii_digit());
        let has_letter = value.contains(char::is_alphabetic);
        if is_price && !has_amount && !has_letter {
            return false;
        }
        // A plain number is text, unless its first digit is a code that is due next: `2mk 3199`.
        let is_due = open_code.is_ascii_digit() && code > open_code && spec_of(code).is_some();
        return is_due || has_letter && !value.starts_with(char::is_whitespace);
    }

    // No word of ordinary text has a digit or a backslash in it, or a capital as its second letter.
    let is_no_text = value.contains(|it: char| it.is_ascii_digit() || it == '\\')
        || value.starts_with(char::is_uppercase);
    is_no_text || spec_of(code).is_some_and(|spec| is_listed_value(spec, value))
}

/// Whether `value` is a code of the subfield's list, or an element with a code of its own list.
fn is_listed_value(spec: &SubfieldSpec, value: &str) -> bool {
    let is_in = |list: Option<List>, code: &str| {
        list.is_some_and(|list| list.codes().any(|it| it.code() == code))
    };
    let is_element = |element: &ElementSpec| {
        value.strip_prefix(element.code()).is_some_and(|code| is_in(element.list(), code))
    };
    is_in(spec.list(), value) || spec.elements().iter().any(is_element)
}
