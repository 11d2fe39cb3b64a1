//! Labels and their sources.

use super::Checker;
use super::languages::ENGLISH;
use crate::fault::suggest;
use crate::files::{Labels, Sources, TextEntry};
use crate::load::ROOT_FILE;
use crate::model::{Origin, Source, Text, Wording};
use crate::template;
use crate::unicode::romanize;
use crate::yaml::At;

/// For each language, the source that holds where an entry names none.
pub(super) struct Defaults(Vec<Option<Source>>);

impl Checker {
    /// Checks the `sources` at the top of the file at `at`.
    pub(super) fn defaults(&mut self, at: At<'_>, sources: &Sources) -> Defaults {
        let mut defaults = vec![None; self.languages.len()];
        for (key, source) in sources {
            if let Some(language) = self.language_of(at.get("sources"), key) {
                defaults[language] = Some(*source);
            }
        }
        Defaults(defaults)
    }

    /// Checks the `labels` and `sources` of the entry at `at`.
    pub(super) fn text(
        &mut self,
        key: String,
        at: At<'_>,
        (labels, sources): (&Labels, &Sources),
        defaults: &Defaults,
    ) -> Text {
        let own = self.defaults(at, sources);
        let at_labels = at.get("labels");
        let mut wordings = vec![None; self.languages.len()];
        for (language_key, label) in labels {
            let Some(language) = self.language_of(at_labels, language_key) else { continue };
            if wordings[language].is_some() {
                let tag = &self.languages[language].tag;
                self.faults
                    .add(at_labels.key(language_key), format_args!("`{tag}` has two labels"));
            }
            // A block scalar ends with a line break that nobody meant.
            let text = label.trim_end_matches('\n');
            let source = own.0[language].or(defaults.0[language]).unwrap_or(Source::Translator);
            wordings[language] =
                (!text.trim().is_empty()).then(|| Wording { text: text.to_owned(), source });
        }
        for (index, language) in self.languages.iter().enumerate() {
            if let Some(original) = language.original {
                let latin = |it: &Wording| Wording { text: romanize(&it.text), source: it.source };
                wordings[index] = wordings[original].as_ref().map(latin);
            }
        }
        let english = labels.get(ENGLISH).map_or("", |label| label.trim_end_matches('\n'));
        if english.trim().is_empty() {
            self.faults.add(at_labels.get(ENGLISH), "the English label (`en`) is missing");
        }
        let origin = Origin { file: at.document.name.clone(), owner: at.node.clone() };
        Text {
            key,
            origin: Some(origin),
            english: english.to_owned(),
            wordings,
            placeholders: None,
        }
    }

    /// As [`text`](Self::text), for a text with placeholders.
    pub(super) fn message_text(
        &mut self,
        key: String,
        at: At<'_>,
        (labels, sources): (&Labels, &Sources),
        defaults: &Defaults,
    ) -> Text {
        let text = self.text(key, at, (labels, sources), defaults);
        let at = at.get("labels");
        match template::placeholders(&text.english) {
            Ok(_) if text.english.is_empty() => text,
            Ok(placeholders) => {
                for (language, label) in labels.iter().filter(|(_, it)| !it.trim().is_empty()) {
                    if let Err(problem) = template::check_translation(&placeholders, label) {
                        self.faults.add(at.get(language), problem);
                    }
                }
                Text { placeholders: Some(placeholders), ..text }
            }
            Err(problem) => {
                self.faults.add(at.get(ENGLISH), problem);
                text
            }
        }
    }

    /// Checks the text under `field` of the entry at `at`, if it has one.
    pub(super) fn nested_text(
        &mut self,
        key: &str,
        (at, field): (At<'_>, &str),
        entry: Option<&TextEntry>,
        defaults: &Defaults,
    ) -> Option<Text> {
        let TextEntry { labels, sources } = entry?;
        Some(self.text(format!("{key}/{field}"), at.get(field), (labels, sources), defaults))
    }

    /// A text that no file holds.
    pub(super) fn default_text(&self, key: String, english: &str) -> Text {
        let wordings = vec![None; self.languages.len()];
        Text { key, origin: None, english: english.to_owned(), wordings, placeholders: None }
    }

    /// The index of the language that `key`, a key of the mapping at `at`, stands for.
    fn language_of(&mut self, at: At<'_>, key: &str) -> Option<usize> {
        let found = self.languages.iter().position(|it| it.key == key || it.tag == key);
        let problem = match found.map(|index| self.languages[index].original) {
            Some(None) => return found,
            None if self.languages.is_empty() => return None,
            _ if self.faults.is_full() => String::new(),
            Some(Some(original)) => format!(
                "`{key}` is transliterated; write the text once, in Cyrillic, under `{}`",
                self.languages[original].key
            ),
            None if at.get(key).node.text().is_empty() => format!(
                "`{key}` is not a language; between `{{ }}`, a label with a comma needs quotes"
            ),
            None => {
                let written = self.languages.iter().filter(|language| language.original.is_none());
                let hint = suggest(key, written.map(|language| &*language.key));
                format!("there is no language `{key}` in {ROOT_FILE}{hint}")
            }
        };
        self.faults.add(at.key(key), problem);
        None
    }
}
