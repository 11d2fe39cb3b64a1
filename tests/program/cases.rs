//! The conformance cases in `tests/data/cases`. Every case runs `check`, and then what it names.

use serde::Deserialize;
use serde_json::{Map, Value, json};

use crate::support::{comarc, root};

#[derive(Deserialize)]
struct Cases {
    case: Vec<Case>,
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

macro_rules! case_files {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            let path = root().join(concat!("tests/data/cases/", stringify!($name), ".toml"));
            let cases: Cases = toml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
            assert!(!cases.case.is_empty());
            cases.case.into_iter().for_each(run_case);
        }
    )*};
}

case_files!(codes, numbering, shapes, summary, text);
