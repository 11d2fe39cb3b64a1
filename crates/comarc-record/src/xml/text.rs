//! Character data: references, CDATA and line ends.

use memchr::memchr2;

use super::scanner::{CDATA_CLOSER, CDATA_OPENER, Token};
use crate::Cause;
use crate::damage::excerpt;

/// Appends what a token of text or CDATA stands for.
pub(super) fn push_text(output: &mut String, token: Token<'_>, spelled: &str) -> Result<(), Cause> {
    if token == Token::CData {
        push_lines(output, &spelled[CDATA_OPENER.len()..spelled.len() - CDATA_CLOSER.len()]);
        return Ok(());
    }
    push_resolved(output, spelled)
}

/// The first reference in `text` to an entity that only a DTD could explain.
pub(super) fn unknown_entity(text: &[u8]) -> Option<&str> {
    memchr::memchr_iter(b'&', text).find_map(|at| {
        let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || b"._-:".contains(byte);
        let end = at + 1 + text[at + 1..].iter().take_while(is_in_name).count();
        let reference = str::from_utf8(text.get(at..=end)?).ok()?;
        let name = reference[1..].strip_suffix(';')?;
        (!name.is_empty() && resolve(name).is_none()).then_some(reference)
    })
}

/// Appends text with its references resolved.
pub(super) fn push_resolved(output: &mut String, mut text: &str) -> Result<(), Cause> {
    while let Some((plain, rest)) = text.split_once('&') {
        push_lines(output, plain);
        let end = memchr2(b';', b' ', rest.as_bytes()).map_or(rest.len(), |end| end + 1);
        let character = rest[..end].strip_suffix(';').and_then(resolve);
        let unknown = || Cause::UnknownEntity {
            reference: excerpt(text[plain.len()..=plain.len() + end].trim_end()),
        };
        output.push(character.ok_or_else(unknown)?);
        text = &rest[end..];
    }
    push_lines(output, text);
    Ok(())
}

fn resolve(reference: &str) -> Option<char> {
    let (digits, radix) = match reference {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match reference.strip_prefix("#x") {
            Some(digits) => (digits, 16),
            None => (reference.strip_prefix('#')?, 10),
        },
    };
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// Appends text with each line end as a line feed, as XML demands.
fn push_lines(output: &mut String, mut text: &str) {
    while let Some((line, rest)) = text.split_once('\r') {
        output.push_str(line);
        output.push('\n');
        text = rest.strip_prefix('\n').unwrap_or(rest);
    }
    output.push_str(text);
}
