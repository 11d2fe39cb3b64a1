//! What `generate` writes, and where.

use std::path::PathBuf;

use crate::emit::{reference, rust};
use crate::model::UsedBy;
use crate::{Output, Spec};

/// Where generated code and reference pages go.
#[derive(Debug, Clone)]
pub struct Target {
    crate_folder: PathBuf,
    reference_folder: PathBuf,
    /// The crates with messages of their own: which, the folder, and its path to the generated one.
    others: Vec<(UsedBy, PathBuf, String)>,
    command: String,
}

impl Target {
    /// The crate in `folder`. The code goes to its `src/generated`, and the pages to its
    /// `docs/reference`. It gets a `Cargo.toml` and a `src/lib.rs` if it has none.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        let crate_folder = folder.into();
        let reference_folder = crate_folder.join("docs").join("reference");
        let command = "comarc-codegen generate".to_owned();
        Self { crate_folder, reference_folder, others: Vec::new(), command }
    }

    /// Puts the reference pages into `folder` instead.
    #[must_use]
    pub fn reference(self, folder: impl Into<PathBuf>) -> Self {
        Self { reference_folder: folder.into(), ..self }
    }

    /// Also writes the messages that are `used_by: program` and `used_by: command-line`, each as
    /// `src/generated/mod.rs` of a crate. `codes` is their path to the generated crate.
    #[doc(hidden)]
    #[must_use]
    pub fn program(self, commands: PathBuf, command_line: PathBuf, codes: &str) -> Self {
        let others = [(UsedBy::Program, commands), (UsedBy::CommandLine, command_line)];
        Self {
            others: others.map(|(user, folder)| (user, folder, codes.to_owned())).into(),
            ..self
        }
    }

    /// Sets the command that each file's header tells its reader to run.
    #[must_use]
    pub fn command(self, command: impl Into<String>) -> Self {
        Self { command: command.into(), ..self }
    }
}

impl Spec {
    /// The Rust code and the reference pages. The same spec always gives the same code, laid out
    /// by rustfmt with the settings of the target's folder. Without rustfmt it is only less tidy.
    pub fn generate(&self, target: &Target) -> Output {
        let mut output = Output::default();
        let code_folder = target.crate_folder.join("src").join("generated");
        output.add_folder(&code_folder, rust::files(self, &target.command));
        output.add_folder(&target.reference_folder, reference::pages(self, &target.command));
        for (used_by, folder, codes) in &target.others {
            let module = rust::own_wording(self, *used_by, codes, &target.command);
            output.add_folder(folder, vec![("src/generated/mod.rs".to_owned(), module)]);
        }
        for (name, text) in rust::SCAFFOLD {
            output.add_scaffold(&target.crate_folder, name, text);
        }
        output
    }
}
