//! The generator keeps each release's commands, and opens its spec folder and sheets whole.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

fn checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

const RELEASES: [&str; 2] = ["30ea436", "ae2782d"];

/// Each file for translators that a release wrote.
const SHEETS: [(&str, &str); 4] = [
    ("30ea436", "sheet.sr.csv"),
    ("30ea436", "sheet.sl.xlsx"),
    ("ae2782d", "sheet.bg.xlsx"),
    ("ae2782d", "sheet.sr.po"),
];

fn stored(release: &str, name: &str) -> PathBuf {
    checkout("tests/released").join(release).join(name)
}

fn json(path: PathBuf) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    list.as_array().unwrap().iter().map(|text| text.as_str().unwrap())
}

fn generator(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_comarc-codegen"));
    command.args(arguments.split_whitespace());
    command
}

#[track_caller]
fn output(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(output.status.success(), "{command:?} failed:\n{printed}");
    printed
}

#[test]
fn every_command_has_its_flags() {
    let command_counts = [10, 10];
    for (release, count) in RELEASES.into_iter().zip(command_counts) {
        has_the_flags_of(release, count);
    }
}

fn has_the_flags_of(release: &str, command_count: usize) {
    let interface = json(stored(release, "interface.json"));
    let commands: Vec<_> = (interface["flags"].as_object().unwrap().iter())
        .filter_map(|(command, flags)| Some((command.strip_prefix("comarc-codegen")?, flags)))
        .collect();
    assert_eq!(commands.len(), command_count);
    for (command, flags) in commands {
        let help = output(generator(command).arg("--help"));
        for flag in strings(flags) {
            assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} {flag}");
        }
    }
}

#[test]
fn the_spec_folder_gives_a_crate_with_its_codes_and_grammars() {
    RELEASES.into_iter().for_each(generates_the_spec_of);
}

fn generates_the_spec_of(release: &str) {
    let folder = TempDir::new().unwrap();
    let run = |command: &mut Command| output(command.current_dir(folder.path()));
    run(generator("generate --out out --spec").arg(stored(release, "spec")));
    run(generator("export --out exports --spec").arg(stored(release, "spec")));
    let program = r#"
        use stored::{Grammar, Language, List, PhysicalForm};
        fn main() {
            assert_eq!(PhysicalForm::from_code("agd").unwrap().label(Language::En), "microfilm reel");
            assert!(Grammar::Date.check("19950706").is_ok() && Grammar::Date.check("199507").is_err());
            for code in List::ALL.iter().flat_map(|list| list.codes()) {
                println!("{} {}", code.list().name(), code.code());
            }
        }"#;
    fs::write(folder.path().join("user.rs"), program).unwrap();
    let rustc =
        |flags: &str| run(Command::new("rustc").arg("--edition=2024").args(flags.split(' ')));
    rustc("--crate-type=lib --crate-name=stored -Dwarnings out/src/lib.rs");
    rustc("--extern stored=libstored.rlib user.rs");

    let listed = run(&mut Command::new(folder.path().join("user")));
    let values = json(stored("30ea436", "values.json"));
    let lists = values.as_object().unwrap().iter().filter(|(name, _)| *name != "language");
    for (list, codes) in lists {
        for code in strings(codes) {
            assert!(listed.lines().any(|line| line == format!("{list} {code}")), "{list} {code}");
        }
    }
}

/// Hiding a library's dealings, after the first release, corrected a wrong result.
#[test]
fn todays_spec_breaks_nothing() {
    for release in RELEASES {
        let specs = [stored(release, "spec"), checkout("spec")];
        let ran = generator("diff --format json").args(specs).output().unwrap();
        let report: Value = serde_json::from_slice(&ran.stdout).unwrap();
        for change in report["changes"].as_array().unwrap() {
            let is_hidden =
                change["property"] == "attribute is-internal" && change["new"] == "true";
            assert!(change["class"] != "breaking" || is_hidden, "{change}");
            let key = change["key"].as_str().unwrap();
            assert!(!key.starts_with("message/column-"), "a message that has moved: {change}");
        }
    }
}

fn import_into_release(sheet: &Path, release: &str) -> String {
    output(generator("labels import --dry-run --spec").arg(stored(release, "spec")).arg(sheet))
}

/// As `cargo xtask labels import` does it: into the spec and every crate's messages.
fn import_into_checkout(sheet: &Path) -> String {
    let mut command = generator("labels import --dry-run --spec");
    command.arg(checkout("spec")).arg(sheet);
    let crates = checkout("crates").read_dir().unwrap().map(|entry| entry.unwrap().path());
    for folder in crates.chain([checkout("codegen")]).map(|it| it.join("messages")) {
        if folder.is_dir() {
            command.arg("--messages").arg(folder);
        }
    }
    output(&mut command)
}

/// A wording that was corrected after the sheet went out must not be put back.
#[test]
fn an_untouched_sheet_changes_nothing() {
    for (release, name) in SHEETS {
        let sheet = stored(release, name);
        for report in [import_into_release(&sheet, release), import_into_checkout(&sheet)] {
            assert!(report.contains("labels changed: 0, confirmed: 0"), "{name}: {report}");
        }
    }
}

#[test]
fn work_in_a_sheet_arrives() {
    let folder = TempDir::new().unwrap();
    let sheet = folder.path().join("sheet.csv");
    let text = fs::read_to_string(stored("30ea436", "sheet.sr.csv")).unwrap();
    let work = text.replace("/c,sr,поклон,,", "/c,sr,дар,,").replace(",размена,,", ",размена,x,");
    fs::write(&sheet, work).unwrap();
    for report in [import_into_release(&sheet, "30ea436"), import_into_checkout(&sheet)] {
        assert!(report.contains("→ дар"), "{report}");
        assert!(report.contains("labels changed: 1, confirmed: 1"), "{report}");
    }
}

#[test]
fn work_in_a_gettext_file_arrives() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("sheet.po");
    let text = fs::read_to_string(stored("ae2782d", "sheet.sr.po")).unwrap();
    let reviewed = text.replace("#, fuzzy\n", "").replace("#, fuzzy, ", "#, ");
    let work = reviewed
        .replace("msgstr \"поклон\"", "msgstr \"дар\"")
        .replace("msgstr \"Употреба\"", "msgstr \"Позив\"");
    fs::write(&file, work).unwrap();
    let report = import_into_checkout(&file);
    assert!(report.contains("→ дар"), "a label of the spec: {report}");
    assert!(report.contains("→ Позив"), "a message of the program: {report}");
}

/// A message that is deleted must be named under `retired`, and one that stays must keep its
/// placeholders.
#[test]
fn a_sheet_with_every_label_changed_is_taken() {
    let folder = TempDir::new().unwrap();
    let second = folder.path().join("exported.csv");
    output(generator("labels export --lang sr --spec").arg(stored("ae2782d", "spec")).arg(&second));
    let mut reports = String::new();
    for exported in [stored("30ea436", "sheet.sr.csv"), second] {
        let sheet = folder.path().join("sheet.csv");
        let mut changed = csv::Writer::from_path(&sheet).unwrap();
        changed.write_record(["key", "language", "label"]).unwrap();
        for row in csv::Reader::from_path(exported).unwrap().records() {
            let row = row.unwrap();
            changed.write_record([&row[0], &row[1], &format!("{} ж", &row[2])]).unwrap();
        }
        changed.flush().unwrap();
        let report = import_into_checkout(&sheet);
        assert!(report.contains("→ поклон ж\n"), "{report}");
        reports += &report;
    }
    assert!(reports.contains("`message/page-compose` has left the spec; skipped"), "{reports}");
}
