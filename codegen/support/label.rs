//! Texts in every language, and where each came from.

use core::fmt;

use super::{Language, order_by, parse_by_name, phrases};

/// Where the wording of a label comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Source {
    /// The standard's own manual.
    Manual,
    /// Another publication or system that follows the standard.
    Secondary,
    /// A person who translated it for the spec.
    Translator,
    /// A language model; no person has reviewed it.
    Model,
    /// The language has no such label yet, so that of its fallback, or the English one, stands in.
    Fallback,
}

impl Source {
    /// Every source, the most authoritative first.
    pub const ALL: &'static [Self] =
        &[Self::Manual, Self::Secondary, Self::Translator, Self::Model, Self::Fallback];

    /// The source as one lower-case word, such as `manual`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Manual => "manual",
            Self::Secondary => "secondary",
            Self::Translator => "translator",
            Self::Model => "model",
            Self::Fallback => "fallback",
        }
    }

    /// What it is called in every language, such as "from the manual".
    pub const fn labels(self) -> Label {
        match self {
            Self::Manual => phrases::SOURCE_MANUAL,
            Self::Secondary => phrases::SOURCE_SECONDARY,
            Self::Translator => phrases::SOURCE_TRANSLATOR,
            Self::Model => phrases::SOURCE_MODEL,
            Self::Fallback => phrases::SOURCE_FALLBACK,
        }
    }

    super::label_methods!();
}

parse_by_name!(Source, as_str, "source", |name| {
    Source::ALL.iter().copied().find(|source| source.as_str() == name)
});
order_by!(Source, "By name.", Source::as_str);

/// One text in every [`Language`], for choosing the language later.
// It holds only the languages that have a wording, English always among them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label(pub(crate) &'static [(Language, Source, &'static str)]);

impl Label {
    /// The text in `language`. Where that has none, it is in its fallback or in English.
    pub const fn get(self, language: Language) -> &'static str {
        match self.own(language) {
            Some((_, text)) => text,
            None => self.get(language.fallback()),
        }
    }

    /// Where the text in `language` comes from.
    pub const fn source(self, language: Language) -> Source {
        match self.own(language) {
            Some((source, _)) => source,
            None => Source::Fallback,
        }
    }

    const fn own(self, language: Language) -> Option<(Source, &'static str)> {
        let mut wordings = self.0;
        while let [(written_in, source, text), rest @ ..] = wordings {
            if *written_in as usize == language as usize {
                return Some((*source, text));
            }
            wordings = rest;
        }
        None
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Label").field(&self.get(Language::En)).finish()
    }
}

/// Whether `text` is the label in any script of `language`, whatever its letter case.
pub(super) fn same_label(labels: Label, text: &str, language: Language) -> bool {
    language.scripts().any(|script| lower_case(labels.get(script)).eq(lower_case(text)))
}

pub(super) fn lower_case(text: &str) -> impl Iterator<Item = char> + Clone + use<'_> {
    text.chars().flat_map(char::to_lowercase)
}

/// Adds `label` and `label_source` to a type that has `labels`; with `&`, they borrow it.
macro_rules! label_methods {
    ($($borrow:tt)?) => {
        /// The label in `language`. Where that has none, it is in its fallback or in English.
        pub const fn label($($borrow)? self, language: Language) -> &'static str {
            self.labels().get(language)
        }

        /// Where the label in `language` comes from.
        pub const fn label_source($($borrow)? self, language: Language) -> Source {
            self.labels().source(language)
        }
    };
}
pub(crate) use label_methods;
