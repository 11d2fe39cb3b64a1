//! The conformance cases in `tests/data/cases`, each as a test of its own.
//!
//! A case with an input runs `check`, and then what it names. A case that is a script must exit 0.
//! Scripts need Bash, Python, iconv, and the generator built beside the program, so they run only
//! with `--ignored`.

#[allow(dead_code, reason = "the tests of the program use the rest")]
#[path = "program/support.rs"]
mod support;

use std::path::Path;
use std::process::{Command, ExitCode};

use libtest_mimic::{Arguments, Trial};
use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::support::{Folder, PROGRAM, comarc, feed, root};

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for entry in root().join("tests/data/cases").read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|extension| extension == "toml") {
            trials.extend(trials_in(&path));
        }
    }
    assert!(trials.len() > 200, "cases are missing");
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

#[derive(Deserialize)]
struct CaseFile {
    case: Vec<toml::Table>,
}

fn trials_in(path: &Path) -> Vec<Trial> {
    let file: CaseFile = toml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    let file_name = path.file_stem().unwrap().display();
    let mut trials = Vec::new();
    for (case, number) in file.case.into_iter().zip(1..) {
        let place = format!("{file_name}::{number}");
        if case.contains_key("shell") {
            trials.push(script_trial(&place, case.try_into().unwrap()));
        } else {
            let case: Case = case.try_into().unwrap();
            let input = case.input.text();
            let name = format!("{place} {}", input.lines().next().unwrap_or_default());
            trials.push(Trial::test(name, || {
                run_case(case);
                Ok(())
            }));
        }
    }
    trials
}

#[derive(Deserialize)]
struct Script {
    name: String,
    shell: String,
}

fn script_trial(place: &str, script: Script) -> Trial {
    let name = format!("{place} {}", script.name);
    Trial::test(name, move || run_script(&script.shell)).with_ignored_flag(true)
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    input: Lines,
    #[serde(default)]
    findings: Vec<String>,
    fix: Option<Value>,
    units: Option<Lines>,
    gaps: Option<Map<String, Value>>,
    run: Option<Vec<String>>,
    output: Option<Lines>,
    rows: Option<Vec<Map<String, Value>>>,
    #[serde(default)]
    shows: Vec<String>,
    #[serde(default)]
    hides: Vec<String>,
    fails: Option<String>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Lines {
    One(String),
    Many(Vec<String>),
}

impl Lines {
    fn text(&self) -> String {
        match self {
            Self::One(line) => line.clone(),
            Self::Many(lines) => lines.join("\n"),
        }
    }

    /// `|` parts units, `1..4` is four issues in one unit, and `1::4` is four units.
    fn units(&self) -> Vec<Vec<String>> {
        let count = |(first, last): (&str, &str)| {
            (first.parse::<u64>().unwrap()..=last.parse().unwrap()).map(|n| n.to_string())
        };
        let issues = |word: &str| {
            word.split_once("..").map_or(vec![word.to_owned()], |ends| count(ends).collect())
        };
        let units: Vec<&str> = match self {
            Self::One(line) => line.split('|').collect(),
            Self::Many(lines) => lines.iter().map(String::as_str).collect(),
        };
        let expand = |unit: &str| match unit.split_once("::") {
            Some(ends) => count(ends).map(|issue| vec![issue]).collect(),
            None => vec![unit.split_whitespace().flat_map(issues).collect()],
        };
        units.into_iter().flat_map(expand).collect()
    }
}

fn assert_rows(rows: &[Value], wanted: &[Map<String, Value>]) {
    assert_eq!(rows.len(), wanted.len());
    for (row, wanted) in rows.iter().zip(wanted) {
        wanted.iter().for_each(|(key, value)| assert_eq!(&row[key], value, "{key}"));
    }
}

fn run_case(mut case: Case) {
    let input = case.input.text() + "\n";
    let has_error = case.findings.iter().any(|finding| finding.starts_with("error"));
    let findings = comarc("check --format jsonl -", &input).exits(has_error.into()).rows();
    let name = |row: &Value| {
        format!("{} {}", row["severity"].as_str().unwrap(), row["rule"].as_str().unwrap())
    };
    let mut found: Vec<_> = findings.iter().map(name).collect();
    found.sort();
    case.findings.sort();
    assert_eq!(found, case.findings);
    if let Some(fix) = case.fix {
        assert_eq!(findings[0]["fix"].as_str(), fix.as_str());
    }
    if let Some(units) = case.units {
        assert_eq!(comarc("units --format jsonl -", &input).column("issues"), json!(units.units()));
    }
    if let Some(gaps) = case.gaps {
        assert_rows(&comarc("gaps --format jsonl -", &input).rows(), &[gaps]);
    }

    let Some(arguments) = case.run else { return };
    let mut ran = comarc(&format!("{} -", arguments.join(" ")), &input);
    if let Some(piece) = case.fails {
        assert!(matches!(ran.status, 1 | 2) && ran.err.contains(&piece), "{}", ran.err);
    } else if case.findings.is_empty() {
        ran = ran.exits(0);
    }
    if let Some(output) = case.output {
        ran = ran.prints(&output.text());
    }
    if let Some(rows) = case.rows {
        assert_rows(&ran.rows(), &rows);
    }
    let ran = case.shows.iter().fold(ran, |ran, piece| ran.shows(piece));
    case.hides.iter().fold(ran, |ran, piece| ran.hides(piece));
}

fn run_script(script: &str) -> Result<(), libtest_mimic::Failed> {
    let programs = Path::new(PROGRAM).parent().unwrap().display();
    let commands = Folder::new();
    let start = format!(
        "set -eu
        ln -s '{PROGRAM}' '{commands}/comarc'
        ln -s '{programs}/comarc-codegen' '{commands}'
        PATH='{commands}':$PATH
        . \"$PROJECT/tests/data/cases/helpers.sh\"",
        commands = commands.path("").display()
    );
    let folder = Folder::new();
    let mut bash = Command::new("bash");
    bash.args(["-c", &format!("{start}\n{script}")]).current_dir(folder.path(""));
    bash.env("PROJECT", root()).env("SHARED", root().join("tests/data")).env("LANG", "C.UTF-8");
    for name in ["LANGUAGE", "LC_ALL", "LC_MESSAGES"] {
        bash.env_remove(name);
    }
    let ran = feed(&mut bash, "");
    if ran.status == 0 { Ok(()) } else { Err(format!("status {}: {}", ran.status, ran.err).into()) }
}
