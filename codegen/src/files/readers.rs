//! `spec-readers.yaml`, in which a crate states what its hand-written Rust can read.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::Scalar;

/// What a reader takes a part for.
#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PartType {
    /// Any text.
    Text,
    /// Digits alone.
    Digits,
    /// Digits, with the marks that the part's rule names.
    Number,
}

file_types! {
    /// What a crate's Rust assumes of the spec, beyond the names that it uses.
    struct ReadersFile {
        /// The grammars whose parts it gives a meaning.
        #[serde(default)] grammars: Vec<GrammarReader>,
        /// By the subfield's name.
        #[serde(default)] subfields: BTreeMap<String, Assumption>,
        /// By the element's name.
        #[serde(default)] elements: BTreeMap<String, Assumption>,
        /// By the field's name.
        #[serde(default)] first_indicators: BTreeMap<String, Assumption>,
    }

    /// The Rust that reads one grammar.
    struct GrammarReader {
        /// The grammar's name.
        name: String,
        /// The Rust's path inside the crate.
        read_by: String,
        /// The orders of parts and tokens that it understands. It passes over spaces between them.
        reads: String,
        /// The orders in which it writes them, if it does.
        writes: Option<String>,
        /// Names for pieces of `reads` and `writes`.
        #[serde(default)] patterns: BTreeMap<String, String>,
        /// The parts whose text it takes whole.
        parts: BTreeMap<String, PartType>,
        /// How many digits a part must have.
        #[serde(default)] digits: BTreeMap<String, u32>,
    }

    /// What Rust takes a place in a record to hold.
    struct Assumption {
        /// Its grammar.
        grammar: Option<String>,
        /// Its list.
        list: Option<String>,
        /// Whether it needs a length.
        #[serde(default)] has_max_length: bool,
        /// The tags of fields that must have it.
        #[serde(default)] fields: Vec<Scalar>,
    }
}
