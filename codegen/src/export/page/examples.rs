//! An example for each token of a grammar.
//!
//! Searching for the token's text would not do: the `;` in a note is not the `;` between issues. So
//! the examples are parsed, by the same steps as in a generated parser.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use regex_syntax::hir::ClassUnicode;

use crate::model::{Class, Expr, Grammar};

/// By token name: the shortest good example that has it, cut into before, the token, and after.
pub(super) fn of_tokens(grammar: &Grammar) -> BTreeMap<&str, [&str; 3]> {
    let mut examples: Vec<&String> = grammar.good_examples.iter().collect();
    examples.sort_by_key(|example| example.chars().count());
    let mut parser = Parser { grammar, text: "", tokens: Vec::new(), classes: HashMap::new() };
    let mut found = BTreeMap::new();
    for text in examples {
        parser.text = text;
        parser.tokens.clear();
        if parser.rule(&grammar.productions[0].name, 0) != Some(text.len()) {
            continue;
        }
        for (token, Range { start, end }) in parser.tokens.drain(..) {
            found.entry(token).or_insert([&text[..start], &text[start..end], &text[end..]]);
        }
    }
    found
}

struct Parser<'a> {
    grammar: &'a Grammar,
    text: &'a str,
    /// The name and place of each token met so far.
    tokens: Vec<(&'a str, Range<usize>)>,
    classes: HashMap<*const Class, ClassUnicode>,
}

impl<'a> Parser<'a> {
    /// Where a match that begins at `start` ends.
    fn step(&mut self, expr: &'a Expr, start: usize) -> Option<usize> {
        match expr {
            Expr::Token(name) => {
                let end = self.literal(&self.grammar.token(name)?.text, start)?;
                self.tokens.push((name, start..end));
                Some(end)
            }
            Expr::Rule(name) => self.rule(name, start),
            Expr::Literal(text) => self.literal(text, start),
            Expr::Class(class) => {
                let next = self.text[start..].chars().next()?;
                let class = self.classes.entry(class).or_insert_with(|| class.characters());
                let is_member = class.iter().any(|it| (it.start()..=it.end()).contains(&next));
                is_member.then_some(start + next.len_utf8())
            }
            Expr::Sequence(items) => items.iter().try_fold(start, |at, item| self.step(item, at)),
            Expr::Choice(items) => items.iter().find_map(|item| self.attempt(item, start)),
            Expr::Optional(body) => self.attempt(body, start).or(Some(start)),
            Expr::ZeroOrMore(body) => Some(self.repeat(body, start)),
            Expr::OneOrMore(body) => self.step(body, start).map(|at| self.repeat(body, at)),
            Expr::Times(count, body) => (0..*count).try_fold(start, |at, _| self.step(body, at)),
        }
    }

    fn rule(&mut self, name: &str, start: usize) -> Option<usize> {
        let production = self.grammar.production(name)?;
        let end = self.step(&production.expr, start)?;
        if let Some(token) = production.split_at.as_ref().and_then(|it| self.grammar.token(it))
            && let Some(offset) = self.text[start..end].find(&token.text)
        {
            self.tokens.push((&token.name, start + offset..start + offset + token.text.len()));
        }
        Some(end)
    }

    fn literal(&self, text: &str, start: usize) -> Option<usize> {
        self.text[start..].starts_with(text).then_some(start + text.len())
    }

    /// A step that leaves no tokens behind if it fails.
    fn attempt(&mut self, expr: &'a Expr, start: usize) -> Option<usize> {
        let known = self.tokens.len();
        let end = self.step(expr, start);
        if end.is_none() {
            self.tokens.truncate(known);
        }
        end
    }

    fn repeat(&mut self, body: &'a Expr, mut at: usize) -> usize {
        while let Some(end) = self.attempt(body, at) {
            at = end;
        }
        at
    }
}
