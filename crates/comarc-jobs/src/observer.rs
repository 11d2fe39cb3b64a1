//! Following a job while it runs.

use std::ops::ControlFlow;

use serde::Serialize;

use crate::notice::Notice;
use crate::outcome::{Status, Totals};

/// How far a job has come in its present source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The source's name.
    pub file: &'a str,
    /// How many of its bytes are read.
    pub bytes: u64,
    /// How many it has, where that is known.
    pub length: Option<u64>,
    /// What is counted so far, in all sources.
    pub totals: Totals,
    /// How the job would end if nothing more were found.
    pub status: Status,
}

/// Follows a running job. It is called by one thread at a time, in the order of the input.
pub trait Observer: Send {
    /// Takes the next notices.
    fn notices(&mut self, notices: Vec<Notice>);

    /// Called for each chunk of input, and within a long output. `Break` cancels the job.
    fn progress(&mut self, _progress: Progress<'_>) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}
