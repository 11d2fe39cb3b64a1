//! What the start and the end of an XML document say about it.

use memchr::memmem;

use super::reply::{self, OAI_PAYLOAD, SRU_PAYLOAD};
use super::scanner::{Scanner, Token};
use super::{RECORD, envelope, is_marc_element};
use crate::{ForeignFormat, MAX_NESTING, ReadError};

/// Accepts a document with MARC fields in its head, or one that could hold some and is empty.
pub(crate) fn recognise(head: &[u8]) -> Result<(), ReadError> {
    let root = root_name(head);
    let start = &head.trim_ascii_start()[..head.trim_ascii_start().len().min(14)];
    if start.eq_ignore_ascii_case(b"<!DOCTYPE html")
        || root.is_some_and(|root| root.eq_ignore_ascii_case(b"html"))
    {
        return Err(ReadError::NotRecords(ForeignFormat::Html));
    }
    let is_reply = root.is_some_and(envelope::is_reply);
    let mut scanner = Scanner::new(head, 0);
    let mut depth = 0_usize;
    let mut last_start = &b""[..];
    let mut is_foreign = false;
    let mut has_record = false;
    let mut is_empty_result = false;
    let mut error = None;
    loop {
        let token = scanner.next_significant();
        match token {
            Token::Start(name) | Token::Empty(name) if reply::is_error(name) => {
                match reply::take_error(&mut scanner, token) {
                    // Reading reports it, as a record's damage or as a warning beside records.
                    Some(_) if has_record => return Ok(()),
                    Some(message) => error = error.or(Some(message)),
                    None => is_empty_result = true,
                }
            }
            Token::Start(name) | Token::Empty(name) => {
                depth += usize::from(matches!(token, Token::Start(_)));
                // Reading refuses such depth with a message that names the limit.
                if is_marc_element(name.local) || depth > MAX_NESTING {
                    return Ok(());
                }
                is_foreign |= !is_reply && !matches!(name.local, b"collection" | RECORD);
                has_record |= name.local == RECORD;
                is_empty_result |= name.local == b"ListRecords";
                last_start = name.local;
                is_foreign |= matches!(last_start, SRU_PAYLOAD | OAI_PAYLOAD);
            }
            Token::Text | Token::CData => {
                let text = scanner.token_bytes();
                let holds = |name: &str| memmem::find(text, name.as_bytes()).is_some();
                let is_packed_record =
                    || ["datafield", "controlfield", "diagnostic"].into_iter().any(holds);
                match last_start {
                    SRU_PAYLOAD | OAI_PAYLOAD if is_packed_record() => return Ok(()),
                    b"numberOfRecords" => is_empty_result |= text.trim_ascii() == b"0",
                    _ => {}
                }
            }
            Token::End(_) => depth = depth.saturating_sub(1),
            Token::Eof => break,
            Token::Ignored | Token::Broken => {}
        }
    }
    // A reply that tells of hits and brings none, or answers another question, is no empty export.
    let is_whole = root.and_then(|root| after_root(head, root)).is_some();
    match (error, root) {
        (Some(message), _) => Err(ReadError::ServerError { message }),
        _ if is_foreign || is_reply && is_whole && !has_record && !is_empty_result => {
            Err(ReadError::NotRecords(ForeignFormat::Xml))
        }
        (_, None) if !start.starts_with(b"<?xml") => {
            Err(ReadError::NotRecords(ForeignFormat::Unknown))
        }
        _ => Ok(()),
    }
}

/// The local name of the first element.
pub(crate) fn root_name(head: &[u8]) -> Option<&[u8]> {
    let mut scanner = Scanner::new(head, 0);
    loop {
        match scanner.next_tag() {
            Token::Start(name) | Token::Empty(name) => return Some(name.local),
            Token::Eof => return None,
            _ => {}
        }
    }
}

pub(crate) fn declared_encoding(head: &[u8]) -> Option<&str> {
    let declaration = head.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = str::from_utf8(&declaration[..memmem::find(declaration, b"?>")?]).ok()?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// The first text after the root element's end in `tail`, which is empty where there is none.
/// `None` when the document is cut off.
pub(crate) fn after_root<'a>(tail: &'a [u8], root: &[u8]) -> Option<&'a [u8]> {
    let (mut scanner, mut after) = (Scanner::new(tail, 0), None);
    let is_padding = |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, 0 | 0x1A);
    loop {
        match scanner.next_significant() {
            Token::End(name) | Token::Empty(name) if name.local == root => after = Some(&tail[..0]),
            Token::Start(name) if name.local == root || name.local == RECORD => after = None,
            // The bytes end inside a tag.
            Token::Eof if scanner.start < tail.len() => return None,
            Token::Eof => return after,
            _ if scanner.token_bytes().iter().all(is_padding) => {}
            _ if after.is_some_and(<[u8]>::is_empty) => after = Some(&tail[scanner.start..]),
            _ => {}
        }
    }
}
