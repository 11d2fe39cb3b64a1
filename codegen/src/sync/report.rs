//! Showing the differences, to people or to programs.

use std::fmt::Write;

use serde::Serialize;

use super::compare::{Change, Comparison, label_of};
use crate::Spec;
use crate::emit::markdown::one_line;
use crate::model::{Code, List};
use crate::yaml::edit::quoted;

/// One difference, as a line of `--format jsonl` has it.
#[derive(Serialize)]
struct ReportRow<'a> {
    list: &'a str,
    code: &'a str,
    change: &'static str,
    old: Option<&'a str>,
    new: Option<&'a str>,
    line: usize,
    /// Why a change is doubtful.
    reason: Option<&'static str>,
}

impl<'a> ReportRow<'a> {
    fn new(list: &'a str, change: &Change<'a>, language: usize) -> Self {
        let label = |code| label_of(code, language);
        let (name, code, old, new) = match *change {
            Change::Added(row) => ("added", &row.code, None, Some(&*row.label)),
            Change::Dropped { code, .. } => ("dropped", &code.code, label(code), None),
            Change::Reworded { code, row } => {
                ("reworded", &code.code, label(code), Some(&*row.label))
            }
            Change::Doubtful { code: None, row, .. } => {
                ("doubtful", &row.code, None, Some(&*row.label))
            }
            // Where the code is misread, it is the code that differs.
            Change::Doubtful { code: Some(code), row, .. } if code.code != row.code => {
                ("doubtful", &code.code, Some(&*code.code), Some(&*row.code))
            }
            Change::Doubtful { code: Some(code), row, .. } => {
                ("doubtful", &code.code, label(code), Some(&*row.label))
            }
        };
        let reason = match change {
            Change::Doubtful { reason, .. } => Some(*reason),
            _ => None,
        };
        Self { list, code, change: name, old, new, line: change.line(), reason }
    }

    fn labels(&self) -> String {
        let labels: Vec<_> = [self.old, self.new].into_iter().flatten().map(one_line).collect();
        labels.join(" → ")
    }
}

fn rows<'a>(comparison: &Comparison<'a>, language: usize) -> Vec<ReportRow<'a>> {
    comparison
        .changes
        .iter()
        .map(|change| ReportRow::new(comparison.name, change, language))
        .collect()
}

pub(super) fn jsonl(comparisons: &[Comparison<'_>], language: usize) -> String {
    let mut report = String::new();
    for row in comparisons.iter().flat_map(|comparison| rows(comparison, language)) {
        _ = writeln!(report, "{}", serde_json::to_string(&row).expect("a row is plain data"));
    }
    report
}

pub(super) fn text(comparisons: &[Comparison<'_>], spec: &Spec, language: usize) -> String {
    let mut report = String::new();
    let mut doubtful = String::new();
    for comparison in comparisons {
        let first_line = comparison.rows[0].line;
        let last_line = comparison.rows[comparison.rows.len() - 1].line;
        let new = if comparison.list.is_none() { " (a new list)" } else { "" };
        _ = writeln!(report, "{}{new}: lines {first_line} to {last_line}", comparison.name);
        for (change, row) in comparison.changes.iter().zip(rows(comparison, language)) {
            let ReportRow { list, line, .. } = row;
            let (code, labels) = (one_line(row.code), row.labels());
            match change {
                Change::Doubtful { reason, .. } => {
                    _ = writeln!(doubtful, "  line {line}: {list} {code}: {labels}\n    {reason}");
                }
                Change::Dropped { code: dropped, .. } => {
                    _ = writeln!(report, "  after line {line}: dropped {code}: {labels}");
                    report.extend(comparison.list.map(|list| how_to_retire(spec, list, dropped)));
                }
                _ => _ = writeln!(report, "  line {line}: {} {code}: {labels}", row.change),
            }
        }
    }
    if !doubtful.is_empty() {
        _ = write!(report, "\nDoubtful, and never applied:\n{doubtful}");
    }

    let all_rows: Vec<_> = comparisons.iter().flat_map(|it| rows(it, language)).collect();
    let counts = ["added", "dropped", "reworded", "doubtful"].map(|change| {
        format!("{change}: {}", all_rows.iter().filter(|row| row.change == change).count())
    });
    _ = writeln!(report, "\n{}", counts.join(", "));
    report
}

fn how_to_retire(spec: &Spec, list: &List, code: &Code) -> String {
    let path = spec.folder.join(&list.file);
    let edition = if spec.edition.is_empty() { "EDITION" } else { &spec.edition };
    format!(
        "    to retire it, add this to the code {} in {}:\n    deprecated: {{ since: {} }}\n",
        quoted(&code.code),
        path.display(),
        quoted(edition)
    )
}
