//! Why `labels` or `sync` stopped.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::emit::markdown::one_line;

/// Further problems of one sheet are only counted.
const MOST_SHOWN: usize = 100;

#[derive(Debug)]
pub(crate) enum Error {
    Spec(crate::Error),
    /// The arguments ask for something that cannot be done.
    Request(String),
    /// The sheet at this path cannot be imported. Each problem starts with its row, if it has one.
    Sheet(PathBuf, Vec<String>),
}

impl Error {
    pub(crate) fn sheet(path: &Path, problem: impl Into<String>) -> Self {
        Self::Sheet(path.to_owned(), vec![problem.into()])
    }

    pub(crate) fn exit_status(&self) -> u8 {
        match self {
            Self::Spec(error) => error.exit_status(),
            Self::Request(_) => 2,
            Self::Sheet(..) => 1,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spec(error) => error.fmt(out),
            Self::Request(problem) => write!(out, "error: {problem}"),
            Self::Sheet(path, problems) => {
                for problem in problems.iter().take(MOST_SHOWN) {
                    writeln!(out, "error: {}: {}", path.display(), one_line(problem))?;
                }
                if problems.len() > MOST_SHOWN {
                    writeln!(out, "and {} more", problems.len() - MOST_SHOWN)?;
                }
                out.write_str("nothing was written")
            }
        }
    }
}

impl From<crate::Error> for Error {
    fn from(error: crate::Error) -> Self {
        Self::Spec(error)
    }
}
