//! Changes as Markdown and as JSON.

use std::fmt;

use super::Changes;
use super::classes::Class;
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
            Some(Class::Breaking) => "major",
            Some(Class::Review | Class::Additive) => "minor",
            Some(Class::Wording) => "patch",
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
                Class::Breaking => "Breaking",
                Class::Review => "To review",
                Class::Additive => "Additive",
                Class::Wording => "Wording only",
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
