//! The placeholders of a message.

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
        let Some((name, after)) = inside.split_once('}') else {
            return Err("a `{` is never closed; write `{{` for a brace".to_owned());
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

/// Checks that a translation has exactly the placeholders of the English text.
pub(crate) fn check_translation(english: &[String], translation: &str) -> Result<(), String> {
    let found = placeholders(translation)?;
    if let Some(extra) = found.iter().find(|name| !english.contains(name)) {
        return Err(format!("the placeholder `{{{extra}}}` is not in the English text"));
    }
    match english.iter().find(|name| !found.contains(name)) {
        Some(lost) => Err(format!("the placeholder `{{{lost}}}` of the English text is missing")),
        None => Ok(()),
    }
}
