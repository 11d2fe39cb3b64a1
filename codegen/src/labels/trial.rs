//! Loading a spec as it would be after an edit, from a temporary copy.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::error::Error;
use crate::files::NAME_GAP;
use crate::yaml::{Document, Node, encode_like};
use crate::{Fault, Faults, Spec};

/// The spec in `folder` with `files` in place of its own, which are named as a text's origin names
/// them. Gaps that `sync` has left count as filled, so that a second language can be synced first.
pub(crate) fn load(
    folder: &Path,
    message_folders: &[PathBuf],
    files: &BTreeMap<&str, Vec<u8>>,
) -> Result<Spec, Error> {
    let trial = tempfile::tempdir().map_err(crate::Error::io(&std::env::temp_dir()))?;
    copy_yaml(folder, trial.path(), true).map_err(crate::Error::io(folder))?;
    let mut originals = Vec::new();
    let mut copies = Vec::new();
    for (index, path) in message_folders.iter().enumerate() {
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
    fill_gaps(&trial.path().join("codes")).map_err(crate::Error::io(folder))?;

    match Spec::load_with_messages(trial.path(), &copies) {
        Ok(spec) => Ok(Spec { folder: folder.to_owned(), ..spec }),
        Err(crate::Error::Faults(faults)) => {
            let problems = faults.iter().map(|fault| describe(fault, trial.path()));
            Err(Error::Sheet(folder.to_owned(), problems.collect()))
        }
        Err(error) => Err(error.into()),
    }
}

fn describe(fault: &Fault, trial: &Path) -> String {
    let file = fault.path().strip_prefix(trial).unwrap_or(fault.path()).display();
    format!("the import would leave a fault in {file}:{}: {}", fault.line(), fault.message())
}

fn copy_yaml(from: &Path, to: &Path, with_subfolders: bool) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let name = entry?.file_name();
        let path = from.join(&name);
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        if with_subfolders && path.is_dir() {
            copy_yaml(&path, &to.join(&name), false)?;
        } else if path.is_file() && (extension == "yaml" || extension == "yml") {
            fs::write(to.join(&name), fs::read(path)?)?;
        }
    }
    Ok(())
}

/// Puts stand-ins into the gaps of the lists in `folder`. Each is as long as its gap, so that the
/// places which the loaded spec knows are also right in the real files.
fn fill_gaps(folder: &Path) -> io::Result<()> {
    for entry in fs::read_dir(folder).into_iter().flatten() {
        let path = entry?.path();
        let bytes = fs::read(&path)?;
        let document = Document::new(path.clone(), String::new(), &bytes, &mut Faults::default());
        let Some((_, codes)) = document.root.as_ref().and_then(|root| root.entry("codes")) else {
            continue;
        };
        let mut text = document.text.clone();
        let mut fill = |entry: Option<&(Node, Node)>, stand_in: &str| {
            if let Some((_, value)) = entry.filter(|(_, value)| value.text() == NAME_GAP) {
                let length = value.span.len();
                text.replace_range(value.span.clone(), &format!("{stand_in:length$.length$}"));
            }
        };
        for (index, code) in codes.items().iter().enumerate() {
            fill(code.entry("name"), &format!("x{index:03x}"));
            fill(code.entry("labels").and_then(|(_, labels)| labels.entry("en")), "todo");
        }
        fs::write(path, encode_like(&bytes, &text))?;
    }
    Ok(())
}
