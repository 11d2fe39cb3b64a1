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
    /// The output failed. A [`WriteFailure`] inside the error says which output that was.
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
            Self::Write(error) => match WriteFailure::inside(error) {
                Some(failure) => failure.message(),
                None => say!(CannotWrite { file: say!(StandardOutput), cause: io_cause(error) }),
            },
            Self::Cancelled => say!(Cancelled),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        let Self::Write(error) = self else { return None };
        Some(WriteFailure::inside(error).map_or(error, |failure| &failure.cause))
    }
}

/// An I/O error together with the name of what could not be written.
#[derive(Debug)]
pub struct WriteFailure {
    destination: String,
    cause: io::Error,
}

impl WriteFailure {
    /// An error of the same kind as `cause` that names `destination`, for [`Error::Write`]. An
    /// error that names a destination already keeps it, since that one is nearer to the fault.
    pub fn wrap(destination: impl fmt::Display, cause: io::Error) -> io::Error {
        if Self::inside(&cause).is_some() {
            return cause;
        }
        io::Error::new(cause.kind(), Self { destination: destination.to_string(), cause })
    }

    fn inside(error: &io::Error) -> Option<&Self> {
        error.get_ref()?.downcast_ref()
    }

    fn message(&self) -> Text {
        say!(CannotWrite { file: self.destination.as_str(), cause: io_cause(&self.cause) })
    }
}

impl fmt::Display for WriteFailure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for WriteFailure {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&self.cause)
    }
}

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
