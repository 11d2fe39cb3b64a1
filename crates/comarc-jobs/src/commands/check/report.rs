//! Findings as text with the fault underlined, or as rows.

use comarc::codes::facts;
use comarc::record::{Field, Record, TagFilter};
use comarc::{Finding, Holding, Text};

use super::snippet::Snippet;
use super::work_list::WorkRow;
use crate::error::Result;
use crate::notice::severity_label;
use crate::output::Format;
use crate::pipeline::{Batch, Emitter};
use crate::place::Place;
use crate::printable::printable;
use crate::report::row::{Cell, row};
use crate::wording::say;

row! {
    /// A finding, for programs.
    pub(super) FindingRow<'a>(finding: &'a Finding, subject: &'a Subject<'_>, out: &Emitter<'_>) {
        file: Text, ColumnFile = out.file_cell(&subject.place);
        record: Number, ColumnRecord = subject.place.record;
        id: Text | null, ColumnId = subject.place.id.as_deref();
        line: Number | absent, ColumnLine = or_absent(subject.place.line);
        offset: Number | absent, ColumnOffset = or_absent(subject.place.offset);
        tag: Text | null, ColumnTag = finding.tag();
        field: Number | null, ColumnField = subject.place.field;
        subfield: Text | null, ColumnSubfield = finding.subfield().map(String::from);
        rule: Rule, ColumnRule = finding.rule().name();
        severity: Severity, ColumnSeverity = out.severity_cell(finding.severity());
        message: Text, ColumnMessage = out.words(finding.message());
        help: Text | null, ColumnHelp = finding.help().map(|help| out.words(help));
        value: Text | null, ColumnValue = finding.value();
        span: Span | null, ColumnSpan = span_cell(finding);
        fix: Text | null, ColumnFix = finding.fix();
        title: Text | null, ColumnTitle = subject.title;
        inventory_number: Text | null, ColumnInventoryNumber = subject.inventory_number;
        sheet: Text | absent, ColumnSheet = or_absent(subject.place.sheet.as_deref());
        column: Text | absent, ColumnColumn = or_absent(subject.place.column.as_deref());
    }
}

fn or_absent<'a>(value: Option<impl Into<Cell<'a>>>) -> Cell<'a> {
    value.map_or(Cell::Absent, Into::into)
}

pub(super) fn span_cell(finding: &Finding) -> Cell<'static> {
    finding.char_span().map_or(Cell::Empty, |span| Cell::Span(span.start, span.end))
}

/// What a finding is about.
pub(super) struct Subject<'a> {
    pub(super) place: Place<'a>,
    pub(super) field: Option<Field<'a>>,
    pub(super) title: Option<&'a str>,
    pub(super) inventory_number: Option<&'a str>,
}

/// Writes the findings of a batch. Each comes with its record's index, and they are in the order
/// of the records and their fields.
pub(super) fn write(batch: &Batch, findings: &[(usize, Finding)], out: &mut Emitter<'_>) -> Result {
    if findings.is_empty() {
        return Ok(());
    }
    // Few records have a finding, so only those are parsed again for their titles.
    let title_filter = TagFilter::only([facts::TITLE_TAG]);
    let mut reread = batch.reread(&title_filter);
    let mut title_record = Record::new();
    for of_record in findings.chunk_by(|(one, _), (next, _)| one == next) {
        let (index, _) = of_record[0];
        let record = batch.get(index).ok();
        reread(index, &mut title_record);
        let title = record.and(comarc::display_title(&title_record));
        write_record(of_record, &batch.place(index), record, title.as_deref(), out)?;
    }
    Ok(())
}

/// `record` is `None` where it is damaged.
fn write_record(
    findings: &[(usize, Finding)],
    place: &Place<'_>,
    record: Option<&Record>,
    title: Option<&str>,
    out: &mut Emitter<'_>,
) -> Result {
    let mut fields = record.into_iter().flat_map(Record::fields);
    for of_field in findings.chunk_by(|(_, one), (_, next)| one.field_index() == next.field_index())
    {
        let (_, first) = &of_field[0];
        let field = first.field_index().and_then(|index| fields.find(|it| it.index() == index));
        let inventory_number = field.and_then(|field| Holding::new(field)?.inventory_number());
        let mut subject = Subject {
            place: field.map_or_else(|| place.clone(), |field| place.of_field(field)),
            field,
            title: title.map(excerpt),
            inventory_number: inventory_number.map(excerpt),
        };
        for (_, finding) in of_field {
            if let Some(field) = field {
                subject.place.column = table_column(field, finding).map(Into::into);
            }
            match out.format() {
                Format::Text => write_text(finding, &subject, out)?,
                Format::Xlsx => out.row(&WorkRow::cells(finding, &subject, out))?,
                Format::Jsonl | Format::Csv => {
                    out.row(&FindingRow::cells(finding, &subject, out))?
                }
            }
        }
    }
    Ok(())
}

/// The heading of the column that a finding's value stands in, where the input is a table. A
/// finding with no subfield is about the first indicator, the only one that is judged.
fn table_column<'a>(field: Field<'a>, finding: &Finding) -> Option<&'a str> {
    finding.subfield_index().map_or(field.indicator_column(0), |index| field.column(index))
}

/// Cuts a text that each finding repeats. A huge record would otherwise give a report that grows
/// with the square of its size.
fn excerpt(text: &str) -> &str {
    const LONGEST: usize = 1000;
    &text[..text.floor_char_boundary(LONGEST)]
}

fn write_text(finding: &Finding, subject: &Subject<'_>, out: &mut Emitter<'_>) -> Result {
    let (severity, style) = severity_label(finding.severity());
    let severity = out.words(&severity);
    let style = out.style(style);
    let rule = finding.rule();
    let message = out.words(finding.message());
    out.line(format_args!("{style}{severity}[{rule}]{style:#}: {}", printable(&message)))?;
    let marked = |mark: &str, text: Text| Text::join([mark.into(), text], " ");
    out.say(2, &marked("-->", subject.place.describe()))?;
    let number = subject.inventory_number.map(|number| say!(WithInventoryNumber { number }));
    if let Some(title) = subject.title {
        out.say(6, &Text::join([title.into()].into_iter().chain(number), ", "))?;
    }
    if let Some(field) = subject.field {
        let Snippet { line, columns } = Snippet::new(field, finding);
        let indent = " ".repeat(columns.start);
        let marks = "^".repeat(columns.len());
        out.line(format_args!("   | {line}\n   | {indent}{style}{marks}{style:#}"))?;
    }
    let notes = [
        finding.help().cloned(),
        finding.diagnostic().list().map(|list| say!(SeeCodes { list: list.name() })),
        finding.fix().map(|value| say!(CertainFix { value })),
    ];
    notes.into_iter().flatten().try_for_each(|note| out.say(3, &marked("=", note)))?;
    out.line("")
}
