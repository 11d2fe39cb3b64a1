//! The escapes in braces, by which any value survives the text form.

use std::borrow::Cow;
use std::fmt::Write;

use super::mnemonic::push_named_letter;

/// `{dollar}` is the one that is written; the others come from the mnemonic form.
const NAMED: [(&str, char); 4] =
    [("{dollar}", '$'), ("{bsol}", '\\'), ("{lcub}", '{'), ("{rcub}", '}')];

/// A value as the text form writes it, which is also safe to print to a terminal.
///
/// `$` becomes `{dollar}`. White space at an edge, a control character, and a `{` that would read
/// as an escape become `{U+0020}` and the like.
///
/// ```
/// assert_eq!(comarc_record::escape_value("$5\t{x} "), "{dollar}5{U+0009}{x}{U+0020}");
/// ```
pub fn escape_value(value: &str) -> Cow<'_, str> {
    if !value.char_indices().any(|(at, character)| needs_escape(value, at, character)) {
        return value.into();
    }
    let mut escaped = String::new();
    push_value(&mut escaped, value, |_| false);
    escaped.into()
}

/// Appends `value`, escaping also each character for which `is_unsafe` holds.
pub(crate) fn push_value(output: &mut String, value: &str, is_unsafe: impl Fn(char) -> bool) {
    for (at, character) in value.char_indices() {
        if needs_escape(value, at, character) || is_unsafe(character) {
            push_escape(output, character);
        } else {
            output.push(character);
        }
    }
}

fn needs_escape(value: &str, at: usize, character: char) -> bool {
    match character {
        '$' | '\u{2028}' | '\u{2029}' => true,
        '{' => leading_escape(&value[at..]).is_some(),
        _ if character.is_control() => true,
        _ => (at == 0 || at + character.len_utf8() == value.len()) && character.is_whitespace(),
    }
}

pub(crate) fn push_escape(output: &mut String, character: char) {
    match character {
        '$' => output.push_str("{dollar}"),
        _ => _ = write!(output, "{{U+{:04X}}}", u32::from(character)),
    }
}

/// The character and the length of the escape with which `text` starts.
pub(super) fn leading_escape(text: &str) -> Option<(char, usize)> {
    let Some(rest) = text.strip_prefix("{U+") else {
        return NAMED
            .iter()
            .find(|(name, _)| text.starts_with(name))
            .map(|&(name, character)| (character, name.len()));
    };
    let digits = rest.bytes().take(7).take_while(u8::is_ascii_hexdigit).count();
    if !(4..=6).contains(&digits) || !rest[digits..].starts_with('}') {
        return None;
    }
    let character = char::from_u32(u32::from_str_radix(&rest[..digits], 16).ok()?)?;
    Some((character, "{U+}".len() + digits))
}

/// Appends what `spelled` stands for. A line break, with the white space around it, is one space.
pub(super) fn push_unescaped(output: &mut String, mut spelled: &str, has_named_letters: bool) {
    while let Some(at) = memchr::memchr3(b'{', b'\n', b'\r', spelled.as_bytes()) {
        let (plain, rest) = spelled.split_at(at);
        if rest.starts_with('{') {
            output.push_str(plain);
            let named = if has_named_letters { push_named_letter(output, rest) } else { None };
            let length = named.unwrap_or_else(|| {
                let (character, length) = leading_escape(rest).unwrap_or(('{', 1));
                output.push(character);
                length
            });
            spelled = &rest[length..];
        } else {
            output.extend([plain.trim_end(), " "]);
            spelled = rest.trim_start();
        }
    }
    output.push_str(spelled);
}
