//! The fields as an Avram schema, in one language.
//!
//! Avram forbids whatever a schema does not allow, while the spec allows whatever it does not
//! judge. So the schema has to spell out what is not judged.

use std::collections::BTreeMap;

use serde::Serialize;

use super::words;
use crate::{Spec, model};

/// What MARC allows as a subfield code.
const SUBFIELD_CODES: &str = "0123456789abcdefghijklmnopqrstuvwxyz";
/// What an indicator may be besides: a blank, the usual spelling of one, and the fill character.
const OTHER_INDICATORS: &str = " #|";

#[derive(Serialize)]
pub(super) struct Schema<'a> {
    #[serde(rename = "$schema")]
    metaschema: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    title: &'a str,
    /// States the edition.
    #[serde(skip_serializing_if = "Option::is_none")]
    description: Option<String>,
    family: &'static str,
    language: &'a str,
    fields: BTreeMap<&'a str, Field<'a>>,
    codelists: BTreeMap<&'a str, Codelist<'a>>,
}

#[derive(Serialize)]
struct Field<'a> {
    tag: &'a str,
    label: &'a str,
    repeatable: bool,
    /// `None` for a control field.
    #[serde(flatten)]
    content: Option<FieldContent<'a>>,
}

#[derive(Serialize)]
struct FieldContent<'a> {
    indicator1: Indicator<'a>,
    indicator2: Indicator<'a>,
    subfields: BTreeMap<char, Subfield<'a>>,
}

/// An indicator is always spelt out, since `null` would allow only a blank. Its codes are listed
/// here and not by the name of a list, since `marcvalidate` does not follow such a name.
#[derive(Serialize)]
struct Indicator<'a> {
    label: &'a str,
    codes: Codes<'a>,
}

#[derive(Default, Serialize)]
struct Subfield<'a> {
    code: char,
    label: &'a str,
    repeatable: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    codes: Option<&'a str>,
    /// Avram has no open lists. Validators pass over a key that starts with `_`.
    #[serde(rename = "_open_codes", skip_serializing_if = "Option::is_none")]
    open_codes: Option<&'a str>,
}

#[derive(Serialize)]
struct Codelist<'a> {
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    description: Option<&'a str>,
    codes: Codes<'a>,
}

type Codes<'a> = BTreeMap<String, Code<'a>>;

#[derive(Clone, Default, Serialize)]
struct Code<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    label: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    description: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    deprecated: bool,
}

impl<'a> Schema<'a> {
    /// In the language with this index.
    pub(super) fn new(spec: &'a Spec, language: usize) -> Self {
        let writer =
            Writer { spec, language, undescribed: words::get(spec, "undescribed", language) };
        Self {
            metaschema: "https://format.gbv.de/schema/avram/schema.json",
            title: &spec.title,
            description: super::edition(spec),
            family: "marc",
            language: &spec.languages[language].tag,
            fields: spec.fields.iter().map(|field| (&*field.tag, writer.field(field))).collect(),
            codelists: spec.lists.iter().map(|list| (&*list.name, writer.codelist(list))).collect(),
        }
    }
}

struct Writer<'a> {
    spec: &'a Spec,
    language: usize,
    undescribed: &'a str,
}

impl<'a> Writer<'a> {
    fn field(&self, field: &'a model::Field) -> Field<'a> {
        Field {
            tag: &field.tag,
            label: field.labels.get(self.language),
            repeatable: true,
            content: (!field.is_control()).then(|| self.content(field)),
        }
    }

    fn content(&self, field: &'a model::Field) -> FieldContent<'a> {
        let misplaced: Vec<char> = (field.misplaced.iter())
            .filter_map(|name| Some(self.spec.subfield_named(name)?.1.code))
            .collect();
        let label = self.undescribed;
        let undescribed = (SUBFIELD_CODES.chars())
            .filter(|code| !misplaced.contains(code))
            .map(|code| Subfield { code, label, repeatable: true, ..Subfield::default() });
        let mut subfields: BTreeMap<_, _> =
            undescribed.map(|subfield| (subfield.code, subfield)).collect();
        subfields.extend(
            field.subfields.iter().map(|subfield| (subfield.code, self.subfield(subfield))),
        );
        let [indicator1, indicator2] =
            field.indicators.each_ref().map(|list| self.indicator(list.as_deref()));
        FieldContent { indicator1, indicator2, subfields }
    }

    fn indicator(&self, list: Option<&str>) -> Indicator<'a> {
        let list = list.and_then(|name| self.spec.list(name));
        let mut codes = list.map(|list| self.codes(list)).unwrap_or_default();
        // The spec writes a blank as `#`.
        codes.extend(codes.get("#").cloned().map(|blank| (" ".to_owned(), blank)));
        if list.is_none_or(|list| list.open) {
            for code in SUBFIELD_CODES.chars().chain(OTHER_INDICATORS.chars()) {
                codes.entry(code.to_string()).or_default();
            }
        }
        Indicator {
            label: list.map_or(self.undescribed, |list| list.title.get(self.language)),
            codes,
        }
    }

    fn subfield(&self, subfield: &'a model::Subfield) -> Subfield<'a> {
        let list = subfield.list.as_ref().and_then(|name| self.spec.list(name));
        Subfield {
            code: subfield.code,
            label: subfield.labels.get(self.language),
            repeatable: subfield.repeatable.unwrap_or(true),
            pattern: subfield.pattern.as_deref(),
            codes: list.filter(|list| !list.open).map(|list| &*list.name),
            open_codes: list.filter(|list| list.open).map(|list| &*list.name),
        }
    }

    fn codelist(&self, list: &'a model::List) -> Codelist<'a> {
        Codelist {
            title: list.title.get(self.language),
            description: list.note.as_ref().map(|note| note.get(self.language)),
            codes: self.codes(list),
        }
    }

    fn codes(&self, list: &'a model::List) -> Codes<'a> {
        let define = |code: &'a model::Code| Code {
            label: Some(code.labels.get(self.language)),
            description: code.note.as_ref().map(|note| note.get(self.language)),
            deprecated: code.deprecated.is_some(),
        };
        list.codes.iter().map(|code| (code.code.clone(), define(code))).collect()
    }
}
