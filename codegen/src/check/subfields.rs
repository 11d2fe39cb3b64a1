//! Subfields.

use std::collections::HashMap;

use super::Checker;
use super::fields::{Fields, Known, Slot};
use super::scope::{Scope, Seen};
use super::texts::Defaults;
use crate::files::{Labels, Sources, SubfieldEntry};
use crate::model::{Attributes, Grammar, List, Subfield, Text};
use crate::yaml::At;

/// Checks subfields one by one, and gives each to its fields.
pub(super) struct Subfields<'a> {
    pub(super) known: &'a Known<'a>,
    pub(super) all: &'a mut Fields,
    pub(super) default_syntax_rule: Option<&'a str>,
    names: Scope<'a>,
    pub(super) element_names: Scope<'a>,
    /// By tag: the field's index, and the subfield codes that it has.
    fields: HashMap<String, (usize, Seen<'a>)>,
}

impl<'a> Subfields<'a> {
    pub(super) fn new(known: &'a Known<'a>, all: &'a mut Fields, rule: Option<&'a str>) -> Self {
        let tags = all.fields.iter().map(|field| field.tag.clone());
        let fields = tags.enumerate().map(|(index, tag)| (tag, (index, Seen::default()))).collect();
        let (names, element_names) = (Scope::variants(), Scope::variants());
        Self { known, all, default_syntax_rule: rule, names, element_names, fields }
    }

    pub(super) fn add(
        &mut self,
        checker: &mut Checker,
        entry: &'a SubfieldEntry,
        at: At<'a>,
        defaults: &Defaults,
    ) {
        let common = self.subfield(checker, entry, at, defaults);
        if entry.fields.is_empty() {
            checker.faults.add(at.get("fields"), "the subfield is in no field");
        }
        let mut overridden = HashMap::new();
        for (tag, differences) in &entry.overrides {
            let at = at.get("overrides");
            if entry.fields.iter().all(|own| **own != **tag) {
                checker.faults.add(at.key(tag), format_args!("`{tag}` is not among its `fields`"));
            }
            let at = at.get(tag);
            if let Some(most) = differences.max_length {
                let slot = Slot { owner: "its subfield", max_length: Some(most), separator: None };
                checker.list_in(self.known, at, entry.list.as_deref(), &slot);
            }
            if differences.judged.is_some() && entry.grammar.is_none() {
                checker.faults.add(at.key("judged"), "`judged` needs a `grammar`");
            }
            let (declared, inherited) = (&self.all.subfield_attributes, common.attributes.clone());
            let attributes = checker.attributes(at, &differences.attributes, declared, inherited);
            overridden.insert(tag.as_str(), (differences, attributes));
        }
        for (tag, at_tag) in at.each("fields", &entry.fields) {
            let Some(field) = self.claim(checker, (tag, at_tag), entry, at) else { continue };
            let mut subfield = common.clone();
            let mut judged = entry.judged;
            if let Some((differences, attributes)) = overridden.remove(&**tag) {
                subfield.repeatable = differences.repeatable.or(subfield.repeatable);
                subfield.max_length = differences.max_length.or(subfield.max_length);
                subfield.attributes = attributes;
                judged = differences.judged.or(judged);
            }
            if judged == Some(false) {
                (subfield.syntax_rule, subfield.judged_prefix) = (None, None);
            } else if subfield.grammar.is_some()
                && subfield.syntax_rule.is_none()
                && !self.known.folder.fields.is_partial
            {
                let message = "name the `syntax_rule` that a value breaks, or set `judged: false`";
                checker.faults.add(at.get("grammar"), message);
            }
            self.all.fields[field].subfields.push(subfield);
        }
        for (tag, at_tag) in at.each("misplaced_in", &entry.misplaced_in) {
            if let Some(field) = self.claim(checker, (tag, at_tag), entry, at) {
                self.all.fields[field].misplaced.push(entry.name.clone());
            }
        }
    }

    /// Takes the subfield's code in the field `tag`, and gives that field's index.
    fn claim(
        &mut self,
        checker: &mut Checker,
        (tag, at_tag): (&str, At<'a>),
        entry: &SubfieldEntry,
        at: At<'a>,
    ) -> Option<usize> {
        let Some((index, codes)) = self.fields.get_mut(tag) else {
            if !self.known.folder.fields.is_partial {
                checker.unknown(at_tag, "field", tag, self.all.fields.iter().map(|it| &*it.tag));
            }
            return None;
        };
        let before = checker.faults.count();
        checker.once(codes, at.get("code"), &format!("{tag} subfield code"), &entry.code);
        (checker.faults.count() == before).then_some(*index)
    }

    /// The subfield before any field's overrides.
    fn subfield(
        &mut self,
        checker: &mut Checker,
        entry: &'a SubfieldEntry,
        at: At<'a>,
        defaults: &Defaults,
    ) -> Subfield {
        let code = checker.character(at.get("code"), "subfield code", &entry.code);
        let owner = format!("subfield {code}");
        let slot = Slot { owner: &owner, max_length: entry.max_length, separator: None };
        let list = checker.list_in(self.known, at.get("list"), entry.list.as_deref(), &slot);
        let (separator, elements, elements_judged) = self.elements(checker, entry, at, defaults);
        let key = format!("subfield/{}", entry.name);
        let own = (entry.labels.as_ref(), &entry.sources);
        let declared = &self.all.subfield_attributes;
        let syntax_rule = entry.syntax_rule.as_deref().or(self.default_syntax_rule);
        Subfield {
            code,
            name: checker.name(&mut self.names, at, &entry.name, &entry.aliases),
            labels: own_or_listed(checker, key, at, own, list, defaults),
            repeatable: entry.repeatable,
            max_length: entry.max_length,
            list: entry.list.clone(),
            element_separator: separator,
            elements,
            elements_judged,
            grammar: entry.grammar.clone(),
            syntax_rule: entry.grammar.as_ref().and(syntax_rule).map(str::to_owned),
            attributes: checker.attributes(at, &entry.attributes, declared, Attributes::new()),
            judged_prefix: self.check_grammar(checker, entry, at),
        }
    }

    /// Checks what the subfield says about its grammar, and gives the start of a judged value.
    fn check_grammar(
        &self,
        checker: &mut Checker,
        entry: &SubfieldEntry,
        at: At<'_>,
    ) -> Option<String> {
        let grammar = self.grammar_in(checker, at, &entry.grammar, &entry.syntax_rule)?;
        let name = entry.judged_if_starts_with.as_ref()?;
        let token = grammar.token(name);
        if token.is_none() {
            let tokens = grammar.tokens.iter().map(|token| &*token.name);
            checker.unknown(at.get("judged_if_starts_with"), "token", name, tokens);
        }
        token.map(|token| token.text.clone())
    }

    /// Finds the `grammar` of the subfield or element at `at`, and checks the keys that go with it.
    pub(super) fn grammar_in(
        &self,
        checker: &mut Checker,
        at: At<'_>,
        grammar: &Option<String>,
        syntax_rule: &Option<String>,
    ) -> Option<&'a Grammar> {
        let Some(name) = grammar else {
            for key in ["judged", "judged_if_starts_with", "syntax_rule"] {
                if at.node.entry(key).is_some() {
                    checker.faults.add(at.key(key), format_args!("`{key}` needs a `grammar`"));
                }
            }
            return None;
        };
        if let Some(rule) = syntax_rule {
            checker.rule_named(self.known, at.get("syntax_rule"), rule);
        }
        let grammars = self.known.grammars;
        let found = grammars.iter().find(|grammar| *grammar.name == **name);
        if found.is_none() && !self.known.folder.grammars.is_partial {
            let names = grammars.iter().map(|it| &*it.name);
            checker.unknown(at.get("grammar"), "grammar", name, names);
        }
        found
    }
}

/// The entry's own labels, or else its list's title.
pub(super) fn own_or_listed(
    checker: &mut Checker,
    key: String,
    at: At<'_>,
    (labels, sources): (Option<&Labels>, &Sources),
    list: Option<&List>,
    defaults: &Defaults,
) -> Text {
    match (labels, list) {
        (Some(labels), _) => checker.text(key, at, (labels, sources), defaults),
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
