//! Lists what can be lent, a unit a row.

mod absence;
mod by_shelf;
mod issue;

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, Ordering};

use comarc::codes::{PhysicalForm, SubfieldKind};
use comarc::numbering::Mark;
use comarc::run::Designation;
use comarc::{Holding, Unit};

use self::by_shelf::ShelfList;
use self::issue::WantedIssue;
use super::Product;
use super::cells::{self, HoldingRow};
use super::filter::Filter;
use super::title_runs::TitleRuns;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::document::Document;
use crate::report::row::{Cell, position_of, row};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "units",
    about: || say!(AboutUnits),
    example: "export.mrc -o units.xlsx",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("units", UnitRow::COLUMNS)],
};

options! {
    /// Only this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,

    /// Only the volumes of this year, or of these years.
    #[help(FlagYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub years: Option<String>,

    /// Only the units that have this issue. Where a volume lacks it, a notice says why.
    #[help(FlagIssue)]
    #[arg(long, value_name = "N")]
    #[serde(deserialize_with = "super::filter::text_or_number")]
    pub issue: Option<String>,

    /// In the order of shelf marks, as a checklist.
    #[help(FlagByShelf)]
    #[arg(long)]
    pub by_shelf: bool,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

row! {
    /// A unit that can be lent. The units of a field differ only in `issues`, which is filled later.
    UnitRow<'a>(entry: &'a Entry<'_>, holding: Holding<'a>, unit: &Unit<'_>, out: &Emitter<'_>) {
        ..HoldingRow(entry, holding, out);
        issues: List, ColumnIssues = Cell::Empty;
        physical_form: Code("physical-form") | null, ColumnPhysicalForm =
            cells::code(unit.physical_form(), out);
        set_form: Code("physical-form") | null, ColumnSetForm = cells::code(unit.set_form(), out);
        status: Code("status") | null, ColumnStatus =
            cells::labelled(SubfieldKind::Status, holding.filled(SubfieldKind::Status), out);
        availability: Code("availability") | null, ColumnAvailability =
            cells::labelled(SubfieldKind::Availability, holding.filled(SubfieldKind::Availability), out);
        unit_title: Text | null, ColumnUnitTitle = cells::unit_title(holding, out);
        record_form: Code("physical-form") | null, ColumnRecordForm =
            cells::code(record_form(unit, out), out);
    }
}

row! {
    /// A unit on the printed checklist, with what is needed at the shelf before `id`.
    ChecklistRow<'a>(entry: &'a Entry<'_>, holding: Holding<'a>, out: &Emitter<'_>) {
        shelf_mark: Text | null, ColumnShelfMark = cells::shelf_mark(holding, out);
        title: Text | null, ColumnTitle = entry.title();
        unit_title: Text | null, ColumnUnitTitle = cells::unit_title(holding, out);
        volume: Text | null, ColumnVolume =
            holding.as_serial_volume().and_then(|volume| Designation::of(volume).levels());
        year: Text | null, ColumnYear = holding.as_serial_volume().and_then(|volume| volume.year());
        issues: List, ColumnIssues = Cell::Empty;
        inventory_number: Text | null, ColumnInventoryNumber = holding.inventory_number();
        status: Code("status") | null, ColumnStatus =
            cells::labelled(SubfieldKind::Status, holding.filled(SubfieldKind::Status), out);
        id: Text | null, ColumnId = entry.place.id.as_deref();
        file: Text, ColumnFile = out.file_cell(&entry.place);
        record: Number, ColumnRecord = entry.place.record;
    }
}

/// The record's form. People get it only where it holds, and not beside another form of the unit.
fn record_form(unit: &Unit<'_>, out: &Emitter<'_>) -> Option<PhysicalForm> {
    unit.record_form().filter(|_| unit.takes_record_form() || !out.format().is_for_people())
}

/// Writes the report.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let selection = Selection {
        filter: Filter::new(options.sublocation.as_deref(), options.years.as_deref())?,
        issue: options.issue.as_deref().map(WantedIssue::parse).transpose()?,
        runs: TitleRuns::new(&job, None),
        has_found_unit: AtomicBool::new(false),
    };
    let scope = match selection.issue {
        Some(_) => TitleRuns::scope(comarc::record_form_tags()),
        None => Scope::holdings_and(comarc::record_form_tags()),
    };

    let is_checklist = options.by_shelf && job.output.format == Format::Xlsx;
    let columns = if is_checklist { ChecklistRow::COLUMNS } else { UnitRow::COLUMNS };
    let issues_column = position_of(columns, "issues");
    let mut pipeline = Pipeline::report(job, columns)?;
    if is_checklist {
        let checklist = Document::new(say!(ShelfListHeading)).with_tick_column();
        pipeline.prepare_to_print(checklist.unprinted_from("id"))?;
    }

    if options.by_shelf {
        let mut list = ShelfList::default();
        pipeline.each_record_in_order(&scope, |entry, out| {
            selection.each_field(entry, out, |holding, units, out| {
                let cells = if is_checklist {
                    ChecklistRow::cells(entry, holding, out)
                } else {
                    UnitRow::cells(entry, holding, &units[0], out)
                };
                list.add(holding, &cells);
                Ok(())
            })
        })?;
        pipeline.emit(|out| list.write(selection.issue.as_ref(), issues_column, out))?;
    } else {
        pipeline.each_record(&scope, |entry, out| {
            selection.each_field(entry, out, |holding, units, out| {
                let mut cells = UnitRow::cells(entry, holding, &units[0], out);
                write_rows(&mut cells, issues_column, units, out)
            })
        })?;
    }
    selection.close(&mut pipeline);
    pipeline.finish()
}

/// Which units the options ask for.
struct Selection<'a> {
    filter: Filter,
    issue: Option<WantedIssue<'a>>,
    runs: TitleRuns,
    has_found_unit: AtomicBool,
}

impl Selection<'_> {
    /// Calls `take` for each field of a record that has wanted units, with those units.
    fn each_field(
        &self,
        entry: &Entry<'_>,
        out: &mut Emitter<'_>,
        mut take: impl FnMut(Holding<'_>, &[Unit<'_>], &mut Emitter<'_>) -> Result,
    ) -> Result {
        self.filter.leave_out_of(entry.record);
        // The indexes of the fields whose numbers are those of reels or discs, and not of issues.
        let mut carrier_fields = HashSet::new();
        if let Some(issue) = &self.issue {
            let run = self.runs.judge(entry, out)?;
            absence::report(&run, issue, &self.filter, entry, out)?;
            let carriers = run.parts().into_iter().filter(|(_, part)| part.counts_carriers());
            carrier_fields.extend(carriers.map(|(_, part)| part.field().holding().field().index()));
        }

        for field in comarc::units_by_field(entry.record) {
            // A field with no subfields is reported as passed over.
            if field.holding.field().subfields().len() == 0 || !self.filter.takes(field.holding) {
                continue;
            }
            for remark in field.warnings.iter().chain(field.units.as_ref().err()) {
                out.remark(&entry.place, remark.diagnostic())?;
            }
            let mut units = field.units.unwrap_or_default();
            if let Some(issue) = &self.issue {
                let counts_issues = !carrier_fields.contains(&field.holding.field().index());
                units.retain(|unit| counts_issues && issue.is_in(unit));
                self.has_found_unit.fetch_or(!units.is_empty(), Ordering::Relaxed);
            }
            if !units.is_empty() {
                take(field.holding, &units, out)?;
            }
        }
        Ok(())
    }

    fn close(self, pipeline: &mut Pipeline<'_>) {
        if let Some(WantedIssue(issue)) = self.issue
            && !self.has_found_unit.into_inner()
            && !pipeline.has_failed()
        {
            pipeline.closing(Level::Note, &say!(NoUnitHasIssue { issue: issue.to_string() }));
        }
        self.filter.close(pipeline);
    }
}

/// Writes the row of a field once for each of its units, with that unit's issues.
fn write_rows(
    cells: &mut [Cell<'_>],
    issues_column: usize,
    units: &[Unit<'_>],
    out: &mut Emitter<'_>,
) -> Result {
    // Each issue for a program, and ranges for a person.
    let format = out.format();
    let issues = units.iter().map(|unit| match format {
        Format::Jsonl => Cell::List(unit.issues().iter().map(Mark::to_string).collect()),
        _ => Mark::list(unit.issues()).into(),
    });
    out.rows_with(cells, issues_column, issues)
}
