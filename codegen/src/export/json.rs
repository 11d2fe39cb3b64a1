//! The whole spec as JSON. Its keys are a public contract: add to them, and change none.

use serde_json::{Value as Json, json};

use super::pattern;
use crate::Spec;
use crate::model::{
    Attribute, Attributes, Code, Element, Field, Grammar, List, Message, Name, Production, Rule,
    Severity, Source, Subfield, Text, Value, ValueType,
};

/// The version of the document's shape.
const FORMAT: u32 = 1;

pub(super) fn document(spec: &Spec) -> Json {
    let writer = Writer { spec };
    let languages = each(&spec.languages, |language| {
        json!({
            "tag": language.tag,
            "name": language.name,
            "codes": language.codes,
            "transliterated_from": language.original.map(|index| &spec.languages[index].tag),
            "fallback": language.fallback,
        })
    });
    let facts = each(&spec.facts, |fact| {
        json!({
            "name": fact.name,
            "type": type_name(fact.value_type),
            "value": value(&fact.value),
            "description": fact.description,
        })
    });
    let mut document = json!({
        "format": FORMAT,
        "title": spec.title,
        "edition": spec.edition,
        "languages": languages,
        "lists": each(&spec.lists, |list| writer.list(list)),
        "fields": each(&spec.fields, |field| writer.field(field)),
        "field_attributes": each(&spec.field_attributes, declaration),
        "subfield_attributes": each(&spec.subfield_attributes, declaration),
        "element_attributes": each(&spec.element_attributes, declaration),
        "grammars": each(&spec.grammars, |grammar| writer.grammar(grammar)),
        "rules": each(&spec.rules, |rule| writer.rule(rule)),
        "messages": each(&spec.messages, |message| writer.message(message)),
        "phrases": each(&spec.phrases, |phrase| writer.message(phrase)),
        "facts": facts,
    });
    // Else the bytes would depend on whether another crate turns on `preserve_order`.
    document.sort_all_objects();
    document
}

struct Writer<'a> {
    spec: &'a Spec,
}

impl Writer<'_> {
    fn text(&self, text: &Text) -> Json {
        let tags = || self.spec.languages.iter().map(|language| &language.tag).enumerate();
        let source = |index| text.source(index).map_or("fallback", Source::as_str);
        json!({
            "labels": Json::from_iter(tags().map(|(index, tag)| (tag, text.get(index)))),
            "sources": Json::from_iter(tags().map(|(index, tag)| (tag, source(index)))),
        })
    }

    fn optional_text(&self, text: Option<&Text>) -> Json {
        text.map(|text| self.text(text)).into()
    }

    /// `entry` with the keys of a name and of a text.
    fn labelled(&self, name: &Name, text: &Text, entry: Json) -> Json {
        named(name, merge(entry, self.text(text)))
    }

    fn list(&self, list: &List) -> Json {
        let entry = json!({
            "title": self.text(&list.title),
            "note": self.optional_text(list.note.as_ref()),
            "open": list.open,
            "default": list.default,
            "attributes": each(&list.attributes, declaration),
            "groups": each(&list.groups, |it| self.labelled(&it.name, &it.labels, json!({}))),
            "codes": each(&list.codes, |code| self.code(list, code)),
        });
        named(&list.name, entry)
    }

    fn code(&self, list: &List, code: &Code) -> Json {
        let deprecated = (code.deprecated.as_ref())
            .map(|it| json!({ "since": it.since, "replaced_by": it.replaced_by }));
        let entry = json!({
            "code": code.code,
            "group": code.group,
            "note": self.optional_text(code.note.as_ref()),
            "attributes": attributes(&list.attributes, &code.attributes),
            "deprecated": deprecated,
        });
        self.labelled(&code.name, &code.labels, entry)
    }

    fn field(&self, field: &Field) -> Json {
        let entry = json!({
            "tag": field.tag,
            "indicators": field.indicators,
            "subfields": each(&field.subfields, |subfield| self.subfield(subfield)),
            "misplaced": field.misplaced,
            "attributes": attributes(&self.spec.field_attributes, &field.attributes),
        });
        self.labelled(&field.name, &field.labels, entry)
    }

    fn subfield(&self, subfield: &Subfield) -> Json {
        let entry = json!({
            "code": subfield.code,
            "repeatable": subfield.repeatable,
            "max_length": subfield.max_length,
            "list": subfield.list,
            "element_separator": subfield.element_separator,
            "elements": each(&subfield.elements, |element| self.element(element)),
            "elements_judged": subfield.elements_judged,
            "grammar": subfield.grammar,
            "syntax_rule": subfield.syntax_rule,
            "judged_if_starts_with": subfield.judged_prefix,
            "pattern": pattern::of_subfield(self.spec, subfield),
            "attributes": attributes(&self.spec.subfield_attributes, &subfield.attributes),
        });
        self.labelled(&subfield.name, &subfield.labels, entry)
    }

    fn element(&self, element: &Element) -> Json {
        let entry = json!({
            "code": element.code,
            "max_length": element.max_length,
            "list": element.list,
            "repeatable": element.repeatable,
            "grammar": element.grammar,
            "syntax_rule": element.syntax_rule,
            "attributes": attributes(&self.spec.element_attributes, &element.attributes),
        });
        self.labelled(&element.name, &element.labels, entry)
    }

    fn grammar(&self, grammar: &Grammar) -> Json {
        let tokens = each(&grammar.tokens, |token| {
            self.labelled(&token.name, &token.labels, json!({ "text": token.text }))
        });
        let entry = json!({
            "title": self.text(&grammar.title),
            "tokens": tokens,
            "rules": each(&grammar.productions, |production| self.production(production)),
            "pattern": pattern::of_grammar(grammar),
            "examples": { "good": grammar.good_examples, "bad": grammar.bad_examples },
        });
        named(&grammar.name, entry)
    }

    fn production(&self, production: &Production) -> Json {
        let entry = json!({
            "is": production.expr.to_string(),
            "report": production.report,
            "split_at": production.split_at,
            "decimal_mark": production.decimal_mark,
            "group_mark": production.group_mark,
            "title": self.optional_text(production.labels.as_ref()),
        });
        named(&production.name, entry)
    }

    fn rule(&self, rule: &Rule) -> Json {
        let entry = json!({
            "severity": match rule.severity {
                Severity::Error => "error",
                Severity::Warning => "warning",
            },
            "wrong": rule.wrong,
            "right": rule.right,
            "messages": each(&rule.messages, |message| self.message(message)),
        });
        self.labelled(&rule.name, &rule.labels, entry)
    }

    fn message(&self, message: &Message) -> Json {
        let Message { name, labels: text } = message;
        let forms = self.spec.languages.iter().zip(&text.wordings).filter_map(|(language, own)| {
            let forms = &own.as_ref().filter(|wording| !wording.forms.is_empty())?.forms;
            Some((&language.tag, Json::from_iter(forms.iter().cloned())))
        });
        let entry = json!({
            "name": name,
            "placeholders": text.placeholders,
            "plural": text.plural,
            "plural_forms": Json::from_iter(forms),
        });
        merge(entry, self.text(text))
    }
}

fn each<T>(items: &[T], entry: impl Fn(&T) -> Json) -> Json {
    items.iter().map(entry).collect()
}

fn merge(mut entry: Json, more: Json) -> Json {
    if let (Json::Object(entry), Json::Object(more)) = (&mut entry, more) {
        entry.extend(more);
    }
    entry
}

fn named(name: &Name, entry: Json) -> Json {
    merge(entry, json!({ "name": name.current, "aliases": name.aliases }))
}

fn declaration(attribute: &Attribute) -> Json {
    json!({
        "name": attribute.name,
        "type": type_name(attribute.value_type),
        "default": attribute.default.as_ref().map(value),
        "description": attribute.description,
    })
}

/// Every declared attribute, with defaults filled in.
fn attributes(declared: &[Attribute], own: &Attributes) -> Json {
    declared.iter().map(|attribute| (&attribute.name, attribute.value(own).map(value))).collect()
}

fn value(value: &Value) -> Json {
    match value {
        Value::Text(text) => json!(text),
        Value::Flag(flag) => json!(flag),
        Value::Number(number) => json!(number),
        Value::Character(character) => json!(character),
        Value::Fit(fit) => json!(fit),
    }
}

fn type_name(value_type: ValueType) -> &'static str {
    match value_type {
        ValueType::Text => "text",
        ValueType::Flag => "flag",
        ValueType::Number => "number",
        ValueType::Size => "size",
        ValueType::Character => "character",
        ValueType::Fit => "fit",
    }
}
