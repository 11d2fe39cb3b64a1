//! The keys that subfields and elements share.

use super::Checker;
use super::fields::{CodeLimits, Definitions};
use super::scope::Scope;
use super::texts::DefaultSources;
use crate::files::ValueEntry;
use crate::model::{Attribute, Attributes, Grammar, List, Text, ValueSpec};
use crate::yaml::At;

/// Checks the shared keys of all subfields, or those of all elements.
pub(super) struct ValueChecker<'a> {
    /// "subfield" or "element".
    kind: &'static str,
    definitions: &'a Definitions<'a>,
    default_syntax_rule: Option<&'a str>,
    default_attributes: Attributes,
    names: Scope<'a>,
}

impl<'a> ValueChecker<'a> {
    pub(super) fn new(
        kind: &'static str,
        definitions: &'a Definitions<'a>,
        default_syntax_rule: Option<&'a str>,
        attributes: &[Attribute],
    ) -> Self {
        let default_attributes = Attributes::defaults(attributes);
        Self {
            kind,
            definitions,
            default_syntax_rule,
            default_attributes,
            names: Scope::variants(),
        }
    }

    /// `separator` is the character that ends the value, if any does.
    pub(super) fn check(
        &mut self,
        checker: &mut Checker,
        entry: &'a ValueEntry,
        at: At<'a>,
        separator: Option<char>,
        sources: &DefaultSources,
    ) -> ValueSpec {
        let kind = self.kind;
        let code = checker.character(at.get("code"), &format!("{kind} code"), &entry.code);
        let owner = format!("{kind} {code}");
        let limits = CodeLimits { owner: &owner, max_length: entry.max_length, separator };
        let list =
            checker.list_in(self.definitions, at.get("list"), entry.list.as_deref(), &limits);
        let grammar = self.grammar(checker, entry, at);
        if let Some((grammar, separator)) = grammar.zip(separator)
            && let Some(example) =
                grammar.examples.good.iter().find(|text| text.contains(separator))
        {
            let message =
                format!("its example `{example}` holds `{separator}`, which would end {owner}");
            checker.faults.add(at.get("grammar"), message);
        }
        let syntax_rule = entry.syntax_rule.as_deref().or(self.default_syntax_rule);
        ValueSpec {
            code,
            name: checker.name(&mut self.names, at, &entry.name, &entry.aliases),
            labels: self.labels(checker, entry, at, list, sources),
            repeatable: entry.repeatable,
            max_length: entry.max_length,
            list: entry.list.clone(),
            grammar: entry.grammar.clone(),
            syntax_rule: entry.grammar.as_ref().and(syntax_rule).map(str::to_owned),
            attributes: checker.attributes(at, &entry.attributes, &self.default_attributes),
        }
    }

    /// Finds the entry's grammar, and checks the keys that go with it.
    fn grammar(
        &self,
        checker: &mut Checker,
        entry: &ValueEntry,
        at: At<'_>,
    ) -> Option<&'a Grammar> {
        let Some(name) = &entry.grammar else {
            for key in ["judged", "judged_if_starts_with", "syntax_rule"] {
                if at.node.entry(key).is_some() {
                    checker.faults.add(at.key(key), format_args!("`{key}` needs a `grammar`"));
                }
            }
            return None;
        };
        if let Some(rule) = &entry.syntax_rule {
            checker.rule_named(self.definitions, at.get("syntax_rule"), rule);
        }
        let found = self.definitions.grammar(name);
        if found.is_none() && !self.definitions.folder.grammars.is_partial {
            let names = self.definitions.grammars.iter().map(|grammar| &*grammar.name);
            checker.unknown(at.get("grammar"), "grammar", name, names);
        }
        found
    }

    /// The entry's own labels, or else its list's title.
    fn labels(
        &self,
        checker: &mut Checker,
        entry: &ValueEntry,
        at: At<'_>,
        list: Option<&List>,
        sources: &DefaultSources,
    ) -> Text {
        let key = format!("{}/{}", self.kind, entry.name);
        match (&entry.labels, list) {
            (Some(labels), _) => checker.text(key, at, (labels, &entry.sources), sources),
            (None, Some(list)) => list.title.clone(),
            (None, None) => {
                // A list that is named and missing has been reported already.
                if at.get("list").node.text().is_empty() {
                    checker.faults.add(at, "the key `labels` is missing");
                }
                checker.default_text(key, "")
            }
        }
    }
}
