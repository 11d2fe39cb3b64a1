//! Filling the placeholders of a message.

use core::fmt;

/// Writes `template`, with `write` called on the argument of each `{name}`; `{{` and `}}` are braces.
pub(crate) fn fill<A>(
    template: &str,
    out: &mut fmt::Formatter<'_>,
    arguments: &[(&str, &A)],
    mut write: impl FnMut(&A, &mut fmt::Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let mut rest = template;
    while let Some(brace) = rest.bytes().position(|byte| matches!(byte, b'{' | b'}')) {
        let (text, from_brace) = rest.split_at(brace);
        out.write_str(text)?;
        if from_brace.starts_with("{{") || from_brace.starts_with("}}") {
            out.write_str(&from_brace[..1])?;
            rest = &from_brace[2..];
            continue;
        }
        // The generator has checked that every placeholder is closed and has an argument.
        let end = from_brace.bytes().position(|byte| byte == b'}').unwrap_or_default();
        let (name, after) = (from_brace.get(1..end).unwrap_or_default(), &from_brace[end + 1..]);
        if let Some((_, argument)) = arguments.iter().find(|(known, _)| *known == name) {
            write(argument, out)?;
        }
        rest = after;
    }
    out.write_str(rest)
}
