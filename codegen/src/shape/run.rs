//! Parsing one value as the generated parser would, to try a grammar's examples.

use super::traces::holds;
use crate::model::{Expr, Grammar};

/// The tokens and rules that are reported, each with its text, in the order of their ends.
type Reports<'a> = Vec<(&'a str, &'a str)>;

impl Grammar {
    /// The parts of `value`, or else the longest start of it that fits.
    pub(crate) fn run<'a>(&'a self, value: &'a str) -> Result<Reports<'a>, &'a str> {
        let mut run = Run { grammar: self, value, position: 0, farthest: 0, reports: Vec::new() };
        if run.rule(&self.productions[0].name) && run.position == value.len() {
            Ok(run.reports)
        } else {
            Err(&value[..run.farthest])
        }
    }
}

struct Run<'a> {
    grammar: &'a Grammar,
    value: &'a str,
    position: usize,
    farthest: usize,
    reports: Reports<'a>,
}

impl<'a> Run<'a> {
    /// Matches `expr`, or leaves everything as it was.
    fn attempt(&mut self, expr: &'a Expr) -> bool {
        let (position, reported) = (self.position, self.reports.len());
        let matched = match expr {
            Expr::Token(name) => {
                let text = self.grammar.token_text(name);
                self.reports.push((name, text));
                self.text(text)
            }
            Expr::Rule(name) => self.rule(name),
            Expr::Literal(text) => self.text(text),
            Expr::Class(class) => self.value[position..].chars().next().is_some_and(|c| {
                holds(&class.characters(), c) && self.text(c.encode_utf8(&mut [0; 4]))
            }),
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
        if !matched {
            self.position = position;
            self.reports.truncate(reported);
        }
        matched
    }

    fn repeat(&mut self, body: &'a Expr) -> bool {
        while self.attempt(body) {}
        true
    }

    fn text(&mut self, text: &str) -> bool {
        let matched = self.value[self.position..].starts_with(text);
        if matched {
            self.position += text.len();
            self.farthest = self.farthest.max(self.position);
        }
        matched
    }

    fn rule(&mut self, name: &'a str) -> bool {
        let start = self.position;
        let Some(production) = self.grammar.production(name).filter(|it| self.attempt(&it.expr))
        else {
            return false;
        };
        let text = &self.value[start..self.position];
        match &production.split_at {
            Some(token) => {
                let separator = self.grammar.token_text(token);
                self.reports
                    .extend(text.split(separator).flat_map(|it| [(name, it), (token, separator)]));
                self.reports.pop();
            }
            None => self.reports.extend(production.report.then_some((name, text))),
        }
        true
    }
}
