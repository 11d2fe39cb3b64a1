//! What a command says beside its result.

use anstyle::{AnsiColor, Style};
use comarc::Text;
use comarc::codes::{Language, Severity};
use serde::Serialize;

use crate::place::Place;
use crate::printable::printable;

/// How grave a [`Notice`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// Nothing is wrong.
    Note,
    /// Something looks wrong, or was left out.
    Warning,
    /// A fault in the data kept some of the work from being done.
    Error,
    /// A source could not be read.
    Failure,
}

impl From<Severity> for Level {
    fn from(severity: Severity) -> Self {
        if severity == Severity::Error { Self::Error } else { Self::Warning }
    }
}

/// The word for a severity, and its colour.
pub(crate) fn severity_label(severity: Severity) -> (Text, Style) {
    let colour = if severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
    (severity.labels().into(), colour.on_default().bold())
}

/// Something to tell the user that is no part of the result.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Notice {
    /// How grave it is.
    pub level: Level,
    /// The whole message in the job's language, starting with its place.
    pub message: String,
    /// The record or field that it is about.
    pub place: Option<Place<'static>>,
}

impl Notice {
    /// A notice that is about no record.
    pub fn new(level: Level, message: &Text, language: Language) -> Self {
        Self { level, message: message.localize(language).to_string(), place: None }
    }

    /// One line for a terminal, with the level's name in ANSI colour.
    pub fn styled(&self, language: Language) -> String {
        let message = printable(&self.message);
        let (name, style) = severity_label(match self.level {
            Level::Note => return message.into_owned(),
            Level::Warning => Severity::Warning,
            Level::Error | Level::Failure => Severity::Error,
        });
        format!("{style}{}{style:#}: {message}", name.localize(language))
    }
}
