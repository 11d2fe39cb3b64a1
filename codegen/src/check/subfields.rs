//! Subfields and their elements.

use std::collections::HashMap;

use super::Checker;
use super::fields::{CodeLimits, Definitions, Fields};
use super::scope::UsedValues;
use super::texts::DefaultSources;
use super::value_specs::ValueChecker;
use crate::files::{OverrideEntry, SubfieldEntry};
use crate::model::{Element, Field, Subfield, ValueSpec};
use crate::yaml::At;

/// Checks subfields one by one, and gives each to its fields.
pub(super) struct SubfieldChecker<'a> {
    definitions: &'a Definitions<'a>,
    subfields: ValueChecker<'a>,
    elements: ValueChecker<'a>,
    fields: &'a mut [Field],
    /// By tag: the field's index, and the subfield codes that it has so far.
    codes_by_tag: HashMap<String, (usize, UsedValues<'a>)>,
}

impl<'a> SubfieldChecker<'a> {
    pub(super) fn new(
        definitions: &'a Definitions<'a>,
        all: &'a mut Fields,
        default_syntax_rule: Option<&'a str>,
    ) -> Self {
        let mut codes_by_tag = HashMap::new();
        for (index, field) in all.fields.iter().enumerate() {
            codes_by_tag.insert(field.tag.clone(), (index, UsedValues::default()));
        }
        let value_checker = |kind, attributes| {
            ValueChecker::new(kind, definitions, default_syntax_rule, attributes)
        };
        Self {
            definitions,
            subfields: value_checker("subfield", &all.subfield_attributes),
            elements: value_checker("element", &all.element_attributes),
            fields: &mut all.fields,
            codes_by_tag,
        }
    }

    pub(super) fn add(
        &mut self,
        checker: &mut Checker,
        entry: &'a SubfieldEntry,
        at: At<'a>,
        sources: &DefaultSources,
    ) {
        let common = self.subfield(checker, entry, at, sources);
        if entry.fields.is_empty() {
            checker.faults.add(at.get("fields"), "the subfield is in no field");
        }
        let mut overridden = HashMap::new();
        for (tag, differences) in &entry.overrides {
            let at = at.get("overrides");
            if entry.fields.iter().all(|own| **own != **tag) {
                checker.faults.add(at.key(tag), format_args!("`{tag}` is not among its `fields`"));
            }
            overridden.insert(&**tag, self.overridden(checker, &common, differences, at.get(tag)));
        }
        for (tag, at_tag) in at.each("fields", &entry.fields) {
            let Some(field) = self.take_code(checker, (tag, at_tag), entry, at) else { continue };
            let mut subfield = overridden.remove(&**tag).unwrap_or_else(|| common.clone());
            if !entry.is_judged_in(tag) {
                subfield.value.syntax_rule = None;
                subfield.judged_prefix = None;
            } else if self.lacks_syntax_rule(&subfield) {
                let message = "name the `syntax_rule` that a value breaks, or set `judged: false`";
                checker.faults.add(at.get("grammar"), message);
            }
            self.fields[field].subfields.push(subfield);
        }
        for (tag, at_tag) in at.each("misplaced_in", &entry.misplaced_in) {
            if let Some(field) = self.take_code(checker, (tag, at_tag), entry, at) {
                self.fields[field].misplaced.push(entry.value.name.clone());
            }
        }
    }

    /// The subfield before any field's overrides.
    fn subfield(
        &mut self,
        checker: &mut Checker,
        entry: &'a SubfieldEntry,
        at: At<'a>,
        sources: &DefaultSources,
    ) -> Subfield {
        let separator = (entry.element_separator.as_ref())
            .map(|text| checker.character(at.get("element_separator"), "separator", text));
        if separator.is_none() && !entry.elements.is_empty() {
            checker.faults.add(at.key("elements"), "`elements` need an `element_separator`");
        }
        if entry.elements_judged.is_some() && entry.elements.is_empty() {
            checker.faults.add(at.key("elements_judged"), "`elements_judged` needs `elements`");
        }
        let mut elements = self.elements(checker, entry, at, separator, sources);
        let elements_judged = entry.elements_judged.unwrap_or_else(|| {
            let names = elements.iter().filter_map(|element| element.list.as_deref());
            names.filter_map(|name| self.definitions.list(name)).any(|list| !list.open)
        });
        if elements_judged {
            for element in &mut elements {
                element.repeatable.get_or_insert(false);
            }
        }
        Subfield {
            value: self.subfields.check(checker, &entry.value, at, None, sources),
            element_separator: separator,
            elements,
            elements_judged,
            judged_prefix: self.judged_prefix(checker, entry, at),
            pattern: None,
        }
    }

    fn elements(
        &mut self,
        checker: &mut Checker,
        subfield: &'a SubfieldEntry,
        at: At<'a>,
        separator: Option<char>,
        sources: &DefaultSources,
    ) -> Vec<Element> {
        let mut codes = UsedValues::default();
        let mut elements = Vec::new();
        for (entry, at) in at.each("elements", &subfield.elements) {
            checker.check_unique(&mut codes, at.get("code"), "element code", &entry.code);
            let element = self.elements.check(checker, entry, at, separator, sources);
            if self.lacks_syntax_rule(&element) {
                checker.faults.add(at.get("grammar"), "name the `syntax_rule` that a value breaks");
            }
            elements.push(element);
        }
        elements
    }

    fn lacks_syntax_rule(&self, value: &ValueSpec) -> bool {
        // A file that could not be read may name the default rule.
        let may_be_elsewhere = self.definitions.folder.fields.is_partial;
        value.grammar.is_some() && value.syntax_rule.is_none() && !may_be_elsewhere
    }

    /// The text of the token that `judged_if_starts_with` names.
    fn judged_prefix(
        &self,
        checker: &mut Checker,
        entry: &SubfieldEntry,
        at: At<'_>,
    ) -> Option<String> {
        let name = entry.judged_if_starts_with.as_ref()?;
        let grammar = self.definitions.grammar(entry.value.grammar.as_ref()?)?;
        let token = grammar.token(name);
        if token.is_none() {
            let tokens = grammar.tokens.iter().map(|token| &*token.name);
            checker.unknown(at.get("judged_if_starts_with"), "token", name, tokens);
        }
        token.map(|token| token.text.clone())
    }

    /// `common` with one field's `differences`.
    fn overridden(
        &self,
        checker: &mut Checker,
        common: &Subfield,
        differences: &OverrideEntry,
        at: At<'_>,
    ) -> Subfield {
        let OverrideEntry { repeatable, max_length, judged, attributes } = differences;
        if max_length.is_some() {
            let limits =
                CodeLimits { owner: "its subfield", max_length: *max_length, separator: None };
            checker.list_in(self.definitions, at, common.list.as_deref(), &limits);
        }
        if judged.is_some() && common.grammar.is_none() {
            checker.faults.add(at.key("judged"), "`judged` needs a `grammar`");
        }
        let mut subfield = common.clone();
        subfield.value.repeatable = repeatable.or(common.repeatable);
        subfield.value.max_length = max_length.or(common.max_length);
        subfield.value.attributes = checker.attributes(at, attributes, &common.attributes);
        subfield
    }

    /// Reserves the subfield's code in the field `tag`, and gives that field's index.
    fn take_code(
        &mut self,
        checker: &mut Checker,
        (tag, at_tag): (&str, At<'a>),
        entry: &SubfieldEntry,
        at: At<'a>,
    ) -> Option<usize> {
        let Some((index, codes)) = self.codes_by_tag.get_mut(tag) else {
            if !self.definitions.folder.fields.is_partial {
                checker.unknown(at_tag, "field", tag, self.fields.iter().map(|field| &*field.tag));
            }
            return None;
        };
        let faults_before = checker.faults.count();
        let what = format!("{tag} subfield code");
        checker.check_unique(codes, at.get("code"), &what, &entry.value.code);
        (checker.faults.count() == faults_before).then_some(*index)
    }
}
