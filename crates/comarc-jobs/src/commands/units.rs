//! Lists what can be lent, a unit a row.

use comarc::codes::PhysicalForm;
use comarc::numbering::Mark;
use serde::Deserialize;

use super::Product;
use super::holding_columns::{self, holding_columns};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Pipeline, Scope};
use crate::report::row::{Cell, Column};

/// The options of [`run`].
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

pub(super) const COLUMNS: &[Column] = holding_columns![
    issues: List => ColumnIssues,
    physical_form: Code("physical-form") | null => ColumnPhysicalForm,
    set_form: Code("physical-form") | null => ColumnSetForm,
];

/// Writes the report.
pub fn run(job: Job<'_>, _: &Options) -> Result<Outcome> {
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        for field in comarc::units_by_field(entry.record) {
            // A field with no subfields is reported as passed over.
            if field.holding.field().subfields().len() == 0 {
                continue;
            }
            for remark in field.warnings.iter().chain(field.units.as_ref().err()) {
                out.remark(&entry.place, remark.diagnostic())?;
            }
            let mut cells = holding_columns::cells(entry, field.holding, out);
            let shared = cells.len();
            for unit in field.units.iter().flatten() {
                cells.truncate(shared);
                cells.extend([
                    issues(unit.issues(), out.format()),
                    unit.physical_form().map(PhysicalForm::code).into(),
                    unit.set_form().map(PhysicalForm::code).into(),
                ]);
                out.row(&cells)?;
            }
        }
        Ok(())
    })?;
    pipeline.finish()
}

/// Each issue for a program, and ranges for a person.
fn issues(marks: &[Mark<'_>], format: Format) -> Cell<'static> {
    match format {
        Format::Jsonl => Cell::List(marks.iter().map(Mark::to_string).collect()),
        _ => Mark::list(marks).into(),
    }
}
