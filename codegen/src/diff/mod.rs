//! What changed between two editions of a spec.
//!
//! `outline` turns each spec into a tree of items, in which each property has a rule for the impact
//! of changing it. `compare` walks the two trees side by side, and `report` writes the result.

mod compare;
mod impact;
mod item;
mod outline;
mod renames;
mod report;
mod translations;
mod values;

use std::collections::HashSet;

use serde::Serialize;

use crate::Spec;
use impact::Impact;

/// Every difference between two specs. `Display` writes them as Markdown, for release notes.
#[derive(Debug)]
pub struct Changes {
    /// The gravest first, and then by key.
    changes: Vec<Change>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
struct Change {
    class: Impact,
    /// The kind of item and its path, such as `code/colour/r`.
    key: String,
    /// `None` where the whole item came or went.
    property: Option<String>,
    language: Option<String>,
    action: Action,
    old: Option<String>,
    new: Option<String>,
    message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
enum Action {
    Added,
    Removed,
    Renamed,
    Changed,
}

impl Spec {
    /// How this spec differs from an `older` one. The order of entries, the files that hold them
    /// and their comments make no difference.
    pub fn changes_since(&self, older: &Self) -> Changes {
        let mut changes = compare::compare(older, self);
        changes.extend(values::changes(older, self));
        if self.messages.is_empty() {
            // The older spec's messages have moved to their crates, which says nothing of the standard.
            let moved: HashSet<&str> =
                older.messages.iter().map(|message| &*message.labels.key).collect();
            changes.retain(|change| !moved.contains(&*change.key));
        }
        translations::name_those_left_behind(older, self, &mut changes);
        changes.sort();
        Changes { changes }
    }
}

impl Changes {
    /// Whether the specs say the same.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// Whether a program written against the older spec stops compiling, or gets another answer
    /// than before from something that the older spec stated.
    pub fn is_breaking(&self) -> bool {
        self.gravest() == Some(Impact::Breaking)
    }

    fn gravest(&self) -> Option<Impact> {
        self.changes.first().map(|change| change.class)
    }
}
