//! The files of a spec folder, as they are written.
//!
//! These types are the one definition of that format. Their derived schema drives the check of each
//! file's shape, and their comments are written for the person who edits the YAML. A key added
//! later must be optional, so that every stored spec goes on loading.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

/// The newest value of `format` that this release reads.
pub(crate) const FORMAT: u32 = 1;

/// What `sync` writes for a name or a label that only a person can supply. It is a fault.
pub(crate) const NAME_GAP: &str = "???";

/// Declares the types with what they all derive.
macro_rules! file_types {
    ($($(#[$meta:meta])* struct $name:ident { $($(#[$key_meta:meta])* $key:ident: $type:ty,)* })*) => {$(
        $(#[$meta])*
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
            $($(#[$key_meta])* pub(crate) $key: $type,)*
        }
    )*};
}

mod fields;
mod grammars;
mod lists;
mod words;

pub(crate) use fields::*;
pub(crate) use grammars::*;
pub(crate) use lists::*;
pub(crate) use words::*;

/// One text by language key.
pub(crate) type Labels = BTreeMap<String, Scalar>;
/// Where texts come from, by language key.
pub(crate) type Sources = BTreeMap<String, LabelSource>;
/// Values by the name of their attribute.
pub(crate) type Attributes = BTreeMap<String, Scalar>;

/// A value that stays the text typed, with or without quotes: `01` is not the number 1.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(transparent)]
pub(crate) struct Scalar(pub(crate) String);

impl std::ops::Deref for Scalar {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl JsonSchema for Scalar {
    fn schema_name() -> Cow<'static, str> {
        "Scalar".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({ "type": ["string", "number", "boolean"] })
    }
}

/// Where the wording of a label comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(rename = "Source")]
pub(crate) enum LabelSource {
    /// The standard's own manual.
    Manual,
    /// Another publication or system that follows the standard.
    Secondary,
    /// A person who translated it for the spec. This holds where no source is given.
    Translator,
    /// A language model.
    Model,
}

/// How much a finding weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Severity {
    /// The standard forbids it.
    Error,
    /// The standard advises against it.
    Warning,
}

/// The type of an attribute or a fact.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum ValueType {
    /// Any text.
    Text,
    /// `true` or `false`.
    Flag,
    /// A whole number from 0; `u32` in Rust.
    Number,
    /// A length or count; `usize` in Rust.
    Size,
    /// One character.
    Character,
    /// How close a counterpart in another standard is: `exact`, `close`, `broader` or `none`.
    Fit,
}

file_types! {
    /// A text that stands beside others.
    struct TextEntry {
        /// The text in each language.
        labels: Labels,
        /// Where it comes from, if not as the file says.
        #[serde(default)] sources: Sources,
    }

    /// The values that an attribute or a fact may have.
    struct TypeEntry {
        /// The type of its values.
        r#type: ValueType,
        /// The only values that are allowed.
        values: Option<Vec<Scalar>>,
        /// A regular expression that the whole of each value must match, such as `[0-9]{3}`.
        pattern: Option<Scalar>,
    }

    /// Declares a typed property. It becomes a `const fn`.
    struct AttributeEntry {
        /// Gives the function its name.
        name: String,
        #[serde(flatten)] domain: TypeEntry,
        /// Holds where no value is given. Without it the function returns an `Option`.
        default: Option<Scalar>,
        /// What it means, in English.
        description: String,
    }

    /// `rules.yaml`: what a validator reports.
    struct RulesFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// The rules.
        rules: Vec<RuleEntry>,
    }

    /// A rule of validation.
    struct RuleEntry {
        /// Gives the Rust name, and names the rule in reports.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// How much a finding weighs.
        severity: Severity,
        /// What the rule means in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// Records that break the rule.
        wrong: Option<String>,
        /// The same records put right.
        right: String,
        /// The messages of its findings.
        #[serde(default)] messages: Vec<MessageEntry>,
    }

    /// `facts.yaml`: single values of the standard.
    struct FactsFile {
        /// The facts.
        facts: Vec<FactEntry>,
    }

    /// A value that becomes a constant.
    struct FactEntry {
        /// Gives the Rust name.
        name: String,
        #[serde(flatten)] domain: TypeEntry,
        /// The value.
        value: Scalar,
        /// What it means, in English.
        description: String,
    }
}
