//! Lists what can be lent, a unit a row.

use comarc::codes::SubfieldKind;
use comarc::numbering::Mark;
use comarc::{FieldUnits, Holding, Unit};

use super::Product;
use super::cells::{self, HoldingRow};
use super::narrowing::Narrowing;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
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
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,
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
    }
}

const ISSUES_COLUMN: usize = position_of(UnitRow::COLUMNS, "issues");

/// Writes the report.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let narrowing = Narrowing::new(options.sublocation.as_deref(), options.years.as_deref())?;
    let mut pipeline = Pipeline::report(job, UnitRow::COLUMNS)?;
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        narrowing.leave_out_of(entry.record);
        for field in comarc::units_by_field(entry.record) {
            // A field with no subfields is reported as passed over.
            if field.holding.field().subfields().len() > 0 && narrowing.takes(field.holding) {
                write_units(entry, &field, out)?;
            }
        }
        Ok(())
    })?;
    narrowing.close(&mut pipeline);
    pipeline.finish()
}

fn write_units(entry: &Entry<'_>, field: &FieldUnits<'_>, out: &mut Emitter<'_>) -> Result {
    for remark in field.warnings.iter().chain(field.units.as_ref().err()) {
        out.remark(&entry.place, remark.diagnostic())?;
    }
    let Ok(units @ [first, ..]) = field.units.as_deref() else { return Ok(()) };
    let mut row = UnitRow::cells(entry, field.holding, first, out);
    // Each issue for a program, and ranges for a person.
    let format = out.format();
    let values = units.iter().map(|unit| match format {
        Format::Jsonl => Cell::List(unit.issues().iter().map(Mark::to_string).collect()),
        _ => Mark::list(unit.issues()).into(),
    });
    out.rows_with(&mut row, ISSUES_COLUMN, values)
}
