//! The certain repairs of a numbering: typographic dashes, and spaces beside punctuation.

use comarc_codes::Grammar;
use comarc_codes::grammars::numbering::Token;

use crate::diagnostic::characters::is_typographic_dash;

/// Brackets around free text, which no repair touches. The longer opening comes first.
const FREE_TEXT: [(Token, Token); 3] = [
    (Token::InternalNoteOpen, Token::InternalNoteClose),
    (Token::PublicNoteOpen, Token::PublicNoteClose),
    (Token::ChronologyOpen, Token::ChronologyClose),
];

/// The repaired numbering, if it has a fault of syntax and these repairs make it parse.
pub(crate) fn repair(text: &str) -> Option<String> {
    // What the parser accepted, the caption included, stays as it is.
    let (sound, mut rest) =
        text.split_at_checked(Grammar::Numbering.check(text).err()?.position())?;
    let mut repaired = sound.to_owned();
    while let Some(next) = rest.chars().next() {
        let after_spaces = rest.trim_start();
        rest = if let Some(length) = free_text_length(rest) {
            repaired.push_str(&rest[..length]);
            &rest[length..]
        } else if after_spaces.len() < rest.len() {
            if !is_beside_punctuation(&repaired, after_spaces) {
                return None;
            }
            after_spaces
        } else {
            if is_typographic_dash(next) {
                repaired.push_str(Token::Range.text());
            } else {
                repaired.push(next);
            }
            &rest[next.len_utf8()..]
        };
    }
    Grammar::Numbering.check(&repaired).is_ok().then_some(repaired)
}

fn free_text_length(text: &str) -> Option<usize> {
    let (_, close) = FREE_TEXT.iter().find(|(open, _)| text.starts_with(open.text()))?;
    Some(text.find(close.text()).map_or(text.len(), |end| end + close.text().len()))
}

fn is_beside_punctuation(before: &str, after: &str) -> bool {
    let marks = Token::ALL.iter().map(|token| token.text());
    let mut marks = marks.filter(|mark| !mark.trim().is_empty());
    after.starts_with(is_typographic_dash)
        || marks.any(|mark| before.ends_with(mark) || after.starts_with(mark))
}
