//! The draft of a release's entry in `CHANGELOG.md`.

use std::fmt;

use comarc_codegen::Changes;
use semver::Version;

/// The heading under which changes are noted by hand between releases.
const UNRELEASED: &str = "## Unreleased";

pub(super) struct Entry {
    heading: String,
    /// The sentence that names the manual's edition, if the spec states one.
    introduction: String,
    /// The changes of the spec, as Markdown.
    changes: String,
}

impl Entry {
    pub(super) fn new(version: &Version, edition: &str, changes: &Changes) -> Self {
        let mut introduction = String::new();
        if !edition.is_empty() {
            introduction = format!("This release follows the {edition} edition of the manual.\n\n");
        }
        let mut listed = String::new();
        if !changes.is_empty() {
            listed += "### Changes in the standard\n\n";
            let report = changes.to_string();
            // The last line of the report names the step, which the heading shows.
            for line in report.lines().filter(|line| !line.starts_with("Version bump needed")) {
                let deeper = if line.starts_with('#') { "#" } else { "" };
                listed += &format!("{deeper}{line}\n");
            }
        }
        Self { heading: format!("## {version}"), introduction, changes: listed }
    }

    /// The changelog with this entry as its newest, which takes in what was noted as unreleased.
    /// `None` if it has an entry for this version already.
    pub(super) fn added_to(&self, changelog: &str) -> Option<String> {
        let text = changelog.replace("\r\n", "\n");
        if text.lines().any(|line| line.trim_end() == self.heading) {
            return None;
        }
        let (title, mut entries) = split_at_entry(&text);
        let mut noted = "";
        if let Some(unreleased) = entries.strip_prefix(UNRELEASED) {
            (noted, entries) = split_at_entry(unreleased);
        }
        let pieces = [title, &self.heading, &self.introduction, noted, &self.changes, entries];
        let pieces = pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty());
        let edited = Vec::from_iter(pieces).join("\n\n") + "\n";
        Some(if changelog.contains("\r\n") { edited.replace('\n', "\r\n") } else { edited })
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = format!("{}\n\n{}{}", self.heading, self.introduction, self.changes);
        writeln!(out, "{}", entry.trim_end())
    }
}

/// Splits `text` before the first heading of an entry.
fn split_at_entry(text: &str) -> (&str, &str) {
    text.split_at(text.find("\n## ").map_or(text.len(), |line_break| line_break + 1))
}

#[test]
fn what_was_noted_as_unreleased_joins_the_entry() {
    let entry = Entry {
        heading: "## 0.2.1".into(),
        introduction: "Edition.\n\n".into(),
        changes: "- a code\n\n".into(),
    };
    let edited =
        entry.added_to("# Log\n\n## Unreleased\n\n### Added\n\n- a flag\n\n## 0.2\n\nOld.\n");
    let expected =
        "# Log\n\n## 0.2.1\n\nEdition.\n\n### Added\n\n- a flag\n\n- a code\n\n## 0.2\n\nOld.\n";
    assert_eq!(edited.as_deref(), Some(expected));
    assert_eq!(entry.added_to(expected), None);
}
