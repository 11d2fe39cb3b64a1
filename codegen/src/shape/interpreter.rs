//! Parses one value by the same steps as the generated parser, without generating it.

use std::ops::Range;

use super::characters;
use crate::model::{Expr, Grammar};

/// A token or a reported rule that was found in a value.
pub(crate) struct Match<'a> {
    pub(crate) name: &'a str,
    pub(crate) bytes: Range<usize>,
}

impl Grammar {
    /// The tokens and reported rules in `value`, in the order in which they end.
    ///
    /// The error is the longest start of the value that follows the grammar.
    pub(crate) fn parse<'a>(&'a self, value: &'a str) -> Result<Vec<Match<'a>>, &'a str> {
        let mut interpreter =
            Interpreter { grammar: self, value, position: 0, farthest: 0, matches: Vec::new() };
        if interpreter.rule(&self.productions[0].name) && interpreter.position == value.len() {
            Ok(interpreter.matches)
        } else {
            Err(&value[..interpreter.farthest])
        }
    }
}

/// Each method returns whether it matched at `position`, and then moves on.
struct Interpreter<'a> {
    grammar: &'a Grammar,
    value: &'a str,
    position: usize,
    farthest: usize,
    matches: Vec<Match<'a>>,
}

impl<'a> Interpreter<'a> {
    /// Matches `expr`, or leaves the position and the matches as they were.
    fn attempt(&mut self, expr: &'a Expr) -> bool {
        let start = self.position;
        let known_matches = self.matches.len();
        let is_match = match expr {
            Expr::Token(name) => self.token(name),
            Expr::Rule(name) => self.rule(name),
            Expr::Literal(text) => self.text(text),
            Expr::Class(class) => match self.value[start..].chars().next() {
                Some(c) if characters::contains(&class.characters(), c) => {
                    self.text(c.encode_utf8(&mut [0; 4]))
                }
                _ => false,
            },
            Expr::Sequence(items) => items.iter().all(|item| self.attempt(item)),
            Expr::Choice(items) => items.iter().any(|item| self.attempt(item)),
            Expr::Optional(body) => {
                self.attempt(body);
                true
            }
            Expr::ZeroOrMore(body) => self.repeat(body),
            Expr::OneOrMore(body) => self.attempt(body) && self.repeat(body),
            Expr::Times(times, body) => (0..*times).all(|_| self.attempt(body)),
        };
        if !is_match {
            self.position = start;
            self.matches.truncate(known_matches);
        }
        is_match
    }

    fn repeat(&mut self, body: &'a Expr) -> bool {
        while self.attempt(body) {}
        true
    }

    fn text(&mut self, text: &str) -> bool {
        let is_match = self.value[self.position..].starts_with(text);
        if is_match {
            self.position += text.len();
            self.farthest = self.farthest.max(self.position);
        }
        is_match
    }

    fn token(&mut self, name: &'a str) -> bool {
        let start = self.position;
        let is_match = self.text(self.grammar.token_text(name));
        if is_match {
            self.matches.push(Match { name, bytes: start..self.position });
        }
        is_match
    }

    fn rule(&mut self, name: &'a str) -> bool {
        let Some(production) = self.grammar.production(name) else { return false };
        let start = self.position;
        if !self.attempt(&production.expr) {
            return false;
        }
        let mut piece_start = start;
        if let Some(token) = &production.split_at {
            let separator = self.grammar.token_text(token);
            for (offset, _) in self.value[start..self.position].match_indices(separator) {
                let piece_end = start + offset;
                self.matches.push(Match { name, bytes: piece_start..piece_end });
                piece_start = piece_end + separator.len();
                self.matches.push(Match { name: token, bytes: piece_end..piece_start });
            }
        }
        if production.report {
            self.matches.push(Match { name, bytes: piece_start..self.position });
        }
        true
    }
}
