//! Lists what can be lent, a unit a row.

use comarc::FieldUnits;
use comarc::codes::SubfieldKind;
use comarc::numbering::Mark;
use serde::Deserialize;

use super::Product;
use super::cells::{self, holding_columns};
use super::narrowing::Narrowing;
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::report::row::{Cell, Column};

/// The options of [`run`].
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// Only this sublocation, which is element l of the shelf mark.
    #[cfg_attr(feature = "clap", arg(long, value_name = "L"))]
    pub sublocation: Option<String>,

    /// Only the volumes of this year, or of these years.
    #[cfg_attr(feature = "clap", arg(long, value_name = "FIRST[-LAST]"))]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

pub(super) const COLUMNS: &[Column] = holding_columns![
    issues: List => ColumnIssues,
    physical_form: Code("physical-form") | null => ColumnPhysicalForm,
    set_form: Code("physical-form") | null => ColumnSetForm,
    status: Code("status") | null => ColumnStatus,
    availability: Code("availability") | null => ColumnAvailability,
    unit_title: Text | null => ColumnUnitTitle,
];

/// Writes the report.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let narrowing = Narrowing::new(options.sublocation.as_deref(), options.years.as_deref())?;
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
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
    let labelled = |kind| cells::labelled(kind, field.holding.filled(kind), out).into();
    let mut row = cells::of_holding(entry, field.holding, out);
    let issues = row.len();
    row.extend([
        Cell::Empty,
        cells::code(first.physical_form(), out).into(),
        cells::code(first.set_form(), out).into(),
        labelled(SubfieldKind::Status),
        labelled(SubfieldKind::Availability),
        cells::unit_title(field.holding, out).into(),
    ]);
    // Each issue for a program, and ranges for a person.
    let format = out.format();
    let values = units.iter().map(|unit| match format {
        Format::Jsonl => Cell::List(unit.issues().iter().map(Mark::to_string).collect()),
        _ => Mark::list(unit.issues()).into(),
    });
    out.rows_with(&mut row, issues, values)
}
