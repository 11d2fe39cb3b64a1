//! Puts a command's rows, text and notices in their final form, on the thread that made them.

use std::fmt::Display;
use std::io::Write;

use anstyle::Style;
use comarc::codes::{Language, Severity};
use comarc::record::Writer;
use comarc::{Diagnostic, Settings, Text};

use super::batch::{Batch, Origin};
use super::schedule::WriteEarly;
use crate::error::Result;
use crate::notice::{Level, Notice, severity_label};
use crate::options::JobOptions;
use crate::outcome::{Outcome, Status, Totals};
use crate::output::{Format, Output};
use crate::place::Place;
use crate::printable::{has_unsafe, printable};
use crate::report::row::{Cell, Column};
use crate::report::text::Measured;
use crate::report::{HeldRow, Role, csv, jsonl};
use crate::wording::say;

/// How much a thread emits before it waits for its turn to write. It bounds the memory.
const MOST_BYTES: usize = 2 << 20;

/// How the result looks.
pub(super) struct Layout {
    pub(super) format: Format,
    has_labels: bool,
    pub(super) columns: &'static [Column],
    pub(super) language: Language,
    settings: Settings,
    /// Whether rows stay values, for a workbook or the caller's function.
    holds_rows: bool,
    has_colour: bool,
    names_files: bool,
    keys: jsonl::Keys,
    yes: String,
}

impl Layout {
    pub(super) fn new(
        output: &Output<'_>,
        columns: &'static [Column],
        options: &JobOptions,
        sources: usize,
    ) -> Self {
        let language = options.lang;
        Self {
            format: output.format,
            has_labels: output.has_labels,
            columns,
            language,
            settings: options.settings.clone(),
            holds_rows: output.take_row.is_some() || output.format == Format::Xlsx,
            has_colour: output.has_colour,
            names_files: output.format != Format::Text || sources > 1,
            keys: jsonl::Keys::new(columns),
            yes: say!(CellYes).localize(language).to_string(),
        }
    }
}

/// What is emitted and not yet written.
#[derive(Default)]
pub(super) struct Emitted {
    pub(super) origin: Origin,
    pub(super) outcome: Outcome,
    pub(super) bytes: Vec<u8>,
    /// Whether a blank line goes before `bytes`, unless they are the first.
    pub(super) starts_paragraph: bool,
    pub(super) measured: Measured,
    pub(super) rows: Vec<HeldRow>,
    pub(super) records: Option<Writer<Vec<u8>>>,
    pub(super) asks_for_gzip: bool,
    /// About how much the rows and notices take.
    pub(super) held_bytes: usize,
}

impl Emitted {
    pub(super) fn start(&mut self, batch: &Batch) {
        self.origin = batch.origin.clone();
        self.outcome.totals = batch.totals;
    }
}

/// Where a command puts its result.
pub(crate) struct Emitter<'a> {
    pub(super) emitted: &'a mut Emitted,
    layout: &'a Layout,
    write_early: WriteEarly<'a, Emitted>,
}

impl<'a> Emitter<'a> {
    pub(super) fn new(
        emitted: &'a mut Emitted,
        layout: &'a Layout,
        write_early: WriteEarly<'a, Emitted>,
    ) -> Self {
        Self { emitted, layout, write_early }
    }

    pub(crate) fn format(&self) -> Format {
        self.layout.format
    }

    /// Whether codes stand beside their labels.
    pub(crate) fn has_labels(&self) -> bool {
        self.layout.has_labels
    }

    pub(crate) fn language(&self) -> Language {
        self.layout.language
    }

    pub(crate) fn settings(&self) -> &'a Settings {
        &self.layout.settings
    }

    /// A message in the job's language.
    pub(crate) fn words(&self, text: &Text) -> String {
        text.localize(self.language()).to_string()
    }

    /// The source's name, which text leaves out where there is only one.
    pub(crate) fn file_cell<'p>(&self, place: &'p Place<'_>) -> Cell<'p> {
        if self.layout.names_files { (*place.file).into() } else { "".into() }
    }

    /// A severity: for people, in their language.
    pub(crate) fn severity_cell(&self, severity: Severity) -> Cell<'static> {
        if self.format().is_for_people() {
            self.words(&severity_label(severity).0).into()
        } else {
            severity.as_str().into()
        }
    }

    /// The style, or none where the output has no colour.
    pub(crate) fn style(&self, style: Style) -> Style {
        if self.layout.has_colour { style } else { Style::new() }
    }

    /// The next row of the report, with a cell for each column.
    pub(crate) fn row(&mut self, cells: &[Cell<'_>]) -> Result {
        let (emitted, layout) = (&mut *self.emitted, self.layout);
        debug_assert!(
            cells.len() == layout.columns.len()
                && (layout.format != Format::Jsonl
                    || layout.columns.iter().zip(cells).all(|(column, cell)| column.admits(cell))),
            "{cells:?} does not fit its columns"
        );
        match layout.format {
            _ if layout.holds_rows => self.hold(Role::Row, cells),
            Format::Jsonl => layout.keys.write(cells, &mut emitted.bytes)?,
            Format::Csv => csv::write(cells, &mut emitted.bytes),
            _ => emitted.measured.push_row(cells, &layout.yes),
        }
        self.limit_memory()
    }

    /// A row for each value, which takes the place of the empty cell in `column`. The other cells
    /// are put in their final form only once, since a field may give hundreds of rows.
    pub(crate) fn rows_with<'c>(
        &mut self,
        cells: &mut [Cell<'c>],
        column: usize,
        mut values: impl ExactSizeIterator<Item = Cell<'c>>,
    ) -> Result {
        let layout = self.layout;
        if layout.holds_rows || layout.format == Format::Csv || values.len() < 3 {
            return values.try_for_each(|value| {
                cells[column] = value;
                self.row(cells)
            });
        }
        if layout.format == Format::Jsonl {
            let pattern = layout.keys.pattern(cells, column)?;
            return values.try_for_each(|value| {
                pattern.write(&value, &mut self.emitted.bytes)?;
                self.limit_memory()
            });
        }
        let mut pattern = Measured::default();
        pattern.push_row(cells, &layout.yes);
        values.try_for_each(|value| {
            self.emitted.measured.push_like(&pattern, column, &value);
            self.limit_memory()
        })
    }

    /// A row of totals after the last row. Only people get it: in a workbook it is bold.
    pub(crate) fn total(&mut self, cells: &[Cell<'_>]) -> Result {
        match self.format() {
            Format::Text => return self.row(cells),
            Format::Xlsx => self.hold(Role::Total, cells),
            _ => {}
        }
        Ok(())
    }

    /// In a workbook, adds a row to a further sheet with the same columns. Elsewhere, does nothing.
    pub(crate) fn row_in_sheet(&mut self, sheet: &str, cells: &[Cell<'_>]) -> Result {
        if self.format() == Format::Xlsx {
            self.hold(Role::InSheet(sheet.into()), cells);
        }
        self.limit_memory()
    }

    fn hold(&mut self, role: Role, cells: &[Cell<'_>]) {
        self.emitted.held_bytes += cells.iter().map(Cell::bytes).sum::<usize>();
        self.emitted
            .rows
            .push(HeldRow { role, cells: cells.iter().map(Cell::to_static).collect() });
    }

    /// A line of text as it is: users' text in it must be [`printable`] already.
    pub(crate) fn line(&mut self, line: impl Display) -> Result {
        writeln!(self.emitted.bytes, "{line}")?;
        self.limit_memory()
    }

    /// A message on a line of its own, after `indent` spaces.
    pub(crate) fn say(&mut self, indent: usize, message: &Text) -> Result {
        let words = self.words(message);
        self.line(format_args!("{:indent$}{}", "", printable(&words)))
    }

    /// A line that quotes users' prose, without the marks round words that do not sort.
    pub(crate) fn say_unmarked(&mut self, words: impl Display) -> Result {
        let bytes = &mut self.emitted.bytes;
        let start = bytes.len();
        write!(bytes, "{words}")?;
        // The marks are control characters, so a line with no unsafe character has none of them.
        if has_unsafe(&bytes[start..]) {
            let words = String::from_utf8_lossy(&bytes.split_off(start)).into_owned();
            bytes.extend(printable(&comarc::without_non_sorting_marks(&words)).bytes());
        }
        bytes.push(b'\n');
        self.limit_memory()
    }

    /// Puts a blank line before the next one, unless that is the first of all.
    pub(crate) fn start_paragraph(&mut self) {
        if self.emitted.bytes.is_empty() {
            self.emitted.starts_paragraph = true;
        } else {
            self.emitted.bytes.push(b'\n');
        }
    }

    /// What this piece of work adds to the job's totals.
    pub(crate) fn totals(&mut self) -> &mut Totals {
        &mut self.emitted.outcome.totals
    }

    pub(crate) fn found_errors(&mut self) {
        self.emitted.outcome.status = self.emitted.outcome.status.max(Status::Errors);
    }

    /// Says something that is about no record. An error sets the job's status.
    pub(crate) fn notice(&mut self, level: Level, message: &Text) -> Result {
        self.add_notice(Notice::new(level, message, self.language()))
    }

    pub(crate) fn notice_at(&mut self, level: Level, place: &Place<'_>, message: Text) -> Result {
        let notice = Notice::new(level, &place.with(message), self.language());
        self.add_notice(Notice { place: Some(place.to_static()), ..notice })
    }

    /// Passes on what a task says about a field of the record at `place`.
    pub(crate) fn remark(&mut self, place: &Place<'_>, remark: &Diagnostic) -> Result {
        self.notice_at(
            remark.severity().into(),
            &place.of_diagnostic(remark),
            remark.message().clone(),
        )
    }

    fn add_notice(&mut self, notice: Notice) -> Result {
        self.emitted.held_bytes += size_of::<Notice>() + 2 * notice.message.len();
        self.emitted.outcome.add(notice);
        self.limit_memory()
    }

    /// Writes out what has been emitted once it is large, waiting for this piece's turn if need be.
    pub(super) fn limit_memory(&mut self) -> Result {
        let Emitted { bytes, measured, held_bytes, records, .. } = self.emitted;
        let records = records.as_mut().map_or(0, |records| records.get_mut().len());
        if bytes.len() + measured.bytes() + *held_bytes + records < MOST_BYTES {
            return Ok(());
        }
        (self.write_early)(self.emitted)
    }
}
