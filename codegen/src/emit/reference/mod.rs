//! The reference pages, in Markdown.

mod fields;
mod grammars;
mod lists;
mod page;
mod rules;

use super::Files;
use super::markdown::{code, escape};
use crate::Spec;
use crate::model::LabelSource;
use page::Page;

/// The pages, all in one folder. Their headers tell the reader to run `command`.
pub(crate) fn pages(spec: &Spec, command: &str) -> Files {
    let mut pages = vec![("README.md".to_owned(), index(spec))];
    if !spec.fields.is_empty() {
        pages.push((fields::FILE.to_owned(), fields::page(spec)));
    }
    if !spec.rules.is_empty() {
        pages.push((rules::FILE.to_owned(), rules::page(spec)));
    }
    pages.extend(spec.lists.iter().map(|list| (lists::file(&list.name), lists::page(spec, list))));
    pages.extend(
        spec.grammars
            .iter()
            .map(|grammar| (grammars::file(&grammar.name), grammars::page(spec, grammar))),
    );
    pages.into_iter().map(|(name, page)| (name, page.finish(command))).collect()
}

fn index(spec: &Spec) -> Page {
    let mut page =
        Page::new(&escape(if spec.title.is_empty() { "Reference" } else { &spec.title }));
    if !spec.edition.is_empty() {
        page.paragraph(&format!("The spec follows the edition {}.", escape(&spec.edition)));
    }
    if !spec.fields.is_empty() {
        page.paragraph(&format!("[Fields]({}): indicators, subfields and elements.", fields::FILE));
    }
    if !spec.rules.is_empty() {
        page.paragraph(&format!("[Rules]({}): what validation reports.", rules::FILE));
    }
    let lists = spec.lists.iter().map(|list| {
        let open = if list.open { ", open" } else { "" };
        let count = format!("{}{open}", list.codes.len());
        vec![lists::link(&list.name), escape(&list.title.english), count]
    });
    page.section("Code lists", &["List", "Holds", "Codes"], lists);
    let grammars = spec.grammars.iter().map(|grammar| {
        let example = grammar.examples.good.first().map(|value| code(value)).unwrap_or_default();
        vec![grammars::link(&grammar.name), escape(&grammar.title.english), example]
    });
    page.section("Grammars", &["Grammar", "Describes", "Example"], grammars);
    let facts = spec.facts.iter();
    let facts = facts.map(|fact| {
        vec![code(&fact.name), code(&fact.value.to_string()), escape(&fact.description)]
    });
    page.section("Facts", &["Name", "Value", "Meaning"], facts);
    sources(&mut page, spec);
    page
}

fn sources(page: &mut Page, spec: &Spec) {
    let texts = spec.own_texts();
    let columns = LabelSource::ALL.map(Some).into_iter().chain([None]);
    let rows = spec.languages.iter().enumerate().map(|(index, language)| {
        let count = |source| texts.iter().filter(|text| text.source(index) == source).count();
        let name = format!("{} {}", code(&language.tag), escape(&language.name));
        [name].into_iter().chain(columns.clone().map(|source| count(source).to_string())).collect()
    });
    let header: Vec<_> =
        ["Language"].into_iter().chain(columns.clone().map(page::source_name)).collect();
    page.section("Where labels and messages come from", &header, rows);
    page.paragraph(
        "`manual` is the standard's own wording, `secondary` that of another publication or system, \
         and `translator` a person's translation. `model` is model-translated, and no person has \
         reviewed it. Where a language has no text, English stands in: `fallback`.",
    );
}
