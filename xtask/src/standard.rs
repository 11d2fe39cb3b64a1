//! The parts of the spec that the tasks look at, read from the generator's JSON export.

use std::collections::BTreeMap;

use comarc_codegen::Spec;
use serde::Deserialize;

use crate::Fallible;

#[derive(Deserialize)]
pub(crate) struct Standard {
    pub(crate) edition: String,
    pub(crate) lists: Vec<List>,
    pub(crate) fields: Vec<Field>,
    pub(crate) grammars: Vec<Grammar>,
    pub(crate) rules: Vec<Rule>,
}

/// An entry's name, with its former ones.
#[derive(Deserialize)]
pub(crate) struct Name {
    #[serde(rename = "name")]
    pub(crate) current: String,
    aliases: Vec<String>,
}

#[derive(Deserialize)]
pub(crate) struct List {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) codes: Vec<Code>,
}

#[derive(Deserialize)]
pub(crate) struct Code {
    pub(crate) code: String,
    /// By language tag.
    pub(crate) labels: BTreeMap<String, String>,
    pub(crate) deprecated: Option<serde::de::IgnoredAny>,
}

#[derive(Deserialize)]
pub(crate) struct Field {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) tag: String,
    /// The name of each indicator's list.
    pub(crate) indicators: [Option<String>; 2],
    pub(crate) subfields: Vec<Subfield>,
}

/// What a subfield and an element both have.
#[derive(Deserialize)]
pub(crate) struct ValueSpec {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) code: char,
    pub(crate) list: Option<String>,
    pub(crate) grammar: Option<String>,
    pub(crate) syntax_rule: Option<String>,
    pub(crate) max_length: Option<u32>,
}

#[derive(Deserialize)]
pub(crate) struct Subfield {
    #[serde(flatten)]
    pub(crate) value: ValueSpec,
    pub(crate) elements: Vec<ValueSpec>,
}

#[derive(Deserialize)]
pub(crate) struct Grammar {
    #[serde(flatten)]
    pub(crate) name: Name,
    pub(crate) examples: Examples,
}

#[derive(Deserialize)]
pub(crate) struct Examples {
    pub(crate) good: Vec<String>,
}

#[derive(Deserialize)]
pub(crate) struct Rule {
    #[serde(flatten)]
    pub(crate) name: Name,
    /// Fields that break the rule, as text.
    pub(crate) wrong: Option<String>,
}

impl Standard {
    pub(crate) fn of(spec: &Spec) -> Fallible<Self> {
        let standard = serde_json::from_str(&spec.to_json())
            .map_err(|cause| format!("error: xtask cannot read the spec's JSON export: {cause}"))?;
        Ok(standard)
    }

    pub(crate) fn list(&self, name: &str) -> Option<&List> {
        self.lists.iter().find(|list| list.name.is(name))
    }

    pub(crate) fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name.is(name))
    }

    pub(crate) fn grammar(&self, name: &str) -> Option<&Grammar> {
        self.grammars.iter().find(|grammar| grammar.name.is(name))
    }

    /// Whether some subfield or element breaks the rule `name` by failing its grammar.
    pub(crate) fn is_syntax_rule(&self, name: &str) -> bool {
        let mut values =
            self.fields.iter().flat_map(|it| it.subfield_specs().chain(it.element_specs()));
        values.any(|value| value.syntax_rule.as_deref() == Some(name))
    }
}

impl Name {
    /// Whether `name` is the present name or a former one.
    pub(crate) fn is(&self, name: &str) -> bool {
        self.current == name || self.aliases.iter().any(|alias| alias == name)
    }
}

impl Field {
    pub(crate) fn subfield(&self, name: &str) -> Option<&ValueSpec> {
        self.subfield_specs().find(|subfield| subfield.name.is(name))
    }

    pub(crate) fn subfield_specs(&self) -> impl Iterator<Item = &ValueSpec> {
        self.subfields.iter().map(|subfield| &subfield.value)
    }

    pub(crate) fn element(&self, name: &str) -> Option<&ValueSpec> {
        self.element_specs().find(|element| element.name.is(name))
    }

    fn element_specs(&self) -> impl Iterator<Item = &ValueSpec> {
        self.subfields.iter().flat_map(|subfield| &subfield.elements)
    }
}
