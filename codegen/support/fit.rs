//! How close a code's counterpart in another standard is.

use core::fmt;

/// How well a code's counterpart in another standard says what the code says.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CounterpartFit {
    /// It means the same.
    Exact,
    /// It means nearly the same, and neither takes in the other.
    Close,
    /// It takes in the code's meaning, and others too.
    Broader,
    /// The other standard has no such code, and the counterpart only fills its place.
    None,
}

impl CounterpartFit {
    /// `exact`, `close`, `broader` or `none`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::Close => "close",
            Self::Broader => "broader",
            Self::None => "none",
        }
    }
}

impl fmt::Display for CounterpartFit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}
