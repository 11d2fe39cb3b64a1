//! Kinds of [`Diagnostic`] that promise one part: a finding has a rule, and a remark has a field.

use std::fmt;
use std::ops::Deref;

use comarc_codes::Rule;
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

macro_rules! view_of_diagnostic {
    ($view:ident . $inner:tt) => {
        impl $view {
            /// The whole diagnostic. Its methods can also be called on this value directly.
            pub fn diagnostic(&self) -> &Diagnostic {
                &self.$inner
            }
        }

        impl Deref for $view {
            type Target = Diagnostic;

            fn deref(&self) -> &Diagnostic {
                &self.$inner
            }
        }

        impl From<$view> for Diagnostic {
            fn from(view: $view) -> Self {
                view.$inner
            }
        }
    };
}

view_of_diagnostic!(Error.0);
view_of_diagnostic!(Finding.diagnostic);
view_of_diagnostic!(Remark.diagnostic);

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
