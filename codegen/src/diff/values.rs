//! Values that a grammar no longer reads as it did.

use super::classes::Class;
use super::{Action, Change};
use crate::Spec;
use crate::emit::markdown::code;
use crate::model::{Grammar, Name};
use crate::shape::{Detail, Traces};

pub(super) fn changes<'a>(old: &'a Spec, new: &'a Spec) -> impl Iterator<Item = Change> + 'a {
    old.grammars.iter().filter_map(|old| {
        let new = new.grammars.iter().find(|new| new.name.answers_to(&old.name))?;
        let value = lost_value(old, new)?;
        Some(Change {
            class: Class::Breaking,
            key: format!("grammar/{}", new.name),
            property: Some("values".to_owned()),
            language: None,
            action: Action::Removed,
            message: format!("{} is no longer valid, or has other parts", code(&value)),
            old: Some(value),
            new: None,
        })
    })
}

fn lost_value(old: &Grammar, new: &Grammar) -> Option<String> {
    // A token that has changed or gone is reported by itself.
    let keeps_tokens = old.tokens.iter().all(|old| {
        new.tokens.iter().any(|new| new.name.answers_to(&old.name) && new.text == old.text)
    });
    if !keeps_tokens {
        return None;
    }
    // So is a part that has gone, and no old program asks for a new one.
    let shared: Vec<(&Name, &Name)> = reported(old)
        .filter_map(|old| Some((old, reported(new).find(|new| new.answers_to(old))?)))
        .collect();
    let in_old = |name: &str| shared.iter().find(|it| **it.0 == *name).map(|it| it.0.to_string());
    let in_new = |name: &str| shared.iter().find(|it| **it.1 == *name).map(|it| it.0.to_string());
    Traces::of(old, Detail::Characters(&in_old))
        .first_not_in(&Traces::of(new, Detail::Characters(&in_new)))
}

fn reported(grammar: &Grammar) -> impl Iterator<Item = &Name> {
    let rules = grammar.productions.iter().filter(|it| it.report).map(|it| &it.name);
    grammar.tokens.iter().map(|token| &token.name).chain(rules)
}
