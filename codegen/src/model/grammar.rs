//! Grammars.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Expr, Name, Text};

/// A grammar without recursion, in which trying alternatives in order and repeating greedily never
/// misses a match. So its parser accepts exactly what it says when read as a regular expression.
#[derive(Debug, Serialize)]
pub(crate) struct Grammar {
    #[serde(flatten)]
    pub(crate) name: Name,
    /// The file's path inside the spec folder.
    #[serde(skip)]
    pub(crate) file: String,
    pub(crate) title: Text,
    pub(crate) tokens: Vec<Token>,
    /// The first one describes the whole value.
    #[serde(rename = "rules")]
    pub(crate) productions: Vec<Production>,
    pub(crate) examples: Examples,
    /// A regular expression that matches the same values.
    pub(crate) pattern: String,
}

#[derive(Debug, Default, Serialize)]
pub(crate) struct Examples {
    pub(crate) good: Vec<String>,
    pub(crate) bad: Vec<String>,
    #[serde(skip)]
    pub(crate) meanings: Vec<Meaning>,
}

/// A good value, and what some of its reported rules are read as.
#[derive(Debug)]
pub(crate) struct Meaning {
    pub(crate) value: String,
    /// By the rule's name.
    pub(crate) parts: BTreeMap<String, String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Token {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) text: String,
    #[serde(flatten)]
    pub(crate) labels: Text,
}

#[derive(Debug, Serialize)]
pub(crate) struct Production {
    #[serde(flatten)]
    pub(crate) name: Name,
    #[serde(rename = "is")]
    pub(crate) expr: Expr,
    /// The list whose codes it matches, if it was given so. `expr` then spells them out.
    pub(crate) list: Option<String>,
    /// Whether the parser reports what it matches.
    pub(crate) report: bool,
    /// The token at which the report is cut into pieces. It does not change what is accepted.
    pub(crate) split_at: Option<String>,
    /// In a number, the token before its fraction.
    pub(crate) decimal_mark: Option<String>,
    /// In a number, the token between groups of digits.
    pub(crate) group_mark: Option<String>,
    /// What an error calls it, if it fails as a whole.
    #[serde(rename = "title")]
    pub(crate) labels: Option<Text>,
}

impl Production {
    /// What it matches, for people: in the spec's notation, or by its list.
    pub(crate) fn definition(&self) -> String {
        match &self.list {
            Some(list) => format!("a code of the list {list}"),
            None => self.expr.to_string(),
        }
    }

    /// Whether it is a number of which `token` is a mark.
    pub(crate) fn has_mark(&self, token: &str) -> bool {
        self.decimal_mark.iter().chain(&self.group_mark).any(|mark| mark == token)
    }
}

impl Grammar {
    /// What a whole value matches.
    pub(crate) fn start(&self) -> Expr {
        Expr::Rule(self.productions[0].name.current.clone())
    }

    /// The names of its tokens and productions.
    pub(crate) fn names(&self) -> impl Iterator<Item = &Name> {
        let tokens = self.tokens.iter().map(|token| &token.name);
        tokens.chain(self.productions.iter().map(|production| &production.name))
    }

    pub(crate) fn token_text(&self, name: &str) -> &str {
        self.token(name).map_or("", |token| &token.text)
    }

    pub(crate) fn token(&self, name: &str) -> Option<&Token> {
        self.tokens.iter().find(|token| *token.name == *name)
    }

    pub(crate) fn production(&self, name: &str) -> Option<&Production> {
        self.productions.iter().find(|production| *production.name == *name)
    }
}
