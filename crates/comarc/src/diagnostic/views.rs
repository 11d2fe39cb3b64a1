//! Views of a [`Diagnostic`], each of which is sure to have some of its parts.

use std::fmt;
use std::ops::Range;

use comarc_codes::{Rule, Severity};
use comarc_record::Damage;

use super::{Diagnostic, Error, FieldPlace, SubfieldPlace, Text};

/// A [`Diagnostic`] of validation, which has a rule. `Display` gives its message in English.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    rule: Rule,
    diagnostic: Diagnostic,
}

/// A [`Diagnostic`] of a task about a field, which could not be used or was used with a caveat.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remark {
    field: FieldPlace,
    diagnostic: Diagnostic,
}

macro_rules! view {
    ($view:ident . $inner:tt { $($method:ident -> $output:ty;)* }) => {
        impl $view {
            /// All that is said.
            pub fn diagnostic(&self) -> &Diagnostic {
                &self.$inner
            }
            $(
                #[doc = concat!("See [`Diagnostic::", stringify!($method), "`].")]
                pub fn $method(&self) -> $output {
                    self.$inner.$method()
                }
            )*
        }

        impl From<$view> for Diagnostic {
            fn from(view: $view) -> Self {
                view.$inner
            }
        }
    };
}

view!(Error.0 {
    rule -> Option<Rule>;
    span -> Option<Range<usize>>;
    message -> &Text;
    help -> Option<&Text>;
});

view!(Finding.diagnostic {
    severity -> Severity;
    message -> &Text;
    help -> Option<&Text>;
    tag -> Option<&'static str>;
    field_index -> Option<usize>;
    subfield -> Option<char>;
    subfield_index -> Option<usize>;
    value -> Option<&str>;
    span -> Option<Range<usize>>;
    char_span -> Option<Range<usize>>;
    fix -> Option<&str>;
});

view!(Remark.diagnostic {
    severity -> Severity;
    line -> Option<u64>;
    message -> &Text;
});

impl Finding {
    pub(crate) fn new(
        rule: Rule,
        message: Text,
        field: FieldPlace,
        subfield: SubfieldPlace,
    ) -> Self {
        Self {
            rule,
            diagnostic: Diagnostic::new(rule, message).in_field(field).in_subfield(subfield),
        }
    }

    /// `None` for a diagnostic with no rule.
    pub(crate) fn of(diagnostic: Diagnostic) -> Option<Self> {
        Some(Self { rule: diagnostic.rule()?, diagnostic })
    }

    pub(crate) fn add_help(&mut self, help: Text) {
        self.diagnostic = self.diagnostic.clone().with_help(help);
    }

    /// A key that sorts the findings of one record by field and subfield.
    pub(crate) fn order(&self) -> impl Ord + use<> {
        (self.field_index(), self.subfield_index())
    }

    /// The rule that is broken.
    pub fn rule(&self) -> Rule {
        self.rule
    }
}

impl From<&Damage> for Finding {
    fn from(damage: &Damage) -> Self {
        Self { rule: Rule::UnreadableRecord, diagnostic: damage.into() }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic.fmt(out)
    }
}

impl Remark {
    pub(crate) fn about(field: FieldPlace, diagnostic: Diagnostic) -> Self {
        Self { field, diagnostic: diagnostic.in_field(field) }
    }

    /// The field's tag.
    pub fn tag(&self) -> &'static str {
        self.field.tag
    }

    /// The field's place among all fields of its record, from 0.
    pub fn field_index(&self) -> usize {
        self.field.index
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "field {} ({}): {}", self.field.index + 1, self.field.tag, self.diagnostic)
    }
}

impl std::error::Error for Remark {}
