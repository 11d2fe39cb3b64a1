//! `comarc-codegen lint` and `generate`.

use std::fs;
use std::process::Command;

use crate::{LIST, Workshop};

const GENERATE: [&str; 5] = ["generate", "--spec", "spec", "--out", "out"];
const CHECK: [&str; 6] = ["generate", "--spec", "spec", "--out", "out", "--check"];
const LIST_CODE: &str = "out/src/generated/lists/physical_form.rs";

/// The exit status, and standard error with `/` in paths.
fn run(workshop: &Workshop, arguments: &[&str]) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"));
    let output = command.args(arguments).current_dir(workshop.path("")).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap().replace('\\', "/"))
}

fn generated() -> Workshop {
    let workshop = Workshop::new().with("codes/a.yaml", LIST);
    assert_eq!(run(&workshop, &GENERATE).0, 0);
    workshop
}

#[test]
fn a_fault_is_shown_with_its_line_and_nothing_is_written() {
    let workshop = Workshop::new().with("codes/a.yaml", LIST.replace("other-computer-file", "3d"));
    let report = "\
error: `3d` cannot be a name: a Rust name starts with a letter
 --> spec/codes/a.yaml:5:11
  |
5 |     name: 3d
  |           ^^

the spec has 1 fault
";
    assert_eq!(run(&workshop, &["lint", "--spec", "spec"]), (1, report.to_owned()));
    assert_eq!(run(&workshop, &GENERATE), (1, report.to_owned()));
    assert!(!workshop.path("out").exists());
}

#[test]
fn a_folder_that_is_no_spec_is_named() {
    let workshop = Workshop::new();
    let (status, message) = run(&workshop, &["lint", "--spec", "."]);
    assert_eq!(
        (status, &*message),
        (2, "error: .: this is not a spec folder: it has no comarc.yaml\n")
    );
    let (status, message) = run(&workshop, &["lint", "--spec", "nowhere"]);
    assert!(status == 2 && message.starts_with("error: nowhere: "), "{message}");
}

#[test]
fn a_second_run_rewrites_nothing() {
    let workshop = generated();
    let modified = || fs::metadata(workshop.path(LIST_CODE)).unwrap().modified().unwrap();
    let before = modified();
    assert_eq!(run(&workshop, &GENERATE), (0, "files changed: 0\n".to_owned()));
    assert_eq!(modified(), before);
}

#[test]
fn check_shows_a_diff_and_writes_nothing() {
    let workshop = generated();
    let before = workshop.read(LIST_CODE);
    let workshop = workshop.with("codes/a.yaml", LIST.replace("en: other", "en: another"));
    let (status, report) = run(&workshop, &CHECK);
    assert!(
        status == 1 && report.contains("-    /// `lz`: other\n+    /// `lz`: another\n"),
        "{report}"
    );
    assert_eq!(workshop.read(LIST_CODE), before);
}

#[test]
fn a_checkout_with_crlf_is_not_stale() {
    let workshop = generated();
    fs::write(workshop.path(LIST_CODE), workshop.read(LIST_CODE).replace('\n', "\r\n")).unwrap();
    assert_eq!(run(&workshop, &CHECK), (0, String::new()));
}

#[test]
fn leftovers_go_and_hand_written_files_stay() {
    let workshop = generated();
    let own = ["out/src/lib.rs", "out/src/generated/lists/own.rs", "out/docs/reference/own.md"];
    own.iter().for_each(|name| fs::write(workshop.path(name), "mine").unwrap());
    fs::remove_file(workshop.path("spec/codes/a.yaml")).unwrap();
    let (status, report) = run(&workshop, &CHECK);
    assert!(status == 1 && report.contains("physical_form.rs is left over"), "{report}");

    assert_eq!(run(&workshop, &GENERATE).0, 0);
    assert!(!workshop.path(LIST_CODE).exists());
    assert!(!workshop.path("out/docs/reference/codes-physical-form.md").exists());
    assert_eq!(own.map(|name| workshop.read(name)), ["mine"; 3]);
}
