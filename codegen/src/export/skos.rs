//! The code lists as SKOS, in Turtle.

use std::fmt::{self, Write};
use std::str::FromStr;

use serde_json::json;

use crate::Spec;
use crate::model::{Code, ENGLISH, Group, List, Text, ValueType};
use crate::unicode::is_unseen;

const PREFIXES: &str = "\
@prefix dct: <http://purl.org/dc/terms/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix skosxl: <http://www.w3.org/2008/05/skos-xl#> .
";

/// What the identifiers in SKOS start with, parsed from an address such as
/// `https://example.org/codes/`. By default they are fragments of wherever the file is published.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct IriBase(String);

/// The text cannot be an [`IriBase`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct InvalidIriBase;

impl Default for IriBase {
    fn default() -> Self {
        Self("#".to_owned())
    }
}

/// Adds a `/` unless the address ends with `/`, `#` or `:`.
impl FromStr for IriBase {
    type Err = InvalidIriBase;

    fn from_str(text: &str) -> Result<Self, InvalidIriBase> {
        let (scheme, _) = text.split_once(':').ok_or(InvalidIriBase)?;
        let is_scheme = scheme.starts_with(|c: char| c.is_ascii_alphabetic())
            && scheme.chars().all(|c| c.is_ascii_alphanumeric() || "+-.".contains(c));
        let is_forbidden = |c: char| c.is_whitespace() || is_unseen(c) || "<>\"{}|^`\\".contains(c);
        if !is_scheme || text.contains(is_forbidden) || text.matches('#').count() > 1 {
            return Err(InvalidIriBase);
        }
        let end = if text.ends_with(['/', '#', ':']) { "" } else { "/" };
        Ok(Self(format!("{text}{end}")))
    }
}

impl fmt::Display for InvalidIriBase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(
            "expected a whole address such as https://example.org/codes/, \
             with no space and none of <>\"{}|^`\\",
        )
    }
}

impl std::error::Error for InvalidIriBase {}

pub(super) fn turtle(spec: &Spec, base: &IriBase) -> String {
    let mut text = super::header(spec, "#") + PREFIXES;
    for list in &spec.lists {
        let writer = Writer { spec, list, scheme: format!("{}{}", base.0, list.name) };
        text += &writer.scheme();
        text.extend(list.groups.iter().map(|group| writer.collection(group)));
        text.extend(list.codes.iter().map(|code| writer.concept(code)));
    }
    text
}

struct Writer<'a> {
    spec: &'a Spec,
    list: &'a List,
    /// The list's identifier.
    scheme: String,
}

impl Writer<'_> {
    fn scheme(&self) -> String {
        let mut statements = self.labels_and_note(&self.list.title, self.list.note.as_ref());
        if !self.spec.edition.is_empty() {
            statements.push(format!("owl:versionInfo {}", literal(&self.spec.edition)));
        }
        statements.extend(self.links("skos:hasTopConcept", |_| true));
        resource(&format!("<{}>", self.scheme), "ConceptScheme", &statements)
    }

    fn collection(&self, group: &Group) -> String {
        let mut statements = vec![format!("skos:inScheme <{}>", self.scheme)];
        statements.extend(self.labels_and_note(&group.labels, None));
        statements
            .extend(self.links("skos:member", |code| code.group.as_deref() == Some(&group.name)));
        resource(&format!("<{}/group/{}>", self.scheme, group.name), "Collection", &statements)
    }

    fn concept(&self, code: &Code) -> String {
        let mut statements = vec![
            format!("skos:inScheme <{}>", self.scheme),
            format!("skos:topConceptOf <{}>", self.scheme),
            format!("skos:notation {}", literal(&code.code)),
        ];
        statements.extend(self.labels_and_note(&code.labels, code.note.as_ref()));
        // A counterpart has no identifier to link to, so it stands in a note.
        for fit in self
            .list
            .attributes
            .iter()
            .filter(|attribute| attribute.domain.value_type == ValueType::Fit)
        {
            let standard = fit.name.strip_suffix("-fit").unwrap_or_default();
            if let Some((other, fit)) =
                code.attributes.own.get(standard).zip(code.attributes.value(fit))
            {
                statements.push(format!(
                    "skos:scopeNote {}",
                    literal(&format!("{standard}: {other} ({fit})"))
                ));
            }
        }
        if let Some(deprecated) = &code.deprecated {
            let history = literal(&format!("deprecated since {}", deprecated.since));
            statements.extend([
                "owl:deprecated true".to_owned(),
                format!("skos:historyNote {history}@en"),
            ]);
            for replacement in &deprecated.replacements {
                statements.push(format!("dct:isReplacedBy {}", self.identifier(replacement)));
            }
        }
        resource(&self.identifier(&code.code), "Concept", &statements)
    }

    fn links(&self, property: &str, is_linked: impl Fn(&Code) -> bool) -> Vec<String> {
        let codes = self.list.codes.iter().filter(|code| is_linked(code));
        codes.map(|code| format!("{property} {}", self.identifier(&code.code))).collect()
    }

    /// A code's identifier. It is made from the code, since the name may change.
    fn identifier(&self, code: &str) -> String {
        let mut identifier = format!("<{}/", self.scheme);
        for byte in code.bytes() {
            match byte {
                b'-' | b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => {
                    identifier.push(byte.into());
                }
                _ => _ = write!(identifier, "%{byte:02X}"),
            }
        }
        identifier + ">"
    }

    /// A label stands twice: plain for every reader, and in SKOS-XL, where it can have a source.
    fn labels_and_note(&self, labels: &Text, note: Option<&Text>) -> Vec<String> {
        let mut statements = Vec::new();
        let mut sources = Vec::new();
        for (label, source) in self.literals(labels) {
            statements.push(format!("skos:prefLabel {label}"));
            sources.push(format!(
                "skosxl:prefLabel [ a skosxl:Label ; skosxl:literalForm {label} ; dct:source \"{source}\" ]"
            ));
        }
        // A list without a title goes by its name, which has no source.
        if statements.is_empty() {
            statements.push(format!("skos:prefLabel {}@{ENGLISH}", literal(&labels.english)));
        }
        let notes = note.into_iter().flat_map(|note| self.literals(note));
        statements.extend(notes.map(|(note, _)| format!("skos:note {note}")).chain(sources));
        statements
    }

    /// The text in each language that has its own, with its source. A fallback is left out, since
    /// its language tag would be untrue.
    fn literals<'t>(&'t self, text: &'t Text) -> impl Iterator<Item = (String, &'static str)> + 't {
        self.spec.languages.iter().zip(&text.wordings).filter_map(|(language, wording)| {
            let wording = wording.as_ref()?;
            Some((format!("{}@{}", literal(&wording.text), language.tag), wording.source.as_str()))
        })
    }
}

fn resource(identifier: &str, class: &str, statements: &[String]) -> String {
    format!("\n{identifier} a skos:{class} ;\n  {} .\n", statements.join(" ;\n  "))
}

/// `text` as a string of Turtle, which takes JSON's escapes.
fn literal(text: &str) -> String {
    json!(text).to_string()
}
