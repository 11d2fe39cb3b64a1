//! Values that a grammar no longer reads as it did.

use std::collections::HashMap;

use super::impact::Impact;
use super::{Action, Change};
use crate::Spec;
use crate::emit::markdown::code;
use crate::model::{Expr, Grammar, Name};
use crate::shape::{Detail, TooLarge, Traces};

pub(super) fn changes(old: &Spec, new: &Spec) -> Vec<Change> {
    let mut changes = Vec::new();
    for old in &old.grammars {
        let Some(new) = new.grammars.iter().find(|new| new.name.answers_to(&old.name)) else {
            continue;
        };
        let (class, action, message, value) = match lost_value(old, new) {
            Ok(None) => continue,
            Ok(Some(value)) => {
                let message = format!("{} is no longer valid, or has other parts", code(&value));
                (Impact::Breaking, Action::Removed, message, Some(value))
            }
            Err(TooLarge) => {
                let message = "too large to compare; check that it still reads every valid value";
                (Impact::Review, Action::Changed, message.to_owned(), None)
            }
        };
        changes.push(Change {
            class,
            key: format!("grammar/{}", new.name),
            property: Some("values".to_owned()),
            language: None,
            action,
            message,
            old: value,
            new: None,
        });
    }
    changes
}

/// A value that `old` allows, and that `new` refuses or cuts into other parts.
fn lost_value(old: &Grammar, new: &Grammar) -> Result<Option<String>, TooLarge> {
    // A token that has changed or gone is a breaking change already.
    let keeps_tokens = old.tokens.iter().all(|old| {
        new.tokens.iter().any(|new| new.name.answers_to(&old.name) && new.text == old.text)
    });
    if !keeps_tokens || rules(old).eq(rules(new)) {
        return Ok(None);
    }
    // Only the parts that both have are compared, under their old names. A part that has gone is a
    // breaking change already, and no old program asks for a new one.
    let mut old_names = HashMap::new();
    let mut new_names = HashMap::new();
    for old_name in reported(old) {
        if let Some(new_name) = reported(new).find(|name| name.answers_to(old_name)) {
            old_names.insert(&**old_name, old_name.to_string());
            new_names.insert(&**new_name, old_name.to_string());
        }
    }
    let old_traces = Traces::of(old, Detail::Characters(&|name| old_names.get(name).cloned()));
    let new_traces = Traces::of(new, Detail::Characters(&|name| new_names.get(name).cloned()));
    old_traces.first_not_in(&new_traces)
}

/// All that decides what a grammar's parser accepts and reports, besides its tokens.
fn rules(grammar: &Grammar) -> impl Iterator<Item = (&str, &Expr, bool)> {
    grammar.productions.iter().map(|rule| (&*rule.name, &rule.expr, rule.report))
}

/// The names of the tokens and rules that the parser reports.
fn reported(grammar: &Grammar) -> impl Iterator<Item = &Name> {
    let rules = grammar.productions.iter().filter(|rule| rule.report).map(|rule| &rule.name);
    grammar.tokens.iter().map(|token| &token.name).chain(rules)
}
