//! What one program says about the records of one file.
//!
//! Labels and messages are left out, so that rewording one is no difference.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::Path;

use serde_json::Value;

use crate::program::{self, Program, Run};
use crate::standard::Standard;
use crate::{Fallible, Outcome};

/// What an answer is about. The report follows this order.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Topic {
    /// The findings of the rule with this name.
    Finding(String),
    Fix,
    Units,
    Copies,
    Years,
    Claims,
}

/// One thing that both programs are asked.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Question {
    pub(super) topic: Topic,
    /// The record's number in its file, from 1.
    pub(super) record: u64,
    /// The part of the record, such as a subfield or a volume. It is empty for the whole record.
    pub(super) part: String,
}

#[derive(Default)]
pub(super) struct Answers {
    /// A question to which the program says nothing is absent.
    pub(super) by_question: BTreeMap<Question, Vec<String>>,
    /// The ID of each record that a report names.
    pub(super) ids: BTreeMap<u64, String>,
    /// How many records could be read.
    pub(super) readable: usize,
    /// The numbers of those that could not.
    pub(super) unreadable: BTreeSet<u64>,
}

/// The keys of a row of `claims` that say what is lacking.
const CLAIMED: [&str; 5] = ["missing", "unexplained", "inferred", "whole_volume", "unnumbered_gap"];

impl Answers {
    /// Runs the commands. `input` is the arguments that name the file and say how to read it.
    pub(super) fn ask(
        program: &Program,
        standard: &Standard,
        input: &[OsString],
    ) -> Fallible<Self> {
        let run = |command: &[&str]| -> Fallible<Run> {
            let mut arguments: Vec<OsString> = command.iter().map(OsString::from).collect();
            arguments.extend_from_slice(input);
            let run = program.run(Path::new("."), &arguments)?;
            if run.finished() { Ok(run) } else { Err(run.stderr.trim_end().into()) }
        };
        let mut answers = Self::default();
        answers.add_findings(&run(&["check", "--format", "jsonl"])?)?;
        answers.add_units(&run(&["units", "--format", "jsonl"])?)?;
        answers.add_claims(&run(&["claims", "--format", "jsonl"])?)?;

        let summary = SummaryField::of(standard).ok_or("error: the spec has no summary field")?;
        let summarize = ["summarize", "--years", "--sigla", &summary.sigla, "--to", "json"];
        answers.add_summaries(&run(&summarize)?, &summary)?;
        Ok(answers)
    }

    fn add_findings(&mut self, check: &Run) -> Outcome {
        for row in check.rows() {
            let row = row?;
            let rule = text(&row["rule"]);
            if rule == "unreadable-record" {
                self.unreadable.extend(row["record"].as_u64());
                continue;
            }
            let mut part = format!("field {}, {}", text(&row["field"]), text(&row["tag"]));
            if let Some(code) = row["subfield"].as_str() {
                part += &format!(" ${code}");
            }
            if let Some(value) = row["value"].as_str() {
                part += &format!(" {value}");
            }
            if let Some(fixed) = row["fix"].as_str() {
                // Every finding in a value repeats the same fix, which covers them all.
                let question = self.question(Topic::Fix, &row, part.clone());
                self.by_question.insert(question, vec![format!("fixed as {fixed}")]);
            }
            let question = self.question(Topic::Finding(rule), &row, part);
            self.add(question, text(&row["severity"]));
        }
        Ok(())
    }

    fn add_units(&mut self, units: &Run) -> Outcome {
        for row in units.rows() {
            let row = row?;
            let part = describe(&row, &["inventory_number", "unit_title", "volume", "year"]);
            let issues = describe(&row, &["issues"]);
            let question = self.question(Topic::Units, &row, part);
            self.add(question, if issues.is_empty() { "one unit".to_owned() } else { issues });
        }
        Ok(())
    }

    fn add_claims(&mut self, claims: &Run) -> Outcome {
        for row in claims.rows() {
            let row = row?;
            let part = describe(&row, &["unit_title", "sublocation", "volume", "year"]);
            let question = self.question(Topic::Claims, &row, part);
            self.add(question, describe(&row, &CLAIMED));
        }
        Ok(())
    }

    /// `summarize` writes every readable record in order, so `add_findings` must have run before.
    fn add_summaries(&mut self, summarize: &Run, summary: &SummaryField) -> Outcome {
        let unreadable = self.unreadable.clone();
        let numbers = (1..).filter(|number| !unreadable.contains(number));
        for (record, written) in numbers.zip(summarize.rows()) {
            let written = written?;
            self.readable += 1;
            let own_sigla = (summary.sigla_code.as_str(), summary.sigla.as_str());
            let fields = program::fields(&written, &summary.tag);
            let Some(own) = fields.iter().find(|field| field.contains(&own_sigla)) else {
                continue;
            };
            let question = |topic| Question { topic, record, part: String::new() };
            let mut years = Vec::new();
            for &(code, value) in own {
                if code == summary.copies_code {
                    self.add(question(Topic::Copies), value.to_owned());
                } else if code != summary.sigla_code {
                    years.push(format!("${code} {value}"));
                }
            }
            if !years.is_empty() {
                self.add(question(Topic::Years), years.join(" "));
            }
        }
        Ok(())
    }

    /// The question about the record of `row`, whose ID is noted on the way.
    fn question(&mut self, topic: Topic, row: &Value, part: String) -> Question {
        let record = row["record"].as_u64().unwrap_or_default();
        if let Some(id) = row["id"].as_str() {
            self.ids.entry(record).or_insert_with(|| id.to_owned());
        }
        Question { topic, record, part }
    }

    fn add(&mut self, question: Question, answer: String) {
        self.by_question.entry(question).or_default().push(answer);
    }
}

/// Where `summarize` writes its answer.
struct SummaryField {
    tag: String,
    sigla_code: String,
    copies_code: String,
    /// A sigla that no library has. Under a real one, `summarize` would keep what was typed.
    sigla: String,
}

impl SummaryField {
    fn of(standard: &Standard) -> Option<Self> {
        let field = standard.field("summary")?;
        let sigla = field.subfield("sigla")?;
        let grammar = sigla.grammar.as_deref().and_then(|name| standard.grammar(name));
        let example = grammar.and_then(|grammar| grammar.examples.good.first());
        Some(Self {
            tag: field.tag.clone(),
            sigla_code: sigla.code.to_string(),
            copies_code: field.subfield("copies")?.code.to_string(),
            sigla: example.map_or("0", String::as_str).replace(|c: char| c.is_ascii_digit(), "0"),
        })
    }
}

/// The `keys` of `row` that say something, as in `year 2020, missing 5 6, whole volume`.
fn describe(row: &Value, keys: &[&str]) -> String {
    let mut pieces = Vec::new();
    for key in keys {
        let name = key.replace('_', " ");
        match &row[key] {
            Value::Null | Value::Bool(false) => {}
            Value::Array(items) if items.is_empty() => {}
            Value::Bool(true) => pieces.push(name),
            value => pieces.push(format!("{name} {}", text(value))),
        }
    }
    pieces.join(", ")
}

fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => Vec::from_iter(items.iter().map(text)).join(" "),
        other => other.to_string(),
    }
}
