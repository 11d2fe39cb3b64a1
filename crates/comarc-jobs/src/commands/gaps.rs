//! Lists the issues that each volume lacks, and its completeness.

use comarc::NumberSet;
use comarc::codes::Completeness;
use comarc::numbering::ensure_listable;
use serde::Deserialize;

use super::Product;
use super::holding_columns::{self, holding_columns};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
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
    missing: List => ColumnMissing,
    unpublished: List => ColumnUnpublished,
    unexplained: List => ColumnUnexplained,
    more_expected: Flag => ColumnMoreExpected,
    completeness: Code("completeness") | null => ColumnCompleteness,
];

/// Writes the report.
pub fn run(job: Job<'_>, _: &Options) -> Result<Outcome> {
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
    let format = pipeline.format();
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        for read in comarc::gaps(entry.record) {
            let (volume, gaps) = match read {
                Ok(read) => read,
                Err(remark) => {
                    out.remark(&entry.place, remark.diagnostic())?;
                    continue;
                }
            };
            let skipped = [gaps.missing(), gaps.unpublished(), gaps.unexplained()];
            if format == Format::Jsonl
                && let Err(refusal) = ensure_listable(skipped.iter().map(|it| it.count()).sum())
            {
                let place = entry.place.of_field(volume.holding().field());
                out.notice_at(Level::Error, &place, refusal.message().clone())?;
                continue;
            }
            let mut cells = holding_columns::cells(entry, volume.holding(), out);
            cells.extend(skipped.map(|skipped| numbers(skipped, format)));
            cells.extend([
                gaps.more_expected().into(),
                gaps.completeness().map(Completeness::code).into(),
            ]);
            out.row(&cells)?;
        }
        Ok(())
    })?;
    pipeline.finish()
}

/// Each number for a program, and ranges for a person.
fn numbers(set: &NumberSet, format: Format) -> Cell<'static> {
    match format {
        Format::Jsonl => Cell::List(set.numbers().map(|number| number.to_string()).collect()),
        _ => set.to_string().into(),
    }
}
