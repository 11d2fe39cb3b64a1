//! What an SRU or OAI-PMH reply has around its records, and in their place.

use super::scanner::{Name, Scanner, Token};
use super::text::push_text;
use super::{RECORD, is_marc_element};
use crate::damage::printable;

/// The elements in which SRU and OAI-PMH put a record.
pub(super) const SRU_PAYLOAD: &[u8] = b"recordData";
pub(super) const OAI_PAYLOAD: &[u8] = b"metadata";

/// OAI-PMH's way to say that the result is empty.
const NO_RECORDS: &[u8] = b"noRecordsMatch";

pub(super) fn is_error(name: Name<'_>) -> bool {
    matches!(name.local, b"diagnostic" | b"error")
}

/// Takes the error that `token` starts, and gives its code and words; `None` for an empty result.
pub(super) fn take_error(scanner: &mut Scanner<'_>, token: Token<'_>) -> Option<String> {
    const LENGTH: usize = 200;
    let code = &scanner.bytes[scanner.attributes.code.clone().unwrap_or_default()];
    let mut words = String::from_utf8_lossy(code).into_owned();
    while let Token::Start(error) = token {
        let mut ahead = scanner.clone();
        match ahead.next() {
            Token::Eof => break,
            Token::Start(name) if name.local == RECORD || is_error(name) => break,
            Token::End(name) if name == error => break,
            text @ (Token::Text | Token::CData) => {
                let spelled = String::from_utf8_lossy(ahead.token_bytes());
                words.push(' ');
                if push_text(&mut words, text, &spelled).is_err() {
                    words.push('…');
                }
            }
            _ => {}
        }
        *scanner = ahead;
    }
    let words: Vec<_> = words.split_whitespace().collect();
    (code != NO_RECORDS).then(|| printable(&words.join(" "), LENGTH))
}

/// What stands in a record's place.
pub(super) enum Payload {
    /// A record, an error, or the end of the bytes: whatever it is, the usual walk reads it.
    Elements,
    /// Text, up to the given end, which may be a record packed as a string.
    Text(usize),
    /// Other elements, or nothing, up to the given end.
    Foreign(usize),
}

pub(super) fn payload(mut after_start: Scanner<'_>, payload: Name<'_>) -> Payload {
    let (mut has_text, mut has_elements) = (false, false);
    loop {
        match after_start.next_significant() {
            Token::End(name) if name.local == payload.local || name.local == RECORD => break,
            Token::Start(name) | Token::Empty(name) => {
                let is_known =
                    name.local == RECORD || is_error(name) || is_marc_element(name.local);
                if is_known || name.local == payload.local {
                    return Payload::Elements;
                }
                has_elements = true;
            }
            Token::Text | Token::CData => has_text = true,
            Token::Eof | Token::Broken => return Payload::Elements,
            _ => {}
        }
    }
    if has_text && !has_elements {
        Payload::Text(after_start.start)
    } else {
        Payload::Foreign(after_start.start)
    }
}
