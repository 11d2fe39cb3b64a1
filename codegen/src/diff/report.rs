//! Changes as Markdown and as JSON.

use std::fmt;

use super::Changes;
use super::impact::Impact;
use crate::emit::markdown::code;

impl Changes {
    /// One JSON object, with the keys `bump`, `breaking` and `changes`. Each change has `class`,
    /// `key`, `property`, `language`, `action`, `old`, `new` and `message`.
    pub fn to_json(&self) -> String {
        let (bump, breaking) = (self.bump(), self.is_breaking());
        let report =
            serde_json::json!({ "bump": bump, "breaking": breaking, "changes": self.changes });
        format!("{report:#}")
    }

    /// The part of a semantic version that has to go up.
    fn bump(&self) -> &'static str {
        match self.gravest() {
            Some(Impact::Breaking) => "major",
            Some(Impact::Review | Impact::Additive) => "minor",
            Some(Impact::Wording) => "patch",
            None => "none",
        }
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            out.write_str("No changes.\n\n")?;
        }
        for section in self.changes.chunk_by(|one, next| one.class == next.class) {
            let heading = match section[0].class {
                Impact::Breaking => "Breaking",
                Impact::Review => "To review",
                Impact::Additive => "Additive",
                Impact::Wording => "Wording only",
            };
            writeln!(out, "### {heading}\n")?;
            for change in section {
                let subject = match change.key.split_once('/') {
                    Some((kind, path)) => format!("{} {}", kind.replace('-', " "), code(path)),
                    None => change.key.clone(),
                };
                writeln!(out, "- {subject}: {}", change.message)?;
            }
            writeln!(out)?;
        }
        write!(out, "Version bump needed: {}", self.bump())
    }
}
