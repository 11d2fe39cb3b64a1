//! The spec for those who do not use Rust: JSON, Avram, ABNF and a reference page.

mod abnf;
mod avram;
mod json;
mod page;
mod pattern;
mod words;

use std::path::Path;

use heck::ToKebabCase;
use serde::Serialize;

use crate::model::{Grammar, List};
use crate::{Output, Spec};

impl Spec {
    /// The spec in formats that need no Rust, as files in `folder`. The same spec always gives the
    /// same bytes.
    ///
    /// | File | Holds |
    /// |---|---|
    /// | `<title>.json`, or `spec.json` without a title | the whole spec, in every language |
    /// | `avram.<language>.json` | an Avram schema |
    /// | `<grammar>.abnf` | a grammar, as RFC 5234 writes it |
    /// | `index.html` | a reference for cataloguers that works offline |
    pub fn export(&self, folder: impl AsRef<Path>) -> Output {
        let document = json::document(self);
        let mut files = vec![
            (format!("{}.json", file_stem(&self.title)), to_json(&document)),
            ("index.html".to_owned(), page::html(self, document)),
        ];
        for (index, language) in self.languages.iter().enumerate() {
            let schema = avram::Schema::new(self, index);
            files.push((format!("avram.{}.json", language.tag), to_json(&schema)));
        }
        for grammar in &self.grammars {
            files.push((format!("{}.abnf", grammar.name), abnf::rules(grammar)));
        }
        let mut output = Output::default();
        output.add_folder(folder.as_ref(), files);
        output
    }
}

/// `title` as a file name that every system takes.
fn file_stem(title: &str) -> String {
    const LONGEST: usize = 50;
    let stem = title.chars().take(LONGEST).collect::<String>().to_kebab_case();
    if stem.is_empty() { "spec".to_owned() } else { stem }
}

fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every key is text") + "\n"
}

fn list_named<'a>(spec: &'a Spec, name: Option<&str>) -> Option<&'a List> {
    spec.lists.iter().find(|list| Some(&*list.name) == name)
}

fn grammar_named<'a>(spec: &'a Spec, name: Option<&str>) -> Option<&'a Grammar> {
    spec.grammars.iter().find(|grammar| Some(&*grammar.name) == name)
}
