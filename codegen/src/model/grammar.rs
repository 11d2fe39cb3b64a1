//! Grammars.

use super::{Expr, Name, Text};

/// A grammar without recursion, in which trying alternatives in order and repeating greedily never
/// misses a match. So its parser accepts exactly what it says when read as a regular expression.
#[derive(Debug)]
pub(crate) struct Grammar {
    pub(crate) name: Name,
    /// The file's path inside the spec folder.
    pub(crate) file: String,
    pub(crate) title: Text,
    pub(crate) tokens: Vec<Token>,
    /// The first one describes the whole value.
    pub(crate) productions: Vec<Production>,
    pub(crate) good_examples: Vec<String>,
    pub(crate) bad_examples: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct Token {
    pub(crate) name: Name,
    pub(crate) text: String,
    pub(crate) labels: Text,
}

#[derive(Debug)]
pub(crate) struct Production {
    pub(crate) name: Name,
    pub(crate) expr: Expr,
    /// Whether the parser reports what it matches.
    pub(crate) report: bool,
    /// The token at which the report is cut into pieces. It does not change what is accepted.
    pub(crate) split_at: Option<String>,
    /// What an error calls it, if it fails as a whole.
    pub(crate) labels: Option<Text>,
}

impl Grammar {
    pub(crate) fn token(&self, name: &str) -> Option<&Token> {
        self.tokens.iter().find(|token| *token.name == *name)
    }

    pub(crate) fn production(&self, name: &str) -> Option<&Production> {
        self.productions.iter().find(|production| *production.name == *name)
    }
}
