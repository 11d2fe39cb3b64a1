//! Files in a spec folder that look meant for it, and are not read.

use std::fs;
use std::path::{Path, PathBuf};

use super::is_yaml;
use crate::Faults;
use crate::yaml::Document;

const SINGLE_FILES: [&str; 4] = ["comarc", "facts", "phrases", "rules"];
const FOLDERS: [&str; 4] = ["codes", "fields", "grammars", "messages"];

pub(super) fn warn(folder: &Path, faults: &mut Faults) {
    let folders = FOLDERS.join("`, `");
    for (name, path) in visible_entries(folder) {
        if FOLDERS.contains(&&*name) {
            warn_inside(&path, faults);
        } else if path.is_dir() {
            if visible_entries(&path).iter().any(|(name, _)| is_yaml(name)) {
                report(&path, &format!("the folders are `{folders}`"), faults);
            }
        } else if looks_like_a_spec_file(&name) && !is_single_file(&name) {
            let files = SINGLE_FILES.join(".yaml`, `");
            let why = format!("the files here are `{files}.yaml`, and others go into `{folders}`");
            report(&path, &why, faults);
        }
    }
}

/// Checks one of the spec's own subfolders.
fn warn_inside(folder: &Path, faults: &mut Faults) {
    for (name, path) in visible_entries(folder) {
        if path.is_dir() {
            report(&path, "only the files directly in its parent are", faults);
        } else if !is_yaml(&name) && !name.ends_with(".md") {
            report(&path, "its name must end in `.yaml`", faults);
        }
    }
}

fn looks_like_a_spec_file(name: &str) -> bool {
    let lower_case = name.to_lowercase();
    lower_case.contains(".yaml")
        || lower_case.contains(".yml")
        || SINGLE_FILES.iter().any(|stem| name.starts_with(stem))
}

fn is_single_file(name: &str) -> bool {
    is_yaml(name) && name.rsplit_once('.').is_some_and(|(stem, _)| SINGLE_FILES.contains(&stem))
}

fn report(path: &Path, why: &str, faults: &mut Faults) {
    let name = path.file_name().unwrap_or_default().display();
    let document = Document::plain(path.to_owned(), String::new());
    faults.warn(&document, 0..0, format_args!("`{name}` is not read: {why}"));
}

/// The entries of `folder`, without the hidden ones and the backups that editors leave behind.
fn visible_entries(folder: &Path) -> Vec<(String, PathBuf)> {
    let mut entries = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') && !name.ends_with('~') {
            entries.push((name, entry.path()));
        }
    }
    entries
}
