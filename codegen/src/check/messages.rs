//! Messages and phrases.

use super::Checker;
use super::scope::Scope;
use super::texts::Defaults;
use crate::files::{MessageEntry, PhrasesFile};
use crate::load::Loaded;
use crate::model::{Message, Text};
use crate::template;
use crate::yaml::At;

/// The words of the generated errors, with the English that holds where a spec gives none.
const PHRASES: [(&str, &str); 7] = [
    ("expected", "expected {items}"),
    ("or", "or"),
    ("end", "the end of the value"),
    ("digit", "a digit"),
    ("letter", "a letter"),
    ("character", "a character"),
    ("unknown-code", "no such code in the list \"{list}\""),
];

impl Checker {
    pub(super) fn messages<'a>(
        &mut self,
        scope: &mut Scope<'a>,
        at: At<'a>,
        entries: &'a [MessageEntry],
        defaults: &Defaults,
    ) -> Vec<Message> {
        let message = |(entry, at): (&MessageEntry, At<'a>)| {
            let key = format!("message/{}", entry.name);
            Message {
                name: self.name(scope, at, &entry.name, &[]).current,
                labels: self.message_text(key, at, (&entry.labels, &entry.sources), defaults),
            }
        };
        at.each("messages", entries).map(message).collect()
    }

    pub(super) fn phrases(&mut self, files: &Loaded<PhrasesFile>) -> Vec<Message> {
        let built_in = |(name, english): (&str, &str)| {
            let text = self.default_text(format!("phrase/{name}"), english);
            let labels = Text { placeholders: template::placeholders(english).ok(), ..text };
            Message { name: name.to_owned(), labels }
        };
        let mut phrases = PHRASES.map(built_in);
        let mut scope = Scope::variants();
        for (file, at) in files.iter() {
            let defaults = self.defaults(at, &file.sources);
            for (entry, at) in at.each("phrases", &file.phrases) {
                let Some(phrase) = phrases.iter_mut().find(|it| it.name == entry.name) else {
                    self.unknown(at.get("name"), "phrase", &entry.name, PHRASES.map(|it| it.0));
                    continue;
                };
                self.name(&mut scope, at, &entry.name, &[]);
                let key = phrase.labels.key.clone();
                let text = self.message_text(key, at, (&entry.labels, &entry.sources), &defaults);
                if text.placeholders.is_none() {
                    continue;
                }
                if text.placeholders == phrase.labels.placeholders {
                    phrase.labels = text;
                } else {
                    let model = &phrase.labels.english;
                    let message = format!("this phrase must have the placeholders of `{model}`");
                    self.faults.add(at.get("labels").get("en"), message);
                }
            }
        }
        phrases.into()
    }
}
