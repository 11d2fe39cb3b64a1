//! Fields, subfields and elements.

use super::{Attributes, Name, Text};

#[derive(Debug)]
pub(crate) struct Field {
    pub(crate) tag: String,
    pub(crate) name: Name,
    pub(crate) labels: Text,
    /// The list of each indicator that is judged.
    pub(crate) indicators: [Option<String>; 2],
    pub(crate) attributes: Attributes,
    pub(crate) subfields: Vec<Subfield>,
    /// The names of other fields' subfields that are an error here.
    pub(crate) misplaced: Vec<String>,
}

/// A subfield as one field has it, with that field's overrides applied.
#[derive(Debug, Clone)]
pub(crate) struct Subfield {
    pub(crate) code: char,
    pub(crate) name: Name,
    pub(crate) labels: Text,
    /// `None` where it is not judged.
    pub(crate) repeatable: Option<bool>,
    pub(crate) max_length: Option<u32>,
    pub(crate) list: Option<String>,
    pub(crate) element_separator: Option<char>,
    pub(crate) elements: Vec<Element>,
    /// Whether an unknown or empty element is a fault. An element's own limits hold either way.
    pub(crate) elements_judged: bool,
    pub(crate) grammar: Option<String>,
    /// The rule that a value breaks when it fails the grammar; `None` where that is not judged.
    pub(crate) syntax_rule: Option<String>,
    /// Where set, only values that start with this text are judged.
    pub(crate) judged_prefix: Option<String>,
    pub(crate) attributes: Attributes,
}

#[derive(Debug, Clone)]
pub(crate) struct Element {
    pub(crate) code: char,
    /// Unique over all subfields.
    pub(crate) name: Name,
    pub(crate) labels: Text,
    pub(crate) max_length: Option<u32>,
    pub(crate) list: Option<String>,
    /// `None` where it is not judged.
    pub(crate) repeatable: Option<bool>,
    pub(crate) grammar: Option<String>,
    /// The rule that a value breaks when it fails the grammar; set whenever that is.
    pub(crate) syntax_rule: Option<String>,
    pub(crate) attributes: Attributes,
}
