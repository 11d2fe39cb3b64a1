//! Probes: small valid records, which between them hold every code in every place that takes it.

use serde_json::{Value, json};

use crate::standard::{Code, Field, Standard, ValueSpec};

/// How a list writes the code of a blank indicator.
const BLANK: &str = "#";

/// A record with one holdings field.
#[derive(Clone)]
pub(super) struct Probe<'a> {
    pub(super) field: &'a Field,
    /// The code that it is made to try. The field's plainest probe has none.
    pub(super) code: Option<&'a Code>,
    /// The record's ID, and the field's inventory number if it takes one.
    number: usize,
    indicators: [String; 2],
    subfields: Vec<(char, String)>,
}

/// For each field its plainest probe, and one for each code of its indicators, subfields and
/// elements.
pub(super) fn all(standard: &Standard) -> Vec<Probe<'_>> {
    let mut probes = Vec::new();
    for field in &standard.fields {
        let plain = Probe::plain(standard, field);
        for (position, list) in field.indicators.iter().enumerate() {
            for code in codes(standard, list) {
                let mut probe = Probe { code: Some(code), ..plain.clone() };
                probe.indicators[position].clone_from(&code.code);
                probes.push(probe);
            }
        }
        for subfield in &field.subfields {
            let letter = subfield.value.code;
            for code in codes(standard, &subfield.value.list) {
                probes.push(plain.with(code, letter, code.code.clone()));
            }
            for element in &subfield.elements {
                for code in codes(standard, &element.list) {
                    probes.push(plain.with(code, letter, format!("{}{}", element.code, code.code)));
                }
            }
        }
        probes.push(plain);
    }
    for (index, probe) in probes.iter_mut().enumerate() {
        probe.give_number(100_000_001 + index);
    }
    probes
}

/// A valid value of a subfield: the first example of its grammar, if it has one.
pub(super) fn example<'a>(standard: &'a Standard, subfield: &ValueSpec) -> Option<&'a str> {
    let grammar = standard.grammar(subfield.grammar.as_deref()?)?;
    grammar.examples.good.first().map(String::as_str)
}

fn codes<'a>(standard: &'a Standard, list: &Option<String>) -> &'a [Code] {
    list.as_deref().and_then(|name| standard.list(name)).map_or(&[], |list| &list.codes)
}

impl<'a> Probe<'a> {
    /// The field with as little as the commands need to make something of it.
    fn plain(standard: &'a Standard, field: &'a Field) -> Self {
        let indicators = field.indicators.each_ref().map(|list| {
            let current = codes(standard, list).iter().find(|code| code.deprecated.is_none());
            current.map_or(BLANK, |code| &code.code).to_owned()
        });
        let mut subfields = Vec::new();
        for subfield in field.subfield_specs() {
            let is = |name| subfield.name.is(name);
            let value = if is("sigla") || is("years-held") {
                example(standard, subfield)
            } else if is("year") {
                Some("2020")
            } else if is("numbering") {
                // One issue suits every kind of binding, and needs no punctuation.
                Some("1")
            } else {
                None
            };
            subfields.extend(value.map(|value| (subfield.code, value.to_owned())));
        }
        Self { field, code: None, number: 0, indicators, subfields }
    }

    /// This probe with `value` in the subfield `letter`, to try `code`.
    fn with(&self, code: &'a Code, letter: char, value: String) -> Self {
        let mut probe = Self { code: Some(code), ..self.clone() };
        probe.set(letter, value);
        probe
    }

    fn give_number(&mut self, number: usize) {
        self.number = number;
        if let Some(subfield) = self.field.subfield("inventory-number") {
            self.set(subfield.code, number.to_string());
        }
    }

    fn set(&mut self, letter: char, value: String) {
        self.subfields.retain(|(code, _)| *code != letter);
        self.subfields.insert(0, (letter, value));
    }

    /// The record in MARC-in-JSON, which takes any character in a value.
    pub(super) fn record(&self) -> Value {
        let [first, second] = self.indicators.each_ref().map(|it| it.replace(BLANK, " "));
        let subfield = |(code, value): &(char, String)| json!({ code.to_string(): value });
        let subfields: Vec<Value> = self.subfields.iter().map(subfield).collect();
        let field = json!({ "ind1": first, "ind2": second, "subfields": subfields });
        json!({ "fields": [{ "001": self.number.to_string() }, { &self.field.tag: field }] })
    }
}

/// The field as a maintainer would type it after `--field`.
impl std::fmt::Display for Probe<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.field.tag, self.indicators.concat())?;
        self.subfields.iter().try_for_each(|(code, value)| write!(out, " ${code} {value}"))
    }
}
