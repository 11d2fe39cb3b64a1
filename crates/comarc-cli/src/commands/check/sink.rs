//! Where findings end up: listed as text, as rows, or only counted.

use std::collections::HashMap;
use std::io::{self, Write};

use anstyle::Style;
use comarc::codes::{Rule, Severity};
use comarc::say;

use super::Options;
use super::entry::{Detail, Entries, Entry};
use crate::console::{Console, severity_label};
use crate::failure::Outcome;
use crate::output::Output;
use crate::place::Place;
use crate::report::{Cell, Format, Table, columns};
use crate::terminal::printable;

#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Totals {
    pub(super) errors: u64,
    pub(super) warnings: u64,
    pub(super) fixable: u64,
}

pub(super) struct Sink<'c> {
    console: &'c Console,
    denies_warnings: bool,
    totals: Totals,
    view: View,
}

enum View {
    Text { output: Output, has_colour: bool },
    Rows(Table),
    Statistics(Table, Statistics),
}

impl<'c> Sink<'c> {
    pub(super) fn new(options: &Options, console: &'c Console) -> Outcome<Self> {
        let (format, input) = (options.format.get(console), Some(&options.input));
        let view = if options.statistics {
            let columns = columns![
                "findings": ColumnFindings, "records": ColumnRecords, "severity": ColumnSeverity,
                "rule": ColumnRule, "tag": ColumnTag, "subfield": ColumnSubfield,
            ];
            View::Statistics(Table::new(columns, format, input, console)?, Statistics::default())
        } else if format == Format::Text {
            let output = Output::apart_from(input, console)?;
            View::Text { has_colour: output.has_colour(), output }
        } else {
            let columns = columns![
                "file": ColumnFile, "record": ColumnRecord, "id": ColumnId, "line": ColumnLine,
                "offset": ColumnOffset, "tag": ColumnTag, "field": ColumnField,
                "subfield": ColumnSubfield, "rule": ColumnRule, "severity": ColumnSeverity,
                "message": ColumnMessage, "help": ColumnHelp, "value": ColumnValue,
                "span": ColumnSpan, "fix": ColumnFix,
            ];
            View::Rows(Table::new(columns, format, input, console)?)
        };
        Ok(Self {
            console,
            denies_warnings: options.deny_warnings,
            totals: Totals::default(),
            view,
        })
    }

    pub(super) fn detail(&self) -> Detail {
        match self.view {
            View::Text { .. } => Detail::Snippet(self.console.language),
            View::Rows(_) => Detail::Row(self.console.language),
            View::Statistics(..) => Detail::Count,
        }
    }

    pub(super) fn take(
        &mut self,
        entries: &Entries,
        file: &str,
        records_before: u64,
    ) -> io::Result<()> {
        if let View::Statistics(_, statistics) = &mut self.view {
            entries.by_record().for_each(|record| statistics.add_record(record));
        }
        for entry in entries.all() {
            let is_error = entry.rule.severity() == Severity::Error;
            *(if is_error { &mut self.totals.errors } else { &mut self.totals.warnings }) += 1;
            self.totals.fixable += u64::from(entry.fix.is_some());
            if is_error || self.denies_warnings {
                self.console.found_errors();
            }
            let place = entries.place(entry, file, records_before);
            match &mut self.view {
                View::Text { output, has_colour } => {
                    write_text(entries, entry, place, *has_colour, self.console, output)?
                }
                View::Rows(table) => write_row(entries, entry, place, table)?,
                View::Statistics(..) => {}
            }
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Outcome<Totals> {
        match self.view {
            View::Text { output, .. } => output.finish(self.console)?,
            View::Rows(table) => table.finish(self.console)?,
            View::Statistics(mut table, statistics) => {
                statistics.write(&mut table, self.console)?;
                table.finish(self.console)?;
            }
        }
        Ok(self.totals)
    }
}

fn write_text(
    words: &Entries,
    entry: &Entry,
    place: Place<'_>,
    has_colour: bool,
    console: &Console,
    output: &mut Output,
) -> io::Result<()> {
    let (severity, style) = severity_label(entry.rule.severity());
    let style = if has_colour { style } else { Style::new() };
    let severity = console.words(&severity);
    writeln!(
        output,
        "{style}{severity}[{}]{style:#}: {}",
        entry.rule,
        printable(&words[entry.message])
    )?;
    writeln!(output, "  --> {}", console.words(&place.describe()))?;
    if let Some((line, columns)) = &entry.snippet {
        let (indent, marks) = (" ".repeat(columns.start), "^".repeat(columns.len()));
        writeln!(output, "   | {}\n   | {indent}{style}{marks}{style:#}", &words[*line])?;
    }
    if let Some(help) = entry.help {
        writeln!(output, "   = {}", printable(&words[help]))?;
    }
    if let Some(value) = entry.fix.map(|fix| &words[fix]) {
        writeln!(output, "   = {}", console.words(&say!(CertainFix { value })))?;
    }
    writeln!(output)
}

fn write_row(
    words: &Entries,
    entry: &Entry,
    place: Place<'_>,
    table: &mut Table,
) -> io::Result<()> {
    let mut code = [0; 4];
    table.row(&[
        place.file.into(),
        place.record.into(),
        place.id.into(),
        place.line.map_or(Cell::Absent, Cell::from),
        place.offset.map_or(Cell::Absent, Cell::from),
        entry.tag.into(),
        place.field.map(|index| index + 1).into(),
        entry.subfield.map(|subfield| &*subfield.encode_utf8(&mut code)).into(),
        entry.rule.name().into(),
        entry.rule.severity().as_str().into(),
        words[entry.message].into(),
        entry.help.map(|help| &words[help]).into(),
        entry.value.as_ref().map(|&(value, _)| &words[value]).into(),
        entry.value.as_ref().map_or(Cell::Empty, |(_, span)| Cell::Span(span.start, span.end)),
        entry.fix.map(|fix| &words[fix]).into(),
    ])
}

type Kind = (Rule, Option<&'static str>, Option<char>);

#[derive(Debug, Default)]
struct Statistics {
    counts: HashMap<Kind, Count>,
    records: u64,
}

#[derive(Debug, Default)]
struct Count {
    findings: u64,
    records: u64,
    last_record: u64,
}

impl Statistics {
    fn add_record(&mut self, entries: &[Entry]) {
        self.records += 1;
        for entry in entries {
            let count = self.counts.entry((entry.rule, entry.tag, entry.subfield)).or_default();
            count.findings += 1;
            count.records +=
                u64::from(std::mem::replace(&mut count.last_record, self.records) != self.records);
        }
    }

    /// The most frequent first.
    fn write(self, table: &mut Table, console: &Console) -> io::Result<()> {
        let mut counts: Vec<_> = self.counts.into_iter().collect();
        counts.sort_by_key(|&((rule, tag, subfield), ref count)| {
            (std::cmp::Reverse(count.findings), rule.name(), tag, subfield)
        });
        for ((rule, tag, subfield), count) in counts {
            let severity = match table.format() {
                Format::Text => console.words(&severity_label(rule.severity()).0).into(),
                _ => rule.severity().as_str().into(),
            };
            let subfield = subfield.map(String::from).into();
            table.row(&[
                count.findings.into(),
                count.records.into(),
                severity,
                rule.name().into(),
                tag.into(),
                subfield,
            ])?;
        }
        Ok(())
    }
}
