//! The project's version, in all the manifests and lock files that hold it.

use std::path::PathBuf;

use clap::ValueEnum;
use comarc_codegen::Changes;
use semver::Version;
use serde::Deserialize;
use toml_edit::{DocumentMut, Item};

use crate::{Fallible, files, git, repository};

/// The part of a version that goes up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Bump {
    Patch,
    Minor,
    Major,
}

impl Bump {
    /// The step that `diff` asks for; `None` if nothing changed.
    pub(super) fn needed_for(changes: &Changes) -> Fallible<Option<Self>> {
        if changes.is_empty() {
            return Ok(None);
        }
        let report: serde_json::Value = serde_json::from_str(&changes.to_json())?;
        Ok(Some(Self::deserialize(&report["bump"])?))
    }

    /// Before 1.0, Cargo takes the second number for the major one, and the third for the others.
    pub(super) fn apply_to(self, &Version { major, minor, patch, .. }: &Version) -> Version {
        match (self, major) {
            (Self::Major, 1..) => Version::new(major + 1, 0, 0),
            (Self::Major, 0) | (Self::Minor, 1..) => Version::new(major, minor + 1, 0),
            (Self::Minor, 0) | (Self::Patch, _) => Version::new(major, minor, patch + 1),
        }
    }
}

/// The workspace's version as it is on disk, which `release` may have set since xtask was built.
pub(crate) fn current() -> Fallible<Version> {
    let manifest = files::read_text(&repository().join("Cargo.toml"))?;
    Ok(workspace_version(&manifest).map_err(|cause| format!("error: Cargo.toml: {cause}"))?)
}

/// The workspace's version at a commit.
pub(super) fn at(revision: &str) -> Fallible<Version> {
    let read = || {
        let file = format!("{}:./Cargo.toml", git::commit(revision)?);
        workspace_version(&git::output(&["show", &file])?)
    };
    Ok(read().map_err(|cause| format!("error: Cargo.toml at `{revision}`: {cause}"))?)
}

fn workspace_version(manifest: &str) -> Fallible<Version> {
    let manifest: DocumentMut = manifest.parse()?;
    let version = manifest.get("workspace").and_then(|it| it.get("package")?.get("version"));
    Ok(version.and_then(Item::as_str).ok_or("it gives no version")?.parse()?)
}

/// Each manifest and lock file that must change for the version `new`, with its new text.
pub(super) fn edits(new: &Version) -> Fallible<Vec<(PathBuf, String)>> {
    let old = current()?;
    let listing =
        git::output(&["ls-files", "-z", "*Cargo.toml", "*Cargo.lock", ":!tests/released"])
            .map_err(|cause| format!("error: cannot list the manifests: {cause}"))?;
    let mut edits = Vec::new();
    for name in listing.split_terminator('\0') {
        let path = repository().join(name);
        let text = files::read_text(&path)?;
        let edited = replace_version(&text, &old.to_string(), &new.to_string())
            .map_err(|cause| format!("error: {}: {cause}", path.display()))?;
        edits.extend(edited.map(|edited| (path, edited)));
    }
    Ok(edits)
}

/// Replaces `old` wherever it is the version of one of this project's packages, and keeps the rest
/// of the file as it is. `None` if there is nothing to replace.
fn replace_version(text: &str, old: &str, new: &str) -> Fallible<Option<String>> {
    let document = toml_edit::Document::parse(text)?;
    let root = document.as_item();
    let mut packages: Vec<&dyn toml_edit::TableLike> = Vec::new();
    for section in [root].into_iter().chain(root.get("workspace")) {
        packages.extend(section.get("package").and_then(Item::as_table_like));
        for kind in ["dependencies", "dev-dependencies", "build-dependencies"] {
            let Some(dependencies) = section.get(kind).and_then(Item::as_table_like) else {
                continue;
            };
            let tables = dependencies.iter().filter_map(|(_, entry)| entry.as_table_like());
            packages.extend(tables.filter(|dependency| dependency.contains_key("path")));
        }
    }
    // In a lock file, only packages from elsewhere have a `source`.
    for locked in root.get("package").and_then(Item::as_array_of_tables).into_iter().flatten() {
        if !locked.contains_key("source") {
            packages.push(locked);
        }
    }

    let versions = packages.into_iter().filter_map(|package| package.get("version"));
    let is_old = |version: &&Item| version.as_str().is_some_and(|it| it.trim_matches('=') == old);
    let mut spans: Vec<_> = versions.filter(is_old).filter_map(Item::span).collect();
    spans.sort_by_key(|span| span.start);
    let mut edited = text.to_owned();
    for span in spans.into_iter().rev() {
        edited.replace_range(span.clone(), &text[span].replace(old, new));
    }
    Ok((edited != text).then_some(edited))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_follows_the_rules_of_cargo() {
        let steps = |version: &str| {
            let version = version.parse().unwrap();
            [Bump::Patch, Bump::Minor, Bump::Major].map(|bump| bump.apply_to(&version).to_string())
        };
        assert_eq!(steps("0.2.9"), ["0.2.10", "0.2.10", "0.3.0"]);
        assert_eq!(steps("1.2.3"), ["1.2.4", "1.3.0", "2.0.0"]);
    }

    #[test]
    fn other_peoples_packages_with_the_same_version_stay() {
        let manifest = "[package]\r\nversion = 'OURS' # 0.2.0\r\n[dependencies]\r\nhash = '0.2.0'\r\n\
            fold = { version = '0.2.0' }\r\nown = { path = '..', version = '=OURS' }\r\n";
        let lock = "[[package]]\nversion = 'OURS'\n[[package]]\nversion = '0.2.0'\nsource = 'x'\n";
        for file in [manifest, lock] {
            let edited = replace_version(&file.replace("OURS", "0.2.0"), "0.2.0", "0.2.10");
            assert_eq!(edited.unwrap(), Some(file.replace("OURS", "0.2.10")));
        }
    }
}
