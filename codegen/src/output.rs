//! Bringing files on disk in line with what was generated.

use std::collections::BTreeMap;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use similar::TextDiff;

use crate::Error;
use crate::emit::{Files, MARKER};

/// Generated files, not yet written.
#[derive(Debug, Default)]
#[must_use = "nothing is written until `write` is called"]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Files to write only where there is none.
    starters: BTreeMap<PathBuf, String>,
    /// Folders in which any other generated file is a leftover.
    owned: Vec<PathBuf>,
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
        self.files.extend(files.into_iter().map(|(name, text)| (join(folder, &name), text)));
        self.owned.push(folder.to_owned());
    }

    /// Adds a file to write only if there is none.
    pub(crate) fn add_starter(&mut self, folder: &Path, name: &str, text: &str) {
        self.starters.insert(join(folder, name), text.to_owned());
    }

    /// The files that [`write`](Self::write) would change, create or remove.
    ///
    /// # Errors
    ///
    /// When a file or folder cannot be read.
    pub fn stale(&self) -> Result<Vec<StaleFile>, Error> {
        let mut stale = Vec::new();
        let absent = self.starters.iter().filter(|(path, _)| !path.exists());
        for (path, wanted) in self.files.iter().chain(absent) {
            let found = read(path)?;
            if found.as_ref() != Some(wanted) {
                stale.push(StaleFile { path: path.clone(), found, wanted: Some(wanted.clone()) });
            }
        }
        let mut folders: Vec<PathBuf> =
            self.owned.iter().filter(|it| it.is_dir()).cloned().collect();
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(&folder).map_err(Error::io(&folder))? {
                let entry = entry.map_err(Error::io(&folder))?;
                let (path, kind) = (entry.path(), entry.file_type().map_err(Error::io(&folder))?);
                if kind.is_dir() {
                    folders.push(path);
                } else if kind.is_file()
                    && !self.files.contains_key(&path)
                    && is_leftover(&path, &self.files)?
                {
                    stale.push(StaleFile { found: read(&path)?, path, wanted: None });
                }
            }
        }
        stale.sort_by(|a, b| a.path.cmp(&b.path));
        stale.dedup_by(|a, b| a.path == b.path);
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

/// Whether the generator wrote this file: it has the marker, and lies beside a current file of its
/// type. The second test spares another spec's output that is kept further down the same folder.
fn is_leftover(path: &Path, current: &BTreeMap<PathBuf, String>) -> Result<bool, Error> {
    let is_sibling =
        |it: &PathBuf| it.parent() == path.parent() && it.extension() == path.extension();
    if !current.keys().any(is_sibling) {
        return Ok(false);
    }
    let mut start = Vec::new();
    let length = MARKER.len() as u64 + "<!-- ".len() as u64;
    File::open(path)
        .and_then(|it| it.take(length).read_to_end(&mut start))
        .map_err(Error::io(path))?;
    Ok(String::from_utf8_lossy(&start).contains(MARKER))
}

impl StaleFile {
    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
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
