//! Proving that a grammar's parser never takes a wrong turn.
//!
//! A generated parser tries alternatives in order, repeats greedily, and never comes back to a part
//! that has matched. That is safe if, at every decision, no text that the preferred branch matches
//! is the start of a valid continuation through another branch. This module checks it on the
//! grammar's automaton. Two things follow. The parser accepts exactly the grammar's regular
//! language. And it is linear: were it to reach one state at one position twice, the two paths
//! would have parted at a decision and then be able to end alike, which is such a conflict.

#[cfg(test)]
mod tests;

use std::collections::{HashMap, HashSet, VecDeque};
use std::rc::Rc;

use regex_syntax::hir::ClassUnicode;

use super::productions::Problem;
use crate::model::{Class, Expr, Grammar, Member};

const MAX_STATES: usize = 20_000;
const MAX_DEPTH: usize = 200;
const MAX_STEPS: usize = 5_000_000;

/// The grammar passes one of the limits above.
struct TooLarge;

enum State {
    /// Reads a character of the class with this index, and goes to the next state.
    Read(usize, usize),
    /// Goes to any of these states without reading.
    Fork(Vec<usize>),
}

/// A place where the parser prefers one branch to another.
struct Decision<'a> {
    production: usize,
    /// The first state of the preferred branch, and the state that it ends in.
    preferred: (usize, usize),
    preferred_expr: &'a Expr,
    other: usize,
    /// The later alternative; `None` if the other branch is to go on after an option or repetition.
    other_expr: Option<&'a Expr>,
}

/// The conflicts of a grammar without recursion, undefined rules or empty repetitions.
pub(super) fn conflicts(grammar: &Grammar) -> Vec<Problem> {
    let mut automaton = Automaton::default();
    automaton.find_conflicts(grammar).unwrap_or_else(|TooLarge| {
        let message = "with its rules written out the grammar is too large to check; simplify it";
        vec![Problem { production: 0, part: None, message: message.to_owned() }]
    })
}

#[derive(Default)]
struct Automaton<'a> {
    states: Vec<State>,
    decisions: Vec<Decision<'a>>,
    classes: Vec<(Class, ClassUnicode)>,
    /// For two classes, a character that is in both.
    common: HashMap<(usize, usize), Option<char>>,
    closures: HashMap<usize, Rc<[usize]>>,
    steps: usize,
}

/// Where in the grammar the construction is.
#[derive(Clone, Copy)]
struct Context<'a> {
    grammar: &'a Grammar,
    production: usize,
    depth: usize,
}

impl<'a> Automaton<'a> {
    fn find_conflicts(&mut self, grammar: &'a Grammar) -> Result<Vec<Problem>, TooLarge> {
        let end = self.add(State::Fork(Vec::new()))?;
        self.build(
            &grammar.productions[0].expr,
            end,
            Context { grammar, production: 0, depth: 0 },
        )?;
        let mut problems = Vec::new();
        // A rule is built once for each use, and reported once.
        let mut reported = HashSet::new();
        for decision in std::mem::take(&mut self.decisions) {
            let culprit = decision.other_expr.unwrap_or(decision.preferred_expr);
            if reported.contains(&std::ptr::from_ref(culprit)) {
                continue;
            }
            if let Some(text) = self.witness(&decision)? {
                reported.insert(std::ptr::from_ref(culprit));
                let part = Some(culprit.to_string());
                let message = describe(&decision, &text);
                problems.push(Problem { production: decision.production, part, message });
            }
        }
        Ok(problems)
    }

    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.steps += steps;
        if self.steps > MAX_STEPS { Err(TooLarge) } else { Ok(()) }
    }

    fn add(&mut self, state: State) -> Result<usize, TooLarge> {
        self.states.push(state);
        if self.states.len() > MAX_STATES { Err(TooLarge) } else { Ok(self.states.len() - 1) }
    }

    fn read(&mut self, class: &Class, next: usize) -> Result<usize, TooLarge> {
        let known = self.classes.iter().position(|(known, _)| known == class);
        let index = known.unwrap_or_else(|| {
            self.classes.push((class.clone(), class.characters()));
            self.classes.len() - 1
        });
        self.spend(index)?;
        self.add(State::Read(index, next))
    }

    fn read_text(&mut self, text: &str, next: usize) -> Result<usize, TooLarge> {
        text.chars()
            .rev()
            .try_fold(next, |next, c| self.read(&Class::of(Member::Character(c)), next))
    }

    /// Adds states that match `expr` and go on to `next`, and gives the first of them.
    fn build(&mut self, expr: &'a Expr, next: usize, at: Context<'a>) -> Result<usize, TooLarge> {
        self.spend(1)?;
        if at.depth > MAX_DEPTH {
            return Err(TooLarge);
        }
        let at = Context { depth: at.depth + 1, ..at };
        match expr {
            Expr::Class(class) => self.read(class, next),
            Expr::Literal(text) => self.read_text(text, next),
            Expr::Token(name) => {
                self.read_text(at.grammar.token(name).map_or("", |it| &it.text), next)
            }
            Expr::Rule(name) => {
                let productions = &at.grammar.productions;
                let production = productions.iter().position(|it| *it.name == **name).unwrap_or(0);
                self.build(&productions[production].expr, next, Context { production, ..at })
            }
            Expr::Sequence(items) => {
                items.iter().rev().try_fold(next, |next, item| self.build(item, next, at))
            }
            Expr::Times(count, body) => {
                (0..*count).try_fold(next, |next, _| self.build(body, next, at))
            }
            Expr::Choice(items) => self.build_choice(items, next, at),
            Expr::Optional(body) => {
                let branch = self.branch(body, next, at)?;
                self.decide(at, (branch, expr), (next, None));
                self.add(State::Fork(vec![branch.0, next]))
            }
            Expr::ZeroOrMore(body) | Expr::OneOrMore(body) => {
                let again = self.add(State::Fork(Vec::new()))?;
                let branch = self.branch(body, again, at)?;
                self.states[again] = State::Fork(vec![branch.0, next]);
                self.decide(at, (branch, expr), (next, None));
                Ok(if matches!(expr, Expr::ZeroOrMore(_)) { again } else { branch.0 })
            }
        }
    }

    fn build_choice(
        &mut self,
        items: &'a [Expr],
        next: usize,
        at: Context<'a>,
    ) -> Result<usize, TooLarge> {
        let mut branches = Vec::new();
        for item in items {
            let branch = self.branch(item, next, at)?;
            self.spend(10 * branches.len())?;
            for (&earlier, earlier_expr) in branches.iter().zip(items) {
                self.decide(at, (earlier, earlier_expr), (branch.0, Some(item)));
            }
            branches.push(branch);
        }
        self.add(State::Fork(branches.iter().map(|branch| branch.0).collect()))
    }

    /// As `build`, but gives a last state too, which is reached just when `expr` has matched.
    fn branch(
        &mut self,
        expr: &'a Expr,
        next: usize,
        at: Context<'a>,
    ) -> Result<(usize, usize), TooLarge> {
        let last = self.add(State::Fork(vec![next]))?;
        Ok((self.build(expr, last, at)?, last))
    }

    fn decide(
        &mut self,
        at: Context<'a>,
        (preferred, preferred_expr): ((usize, usize), &'a Expr),
        (other, other_expr): (usize, Option<&'a Expr>),
    ) {
        let production = at.production;
        self.decisions.push(Decision { production, preferred, preferred_expr, other, other_expr });
    }

    /// The states that `from` leads to without reading, itself included.
    fn closure(&mut self, from: usize) -> Result<Rc<[usize]>, TooLarge> {
        if let Some(known) = self.closures.get(&from) {
            return Ok(known.clone());
        }
        let (mut reached, mut seen) = (vec![from], HashSet::from([from]));
        let mut index = 0;
        while let Some(&state) = reached.get(index) {
            if let State::Fork(targets) = &self.states[state] {
                reached.extend(targets.iter().filter(|&&target| seen.insert(target)));
            }
            index += 1;
        }
        self.spend(reached.len())?;
        Ok(self.closures.entry(from).or_insert(reached.into()).clone())
    }

    /// A shortest text that the preferred branch matches and that the other one can start with.
    fn witness(&mut self, decision: &Decision<'_>) -> Result<Option<String>, TooLarge> {
        let start = (decision.preferred.0, decision.other);
        let mut came_from = HashMap::from([(start, None)]);
        let mut pending = VecDeque::from([start]);
        while let Some(pair) = pending.pop_front() {
            let (left, right) = (self.closure(pair.0)?, self.closure(pair.1)?);
            if left.contains(&decision.preferred.1) {
                let steps = std::iter::successors(came_from[&pair], |(pair, _)| came_from[pair]);
                let backwards: Vec<char> = steps.map(|(_, c)| c).collect();
                return Ok(Some(backwards.into_iter().rev().collect()));
            }
            self.spend(left.len() * right.len())?;
            for &a in left.iter() {
                let State::Read(class_a, next_a) = self.states[a] else { continue };
                for &b in right.iter() {
                    if let State::Read(class_b, next_b) = self.states[b]
                        && let Some(c) = self.common(class_a, class_b)
                    {
                        came_from.entry((next_a, next_b)).or_insert_with(|| {
                            pending.push_back((next_a, next_b));
                            Some((pair, c))
                        });
                    }
                }
            }
        }
        Ok(None)
    }

    fn common(&mut self, a: usize, b: usize) -> Option<char> {
        *self.common.entry((a, b)).or_insert_with(|| {
            let mut both = self.classes[a].1.clone();
            both.intersect(&self.classes[b].1);
            let has = |c: &char| both.iter().any(|range| (range.start()..=range.end()).contains(c));
            // One that can be shown in a message, if there is any.
            ('a'..='z').chain('!'..='~').find(has).or(both.ranges().first().map(|it| it.start()))
        })
    }
}

fn describe(decision: &Decision<'_>, text: &str) -> String {
    let preferred = decision.preferred_expr;
    match decision.other_expr {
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
    }
}
