//! A spec that has passed every check, as plain data. Things refer to each other by name.
//!
//! Every output reads this model. Serialized, it is the JSON export, whose keys are a public
//! contract: add to them, and change none.

mod expr;
mod field;
mod grammar;
mod list;
mod plural;
mod text;
mod value;

use std::collections::HashSet;

use serde::Serialize;

pub(crate) use crate::files::{LabelSource, Severity, ValueType};
pub(crate) use expr::{Class, Expr, Member};
pub(crate) use field::{Element, Field, Subfield, ValueSpec};
pub(crate) use grammar::{Examples, Grammar, Meaning, Production, Token};
pub(crate) use list::{Code, Deprecation, Group, List};
pub(crate) use plural::{PluralForm, Test};
pub(crate) use text::{ENGLISH, Language, Message, MessageFolder, Origin, Text, Wording};
pub(crate) use value::{Attribute, Attributes, Domain, Fact, Value};

/// A spec folder, loaded and found faultless. It serializes with the keys of the JSON export.
#[derive(Debug, Serialize)]
pub struct Spec {
    #[serde(skip)]
    pub(crate) folder: std::path::PathBuf,
    #[serde(skip)]
    pub(crate) warnings: Vec<crate::Fault>,
    pub(crate) title: String,
    pub(crate) edition: String,
    /// The text of the spec's file `NOTICE`.
    pub(crate) notice: Option<String>,
    pub(crate) credit: Option<Text>,
    pub(crate) languages: Vec<Language>,
    pub(crate) lists: Vec<List>,
    pub(crate) fields: Vec<Field>,
    pub(crate) field_attributes: Vec<Attribute>,
    pub(crate) subfield_attributes: Vec<Attribute>,
    pub(crate) element_attributes: Vec<Attribute>,
    pub(crate) grammars: Vec<Grammar>,
    pub(crate) rules: Vec<Rule>,
    /// The spec's own messages that belong to no rule.
    pub(crate) messages: Vec<Message>,
    #[serde(skip)]
    pub(crate) message_folders: Vec<MessageFolder>,
    /// The names of messages that are gone.
    #[serde(skip)]
    pub(crate) retired_messages: Vec<String>,
    /// The words of the generated errors; always all of them.
    pub(crate) phrases: Vec<Message>,
    pub(crate) facts: Vec<Fact>,
}

/// What something is called in the spec, in kebab case. It gives the Rust name.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
pub(crate) struct Name {
    #[serde(rename = "name")]
    pub(crate) current: String,
    /// Former names, which stay usable; the oldest first.
    pub(crate) aliases: Vec<String>,
}

impl Name {
    /// The oldest name. An enum's variant keeps it for ever, and later names become constants,
    /// because a program can import a variant and cannot import a constant of a type.
    pub(crate) fn original(&self) -> &str {
        self.aliases.first().unwrap_or(&self.current)
    }

    /// Every name that it has had, the oldest first.
    pub(crate) fn all(&self) -> impl Iterator<Item = &str> {
        self.aliases.iter().chain([&self.current]).map(String::as_str)
    }

    /// Whether `name` is its present name or a former one.
    pub(crate) fn answers_to(&self, name: &str) -> bool {
        self.all().any(|own| own == name)
    }
}

impl std::ops::Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        &self.current
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.pad(&self.current)
    }
}

/// A rule of validation.
#[derive(Debug, Serialize)]
pub(crate) struct Rule {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) severity: Severity,
    #[serde(flatten)]
    pub(crate) labels: Text,
    pub(crate) wrong: Option<String>,
    pub(crate) right: String,
    pub(crate) messages: Vec<Message>,
}

impl Spec {
    /// Every message that is written in the spec, those of the rules first.
    pub(crate) fn all_messages(&self) -> impl Iterator<Item = &Message> {
        self.rule_messages().chain(&self.messages)
    }

    pub(crate) fn rule_messages(&self) -> impl Iterator<Item = &Message> {
        self.rules.iter().flat_map(|rule| &rule.messages)
    }

    /// The messages of the folders outside the spec.
    pub(crate) fn outside_messages(&self) -> impl Iterator<Item = &Message> {
        self.message_folders.iter().flat_map(|folder| &folder.messages)
    }

    pub(crate) fn list(&self, name: &str) -> Option<&List> {
        self.lists.iter().find(|list| *list.name == *name)
    }

    pub(crate) fn grammar(&self, name: &str) -> Option<&Grammar> {
        self.grammars.iter().find(|grammar| *grammar.name == *name)
    }

    /// Each subfield once, as the first field that has it defines it.
    pub(crate) fn subfield_kinds(&self) -> Vec<&Subfield> {
        let mut seen = HashSet::new();
        let subfields = self.fields.iter().flat_map(|field| &field.subfields);
        subfields.filter(|subfield| seen.insert(&*subfield.name)).collect()
    }

    /// The subfield `name`, in the first field that has it.
    pub(crate) fn subfield_named(&self, name: &str) -> Option<(&Field, &Subfield)> {
        self.fields.iter().find_map(|field| {
            Some((field, field.subfields.iter().find(|subfield| *subfield.name == *name)?))
        })
    }

    /// Everything that a translator gets: the spec's texts, and then the messages outside it.
    pub(crate) fn texts(&self) -> Vec<&Text> {
        let mut texts = self.own_texts();
        texts.extend(self.outside_messages().map(|message| &message.labels));
        texts
    }

    /// Every translatable text that is written in the spec, each once.
    pub(crate) fn own_texts(&self) -> Vec<&Text> {
        let mut texts = Vec::new();
        for list in &self.lists {
            texts.push(&list.title);
            texts.extend(&list.note);
            texts.extend(list.groups.iter().map(|group| &group.labels));
            for code in &list.codes {
                texts.push(&code.labels);
                texts.extend(&code.note);
            }
        }
        texts.extend(self.fields.iter().map(|field| &field.labels));
        for subfield in self.subfield_kinds() {
            texts.push(&subfield.labels);
            texts.extend(subfield.elements.iter().map(|element| &element.labels));
        }
        for grammar in &self.grammars {
            texts.push(&grammar.title);
            texts.extend(grammar.tokens.iter().map(|token| &token.labels));
            texts.extend(grammar.productions.iter().flat_map(|production| &production.labels));
        }
        for rule in &self.rules {
            texts.push(&rule.labels);
            texts.extend(rule.messages.iter().map(|message| &message.labels));
        }
        texts.extend(self.messages.iter().chain(&self.phrases).map(|message| &message.labels));
        texts.extend(&self.credit);
        // A subfield or element may borrow its list's title.
        let mut seen = HashSet::new();
        texts.retain(|text| text.origin.is_some() && seen.insert(&text.key));
        texts
    }
}
