//! Finding, reading and deserializing the files of a spec folder.

mod conform;
mod unread;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::de::DeserializeOwned;

use crate::files::{
    FORMAT, FactsFile, FieldsFile, GrammarFile, ListFile, MessagesFile, PhrasesFile, RootFile,
    RulesFile,
};
use crate::yaml::{At, Document, MAX_FILE_SIZE};
use crate::{Error, Faults};
use conform::ExpectedShape;

/// The name of the file that makes a folder a spec.
pub(crate) const ROOT_FILE: &str = "comarc.yaml";
/// The file of credits and terms that goes with everything made from a spec.
pub(crate) const NOTICE_FILE: &str = "NOTICE";

/// The files of one kind that could be read, in the order of their names.
pub(crate) struct Loaded<T> {
    files: Vec<(T, Document)>,
    /// Whether one could not, so that a name which seems to be missing may be in it.
    pub(crate) is_partial: bool,
}

impl<T> Loaded<T> {
    fn documents(&self) -> impl Iterator<Item = &Document> {
        self.files.iter().map(|(_, document)| document)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&T, At<'_>)> {
        self.files.iter().filter_map(|(file, document)| Some((file, document.at_root()?)))
    }
}

/// A spec folder's files. Values of the wrong shape have been reported, and replaced by stand-ins.
pub(crate) struct Folder {
    pub(crate) path: PathBuf,
    pub(crate) root: Loaded<RootFile>,
    pub(crate) lists: Loaded<ListFile>,
    pub(crate) fields: Loaded<FieldsFile>,
    pub(crate) grammars: Loaded<GrammarFile>,
    pub(crate) rules: Loaded<RulesFile>,
    pub(crate) messages: Loaded<MessagesFile>,
    /// The folders of messages outside the spec, each with its path.
    pub(crate) message_folders: Vec<(PathBuf, Loaded<MessagesFile>)>,
    pub(crate) phrases: Loaded<PhrasesFile>,
    pub(crate) facts: Loaded<FactsFile>,
    /// The text of the file `NOTICE`, if there is one.
    pub(crate) notice: Option<String>,
}

impl Folder {
    /// The files that can hold labels.
    pub(crate) fn documents(&self) -> impl Iterator<Item = &Document> {
        let lists_and_fields = self.lists.documents().chain(self.fields.documents());
        let wording = self.messages.documents().chain(self.phrases.documents());
        let outside = self.message_folders.iter().flat_map(|(_, files)| files.documents());
        lists_and_fields
            .chain(self.root.documents())
            .chain(self.grammars.documents())
            .chain(self.rules.documents())
            .chain(wording)
            .chain(outside)
    }

    /// The files of messages, inside the spec and outside it.
    pub(crate) fn message_files(&self) -> impl Iterator<Item = (&MessagesFile, At<'_>)> {
        let outside = self.message_folders.iter().flat_map(|(_, files)| files.iter());
        self.messages.iter().chain(outside)
    }

    pub(crate) fn read(
        folder: &Path,
        message_folders: &[PathBuf],
        faults: &mut Faults,
    ) -> Result<Self, Error> {
        let top = yaml_files(folder)?;
        if !top.iter().any(|name| name == ROOT_FILE) {
            let cause = format!("this is not a spec folder: it has no {ROOT_FILE}");
            return Err(Error::io(folder)(io::Error::new(io::ErrorKind::NotFound, cause)));
        }
        let single = |stem: &str| -> Vec<String> {
            let is_wanted =
                |name: &&String| name.rsplit_once('.').is_some_and(|(own, _)| own == stem);
            top.iter().filter(is_wanted).cloned().collect()
        };
        let all_in = |subfolder: &str| -> Result<Vec<String>, Error> {
            let path = folder.join(subfolder);
            let names = if path.exists() { yaml_files(&path)? } else { Vec::new() };
            Ok(names.iter().map(|name| format!("{subfolder}/{name}")).collect())
        };
        refuse_newer_format(folder)?;
        unread::warn(folder, faults);
        Ok(Self {
            path: folder.to_owned(),
            root: load(folder, vec![ROOT_FILE.to_owned()], faults)?,
            lists: load(folder, all_in("codes")?, faults)?,
            fields: load(folder, all_in("fields")?, faults)?,
            grammars: load(folder, all_in("grammars")?, faults)?,
            rules: load(folder, single("rules"), faults)?,
            messages: load(folder, all_in("messages")?, faults)?,
            message_folders: message_folders
                .iter()
                .map(|path| Ok((path.clone(), load_message_folder(path, faults)?)))
                .collect::<Result<_, Error>>()?,
            phrases: load(folder, single("phrases"), faults)?,
            facts: load(folder, single("facts"), faults)?,
            notice: read_notice(folder)?,
        })
    }
}

/// These files have no path inside the spec, so each is named by its absolute path.
fn load_message_folder(folder: &Path, faults: &mut Faults) -> Result<Loaded<MessagesFile>, Error> {
    let mut loaded = load(folder, yaml_files(folder)?, faults)?;
    for (_, document) in &mut loaded.files {
        let path = std::path::absolute(&document.path).map_err(Error::io(folder))?;
        document.name = path.to_string_lossy().into_owned();
    }
    Ok(loaded)
}

fn read_notice(folder: &Path) -> Result<Option<String>, Error> {
    let path = folder.join(NOTICE_FILE);
    if !path.is_file() {
        return Ok(None);
    }
    let text = fs::read_to_string(&path).map_err(Error::io(&path))?;
    Ok(Some(text.trim_start_matches('\u{feff}').replace("\r\n", "\n")))
}

/// A newer format has keys that this release would report one by one, hiding the cause.
fn refuse_newer_format(folder: &Path) -> Result<(), Error> {
    let document = read_document(folder, ROOT_FILE.to_owned(), &mut Faults::default())?;
    let mut faults = Faults::default();
    if let Some(at) = document.at_root().map(|root| root.get("format"))
        && let Ok(format) = at.node.text().parse::<u32>()
        && format > FORMAT
    {
        let problem = format!("the spec is in format {format}, and this generator reads {FORMAT}");
        faults.add(at, format_args!("{problem}; install a newer {}", env!("CARGO_PKG_NAME")));
    }
    faults.finish()?;
    Ok(())
}

fn is_yaml(name: &str) -> bool {
    let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase());
    matches!(extension.as_deref(), Some("yaml" | "yml"))
}

/// The names of the YAML files in `folder`, without the hidden ones that editors leave behind.
fn yaml_files(folder: &Path) -> Result<Vec<String>, Error> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).map_err(Error::io(folder))? {
        let name = entry.map_err(Error::io(folder))?.file_name().to_string_lossy().into_owned();
        if is_yaml(&name) && !name.starts_with('.') {
            names.push(name);
        }
    }
    names.sort();
    Ok(names)
}

pub(crate) fn read_document(
    folder: &Path,
    name: String,
    faults: &mut Faults,
) -> Result<Document, Error> {
    let path = name.split('/').fold(folder.to_owned(), |path, part| path.join(part));
    let mut bytes = Vec::new();
    File::open(&path)
        .and_then(|file| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes))
        .map_err(Error::io(&path))?;
    Ok(Document::new(path, name, &bytes, faults))
}

pub(crate) fn load<T: JsonSchema + DeserializeOwned>(
    folder: &Path,
    names: Vec<String>,
    faults: &mut Faults,
) -> Result<Loaded<T>, Error> {
    let shape = ExpectedShape::of::<T>();
    let mut loaded = Loaded { files: Vec::new(), is_partial: false };
    for name in names {
        let document = read_document(folder, name, faults)?;
        let file = document.at_root().and_then(|at| {
            let value = shape.conform(at, faults);
            serde_yaml::from_value(value).map_err(|error| faults.add(at, error)).ok()
        });
        match file {
            Some(file) => loaded.files.push((file, document)),
            None => loaded.is_partial = true,
        }
    }
    Ok(loaded)
}
