//! A file that is too large or too deep is refused with a message that names the limit.

use std::process::Command;

use crate::{LIST, Workshop};

#[track_caller]
fn is_refused(text: String, limit: &str) {
    let workshop = Workshop::new().with("codes/a.yaml", text);
    let faults = workshop.faults();
    assert!(matches!(&faults[..], [only] if only.contains(limit)), "{faults:?}");
    if cfg!(target_os = "linux") {
        is_refused_within_512_mb(&workshop, limit);
    }
}

#[track_caller]
fn is_refused_within_512_mb(workshop: &Workshop, limit: &str) {
    let script = r#"ulimit -v 524288 && exec "$0" lint --spec spec"#;
    let output = Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_comarc-codegen")])
        .current_dir(workshop.path(""))
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.code() == Some(1) && report.contains(limit), "{report}");
}

#[test]
fn a_file_over_8_mib() {
    is_refused(format!("{LIST}#{}", "x".repeat(8 << 20)), "larger than 8 MiB");
}

/// Ten levels, each of which repeats the one before ten times.
fn multiplied(seed: &str) -> String {
    let level = |n: usize| format!("a{n}: &a{n} [{}]\n", format!("*a{}, ", n - 1).repeat(10));
    format!("a0: &a0 {seed}\n") + &(1..=10).map(level).collect::<String>()
}

#[test]
fn aliases_that_multiply() {
    is_refused(
        multiplied("[]"),
        "aliases written out, the file passes the limit of 1000000 values",
    );
    is_refused(multiplied(&"x".repeat(1000)), "the limit of 8 MiB");
}

#[test]
fn an_alias_inside_its_own_anchor() {
    is_refused("codes: &a [*a]".to_owned(), "cannot stand inside");
}

#[test]
fn deep_nesting() {
    is_refused("[".repeat(100_000), "deeper than 64");
    is_refused("- ".repeat(100_000), "deeper than 64");
    let level = |n: usize| format!("- &a{n} [*a{}]\n", n - 1);
    is_refused("- &a0 x\n".to_owned() + &(1..100).map(level).collect::<String>(), "deeper than 64");
}

#[test]
fn brackets_that_hold_too_much() {
    is_refused(format!("[{}]", ",".repeat(500_000)), "the limit of 400000 punctuation marks");
}

#[test]
fn a_mapping_with_too_many_keys() {
    is_refused((0..2000).map(|n| format!("k{n}: 1\n")).collect(), "more than 1000 keys");
}

#[test]
fn faults_past_the_first_thousand_are_counted() {
    let codes = "  - { code: a, name: a, labels: { en: a } }\n".repeat(601);
    let workshop = Workshop::new().with("codes/a.yaml", format!("name: a\ncodes:\n{codes}"));
    let report = comarc_codegen::Spec::load(workshop.path("spec")).unwrap_err().to_string();
    assert!(report.ends_with("the spec has 1200 faults, 200 not shown"));
}

#[test]
fn modest_aliases_are_welcome() {
    let codes = "  - { code: a, name: a, labels: &same { en: twin } }\n  - { code: b, name: b, labels: *same }";
    let workshop =
        Workshop::new().with("codes/a.yaml", format!("name: a\ncodes:\n{codes}")).generate();
    assert!(workshop.read("out/src/generated/lists/a.rs").contains("/// `b`: twin"));
}
