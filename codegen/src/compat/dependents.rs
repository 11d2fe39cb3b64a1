//! `Spec::check_dependents`, from release 0.2.

use std::path::Path;
use std::{fs, io};

use serde::Deserialize;

use crate::{Error, GrammarReader, Output, Spec};

/// The part of a crate's `spec-readers.yaml` that concerns grammars.
#[derive(Deserialize)]
struct ReadersFile {
    #[serde(default)]
    grammars: Vec<GrammarReader>,
}

impl Spec {
    /// Checks the spec's grammars against the `spec-readers.yaml` of each crate in the folder
    /// `crates`. Whether those crates still compile is left to the compiler.
    ///
    /// # Errors
    ///
    /// [`Error::Faults`] for the first grammar that would be misread.
    #[doc(hidden)]
    #[deprecated = "use `check_reader`, and build the crates after `Output::write`"]
    pub fn check_dependents(&self, crates: &Path, _: Option<&Output>) -> Result<(), Error> {
        if !crates.is_dir() {
            return Ok(());
        }
        for entry in fs::read_dir(crates).map_err(Error::io(crates))? {
            let path = entry.map_err(Error::io(crates))?.path().join("spec-readers.yaml");
            if !path.is_file() {
                continue;
            }
            let text = fs::read_to_string(&path).map_err(Error::io(&path))?;
            let file: ReadersFile =
                serde_yaml::from_str(&text).map_err(io::Error::other).map_err(Error::io(&path))?;
            for reader in &file.grammars {
                self.check_reader(reader, &path)?;
            }
        }
        Ok(())
    }
}
