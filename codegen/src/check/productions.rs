//! How a grammar's productions refer to each other.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::fault::suggest;
use crate::model::{Expr, Grammar, Member};
use crate::shape::{self, Conflict};

/// A fault in a production.
pub(crate) struct Problem {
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
                Expr::Token(name) => {
                    used.insert(name);
                }
                Expr::Class(class) => {
                    let members = class.members.iter().chain(&class.except);
                    used.extend(members.filter_map(Member::token));
                }
                _ => {}
            }
        }
    }
    let unused =
        grammar.tokens.iter().enumerate().filter(|(_, token)| !used.contains(&*token.name));
    unused.map(|(index, token)| (index, format!("the token `{}` is unused", token.name))).collect()
}

/// The problems, and whether the grammar is sound: it has no undefined rule, no recursion and no
/// empty repetition, so that its rules can be written out into one finite expression.
pub(crate) fn problems(grammar: &Grammar) -> (Vec<Problem>, bool) {
    let rules = Productions::new(grammar);
    let uses = rules.edges(|expr| expr.rules().collect());
    let leading = rules.edges(|expr| rules.leading(expr));
    let reachable = reachable_from(&uses, &grammar.productions[0].name);
    let mut problems = Vec::new();
    let mut is_sound = true;
    for (index, production) in grammar.productions.iter().enumerate() {
        let name = &*production.name;
        let mut found = rules.undefined(&production.expr, grammar);
        found.extend(recursion(name, &uses, &leading));
        found.extend(rules.empty_repetitions(&production.expr));
        for (part, message) in found {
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

/// The places where the parser of a sound grammar could miss a valid value.
pub(super) fn conflicts(grammar: &Grammar) -> Vec<Problem> {
    match shape::conflicts(grammar) {
        Ok(conflicts) => {
            conflicts.into_iter().map(|conflict| describe(conflict, grammar)).collect()
        }
        Err(too_large) => {
            vec![Problem { production: 0, part: None, message: too_large.to_string() }]
        }
    }
}

fn describe(conflict: Conflict<'_>, grammar: &Grammar) -> Problem {
    let Conflict { production, preferred, other, text } = conflict;
    if let Some(list) = &grammar.productions[production].list {
        let message = format!(
            "a code of `{list}` may go on with `{text}`, which what follows the code can start \
             with; put a mark after it, or give the codes one length"
        );
        return Problem { production, part: None, message };
    }
    let message = match other {
        Some(other) if text.is_empty() => format!(
            "the alternative `{other}` can never be reached: `{preferred}`, before it, can match nothing"
        ),
        Some(other) => format!(
            "the alternative `{other}` can never be reached on text that starts with `{text}`: \
             `{preferred}`, before it, matches that; put the longer one first, or make them differ"
        ),
        None => format!(
            "`{preferred}` would take `{text}`, which what follows it can start with; make them differ"
        ),
    };
    Problem { production, part: Some(other.unwrap_or(preferred).to_string()), message }
}

/// For each rule, the rules that it leads to.
type RuleGraph<'a> = HashMap<&'a str, BTreeSet<&'a str>>;

/// `from`, and all rules that can be reached from it.
fn reachable_from<'a>(edges: &RuleGraph<'a>, from: &'a str) -> HashSet<&'a str> {
    let mut pending = vec![from];
    let mut reached = HashSet::from([from]);
    while let Some(name) = pending.pop() {
        pending.extend(edges[name].iter().filter(|next| reached.insert(next)));
    }
    reached
}

/// If the rule `name` comes back to itself: the rule through which it does, and a message.
///
/// `uses` leads to every rule that one names, and `leading` to those that it can start with.
fn recursion(
    name: &str,
    uses: &RuleGraph<'_>,
    leading: &RuleGraph<'_>,
) -> Option<(String, String)> {
    let first_step_back = |edges: &RuleGraph<'_>| {
        edges[name]
            .iter()
            .find(|next| reachable_from(edges, next).contains(name))
            .map(|next| next.to_string())
    };
    let (through, problem) = match first_step_back(leading) {
        Some(through) => (through, format!("left recursion: `{name}` can start with itself")),
        None => (first_step_back(uses)?, format!("recursion: `{name}` can hold itself")),
    };
    Some((through, format!("{problem}; grammars must be regular, so repeat with `{{ }}`")))
}

struct Productions<'a> {
    exprs: HashMap<&'a str, &'a Expr>,
    /// The rules that can match the empty text.
    nullable: HashSet<&'a str>,
}

impl<'a> Productions<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        // Reversed, so that of two rules with one name the first counts.
        let exprs =
            grammar.productions.iter().rev().map(|rule| (&*rule.name, &rule.expr)).collect();
        let mut rules = Self { exprs, nullable: HashSet::new() };
        // One nullable rule may make another so, and the search ends when a round finds no more.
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
        let last_entered = match expr {
            Expr::Rule(name) => return vec![name],
            Expr::Sequence(items) => items.iter().position(|item| !self.is_nullable(item)),
            _ => None,
        };
        let entered = last_entered.map_or(children, |last| &children[..=last]);
        entered.iter().flat_map(|child| self.leading(child)).collect()
    }

    /// Links each rule to the defined ones among those that `step` finds in its expression.
    fn edges(&self, step: impl Fn(&'a Expr) -> Vec<&'a str>) -> RuleGraph<'a> {
        let defined = |expr| step(expr).into_iter().filter(|name| self.exprs.contains_key(name));
        self.exprs.iter().map(|(name, expr)| (*name, defined(expr).collect())).collect()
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
        let names: BTreeSet<_> =
            expr.rules().filter(|name| !self.exprs.contains_key(name)).collect();
        names.into_iter().map(problem).collect()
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
