//! Fields, subfields and elements.

use serde::Serialize;

use super::{Attributes, Name, Text};

#[derive(Debug, Serialize)]
pub(crate) struct Field {
    pub(crate) tag: String,
    #[serde(flatten)]
    pub(crate) name: Name,
    #[serde(flatten)]
    pub(crate) labels: Text,
    /// The list of each indicator that is judged.
    pub(crate) indicators: [Option<String>; 2],
    pub(crate) attributes: Attributes,
    pub(crate) subfields: Vec<Subfield>,
    /// The names of other fields' subfields that are an error here.
    pub(crate) misplaced: Vec<String>,
}

impl Field {
    /// Whether it holds one value, with no indicators and no subfields, as MARC's 001 to 009 do.
    pub(crate) fn is_control(&self) -> bool {
        let has_indicators = self.indicators.iter().any(Option::is_some);
        self.tag.starts_with("00") && self.subfields.is_empty() && !has_indicators
    }
}

/// What the spec says of a value that starts with a letter or digit: a subfield or an element.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct ValueSpec {
    pub(crate) code: char,
    /// Unique among all subfields, or among all elements.
    #[serde(flatten)]
    pub(crate) name: Name,
    #[serde(flatten)]
    pub(crate) labels: Text,
    /// `None` where it is not judged.
    pub(crate) repeatable: Option<bool>,
    pub(crate) max_length: Option<u32>,
    pub(crate) list: Option<String>,
    pub(crate) grammar: Option<String>,
    /// The rule that a value breaks when it fails the grammar; `None` where that is not judged.
    pub(crate) syntax_rule: Option<String>,
    pub(crate) attributes: Attributes,
}

impl ValueSpec {
    /// Whether it can make a value invalid, or give it a meaning.
    pub(crate) fn says_more_than_its_name(&self) -> bool {
        self.repeatable == Some(false)
            || self.max_length.is_some()
            || self.list.is_some()
            || self.grammar.is_some()
            || !self.attributes.own.is_empty()
    }
}

/// A part of a subfield's value. It has only the keys that it shares with subfields.
pub(crate) type Element = ValueSpec;

/// A subfield as one field has it, with that field's overrides applied.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Subfield {
    #[serde(flatten)]
    pub(crate) value: ValueSpec,
    pub(crate) element_separator: Option<char>,
    pub(crate) elements: Vec<Element>,
    /// Whether an unknown or empty element is a fault. An element's own limits hold either way.
    pub(crate) elements_judged: bool,
    /// Where set, only values that start with this text must follow the grammar.
    #[serde(rename = "judged_if_starts_with")]
    pub(crate) judged_prefix: Option<String>,
    /// A regular expression for its length, elements and syntax, if it judges any of them.
    pub(crate) pattern: Option<String>,
}

impl std::ops::Deref for Subfield {
    type Target = ValueSpec;

    fn deref(&self) -> &ValueSpec {
        &self.value
    }
}
