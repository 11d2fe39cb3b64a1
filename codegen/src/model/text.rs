//! Languages, and texts in all of them.

use super::Source;
use crate::yaml::Node;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Language {
    pub(crate) tag: String,
    pub(crate) name: String,
    /// Other codes that select it.
    pub(crate) codes: Vec<String>,
    /// Its key in `labels` and `sources`: `sr` for `sr-Cyrl`. The tag is accepted there too.
    pub(crate) key: String,
    /// The index of the language that it is transliterated from. Then it has no labels of its own.
    pub(crate) original: Option<usize>,
}

/// One translatable text.
#[derive(Debug, Clone)]
pub(crate) struct Text {
    /// Names it whatever the order of the files, such as `code/physical-form/ar`.
    pub(crate) key: String,
    /// `None` for an English default that no file holds, such as the title of a list without one.
    pub(crate) origin: Option<Origin>,
    pub(crate) english: String,
    /// One for each of the spec's languages; `None` where English stands in.
    pub(crate) wordings: Vec<Option<Wording>>,
    /// For a message, its placeholders in the order of the English text. `None` for other texts,
    /// in which a brace is a brace.
    pub(crate) placeholders: Option<Vec<String>>,
}

/// Where a text is written.
#[derive(Debug, Clone)]
pub(crate) struct Origin {
    /// The file's path inside the spec folder, with `/`.
    pub(crate) file: String,
    /// The mapping that has the text's `labels`, and its own `sources` if there are any.
    pub(crate) owner: Node,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Wording {
    pub(crate) text: String,
    pub(crate) source: Source,
}

impl Text {
    /// The text in the language with this index, or in English.
    pub(crate) fn get(&self, language: usize) -> &str {
        self.wordings[language].as_ref().map_or(&self.english, |wording| &wording.text)
    }

    /// `None` where English stands in.
    pub(crate) fn source(&self, language: usize) -> Option<Source> {
        self.wordings[language].as_ref().map(|wording| wording.source)
    }
}

impl Source {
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
