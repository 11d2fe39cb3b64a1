//! Why a command stopped.

use std::io;

use comarc::record::ReadError;
use comarc::{Text, say};

#[derive(Debug)]
pub(crate) enum Failure {
    /// The command cannot do what was asked.
    Refused(Text),
    /// The present input cannot be read any further.
    Read(ReadError),
    Write(io::Error),
}

pub(crate) type Outcome<T = ()> = Result<T, Failure>;

impl From<Text> for Failure {
    fn from(message: Text) -> Self {
        Self::Refused(message)
    }
}

impl From<comarc::Error> for Failure {
    fn from(error: comarc::Error) -> Self {
        let parts = [Some(error.message()), error.help()];
        Self::Refused(Text::join(parts.into_iter().flatten().cloned(), "; "))
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::Read(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Write(error)
    }
}

/// The common causes in the user's language, and others as the system words them.
pub(crate) fn io_cause(error: &io::Error) -> Text {
    match error.kind() {
        io::ErrorKind::NotFound => say!(NoSuchFile),
        io::ErrorKind::IsADirectory => say!(IsAFolder),
        io::ErrorKind::PermissionDenied => say!(PermissionDenied),
        io::ErrorKind::StorageFull => say!(DiskFull),
        _ => error.to_string().into(),
    }
}

pub(crate) fn read_cause(error: &ReadError) -> Text {
    match error {
        ReadError::Io(error) => io_cause(error),
        _ => error.into(),
    }
}
