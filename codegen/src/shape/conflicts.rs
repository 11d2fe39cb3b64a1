//! Finds the places where a grammar's parser could take a wrong turn.
//!
//! A generated parser tries alternatives in order, repeats greedily, and never comes back to a part
//! that has matched. That is safe if, at every fork, no text that the preferred branch matches is
//! the start of a valid way through another branch. Where it is, the grammar has a conflict.
//!
//! Without conflicts, the parser accepts exactly the grammar's regular language. It also takes
//! linear time: to reach one state at one position twice, two paths would have to part at a fork
//! and still be able to end alike, which is a conflict.

#[cfg(test)]
mod tests;

use std::collections::{HashMap, HashSet, VecDeque};
use std::rc::Rc;

use super::automaton::{Automaton, Branch, Fork, Input, Leaves, START, State, TooLarge};
use super::characters;
use crate::model::{Expr, Grammar};

const MAX_STEPS: usize = 5_000_000;

/// A text that sends the parser down one branch, though another may be the right one.
pub(crate) struct Conflict<'a> {
    /// The index of the production that has both branches.
    pub(crate) production: usize,
    /// The earlier alternative, or the whole option or repetition.
    pub(crate) preferred: &'a Expr,
    /// The later alternative; `None` where the other way is to leave an option or repetition.
    pub(crate) other: Option<&'a Expr>,
    pub(crate) text: String,
}

/// The conflicts of a grammar that has no recursion, undefined rule or empty repetition.
pub(crate) fn conflicts(grammar: &Grammar) -> Result<Vec<Conflict<'_>>, TooLarge> {
    let mut automaton = Automaton::new();
    let mut leaves = CharacterLeaves { grammar, production: 0, forks: Vec::new() };
    automaton.add(&grammar.productions[0].expr, START, &mut leaves)?;

    let mut search = Search::new(&automaton);
    let mut conflicts = Vec::new();
    // A rule is built once for each of its uses, and must be reported only once.
    let mut reported: HashSet<*const Expr> = HashSet::new();
    for (production, fork) in &leaves.forks {
        for (index, branch) in fork.branches.iter().enumerate() {
            let (rivals, other_start, other) = match fork.expr {
                Expr::Choice(_) => (&fork.branches[..index], branch.start, Some(branch.expr)),
                _ => (&fork.branches[..], fork.exit, None),
            };
            let culprit = std::ptr::from_ref(other.unwrap_or(fork.expr));
            for rival in rivals {
                if !reported.contains(&culprit)
                    && let Some(text) = search.shared_start(rival, other_start)?
                {
                    reported.insert(culprit);
                    let preferred = if other.is_some() { rival.expr } else { fork.expr };
                    conflicts.push(Conflict { production: *production, preferred, other, text });
                }
            }
        }
    }
    Ok(conflicts)
}

/// Writes a grammar out character by character, and keeps its forks.
struct CharacterLeaves<'a> {
    grammar: &'a Grammar,
    /// The index of the production that is being added.
    production: usize,
    /// Each with the index of its production.
    forks: Vec<(usize, Fork<'a>)>,
}

impl<'a> Leaves<'a> for CharacterLeaves<'a> {
    fn add_leaf(
        &mut self,
        automaton: &mut Automaton,
        leaf: &'a Expr,
        from: State,
    ) -> Result<State, TooLarge> {
        match leaf {
            Expr::Class(class) => automaton.add_character(from, class.characters()),
            Expr::Literal(text) => automaton.add_text(from, text),
            Expr::Token(name) => automaton.add_text(from, self.grammar.token_text(name)),
            Expr::Rule(name) => {
                let productions = &self.grammar.productions;
                let Some(index) = productions.iter().position(|rule| *rule.name == **name) else {
                    return Ok(from);
                };
                let outer = std::mem::replace(&mut self.production, index);
                let end = automaton.add(&productions[index].expr, from, self);
                self.production = outer;
                end
            }
            _ => Ok(from),
        }
    }

    fn note_fork(&mut self, fork: Fork<'a>) {
        self.forks.push((self.production, fork));
    }
}

/// What can happen next in a state.
struct Moves {
    /// The states that it leads to without reading, in order.
    reached: Vec<State>,
    /// Each character set that those can read, by its index, and the state that it leads to.
    reads: Vec<(usize, State)>,
}

/// Runs two branches side by side over the same text.
struct Search<'a> {
    automaton: &'a Automaton,
    moves: HashMap<State, Rc<Moves>>,
    /// For two character sets, a character that is in both.
    shared_characters: HashMap<(usize, usize), Option<char>>,
    steps: usize,
}

impl<'a> Search<'a> {
    fn new(automaton: &'a Automaton) -> Self {
        Self { automaton, moves: HashMap::new(), shared_characters: HashMap::new(), steps: 0 }
    }

    /// A shortest text that `preferred` matches, and that can also be read from the state `other`.
    fn shared_start(
        &mut self,
        preferred: &Branch<'_>,
        other: State,
    ) -> Result<Option<String>, TooLarge> {
        let mut seen = HashSet::from([(preferred.start, other)]);
        let mut pending = VecDeque::from([(preferred.start, other, String::new())]);
        while let Some((left, right, text)) = pending.pop_front() {
            let left = self.moves(left)?;
            let right = self.moves(right)?;
            if left.reached.binary_search(&preferred.end).is_ok() {
                return Ok(Some(text));
            }
            self.spend(1 + left.reads.len() * right.reads.len())?;
            for &(left_set, left_next) in &left.reads {
                for &(right_set, right_next) in &right.reads {
                    if let Some(c) = self.shared_character(left_set, right_set)
                        && seen.insert((left_next, right_next))
                    {
                        self.spend(text.len())?;
                        pending.push_back((left_next, right_next, format!("{text}{c}")));
                    }
                }
            }
        }
        Ok(None)
    }

    fn moves(&mut self, from: State) -> Result<Rc<Moves>, TooLarge> {
        if let Some(known) = self.moves.get(&from) {
            return Ok(known.clone());
        }
        let reached = Vec::from_iter(self.automaton.closure([from]));
        self.spend(reached.len())?;
        let mut reads = Vec::new();
        for edge in reached.iter().flat_map(|&state| &self.automaton.edges[state]) {
            if let Input::Character(set) = edge.input {
                reads.push((set, edge.to));
            }
        }
        let moves = Rc::new(Moves { reached, reads });
        self.moves.insert(from, moves.clone());
        Ok(moves)
    }

    fn shared_character(&mut self, left: usize, right: usize) -> Option<char> {
        *self.shared_characters.entry((left, right)).or_insert_with(|| {
            let mut both = self.automaton.character_sets[left].clone();
            both.intersect(&self.automaton.character_sets[right]);
            characters::sample(&both)
        })
    }

    fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.steps += steps;
        if self.steps > MAX_STEPS { Err(TooLarge) } else { Ok(()) }
    }
}
