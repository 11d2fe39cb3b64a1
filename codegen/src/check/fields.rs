//! Fields, and the lists that they and their subfields refer to.

use super::Checker;
use super::scope::{Scope, UsedValues};
use super::subfields::SubfieldChecker;
use crate::files::FieldEntry;
use crate::load::Folder;
use crate::model::{Attribute, Attributes, Field, Grammar, List, Rule};
use crate::yaml::At;

/// What fields may refer to.
pub(super) struct Definitions<'a> {
    pub(super) folder: &'a Folder,
    pub(super) lists: &'a [List],
    pub(super) grammars: &'a [Grammar],
    pub(super) rules: &'a [Rule],
}

impl<'a> Definitions<'a> {
    pub(super) fn list(&self, name: &str) -> Option<&'a List> {
        self.lists.iter().find(|list| *list.name == *name)
    }

    pub(super) fn grammar(&self, name: &str) -> Option<&'a Grammar> {
        self.grammars.iter().find(|grammar| *grammar.name == *name)
    }
}

/// All that the files in `fields/` define.
pub(super) struct Fields {
    pub(super) fields: Vec<Field>,
    pub(super) field_attributes: Vec<Attribute>,
    pub(super) subfield_attributes: Vec<Attribute>,
    pub(super) element_attributes: Vec<Attribute>,
}

/// What a list's codes must keep to in the place where it is used.
pub(super) struct CodeLimits<'a> {
    /// Such as "element o".
    pub(super) owner: &'a str,
    pub(super) max_length: Option<u32>,
    pub(super) separator: Option<char>,
}

impl Checker {
    pub(super) fn fields(&mut self, definitions: &Definitions<'_>) -> Fields {
        let files = || definitions.folder.fields.iter();
        let of_fields =
            files().flat_map(|(file, at)| at.each("field_attributes", &file.field_attributes));
        let of_subfields = files()
            .flat_map(|(file, at)| at.each("subfield_attributes", &file.subfield_attributes));
        let of_elements =
            files().flat_map(|(file, at)| at.each("element_attributes", &file.element_attributes));
        let mut all = Fields {
            fields: Vec::new(),
            field_attributes: self.declare(of_fields),
            subfield_attributes: self.declare(of_subfields),
            element_attributes: self.declare(of_elements),
        };
        let defaults: Vec<_> =
            files().map(|(file, at)| self.default_sources(at, &file.sources)).collect();
        let default_attributes = Attributes::defaults(&all.field_attributes);
        let mut scope = Scope::variants();
        let mut tags = UsedValues::default();
        for ((file, at), defaults) in files().zip(&defaults) {
            for (entry, at) in at.each("fields", &file.fields) {
                let tag = &*entry.tag;
                let is_tag = tag.len() == 3 && tag.bytes().all(|byte| byte.is_ascii_alphanumeric());
                if self.code(at.get("tag"), "tag", tag) && !is_tag {
                    self.faults.add(at.get("tag"), "a tag is three letters or digits");
                }
                self.check_unique(&mut tags, at.get("tag"), "tag", tag);
                let key = format!("field/{tag}");
                all.fields.push(Field {
                    tag: tag.to_owned(),
                    name: self.name(&mut scope, at, &entry.name, &entry.aliases),
                    labels: self.text(key, at, (&entry.labels, &entry.sources), defaults),
                    indicators: self.indicators(definitions, entry, at),
                    attributes: self.attributes(at, &entry.attributes, &default_attributes),
                    subfields: Vec::new(),
                    misplaced: Vec::new(),
                });
            }
        }
        let syntax_rule = self.default_syntax_rule(definitions);
        let mut subfields = SubfieldChecker::new(definitions, &mut all, syntax_rule);
        for ((file, at), defaults) in files().zip(&defaults) {
            for (entry, at) in at.each("subfields", &file.subfields) {
                subfields.add(self, entry, at, defaults);
            }
        }
        all
    }

    /// Checks the lists of a field's indicators, and gives their names.
    fn indicators(
        &mut self,
        definitions: &Definitions<'_>,
        entry: &FieldEntry,
        at: At<'_>,
    ) -> [Option<String>; 2] {
        let limits = CodeLimits { owner: "an indicator", max_length: Some(1), separator: None };
        let indicators = [
            ("first_indicator", &entry.first_indicator),
            ("second_indicator", &entry.second_indicator),
        ];
        for (key, name) in indicators {
            let list = self.list_in(definitions, at.get(key), name.as_deref(), &limits);
            if list.is_some_and(|list| list.codes.iter().any(|entry| entry.code == " ")) {
                let message = "this list has a blank as a code; an indicator's list writes it as \
                               \"#\", in quotes";
                self.faults.add(at.get(key), message);
            }
        }
        indicators.map(|(_, name)| name.clone())
    }

    /// The `syntax_rule` at the top of a file of fields. Only one file may have it.
    fn default_syntax_rule<'a>(&mut self, definitions: &Definitions<'a>) -> Option<&'a str> {
        let mut seen = UsedValues::default();
        let mut default = None;
        for (file, at) in definitions.folder.fields.iter() {
            if let Some(rule) = &file.syntax_rule {
                self.check_unique(&mut seen, at.key("syntax_rule"), "key", "syntax_rule");
                self.rule_named(definitions, at.get("syntax_rule"), rule);
                default = Some(rule.as_str());
            }
        }
        default
    }

    pub(super) fn rule_named(&mut self, definitions: &Definitions<'_>, at: At<'_>, name: &str) {
        let names = definitions.rules.iter().map(|rule| &*rule.name);
        if !definitions.folder.rules.is_partial && names.clone().all(|known| known != name) {
            self.unknown(at, "rule", name, names);
        }
    }

    /// Finds the list `name`, which is named at `at`, and checks that its codes fit `limits`.
    pub(super) fn list_in<'a>(
        &mut self,
        definitions: &Definitions<'a>,
        at: At<'_>,
        name: Option<&str>,
        limits: &CodeLimits<'_>,
    ) -> Option<&'a List> {
        let name = name?;
        let mut lists = definitions.lists.iter().zip(definitions.folder.lists.iter());
        let Some((list, (_, at_list))) = lists.find(|(list, _)| *list.name == *name) else {
            if !definitions.folder.lists.is_partial {
                self.unknown(at, "list", name, definitions.lists.iter().map(|list| &*list.name));
            }
            return None;
        };
        let owner = limits.owner;
        for (entry, at_code) in at_list.each("codes", &list.codes) {
            let code = &entry.code;
            let problem = match (limits.max_length, limits.separator) {
                (Some(most), _) if code.chars().count() > most as usize => {
                    format!("is longer than {owner}, whose length is {most}")
                }
                (_, Some(separator)) if code.contains(separator) => {
                    format!("holds `{separator}`, which would end {owner}")
                }
                _ => continue,
            };
            let message = format!("the code `{code}` {problem} ({})", at.place());
            self.faults.add(at_code.get("code"), message);
        }
        Some(list)
    }
}
