//! Compares grammars by their traces: everything that a parser reads and reports for a value.
//!
//! Grammars are regular, so whether one allows anything that another does not can be decided, and
//! the proof is a value that a maintainer can try.

use std::collections::{BTreeSet, HashSet, VecDeque};

use regex_syntax::hir::ClassUnicode;

use super::automaton::{Automaton, Input, Leaves, START, State, TooLarge};
use super::characters;
use crate::model::{Expr, Grammar, Production};

/// Bounds the search for a difference. Grammars of the usual size need a few hundred steps.
const MAX_STEPS: usize = 2_000_000;

/// What two values must share to count as the same.
#[derive(Clone, Copy)]
pub(crate) enum Detail<'a> {
    /// Every character, and where each part starts and ends. The function gives the name under
    /// which a part is compared, or `None` to leave it out.
    Characters(&'a dyn Fn(&str) -> Option<String>),
    /// Only the order of the parts.
    Parts {
        /// The parts whose text does not matter. Other plain text matches no pattern.
        opaque: &'a [&'a str],
        /// Whether to leave out a piece of text, given its token's name, if any, and the text.
        is_passed_over: &'a dyn Fn(Option<&str>, &str) -> bool,
    },
}

/// All traces of a grammar or a pattern.
pub(crate) struct Traces {
    automaton: Automaton,
    end: Result<State, TooLarge>,
}

impl Traces {
    pub(crate) fn of(grammar: &Grammar, detail: Detail<'_>) -> Self {
        let mut leaves = GrammarLeaves { grammar, detail, opaque_part: None };
        let mut automaton = Automaton::new();
        let end = leaves.add_rule(&mut automaton, &grammar.productions[0], START);
        Self { automaton, end }
    }

    /// A pattern in which each name stands for the report of that part.
    pub(crate) fn of_pattern(pattern: &Expr) -> Self {
        let mut automaton = Automaton::new();
        let end = automaton.add(pattern, START, &mut PatternLeaves);
        Self { automaton, end }
    }

    /// A short value whose trace `other` lacks; `None` if `other` has them all.
    ///
    /// The error means that the search was given up, and so proves nothing either way.
    pub(crate) fn first_not_in(&self, other: &Self) -> Result<Option<String>, TooLarge> {
        let own_end = self.end?;
        let other_end = other.end?;
        let (own, other) = (&self.automaton, &other.automaton);
        let alphabet = distinct_characters(own, other);

        // Follows one path through this automaton, and all paths through the other that read alike.
        let start = (START, other.closure([START]));
        let mut seen = HashSet::from([start.clone()]);
        let mut pending = VecDeque::from([(start, String::new())]);
        let mut steps = 0;
        while let Some(((state, other_states), value)) = pending.pop_front() {
            if state == own_end && !other_states.contains(&other_end) {
                return Ok(Some(value));
            }
            for edge in &own.edges[state] {
                let mut visit = |other_states: BTreeSet<State>, text: &str| {
                    steps += 1 + other_states.len();
                    let next = (edge.to, other_states);
                    if seen.insert(next.clone()) {
                        pending.push_back((next, value.clone() + text));
                    }
                };
                match edge.input {
                    Input::Nothing => visit(other_states.clone(), &edge.sample),
                    Input::Symbol(_) => {
                        let is_same = |input: &Input| *input == edge.input;
                        visit(follow(other, &other_states, is_same), &edge.sample);
                    }
                    Input::Character(_) => {
                        for &c in alphabet.iter().filter(|&&c| reads(own, &edge.input, c)) {
                            let reads_it = |input: &Input| reads(other, input, c);
                            visit(follow(other, &other_states, reads_it), &c.to_string());
                        }
                    }
                }
            }
            if steps > MAX_STEPS {
                return Err(TooLarge);
            }
        }
        Ok(None)
    }
}

fn reads(automaton: &Automaton, input: &Input, c: char) -> bool {
    matches!(*input, Input::Character(set) if characters::contains(&automaton.character_sets[set], c))
}

/// Where `states` lead along the edges whose input `is_wanted`.
fn follow(
    automaton: &Automaton,
    states: &BTreeSet<State>,
    is_wanted: impl Fn(&Input) -> bool,
) -> BTreeSet<State> {
    let edges = states.iter().flat_map(|&state| &automaton.edges[state]);
    automaton.closure(edges.filter(|edge| is_wanted(&edge.input)).map(|edge| edge.to))
}

/// One character for each group of characters that both automata treat alike.
fn distinct_characters(one: &Automaton, other: &Automaton) -> Vec<char> {
    let sets: Vec<&ClassUnicode> = one.character_sets.iter().chain(&other.character_sets).collect();
    // A new group can begin only at the start of a range, or just after its end.
    let mut candidates = Vec::from_iter(characters::legible());
    for range in sets.iter().flat_map(|set| set.iter()) {
        candidates.push(range.start());
        candidates.extend((range.end()..=char::MAX).nth(1));
    }
    let mut groups = HashSet::new();
    candidates.retain(|&c| {
        let memberships: Vec<bool> = sets.iter().map(|set| characters::contains(set, c)).collect();
        groups.insert(memberships)
    });
    candidates
}

struct PatternLeaves;

impl<'a> Leaves<'a> for PatternLeaves {
    fn add_leaf(
        &mut self,
        automaton: &mut Automaton,
        name: &'a Expr,
        from: State,
    ) -> Result<State, TooLarge> {
        automaton.add_step(from, Input::Symbol(name.to_string()), &format!("{name} "))
    }
}

/// Adds a grammar's names, texts and classes in one [`Detail`].
#[derive(Clone, Copy)]
struct GrammarLeaves<'a> {
    grammar: &'a Grammar,
    detail: Detail<'a>,
    /// The opaque part that they stand in, if any.
    opaque_part: Option<&'a Production>,
}

impl<'a> Leaves<'a> for GrammarLeaves<'a> {
    fn add_leaf(
        &mut self,
        automaton: &mut Automaton,
        leaf: &'a Expr,
        from: State,
    ) -> Result<State, TooLarge> {
        match (leaf, self.detail) {
            (Expr::Rule(name), _) => match self.grammar.production(name) {
                Some(production) => self.add_rule(automaton, production, from),
                None => Ok(from),
            },
            (Expr::Token(name), _) => self.add_token(automaton, name, from),
            (Expr::Literal(text), _) => self.add_text(automaton, text, from),
            (Expr::Class(class), Detail::Characters(_)) => {
                automaton.add_character(from, class.characters())
            }
            (Expr::Class(class), Detail::Parts { .. }) => {
                let sample = String::from_iter(characters::sample(&class.characters()));
                self.add_text(automaton, &sample, from)
            }
            _ => Ok(from),
        }
    }
}

impl<'a> GrammarLeaves<'a> {
    fn add_text(
        &self,
        automaton: &mut Automaton,
        text: &str,
        from: State,
    ) -> Result<State, TooLarge> {
        let Detail::Parts { is_passed_over, .. } = self.detail else {
            return automaton.add_text(from, text);
        };
        let is_left_out = self.opaque_part.is_some() || is_passed_over(None, text);
        // No pattern has a part without a name, so none matches this symbol.
        let input = if is_left_out { Input::Nothing } else { Input::Symbol(String::new()) };
        automaton.add_step(from, input, text)
    }

    fn add_token(
        &self,
        automaton: &mut Automaton,
        name: &str,
        from: State,
    ) -> Result<State, TooLarge> {
        let text = self.grammar.token_text(name);
        let Detail::Parts { is_passed_over, .. } = self.detail else {
            let end = automaton.add_text(from, text)?;
            return self.add_report(automaton, name, "", end);
        };
        let is_number_mark = self.opaque_part.is_some_and(|part| part.has_mark(name));
        let is_left_out = is_number_mark || is_passed_over(Some(name), text);
        let input = if is_left_out { Input::Nothing } else { Input::Symbol(name.to_owned()) };
        automaton.add_step(from, input, text)
    }

    fn add_rule(
        &mut self,
        automaton: &mut Automaton,
        production: &'a Production,
        from: State,
    ) -> Result<State, TooLarge> {
        if !production.report {
            return automaton.add(&production.expr, from, self);
        }
        let name = &*production.name;
        let mut inside = *self;
        let mut start = from;
        match self.detail {
            Detail::Characters(_) => start = self.add_report(automaton, name, "(", from)?,
            Detail::Parts { opaque, .. } if opaque.contains(&name) => {
                inside.opaque_part = Some(production);
            }
            Detail::Parts { .. } => {}
        }
        let body_end = automaton.add(&production.expr, start, &mut inside)?;
        let before_report = automaton.add_step(body_end, Input::Nothing, "")?;
        let end = self.add_report(automaton, name, "", before_report)?;
        // A split rule is reported once more after each separator.
        if let (Some(token), Detail::Parts { .. }) = (&production.split_at, self.detail) {
            let after_separator = self.add_token(automaton, token, end)?;
            automaton.link(after_separator, before_report);
        }
        Ok(end)
    }

    /// Adds the report of the part `name`. `suffix` tells a part's start from its end.
    fn add_report(
        &self,
        automaton: &mut Automaton,
        name: &str,
        suffix: &str,
        from: State,
    ) -> Result<State, TooLarge> {
        let compared_name = match self.detail {
            Detail::Characters(compared_name) => compared_name(name),
            Detail::Parts { .. } => Some(name.to_owned()),
        };
        match compared_name {
            Some(name) => automaton.add_step(from, Input::Symbol(name + suffix), ""),
            None => Ok(from),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::notation;

    fn pattern(text: &str) -> Traces {
        Traces::of_pattern(&notation::parse(text, &Default::default()).unwrap())
    }

    #[test]
    fn the_proof_is_a_trace_that_the_other_lacks() {
        let (wide, narrow) = (pattern("a { b }"), pattern("a [ b ]"));
        assert_eq!(wide.first_not_in(&narrow), Ok(Some("a b b ".to_owned())));
        assert_eq!(narrow.first_not_in(&wide), Ok(None));
    }

    /// The second pattern has every trace of the first, but needs 2^24 sets of states to show it.
    #[test]
    fn a_search_that_is_given_up_offers_no_proof() {
        let all = pattern("{ a | b }");
        let also_all = pattern("{ a | b } [ a 24 * ( a | b ) ]");
        assert_eq!(all.first_not_in(&also_all), Err(TooLarge));
    }
}
