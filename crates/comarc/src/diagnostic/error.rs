//! Why a value could not be read, or a request could not be met.

use std::fmt;
use std::ops::Range;

use comarc_codes::{Grammar, Rule, SyntaxError};

use crate::diagnostic::{Text, characters};
use crate::say;

/// A value that cannot be read, or a request that is refused.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    rule: Option<Rule>,
    span: Option<Range<usize>>,
    message: Text,
    help: Option<Text>,
}

impl Error {
    #[cold]
    pub(crate) fn refusal(message: Text) -> Self {
        Self(Box::new(Details { rule: None, span: None, message, help: None }))
    }

    #[cold]
    pub(crate) fn new(rule: Rule, span: impl Into<Option<Range<usize>>>, message: Text) -> Self {
        Self(Box::new(Details { rule: Some(rule), span: span.into(), message, help: None }))
    }

    /// Points at the character at which the parser of a numbering stopped.
    #[cold]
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
    #[cold]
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

    pub(crate) fn with_help(mut self, help: Text) -> Self {
        self.0.help = Some(match self.0.help.take() {
            Some(earlier) => Text::join([earlier, help], "; "),
            None => help,
        });
        self
    }

    /// Reports a fault of shape under the rule that the spec gives its subfield.
    pub(crate) fn with_syntax_rule(mut self, rule: Rule) -> Self {
        if matches!(self.0.rule, Some(Rule::UnusualSyntax | Rule::NumberingSyntax)) {
            self.0.rule = Some(rule);
        }
        self
    }

    /// The rule that the value breaks; `None` for a refused request.
    pub fn rule(&self) -> Option<Rule> {
        self.0.rule
    }

    /// The bytes of the value that are at fault, where some are.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// What is wrong, in any language.
    pub fn message(&self) -> &Text {
        &self.0.message
    }

    /// What is allowed or was expected instead.
    pub fn help(&self) -> Option<&Text> {
        self.0.help.as_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.message.fmt(out)
    }
}

impl std::error::Error for Error {}
