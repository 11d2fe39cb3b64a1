//! Files of messages, in the spec's `messages/` and in folders outside the spec.

use std::collections::HashSet;

use super::Checker;
use super::scope::Scope;
use crate::Faults;
use crate::fault::suggest;
use crate::files::RootFile;
use crate::load::Folder;
use crate::model::{Message, MessageFolder, Spec, Text};
use crate::yaml::At;

impl Checker {
    pub(super) fn message_folders<'a>(
        &mut self,
        folder: &'a Folder,
        names: &mut Scope<'a>,
    ) -> Vec<MessageFolder> {
        let mut folders = Vec::new();
        for (path, files) in &folder.message_folders {
            let mut messages = Vec::new();
            let mut uses = Vec::new();
            for (file, at) in files.iter() {
                let defaults = self.default_sources(at, &file.sources);
                messages.extend(self.messages(names, at, &file.messages, &defaults));
                uses.extend(file.uses.iter().cloned());
            }
            folders.push(MessageFolder { path: path.clone(), messages, uses });
        }
        folders
    }

    /// The messages in the spec's `messages/`. An older spec has copies of messages that now live
    /// in the `outside` folders. Those are skipped, with one warning for each file.
    pub(super) fn own_messages<'a>(
        &mut self,
        folder: &'a Folder,
        outside: &[MessageFolder],
        names: &mut Scope<'a>,
    ) -> Vec<Message> {
        let outside_messages = outside.iter().flat_map(|folder| &folder.messages);
        let moved: HashSet<&str> = outside_messages.map(|message| &*message.name).collect();
        let mut messages = Vec::new();
        for (file, at) in folder.messages.iter() {
            let defaults = self.default_sources(at, &file.sources);
            let mut skipped = 0;
            for (entry, at) in at.each("messages", &file.messages) {
                if moved.contains(&*entry.name) {
                    skipped += 1;
                } else {
                    messages.push(self.message(names, at, entry, &defaults));
                }
            }
            if skipped > 0 {
                let warning = format!(
                    "messages of this file that a crate's `messages` folder now has are not used \
                     ({skipped}); make your changes to them there, and delete them here"
                );
                self.faults.warn_at(at.key("messages"), warning);
            }
        }
        messages
    }

    pub(super) fn credit(&mut self, file: &RootFile, at: At<'_>) -> Option<Text> {
        let credit = file.credit.as_ref()?;
        let defaults = self.default_sources(at, &Default::default());
        // Translators' sheets have known the credit by this key since it was a message.
        let key = "message/page-credit".to_owned();
        Some(self.text(key, at.get("credit"), (&credit.labels, &credit.sources), &defaults))
    }
}

/// The names of all the messages that are gone.
pub(super) fn retired_names(folder: &Folder) -> Vec<String> {
    let in_root = folder.root.iter().flat_map(|(file, _)| &file.retired_messages);
    let in_files = folder.message_files().flat_map(|(file, _)| &file.retired);
    in_root.chain(in_files).cloned().collect()
}

/// Checks that each message under `uses` exists, and that each under `retired` is gone.
pub(super) fn check_references(spec: &Spec, folder: &Folder, faults: &mut Faults) {
    let own: Vec<&str> = spec.all_messages().map(|message| &*message.name).collect();
    let outside: Vec<&str> = spec.outside_messages().map(|message| &*message.name).collect();
    let mut check_retired = |name: &str, at: At<'_>, present: &[&str]| {
        if present.contains(&name) {
            faults.add(at, format_args!("the message `{name}` is still there"));
        }
    };
    for (file, at) in folder.root.iter() {
        for (name, at) in at.each("retired_messages", &file.retired_messages) {
            check_retired(name, at, &own);
        }
    }
    for (file, at) in folder.messages.iter() {
        for (name, at) in at.each("retired", &file.retired) {
            check_retired(name, at, &own);
        }
    }
    for (file, at) in folder.message_folders.iter().flat_map(|(_, files)| files.iter()) {
        for (name, at) in at.each("retired", &file.retired) {
            check_retired(name, at, &outside);
        }
    }
    for (file, at) in folder.message_files() {
        for (name, at) in at.each("uses", &file.uses) {
            if !outside.contains(&name.as_str()) {
                let hint = suggest(name, outside.iter().copied());
                faults.add(at, format_args!("no folder of messages has `{name}`{hint}"));
            }
        }
    }
}
