//! The files of grammars.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Labels, Scalar, Sources, TextEntry};

file_types! {
    /// `grammars/*.yaml`: the syntax of a value.
    struct GrammarFile {
        /// Gives the Rust name, and names the grammar in subfields.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// What the grammar is called.
        title: Option<TextEntry>,
        /// The punctuation.
        #[serde(default)] tokens: Vec<TokenEntry>,
        /// The productions. The first one describes the whole value.
        rules: Vec<ProductionEntry>,
        /// Values that are tried on it, and appear in the reference.
        examples: Option<ExamplesEntry>,
    }

    /// A mark with a meaning. The parser reports each one that it meets.
    struct TokenEntry {
        /// Gives the Rust name, and stands for the token in productions.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// Its characters.
        text: Scalar,
        /// What it means in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }

    /// A rule of a grammar.
    struct ProductionEntry {
        /// Gives the Rust name, and stands for the rule in other productions.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it matches: `a b`, `a | b`, `[ optional ]`, `{ repeated }`, `once-or-more+`,
        /// `4 * digit`, `"text"`, `letter`, `any - ( a | b )`.
        is: Option<String>,
        /// In place of `is`: a closed list, any code of which it matches.
        list: Option<String>,
        /// Whether the parser reports what it matches.
        #[serde(default)] report: bool,
        /// A token at which the match is cut into pieces, each reported by itself.
        split_at: Option<String>,
        /// Makes the match a number, with this token before its fraction.
        decimal_mark: Option<String>,
        /// Makes the match a number, with this token between groups of digits.
        group_mark: Option<String>,
        /// What an error calls it. A rule with labels fails as a whole, at its start.
        labels: Option<Labels>,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }

    /// Values that show a grammar.
    struct ExamplesEntry {
        /// Values that follow it.
        #[serde(default)] good: Vec<Scalar>,
        /// Values that do not.
        #[serde(default)] bad: Vec<Scalar>,
        /// Values that follow it, each with what its reported rules are read as: a number with a
        /// decimal point, and several with `, ` between them.
        #[serde(default)] means: BTreeMap<String, BTreeMap<String, Scalar>>,
    }
}
