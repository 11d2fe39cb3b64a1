//! Bringing files on disk in line with what was generated.
//!
//! Only a file that the generator wrote is ever replaced. Most files say so themselves, with a
//! marker at the top. Those that cannot hold a comment, such as JSON, are listed with their
//! checksums in a hidden file beside them.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use similar::TextDiff;

use crate::emit::{Files, MARKER};
use crate::{Error, rustfmt};

/// The hidden file that lists a folder's generated files which have no marker.
const CHECKSUMS: &str = ".comarc-codegen";

/// Generated files, not yet written.
#[derive(Debug, Default)]
#[must_use = "nothing is written until `write` is called"]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Files to write only where there is none.
    scaffold: BTreeMap<PathBuf, String>,
    /// The folders that get files. Any other generated file in them is a leftover.
    folders: BTreeSet<PathBuf>,
    /// Whether rustfmt could not be run, so that layout must not make a Rust file stale.
    is_unformatted: bool,
}

/// A file that differs from what the spec gives. `Display` shows how, as a unified diff.
#[derive(Debug)]
pub struct StaleFile {
    path: PathBuf,
    /// `None` if the file is missing.
    found: Option<Contents>,
    /// `None` if the file is left over.
    wanted: Option<String>,
}

/// What a file on disk holds.
#[derive(Debug)]
struct Contents {
    bytes: Vec<u8>,
    /// With LF line endings, since a checkout on Windows may have changed them.
    text: String,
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
            if !has_marker(&text) {
                let header =
                    || format!("# {MARKER}. It wrote these files, and may replace them.\n");
                let list = self.files.entry(path.with_file_name(CHECKSUMS)).or_insert_with(header);
                *list += &checksum_line(&path, &text);
            }
            self.folders.extend(path.parent().map(Path::to_owned));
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
            if !found.as_ref().is_some_and(|found| self.is_fresh(path, &found.text, wanted)) {
                stale.push(StaleFile { path: path.clone(), found, wanted: Some(wanted.clone()) });
            }
        }
        for folder in self.folders.iter().filter(|folder| folder.is_dir()) {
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
    /// When a file or folder cannot be read or written, or a file that the generator did not write
    /// is in the way. The files are then left as they were.
    pub fn write(&self) -> Result<Vec<StaleFile>, Error> {
        let stale = self.stale()?;
        for file in &stale {
            file.refuse_if_foreign()?;
        }
        for (index, file) in stale.iter().enumerate() {
            if let Err(error) = replace(&file.path, file.wanted.as_deref().map(str::as_bytes)) {
                for written in &stale[..=index] {
                    // The first error is the one that says what is wrong.
                    let _ = written.put_back();
                }
                return Err(error);
            }
        }
        Ok(stale)
    }

    fn is_fresh(&self, path: &Path, found: &str, wanted: &str) -> bool {
        let ignores_layout = self.is_unformatted && is_rust(path);
        found == wanted || ignores_layout && rustfmt::differ_only_in_layout(found, wanted)
    }

    /// Whether an earlier run of this command wrote the file. Two commands may share a folder, so
    /// only files with an extension that this one writes there are considered.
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

impl StaleFile {
    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What the file held when it was found stale; `None` if it was missing.
    pub fn old_text(&self) -> Option<&str> {
        self.found.as_ref().map(|found| found.text.as_str())
    }

    /// What the spec gives; `None` if it no longer gives this file.
    pub fn new_text(&self) -> Option<&str> {
        self.wanted.as_deref()
    }

    /// Undoes what [`Output::write`] did to this file.
    ///
    /// # Errors
    ///
    /// When the file cannot be written or removed.
    pub fn put_back(&self) -> Result<(), Error> {
        replace(&self.path, self.found.as_ref().map(|found| found.bytes.as_slice()))
    }

    /// Fails if writing would destroy what someone else wrote.
    fn refuse_if_foreign(&self) -> Result<(), Error> {
        let Some(text) = self.old_text() else { return Ok(()) };
        if text.is_empty() || has_marker(text) || is_listed(&self.path, text)? {
            return Ok(());
        }
        let cause = "the generator did not write this file as it is, and will not replace it; move \
            it away, or choose another folder. Nothing is written";
        Err(Error::io(&self.path)(io::Error::new(io::ErrorKind::AlreadyExists, cause)))
    }
}

impl fmt::Display for StaleFile {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let path = self.path.display();
        match (self.old_text(), self.new_text()) {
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

/// In HTML and in a JSON Schema the marker is on the second line, and a merge conflict moves it
/// down by one more.
fn has_marker(text: &str) -> bool {
    text.lines().take(3).any(|line| line.contains(MARKER))
}

/// Whether the folder's list of checksums has the file `path` with this very text.
fn is_listed(path: &Path, text: &str) -> Result<bool, Error> {
    if let Some(list) = read(&path.with_file_name(CHECKSUMS))? {
        return Ok(list.text.contains(&checksum_line(path, text)));
    }
    // Releases up to 0.2 wrote no such list. Their exports are known by the page among the JSON.
    let is_json = path.extension().is_some_and(|extension| extension == "json");
    let page = read(&path.with_file_name("index.html"))?;
    Ok(is_json && page.is_some_and(|page| has_marker(&page.text)))
}

/// A file's line in the list of checksums. The checksum is 64-bit FNV-1a.
fn checksum_line(path: &Path, text: &str) -> String {
    let mut checksum: u64 = 0xCBF2_9CE4_8422_2325;
    for byte in text.bytes().filter(|&byte| byte != b'\r') {
        checksum = (checksum ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3);
    }
    format!("{checksum:016x} {}\n", path.file_name().unwrap_or_default().display())
}

fn is_rust(path: impl AsRef<Path>) -> bool {
    path.as_ref().extension().is_some_and(|extension| extension == "rs")
}

fn join(folder: &Path, name: &str) -> PathBuf {
    name.split('/').fold(folder.to_owned(), |path, part| path.join(part))
}

/// `None` if there is no such file.
fn read(path: &Path) -> Result<Option<Contents>, Error> {
    match fs::read(path) {
        Ok(bytes) => {
            let text = String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
            Ok(Some(Contents { bytes, text }))
        }
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Error::io(path)(error)),
    }
}

/// Gives the file these bytes, or with `None` removes it.
fn replace(path: &Path, bytes: Option<&[u8]>) -> Result<(), Error> {
    let Some(bytes) = bytes else { return fs::remove_file(path).map_err(Error::io(path)) };
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder).map_err(Error::io(folder))?;
    }
    fs::write(path, bytes).map_err(Error::io(path))
}
