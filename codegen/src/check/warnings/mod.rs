//! Warnings: what the generator can work with, and is most likely a mistake.

mod labels;
mod lists;
mod subfields;

use std::collections::HashMap;

use crate::Faults;
use crate::load::Folder;
use crate::model::{Language, Spec};
use crate::yaml::At;

pub(super) fn warn(spec: &Spec, folder: &Folder, faults: &mut Faults) {
    let documents: HashMap<_, _> = folder.documents().map(|file| (&file.name, file)).collect();
    for text in spec.texts() {
        if let Some(origin) = &text.origin {
            let at = At { document: documents[&origin.file], node: &origin.owner };
            labels::warn(&spec.languages, text, at, faults);
        }
    }
    for (_, at) in folder.root.iter() {
        shared_language_codes(&spec.languages, at, faults);
    }
    for (file, at) in folder.lists.iter() {
        lists::warn(file, at, faults);
    }
    for (file, at) in folder.fields.iter() {
        for (entry, at) in at.each("subfields", &file.subfields) {
            subfields::warn(spec, entry, at, faults);
        }
    }
    for (file, at) in folder.grammars.iter() {
        for (_, at) in at.each("rules", &file.rules) {
            sources_without_labels(at, faults);
        }
    }
}

/// Warns of a code that selects two languages. The scripts and regions of one may share it.
fn shared_language_codes(languages: &[Language], at: At<'_>, faults: &mut Faults) {
    let base = |language: &Language| language.tag.split('-').next().unwrap_or("").to_lowercase();
    for (index, (language, at)) in at.each("languages", languages).enumerate() {
        for (code, at) in at.each("codes", &language.codes) {
            let has_code = |(other_index, other): &(usize, &Language)| {
                let is_listed = other.codes.iter().any(|own| own.eq_ignore_ascii_case(code));
                // Of two languages that list it, only the later one is reported.
                let is_taken = is_listed && *other_index < index;
                base(other) != base(language)
                    && (is_taken || base(other).eq_ignore_ascii_case(code))
            };
            if let Some((_, other)) = languages.iter().enumerate().find(has_code) {
                let (first, second) = (&other.tag, &language.tag);
                let message =
                    format!("the code `{code}` is claimed by both `{first}` and `{second}`");
                faults.warn_at(at, message);
            }
        }
    }
}

fn sources_without_labels(at: At<'_>, faults: &mut Faults) {
    if at.node.entry("sources").is_some() && at.node.entry("labels").is_none() {
        faults.warn_at(at.key("sources"), "`sources` has no effect without `labels`");
    }
}
