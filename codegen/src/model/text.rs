//! Languages, and texts in all of them.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use super::{LabelSource, PluralForm};
use crate::yaml::Node;

/// The tag of the language that every text is written in.
pub(crate) const ENGLISH: &str = "en";

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub(crate) struct Language {
    pub(crate) tag: String,
    pub(crate) name: String,
    /// Other codes that select it.
    pub(crate) codes: Vec<String>,
    /// Its key in `labels` and `sources`: `sr` for `sr-Cyrl`. The tag is accepted there too.
    #[serde(skip)]
    pub(crate) key: String,
    /// The index of the language that it is transliterated from. Then it has no labels of its own.
    #[serde(skip)]
    pub(crate) original: Option<usize>,
    /// The tag of that language.
    pub(crate) transliterated_from: Option<String>,
    /// The tag of the language that stands in for it before English does. They form no circle.
    pub(crate) fallback: Option<String>,
    /// Never empty.
    #[serde(skip)]
    pub(crate) plural_forms: Vec<PluralForm>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Message {
    pub(crate) name: String,
    #[serde(flatten, serialize_with = "serialize_template")]
    pub(crate) labels: Text,
}

/// The messages of a folder outside the spec.
#[derive(Debug)]
pub(crate) struct MessageFolder {
    pub(crate) path: PathBuf,
    pub(crate) messages: Vec<Message>,
    /// The names of other folders' messages that this folder's crate shows too.
    pub(crate) uses: Vec<String>,
}

/// One translatable text.
#[derive(Debug, Clone, Default)]
pub(crate) struct Text {
    /// Names it whatever the order of the files, such as `code/physical-form/ar`.
    pub(crate) key: String,
    /// `None` for an English default that no file holds, such as the title of a list without one.
    pub(crate) origin: Option<Origin>,
    pub(crate) english: String,
    /// One for each of the spec's languages; `None` where another stands in.
    pub(crate) wordings: Vec<Option<Wording>>,
    /// For each language, the index of its fallback.
    pub(crate) fallbacks: Arc<[Option<usize>]>,
    /// For each language, its tag.
    pub(crate) tags: Arc<[String]>,
    /// For a message, its placeholders in the order of the English text. `None` for other texts,
    /// in which a brace is a brace.
    pub(crate) placeholders: Option<Vec<String>>,
    /// The placeholder whose count chooses among plural forms.
    pub(crate) plural: Option<String>,
    /// The keys of messages that have become plural forms of this one, each with its form.
    pub(crate) former_keys: Vec<(String, &'static str)>,
}

/// Where a text is written.
#[derive(Debug, Clone)]
pub(crate) struct Origin {
    /// The file's path inside the spec folder, with `/`, or the absolute path of a file outside it.
    pub(crate) file: String,
    /// The mapping that has the text's `labels`, and its own `sources` if there are any.
    pub(crate) owner: Node,
}

/// A text in one language. `Display` shows all its forms.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Wording {
    /// With plural forms, the last of them.
    pub(crate) text: String,
    /// Each of the language's plural forms by name; none if one text serves every count.
    pub(crate) forms: Vec<(&'static str, String)>,
    pub(crate) source: LabelSource,
}

impl Language {
    /// Whether `key` stands for it in the spec's files.
    pub(crate) fn is_written_as(&self, key: &str) -> bool {
        self.key == key || self.tag == key
    }

    pub(crate) fn is_english(&self) -> bool {
        self.tag == ENGLISH
    }
}

impl Text {
    /// The text in the language with this index, or else in its fallback, or else in English.
    pub(crate) fn get(&self, language: usize) -> &str {
        self.shown(language).map_or(&self.english, |wording| &wording.text)
    }

    /// The wording of this language or of its fallback; `None` where only English is left.
    pub(crate) fn shown(&self, language: usize) -> Option<&Wording> {
        self.wordings[self.language_shown(language)?].as_ref()
    }

    /// The index of the language that [`shown`](Self::shown) is in.
    pub(crate) fn language_shown(&self, language: usize) -> Option<usize> {
        std::iter::successors(Some(language), |&language| *self.fallbacks.get(language)?)
            .find(|&language| self.wordings[language].is_some())
    }

    /// Whether the language has a wording of its own with plural forms.
    pub(crate) fn has_forms(&self, language: usize) -> bool {
        self.wordings[language].as_ref().is_some_and(|wording| !wording.forms.is_empty())
    }

    /// `None` where another language stands in.
    pub(crate) fn source(&self, language: usize) -> Option<LabelSource> {
        self.wordings[language].as_ref().map(|wording| wording.source)
    }
}

/// Writes `labels` and `sources`, each by language tag and with every language.
impl Serialize for Text {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut labels = BTreeMap::new();
        let mut sources = BTreeMap::new();
        for (language, tag) in self.tags.iter().enumerate() {
            labels.insert(tag, self.get(language));
            sources.insert(tag, self.source(language).map_or("fallback", LabelSource::as_str));
        }
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("labels", &labels)?;
        map.serialize_entry("sources", &sources)?;
        map.end()
    }
}

/// Writes what only a message has beside its text.
fn serialize_template<S: Serializer>(text: &Text, serializer: S) -> Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    struct Template<'a> {
        #[serde(flatten)]
        text: &'a Text,
        placeholders: &'a Option<Vec<String>>,
        plural: &'a Option<String>,
        /// By language tag, and then by the form's name.
        plural_forms: BTreeMap<&'a str, BTreeMap<&'a str, String>>,
    }

    let mut plural_forms = BTreeMap::new();
    for (tag, wording) in text.tags.iter().zip(&text.wordings) {
        if let Some(wording) = wording.as_ref().filter(|wording| !wording.forms.is_empty()) {
            plural_forms.insert(tag.as_str(), wording.forms.iter().cloned().collect());
        }
    }
    let Text { placeholders, plural, .. } = text;
    Template { text, placeholders, plural, plural_forms }.serialize(serializer)
}

impl fmt::Display for Wording {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let forms: Vec<_> =
            self.forms.iter().map(|(name, text)| format!("{name}: {text}")).collect();
        if forms.is_empty() { out.write_str(&self.text) } else { out.write_str(&forms.join(" | ")) }
    }
}

impl LabelSource {
    pub(crate) const ALL: [Self; 4] =
        [Self::Manual, Self::Secondary, Self::Translator, Self::Model];

    /// As it is written in the spec.
    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Manual => "manual",
            Self::Secondary => "secondary",
            Self::Translator => "translator",
            Self::Model => "model",
        }
    }
}
