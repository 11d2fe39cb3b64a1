//! The spec for those who do not use Rust: JSON, labels, SKOS, Avram, ABNF and a reference page.

mod abnf;
mod avram;
mod json;
mod labels;
mod page;
mod skos;
mod words;

use std::path::Path;

use heck::ToKebabCase;
use serde::Serialize;

pub use self::page::PageParts;
use crate::{Output, Spec};
pub use skos::{InvalidIriBase, IriBase};

impl Spec {
    /// The spec in formats that need no Rust, as files in `folder`. The same spec always gives the
    /// same bytes.
    ///
    /// | File | Holds |
    /// |---|---|
    /// | `<title>.json`, or `spec.json` without a title | the whole spec, in every language |
    /// | `<title>.ttl` | the code lists as SKOS |
    /// | `labels.<language>.json`, `labels_<locale>.properties` | the labels of the codes |
    /// | `avram.<language>.json` | an Avram schema |
    /// | `<grammar>.abnf` | a grammar, as RFC 5234 writes it |
    /// | `index.html` | a reference for cataloguers that works offline |
    pub fn export(&self, folder: impl AsRef<Path>) -> Output {
        self.export_with_base(folder, &IriBase::default())
    }

    /// The whole spec as JSON, as [`export`](Self::export) writes it.
    pub fn to_json(&self) -> String {
        to_json(&json::document(self))
    }

    /// As [`export`](Self::export), with identifiers in SKOS that start with `base`.
    pub fn export_with_base(&self, folder: impl AsRef<Path>, base: &IriBase) -> Output {
        let document = json::document(self);
        let mut files = vec![
            (format!("{}.json", file_stem(&self.title)), to_json(&document)),
            (format!("{}.ttl", file_stem(&self.title)), skos::turtle(self, base)),
            ("index.html".to_owned(), page::html(self, document)),
        ];
        files.extend(labels::files(self));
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
