//! Why the generator stopped.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use crate::Faults;

/// Why a spec could not be loaded, or its output not written.
#[non_exhaustive]
pub enum Error {
    /// The spec is faulty.
    Faults(Faults),
    /// A file or folder could not be read or written.
    #[non_exhaustive]
    Io {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
}

impl Error {
    /// For `map_err`: names `path` as the place of an I/O error.
    pub(crate) fn io(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |cause| Self::Io { path: path.to_owned(), cause }
    }

    /// The exit status for a program: 1 for a faulty spec, 2 when it could not run.
    pub fn exit_status(&self) -> u8 {
        match self {
            Self::Faults(_) => 1,
            Self::Io { .. } => 2,
        }
    }
}

/// The whole report, ready to print. The alternate form, `{:#}`, has terminal colours.
impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Faults(faults) => faults.fmt(out),
            Self::Io { path, cause } => write!(out, "error: {}: {cause}", path.display()),
        }
    }
}

/// The same as `Display`, since this is what a `main` that returns the error prints.
impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self}")
    }
}

impl std::error::Error for Error {}

impl From<Faults> for Error {
    fn from(faults: Faults) -> Self {
        Self::Faults(faults)
    }
}
