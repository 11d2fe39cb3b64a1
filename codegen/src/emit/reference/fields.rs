//! The page of fields, subfields and elements.

use super::page::{self, LabelColumns, Page};
use super::{grammars, lists, rules};
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Field, Subfield};

pub(super) const FILE: &str = "fields.md";

pub(super) fn page(spec: &Spec) -> Page {
    let mut page = Page::new("Fields");
    page.paragraph("What is left empty, and any subfield that is not listed, is not judged.");
    for field in &spec.fields {
        write_field(&mut page, spec, field);
    }
    let subfields = spec.subfield_kinds();
    for subfield in &subfields {
        write_elements(&mut page, spec, subfield);
    }
    let columns = LabelColumns::new(spec, subfields.iter().map(|subfield| &subfield.labels));
    let rows = subfields.iter().map(|subfield| {
        let before = vec![character(subfield.code), page::name(&subfield.name)];
        columns.row(before, &subfield.labels, vec![])
    });
    page.section("Subfields in every language", &columns.header(&["Code", "Name"], &[]), rows);
    let declared = [&*spec.field_attributes, &spec.subfield_attributes, &spec.element_attributes];
    page.attribute_legend(&declared);
    page
}

fn character(c: char) -> String {
    code(&c.to_string())
}

fn repeats(repeatable: Option<bool>) -> String {
    repeatable.map_or("", |repeats| if repeats { "yes" } else { "no" }).to_owned()
}

fn length(max_length: Option<u32>) -> String {
    max_length.map(|length| length.to_string()).unwrap_or_default()
}

fn write_field(page: &mut Page, spec: &Spec, field: &Field) {
    page.heading(&format!("{}: {}", field.tag, escape(&field.labels.english)));
    page.translations(spec, "Label", &field.labels);
    for (ordinal, list) in ["first", "second"].iter().zip(&field.indicators) {
        if let Some(list) = list {
            let mut codes = spec.list(list).into_iter().flat_map(|list| &list.codes);
            let blank =
                if codes.any(|entry| entry.code == "#") { ", in which `#` is a blank" } else { "" };
            page.paragraph(&format!(
                "The {ordinal} indicator is a code of {}{blank}.",
                lists::link(list)
            ));
        }
    }
    if !field.attributes.own.is_empty() {
        page.paragraph(&format!("Properties: {}.", page::attributes(&field.attributes.own)));
    }
    let rows = field.subfields.iter().map(|subfield| {
        vec![
            character(subfield.code),
            escape(&subfield.labels.english),
            repeats(subfield.repeatable),
            length(subfield.max_length),
            content(subfield),
            page::attributes(&subfield.attributes.own),
        ]
    });
    page.table(&["Subfield", "Meaning", "Repeats", "Longest", "Value", "Properties"], rows);
    for (_, subfield) in field.misplaced.iter().filter_map(|name| spec.subfield_named(name)) {
        let (code, label) = (character(subfield.code), escape(&subfield.labels.english));
        page.paragraph(&format!("Subfield {code} ({label}) is an error in this field."));
    }
}

fn content(subfield: &Subfield) -> String {
    let list = subfield.list.as_ref().map(|list| format!("a code of {}", lists::link(list)));
    let elements = (!subfield.elements.is_empty())
        .then(|| format!("[elements](#elements-of-{})", subfield.name.to_lowercase()));
    let grammar = subfield.grammar.as_ref().map(|grammar| {
        let grammar = grammars::link(grammar);
        let Some(rule) = &subfield.syntax_rule else {
            return format!("{grammar} or any other text");
        };
        let when = subfield
            .judged_prefix
            .as_ref()
            .map(|prefix| format!(" if it starts with {}", code(prefix)));
        format!("{grammar}{}, else {}", when.unwrap_or_default(), rules::link(rule))
    });
    [list, elements, grammar].into_iter().flatten().collect::<Vec<_>>().join("; ")
}

fn write_elements(page: &mut Page, spec: &Spec, subfield: &Subfield) {
    let Some(separator) = subfield.element_separator.filter(|_| !subfield.elements.is_empty())
    else {
        return;
    };
    page.heading(&format!("Elements of {}", code(&subfield.name)));
    page.paragraph(&format!(
        "Subfield {}. Each element starts with its letter or digit, and {} stands between elements. {}",
        character(subfield.code),
        character(separator),
        if subfield.elements_judged { "Anything else is an error." } else { "Anything else is not judged." },
    ));
    let columns = LabelColumns::new(spec, subfield.elements.iter().map(|element| &element.labels));
    let rows = subfield.elements.iter().map(|element| {
        let list = element.list.as_deref().map(|list| format!("a code of {}", lists::link(list)));
        let grammar = element.grammar.as_ref().zip(element.syntax_rule.as_ref());
        let grammar = grammar.map(|(grammar, rule)| {
            format!("{}, else {}", grammars::link(grammar), rules::link(rule))
        });
        let after = vec![
            repeats(element.repeatable),
            length(element.max_length),
            list.into_iter().chain(grammar).collect::<Vec<_>>().join("; "),
            page::attributes(&element.attributes.own),
        ];
        columns.row(vec![character(element.code)], &element.labels, after)
    });
    page.table(&columns.header(&["Element"], &["Repeats", "Longest", "Value", "Properties"]), rows);
}
