//! Following aliases, so that a renamed thing is one change and not one at each mention.

use crate::Spec;
use crate::model::{Class, Expr, Grammar, Member, Name};

/// Turns a name, which may be a former one, into the name that the newer spec uses.
#[derive(Clone, Copy)]
pub(super) struct Renames<'a>(pub(super) &'a Spec);

fn current<'a>(names: impl IntoIterator<Item = &'a Name>, former: &str) -> String {
    names.into_iter().find(|name| name.answers_to(former)).map_or(former, |name| name).to_owned()
}

impl Renames<'_> {
    pub(super) fn list(self, former: &str) -> String {
        current(self.0.lists.iter().map(|list| &list.name), former)
    }

    pub(super) fn group(self, list: &str, former: &str) -> String {
        let list = self.0.lists.iter().filter(|candidate| candidate.name.answers_to(list));
        current(list.flat_map(|list| &list.groups).map(|group| &group.name), former)
    }

    pub(super) fn grammar(self, former: &str) -> String {
        current(self.0.grammars.iter().map(|grammar| &grammar.name), former)
    }

    pub(super) fn rule(self, former: &str) -> String {
        current(self.0.rules.iter().map(|rule| &rule.name), former)
    }

    pub(super) fn subfield(self, former: &str) -> String {
        let subfields = self.0.fields.iter().flat_map(|field| &field.subfields);
        current(subfields.map(|subfield| &subfield.name), former)
    }

    /// A token or production of `grammar`.
    pub(super) fn symbol(self, grammar: &Grammar, former: &str) -> String {
        let newer = self.0.grammars.iter().filter(|newer| newer.name.answers_to(&grammar.name));
        current(newer.flat_map(Grammar::names), former)
    }

    pub(super) fn expr(self, grammar: &Grammar, expr: &Expr) -> Expr {
        let member = |member: &Member| match member {
            Member::Token(name, first) => Member::Token(self.symbol(grammar, name), *first),
            other => other.clone(),
        };
        expr.map_leaves(&mut |leaf| match leaf {
            Expr::Token(name) => Expr::Token(self.symbol(grammar, name)),
            Expr::Rule(name) => Expr::Rule(self.symbol(grammar, name)),
            Expr::Class(class) => Expr::Class(Class {
                members: class.members.iter().map(member).collect(),
                except: class.except.iter().map(member).collect(),
            }),
            _ => leaf.clone(),
        })
    }
}
