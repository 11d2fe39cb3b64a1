//! A nondeterministic finite automaton, built from a grammar's expressions.
//!
//! The builder knows sequences, choices and repetitions. What a name, a text or a class reads is up
//! to its caller, so one automaton may read characters and another whole parts.

use std::collections::BTreeSet;
use std::fmt;

use regex_syntax::hir::ClassUnicode;

use super::characters;
use crate::model::Expr;

const MAX_STATES: usize = 100_000;
const MAX_DEPTH: usize = 200;

/// A grammar needs more states or steps than the generator is willing to spend on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct TooLarge;

impl fmt::Display for TooLarge {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("with its rules written out the grammar is too large to check; simplify it")
    }
}

/// The index of a state.
pub(super) type State = usize;

pub(super) const START: State = 0;

/// What following an edge reads.
#[derive(PartialEq, Eq)]
pub(super) enum Input {
    Nothing,
    /// One character of the set with this index in [`Automaton::character_sets`].
    Character(usize),
    /// The parser's report of a part.
    Symbol(String),
}

pub(super) struct Edge {
    pub(super) input: Input,
    /// What the edge adds to an example value, unless it reads a character.
    pub(super) sample: String,
    pub(super) to: State,
}

/// One way on from a [`Fork`]. Its `end` is reached exactly when `expr` has matched.
pub(super) struct Branch<'a> {
    pub(super) expr: &'a Expr,
    pub(super) start: State,
    pub(super) end: State,
}

/// A choice, an option or a repetition: a place where a parser must decide how to go on.
pub(super) struct Fork<'a> {
    pub(super) expr: &'a Expr,
    /// In the order in which the parser tries them.
    pub(super) branches: Vec<Branch<'a>>,
    /// Where the automaton goes on afterwards.
    pub(super) exit: State,
}

/// What the leaves of an expression mean in one automaton.
pub(super) trait Leaves<'a> {
    /// Adds a name, a text or a class after the state `from`, and returns the state after it.
    fn add_leaf(
        &mut self,
        automaton: &mut Automaton,
        leaf: &'a Expr,
        from: State,
    ) -> Result<State, TooLarge>;

    /// Is told of each fork once its branches are built.
    fn note_fork(&mut self, _fork: Fork<'a>) {}
}

pub(super) struct Automaton {
    /// For each state, the edges that leave it.
    pub(super) edges: Vec<Vec<Edge>>,
    /// Each set that an edge reads, once.
    pub(super) character_sets: Vec<ClassUnicode>,
    /// How many calls of `add` are under way.
    depth: usize,
}

impl Automaton {
    /// An automaton that has only the state [`START`].
    pub(super) fn new() -> Self {
        Self { edges: vec![Vec::new()], character_sets: Vec::new(), depth: 0 }
    }

    /// Adds `expr` after the state `from`, and returns the state after it.
    pub(super) fn add<'a>(
        &mut self,
        expr: &'a Expr,
        from: State,
        leaves: &mut impl Leaves<'a>,
    ) -> Result<State, TooLarge> {
        if self.depth == MAX_DEPTH {
            return Err(TooLarge);
        }
        self.depth += 1;
        let end = match expr {
            Expr::Sequence(items) => {
                items.iter().try_fold(from, |state, item| self.add(item, state, leaves))
            }
            Expr::Times(times, body) => {
                (0..*times).try_fold(from, |state, _| self.add(body, state, leaves))
            }
            Expr::Choice(_) | Expr::Optional(_) | Expr::ZeroOrMore(_) | Expr::OneOrMore(_) => {
                self.add_fork(expr, from, leaves)
            }
            Expr::Token(_) | Expr::Rule(_) | Expr::Literal(_) | Expr::Class(_) => {
                leaves.add_leaf(self, expr, from)
            }
        };
        self.depth -= 1;
        end
    }

    fn add_fork<'a>(
        &mut self,
        expr: &'a Expr,
        from: State,
        leaves: &mut impl Leaves<'a>,
    ) -> Result<State, TooLarge> {
        let may_be_skipped = matches!(expr, Expr::Optional(_) | Expr::ZeroOrMore(_));
        let repeats = matches!(expr, Expr::ZeroOrMore(_) | Expr::OneOrMore(_));
        let exit = self.add_state()?;
        if may_be_skipped {
            self.link(from, exit);
        }
        let mut branches = Vec::new();
        for item in expr.children() {
            let start = self.add_step(from, Input::Nothing, "")?;
            let end = self.add(item, start, leaves)?;
            self.link(end, exit);
            if repeats {
                self.link(end, start);
            }
            branches.push(Branch { expr: item, start, end });
        }
        leaves.note_fork(Fork { expr, branches, exit });
        Ok(exit)
    }

    fn add_state(&mut self) -> Result<State, TooLarge> {
        if self.edges.len() == MAX_STATES {
            return Err(TooLarge);
        }
        self.edges.push(Vec::new());
        Ok(self.edges.len() - 1)
    }

    /// Adds an edge to a new state, and returns that state.
    pub(super) fn add_step(
        &mut self,
        from: State,
        input: Input,
        sample: &str,
    ) -> Result<State, TooLarge> {
        let to = self.add_state()?;
        self.edges[from].push(Edge { input, sample: sample.to_owned(), to });
        Ok(to)
    }

    /// Adds a step that reads any one character of `set`.
    pub(super) fn add_character(
        &mut self,
        from: State,
        set: ClassUnicode,
    ) -> Result<State, TooLarge> {
        let known = self.character_sets.iter().position(|known| *known == set);
        let index = known.unwrap_or(self.character_sets.len());
        if known.is_none() {
            self.character_sets.push(set);
        }
        self.add_step(from, Input::Character(index), "")
    }

    /// Adds a step for each character of `text`.
    pub(super) fn add_text(&mut self, from: State, text: &str) -> Result<State, TooLarge> {
        text.chars().try_fold(from, |state, c| self.add_character(state, characters::only(c)))
    }

    /// Adds an edge that reads nothing.
    pub(super) fn link(&mut self, from: State, to: State) {
        self.edges[from].push(Edge { input: Input::Nothing, sample: String::new(), to });
    }

    /// `states`, and all that they lead to without reading.
    pub(super) fn closure(&self, states: impl IntoIterator<Item = State>) -> BTreeSet<State> {
        let mut pending = Vec::from_iter(states);
        let mut reached = BTreeSet::new();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                let links = self.edges[state].iter().filter(|edge| edge.input == Input::Nothing);
                pending.extend(links.map(|edge| edge.to));
            }
        }
        reached
    }
}
