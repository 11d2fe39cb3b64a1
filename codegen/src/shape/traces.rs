//! Everything that a grammar's parser can report, as an automaton.
//!
//! Grammars are regular, so whether one allows anything that another does not can be decided, and
//! the proof is a value that a maintainer can try.

use std::collections::{BTreeSet, HashSet, VecDeque};

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use crate::model::{Expr, Grammar, Production};

/// Bounds the search for a difference. Grammars of the usual size need a few hundred.
const MOST_VISITED: usize = 200_000;

/// What two values must share to count as the same.
#[derive(Clone, Copy)]
pub(crate) enum Detail<'a> {
    /// Every character, and the edges of each part to which the function gives a name.
    Characters(&'a dyn Fn(&str) -> Option<String>),
    /// The order of the parts. Text outside the `opaque` parts is nothing that a pattern can match,
    /// unless `is_passed_over` holds for its token's name, if it has one, and itself.
    Parts { opaque: &'a [&'a str], is_passed_over: &'a dyn Fn(Option<&str>, &str) -> bool },
}

enum Step {
    Silent,
    Symbol(String),
    Character(ClassUnicode),
}

struct Edge {
    step: Step,
    /// The text that it adds to a value, unless it is a `Character`.
    sample: String,
    to: usize,
}

/// State 0 is the start.
pub(crate) struct Traces {
    edges: Vec<Vec<Edge>>,
    end: usize,
}

impl Traces {
    pub(crate) fn of(grammar: &Grammar, detail: Detail<'_>) -> Self {
        let mut traces = Self { edges: vec![Vec::new()], end: 0 };
        let leaf = Leaves { grammar, detail, opaque: None };
        traces.end = leaf.add(&mut traces, &grammar.start(), 0);
        traces
    }

    /// A pattern in which each name stands for the report of that part.
    pub(crate) fn of_pattern(pattern: &Expr) -> Self {
        let mut traces = Self { edges: vec![Vec::new()], end: 0 };
        traces.end = traces.add(pattern, 0, &|traces, name, from| {
            traces.step(from, Step::Symbol(name.to_string()), &format!("{name} "))
        });
        traces
    }

    /// A short value that `other` does not read as this does; `None` if there is none.
    pub(crate) fn first_not_in(&self, other: &Self) -> Option<String> {
        let characters = representatives([self, other]);
        let start = (0, other.closure([0]));
        let mut visited = HashSet::from([start.clone()]);
        let mut queue = VecDeque::from([(start, String::new())]);
        while let Some(((state, theirs), value)) = queue.pop_front() {
            if state == self.end && !theirs.contains(&other.end) || visited.len() > MOST_VISITED {
                return Some(value);
            }
            for Edge { step, sample, to } in &self.edges[state] {
                let mut visit = |theirs: BTreeSet<usize>, text: &str| {
                    if visited.insert((*to, theirs.clone())) {
                        queue.push_back(((*to, theirs), value.clone() + text));
                    }
                };
                match step {
                    Step::Silent => visit(theirs.clone(), sample),
                    Step::Symbol(own) => {
                        let is_same = |it: &Step| matches!(it, Step::Symbol(it) if it == own);
                        visit(other.after(&theirs, is_same), sample);
                    }
                    Step::Character(class) => {
                        for &c in characters.iter().filter(|&&c| holds(class, c)) {
                            let reads =
                                |it: &Step| matches!(it, Step::Character(it) if holds(it, c));
                            visit(other.after(&theirs, reads), &c.to_string());
                        }
                    }
                }
            }
        }
        None
    }

    fn after(&self, states: &BTreeSet<usize>, takes: impl Fn(&Step) -> bool) -> BTreeSet<usize> {
        let edges = states.iter().flat_map(|&state| &self.edges[state]);
        self.closure(edges.filter(|edge| takes(&edge.step)).map(|edge| edge.to))
    }

    fn closure(&self, states: impl IntoIterator<Item = usize>) -> BTreeSet<usize> {
        let (mut pending, mut reached) = (Vec::from_iter(states), BTreeSet::new());
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                let silent = self.edges[state].iter().filter(|it| matches!(it.step, Step::Silent));
                pending.extend(silent.map(|edge| edge.to));
            }
        }
        reached
    }

    /// Adds an edge to a new state, and gives that.
    fn step(&mut self, from: usize, step: Step, sample: &str) -> usize {
        let to = self.edges.len();
        self.edges.push(Vec::new());
        self.edges[from].push(Edge { step, sample: sample.to_owned(), to });
        to
    }

    fn link(&mut self, from: usize, to: usize) {
        self.edges[from].push(Edge { step: Step::Silent, sample: String::new(), to });
    }

    /// Adds `expr` after the state `from`, and gives its end. `leaf` adds names, texts and classes.
    fn add(
        &mut self,
        expr: &Expr,
        from: usize,
        leaf: &dyn Fn(&mut Self, &Expr, usize) -> usize,
    ) -> usize {
        match expr {
            Expr::Sequence(items) => items.iter().fold(from, |at, item| self.add(item, at, leaf)),
            Expr::Times(times, body) => (0..*times).fold(from, |at, _| self.add(body, at, leaf)),
            Expr::Choice(_) | Expr::Optional(_) | Expr::ZeroOrMore(_) | Expr::OneOrMore(_) => {
                let end = self.edges.len();
                self.edges.push(Vec::new());
                if matches!(expr, Expr::Optional(_) | Expr::ZeroOrMore(_)) {
                    self.link(from, end);
                }
                for item in expr.children() {
                    let start = self.step(from, Step::Silent, "");
                    let last = self.add(item, start, leaf);
                    self.link(last, end);
                    if matches!(expr, Expr::ZeroOrMore(_) | Expr::OneOrMore(_)) {
                        self.link(last, start);
                    }
                }
                end
            }
            _ => leaf(self, expr, from),
        }
    }
}

/// Adds a grammar's names, texts and classes in one [`Detail`].
#[derive(Clone, Copy)]
struct Leaves<'a> {
    grammar: &'a Grammar,
    detail: Detail<'a>,
    /// The opaque part that they stand in.
    opaque: Option<&'a Production>,
}

impl Leaves<'_> {
    fn add(self, traces: &mut Traces, expr: &Expr, from: usize) -> usize {
        traces.add(expr, from, &|traces, leaf, from| match (leaf, self.detail) {
            (Expr::Rule(name), _) => self.rule(traces, name, from),
            (Expr::Token(name), _) => self.token(traces, name, from),
            (Expr::Class(class), Detail::Characters(_)) => {
                traces.step(from, Step::Character(class.characters()), "")
            }
            (Expr::Class(class), _) => {
                let class = class.characters();
                let mut members = legible().chain(class.iter().map(ClassUnicodeRange::start));
                let sample = members.find(|&c| holds(&class, c));
                self.text(traces, &String::from_iter(sample), from)
            }
            (Expr::Literal(text), _) => self.text(traces, text, from),
            _ => from,
        })
    }

    fn text(self, traces: &mut Traces, text: &str, from: usize) -> usize {
        match self.detail {
            Detail::Characters(_) => text.chars().fold(from, |at, c| {
                traces.step(
                    at,
                    Step::Character(ClassUnicode::new([ClassUnicodeRange::new(c, c)])),
                    "",
                )
            }),
            Detail::Parts { is_passed_over, .. } => {
                let is_silent = self.opaque.is_some() || is_passed_over(None, text);
                let step = if is_silent { Step::Silent } else { Step::Symbol(String::new()) };
                traces.step(from, step, text)
            }
        }
    }

    fn token(self, traces: &mut Traces, name: &str, from: usize) -> usize {
        let text = self.grammar.token_text(name);
        let Detail::Parts { is_passed_over, .. } = self.detail else {
            let end = self.text(traces, text, from);
            return self.report(traces, name, "", end);
        };
        let is_mark = self.opaque.is_some_and(|part| part.has_mark(name));
        let is_silent = is_mark || is_passed_over(Some(name), text);
        traces.step(
            from,
            if is_silent { Step::Silent } else { Step::Symbol(name.to_owned()) },
            text,
        )
    }

    fn rule(self, traces: &mut Traces, name: &str, from: usize) -> usize {
        let Some(production) = self.grammar.production(name) else { return from };
        if !production.report {
            return self.add(traces, &production.expr, from);
        }
        let (inner, start) = match self.detail {
            Detail::Characters(_) => (self, self.report(traces, name, "(", from)),
            Detail::Parts { opaque, .. } if opaque.contains(&name) => {
                (Leaves { opaque: Some(production), ..self }, from)
            }
            Detail::Parts { .. } => (self, from),
        };
        let body = inner.add(traces, &production.expr, start);
        let before = traces.step(body, Step::Silent, "");
        let end = self.report(traces, name, "", before);
        if let (Some(token), Detail::Parts { .. }) = (&production.split_at, self.detail) {
            let separator = self.token(traces, token, end);
            traces.link(separator, before);
        }
        end
    }

    fn report(self, traces: &mut Traces, name: &str, edge: &str, from: usize) -> usize {
        let name = match self.detail {
            Detail::Characters(shared_name) => shared_name(name),
            Detail::Parts { .. } => Some(name.to_owned()),
        };
        name.map_or(from, |name| traces.step(from, Step::Symbol(name + edge), ""))
    }
}

pub(super) fn holds(class: &ClassUnicode, c: char) -> bool {
    let after = class.ranges().partition_point(|range| range.end() < c);
    class.ranges().get(after).is_some_and(|range| range.start() <= c)
}

/// The characters that read best in a sample, the best first.
fn legible() -> impl Iterator<Item = char> {
    ('1'..='9').chain('a'..='z').chain('!'..='~').chain('à'..='ž')
}

/// One character for each set of characters that no class of either automaton tells apart.
fn representatives(both: [&Traces; 2]) -> Vec<char> {
    let mut classes: Vec<&ClassUnicode> = Vec::new();
    for edge in both.iter().flat_map(|traces| traces.edges.iter().flatten()) {
        if let Step::Character(class) = &edge.step
            && !classes.contains(&class)
        {
            classes.push(class);
        }
    }
    let ranges = classes.iter().flat_map(|class| class.iter());
    let edges =
        ranges.flat_map(|it| [it.start(), (it.end()..=char::MAX).nth(1).unwrap_or(it.end())]);
    let mut seen = HashSet::new();
    let is_new = |&c: &char| seen.insert(Vec::from_iter(classes.iter().map(|it| holds(it, c))));
    legible().chain(edges).filter(is_new).collect()
}
