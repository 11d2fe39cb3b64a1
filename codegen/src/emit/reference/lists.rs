//! A page for each code list.

use std::collections::HashMap;

use super::page::{self, LabelColumns, Page};
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Code, List, ValueType};

pub(super) fn file(list: &str) -> String {
    format!("codes-{list}.md")
}

pub(super) fn link(list: &str) -> String {
    format!("[{}]({})", code(list), file(list))
}

pub(super) fn page(spec: &Spec, list: &List) -> Page {
    let mut page = Page::new(&format!("Code list {}", page::name(&list.name)));
    page.translations(spec, "Title", &list.title);
    if let Some(note) = &list.note {
        page.paragraph(&escape(&note.english));
    }
    if list.open {
        page.paragraph("The list is open: a code that it lacks is valid too.");
    }
    if let Some(default) = &list.default {
        page.paragraph(&format!("Where no code is given, {} holds.", code(default)));
    }
    let columns = LabelColumns::new(spec, list.groups.iter().map(|group| &group.labels));
    let groups = list
        .groups
        .iter()
        .map(|group| columns.row(vec![page::name(&group.name)], &group.labels, vec![]));
    page.section("Groups", &columns.header(&["Name"], &[]), groups);

    let columns = LabelColumns::new(spec, list.codes.iter().map(|entry| &entry.labels));
    // Flags share a column, and every other attribute has its own.
    let valued: Vec<_> = list
        .attributes
        .iter()
        .filter(|attribute| attribute.domain.value_type != ValueType::Flag)
        .collect();
    let headings: Vec<_> = valued.iter().map(|attribute| code(&attribute.name)).collect();
    let after: Vec<_> = headings.iter().map(String::as_str).chain(["Properties", "Note"]).collect();
    let header = columns.header(&["Code", "Name"], &after);
    let mut rows: HashMap<Option<&str>, Vec<Vec<String>>> = HashMap::new();
    for entry in &list.codes {
        let before = vec![code(&entry.code), page::name(&entry.name)];
        let mut flags = entry.attributes.own.clone();
        let values = valued.iter().map(|attribute| flags.remove(&attribute.name));
        let mut after: Vec<_> = values
            .map(|value| value.map(|value| code(&value.to_string())).unwrap_or_default())
            .collect();
        after.extend([page::attributes(&flags), note(entry)]);
        rows.entry(entry.group.as_deref()).or_default().push(columns.row(
            before,
            &entry.labels,
            after,
        ));
    }
    page.section("Codes", &header, rows.remove(&None).unwrap_or_default());
    for group in &list.groups {
        let title = format!("Codes: {}", escape(&group.labels.english));
        page.section(&title, &header, rows.remove(&Some(&*group.name)).unwrap_or_default());
    }
    page.attribute_legend(&[&list.attributes]);
    page
}

fn note(entry: &Code) -> String {
    let deprecation = entry.deprecated.as_ref().map(|deprecation| {
        format!("**Deprecated** since {}{}.", escape(&deprecation.since), deprecation.advice(code))
    });
    let note = entry.note.as_ref().map(|note| escape(&note.english));
    deprecation.into_iter().chain(note).collect::<Vec<_>>().join(" ")
}
