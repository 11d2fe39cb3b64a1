//! What the start and the end of an XML document say about it.

use memchr::{memmem, memrchr};

use super::is_marc_element;
use super::scanner::{Scanner, Token};
use crate::{ForeignFormat, MAX_NESTING};

/// Accepts a document with MARC fields in its head, or one that could hold some and is empty.
pub(crate) fn recognise(head: &[u8]) -> Result<(), ForeignFormat> {
    let root = root_name(head);
    let start = &head.trim_ascii_start()[..head.trim_ascii_start().len().min(14)];
    if start.eq_ignore_ascii_case(b"<!DOCTYPE html")
        || root.is_some_and(|root| root.eq_ignore_ascii_case(b"html"))
    {
        return Err(ForeignFormat::Html);
    }
    let is_reply = matches!(root, Some(b"searchRetrieveResponse" | b"OAI-PMH"));
    let (mut scanner, mut depth, mut is_foreign) = (Scanner::new(head, 0), 0_usize, false);
    loop {
        let token = scanner.next_tag();
        match token {
            Token::Start(name) | Token::Empty(name) => {
                depth += usize::from(matches!(token, Token::Start(_)));
                // Reading refuses such depth with a message that names the limit.
                if is_marc_element(name.local) || depth > MAX_NESTING {
                    return Ok(());
                }
                is_foreign |= match is_reply {
                    true => matches!(name.local, b"metadata" | b"recordData"),
                    false => !matches!(name.local, b"collection" | b"record"),
                };
            }
            Token::End(_) => depth = depth.saturating_sub(1),
            Token::Eof => break,
            _ => {}
        }
    }
    match root {
        _ if is_foreign => Err(ForeignFormat::Xml),
        None if !start.starts_with(b"<?xml") => Err(ForeignFormat::Unknown),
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

/// Whether the last tag in `tail` ends the root element.
pub(crate) fn is_closed(mut tail: &[u8], root: &[u8]) -> bool {
    loop {
        tail = tail.trim_ascii_end();
        let last =
            if tail.ends_with(b"-->") { memmem::rfind(tail, b"<!--") } else { memrchr(b'<', tail) };
        let Some(last) = last else { return false };
        match Scanner::new(tail, last).next() {
            Token::Aside => tail = &tail[..last],
            Token::End(name) | Token::Empty(name) => return name.local == root,
            _ => return false,
        }
    }
}
