//! How a command ended.

use std::collections::BTreeMap;
use std::ops::AddAssign;

use serde::Serialize;

use crate::notice::{Level, Notice};

/// How a command ended. Its number is the program's exit status.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// Everything was read, and no error found.
    #[default]
    Done = 0,
    /// There are errors in the data.
    Errors = 1,
    /// A source could not be read, so the result is incomplete.
    Failed = 2,
}

/// What a command that ran to its end has to say.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// How it ended.
    pub status: Status,
    /// What it counted.
    pub totals: Totals,
    /// The closing notices, and all others too where the job had no [`Observer`](crate::Observer).
    pub notices: Vec<Notice>,
    /// Whether a record was left out of the output or may be garbled in it, so that the output
    /// must not take the place of its source.
    pub is_lossy: bool,
    /// How often [`marc21`](crate::commands::marc21) met each kind of loss, by its name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub losses: BTreeMap<&'static str, u64>,
}

impl Outcome {
    pub(crate) fn add(&mut self, notice: Notice) {
        self.status = self.status.max(match notice.level {
            Level::Note | Level::Warning => Status::Done,
            Level::Error => Status::Errors,
            Level::Failure => Status::Failed,
        });
        self.notices.push(notice);
    }

    pub(crate) fn absorb(&mut self, later: Self) {
        self.status = self.status.max(later.status);
        self.totals += later.totals;
        self.notices.extend(later.notices);
        self.is_lossy |= later.is_lossy;
    }
}

/// What a command counted. What it does not count is 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Totals {
    /// Records, sound or not.
    pub records: u64,
    /// Records that could not be read.
    pub unreadable: u64,
    /// Holdings fields.
    pub fields: u64,
    /// Findings that are errors.
    pub errors: u64,
    /// Findings that are warnings.
    pub warnings: u64,
    /// Findings with a certain fix, or values that were fixed.
    pub fixes: u64,
    /// Records that were changed.
    pub changed: u64,
}

impl AddAssign for Totals {
    fn add_assign(&mut self, more: Self) {
        self.records += more.records;
        self.unreadable += more.unreadable;
        self.fields += more.fields;
        self.errors += more.errors;
        self.warnings += more.warnings;
        self.fixes += more.fixes;
        self.changed += more.changed;
    }
}
