//! What the standard says about a subfield and its elements.

use super::{Grammar, Label, Language, List, Rule, Source, label_methods};
use crate::generated::fields::{ElementAttributes, ElementKind, SubfieldAttributes, SubfieldKind};

/// A subfield as one field defines it. [`FieldKind`](crate::FieldKind) gives these out.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct SubfieldSpec {
    pub(crate) code: char,
    pub(crate) kind: SubfieldKind,
    pub(crate) repeatable: Option<bool>,
    pub(crate) max_length: Option<usize>,
    pub(crate) list: Option<List>,
    pub(crate) elements: &'static [ElementSpec],
    pub(crate) element_separator: Option<char>,
    pub(crate) elements_judged: bool,
    pub(crate) grammar: Option<Grammar>,
    pub(crate) syntax_rule: Option<Rule>,
    /// Where set, only values that start with it must follow the grammar.
    pub(crate) judged_prefix: Option<&'static str>,
    pub(crate) attributes: SubfieldAttributes,
}

impl SubfieldSpec {
    pub(crate) const fn new(code: char, kind: SubfieldKind) -> Self {
        Self {
            code,
            kind,
            repeatable: None,
            max_length: None,
            list: None,
            elements: &[],
            element_separator: None,
            elements_judged: false,
            grammar: None,
            syntax_rule: None,
            judged_prefix: None,
            attributes: SubfieldAttributes::DEFAULT,
        }
    }

    /// The subfield's letter or digit.
    pub const fn code(&self) -> char {
        self.code
    }

    /// What the subfield means.
    pub const fn kind(&self) -> SubfieldKind {
        self.kind
    }

    /// The label in every language.
    pub const fn labels(&self) -> Label {
        self.kind.labels()
    }

    label_methods!(&);

    /// Whether it may occur more than once in a field; `None` where that is not judged.
    pub const fn repeatable(&self) -> Option<bool> {
        self.repeatable
    }

    /// The most characters that a value may have.
    pub const fn max_length(&self) -> Option<usize> {
        self.max_length
    }

    /// The list that the whole value is a code of.
    pub const fn list(&self) -> Option<List> {
        self.list
    }

    /// The elements that a value is made of, if it has any.
    pub const fn elements(&self) -> &'static [ElementSpec] {
        self.elements
    }

    /// The element that starts with `code`.
    #[inline]
    pub fn element(&self, code: char) -> Option<&'static ElementSpec> {
        self.elements.iter().find(|element| element.code == code)
    }

    /// Whether a value must consist of its [`elements`](Self::elements). If not, any other piece
    /// is passed over. What an element says of its own value holds either way.
    pub const fn are_elements_judged(&self) -> bool {
        self.elements_judged
    }

    /// The character that stands between elements.
    pub const fn element_separator(&self) -> Option<char> {
        self.element_separator
    }

    /// The grammar that takes a value apart. Whether a value must follow it is
    /// [`syntax_rule`](Self::syntax_rule)'s to say.
    pub const fn grammar(&self) -> Option<Grammar> {
        self.grammar
    }

    /// Whether any value must follow the grammar.
    pub const fn is_grammar_judged(&self) -> bool {
        self.syntax_rule.is_some()
    }

    /// The rule that `value` breaks if it fails the grammar; `None` where that is not judged.
    #[inline]
    pub fn syntax_rule(&self, value: &str) -> Option<Rule> {
        match self.judged_prefix {
            Some(start) if !value.starts_with(start) => None,
            _ => self.syntax_rule,
        }
    }
}

/// A part of a subfield's value that starts with a letter or digit of its own.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct ElementSpec {
    pub(crate) code: char,
    pub(crate) kind: ElementKind,
    pub(crate) max_length: Option<usize>,
    pub(crate) list: Option<List>,
    pub(crate) repeatable: Option<bool>,
    pub(crate) grammar: Option<Grammar>,
    pub(crate) syntax_rule: Option<Rule>,
    pub(crate) attributes: ElementAttributes,
}

impl ElementSpec {
    pub(crate) const fn new(code: char, kind: ElementKind) -> Self {
        Self {
            code,
            kind,
            max_length: None,
            list: None,
            repeatable: None,
            grammar: None,
            syntax_rule: None,
            attributes: ElementAttributes::DEFAULT,
        }
    }

    /// The letter or digit that starts the element.
    pub const fn code(&self) -> char {
        self.code
    }

    /// What the element means.
    pub const fn kind(&self) -> ElementKind {
        self.kind
    }

    /// The label in every language.
    pub const fn labels(&self) -> Label {
        self.kind.labels()
    }

    label_methods!(&);

    /// The most characters that may follow the element's letter.
    pub const fn max_length(&self) -> Option<usize> {
        self.max_length
    }

    /// The list that the element's value is a code of.
    pub const fn list(&self) -> Option<List> {
        self.list
    }

    /// Whether it may occur more than once in a value; `None` where that is not judged.
    pub const fn repeatable(&self) -> Option<bool> {
        self.repeatable
    }

    /// The grammar that the element's value must follow.
    pub const fn grammar(&self) -> Option<Grammar> {
        self.grammar
    }

    /// The rule that a value breaks if it fails the grammar; set whenever that is.
    pub const fn syntax_rule(&self) -> Option<Rule> {
        self.syntax_rule
    }
}
