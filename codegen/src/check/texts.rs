//! Labels and their sources.

use std::collections::BTreeMap;

use super::Checker;
use crate::Faults;
use crate::fault::suggest;
use crate::files::{Labels, NAME_GAP, Sources, TextEntry};
use crate::load::ROOT_FILE;
use crate::model::{ENGLISH, LabelSource, Origin, Text, Wording};
use crate::unicode::romanize;
use crate::yaml::At;

/// A language that is unknown more often than this is most likely mistyped in the root file.
const MOST_REPORTS_OF_A_LANGUAGE: usize = 3;

/// For each language, the source that holds where an entry names none.
pub(super) struct DefaultSources(Vec<Option<LabelSource>>);

impl Checker {
    /// Checks the `sources` at the top of the file at `at`.
    pub(super) fn default_sources(&mut self, at: At<'_>, sources: &Sources) -> DefaultSources {
        let mut defaults = vec![None; self.languages.len()];
        for (key, source) in sources {
            if let Some(language) = self.language_of(at.get("sources"), key) {
                defaults[language] = Some(*source);
            }
        }
        DefaultSources(defaults)
    }

    /// Checks the `labels` and `sources` of the entry at `at`.
    pub(super) fn text(
        &mut self,
        key: String,
        at: At<'_>,
        (labels, sources): (&Labels, &Sources),
        defaults: &DefaultSources,
    ) -> Text {
        let own = self.default_sources(at, sources);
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
            let source =
                own.0[language].or(defaults.0[language]).unwrap_or(LabelSource::Translator);
            wordings[language] = (!text.trim().is_empty()).then(|| Wording {
                text: text.to_owned(),
                forms: Vec::new(),
                source,
            });
        }
        self.transliterate(&mut wordings);
        let english = labels.get(ENGLISH).map_or("", |label| label.trim_end_matches('\n'));
        if english.trim().is_empty() {
            self.faults.add(at_labels.get(ENGLISH), "the English label (`en`) is missing");
        } else if english == NAME_GAP {
            self.faults
                .add(at_labels.get(ENGLISH), "`sync` left this gap; write the English label");
        }
        let origin = Origin { file: at.document.name.clone(), owner: at.node.clone() };
        Text { origin: Some(origin), wordings, ..self.default_text(key, english) }
    }

    /// Fills in the languages that are transliterated.
    pub(super) fn transliterate(&self, wordings: &mut [Option<Wording>]) {
        let latin = |Wording { text, forms, source }: &Wording| Wording {
            text: romanize(text),
            forms: forms.iter().map(|(name, text)| (*name, romanize(text))).collect(),
            source: *source,
        };
        for (index, language) in self.languages.iter().enumerate() {
            if let Some(original) = language.original {
                wordings[index] = wordings[original].as_ref().map(latin);
            }
        }
    }

    /// Checks the text under `field` of the entry at `at`, if it has one.
    pub(super) fn nested_text(
        &mut self,
        key: &str,
        (at, field): (At<'_>, &str),
        entry: Option<&TextEntry>,
        defaults: &DefaultSources,
    ) -> Option<Text> {
        let TextEntry { labels, sources } = entry?;
        Some(self.text(format!("{key}/{field}"), at.get(field), (labels, sources), defaults))
    }

    /// A text that no file holds.
    pub(super) fn default_text(&self, key: String, english: &str) -> Text {
        let wordings = vec![None; self.languages.len()];
        let (fallbacks, tags) = (self.fallbacks.clone(), self.tags.clone());
        Text { key, english: english.to_owned(), wordings, fallbacks, tags, ..Text::default() }
    }

    /// The index of the language that `key`, a key of the mapping at `at`, stands for.
    fn language_of(&mut self, at: At<'_>, key: &str) -> Option<usize> {
        let found = self.languages.iter().position(|language| language.is_written_as(key));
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
                let uses = self.unknown_languages.entry(key.to_owned()).or_default();
                *uses += 1;
                if *uses > MOST_REPORTS_OF_A_LANGUAGE {
                    return None;
                }
                let written = self.languages.iter().filter(|language| language.original.is_none());
                let hint = suggest(key, written.map(|language| &*language.key));
                format!("there is no language `{key}` in {ROOT_FILE}{hint}")
            }
        };
        self.faults.add(at.key(key), problem);
        None
    }
}

/// Sums up the uses of unknown languages that were not reported one by one, at the root file.
pub(super) fn report_unknown_languages(
    uses: &BTreeMap<String, usize>,
    root: At<'_>,
    faults: &mut Faults,
) {
    for (key, count) in uses.iter().filter(|(_, count)| **count > MOST_REPORTS_OF_A_LANGUAGE) {
        let message = format!(
            "the spec uses the language `{key}` in {count} places, and it is not listed here; \
             is its tag mistyped?"
        );
        faults.add(root.key("languages"), message);
    }
}
