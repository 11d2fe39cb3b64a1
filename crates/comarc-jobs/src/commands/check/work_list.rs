//! Findings as a workbook from which a cataloguer retypes the corrections.

use comarc::codes::Severity;
use comarc::{Finding, Holding, Text};

use super::report::Subject;
use crate::commands::cells;
use crate::notice::severity_label;
use crate::pipeline::Emitter;
use crate::report::document::{Document, Grouping, Marking};
use crate::report::row::{Cell, row};
use crate::wording::say;

row! {
    /// A finding. What a cataloguer needs comes first, and the rest is there to filter by.
    pub(super) WorkRow<'a>(finding: &'a Finding, subject: &'a Subject<'_>, out: &Emitter<'_>) {
        id: Text | null, ColumnId = subject.place.id.as_deref();
        title: Text | null, ColumnTitle = title(subject, out);
        inventory_number: Text | null, ColumnInventoryNumber = subject.inventory_number;
        sublocation: Text | null, ColumnSublocation =
            cells::sublocation(subject.field.and_then(|it| Holding::new(it)?.sublocation()), out);
        subfield: Text | null, ColumnSubfield = subfield(finding);
        value: Text | null, ColumnValue = value(finding, subject);
        fix: Text | null, ColumnValueToPaste = finding.fix();
        problem: Text, ColumnProblem = problem(finding, out);

        severity: Severity, ColumnSeverity = out.severity_cell(finding.severity());
        rule: Rule, ColumnRule = finding.rule().name();
        record: Number, ColumnRecord = subject.place.record;
        place: Text, ColumnPlaceInFile = out.words(&subject.place.describe());
        span: Span | null, ColumnSpan = super::report::span_cell(finding);
    }
}

pub(super) fn document() -> Document {
    Document::new(say!(WorkList))
        .without_heading_rows()
        .with_tick_column()
        .unprinted_from("severity")
        .with_grouping(Grouping { by: &["record", "id"], described_in: &["id", "title"] })
        .with_marking(Marking { text: "value", span: "span" })
}

/// The title, kept short. A record with neither ID nor title can be found only by its place.
fn title(subject: &Subject<'_>, out: &Emitter<'_>) -> Option<String> {
    match (subject.title, &subject.place.id) {
        (Some(title), _) => Some(shortened(title, 70)),
        (None, Some(_)) => None,
        (None, None) => Some(out.words(&subject.place.describe())),
    }
}

/// `997m`, or `997` for a finding about the whole field.
fn subfield(finding: &Finding) -> Option<String> {
    let mut name = finding.tag()?.to_owned();
    name.extend(finding.subfield());
    Some(name)
}

/// The faulty value, or else the field that the finding is about.
fn value<'a>(finding: &'a Finding, subject: &Subject<'_>) -> Cell<'a> {
    match finding.value() {
        Some(value) => value.into(),
        None => subject.field.map(|field| shortened(&field.to_string(), 120)).into(),
    }
}

/// The message and its help. Most findings are errors, so only a warning is called so.
fn problem(finding: &Finding, out: &Emitter<'_>) -> String {
    let mut text = finding.message().clone();
    if finding.severity() != Severity::Error {
        text = Text::join([severity_label(finding.severity()).0, text], ": ");
    }
    out.words(&Text::join([text].into_iter().chain(finding.help().cloned()), "; "))
}

/// Cuts out the middle of a long text. The end of a title may be all that tells it from another.
fn shortened(text: &str, longest: usize) -> String {
    let length = text.chars().count();
    if length <= longest {
        return text.to_owned();
    }
    let end_length = longest / 3;
    let start: String = text.chars().take(longest - end_length).collect();
    let end: String = text.chars().skip(length - end_length).collect();
    format!("{start} … {end}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_title_keeps_its_end() {
        assert_eq!(shortened("Bilten društva. Serija Č", 9), "Bilten … a Č");
        assert_eq!(shortened("Bilten", 9), "Bilten");
    }
}
