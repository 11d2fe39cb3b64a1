//! Generated code reads like hand-written code, and changes as little as its spec.

use std::process::Command;

use similar::{ChangeTag, TextDiff};

use crate::compiles::is_installed;
use crate::{LIST, ROOT, Workshop, fixture};

#[test]
fn no_file_escapes_rustfmt_or_its_width() {
    let workshop = Workshop::new();
    workshop.generate_from(&fixture());
    for (name, text) in workshop.rust_files() {
        for oddity in ["rustfmt::skip", "& mut", "self : "] {
            assert!(!text.contains(oddity), "{name} has `{oddity}`");
        }
        let is_string = |line: &&str| line.trim_end_matches(',').ends_with('"');
        let wide = text.lines().filter(|line| line.chars().count() > 100).find(|it| !is_string(it));
        assert!(wide.is_none() || !is_installed("rustfmt"), "{name} has {wide:?}");
    }
}

#[test]
fn without_rustfmt_only_a_real_change_is_stale() {
    let workshop = Workshop::new();
    workshop.generate_from(&fixture());
    let is_fresh = || {
        let mut check = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"));
        check.args(["generate", "--check", "--out", "out", "--spec"]).arg(fixture());
        check.env("RUSTFMT", workshop.path("absent")).current_dir(workshop.path(""));
        check.output().unwrap().status.success()
    };
    assert!(is_fresh());
    let file = "out/src/generated/lists/colour.rs";
    std::fs::write(workshop.path(file), workshop.read(file).replace("\"red\"", "\"red,\""))
        .unwrap();
    assert!(!is_fresh());
}

/// The files in which `edit` to the spec takes out or rewrites a line.
fn rewritten_by(edit: impl FnOnce(Workshop) -> Workshop) -> Vec<String> {
    let workshop = Workshop::new().with("codes/a.yaml", LIST).generate();
    let before = workshop.rust_files();
    let after = edit(workshop).generate().rust_files();
    let loses_a_line = |name: &&String| {
        let diff = TextDiff::from_lines(&before[*name], &after[*name]);
        diff.iter_all_changes().any(|change| change.tag() == ChangeTag::Delete)
    };
    before.keys().filter(loses_a_line).cloned().collect()
}

#[test]
fn a_new_language_rewrites_no_label() {
    let root = ROOT.replace("languages:\n", "languages:\n  - { tag: mk, name: македонски }\n");
    assert_eq!(rewritten_by(|it| it.with("comarc.yaml", root)), ["language.rs"]);
}
