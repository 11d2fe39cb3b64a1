//! Bringing files on disk in line with what was generated.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use similar::TextDiff;

use crate::emit::{Files, MARKER};
use crate::{Error, rustfmt};

/// Generated files, not yet written.
#[derive(Debug, Default)]
#[must_use = "nothing is written until `write` is called"]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Files to write only where there is none.
    scaffold: BTreeMap<PathBuf, String>,
    /// Folders in which any other generated file is a leftover.
    owned: BTreeSet<PathBuf>,
    /// Whether rustfmt could not be run, so that layout must not make a Rust file stale.
    is_unformatted: bool,
}

/// A file that differs from what the spec gives. `Display` shows how, as a unified diff.
#[derive(Debug)]
pub struct StaleFile {
    path: PathBuf,
    found: Option<String>,
    wanted: Option<String>,
}

impl Output {
    /// Adds `files` under `folder`, where generated files that are not among them are removed.
    pub(crate) fn add_folder(&mut self, folder: &Path, files: Files) {
        let (mut rust, others): (Files, Files) = files.into_iter().partition(|it| is_rust(&it.0));
        if !rust.is_empty() {
            match rustfmt::format(folder, &rust) {
                Some(formatted) => rust = formatted,
                None => self.is_unformatted = true,
            }
        }
        for (name, text) in rust.into_iter().chain(others) {
            let path = join(folder, &name);
            self.owned.extend(path.parent().map(Path::to_owned));
            self.files.insert(path, text);
        }
    }

    /// Adds a file to write only if there is none.
    pub(crate) fn add_scaffold(&mut self, folder: &Path, name: &str, text: &str) {
        self.scaffold.insert(join(folder, name), text.to_owned());
    }

    /// The files that [`write`](Self::write) would change, create or remove.
    ///
    /// # Errors
    ///
    /// When a file or folder cannot be read.
    pub fn stale(&self) -> Result<Vec<StaleFile>, Error> {
        let mut stale = Vec::new();
        let absent = self.scaffold.iter().filter(|(path, _)| !path.exists());
        for (path, wanted) in self.files.iter().chain(absent) {
            let found = read(path)?;
            let is_fresh = found.as_ref().is_some_and(|found| {
                let ignores_layout = self.is_unformatted && is_rust(path);
                found == wanted || ignores_layout && rustfmt::differ_only_in_layout(found, wanted)
            });
            if !is_fresh {
                stale.push(StaleFile { path: path.clone(), found, wanted: Some(wanted.clone()) });
            }
        }
        for folder in self.owned.iter().filter(|folder| folder.is_dir()) {
            for entry in fs::read_dir(folder).map_err(Error::io(folder))? {
                let path = entry.map_err(Error::io(folder))?.path();
                if path.is_file() && !self.files.contains_key(&path) && self.is_leftover(&path)? {
                    stale.push(StaleFile { found: read(&path)?, path, wanted: None });
                }
            }
        }
        stale.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(stale)
    }

    /// Writes the files that are stale, and returns them. The others keep their modification time.
    ///
    /// # Errors
    ///
    /// When a file or folder cannot be read or written.
    pub fn write(&self) -> Result<Vec<StaleFile>, Error> {
        let stale = self.stale()?;
        for StaleFile { path, wanted, .. } in &stale {
            let Some(text) = wanted else {
                fs::remove_file(path).map_err(Error::io(path))?;
                continue;
            };
            if let Some(folder) = path.parent() {
                fs::create_dir_all(folder).map_err(Error::io(folder))?;
            }
            fs::write(path, text).map_err(Error::io(path))?;
        }
        Ok(stale)
    }

    /// Whether the generator wrote this file. One of a type that this run puts nowhere beside it
    /// is another command's output.
    fn is_leftover(&self, path: &Path) -> Result<bool, Error> {
        let is_like =
            |it: &PathBuf| it.parent() == path.parent() && it.extension() == path.extension();
        if !self.files.keys().any(is_like) {
            return Ok(false);
        }
        let mut start = Vec::new();
        let length = ("<!-- ".len() + MARKER.len()) as u64;
        File::open(path)
            .and_then(|file| file.take(length).read_to_end(&mut start))
            .map_err(Error::io(path))?;
        Ok(String::from_utf8_lossy(&start).contains(MARKER))
    }
}

fn is_rust(path: impl AsRef<Path>) -> bool {
    path.as_ref().extension().is_some_and(|extension| extension == "rs")
}

fn join(folder: &Path, name: &str) -> PathBuf {
    name.split('/').fold(folder.to_owned(), |path, part| path.join(part))
}

/// A file's text with LF line endings, since a checkout on Windows may have changed them.
fn read(path: &Path) -> Result<Option<String>, Error> {
    match fs::read(path) {
        Ok(bytes) => Ok(Some(String::from_utf8_lossy(&bytes).replace("\r\n", "\n"))),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Error::io(path)(error)),
    }
}

impl StaleFile {
    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What is on disk, and what the spec gives.
    pub(crate) fn texts(&self) -> [Option<&str>; 2] {
        [self.found.as_deref(), self.wanted.as_deref()]
    }
}

impl fmt::Display for StaleFile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.display();
        match (&self.found, &self.wanted) {
            (Some(found), Some(wanted)) => {
                let diff =
                    TextDiff::configure().timeout(Duration::from_secs(2)).diff_lines(found, wanted);
                let (old, new) = (format!("{path} (on disk)"), format!("{path} (from the spec)"));
                diff.unified_diff().context_radius(1).header(&old, &new).fmt(out)
            }
            (None, _) => writeln!(out, "{path} is missing"),
            (_, None) => writeln!(out, "{path} is left over: the spec no longer gives it"),
        }
    }
}
