//! `diff` calls an edit breaking exactly when an old program stops compiling or fails.
//!
//! The program uses no message, since messages are no part of what a program may rely on.

use std::fs;
use std::process::Command;

use comarc_codegen::Target;

use crate::{Desk, data};

/// Text to replace in the spec's files, and what replaces it.
type Edit = &'static [(&'static str, &'static str)];

/// What `old_program.rs` relies on beyond the fixture.
const BASE: Edit = &[
    ("title:", "default: r\nopen: true\ntitle:"),
    ("groups:\n", "groups:\n  - { name: shiny, labels: { en: shiny } }\n"),
    ("name: black", "name: ink\n    aliases: [black]"),
    ("labels: { en: tin } }", "labels: { en: tin }, first_indicator: colour }"),
    ("max_length: 3 }", "max_length: 3, grammar: batch }"),
];

/// The edits that once were classed wrongly.
const LESSONS: [Edit; 4] = [
    &[("default: r\n", "")],
    &[("{length}", "{size}")],
    &[("name: red", "name: ruby\n    aliases: [red]")],
    &[
        ("name: colour", "name: hue\naliases: [colour]"),
        (": colour,", ": hue,"),
        ("r: colour", "r: hue"),
    ],
];

#[rustfmt::skip]
const OTHERS: &[Edit] = &[
    // Names.
    &[("name: red", "name: ruby")],
    &[("name: red", "name: red\n    aliases: [ruby]")],
    &[("name: ink\n    aliases: [black]", "name: jet\n    aliases: [black, ink]")],
    &[("name: ink\n    aliases: [black]", "name: jet\n    aliases: [ink, black]")],
    &[("name: ink\n    aliases: [black]", "name: ink")],
    &[("name: plain", "name: matt, aliases: [plain]"), ("group: plain", "group: matt")],
    &[("name: tin", "name: can, aliases: [tin]")],
    &[("name: paint", "name: coat, aliases: [paint]")],
    &[("name: paint", "name: coat")],
    &[("name: share", "name: part, aliases: [share]")],
    &[("name: batch\n", "name: lot\naliases: [batch]\n"), ("grammar: batch", "grammar: lot")],
    &[("name: dash", "name: hyphen, aliases: [dash]"), ("[ dash", "[ hyphen")],
    &[("name: number", "name: n, aliases: [number]"), ("number [ dash number ]", "n [ dash n ]")],
    &[("name: batch, is", "name: whole, is")],
    &[("name: odd-shape", "name: odd\n    aliases: [odd-shape]"), ("rule: odd-shape", "rule: odd")],
    &[("is-warm", "is-hot")],
    &[("name: comma", "name: separator")],
    // Lists.
    &[("\ncodes:\n", "\ncodes:\n  - { code: g, name: green, group: plain, labels: { en: green } }\n")],
    &[("code: \"k\"", "code: \"b\"")],
    &[("default: r", "default: k")],
    &[("open: true\n", "")],
    &[("name: ink", "name: ink\n    deprecated: { since: 2, replaced_by: r }")],
    &[("red\n    group: plain", "red\n    group: shiny")],
    &[("  - { name: shiny, labels: { en: shiny } }\n", "")],
    &[("name: red", "name: red\n    attributes: { is-warm: true }")],
    &[("default: false, ", "")],
    &[("attributes:\n", "attributes:\n  - { name: hue, type: text, description: Hue. }\n")],
    &[("sl: rdeča", "sl: rdeč")],
    // Fields.
    &[("\nfields:\n", "\nfields:\n  - { tag: 030, name: lid, labels: { en: lid } }\n")],
    &[(", first_indicator: colour", "")],
    &[("code: b", "code: d")],
    &[("[\"010\", \"020\"]", "[\"010\"]")],
    &[("max_length: 9", "max_length: 8")],
    &[("max_length: 9", "max_length: 10")],
    &[("repeatable: true", "repeatable: false")],
    &[("batch, max_length: 9", "batch, max_length: 9, misplaced_in: [020]")],
    &[("grammar: batch, max", "max")],
    &[("element_separator: \"/\"", "element_separator: \"+\"")],
    &[("    elements:", "    elements_judged: true\n    elements:")],
    &[("max_length: 3,", "max_length: 3, repeatable: false,")],
    &[("3, grammar: batch", "3")],
    // Grammars.
    &[("text: \"-\"", "text: \"+\"")],
    &[("digit+", "digit")],
    &[("[ dash number ]", "{ dash number }")],
    &[("number [ dash number ]", "number [ dash digit+ ]")],
    &[("report: true", "report: false")],
    // The rest.
    &[("severity: warning", "severity: error")],
    &[("{length} ≥", "{length} ≧")],
    &[("value: 3", "value: 4")],
    &[("type: number", "type: size")],
    &[("  - { tag: mk, name: македонски }\n", "")],
    &[("languages:\n", "languages:\n  - { tag: sq, name: shqip }\n")],
    &[(", codes: [slv]", "")],
];

fn edited(edit: Edit) -> Desk {
    BASE.iter().chain(edit).fold(Desk::new(), |desk, (old, new)| desk.edit(old, new))
}

/// Builds the old program on the desk's spec and runs it; the error is what went wrong.
fn old_program(desk: &Desk) -> Result<(), String> {
    desk.spec().generate(&Target::new(desk.path("out"))).write().unwrap();
    fs::copy(data("old_program.rs"), desk.path("out/src/main.rs")).unwrap();
    let mut build = Command::new("rustc");
    build.args(["--edition=2024", "-Awarnings", "out/src/main.rs"]);
    for mut command in [build, Command::new(desk.path("main"))] {
        let output = command.current_dir(desk.path("")).output().unwrap();
        if !output.status.success() {
            return Err(String::from_utf8_lossy(&output.stderr).into_owned());
        }
    }
    Ok(())
}

fn agrees_with_the_compiler(edits: &[Edit]) {
    let old = edited(&[]).spec();
    let disagreement = |edit: &Edit| {
        let desk = edited(edit);
        let (changes, outcome) = (desk.spec().changes_since(&old), old_program(&desk));
        (changes.is_breaking() != outcome.is_err())
            .then(|| format!("{edit:?}\n{changes}\n{outcome:?}"))
    };
    let disagreements: Vec<_> = edits.iter().filter_map(disagreement).collect();
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
}

#[test]
fn on_defaults_placeholders_and_aliases() {
    agrees_with_the_compiler(&LESSONS);
}

#[test]
#[ignore = "builds a program for each kind of edit"]
fn on_every_other_kind_of_edit() {
    agrees_with_the_compiler(OTHERS);
}
