//! Warnings: what the generator can work with, and is most likely a mistake.

use std::collections::HashMap;

use crate::Faults;
use crate::files::{CodeEntry, ListFile, SubfieldEntry};
use crate::load::Folder;
use crate::model::{Language, Spec, Text};
use crate::yaml::{At, Value};

pub(super) fn warn(spec: &Spec, folder: &Folder, faults: &mut Faults) {
    let documents: HashMap<_, _> = folder.documents().map(|it| (&it.name, it)).collect();
    for text in spec.texts() {
        if let Some(origin) = &text.origin {
            let at = At { document: documents[&origin.file], node: &origin.owner };
            labels(&spec.languages, text, at, faults);
        }
    }
    for (_, at) in folder.root.iter() {
        language_codes(&spec.languages, at, faults);
    }
    for (file, at) in folder.lists.iter() {
        missing_attributes(file, at, faults);
    }
    for (file, at) in folder.fields.iter() {
        for (entry, at) in at.each("subfields", &file.subfields) {
            keys_without_effect(entry, at, faults);
            at.each("elements", &entry.elements)
                .for_each(|(_, at)| sources_without_labels(at, faults));
        }
    }
    for (file, at) in folder.grammars.iter() {
        at.each("rules", &file.rules).for_each(|(_, at)| sources_without_labels(at, faults));
    }
}

fn labels(languages: &[Language], text: &Text, at: At<'_>, faults: &mut Faults) {
    for (key, node) in at.get("labels").node.entries() {
        let Some(language) = languages.iter().find(|it| it.is_written_as(key.text())) else {
            continue;
        };
        let forms = node.entries().iter().map(|(_, form)| form);
        for at in forms.chain([node]).map(|node| at.with(node)) {
            if is_cut_off(at) {
                let advice = "if the rest belongs to it, put quotes round the whole label";
                faults.warn_at(
                    at,
                    format_args!("the label ends at ` #`, which starts a comment; {advice}"),
                );
            }
            if let Some(problem) = wrong_script(language, at.node.text(), &text.english) {
                faults.warn_at(at, format_args!("the label in `{}` {problem}", key.text()));
            }
        }
    }
    for (key, _) in at.node.entry("sources").map_or(&[][..], |(_, it)| it.entries()) {
        let language = languages.iter().position(|it| it.is_written_as(key.text()));
        if language.is_some_and(|it| text.wordings[it].is_none()) {
            let message =
                format!("there is no label in `{}` for this source to describe", key.text());
            faults.warn_at(at.with(key), message);
        }
    }
}

fn is_cut_off(at: At<'_>) -> bool {
    let (text, span) = (&at.document.text, &at.node.span);
    let is_plain =
        matches!(at.node.value, Value::Scalar(_)) && text.get(span.clone()) == Some(at.node.text());
    is_plain && text[span.end..].trim_start_matches([' ', '\t']).starts_with('#')
}

fn is_cyrillic(c: char) -> bool {
    matches!(c, '\u{400}'..='\u{52F}')
}

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < '\u{250}'
}

/// A language is in the script of its tag, or else in that of its own name.
fn wrong_script(language: &Language, label: &str, english: &str) -> Option<String> {
    let is_in = |subtag, is_letter: fn(char) -> bool| {
        let has_script = language.tag.contains("-Cyrl") || language.tag.contains("-Latn");
        if has_script { language.tag.contains(subtag) } else { language.name.contains(is_letter) }
    };
    let words = || label.split(|c: char| !c.is_alphabetic());
    if let Some(word) = words().find(|it| it.contains(is_cyrillic) && it.contains(is_latin)) {
        return Some(format!("has Cyrillic and Latin letters in one word, `{word}`"));
    }
    let english = english.to_lowercase();
    // Abbreviations, names and placeholders are spelt as in English.
    let is_own =
        |word: &&str| word.contains(char::is_lowercase) && !english.contains(&word.to_lowercase());
    let count = |is_letter: fn(char) -> bool| {
        words().filter(is_own).filter(|it| it.contains(is_letter)).count()
    };
    if is_in("-Cyrl", is_cyrillic) {
        let is_wrong = !label.contains(is_cyrillic) && count(is_latin) > 0;
        is_wrong.then(|| "is in Latin letters; write it in Cyrillic".to_owned())
    } else {
        let cyrillic = words().filter(|it| it.contains(is_cyrillic)).count();
        let latin = words().filter(|it| it.contains(is_latin)).count();
        let is_wrong = is_in("-Latn", is_latin) && cyrillic > latin;
        is_wrong.then(|| "is in Cyrillic; write it in Latin letters".to_owned())
    }
}

/// The scripts and regions of one language share its codes.
fn language_codes(languages: &[Language], at: At<'_>, faults: &mut Faults) {
    let primary = |it: &Language| it.tag.split('-').next().unwrap_or_default().to_lowercase();
    for (index, (language, at)) in at.each("languages", languages).enumerate() {
        for (code, at) in at.each("codes", &language.codes) {
            let claims = |(place, other): &(usize, &Language)| {
                let is_listed =
                    *place < index && other.codes.iter().any(|it| it.eq_ignore_ascii_case(code));
                primary(other) != primary(language)
                    && (is_listed || primary(other).eq_ignore_ascii_case(code))
            };
            if let Some((_, other)) = languages.iter().enumerate().find(claims) {
                let (first, second) = (&other.tag, &language.tag);
                faults.warn_at(
                    at,
                    format_args!("the code `{code}` is claimed by both `{first}` and `{second}`"),
                );
            }
        }
    }
}

fn missing_attributes(file: &ListFile, at: At<'_>, faults: &mut Faults) {
    for attribute in &file.attributes {
        let is_set = |entry: &CodeEntry| entry.attributes.contains_key(&attribute.name);
        // How many codes lack it and how many set it: in the whole list, and in each group.
        let mut counts: HashMap<Option<&String>, [usize; 2]> = HashMap::new();
        let in_use = || at.each("codes", &file.codes).filter(|(it, _)| it.deprecated.is_none());
        for (entry, _) in in_use() {
            for scope in [None].into_iter().chain(entry.group.as_ref().map(Some)) {
                counts.entry(scope).or_default()[usize::from(is_set(entry))] += 1;
            }
        }
        let is_usual = |scope| {
            let [lacking, setting] = counts[&scope];
            lacking == 1 && setting >= 2 || setting >= 3 * lacking
        };
        for (entry, at) in in_use().filter(|(entry, _)| !is_set(entry)) {
            if is_usual(None) || is_usual(entry.group.as_ref()) {
                let (code, name) = (&*entry.code, &attribute.name);
                let message = format!(
                    "the code `{code}` lacks the attribute `{name}`, which its neighbours set"
                );
                faults.warn_at(at.get("code"), message);
            }
        }
    }
}

/// Keys that have no effect where they stand.
fn keys_without_effect(entry: &SubfieldEntry, at: At<'_>, faults: &mut Faults) {
    sources_without_labels(at, faults);
    if entry.element_separator.is_some() && entry.elements.is_empty() {
        faults.warn_at(
            at.key("element_separator"),
            "`element_separator` has no effect without `elements`",
        );
    }
    if !entry.fields.iter().any(|tag| entry.is_judged_in(tag)) {
        for key in ["judged_if_starts_with", "syntax_rule"] {
            if at.node.entry(key).is_some() {
                faults.warn_at(
                    at.key(key),
                    format_args!("`{key}` has no effect, since no field judges the subfield"),
                );
            }
        }
    }
}

fn sources_without_labels(at: At<'_>, faults: &mut Faults) {
    if at.node.entry("sources").is_some() && at.node.entry("labels").is_none() {
        faults.warn_at(at.key("sources"), "`sources` has no effect without `labels`");
    }
}
