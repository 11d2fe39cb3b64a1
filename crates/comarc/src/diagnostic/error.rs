//! Why a value could not be read, or a request could not be met.

use std::fmt;
use std::ops::Range;

use comarc_codes::{Grammar, List, Rule, SyntaxError};

use super::{Diagnostic, Text, characters};
use crate::say;

/// A [`Diagnostic`] of a value that cannot be read, or of a request that is refused.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(pub(super) Diagnostic);

impl Error {
    /// An error that breaks no rule, such as a request that cannot be met.
    pub(crate) fn refusal(message: Text) -> Self {
        Self(Diagnostic::new(None, message))
    }

    pub(crate) fn new(rule: Rule, span: impl Into<Option<Range<usize>>>, message: Text) -> Self {
        let mut diagnostic = Diagnostic::new(rule, message);
        diagnostic.0.span = span.into();
        Self(diagnostic)
    }

    /// Points at the character at which the parser of a numbering stopped.
    pub(crate) fn numbering_syntax(value: &str, error: SyntaxError) -> Self {
        let (at, grammar) = (error.position(), Grammar::Numbering.labels());
        let found = value.get(at..).and_then(|rest| rest.chars().next());
        let message = match found {
            Some(found) => say!(UnexpectedCharacter { grammar, found: characters::name(found) }),
            None => say!(UnexpectedEnd { grammar }),
        };
        let span = at..at + found.map_or(0, char::len_utf8);
        Self::new(Rule::NumberingSyntax, span, message).with_help(Text::expectation(error))
    }

    /// Points at what is left of a short value where its parser stopped, and gives examples.
    pub(crate) fn misshapen(grammar: Grammar, value: &str, error: SyntaxError) -> Self {
        let message = say!(UnusualShape { grammar: grammar.labels(), value: Text::excerpt(value) });
        let fault = Self::new(Rule::UnusualSyntax, error.position()..value.len(), message)
            .with_help(Text::expectation(error));
        match grammar.examples() {
            [] => fault,
            examples => fault.with_help(say!(ForExample {
                examples: Text::one_of(examples.iter().take(2).copied())
            })),
        }
    }

    #[cold]
    pub(crate) fn too_large(rule: Rule, value: &str, span: Range<usize>) -> Self {
        let number = Text::excerpt(&value[span.clone()]);
        Self::new(rule, span, say!(NumberTooLarge { number }))
    }

    pub(crate) fn with_help(self, help: Text) -> Self {
        Self(self.0.with_help(help))
    }

    pub(crate) fn suggesting(self, likely: impl IntoIterator<Item = Text>) -> Self {
        Self(self.0.suggesting(likely))
    }

    pub(crate) fn suggesting_values(self, likely: impl IntoIterator<Item = String>) -> Self {
        self.suggesting(likely.into_iter().map(|value| Text::excerpt(&value)))
    }

    /// Shifts the span, for a text of `length` bytes that starts at `start` in a longer one. With
    /// no span, the fault covers that whole text.
    pub(crate) fn within(mut self, start: usize, length: usize) -> Self {
        let span = self.span().unwrap_or(0..length);
        self.0.0.span = Some(start + span.start..start + span.end);
        self
    }

    pub(crate) fn with_list(mut self, list: Option<List>) -> Self {
        self.0.0.list = list;
        self
    }

    /// Reports a fault of shape under the rule that the spec gives its subfield.
    pub(crate) fn with_syntax_rule(mut self, rule: Rule) -> Self {
        if matches!(self.rule(), Some(Rule::UnusualSyntax | Rule::NumberingSyntax)) {
            self.0.0.rule = Some(rule);
            self.0.0.severity = rule.severity();
        }
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl std::error::Error for Error {}
