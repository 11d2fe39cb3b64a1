//! A page for each code list.

use std::collections::HashMap;

use super::page::{self, LabelColumns, Page};
use crate::Spec;
use crate::emit::markdown::{code, escape};
use crate::model::{Code, List};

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
    let groups =
        list.groups.iter().map(|it| columns.row(vec![page::name(&it.name)], &it.labels, vec![]));
    page.section("Groups", &columns.header(&["Name"], &[]), groups);

    let columns = LabelColumns::new(spec, list.codes.iter().map(|entry| &entry.labels));
    let header = columns.header(&["Code", "Name"], &["Properties", "Note"]);
    let mut rows: HashMap<Option<&str>, Vec<Vec<String>>> = HashMap::new();
    for entry in &list.codes {
        let before = vec![code(&entry.code), page::name(&entry.name)];
        let after = vec![page::attributes(&entry.attributes), note(entry)];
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
        let advice = deprecation.replaced_by.as_ref().map(|it| format!("; use {}", code(it)));
        format!(
            "**Deprecated** since {}{}.",
            escape(&deprecation.since),
            advice.unwrap_or_default()
        )
    });
    let note = entry.note.as_ref().map(|note| escape(&note.english));
    deprecation.into_iter().chain(note).collect::<Vec<_>>().join(" ")
}
