//! Performs the listings of docs/maintaining.md, and then those of docs/translating.md.
//!
//! A `diff` listing edits the file that its first line names, a `yaml` or `csv` listing creates it,
//! and a `console` listing runs. There a line `...` stands for any output.

use std::collections::BTreeSet;

use crate::{Checkout, Ran, original};

fn page() -> String {
    Checkout(original().to_owned()).read("docs/maintaining.md")
}

/// A command of the page, with the output that it shows.
pub(crate) struct Shown {
    pub(crate) command: String,
    output: String,
}

impl Shown {
    #[track_caller]
    pub(crate) fn agrees_with(&self, ran: &Ran) {
        // Paths are shown with slashes.
        let [shown, printed] = [&self.output, &ran.text].map(|it| it.replace('\\', "/"));
        let agrees = match shown.split_once("...\n") {
            Some(("", "")) => ran.status == Some(0),
            Some((start, end)) => printed.starts_with(start) && printed.ends_with(end),
            None => printed == shown,
        };
        assert!(agrees, "`{}` prints:\n{}", self.command, ran.text);
    }
}

/// Performs the steps that need no compiler, and returns the commands that are left.
pub(crate) fn perform(checkout: &Checkout) -> Vec<Shown> {
    let has_git = checkout.commit();
    let page = page() + &Checkout(original().to_owned()).read("docs/translating.md");
    let mut left = Vec::new();
    for listing in page.split("\n```").skip(1).step_by(2) {
        let (kind, body) = listing.split_once('\n').unwrap();
        if kind != "console" {
            edit(checkout, kind, body);
            continue;
        }
        for step in format!("\n{body}").split("\n$ ").skip(1) {
            let (command, output) = step.split_once('\n').unwrap_or((step, ""));
            let shown = Shown { command: command.to_owned(), output: format!("{output}\n") };
            match command.strip_prefix("cargo xtask ") {
                Some("diff") if !has_git => {}
                Some(arguments) => shown.agrees_with(&checkout.xtask(arguments)),
                None => left.push(shown),
            }
        }
    }
    left
}

fn edit(checkout: &Checkout, kind: &str, body: &str) {
    let (name, lines) = body.strip_prefix("# ").and_then(|it| it.split_once('\n')).unwrap();
    if kind != "diff" {
        return checkout.write(name, &format!("{body}\n"));
    }
    // The language of the example is a likely one to be added in earnest.
    let added_language =
        lines.split_once("+  - { tag: ").and_then(|(_, rest)| rest.split_once(','));
    if added_language.is_some_and(|(tag, _)| checkout.read(name).contains(&format!("tag: {tag},")))
    {
        return;
    }
    let without = |sign| -> String {
        let kept = lines.lines().filter(|line| !line.starts_with(sign));
        kept.flat_map(|line| ["\n", &line[1..]]).chain(["\n"]).collect()
    };
    checkout.replace(name, &without('+'), &without('-'));
}

#[test]
fn its_steps_work_on_a_copy_of_the_spec() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::new(folder.path(), &["spec"]);
    assert_eq!(checkout.xtask("codegen").status, Some(0));
    perform(&checkout);

    assert_eq!(checkout.xtask("codegen --check").status, Some(0));
    let code = checkout.read("crates/comarc-codes/src/generated/lists/physical_form.rs");
    for expected in ["UsbDrive", "USB memorija", "USB-меморија", "#[deprecated", "OnlineResource"]
    {
        assert!(code.contains(expected), "{expected} is not in the generated code");
    }
}

#[test]
fn it_names_every_key_of_the_schemas() {
    fn collect<'a>(schema: &'a serde_json::Value, keys: &mut BTreeSet<&'a String>) {
        keys.extend(schema["properties"].as_object().into_iter().flat_map(|it| it.keys()));
        let definitions = schema["definitions"].as_object().into_iter().flat_map(|it| it.values());
        definitions.for_each(|definition| collect(definition, keys));
    }
    let files = std::fs::read_dir(original().join("spec/schema")).unwrap();
    let read = |file: std::fs::DirEntry| std::fs::read(file.path()).unwrap();
    let schemas: Vec<_> =
        files.map(|it| serde_json::from_slice(&read(it.unwrap())).unwrap()).collect();
    let mut keys = BTreeSet::new();
    schemas.iter().for_each(|schema| collect(schema, &mut keys));
    assert!(keys.contains(&"replaced_by".to_owned()));

    let page = page();
    let (_, reference) = page.split_once("\n## The keys").unwrap();
    keys.retain(|key| !reference.contains(&format!("`{key}`")));
    assert!(keys.is_empty(), "docs/maintaining.md lacks {keys:?}");
}
