//! The generator keeps the first release's commands, and opens its spec folder and sheets whole.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

fn checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn stored(name: &str) -> PathBuf {
    checkout("tests/released/30ea436").join(name)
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
    let interface = json(stored("interface.json"));
    let commands: Vec<_> = (interface["flags"].as_object().unwrap().iter())
        .filter_map(|(command, flags)| Some((command.strip_prefix("comarc-codegen")?, flags)))
        .collect();
    assert_eq!(commands.len(), 10);
    for (command, flags) in commands {
        let help = output(generator(command).arg("--help"));
        for flag in strings(flags) {
            assert!(help.split([' ', ',', '\n']).any(|word| word == flag), "{command} {flag}");
        }
    }
}

#[test]
fn the_spec_folder_gives_a_crate_with_its_codes_and_grammars() {
    let folder = TempDir::new().unwrap();
    let run = |command: &mut Command| output(command.current_dir(folder.path()));
    run(generator("generate --out out --spec").arg(stored("spec")));
    run(generator("export --out exports --spec").arg(stored("spec")));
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
    let values = json(stored("values.json"));
    let lists = values.as_object().unwrap().iter().filter(|(name, _)| *name != "language");
    for (list, codes) in lists {
        for code in strings(codes) {
            assert!(listed.lines().any(|line| line == format!("{list} {code}")), "{list} {code}");
        }
    }
}

/// Messages are no part of the promise, and hiding a library's dealings corrected a wrong result.
#[test]
fn todays_spec_breaks_nothing() {
    let ran = generator("diff --format json").args([stored("spec"), checkout("spec")]).output();
    let report: serde_json::Value = serde_json::from_slice(&ran.unwrap().stdout).unwrap();
    for change in report["changes"].as_array().unwrap() {
        let is_message = change["key"].as_str().unwrap().starts_with("message/");
        let is_hidden = change["property"] == "attribute is-internal" && change["new"] == "true";
        assert!(change["class"] != "breaking" || is_message || is_hidden, "{change}");
    }
}

fn import(sheet: &Path, spec: &Path) -> String {
    output(generator("labels import --dry-run --spec").args([spec, sheet]))
}

/// A wording that was corrected after the sheet went out must not be put back.
#[test]
fn an_untouched_sheet_changes_nothing() {
    for spec in [stored("spec"), checkout("spec")] {
        for sheet in ["sheet.sr.csv", "sheet.sl.xlsx"] {
            let report = import(&stored(sheet), &spec);
            assert!(report.contains("labels changed: 0, confirmed: 0"), "{sheet}: {report}");
        }
    }
}

#[test]
fn work_in_a_sheet_arrives() {
    let folder = TempDir::new().unwrap();
    let sheet = folder.path().join("sheet.csv");
    let text = fs::read_to_string(stored("sheet.sr.csv")).unwrap();
    let work = text.replace("/c,sr,поклон,,", "/c,sr,дар,,").replace(",размена,,", ",размена,x,");
    fs::write(&sheet, work).unwrap();
    for spec in [stored("spec"), checkout("spec")] {
        let report = import(&sheet, &spec);
        assert!(report.contains("→ дар"), "{report}");
        assert!(report.contains("labels changed: 1, confirmed: 1"), "{report}");
    }
}

/// A message that is deleted must be named in `retired_messages`, and one that stays must keep its
/// placeholders.
#[test]
fn a_sheet_with_every_label_changed_is_taken() {
    let folder = TempDir::new().unwrap();
    let sheet = folder.path().join("sheet.csv");
    let mut changed = csv::Writer::from_path(&sheet).unwrap();
    changed.write_record(["key", "language", "label"]).unwrap();
    for row in csv::Reader::from_path(stored("sheet.sr.csv")).unwrap().records() {
        let row = row.unwrap();
        changed.write_record([&row[0], &row[1], &format!("{} ж", &row[2])]).unwrap();
    }
    changed.flush().unwrap();
    let report = import(&sheet, &checkout("spec"));
    assert!(report.contains("→ поклон ж\n"), "{report}");
    assert!(report.contains("`message/page-compose` has left the spec; skipped"), "{report}");
}
