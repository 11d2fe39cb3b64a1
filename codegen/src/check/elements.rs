//! The elements of subfields.

use super::Checker;
use super::fields::Slot;
use super::scope::Seen;
use super::subfields::{Subfields, own_or_listed};
use super::texts::Defaults;
use crate::files::{ElementEntry, SubfieldEntry};
use crate::model::{Attributes, Element};
use crate::yaml::At;

impl<'a> Subfields<'a> {
    /// The subfield's separator, its elements, and whether they are judged.
    pub(super) fn elements(
        &mut self,
        checker: &mut Checker,
        entry: &'a SubfieldEntry,
        at: At<'a>,
        defaults: &Defaults,
    ) -> (Option<char>, Vec<Element>, bool) {
        let separator = (entry.element_separator.as_ref())
            .map(|text| checker.character(at.get("element_separator"), "separator", text));
        if separator.is_none() && !entry.elements.is_empty() {
            checker.faults.add(at.key("elements"), "`elements` need an `element_separator`");
        }
        if entry.elements_judged.is_some() && entry.elements.is_empty() {
            checker.faults.add(at.key("elements_judged"), "`elements_judged` needs `elements`");
        }
        let is_judged = entry.elements_judged.unwrap_or_else(|| {
            let is_closed =
                |name: &String| self.known.lists.iter().any(|it| *it.name == **name && !it.open);
            entry.elements.iter().flat_map(|element| &element.list).any(is_closed)
        });
        let mut codes = Seen::default();
        let mut elements = Vec::new();
        for (entry, at) in at.each("elements", &entry.elements) {
            checker.once(&mut codes, at.get("code"), "element code", &entry.code);
            let mut element = self.element(checker, entry, at, separator, defaults);
            element.repeatable = element.repeatable.or(is_judged.then_some(false));
            elements.push(element);
        }
        (separator, elements, is_judged)
    }

    fn element(
        &mut self,
        checker: &mut Checker,
        entry: &'a ElementEntry,
        at: At<'a>,
        separator: Option<char>,
        defaults: &Defaults,
    ) -> Element {
        let code = checker.character(at.get("code"), "element code", &entry.code);
        let owner = format!("element {code}");
        let slot = Slot { owner: &owner, max_length: entry.max_length, separator };
        let list = checker.list_in(self.known, at.get("list"), entry.list.as_deref(), &slot);
        let syntax_rule = entry.syntax_rule.as_deref().or(self.default_syntax_rule);
        let grammar = self.grammar_in(checker, at, &entry.grammar, &entry.syntax_rule);
        if grammar.is_some() && syntax_rule.is_none() && !self.known.folder.fields.is_partial {
            checker.faults.add(at.get("grammar"), "name the `syntax_rule` that a value breaks");
        }
        let mut examples = grammar.iter().flat_map(|grammar| &grammar.good_examples);
        if let Some(separator) = separator
            && let Some(example) = examples.find(|it| it.contains(separator))
        {
            let problem = format!("holds `{separator}`, which would end {owner}");
            checker
                .faults
                .add(at.get("grammar"), format_args!("its example `{example}` {problem}"));
        }
        let key = format!("element/{}", entry.name);
        let own = (entry.labels.as_ref(), &entry.sources);
        let declared = &self.all.element_attributes;
        Element {
            code,
            name: checker.name(&mut self.element_names, at, &entry.name, &entry.aliases),
            labels: own_or_listed(checker, key, at, own, list, defaults),
            max_length: entry.max_length,
            list: entry.list.clone(),
            repeatable: entry.repeatable,
            grammar: entry.grammar.clone(),
            syntax_rule: entry.grammar.as_ref().and(syntax_rule).map(str::to_owned),
            attributes: checker.attributes(at, &entry.attributes, declared, Attributes::new()),
        }
    }
}
