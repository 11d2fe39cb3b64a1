//! From the files to the model, with every fault on the way.
//!
//! A check never stops the others: after a fault it goes on with a placeholder value, so that one
//! run reports everything. The model of a faulty spec is thrown away at the end.

mod examples;
mod fields;
mod grammars;
mod languages;
mod lists;
mod message_files;
mod messages;
pub(crate) mod notation;
mod numbers;
pub(crate) mod productions;
mod retired_codes;
mod rules;
mod scope;
mod subfields;
mod texts;
mod value_specs;
mod values;
mod warnings;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::Faults;
use crate::fault::suggest;
use crate::load::Folder;
use crate::model::{Language, Spec};
use crate::yaml::At;
use scope::Scope;

pub(crate) fn check(folder: &Folder, faults: Faults) -> Result<Spec, Faults> {
    let mut checker = Checker { faults, ..Checker::default() };
    let root = folder.root.iter().next();
    if let Some((file, at)) = root {
        checker.languages = checker.languages(file, at);
        checker.tags = checker.languages.iter().map(|language| language.tag.clone()).collect();
    }
    let lists = checker.lists(&folder.lists);
    let grammars = checker.grammars(folder, &lists);
    // All messages share one scope, since a translator's sheet knows each by its name alone.
    let mut message_names = Scope::variants();
    let rules = checker.rules(folder, &mut message_names);
    let message_folders = checker.message_folders(folder, &mut message_names);
    let messages = checker.own_messages(folder, &message_folders, &mut message_names);
    let credit = root.and_then(|(file, at)| checker.credit(file, at));
    let definitions =
        fields::Definitions { folder, lists: &lists, grammars: &grammars, rules: &rules };
    let fields = checker.fields(&definitions);
    let mut spec = Spec {
        folder: folder.path.clone(),
        warnings: Vec::new(),
        title: root.and_then(|(file, _)| file.title.clone()).unwrap_or_default().0,
        edition: root.and_then(|(file, _)| file.edition.clone()).unwrap_or_default().0,
        notice: folder.notice.clone(),
        credit,
        phrases: checker.phrases(&folder.phrases),
        facts: checker.facts(&folder.facts),
        languages: checker.languages,
        lists,
        fields: fields.fields,
        field_attributes: fields.field_attributes,
        subfield_attributes: fields.subfield_attributes,
        element_attributes: fields.element_attributes,
        grammars,
        rules,
        messages,
        message_folders,
        retired_messages: message_files::retired_names(folder),
    };
    message_files::check_references(&spec, folder, &mut checker.faults);
    if let Some((_, at)) = root {
        texts::report_unknown_languages(&checker.unknown_languages, at, &mut checker.faults);
    }
    if checker.faults.count() == 0 {
        spec.resolve_patterns();
        warnings::warn(&spec, folder, &mut checker.faults);
    }
    Ok(Spec { warnings: checker.faults.finish()?, ..spec })
}

#[derive(Default)]
struct Checker {
    faults: Faults,
    /// Empty if the root file gives none; then labels are not checked against them.
    languages: Vec<Language>,
    /// For each language, the index of its fallback.
    fallbacks: Arc<[Option<usize>]>,
    /// For each language, its tag.
    tags: Arc<[String]>,
    /// How often each language that the root file lacks was used.
    unknown_languages: BTreeMap<String, usize>,
}

impl Checker {
    /// Reports that there is no `kind` called `name`.
    fn unknown<'a>(
        &mut self,
        at: At<'_>,
        kind: &str,
        name: &str,
        definitions: impl IntoIterator<Item = &'a str>,
    ) {
        let hint = if self.faults.is_full() { String::new() } else { suggest(name, definitions) };
        self.faults.add(at, format_args!("there is no {kind} `{name}`{hint}"));
    }
}
