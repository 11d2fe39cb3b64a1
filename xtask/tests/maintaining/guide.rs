//! Performs the listings of docs/maintaining.md, and then those of docs/translating.md.
//!
//! A `diff` listing edits the file that its first line names, any other but `console` creates it,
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
        let agrees = if shown == "...\n" { ran.status == Some(0) } else { fits(&shown, &printed) };
        assert!(agrees, "`{}` prints:\n{}\n{UPDATE_THE_PAGE}", self.command, ran.text);
    }
}

const UPDATE_THE_PAGE: &str = "If that is right, bring the listing in docs/ up to date.";

/// Whether `printed` is `shown`, with any text in place of each line `...`.
fn fits(shown: &str, printed: &str) -> bool {
    let Some((start, shown_rest)) = shown.split_once("...\n") else { return shown == printed };
    let Some(printed_rest) = printed.strip_prefix(start) else { return false };
    (0..=printed_rest.len())
        .filter_map(|skipped| printed_rest.get(skipped..))
        .any(|rest| fits(shown_rest, rest))
}

/// Performs the steps that need no compiler, and returns the commands that are left.
pub(crate) fn perform(checkout: &Checkout) -> Vec<Shown> {
    let pages = page() + &Checkout(original().to_owned()).read("docs/translating.md");
    let mut left = Vec::new();
    for listing in pages.split("\n```").skip(1).step_by(2) {
        let (kind, body) = listing.split_once('\n').unwrap();
        if kind != "console" {
            edit(checkout, kind, body);
            continue;
        }
        for step in format!("\n{body}").split("\n$ ").skip(1) {
            let (command, output) = step.split_once('\n').unwrap_or((step, ""));
            let shown = Shown { command: command.to_owned(), output: format!("{output}\n") };
            let task = command.strip_prefix("cargo xtask ");
            match task.filter(|it| !it.starts_with("impact") && !it.starts_with("release")) {
                Some("codegen") => shown.agrees_with(&checkout.xtask("codegen --force")),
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
    // The spec may by now have the language that the example adds.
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
#[ignore = "needs git"]
fn its_steps_work_on_a_copy_of_the_spec() {
    let folder = tempfile::tempdir().unwrap();
    let checkout = Checkout::of_spec(folder.path());
    checkout.xtask("codegen --force").assert(0, &[]);
    checkout.commit();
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
