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
use crate::emit::{MARKER, markdown};
use crate::load::NOTICE_FILE;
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
    /// | `EDITION`, `NOTICE` | the spec's edition and its file `NOTICE`, if it has them |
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
            files.push((format!("{}.abnf", grammar.name), abnf::rules(self, grammar)));
        }
        if !self.edition.is_empty() {
            files.push(("EDITION".to_owned(), format!("{}\n", self.edition)));
        }
        files.extend(self.notice.clone().map(|text| (NOTICE_FILE.to_owned(), text)));
        let mut output = Output::default();
        output.add_folder(folder.as_ref(), files);
        output
    }
}

/// Such as "COMARC/H, edition 2018"; `None` if the spec names no edition.
fn edition(spec: &Spec) -> Option<String> {
    let statement = format!("{}, edition {}", spec.title, spec.edition);
    let statement = markdown::one_line(statement.trim_start_matches([',', ' ']));
    (!spec.edition.is_empty()).then_some(statement)
}

/// The first lines of a file whose comments start with `comment_mark`, in ASCII.
fn header(spec: &Spec, comment_mark: &str) -> String {
    let mut lines = vec![MARKER.to_owned()];
    lines.extend(edition(spec));
    if spec.notice.is_some() {
        lines.push(format!("The file {NOTICE_FILE} has its credits and terms."));
    }
    lines.iter().map(|line| format!("{comment_mark} {}\n", ascii(line))).collect()
}

/// `text` with every character that is not printable ASCII written as its code point.
fn ascii(text: &str) -> String {
    let spell = |c: char| match c {
        ' '..='~' => c.to_string(),
        _ => format!("<U+{:04X}>", u32::from(c)),
    };
    text.chars().map(spell).collect()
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
