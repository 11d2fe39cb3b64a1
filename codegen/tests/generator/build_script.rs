//! `comarc_codegen::build`, called as a build script would call it.

use std::path::Path;
use std::process::{Command, Output};
use std::{env, fs};

use crate::compiles::{is_installed, run};
use crate::other_standards::fixed_positions;
use crate::{Workshop, fixture};

const SPEC_VARIABLE: &str = "SPEC_TO_BUILD";

/// `build` reads the environment and prints, so the calling test runs again in a process of
/// its own, where it starts with [`is_the_build_script`].
fn build(workshop: &Workshop, spec: &Path) -> Output {
    // The test harness names each thread after its test.
    let test = std::thread::current().name().unwrap().to_owned();
    let mut command = Command::new(env::current_exe().unwrap());
    command.args(["--exact", &test, "--nocapture"]);
    command.env(SPEC_VARIABLE, spec).env("OUT_DIR", workshop.path("out")).output().unwrap()
}

/// In the process that `build` above starts, does the build script's work, and says so.
fn is_the_build_script() -> bool {
    let Some(spec) = env::var_os(SPEC_VARIABLE) else { return false };
    comarc_codegen::build(spec, "codes.rs").unwrap();
    true
}

/// Compiles and runs `statements`, with the file included twice, in both editions.
#[track_caller]
fn assert_runs(workshop: &Workshop, statements: &str) {
    let program = format!(
        r#"//! A program.
        mod outer {{ pub(crate) mod codes {{ include!("out/codes.rs"); }} }}
        /// Another copy.
        pub mod unused {{ include!("out/codes.rs"); }}
        use outer::codes::*;
        fn main() {{ {statements} }}"#
    );
    fs::write(workshop.path("user.rs"), program).unwrap();
    let compiler = if is_installed("clippy-driver") { "clippy-driver" } else { "rustc" };
    let lints = ["-Dwarnings", "-Dmissing-docs", "-Dunreachable-pub", "--check-cfg=cfg()"];
    for edition in ["--edition=2021", "--edition=2024"] {
        run(workshop, compiler, &[&lints[..], &[edition, "user.rs"]].concat());
        run(workshop, workshop.path("user"), &[]);
    }
}

fn english() -> Workshop {
    Workshop::new().with("comarc.yaml", "languages: [{ tag: en, name: English }]")
}

#[test]
fn a_tiny_spec_gives_a_small_file_and_cargo_hears_of_its_folder_and_warnings() {
    if is_the_build_script() {
        return;
    }
    let list =
        "{ name: colour, codes: [{ code: r, name: red, labels: { en: 'crate::generated' } }] }";
    let workshop = english().with("codes/colour.yaml", list).with("codes/old.txt", "");
    let spec = workshop.path("spec");
    let printed = String::from_utf8(build(&workshop, &spec).stdout).unwrap();
    assert!(
        printed.contains(&format!("cargo::rerun-if-changed={}\n", spec.display())),
        "{printed}"
    );
    assert!(printed.contains("cargo::warning=") && printed.contains("`old.txt` is not read"));

    let code = workshop.read("out/codes.rs");
    for unused in ["Parser", "SubfieldSpec", "Severity", "MARKS", "LETTERS"] {
        assert!(!code.contains(unused), "the file has {unused}");
    }
    assert_runs(
        &workshop,
        r#"assert_eq!(Colour::Red.label(Language::En), "crate::generated");
           assert_eq!(Colour::with_label("Crate::Generated", Language::En).count(), 1);"#,
    );
}

#[test]
fn a_spec_with_everything_is_included_without_a_warning() {
    if is_the_build_script() {
        return;
    }
    let workshop = Workshop::new();
    build(&workshop, &fixture());
    assert_runs(&workshop, r#"assert!(!Grammar::ALL.is_empty() && label_contains("Č", "c"));"#);
}

#[test]
fn each_kind_of_file_is_included_by_itself() {
    if is_the_build_script() {
        return;
    }
    let rule = "{ name: r, severity: error, right: x, labels: { en: r } }";
    let kinds = [
        english()
            .with("facts.yaml", "facts: [{ name: f, type: fit, value: exact, description: F }]"),
        english().with("fields/f.yaml", "fields: [{ tag: 100, name: f, labels: { en: f } }]"),
        english().with("rules.yaml", format!("rules: [{rule}]")),
        english().with("messages/m.yaml", "messages: [{ name: m, labels: { en: 'a {b}' } }]"),
        english().with("grammars/g.yaml", "{ name: g, rules: [{ name: g, is: letter+ }] }"),
        fixed_positions(),
    ];
    for workshop in kinds {
        build(&workshop, &workshop.path("spec"));
        assert_runs(&workshop, "assert!(EDITION.is_empty());");
    }
}

#[test]
fn a_faulty_spec_fails_the_build_with_the_usual_report() {
    if is_the_build_script() {
        return;
    }
    let workshop = english().with("codes/colour.yaml", "{ name: colour, codes: [] }");
    let output = build(&workshop, &workshop.path("spec"));
    let printed = String::from_utf8(output.stderr).unwrap();
    assert!(!output.status.success() && !workshop.path("out/codes.rs").exists());
    assert!(printed.contains("error: the list has no codes\n"), "{printed}");
}
