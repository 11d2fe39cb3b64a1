//! Telling a maintainer of the spec which edit the compiler's errors come from.

use comarc_codegen::StaleFile;

use crate::program::CompileError;

/// One lost name can give hundreds of errors, and the first few say everything.
const MOST_SHOWN: usize = 10;

/// The compiler's errors, each with the part of the spec behind it where that can be told.
/// `changed` is the generated files that this run rewrote.
pub(super) fn explain(errors: &[CompileError], changed: &[StaleFile]) -> Vec<String> {
    let is_rust = |file: &&StaleFile| file.path().extension().is_some_and(|it| it == "rs");
    let changed: Vec<&StaleFile> = changed.iter().filter(is_rust).collect();
    let mut problems = Vec::new();
    for error in errors.iter().take(MOST_SHOWN) {
        let mut problem = error.rendered.trim_end().to_owned();
        if let Some((name, source)) = lost_name(&error.message, &changed) {
            problem += &format!("\nnote: `{name}` of {source} is gone, and this Rust relies on it");
        }
        problems.push(problem);
    }

    let mut summary = format!("error: the program does not compile; errors: {}", errors.len());
    let mut sources: Vec<&str> = changed.iter().filter_map(|file| source_of(file)).collect();
    sources.sort_unstable();
    sources.dedup();
    if changed.is_empty() {
        summary += "\nnote: the generated Rust was up to date, so this run is not the cause";
    } else if !sources.is_empty() {
        summary += &format!("\nnote: the generated Rust changed for {}", sources.join("; "));
    }
    problems.push(summary);
    problems
}

/// A name that `message` quotes and that a generated file no longer has, with that file's source.
fn lost_name<'a>(message: &'a str, changed: &[&'a StaleFile]) -> Option<(&'a str, &'a str)> {
    let quoted = message.split('`').skip(1).step_by(2);
    for name in quoted.flat_map(identifiers) {
        let has_name = |text: Option<&str>| text.into_iter().flat_map(code).any(|it| it == name);
        let lost_it = |file: &&&StaleFile| has_name(file.old_text()) && !has_name(file.new_text());
        if let Some(source) = changed.iter().filter(lost_it).find_map(|file| source_of(file)) {
            return Some((name, source));
        }
    }
    None
}

/// The file of the spec that a file is generated from, which its first line states. `None` if it
/// comes from a whole folder.
fn source_of(file: &StaleFile) -> Option<&str> {
    let header = file.old_text().or(file.new_text())?.lines().next()?;
    let source = header.split_once(" from ")?.1.strip_suffix('.')?;
    source.ends_with(".yaml").then_some(source)
}

/// The identifiers of a Rust file, outside its comments.
fn code(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(identifiers)
}

fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}
