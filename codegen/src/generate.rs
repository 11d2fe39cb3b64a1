//! What `generate` writes, and where.

use std::path::PathBuf;

use crate::emit::{reference, rust};
use crate::model::Message;
use crate::{Output, Spec};

/// Where generated code and reference pages go.
#[derive(Debug, Clone)]
pub struct Target {
    crate_folder: PathBuf,
    reference_folder: PathBuf,
    message_modules: Vec<MessageModule>,
    command: String,
}

impl Target {
    /// The crate in `folder`. The code goes to its `src/generated`, and the pages to its
    /// `docs/reference`. It gets a `Cargo.toml`, a `src/lib.rs` and the spec's `NOTICE` if it lacks them.
    pub fn new(folder: impl Into<PathBuf>) -> Self {
        let crate_folder = folder.into();
        let reference_folder = crate_folder.join("docs").join("reference");
        let command = "comarc-codegen generate".to_owned();
        Self { crate_folder, reference_folder, message_modules: Vec::new(), command }
    }

    /// Puts the reference pages into `folder` instead.
    #[must_use]
    pub fn reference(self, folder: impl Into<PathBuf>) -> Self {
        Self { reference_folder: folder.into(), ..self }
    }

    /// Also writes the messages of a crate that is built on the generated one.
    #[must_use]
    pub fn messages(mut self, module: MessageModule) -> Self {
        self.message_modules.push(module);
        self
    }

    /// Sets the command that each file's header tells its reader to run.
    #[must_use]
    pub fn command(self, command: impl Into<String>) -> Self {
        Self { command: command.into(), ..self }
    }
}

/// The messages of one crate, which go from its folder `messages` to its `src/generated/mod.rs`.
///
/// Give that folder to [`Spec::load_with_messages`] too.
#[derive(Debug, Clone)]
pub struct MessageModule {
    crate_folder: PathBuf,
    codes_path: String,
    has_rule_messages: bool,
}

impl MessageModule {
    /// The crate in `folder`. `codes_path` is how its code names the generated crate, such as
    /// `comarc_codes`.
    pub fn new(folder: impl Into<PathBuf>, codes_path: impl Into<String>) -> Self {
        Self {
            crate_folder: folder.into(),
            codes_path: codes_path.into(),
            has_rule_messages: false,
        }
    }

    /// Moves the messages of the spec's rules out of the generated crate, into this module.
    #[must_use]
    pub fn with_rule_messages(self) -> Self {
        Self { has_rule_messages: true, ..self }
    }

    /// The folder that holds the crate's messages.
    pub fn folder(&self) -> PathBuf {
        self.crate_folder.join("messages")
    }

    fn messages<'a>(&self, spec: &'a Spec) -> Vec<&'a Message> {
        let mut messages = Vec::new();
        if self.has_rule_messages {
            messages.extend(spec.rule_messages());
        }
        if let Some(folder) =
            spec.message_folders.iter().find(|folder| folder.path == self.folder())
        {
            messages.extend(&folder.messages);
            messages.extend(
                spec.outside_messages().filter(|message| folder.uses.contains(&message.name)),
            );
        }
        messages
    }
}

impl Spec {
    /// The Rust code and the reference pages. The same spec always gives the same code, laid out
    /// by rustfmt with the settings of the target's folder. Without rustfmt it is only less tidy.
    pub fn generate(&self, target: &Target) -> Output {
        let mut output = Output::default();
        let code_folder = target.crate_folder.join("src").join("generated");
        let has_moved_rule_messages =
            target.message_modules.iter().any(|module| module.has_rule_messages);
        let messages: Vec<&Message> = if has_moved_rule_messages {
            self.messages.iter().collect()
        } else {
            self.all_messages().collect()
        };
        output.add_folder(&code_folder, rust::files(self, &messages, &target.command));
        output.add_folder(&target.reference_folder, reference::pages(self, &target.command));
        for module in &target.message_modules {
            let messages = module.messages(self);
            let code = rust::message_module(self, &messages, &module.codes_path, &target.command);
            output
                .add_folder(&module.crate_folder, vec![("src/generated/mod.rs".to_owned(), code)]);
        }
        for (name, text) in rust::scaffold(self, &target.crate_folder) {
            output.add_scaffold(&target.crate_folder, &name, &text);
        }
        output
    }
}
