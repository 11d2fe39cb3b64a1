//! The Rust code: the folder `src/generated` of a `no_std` crate.

mod classes;
mod constants;
mod enums;
mod fields;
mod file;
mod grammars;
mod language;
mod lists;
mod modules;
mod parser;
mod parts;
mod rules;
mod scaffold;
mod single_file;
mod step;
mod values;
mod wording;

use super::Files;
use crate::Spec;
use crate::load::ROOT_FILE;
use crate::model::Message;
use crate::names::Case;
use file::RustFile;
use modules::Omitted;
pub(crate) use scaffold::scaffold;
pub(crate) use single_file::single_file;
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
    "letter",
    "list",
    "message",
    "mod",
    "parser",
    "parts",
    "search",
    "severity",
    "sorted",
    "spans",
    "syntax_error",
    "template",
    "text_traits",
    "write_message"
);

/// The files of `src/generated`, with these `messages`. Their headers tell the reader to run `command`.
pub(crate) fn files(spec: &Spec, messages: &[&Message], command: &str) -> Files {
    modules(spec, messages, command, &Omitted::from_crate(spec))
}

fn modules(spec: &Spec, messages: &[&Message], command: &str, omitted: &Omitted) -> Files {
    let mut files = Files::new();
    let mut add = |path: &str, source: &str, file: RustFile| {
        let header = file::header(source, command);
        files.push((format!("{path}.rs"), header + &file.finish()));
    };
    let in_spec = |name: &str| format!("spec/{name}");
    add("mod", &in_spec(ROOT_FILE), modules::root(spec, omitted));
    add("language", &in_spec(ROOT_FILE), language::language(spec));
    add("facts", "spec/facts.yaml", constants::facts(spec));
    add("unicode", "the Unicode Character Database", constants::unicode());
    add("letters", "the Unicode Character Database", constants::letters());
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
        let mut text = text.replace("\r\n", "\n");
        if *name == "mod" {
            text = omitted.strip_from(&text, "support/");
        }
        files.push((format!("support/{name}.rs"), header + &text));
    }
    files.retain(|(path, _)| !omitted.contains(path.trim_end_matches(".rs")));
    files
}
