//! Attributes and facts.

use regex_lite::Regex;

use super::Checker;
use super::scope::Scope;
use crate::files::{self, AttributeEntry, FactsFile, TypeEntry};
use crate::load::Loaded;
use crate::model::{Attribute, Attributes, Domain, Fact, Value, ValueType};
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
            let domain = self.domain(&entry.domain, at);
            let default = entry.default.as_ref();
            attributes.push(Attribute {
                name: self.name(&mut scope, at, &entry.name, &[]).current,
                default: default
                    .map(|text| self.value(at.get("default"), &entry.name, &domain, text)),
                domain,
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
            let value = self.value(at.get(name), name, &attribute.domain, text);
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
        let mut facts = Vec::new();
        for (entry, at) in files.iter().flat_map(|(file, at)| at.each("facts", &file.facts)) {
            let domain = self.domain(&entry.domain, at);
            facts.push(Fact {
                name: self.name(&mut scope, at, &entry.name, &[]).current,
                value: self.value(at.get("value"), &entry.name, &domain, &entry.value),
                domain,
                description: self.description(at, &entry.description),
            });
        }
        facts
    }

    fn description(&mut self, at: At<'_>, text: &str) -> String {
        if text.trim().is_empty() {
            self.faults.add(at.get("description"), "the description is empty");
        }
        text.trim().to_owned()
    }

    /// Checks the `type`, `values` and `pattern` of the attribute or fact at `at`.
    fn domain(&mut self, entry: &TypeEntry, at: At<'_>) -> Domain {
        let mut domain =
            Domain { value_type: entry.r#type, values: None, pattern: None, matcher: None };
        if let Some(pattern) = &entry.pattern {
            // By itself first, since `a)|(b` would be valid between the brackets.
            match Regex::new(pattern).and_then(|_| Regex::new(&format!("^(?:{})$", pattern.0))) {
                Ok(matcher) => domain.matcher = Some(matcher),
                Err(error) => {
                    let message = format!("the pattern is no regular expression: {error}");
                    self.faults.add(at.get("pattern"), message);
                }
            }
            domain.pattern = Some(pattern.0.clone());
        }
        if let Some(texts) = &entry.values {
            if texts.is_empty() {
                self.faults.add(at.get("values"), "`values` allows nothing; list some, or drop it");
                return domain;
            }
            let name = at.get("name").node.text();
            let values =
                at.each("values", texts).map(|(text, at)| self.value(at, name, &domain, text));
            domain.values = Some(values.collect());
        }
        domain
    }

    /// Reads `text` as a value of the attribute or fact `name`.
    fn value(&mut self, at: At<'_>, name: &str, domain: &Domain, text: &str) -> Value {
        let value = match parse(domain.value_type, text) {
            Ok(value) => value,
            Err(expected) => {
                self.faults.add(at, format_args!("expected {expected}, found `{text}`"));
                return Value::Flag(false);
            }
        };
        if !domain.allows(&value) {
            self.faults.add(at, format_args!("`{name}` cannot be `{text}`; it must be {domain}"));
        }
        value
    }
}

/// The value, or else what a value of this type looks like.
fn parse(value_type: ValueType, text: &str) -> Result<Value, &'static str> {
    match value_type {
        ValueType::Text => Ok(Value::Text(text.to_owned())),
        ValueType::Flag => {
            text.to_lowercase().parse().map(Value::Flag).or(Err("`true` or `false`"))
        }
        ValueType::Number | ValueType::Size => {
            text.parse().map(Value::Number).or(Err("a whole number from 0 to 4294967295"))
        }
        ValueType::Character => text.parse().map(Value::Character).or(Err("one character")),
        ValueType::Fit => {
            let fit = ["exact", "close", "broader", "none"].into_iter().find(|fit| *fit == text);
            fit.map(Value::Fit).ok_or("`exact`, `close`, `broader` or `none`")
        }
    }
}
