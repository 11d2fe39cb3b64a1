//! The placeholders of a message.

use crate::model::{PluralForm, Text};

/// The names in braces, each once, in the order of the text; or what is wrong with the braces.
pub(crate) fn placeholders(template: &str) -> Result<Vec<String>, String> {
    const MOST: usize = 32;
    let mut names: Vec<String> = Vec::new();
    let mut rest = template;
    while let Some(brace) = rest.find(['{', '}']) {
        rest = &rest[brace..];
        if let Some(after) = rest.strip_prefix("{{").or(rest.strip_prefix("}}")) {
            rest = after;
            continue;
        }
        let Some(inside) = rest.strip_prefix('{') else {
            return Err("a `}` closes no placeholder; write `}}` for a brace".to_owned());
        };
        let Some((placeholder, after)) = inside.split_once('}') else {
            return Err("a `{` is never closed; write `{{` for a brace".to_owned());
        };
        let name = match placeholder.split_once(':') {
            None => placeholder,
            Some((name, width)) if matches!(width.as_bytes(), [b'0', b'1'..=b'9']) => name,
            Some(_) => {
                return Err(format!(
                    "`{{{placeholder}}}` cannot be a placeholder: only a width such as `:02` may follow its name"
                ));
            }
        };
        let is_name = name.starts_with(|c: char| c.is_ascii_lowercase())
            && name.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'))
            && !name.contains("__")
            && !["self", "super", "crate"].contains(&name);
        if !is_name {
            return Err(format!(
                "`{{{name}}}` cannot be a placeholder: its name is a Rust name in small Latin letters"
            ));
        }
        if !names.iter().any(|known| known == name) {
            names.push(name.to_owned());
        }
        if names.len() > MOST {
            return Err(format!("a message has more than {MOST} placeholders, the limit"));
        }
        rest = after;
    }
    Ok(names)
}

/// Checks that a translation of `text`, or one plural form of it, has the English placeholders.
pub(crate) fn check_translation(
    text: &Text,
    translation: &str,
    form: Option<&PluralForm>,
) -> Result<(), String> {
    let Some(english) = &text.placeholders else { return Ok(()) };
    let found = placeholders(translation)?;
    if let Some(extra) = found.iter().find(|name| !english.contains(name)) {
        return Err(format!("the placeholder `{{{extra}}}` is not in the English text"));
    }
    let is_count = |name: &String| text.plural.as_ref() == Some(name);
    let is_spelt_out = |name| is_count(name) && form.is_some_and(PluralForm::is_of_one_count);
    let Some(lost) = english.iter().find(|name| !found.contains(name) && !is_spelt_out(name))
    else {
        return Ok(());
    };
    let reason = form.filter(|_| is_count(lost)).map(PluralForm::with_examples);
    let reason = reason.map(|form| format!(", and the form {form} serves several counts"));
    Err(format!(
        "the placeholder `{{{lost}}}` of the English text is missing{}",
        reason.unwrap_or_default()
    ))
}
