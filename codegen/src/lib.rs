//! Turns a holdings standard, kept as a folder of YAML, into a `no_std` Rust crate and reference
//! pages. It was made for COMARC/H, and knows none of its codes, fields or rules.
//!
//! ```
//! use comarc_codegen::{Spec, Target};
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let folder = tempfile::tempdir()?;
//! # let (spec, out) = (folder.path().join("spec"), folder.path().join("out"));
//! std::fs::create_dir_all(spec.join("codes"))?;
//! std::fs::write(spec.join("comarc.yaml"), "languages: [{ tag: en, name: English }]")?;
//! std::fs::write(
//!     spec.join("codes/colour.yaml"),
//!     "{ name: colour, codes: [{ code: r, name: red, labels: { en: red } }] }",
//! )?;
//!
//! let output = Spec::load(&spec)?.generate(&Target::new(&out));
//! output.write()?;
//!
//! assert!(out.join("src/generated/lists/colour.rs").exists());
//! assert!(output.stale()?.is_empty());
//! # Ok(())
//! # }
//! ```
//!
//! [`Spec::load`] reports all [`Faults`] of a spec at once, each with its file, line and column.

// The way of a spec: `yaml` and `load` read it into the types of `files`, `check` turns those into
// the `model`, `emit` turns that into text, and `output` writes what has changed.
mod build_script;
mod check;
mod compat;
mod diff;
mod emit;
mod error;
mod export;
mod fault;
mod files;
mod generate;
mod grammar_reader;
mod labels;
mod load;
mod model;
mod names;
mod output;
mod rustfmt;
mod schema;
mod shape;
mod sync;
mod template;
mod unicode;
mod yaml;

use std::path::{Path, PathBuf};

pub use build_script::build;
pub use diff::Changes;
pub use error::Error;
#[doc(hidden)]
pub use export::PageParts;
pub use export::{InvalidIriBase, IriBase};
pub use fault::{Fault, Faults};
pub use generate::{MessageModule, Target};
pub use grammar_reader::GrammarReader;
#[doc(hidden)]
pub use labels::LabelsCommand;
pub use model::Spec;
pub use output::{Output, StaleFile};
#[doc(hidden)]
pub use sync::SyncCommand;

impl Spec {
    /// Reads and checks the spec in `folder`.
    ///
    /// # Errors
    ///
    /// [`Error::Faults`] with all that is wrong in it, or [`Error::Io`] if it cannot be read.
    pub fn load(folder: impl AsRef<Path>) -> Result<Self, Error> {
        Self::load_with_messages(folder, &[])
    }

    /// Reads and checks the spec in `folder`, together with folders of messages that belong to the
    /// crates built on it. The messages are written in the spec's languages, and go to translators
    /// with its labels. [`Target::messages`] turns such a folder into Rust.
    ///
    /// # Errors
    ///
    /// As for [`load`](Self::load).
    pub fn load_with_messages(
        folder: impl AsRef<Path>,
        message_folders: &[PathBuf],
    ) -> Result<Self, Error> {
        let mut faults = Faults::default();
        let files = load::Folder::read(folder.as_ref(), message_folders, &mut faults)?;
        Ok(check::check(&files, faults)?)
    }

    /// What is most likely a slip, though the spec can be used: a file that is not read, a label
    /// in the wrong script, and the like.
    pub fn warnings(&self) -> impl ExactSizeIterator<Item = &Fault> {
        self.warnings.iter()
    }

    /// Reads the spec's file `name` again, to point at a place in it.
    fn document(&self, name: &str) -> Result<yaml::Document, Error> {
        load::read_document(&self.folder, name.to_owned(), &mut Faults::default())
    }
}
