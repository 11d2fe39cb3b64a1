//! Texts in every language, and where each came from.

use core::fmt;

use crate::generated::Language;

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
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

/// One text in every [`Language`], for choosing the language later.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Label(pub(crate) &'static [(&'static str, Source); Language::ALL.len()]);

impl Label {
    /// The text in `language`. Where that has none, it is in its fallback or in English.
    pub const fn get(self, language: Language) -> &'static str {
        self.0[language as usize].0
    }

    /// Where the text in `language` comes from.
    pub const fn source(self, language: Language) -> Source {
        self.0[language as usize].1
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Label").field(&self.get(Language::En)).finish()
    }
}

/// Adds `label` and `label_source` to a type that has `labels`.
macro_rules! label_methods {
    ($this:ident: $receiver:ty) => {
        /// The label in `language`. Where that has none, it is in its fallback or in English.
        pub const fn label($this: $receiver, language: Language) -> &'static str {
            $this.labels().get(language)
        }

        /// Where the label in `language` comes from.
        pub const fn label_source($this: $receiver, language: Language) -> Source {
            $this.labels().source(language)
        }
    };
}
pub(crate) use label_methods;
