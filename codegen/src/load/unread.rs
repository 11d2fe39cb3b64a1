//! Files in a spec folder that look meant for it, and are not read.

use std::fs;
use std::path::Path;

use crate::Faults;
use crate::yaml::Document;

const SINGLE_FILES: [&str; 4] = ["comarc", "facts", "phrases", "rules"];
const FOLDERS: [&str; 4] = ["codes", "fields", "grammars", "messages"];

pub(super) fn warn(folder: &Path, faults: &mut Faults) {
    for (name, path) in visible(folder) {
        if FOLDERS.contains(&&*name) {
            for (name, path) in visible(&path) {
                if path.is_dir() {
                    unread(&path, "only the files directly in its parent are", faults);
                } else if !super::is_yaml(&name) && !name.ends_with(".md") {
                    unread(&path, "its name must end in `.yaml`", faults);
                }
            }
        } else if path.is_dir() {
            if visible(&path).iter().any(|(name, _)| super::is_yaml(name)) {
                unread(&path, &format!("the folders are `{}`", FOLDERS.join("`, `")), faults);
            }
        } else if [".yaml", ".yml"].iter().any(|it| name.to_lowercase().contains(it))
            || SINGLE_FILES.iter().any(|it| name.starts_with(it))
        {
            let stem = name.rsplit_once('.').map_or("", |(stem, _)| stem);
            if !(SINGLE_FILES.contains(&stem) && super::is_yaml(&name)) {
                let (files, folders) = (SINGLE_FILES.join(".yaml`, `"), FOLDERS.join("`, `"));
                unread(
                    &path,
                    &format!("the files here are `{files}.yaml`, and others go into `{folders}`"),
                    faults,
                );
            }
        }
    }
}

fn unread(path: &Path, why: &str, faults: &mut Faults) {
    let name = path.file_name().unwrap_or_default().display();
    let document = Document::plain(path.to_owned(), String::new());
    faults.warn(&document, 0..0, format_args!("`{name}` is not read: {why}"));
}

/// The entries of `folder`, without the hidden ones and the backups that editors leave behind.
fn visible(folder: &Path) -> Vec<(String, std::path::PathBuf)> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let named = entries.map(|it| (it.file_name().to_string_lossy().into_owned(), it.path()));
    named.filter(|(name, _)| !name.starts_with('.') && !name.ends_with('~')).collect()
}
