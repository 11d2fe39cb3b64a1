//! How a grammar's productions refer to each other.

use std::collections::{HashMap, HashSet};

use crate::fault::suggest;
use crate::model::{Expr, Grammar};

/// A fault in a production.
#[derive(PartialEq, Eq)]
pub(super) struct Problem {
    /// The production's index.
    pub(super) production: usize,
    /// The part of it that is wrong, in the notation; `None` for the production as a whole.
    pub(super) part: Option<String>,
    pub(super) message: String,
}

/// The index of each token that no production matches, with a message.
pub(super) fn unused_tokens(grammar: &Grammar) -> Vec<(usize, String)> {
    let mut used = HashSet::new();
    for production in &grammar.productions {
        used.extend(production.split_at.as_deref());
        for expr in production.expr.walk() {
            match expr {
                Expr::Token(name) => drop(used.insert(name)),
                Expr::Class(class) => {
                    used.extend(
                        class.members.iter().chain(&class.except).filter_map(|it| it.token()),
                    );
                }
                _ => {}
            }
        }
    }
    let unused = grammar.tokens.iter().enumerate().filter(|(_, it)| !used.contains(&*it.name));
    unused.map(|(index, token)| (index, format!("the token `{}` is unused", token.name))).collect()
}

/// The problems, and whether the rules can be written out into one finite expression.
pub(super) fn problems(grammar: &Grammar) -> (Vec<Problem>, bool) {
    let rules = Rules::new(grammar);
    let reachable = rules.reach([&*grammar.productions[0].name], |expr| expr.rules().collect());
    let mut problems = Vec::new();
    let mut is_sound = true;
    for (index, production) in grammar.productions.iter().enumerate() {
        let name = &*production.name;
        let found = rules.undefined(&production.expr, grammar).into_iter();
        let found = found.chain(rules.recursion(name, &production.expr));
        for (part, message) in found.chain(rules.empty_repetitions(&production.expr)) {
            problems.push(Problem { production: index, part: Some(part), message });
            is_sound = false;
        }
        if !reachable.contains(name) {
            let start = &grammar.productions[0].name;
            let message = format!("the rule `{name}` is unused: `{start}` never leads to it");
            problems.push(Problem { production: index, part: None, message });
        }
    }
    (problems, is_sound)
}

struct Rules<'a> {
    exprs: HashMap<&'a str, &'a Expr>,
    /// The rules that can match the empty text.
    nullable: HashSet<&'a str>,
}

impl<'a> Rules<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        // Reversed, so that of two rules with one name the first counts.
        let exprs = grammar.productions.iter().rev().map(|it| (&*it.name, &it.expr)).collect();
        let mut rules = Self { exprs, nullable: HashSet::new() };
        loop {
            let nullable = rules.exprs.iter().filter(|(_, expr)| rules.is_nullable(expr));
            let nullable: HashSet<&str> = nullable.map(|(name, _)| *name).collect();
            if nullable.len() == rules.nullable.len() {
                return rules;
            }
            rules.nullable = nullable;
        }
    }

    fn is_nullable(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Token(_) | Expr::Literal(_) | Expr::Class(_) => false,
            Expr::Rule(name) => self.nullable.contains(name.as_str()),
            Expr::Optional(_) | Expr::ZeroOrMore(_) => true,
            Expr::Choice(items) => items.iter().any(|item| self.is_nullable(item)),
            _ => expr.children().iter().all(|item| self.is_nullable(item)),
        }
    }

    /// The rules that `expr` can enter before it has read a character.
    fn leading(&self, expr: &'a Expr) -> Vec<&'a str> {
        let children = expr.children();
        let entered = match expr {
            Expr::Rule(name) => return vec![name],
            Expr::Sequence(items) => items.iter().position(|item| !self.is_nullable(item)),
            _ => None,
        };
        let entered = entered.map_or(children, |last| &children[..=last]);
        entered.iter().flat_map(|child| self.leading(child)).collect()
    }

    /// `from`, and all rules that `step` leads to from there.
    fn reach(
        &self,
        from: impl IntoIterator<Item = &'a str>,
        step: impl Fn(&'a Expr) -> Vec<&'a str>,
    ) -> HashSet<&'a str> {
        let mut pending: Vec<&str> = from.into_iter().collect();
        let mut reached = HashSet::new();
        while let Some(name) = pending.pop() {
            if reached.insert(name) {
                pending.extend(self.exprs.get(name).into_iter().flat_map(|expr| step(expr)));
            }
        }
        reached
    }

    fn undefined(&self, expr: &Expr, grammar: &Grammar) -> Vec<(String, String)> {
        let problem = |name: &str| {
            let rules = grammar.productions.iter().map(|production| &*production.name);
            let known = rules.chain(grammar.tokens.iter().map(|token| &*token.name));
            let hint = suggest(name, known.chain(["any", "digit", "letter"]));
            (
                name.to_owned(),
                format!("`{name}` is undefined: no rule or token has that name{hint}"),
            )
        };
        expr.rules().filter(|name| !self.exprs.contains_key(name)).map(problem).collect()
    }

    fn recursion(&self, name: &str, expr: &'a Expr) -> Option<(String, String)> {
        let uses = |expr: &'a Expr| expr.rules().collect::<Vec<_>>();
        if !self.reach(uses(expr), uses).contains(name) {
            return None;
        }
        let advice = "grammars must be regular, so repeat with `{ }`";
        let leading = |expr| self.leading(expr);
        let leads_back = |step: &dyn Fn(&'a Expr) -> Vec<&'a str>| {
            step(expr).into_iter().find(|&used| self.reach([used], step).contains(name))
        };
        let (used, problem) = match leads_back(&leading) {
            Some(used) => (used, format!("left recursion: `{name}` can start with itself")),
            None => (leads_back(&uses)?, format!("recursion: `{name}` can hold itself")),
        };
        Some((used.to_owned(), format!("{problem}; {advice}")))
    }

    fn empty_repetitions(&self, expr: &Expr) -> Vec<(String, String)> {
        let problem = |expr: &Expr| match expr {
            Expr::ZeroOrMore(body) | Expr::OneOrMore(body) if self.is_nullable(body) => {
                Some(format!("the repetition `{expr}` can match nothing, and so would never end"))
            }
            Expr::Optional(body) if self.is_nullable(body) => {
                Some(format!("`{body}` can match nothing already; drop the `[ ]` round it"))
            }
            _ => None,
        };
        expr.walk().filter_map(|expr| problem(expr).map(|why| (expr.to_string(), why))).collect()
    }
}
