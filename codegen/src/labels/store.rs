//! Writing a plan into the spec's files: all of it, or nothing.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use encoding_rs::{UTF_8, UTF_16BE};
use tempfile::NamedTempFile;

use super::error::Error;
use super::patch::Patch;
use super::plan::{Edit, Plan};
use crate::model::{MessageFolder, Source, Text, Wording};
use crate::yaml::{Document, detect_encoding};
use crate::{Faults, Spec};

/// The files that `plan` changes, each with its new content, which is known to read as intended.
pub(super) fn patched_files(
    spec: &Spec,
    folder: &Path,
    plan: &Plan<'_>,
) -> Result<Vec<(PathBuf, Vec<u8>)>, Error> {
    let mut by_file: BTreeMap<&str, Vec<_>> = BTreeMap::new();
    for edit in &plan.edits {
        if let Some(origin) = &edit.text.origin {
            by_file.entry(&origin.file).or_default().push((edit, &origin.owner));
        }
    }
    let mut files = BTreeMap::new();
    for (name, edits) in by_file {
        let path = folder.join(name);
        let bytes = fs::read(&path).map_err(crate::Error::io(&path))?;
        let document = Document::new(path, name.to_owned(), &bytes, &mut Faults::default());
        let mut patch = Patch::new(&document, &spec.languages[plan.language]);
        for (edit, owner) in &edits {
            let done = patch.translate(owner, edit.wording.as_ref());
            done.ok_or_else(|| cannot_edit(folder, edit.text))?;
        }
        let text = patch.finish().ok_or_else(|| cannot_edit(folder, edits[0].0.text))?;
        files.insert(name, encode_like(&bytes, &text));
    }
    if !files.is_empty() {
        verify(spec, folder, &load_with(spec, &files)?, plan)?;
    }
    Ok(files.into_iter().map(|(name, bytes)| (folder.join(name), bytes)).collect())
}

fn cannot_edit(folder: &Path, text: &Text) -> Error {
    let file = text.origin.as_ref().map_or("", |origin| &origin.file);
    let problem = format!(
        "the label `{}` is written so that it cannot be changed alone; \
         replace the alias (`*name`) that shares it with its own text",
        text.key
    );
    Error::sheet(&folder.join(file), problem)
}

/// `text` in the encoding of `original`, with its byte-order mark if it had one.
fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark_length) = detect_encoding(original);
    let mut bytes = original[..mark_length].to_vec();
    if encoding == UTF_8 {
        bytes.extend(text.bytes());
    } else {
        let unit = if encoding == UTF_16BE { u16::to_be_bytes } else { u16::to_le_bytes };
        bytes.extend(text.encode_utf16().flat_map(unit));
    }
    bytes
}

/// The spec as it would be with these `files`, which are named as a text's origin names them.
fn load_with(spec: &Spec, files: &BTreeMap<&str, Vec<u8>>) -> Result<Spec, Error> {
    let folder = &spec.folder;
    let trial = tempfile::tempdir().map_err(crate::Error::io(&std::env::temp_dir()))?;
    copy_yaml(folder, trial.path(), true).map_err(crate::Error::io(folder))?;
    let mut originals = Vec::new();
    let mut copies = Vec::new();
    for (index, MessageFolder { path, .. }) in spec.message_folders.iter().enumerate() {
        let copy = trial.path().join(format!(".messages-{index}"));
        copy_yaml(path, &copy, false).map_err(crate::Error::io(path))?;
        originals.push(std::path::absolute(path).map_err(crate::Error::io(path))?);
        copies.push(copy);
    }
    for (name, bytes) in files {
        let in_message_folder = originals.iter().zip(&copies).find_map(|(original, copy)| {
            Some(copy.join(Path::new(name).strip_prefix(original).ok()?))
        });
        let path = in_message_folder.unwrap_or_else(|| trial.path().join(name));
        fs::write(&path, bytes).map_err(crate::Error::io(&path))?;
    }
    Spec::load_with_messages(trial.path(), &copies).map_err(|error| {
        let crate::Error::Faults(faults) = &error else { return error.into() };
        let problem = |fault: &crate::Fault| {
            let file = fault.path().strip_prefix(trial.path()).unwrap_or(fault.path()).display();
            format!(
                "the import would leave a fault in {file}:{}: {}",
                fault.line(),
                fault.message()
            )
        };
        Error::Sheet(folder.to_owned(), faults.iter().map(problem).collect())
    })
}

fn copy_yaml(from: &Path, to: &Path, with_subfolders: bool) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        let (path, copy) = (from.join(&name), to.join(&name));
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if with_subfolders && path.is_dir() {
            copy_yaml(&path, &copy, false)?;
        } else if path.is_file() && (extension == "yaml" || extension == "yml") {
            fs::write(copy, fs::read(path)?)?;
        }
    }
    Ok(())
}

/// Checks that `patched` differs from `spec` by the plan's labels and by no other.
fn verify(spec: &Spec, folder: &Path, patched: &Spec, plan: &Plan<'_>) -> Result<(), Error> {
    let edits: HashMap<&str, &Edit<'_>> = plan.edits.iter().map(|it| (&*it.text.key, it)).collect();
    for (old, new) in spec.texts().into_iter().zip(patched.texts()) {
        let mut wanted = old.wordings.clone();
        if let Some(edit) = edits.get(&*old.key) {
            let wording = edit.wording.clone().or(wanted[plan.language].take());
            wanted[plan.language] = wording.map(|it| Wording { source: Source::Translator, ..it });
        }
        let mut written = spec.languages.iter().enumerate().filter(|(_, it)| it.original.is_none());
        if written.any(|(index, _)| new.wordings.get(index) != wanted.get(index)) {
            return Err(cannot_edit(folder, old));
        }
    }
    Ok(())
}

/// Writes every file beside its place before it moves any, so that a full disk changes none.
pub(super) fn replace(files: &[(PathBuf, Vec<u8>)]) -> Result<(), crate::Error> {
    let stage =
        |(path, bytes): &(PathBuf, Vec<u8>)| stage(path, bytes).map_err(crate::Error::io(path));
    for (staged, path) in files.iter().map(stage).collect::<Result<Vec<_>, _>>()? {
        staged.persist(&path).map_err(|failed| crate::Error::io(&path)(failed.error))?;
    }
    Ok(())
}

/// The new content in a hidden file, and the file that it is to replace, behind any link.
fn stage(path: &Path, bytes: &[u8]) -> io::Result<(NamedTempFile, PathBuf)> {
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // Created as any other file is: a temporary one would be for its owner's eyes only.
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
