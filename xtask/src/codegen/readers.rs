//! Holding the spec to `spec-readers.yaml`, which states what the hand-written Rust can read.
//!
//! No compiler sees these faults. If a date may lack its day, the Rust that reads dates still
//! compiles, and gives wrong answers.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use comarc_codegen::{Error, GrammarReader, Spec};
use serde::Deserialize;

use crate::standard::{Field, Standard, ValueSpec};
use crate::{Fallible, files};

pub(super) const FILE: &str = "crates/comarc/spec-readers.yaml";

/// The contents of the file, whose comments describe each key.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Readers {
    #[serde(skip)]
    path: PathBuf,
    grammars: Vec<GrammarReader>,
    fields: BTreeMap<String, FieldAssumption>,
    subfields: BTreeMap<String, ValueAssumption>,
    elements: BTreeMap<String, ValueAssumption>,
    rules_without_example: Vec<String>,
}

/// What the Rust assumes of a field.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct FieldAssumption {
    /// The list of its first indicator.
    first_indicator: Option<String>,
}

/// What the Rust assumes of a subfield or an element.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ValueAssumption {
    grammar: Option<String>,
    list: Option<String>,
    #[serde(default)]
    has_max_length: bool,
    /// The tags of fields that must have it.
    #[serde(default)]
    fields: Vec<String>,
}

impl Readers {
    /// `None` where the checkout has no such file.
    pub(super) fn load(root: &Path) -> Fallible<Option<Self>> {
        let path = root.join(FILE);
        if !path.exists() {
            return Ok(None);
        }
        let readers: Self = serde_yaml::from_str(&files::read_text(&path)?)
            .map_err(|cause| format!("error: {}: {cause}", path.display()))?;
        Ok(Some(Self { path, ..readers }))
    }

    pub(super) fn rules_without_example(&self) -> &[String] {
        &self.rules_without_example
    }

    /// Everything in the spec that the Rust would get wrong, ready to print.
    pub(super) fn problems(&self, spec: &Spec, standard: &Standard) -> Fallible<Vec<String>> {
        let mut problems = Vec::new();
        for reader in &self.grammars {
            match spec.check_reader(reader, &self.path) {
                Ok(()) => {}
                Err(Error::Faults(faults)) => {
                    problems.extend(faults.iter().map(|fault| format!("{fault:#}")));
                }
                Err(error) => return Err(error.into()),
            }
        }
        for field in &standard.fields {
            if !self.fields.keys().any(|name| field.name.is(name)) {
                problems.push(format!(
                    "error: the Rust gives the field {} no meaning, so no command would know what it \
                     counts as; the Rust must follow, and then `fields` in {FILE}",
                    field.tag
                ));
            }
        }

        let mut report = |kind: &str, name: &str, lost: Option<String>| {
            let Some(lost) = lost else { return };
            problems.push(format!("error: the Rust relies on the {kind} `{name}` {lost} ({FILE})"));
        };
        for (name, assumption) in &self.fields {
            report("field", name, assumption.lost(standard, name));
        }
        for (name, assumption) in &self.subfields {
            let uses = uses(standard, |field| field.subfield(name));
            report("subfield", name, assumption.lost(standard, &uses));
        }
        for (name, assumption) in &self.elements {
            let uses = uses(standard, |field| field.element(name));
            report("element", name, assumption.lost(standard, &uses));
        }
        Ok(problems)
    }
}

/// A subfield or element as each field has it, with that field's tag.
fn uses<'a>(
    standard: &'a Standard,
    find: impl Fn(&'a Field) -> Option<&'a ValueSpec>,
) -> Vec<(&'a str, &'a ValueSpec)> {
    standard.fields.iter().filter_map(|field| Some((field.tag.as_str(), find(field)?))).collect()
}

impl FieldAssumption {
    /// The part of the assumption that no longer holds.
    fn lost(&self, standard: &Standard, name: &str) -> Option<String> {
        let Some(field) = standard.field(name) else { return Some("being there".to_owned()) };
        let wanted = self.first_indicator.as_deref()?;
        let holds = is_list(standard, field.indicators[0].as_deref(), wanted);
        (!holds).then(|| format!("having the list `{wanted}` in its first indicator"))
    }
}

impl ValueAssumption {
    /// The part of the assumption that no longer holds.
    fn lost(&self, standard: &Standard, uses: &[(&str, &ValueSpec)]) -> Option<String> {
        for wanted in &self.fields {
            if !uses.iter().any(|(tag, _)| tag == wanted) {
                return Some(format!("being in {wanted}"));
            }
        }
        if uses.is_empty() {
            return Some("being there".to_owned());
        }
        for (_, value) in uses {
            let grammar = value.grammar.as_deref().and_then(|name| standard.grammar(name));
            if let Some(wanted) = &self.grammar
                && !grammar.is_some_and(|grammar| grammar.name.is(wanted))
            {
                return Some(format!("having the grammar `{wanted}`"));
            }
            if let Some(wanted) = &self.list
                && !is_list(standard, value.list.as_deref(), wanted)
            {
                return Some(format!("having the list `{wanted}`"));
            }
            if self.has_max_length && value.max_length.is_none() {
                return Some("having a `max_length`".to_owned());
            }
        }
        None
    }
}

/// Whether `found` names the list that is or was called `wanted`.
fn is_list(standard: &Standard, found: Option<&str>, wanted: &str) -> bool {
    found.and_then(|name| standard.list(name)).is_some_and(|list| list.name.is(wanted))
}
