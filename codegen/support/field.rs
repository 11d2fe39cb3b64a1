//! What the standard says about a subfield and its elements.

use super::{Grammar, Label, Language, List, Rule, Source, label_methods};
use crate::generated::fields::{ElementAttributes, ElementKind, SubfieldAttributes, SubfieldKind};

/// Declares the type of a subfield or an element, with the keys and methods that both have.
macro_rules! value_spec {
    (
        $(#[$doc:meta])*
        struct $name:ident<$kind:ident, $attributes:ident> {
            $($(#[$key_doc:meta])* $key:ident: $type:ty = $default:expr,)*
        }
    ) => {
        $(#[$doc])*
        #[derive(Debug, PartialEq, Eq, Hash)]
        pub struct $name {
            pub(crate) code: char,
            pub(crate) kind: $kind,
            pub(crate) repeatable: Option<bool>,
            pub(crate) max_length: Option<usize>,
            pub(crate) list: Option<List>,
            pub(crate) grammar: Option<Grammar>,
            pub(crate) syntax_rule: Option<Rule>,
            pub(crate) attributes: $attributes,
            $($(#[$key_doc])* pub(crate) $key: $type,)*
        }

        impl $name {
            /// One of which nothing is judged.
            pub(crate) const fn new(code: char, kind: $kind) -> Self {
                Self {
                    code,
                    kind,
                    repeatable: None,
                    max_length: None,
                    list: None,
                    grammar: None,
                    syntax_rule: None,
                    attributes: $attributes::DEFAULT,
                    $($key: $default,)*
                }
            }

            /// The letter or digit that it starts with.
            pub const fn code(&self) -> char {
                self.code
            }

            /// What it means.
            pub const fn kind(&self) -> $kind {
                self.kind
            }

            /// The label in every language.
            pub const fn labels(&self) -> Label {
                self.kind.labels()
            }

            label_methods!(&);

            /// Whether it may occur more than once; `None` where that is not judged.
            pub const fn repeatable(&self) -> Option<bool> {
                self.repeatable
            }

            /// The most characters that may follow its letter or digit.
            pub const fn max_length(&self) -> Option<usize> {
                self.max_length
            }

            /// The list that its whole value is a code of.
            pub const fn list(&self) -> Option<List> {
                self.list
            }

            /// The grammar that takes its value apart. [`syntax_rule`](Self::syntax_rule) says
            /// whether a value must follow it.
            pub const fn grammar(&self) -> Option<Grammar> {
                self.grammar
            }
        }
    };
}

value_spec! {
    /// A subfield as one field defines it. [`FieldKind`](super::super::FieldKind) gives these out.
    struct SubfieldSpec<SubfieldKind, SubfieldAttributes> {
        elements: &'static [ElementSpec] = &[],
        element_separator: Option<char> = None,
        elements_judged: bool = false,
        /// Where set, only values that start with it must follow the grammar.
        judged_prefix: Option<&'static str> = None,
    }
}

value_spec! {
    /// A part of a subfield's value that starts with a letter or digit of its own.
    struct ElementSpec<ElementKind, ElementAttributes> {}
}

impl SubfieldSpec {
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

impl ElementSpec {
    /// The rule that a value breaks if it fails the grammar; `None` only if it has no grammar.
    pub const fn syntax_rule(&self) -> Option<Rule> {
        self.syntax_rule
    }
}
