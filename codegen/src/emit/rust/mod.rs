//! The Rust code: the folder `src/generated` of a `no_std` crate.

mod classes;
mod constants;
mod enums;
mod fields;
mod file;
mod grammars;
mod language;
mod lists;
mod parser;
mod parts;
mod rules;
mod scaffold;
mod step;
mod values;
mod wording;

use quote::quote;

use super::Files;
use crate::Spec;
use crate::load::ROOT_FILE;
use crate::model::Message;
use crate::names::Case;
use file::RustFile;
pub(crate) use scaffold::scaffold;
pub(crate) use wording::message_module;

/// Lets `cargo fmt` see the support code, which is compiled only where it is copied to.
#[cfg(false)]
#[path = "../../../support/mod.rs"]
mod support;

macro_rules! support_files {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../../support/", $name, ".rs")))),*] };
}

/// The hand-written part of every generated crate.
const SUPPORT: &[(&str, &str)] = &support_files!(
    "code",
    "code_list",
    "empty",
    "field",
    "fit",
    "label",
    "look_alike",
    "language",
    "list",
    "mod",
    "parser",
    "parts",
    "search",
    "severity",
    "sorted",
    "spans",
    "syntax_error",
    "template",
    "text_traits"
);

/// The files of `src/generated`, with these `messages`. Their headers tell the reader to run `command`.
pub(crate) fn files(spec: &Spec, messages: &[&Message], command: &str) -> Files {
    let mut files = Files::new();
    let mut add = |path: &str, source: &str, file: RustFile| {
        let header = file::header(source, command);
        files.push((format!("{path}.rs"), header + &file.finish()));
    };
    let in_spec = |name: &str| format!("spec/{name}");
    add("mod", &in_spec(ROOT_FILE), root(spec));
    add("language", &in_spec(ROOT_FILE), language::language(spec));
    add("facts", "spec/facts.yaml", constants::facts(spec));
    add("unicode", "the Unicode Character Database", constants::unicode());
    add("fields", "spec/fields", fields::fields(spec));
    add("rules", "spec/rules.yaml", rules::rules(spec));
    add("wording", "the spec's languages and messages", wording::wording(spec, messages));
    add("phrases", "spec/phrases.yaml", wording::phrases(spec));
    add("lists/mod", "spec/codes", lists::index(spec));
    for list in &spec.lists {
        add(
            &format!("lists/{}", Case::Snake.apply(&list.name)),
            &in_spec(&list.file),
            lists::list(list),
        );
    }
    add("grammar", "spec/grammars", grammars::index(spec));
    add("grammars/mod", "spec/grammars", grammars::modules(spec));
    for grammar in &spec.grammars {
        let path = format!("grammars/{}", Case::Snake.apply(&grammar.name));
        add(&path, &in_spec(&grammar.file), grammars::grammar(spec, grammar));
    }
    for (name, text) in SUPPORT {
        let header = file::header(&format!("its own support/{name}.rs"), command);
        // The generator may have been built from a checkout with CRLF.
        files.push((format!("support/{name}.rs"), header + &text.replace("\r\n", "\n")));
    }
    files
}

fn root(spec: &Spec) -> RustFile {
    let mut file = RustFile::new("Everything that the spec defines.");
    let edition = &spec.edition;
    file.lines(
        [
            "// Which helpers are needed depends on the spec, and a retired code stays in the tables.",
            "#![allow(dead_code, deprecated, unused_imports, unused_macros)]",
            "// Names come from the spec, whatever these lints would prefer.",
            "#![allow(clippy::enum_variant_names, clippy::module_inception, clippy::wrong_self_convention)]",
        ]
        .map(String::from),
    );
    let has_no_values =
        spec.lists.is_empty() || spec.grammars.is_empty() || spec.all_messages().next().is_none();
    if has_no_values || spec.fields.is_empty() || spec.rules.is_empty() {
        file.lines(
            [
                "// Some enums of this spec have no variants.",
                "#![allow(unreachable_code, unused_variables)]",
            ]
            .map(String::from),
        );
    }
    file.items(quote! {
        pub mod facts;
        pub mod grammars;
        #[doc(hidden)]
        #[allow(missing_docs)]
        pub mod wording;
    });
    file.items(quote! {
        mod fields;
        mod grammar;
        mod language;
        mod lists;
        pub(crate) mod phrases;
        mod rules;
        mod support;
        mod unicode;
    });
    file.items(quote! {
        pub use fields::{ElementKind, FieldKind, SubfieldKind};
        pub use grammar::Grammar;
        pub use language::Language;
        pub use lists::*;
        pub use rules::Rule;
        pub use support::parts;
        pub use support::{
            Code, CodeList, CounterpartFit, ElementSpec, Expected, Group, Label, Severity, Source,
            SpanBuffer, Spans, SubfieldSpec, SyntaxError, UnknownCode, UnknownLanguage, UnknownName,
            is_combining_mark, label_contains, latin_twin, latin_twins,
        };

        /// The edition of the standard that the spec follows; empty if it names none.
        pub const EDITION: &str = #edition;
    });
    file
}
