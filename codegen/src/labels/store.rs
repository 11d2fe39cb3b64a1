//! Writing a plan into the spec's files: all of it, or nothing.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::error::Error;
use super::patch::Patch;
use super::plan::{Edit, Plan};
use super::review::Lock;
use super::trial;
use crate::model::{Text, Wording};
use crate::yaml::{Document, encode_like};
use crate::{Faults, Spec};

/// The files that `plan` changes, each with its new content. The edited spec is loaded once, to
/// make sure that it has the planned changes and no others.
pub(crate) fn edited_files(spec: &Spec, plan: &Plan<'_>) -> Result<Vec<(PathBuf, Vec<u8>)>, Error> {
    let mut edits_by_file: BTreeMap<&str, Vec<&Edit<'_>>> = BTreeMap::new();
    for edit in &plan.edits {
        if let Some(origin) = &edit.text.origin {
            edits_by_file.entry(&origin.file).or_default().push(edit);
        }
    }
    if edits_by_file.is_empty() {
        return Ok(Vec::new());
    }
    let mut contents = BTreeMap::new();
    for (name, edits) in edits_by_file {
        contents.insert(name, edited_file(spec, plan.language, name, &edits)?);
    }
    let message_folders = Vec::from_iter(spec.message_folders.iter().map(|it| it.path.clone()));
    let edited = trial::load(&spec.folder, &message_folders, &contents)?;
    verify(spec, &edited, plan)?;

    let mut files = Vec::new();
    for (name, bytes) in contents {
        files.push((spec.folder.join(name), bytes));
    }
    let keys: Vec<&str> = plan.edits.iter().map(|edit| &*edit.text.key).collect();
    files.extend(Lock::file_after_edit(spec, &edited, &keys, &spec.languages[plan.language].key)?);
    Ok(files)
}

fn edited_file(
    spec: &Spec,
    language: usize,
    name: &str,
    edits: &[&Edit<'_>],
) -> Result<Vec<u8>, Error> {
    let path = spec.folder.join(name);
    let bytes = fs::read(&path).map_err(crate::Error::io(&path))?;
    let document = Document::new(path, name.to_owned(), &bytes, &mut Faults::default());
    let mut patch = Patch::new(&document, &spec.languages[language]);
    for edit in edits {
        apply(edit, &mut patch).ok_or_else(|| cannot_edit(spec, edit.text))?;
    }
    let text = patch.finish().ok_or_else(|| cannot_edit(spec, edits[0].text))?;
    Ok(encode_like(&bytes, &text))
}

fn apply(edit: &Edit<'_>, patch: &mut Patch<'_>) -> Option<()> {
    let owner = &edit.text.origin.as_ref()?.owner;
    if let Some(wording) = &edit.wording {
        patch.set_wording(owner, wording)?;
    }
    patch.set_source(owner, edit.source)
}

fn cannot_edit(spec: &Spec, text: &Text) -> Error {
    let file = text.origin.as_ref().map_or("", |origin| &origin.file);
    let problem = format!(
        "the label `{}` is written so that it cannot be changed alone; \
         replace the alias (`*name`) that shares it with its own text",
        text.key
    );
    Error::sheet(&spec.folder.join(file), problem)
}

/// Checks that `edited` differs from `spec` by the plan's labels and by no other.
fn verify(spec: &Spec, edited: &Spec, plan: &Plan<'_>) -> Result<(), Error> {
    let edits: HashMap<&str, &Edit<'_>> = plan.edits.iter().map(|it| (&*it.text.key, it)).collect();
    for (old, new) in spec.texts().into_iter().zip(edited.texts()) {
        let mut wanted = old.wordings.clone();
        if let Some(edit) = edits.get(&*old.key) {
            let wording = edit.wording.clone().or(wanted[plan.language].take());
            wanted[plan.language] = wording.map(|it| Wording { source: edit.source, ..it });
        }
        for (index, language) in spec.languages.iter().enumerate() {
            let is_transliterated = language.original.is_some();
            if !is_transliterated && new.wordings.get(index) != wanted.get(index) {
                return Err(cannot_edit(spec, old));
            }
        }
    }
    Ok(())
}

/// Replaces the files. All are written under temporary names before any is renamed, so that a full
/// disk changes none.
pub(crate) fn replace_files(files: &[(PathBuf, Vec<u8>)]) -> Result<(), crate::Error> {
    let mut staged_files = Vec::new();
    for (path, bytes) in files {
        staged_files.push(stage(path, bytes).map_err(crate::Error::io(path))?);
    }
    for (staged, path) in staged_files {
        staged.persist(&path).map_err(|failed| crate::Error::io(&path)(failed.error))?;
    }
    Ok(())
}

/// Writes `bytes` to a temporary file beside `path`. Gives that file, and the real path that it is
/// to replace, which differs from `path` if that is a symbolic link.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<(NamedTempFile, PathBuf)> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // `File::create_new` gives the usual permissions; tempfile's own let only the owner read.
    let mut staged = tempfile::Builder::new().make_in(folder, |it| fs::File::create_new(it))?;
    staged.write_all(bytes)?;
    if let Ok(permissions) = path.metadata().map(|old| old.permissions()) {
        if permissions.readonly() {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        staged.as_file().set_permissions(permissions)?;
    }
    staged.as_file().sync_all()?;
    Ok((staged, path))
}
