//! The files of a spec folder, as they are written.
//!
//! These types are the one definition of that format. Their derived schema drives the check of each
//! file's shape, and their comments are written for the person who edits the YAML. A key added
//! later must be optional, so that every stored spec goes on loading.

use std::borrow::Cow;
use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::Deserialize;

/// The newest value of `format` that this release reads.
pub(crate) const FORMAT: u32 = 1;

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

pub(crate) mod readers;
mod words;

pub(crate) use words::*;

/// One text by language key.
pub(crate) type Labels = BTreeMap<String, Scalar>;
/// Where texts come from, by language key.
pub(crate) type Sources = BTreeMap<String, Source>;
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
pub(crate) enum Source {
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
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Severity {
    /// The standard forbids it.
    Error,
    /// The standard advises against it.
    Warning,
}

/// The type of an attribute or a fact.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, JsonSchema)]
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

    /// Declares a typed property. It becomes a `const fn`.
    struct AttributeEntry {
        /// Gives the function its name.
        name: String,
        /// The type of its values.
        r#type: ValueType,
        /// Holds where no value is given. Without it the function returns an `Option`.
        default: Option<Scalar>,
        /// What it means, in English.
        description: String,
    }

    /// `codes/*.yaml`: a code list.
    struct ListFile {
        /// Gives the Rust name, and names the list in fields.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// What the list is called.
        title: Option<TextEntry>,
        /// How the list is used.
        note: Option<TextEntry>,
        /// Whether codes beyond the listed ones are valid too.
        #[serde(default)] open: bool,
        /// The code that holds where none is given.
        default: Option<Scalar>,
        /// The properties that codes may have.
        #[serde(default)] attributes: Vec<AttributeEntry>,
        /// The headings that codes stand under. If left out, those that the codes name.
        #[serde(default)] groups: Vec<NamedText>,
        /// The codes, in the order to show them.
        codes: Vec<CodeEntry>,
    }

    /// A group of codes.
    struct NamedText {
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
    }

    /// A code.
    struct CodeEntry {
        /// The code as it stands in a record.
        code: Scalar,
        /// Gives the Rust name; never derived from a label or a position.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// The name of its group.
        group: Option<String>,
        /// What it means in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// When to use it.
        note: Option<TextEntry>,
        /// Values of the list's attributes.
        #[serde(default)] attributes: Attributes,
        /// Retires the code. It stays in the list, since old records hold it.
        deprecated: Option<DeprecationEntry>,
    }

    /// When a code was retired, and for which.
    struct DeprecationEntry {
        /// The edition that retired it.
        since: Scalar,
        /// The code to use instead.
        replaced_by: Option<Scalar>,
    }

    /// `fields/*.yaml`: fields and subfields. The files of the folder add up.
    struct FieldsFile {
        /// Where the file's labels come from.
        #[serde(default)] sources: Sources,
        /// The rule that a value breaks when it fails its grammar, unless its subfield names one.
        syntax_rule: Option<String>,
        /// The fields.
        #[serde(default)] fields: Vec<FieldEntry>,
        /// The subfields, each once for all fields that have it.
        #[serde(default)] subfields: Vec<SubfieldEntry>,
        /// The properties that fields may have.
        #[serde(default)] field_attributes: Vec<AttributeEntry>,
        /// The properties that subfields may have.
        #[serde(default)] subfield_attributes: Vec<AttributeEntry>,
        /// The properties that elements may have.
        #[serde(default)] element_attributes: Vec<AttributeEntry>,
    }

    /// A field.
    struct FieldEntry {
        /// Its tag, of three letters or digits.
        tag: Scalar,
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language.
        labels: Labels,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// The list of the first indicator, in which the code `#` is a blank. If left out, it is not judged.
        first_indicator: Option<String>,
        /// The list of the second indicator, in which the code `#` is a blank. If left out, it is not judged.
        second_indicator: Option<String>,
        /// Values of the fields' attributes.
        #[serde(default)] attributes: Attributes,
    }

    /// A subfield.
    struct SubfieldEntry {
        /// Its letter or digit.
        code: Scalar,
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// The tags of the fields that have it.
        fields: Vec<Scalar>,
        /// The tags of the fields in which it is an error.
        #[serde(default)] misplaced_in: Vec<Scalar>,
        /// What it is called in each language. If left out, the title of its list.
        labels: Option<Labels>,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// Whether it may occur more than once in a field. If left out, that is not judged.
        repeatable: Option<bool>,
        /// The most characters that a value may have.
        max_length: Option<u32>,
        /// The list that the whole value is a code of.
        list: Option<String>,
        /// The grammar of its values.
        grammar: Option<String>,
        /// `false` if the grammar only takes values apart, and any other value is valid too.
        judged: Option<bool>,
        /// A token of the grammar: only values that start with it are judged.
        judged_if_starts_with: Option<String>,
        /// The rule that a value breaks when it fails the grammar.
        syntax_rule: Option<String>,
        /// The character between elements.
        element_separator: Option<Scalar>,
        /// Whether a value must consist of the elements, each at most once. If not, other pieces are
        /// passed over. An element's own keys hold either way. If left out, it is true where an
        /// element has a closed list.
        elements_judged: Option<bool>,
        /// The elements that a value is made of.
        #[serde(default)] elements: Vec<ElementEntry>,
        /// Values of the subfields' attributes.
        #[serde(default)] attributes: Attributes,
        /// What differs in one field, by its tag.
        #[serde(default)] overrides: BTreeMap<String, OverrideEntry>,
    }

    /// What differs for a subfield in one field.
    struct OverrideEntry {
        /// Whether it may occur more than once in this field.
        repeatable: Option<bool>,
        /// The most characters that a value may have in this field.
        max_length: Option<u32>,
        /// Whether values must follow the grammar in this field.
        judged: Option<bool>,
        /// Further values of the subfields' attributes.
        #[serde(default)] attributes: Attributes,
    }

    /// A part of a subfield's value that starts with a letter or digit of its own.
    struct ElementEntry {
        /// That letter or digit.
        code: Scalar,
        /// Gives the Rust name.
        name: String,
        /// Former names, the oldest first. They stay usable.
        #[serde(default)] aliases: Vec<String>,
        /// What it is called in each language. If left out, the title of its list.
        labels: Option<Labels>,
        /// Where the labels come from, if not as the file says.
        #[serde(default)] sources: Sources,
        /// The most characters after its letter.
        max_length: Option<u32>,
        /// The list that its value is a code of.
        list: Option<String>,
        /// Whether it may occur more than once in a value. If left out, it may not where the
        /// elements are judged.
        repeatable: Option<bool>,
        /// The grammar that its value must follow.
        grammar: Option<String>,
        /// The rule that a value breaks when it fails the grammar.
        syntax_rule: Option<String>,
        /// Values of the elements' attributes.
        #[serde(default)] attributes: Attributes,
    }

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
        is: String,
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
        /// The type of the value.
        r#type: ValueType,
        /// The value.
        value: Scalar,
        /// What it means, in English.
        description: String,
    }
}
