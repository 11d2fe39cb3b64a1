//! The root file with its languages, the messages and the phrases.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Scalar, Sources, TextEntry};

/// A message in one language.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(untagged)]
pub(crate) enum Forms {
    /// One text for every count.
    Plain(Scalar),
    /// A text for each of the language's plural forms, by CLDR's name for it, such as `few`.
    Plural(BTreeMap<String, Scalar>),
}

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
        /// Whom the standard and its labels come from. The reference page shows it at its foot.
        credit: Option<TextEntry>,
        /// The older place of `retired`, which is a key of a messages file.
        #[serde(default)] retired_messages: Vec<String>,
    }

    /// A language of the labels.
    struct LanguageEntry {
        /// Its BCP 47 tag. `sr-Latn` is transliterated from Serbian in Cyrillic.
        tag: String,
        /// Its name for itself.
        name: Scalar,
        /// Other codes that select it, such as MARC's.
        #[serde(default)] codes: Vec<String>,
        /// The tag of the language that stands in where this one has no label, before English does.
        fallback: Option<String>,
    }

    /// A file in a folder of messages: wording that belongs to no rule.
    struct MessagesFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// No longer used. Older specs have it, so it is accepted and ignored.
        #[serde(rename = "used_by")] #[schemars(extend("deprecated" = true))] _used_by: Option<Scalar>,
        /// Messages of other folders that this folder's crate shows too.
        #[serde(default)] uses: Vec<String>,
        /// Messages that are gone. Import passes over them in a translator's older sheet.
        #[serde(default)] retired: Vec<String>,
        /// The messages.
        messages: Vec<MessageEntry>,
    }

    /// `phrases.yaml`: translations of the words that the generated errors are made of.
    struct PhrasesFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// Any of `expected`, `or`, `end`, `digit`, `letter`, `character`, `unknown-code`, `error`,
        /// `warning`, and `source-` with a source or `fallback`.
        phrases: Vec<MessageEntry>,
    }

    /// A text with placeholders.
    struct MessageEntry {
        /// Gives the Rust name.
        name: String,
        /// The placeholder whose count chooses among the message's plural forms.
        plural: Option<String>,
        /// For a plural form, the message that it replaces, so that older sheets still import.
        #[serde(default)] formerly: BTreeMap<String, String>,
        /// The text in each language. `{name}` is a placeholder, `{name:02}` one that is padded
        /// with zeros, and `{{` and `}}` are braces.
        labels: BTreeMap<String, Forms>,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }
}
