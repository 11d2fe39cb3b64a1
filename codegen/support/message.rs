//! The arguments of messages.

use core::fmt;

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

/// An argument of `write_message!`.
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
