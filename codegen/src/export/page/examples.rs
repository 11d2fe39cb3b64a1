//! An example for each token of a grammar.
//!
//! Searching for the token's text would not do: the `;` in a note is not the `;` between issues. So
//! the examples are parsed.

use std::collections::BTreeMap;

use crate::model::Grammar;
use crate::shape::Match;

/// By token name: the shortest good example that has it, cut into before, the token, and after.
pub(super) fn of_tokens(grammar: &Grammar) -> BTreeMap<&str, [&str; 3]> {
    let mut examples: Vec<&String> = grammar.examples.good.iter().collect();
    examples.sort_by_key(|example| example.chars().count());
    let mut found = BTreeMap::new();
    for text in examples {
        for Match { name, bytes } in grammar.parse(text).unwrap_or_default() {
            if grammar.token(name).is_some() {
                let pieces = [&text[..bytes.start], &text[bytes.clone()], &text[bytes.end..]];
                found.entry(name).or_insert(pieces);
            }
        }
    }
    found
}
