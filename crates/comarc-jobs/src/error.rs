//! Why a command stopped.

use std::{fmt, io};

use comarc::Text;

use crate::wording::say;

/// Why a command stopped. What it has written by then is no result.
///
/// A source that cannot be read stops nothing: see [`Status::Failed`](crate::Status::Failed).
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The command cannot do what the options ask.
    Refused(Text),
    /// A fault in the data keeps the command from doing it.
    Data(Text),
    /// The output failed.
    Write(io::Error),
    /// The [`Observer`](crate::Observer) asked to stop.
    Cancelled,
}

/// A result whose error is this crate's.
pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    /// The cause, in any language.
    pub fn message(&self) -> Text {
        match self {
            Self::Refused(message) | Self::Data(message) => message.clone(),
            Self::Write(error) => {
                say!(CannotWrite { file: say!(StandardOutput), cause: io_cause(error) })
            }
            Self::Cancelled => say!(Cancelled),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for Error {}

impl From<Text> for Error {
    fn from(message: Text) -> Self {
        Self::Refused(message)
    }
}

impl From<comarc::Error> for Error {
    fn from(error: comarc::Error) -> Self {
        let parts = [Some(error.message()), error.help()];
        Self::Refused(Text::join(parts.into_iter().flatten().cloned(), "; "))
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}

/// The common causes of an I/O error in any language, and others as the system words them.
pub fn io_cause(error: &io::Error) -> Text {
    match error.kind() {
        io::ErrorKind::NotFound => say!(NoSuchFile),
        io::ErrorKind::IsADirectory => say!(IsAFolder),
        io::ErrorKind::PermissionDenied => say!(PermissionDenied),
        io::ErrorKind::StorageFull => say!(DiskFull),
        _ => error.to_string().into(),
    }
}
