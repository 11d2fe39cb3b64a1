//! The conformance cases in `tests/data/cases`. A case with an input runs `check`, and then what
//! it names. A case that is a script must exit 0.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::support::{comarc, root};

#[derive(Deserialize)]
struct Cases {
    case: Vec<toml::Table>,
}

/// The cases of every file that have this key.
fn cases_with(key: &str) -> Vec<toml::Table> {
    let files = root().join("tests/data/cases").read_dir().unwrap().map(|it| it.unwrap().path());
    let read = |path| toml::from_str::<Cases>(&std::fs::read_to_string(path).unwrap()).unwrap();
    let files = files.filter(|path| path.extension().is_some_and(|it| it == "toml"));
    let cases: Vec<_> = files.flat_map(|path| read(path).case).collect();
    assert!(cases.iter().all(|case| case.contains_key("input") != case.contains_key("shell")));
    cases.into_iter().filter(|case| case.contains_key(key)).collect()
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
    println!("{input}");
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

#[test]
fn inputs() {
    let cases = cases_with("input");
    assert!(cases.len() > 100);
    cases.into_iter().for_each(|case| run_case(case.try_into().unwrap()));
}

#[cfg(unix)]
#[test]
#[ignore = "needs Bash, Python, iconv, and the generator built beside the program"]
fn scripts() {
    use crate::support::{Folder, PROGRAM, feed};

    let programs = Folder::new();
    let generator = std::path::Path::new(PROGRAM).with_file_name("comarc-codegen");
    for (program, name) in [(PROGRAM.as_ref(), "comarc"), (generator.as_path(), "comarc-codegen")] {
        std::os::unix::fs::symlink(program, programs.path(name)).unwrap();
    }
    let path = format!("{}:{}", programs.path("").display(), std::env::var("PATH").unwrap());
    let cases = cases_with("shell");
    assert!(cases.len() > 30);
    for case in cases {
        let script = case["shell"].as_str().unwrap();
        let script = format!("set -eu; . \"$PROJECT/tests/data/cases/helpers.sh\"\n{script}");
        let (folder, mut bash) = (Folder::new(), std::process::Command::new("bash"));
        bash.args(["-c", &script]).current_dir(folder.path("")).env("PROJECT", root());
        bash.env("PATH", &path).env("LANG", "C.UTF-8");
        let bash = ["LANGUAGE", "LC_ALL", "LC_MESSAGES"]
            .iter()
            .fold(&mut bash, |it, name| it.env_remove(name));
        let ran = feed(bash, "");
        assert_eq!(ran.status, 0, "{}: {}", case["name"], ran.err);
    }
}
