//! Which of this repository's crates have messages.

use std::path::{Path, PathBuf};

use comarc_codegen::{Error, MessageModule, Spec};

/// The messages that become Rust.
pub(crate) fn modules(root: &Path) -> [MessageModule; 4] {
    let crates = root.join("crates");
    [
        MessageModule::new(crates.join("comarc-record"), "comarc_codes"),
        MessageModule::new(crates.join("comarc"), "comarc_codes").with_rule_messages(),
        MessageModule::new(crates.join("comarc-jobs"), "comarc::codes"),
        MessageModule::new(crates.join("comarc-cli"), "comarc::codes"),
    ]
}

/// Every folder of messages: those that become Rust, the checker page's and the reference page's.
pub(crate) fn folders(root: &Path) -> Vec<PathBuf> {
    let mut folders: Vec<PathBuf> = modules(root).iter().map(MessageModule::folder).collect();
    folders.push(root.join("crates").join("comarc-web").join("messages"));
    folders.push(root.join("codegen").join("messages"));
    folders
}

/// The repository's spec, with the messages of all its crates.
pub(crate) fn load_spec(root: &Path) -> Result<Spec, Error> {
    Spec::load_with_messages(root.join("spec"), &folders(root))
}
