//! Filling the placeholders of a message.

use core::fmt::{self, Write};

/// The argument whose count chooses a message's plural form.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Counted<A> {
    /// What stands in the placeholder.
    pub value: A,
    /// What chooses the form.
    pub count: u128,
}

/// A whole number, which is printed and also chooses a plural form.
#[diagnostic::on_unimplemented(message = "this placeholder takes a count, not `{Self}`")]
pub trait Count: Copy {
    /// The number.
    fn count(self) -> u128;
}

macro_rules! counts {
    ($($number:ty),*) => {$(
        impl Count for $number {
            fn count(self) -> u128 {
                u128::try_from(self).unwrap_or(u128::MAX)
            }
        }
    )*};
}

counts!(u8, u16, u32, u64, u128, usize);

impl<N: Count> Count for &N {
    fn count(self) -> u128 {
        (*self).count()
    }
}

impl<A: From<N>, N: Count> From<N> for Counted<A> {
    fn from(number: N) -> Self {
        Self { value: number.into(), count: number.count() }
    }
}

/// An argument of [`write_message!`](crate::write_message).
#[derive(Clone, Copy)]
pub struct Shown<'a>(pub &'a dyn fmt::Display);

impl<'a, T: fmt::Display> From<&'a T> for Shown<'a> {
    fn from(value: &'a T) -> Self {
        Self(value)
    }
}

impl fmt::Debug for Shown<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// Writes a message to a formatter: `write_message!(out, language, InField { number: 3 })`.
/// A crate with messages of its own starts with the path of their enum: `@in [crate::Phrase]`.
#[doc(hidden)]
#[macro_export]
macro_rules! write_message {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    (@in [$($messages:tt)*] $out:expr, $language:expr, $phrase:ident $({ $($name:ident $(: $value:expr)?),* $(,)? })?) => {
        $($messages)*::<$crate::wording::Shown<'_>>::$phrase $({
            $($name: From::from(&$crate::write_message!(@value $name $($value)?))),*
        })?
        .write($language, $out, |argument, out| ::core::write!(out, "{}", argument.0))
    };
    ($($arguments:tt)+) => { $crate::write_message!(@in [$crate::wording::Phrase] $($arguments)+) };
}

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
