//! The module's two claims, tried on random grammars against plain definitions.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;

use super::conflicts;
use crate::check::productions::problems;
use crate::model::{Expr, Grammar, Name, Production, Text};

const ALPHABET: [&str; 3] = ["a", "b", "c"];

fn random_expr(random: &mut Rng, depth: u32) -> Expr {
    let kind = if depth == 0 { 0 } else { random.u8(..8) };
    let mut inner = || random_expr(random, depth - 1);
    match kind {
        0 => Expr::Literal(ALPHABET[random.usize(..ALPHABET.len())].to_owned()),
        1..=3 => Expr::Sequence(vec![inner(), inner()]),
        4 => Expr::Choice(vec![inner(), inner()]),
        5 => Expr::Optional(Box::new(inner())),
        6 => Expr::ZeroOrMore(Box::new(inner())),
        _ => Expr::OneOrMore(Box::new(inner())),
    }
}

fn grammar_of(expr: Expr) -> Grammar {
    let name = Name { current: "start".to_owned(), aliases: Vec::new() };
    Grammar {
        name: name.clone(),
        file: String::new(),
        title: Text::default(),
        tokens: Vec::new(),
        productions: vec![Production {
            name,
            expr,
            list: None,
            report: false,
            split_at: None,
            decimal_mark: None,
            group_mark: None,
            labels: None,
        }],
        examples: Default::default(),
        pattern: String::new(),
    }
}

/// Everywhere that `expr`, read as a regular expression, can end when it starts at one of `starts`.
fn ends(expr: &Expr, text: &str, starts: BTreeSet<usize>) -> BTreeSet<usize> {
    let repeat = |body, mut all: BTreeSet<usize>| loop {
        let more = ends(body, text, all.clone());
        if more.is_subset(&all) {
            break all;
        }
        all.extend(more);
    };
    match expr {
        Expr::Literal(c) => {
            starts.iter().filter(|&&at| text[at..].starts_with(c)).map(|at| at + 1).collect()
        }
        Expr::Sequence(items) => items.iter().fold(starts, |starts, item| ends(item, text, starts)),
        Expr::Choice(items) => {
            items.iter().flat_map(|item| ends(item, text, starts.clone())).collect()
        }
        Expr::Optional(body) => &ends(body, text, starts.clone()) | &starts,
        Expr::ZeroOrMore(body) => repeat(body, starts),
        Expr::OneOrMore(body) => repeat(body, ends(body, text, starts)),
        _ => unreachable!(),
    }
}

/// Where a generated parser would end. It must never read at one place with one literal twice.
fn parse(
    expr: &Expr,
    text: &str,
    at: usize,
    read: &mut HashSet<(*const Expr, usize)>,
) -> Option<usize> {
    let mut step = |expr, at| parse(expr, text, at, read);
    match expr {
        Expr::Literal(c) if !text[at..].starts_with(c) => None,
        Expr::Literal(_) => {
            assert!(read.insert((expr, at)), "{text} is read twice at {at}");
            Some(at + 1)
        }
        Expr::Sequence(items) => items.iter().try_fold(at, |at, item| step(item, at)),
        Expr::Choice(items) => items.iter().find_map(|item| step(item, at)),
        Expr::Optional(body) => step(body, at).or(Some(at)),
        Expr::ZeroOrMore(body) => std::iter::successors(Some(at), |&at| step(body, at)).last(),
        Expr::OneOrMore(body) => std::iter::successors(step(body, at), |&at| step(body, at)).last(),
        _ => unreachable!(),
    }
}

#[test]
fn a_grammar_without_conflicts_is_parsed_exactly_and_in_one_pass() {
    let longer = |texts: &Vec<String>| {
        Some(texts.iter().flat_map(|text| ALPHABET.map(|c| format!("{text}{c}"))).collect())
    };
    let texts: Vec<String> =
        std::iter::successors(Some(vec![String::new()]), longer).take(6).flatten().collect();
    let mut random = Rng::with_seed(1);
    let (mut accepted, mut refused) = (0, 0);
    while accepted < 150 {
        let grammar = grammar_of(random_expr(&mut random, 3));
        let expr = &grammar.productions[0].expr;
        if !problems(&grammar).0.is_empty() {
            continue;
        }
        if !conflicts(&grammar).unwrap().is_empty() {
            refused += 1;
            continue;
        }
        accepted += 1;
        for text in &texts {
            let is_parsed = parse(expr, text, 0, &mut HashSet::new()) == Some(text.len());
            assert_eq!(grammar.parse(text).is_ok(), is_parsed, "the interpreter: {expr} on {text}");
            assert_eq!(
                is_parsed,
                ends(expr, text, [0].into()).contains(&text.len()),
                "{expr} on {text}"
            );
        }
    }
    assert!(refused > 20, "only {refused} grammars had conflicts");
}
