//! Attributes and facts.

use super::Checker;
use super::scope::Scope;
use crate::files::{self, AttributeEntry, FactsFile};
use crate::load::Loaded;
use crate::model::{Attribute, Attributes, Fact, Value, ValueType};
use crate::names::Case;
use crate::yaml::At;

const MOST_ATTRIBUTES: usize = 100;

/// The methods that the types with attributes have already, their standard traits' included.
#[rustfmt::skip]
const METHODS: &[&str] = &[
    "are_elements_judged",
    "clone", "code", "element", "element_separator", "elements", "eq", "erased", "find", "fmt",
    "from_code", "from_name", "from_tag", "grammar", "group", "hash", "indicator", "into",
    "is_deprecated", "is_grammar_judged", "kind", "label", "label_source", "labels", "list",
    "max_length", "misplaced", "name", "new", "note", "repeatable", "replaced_by", "subfield",
    "subfields", "syntax_rule", "tag", "to_string", "with_label",
];

impl Checker {
    /// Checks the declarations of one type's attributes.
    pub(super) fn declare<'a>(
        &mut self,
        entries: impl Iterator<Item = (&'a AttributeEntry, At<'a>)>,
    ) -> Vec<Attribute> {
        let mut scope = Scope::new(Case::Snake, METHODS);
        let mut attributes = Vec::new();
        for (entry, at) in entries {
            if attributes.len() == MOST_ATTRIBUTES {
                let message =
                    format!("there are more than {MOST_ATTRIBUTES} attributes, the limit");
                self.faults.add(at, message);
                break;
            }
            let default = entry.default.as_ref();
            attributes.push(Attribute {
                name: self.name(&mut scope, at, &entry.name, &[]).current,
                value_type: entry.r#type,
                default: default.map(|text| self.value(at.get("default"), entry.r#type, text)),
                description: self.description(at, &entry.description),
            });
        }
        attributes
    }

    /// Checks the `attributes` of the entry at `at`, and lays them over the `inherited` ones.
    pub(super) fn attributes(
        &mut self,
        at: At<'_>,
        given: &files::Attributes,
        inherited: &Attributes,
    ) -> Attributes {
        let at = at.get("attributes");
        let declared = &inherited.declared;
        let mut attributes = inherited.clone();
        for (name, text) in given {
            let Some(attribute) = declared.iter().find(|attribute| attribute.name == *name) else {
                let names = declared.iter().map(|attribute| &*attribute.name);
                self.unknown(at.key(name), "attribute", name, names);
                continue;
            };
            let value = self.value(at.get(name), attribute.value_type, text);
            if attribute.default.as_ref() == Some(&value) {
                attributes.own.remove(name);
            } else {
                attributes.own.insert(name.clone(), value);
            }
        }
        attributes
    }

    pub(super) fn facts(&mut self, files: &Loaded<FactsFile>) -> Vec<Fact> {
        let mut scope = Scope::new(Case::Shouty, &[]);
        let entries = files.iter().flat_map(|(file, at)| at.each("facts", &file.facts));
        entries
            .map(|(entry, at)| Fact {
                name: self.name(&mut scope, at, &entry.name, &[]).current,
                value_type: entry.r#type,
                value: self.value(at.get("value"), entry.r#type, &entry.value),
                description: self.description(at, &entry.description),
            })
            .collect()
    }

    fn description(&mut self, at: At<'_>, text: &str) -> String {
        if text.trim().is_empty() {
            self.faults.add(at.get("description"), "the description is empty");
        }
        text.trim().to_owned()
    }

    fn value(&mut self, at: At<'_>, value_type: ValueType, text: &str) -> Value {
        let (value, expected) = match value_type {
            ValueType::Text => return Value::Text(text.to_owned()),
            ValueType::Flag => {
                (text.to_lowercase().parse().ok().map(Value::Flag), "`true` or `false`")
            }
            ValueType::Number | ValueType::Size => {
                (text.parse().ok().map(Value::Number), "a whole number from 0 to 4294967295")
            }
            ValueType::Character => (text.parse().ok().map(Value::Character), "one character"),
            ValueType::Fit => (
                ["exact", "close", "broader", "none"]
                    .into_iter()
                    .find(|fit| *fit == text)
                    .map(Value::Fit),
                "`exact`, `close`, `broader` or `none`",
            ),
        };
        value.unwrap_or_else(|| {
            self.faults.add(at, format_args!("expected {expected}, found `{text}`"));
            Value::Flag(false)
        })
    }
}
