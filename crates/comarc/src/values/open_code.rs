//! A code of a list to which libraries may add their own.

use std::fmt;
use std::str::FromStr;

use comarc_codes::{CodeList, UnknownCode};

/// A code of an open list, such as a status: one that the standard has, or a library's own.
///
/// ```
/// use comarc::OpenCode;
/// use comarc::codes::Status;
///
/// let record = "996 #1 $q x".parse()?;
/// let holding = comarc::holdings(&record).next().unwrap();
/// assert_eq!(holding.status(), None);
/// assert_eq!(holding.status_code(), Some(OpenCode::Unknown("x".to_owned())));
///
/// let written_off: OpenCode<Status> = "9".parse()?;
/// assert_eq!(written_off.known().map(Status::code), Some("9"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum OpenCode<L> {
    /// A code that the list has.
    Known(L),
    /// Any other code, as it was typed.
    Unknown(String),
}

impl<L: CodeList> OpenCode<L> {
    /// The code as records have it.
    pub fn code(&self) -> &str {
        match self {
            Self::Known(code) => code.as_ref(),
            Self::Unknown(code) => code,
        }
    }

    /// The list's own value, if it has one for this code.
    pub fn known(&self) -> Option<L> {
        match self {
            Self::Known(code) => Some(*code),
            Self::Unknown(_) => None,
        }
    }
}

impl<L: CodeList> From<L> for OpenCode<L> {
    fn from(code: L) -> Self {
        Self::Known(code)
    }
}

impl<L: CodeList> FromStr for OpenCode<L> {
    type Err = UnknownCode;

    /// Fails for a blank text, and for an unknown code of a list that is not open.
    fn from_str(text: &str) -> Result<Self, UnknownCode> {
        match text.parse() {
            Ok(code) => Ok(Self::Known(code)),
            Err(_) if L::LIST.is_open() && !text.trim().is_empty() => {
                Ok(Self::Unknown(text.to_owned()))
            }
            Err(error) => Err(error),
        }
    }
}

impl<L: CodeList> fmt::Display for OpenCode<L> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.code())
    }
}
