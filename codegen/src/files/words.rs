//! The root file with its languages, the messages and the phrases.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Labels, Scalar, Sources};

file_types! {
    /// `comarc.yaml`: the root of a spec.
    struct RootFile {
        /// The version of the files' format; 1 if left out.
        format: Option<u32>,
        /// The name of the standard.
        title: Option<Scalar>,
        /// The edition of the standard that the spec follows.
        edition: Option<Scalar>,
        /// The languages of the labels. English (`en`) must be among them.
        languages: Vec<LanguageEntry>,
    }

    /// A language of the labels.
    struct LanguageEntry {
        /// Its BCP 47 tag. `sr-Latn` is transliterated from Serbian in Cyrillic.
        tag: String,
        /// Its name for itself.
        name: Scalar,
        /// Other codes that select it, such as MARC's.
        #[serde(default)] codes: Vec<String>,
    }

    /// `messages/*.yaml`: wording that belongs to no rule.
    struct MessagesFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// The messages.
        messages: Vec<MessageEntry>,
    }

    /// `phrases.yaml`: translations of the words that the generated errors are made of.
    struct PhrasesFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// Any of `expected`, `or`, `end`, `digit`, `letter`, `character` and `unknown-code`.
        phrases: Vec<MessageEntry>,
    }

    /// A text with placeholders.
    struct MessageEntry {
        /// Gives the Rust name.
        name: String,
        /// The text in each language. `{name}` is a placeholder; `{{` and `}}` are braces.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }
}
