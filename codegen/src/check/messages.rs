//! Messages and phrases.

use super::Checker;
use super::scope::Scope;
use super::texts::DefaultSources;
use crate::files::{Forms, Labels, MessageEntry, PhrasesFile, Scalar};
use crate::load::Loaded;
use crate::model::{ENGLISH, Language, Message, PluralForm, Text};
use crate::template;
use crate::yaml::At;

/// The words of the generated errors, with the English that holds where a spec gives none.
const PHRASES: [(&str, &str); 14] = [
    ("expected", "expected {items}"),
    ("or", "or"),
    ("end", "the end of the value"),
    ("digit", "a digit"),
    ("letter", "a letter"),
    ("character", "a character"),
    ("unknown-code", "no such code in the list \"{list}\""),
    ("error", "error"),
    ("warning", "warning"),
    ("source-manual", "from the manual"),
    ("source-secondary", "from a secondary source"),
    ("source-translator", "by a translator"),
    ("source-model", "model-translated"),
    ("source-fallback", "not translated yet"),
];

impl Checker {
    pub(super) fn messages<'a>(
        &mut self,
        scope: &mut Scope<'a>,
        at: At<'a>,
        entries: &'a [MessageEntry],
        defaults: &DefaultSources,
    ) -> Vec<Message> {
        let entries = at.each("messages", entries);
        entries.map(|(entry, at)| self.message(scope, at, entry, defaults)).collect()
    }

    pub(super) fn message<'a>(
        &mut self,
        scope: &mut Scope<'a>,
        at: At<'a>,
        entry: &MessageEntry,
        defaults: &DefaultSources,
    ) -> Message {
        let key = format!("message/{}", entry.name);
        Message {
            name: self.name(scope, at, &entry.name, &[]).current,
            labels: self.message_text(key, at, entry, defaults),
        }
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
            let defaults = self.default_sources(at, &file.sources);
            for (entry, at) in at.each("phrases", &file.phrases) {
                let Some(phrase) = phrases.iter_mut().find(|phrase| phrase.name == entry.name)
                else {
                    self.unknown(
                        at.get("name"),
                        "phrase",
                        &entry.name,
                        PHRASES.map(|(name, _)| name),
                    );
                    continue;
                };
                self.name(&mut scope, at, &entry.name, &[]);
                let key = phrase.labels.key.clone();
                let text = self.message_text(key, at, entry, &defaults);
                if entry.plural.is_some() {
                    self.faults.add(at.key("plural"), "a phrase has no plural forms");
                }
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

    fn message_text(
        &mut self,
        key: String,
        at: At<'_>,
        entry: &MessageEntry,
        defaults: &DefaultSources,
    ) -> Text {
        let at_labels = at.get("labels");
        let mut labels = Labels::new();
        let mut plurals = Vec::new();
        for (key, label) in &entry.labels {
            let text = match label {
                Forms::Plain(text) => text.clone(),
                Forms::Plural(given) => {
                    let index =
                        self.languages.iter().position(|language| language.is_written_as(key));
                    let forms = index.map(|index| self.forms(at_labels, key, given, index, entry));
                    let last = forms.iter().flatten().last().map(|(_, form)| Scalar(form.clone()));
                    plurals.extend(index.zip(forms));
                    last.or(given.values().last().cloned()).unwrap_or_default()
                }
            };
            labels.insert(key.clone(), text);
        }
        let mut text = self.text(key, at, (&labels, &entry.sources), defaults);
        for (index, forms) in plurals {
            if let Some(wording) = &mut text.wordings[index] {
                wording.forms = forms;
            }
        }
        self.transliterate(&mut text.wordings);
        text.former_keys = self.former_keys(at, entry);
        match template::placeholders(&text.english) {
            Ok(_) if text.english.is_empty() => {}
            Ok(placeholders) => {
                if let Some(counted) =
                    entry.plural.as_ref().filter(|name| !placeholders.contains(name))
                {
                    let known = placeholders.iter().map(String::as_str);
                    self.unknown(at.get("plural"), "placeholder", counted, known);
                }
                text.placeholders = Some(placeholders);
                text.plural.clone_from(&entry.plural);
                self.translations(&text, at_labels, entry);
            }
            Err(problem) => self.faults.add(at_labels.get(ENGLISH), problem),
        }
        text
    }

    fn former_keys(&mut self, at: At<'_>, entry: &MessageEntry) -> Vec<(String, &'static str)> {
        if entry.plural.is_none() && !entry.formerly.is_empty() {
            self.faults.add(at.key("formerly"), "only a message with `plural:` has forms");
        }
        let mut keys = Vec::new();
        for (form, name) in &entry.formerly {
            match PluralForm::NAMES.into_iter().find(|known| known == form) {
                Some(form) => keys.push((format!("message/{name}"), form)),
                None => {
                    let at = at.get("formerly").key(form);
                    self.unknown(at, "plural form", form, PluralForm::NAMES);
                }
            }
        }
        keys
    }

    /// Checks that `given`, under `key` in the labels at `at`, are the forms of this language.
    fn forms(
        &mut self,
        at: At<'_>,
        key: &str,
        given: &Labels,
        language: usize,
        entry: &MessageEntry,
    ) -> Vec<(&'static str, String)> {
        let Language { tag, plural_forms: needed, .. } = &self.languages[language];
        if entry.plural.is_none() {
            let problem = "plural forms need `plural:` beside the message's name, with the placeholder that counts";
            self.faults.add(at.key(key), problem);
        }
        for name in given.keys().filter(|name| needed.iter().all(|form| form.name != *name)) {
            let names = Vec::from_iter(needed.iter().map(|form| form.name)).join("`, `");
            let problem = format!("`{tag}` has no plural form `{name}`; its forms are `{names}`");
            self.faults.add(at.get(key).key(name), problem);
        }
        let mut forms = Vec::new();
        for form in needed {
            match given.get(form.name).filter(|text| !text.trim().is_empty()) {
                Some(text) => forms.push((form.name, text.trim_end_matches('\n').to_owned())),
                None => {
                    let form = form.with_examples();
                    self.faults
                        .add(at.key(key), format_args!("`{tag}` needs the plural form {form}"));
                }
            }
        }
        forms
    }

    /// Checks the placeholders of each language and form in the labels at `at`.
    fn translations(&mut self, text: &Text, at: At<'_>, entry: &MessageEntry) {
        for (key, label) in &entry.labels {
            let language = self.languages.iter().find(|language| language.is_written_as(key));
            let form = |name: &str| language?.plural_forms.iter().find(|form| form.name == name);
            let at = at.get(key);
            let written: Vec<_> = match label {
                Forms::Plain(label) => vec![(at, label, None)],
                Forms::Plural(forms) => {
                    forms.iter().map(|(name, label)| (at.get(name), label, form(name))).collect()
                }
            };
            for (at, label, form) in
                written.into_iter().filter(|(_, label, _)| !label.trim().is_empty())
            {
                if let Err(problem) = template::check_translation(text, label, form) {
                    self.faults.add(at, problem);
                }
            }
        }
    }
}
