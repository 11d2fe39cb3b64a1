//! Findings as text with the fault underlined, or as rows.

use comarc::codes::facts;
use comarc::record::{Field, Record, TagFilter};
use comarc::{Finding, Holding, Text};

use super::snippet::Snippet;
use crate::error::Result;
use crate::notice::severity_label;
use crate::output::Format;
use crate::pipeline::{Batch, Emitter};
use crate::place::Place;
use crate::printable::printable;
use crate::report::row::{Cell, Column, columns};
use crate::wording::say;

pub(crate) const COLUMNS: &[Column] = columns![
    file: Text => ColumnFile,
    record: Number => ColumnRecord,
    id: Text | null => ColumnId,
    line: Number | absent => ColumnLine,
    offset: Number | absent => ColumnOffset,
    tag: Text | null => ColumnTag,
    field: Number | null => ColumnField,
    subfield: Text | null => ColumnSubfield,
    rule: Rule => ColumnRule,
    severity: Severity => ColumnSeverity,
    message: Text => ColumnMessage,
    help: Text | null => ColumnHelp,
    value: Text | null => ColumnValue,
    span: Span | null => ColumnSpan,
    fix: Text | null => ColumnFix,
    title: Text | null => ColumnTitle,
    inventory_number: Text | null => ColumnInventoryNumber,
    sheet: Text | absent => ColumnSheet,
    column: Text | absent => ColumnColumn,
];

/// What a finding is about.
struct Subject<'a> {
    place: Place<'a>,
    field: Option<Field<'a>>,
    title: Option<&'a str>,
    inventory_number: Option<&'a str>,
}

/// The findings come in the order of the records and their fields.
pub(super) fn write(batch: &Batch, findings: &[(usize, Finding)], out: &mut Emitter<'_>) -> Result {
    if findings.is_empty() {
        return Ok(());
    }
    // Parsing the title of every record took 4% of `check`, and few have a finding.
    let (filter, mut titled) = (TagFilter::only([facts::TITLE_TAG]), Record::new());
    let mut reread = batch.reread(&filter);
    let write = if out.format() == Format::Text { write_text } else { write_row };
    for of_record in findings.chunk_by(|one, next| one.0 == next.0) {
        let (place, record) = (batch.place(of_record[0].0), batch.get(of_record[0].0).ok());
        reread(of_record[0].0, &mut titled);
        let title = record.and(comarc::display_title(&titled));
        let mut fields = record.into_iter().flat_map(Record::fields);
        for of_field in of_record.chunk_by(|one, next| one.1.field_index() == next.1.field_index())
        {
            let index = of_field[0].1.field_index();
            let field = index.and_then(|index| fields.find(|field| field.index() == index));
            let mut subject = Subject {
                place: field.map_or_else(|| place.clone(), |field| place.of_field(field)),
                field,
                title: title.as_deref().map(excerpt),
                inventory_number: field
                    .and_then(|it| Holding::new(it)?.inventory_number())
                    .map(excerpt),
            };
            for (_, finding) in of_field {
                if let Some(field) = field {
                    subject.place.column = column(field, finding).map(Into::into);
                }
                write(finding, &subject, out)?;
            }
        }
    }
    Ok(())
}

/// Of the indicators, only the first is judged.
fn column<'a>(field: Field<'a>, finding: &Finding) -> Option<&'a str> {
    finding.subfield_index().map_or(field.indicator_column(0), |index| field.column(index))
}

/// Each finding repeats these, so a report would otherwise grow with the square of a record.
fn excerpt(text: &str) -> &str {
    const LONGEST: usize = 1000;
    &text[..text.floor_char_boundary(LONGEST)]
}

fn write_text(finding: &Finding, subject: &Subject<'_>, out: &mut Emitter<'_>) -> Result {
    let (severity, style) = severity_label(finding.severity());
    let (severity, style) = (out.words(&severity), out.style(style));
    let (rule, message) = (finding.rule(), out.words(finding.message()));
    out.line(format_args!("{style}{severity}[{rule}]{style:#}: {}", printable(&message)))?;
    let marked = |mark: &str, text: Text| Text::join([mark.into(), text], " ");
    out.say(2, &marked("-->", subject.place.describe()))?;
    let number = subject.inventory_number.map(|number| say!(WithInventoryNumber { number }));
    if let Some(title) = subject.title {
        out.say(6, &Text::join([title.into()].into_iter().chain(number), ", "))?;
    }
    if let Some(field) = subject.field {
        let Snippet { line, columns } = Snippet::new(field, finding);
        let (indent, marks) = (" ".repeat(columns.start), "^".repeat(columns.len()));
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

fn write_row(finding: &Finding, subject: &Subject<'_>, out: &mut Emitter<'_>) -> Result {
    let (place, mut code) = (&subject.place, [0; 4]);
    out.row(&[
        out.file_cell(place),
        place.record.into(),
        place.id.as_deref().into(),
        place.line.map_or(Cell::Absent, Cell::from),
        place.offset.map_or(Cell::Absent, Cell::from),
        finding.tag().into(),
        place.field.into(),
        finding.subfield().map(|subfield| &*subfield.encode_utf8(&mut code)).into(),
        finding.rule().name().into(),
        out.severity_cell(finding.severity()),
        out.words(finding.message()).into(),
        finding.help().map(|help| out.words(help)).into(),
        finding.value().into(),
        finding.char_span().map_or(Cell::Empty, |span| Cell::Span(span.start, span.end)),
        finding.fix().into(),
        subject.title.into(),
        subject.inventory_number.into(),
        place.sheet.as_deref().map_or(Cell::Absent, Cell::from),
        place.column.as_deref().map_or(Cell::Absent, Cell::from),
    ])
}
