//! Filling the placeholders of a message.

use core::fmt::{self, Write};

/// Writes `template`, with `write` called on the argument of each `{name}`. `{name:02}` is padded
/// with zeros to two characters, and `{{` and `}}` are braces.
pub fn fill<A>(
    template: &str,
    out: &mut fmt::Formatter<'_>,
    arguments: &[(&str, &A)],
    write: impl FnMut(&A, &mut fmt::Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    let write = core::cell::RefCell::new(write);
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
        let (name, width) = match from_brace.as_bytes().get(1..end).unwrap_or_default() {
            [name @ .., b':', b'0', width] => (name, Some(usize::from(width & 0xF))),
            name => (name, None),
        };
        if let Some((_, argument)) = arguments.iter().find(|(known, _)| known.as_bytes() == name) {
            let argument = fmt::from_fn(|out| write.borrow_mut()(argument, out));
            if let Some(width) = width {
                let mut length = Length(0);
                write!(length, "{argument}")?;
                (length.0..width).try_for_each(|_| out.write_char('0'))?;
            }
            fmt::Display::fmt(&argument, out)?;
        }
        rest = &from_brace[end + 1..];
    }
    out.write_str(rest)
}

/// Counts the characters that are written to it.
struct Length(usize);

impl Write for Length {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 += text.chars().count();
        Ok(())
    }
}
