//! Lists the issues that each volume lacks, and its completeness.

mod chart;
mod drawing;

use std::num::NonZeroU64;

use comarc::run::TitleRun;
use serde::Deserialize;

pub(super) use self::chart::COLUMNS as CHART_COLUMNS;
use super::Product;
use super::cells::{self, holding_columns};
use super::narrowing::Narrowing;
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::pipeline::{Entry, Pipeline, Scope};
use crate::report::row::Column;
use crate::wording::say;

/// The options of [`run`].
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// Draw each title's run: a line for each volume, and a cell for each issue.
    #[cfg_attr(feature = "clap", arg(long))]
    pub chart: bool,

    /// How many issues a whole volume has, from which the chart infers a volume's last issues.
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub issues_per_volume: Option<NonZeroU64>,

    /// Only this sublocation, which is element l of the shelf mark.
    #[cfg_attr(feature = "clap", arg(long, value_name = "L"))]
    pub sublocation: Option<String>,

    /// Only the volumes of this year, or of these years.
    #[cfg_attr(feature = "clap", arg(long, value_name = "FIRST[-LAST]"))]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,

    /// Only the records with these numbers, from 1 in each source.
    #[cfg_attr(feature = "clap", arg(skip))]
    pub records: Vec<u64>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }

    fn passes_over(&self, entry: &Entry<'_>) -> bool {
        !self.records.is_empty() && !self.records.contains(&entry.place.record)
    }
}

pub(super) const COLUMNS: &[Column] = holding_columns![
    missing: List => ColumnMissing,
    unpublished: List => ColumnUnpublished,
    unexplained: List => ColumnUnexplained,
    more_expected: Flag => ColumnMoreExpected,
    completeness: Code("completeness") | null => ColumnCompleteness,
    unit_title: Text | null => ColumnUnitTitle,
    unnumbered_gap: Flag => ColumnUnnumberedGap,
];

/// Writes the report, or the chart: as text a drawing, and in another format a row for each line.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let narrowing = Narrowing::new(options.sublocation.as_deref(), options.years.as_deref())?;
    if options.chart {
        return chart::run(job, narrowing, options);
    }
    if options.issues_per_volume.is_some() {
        return Err(say!(OptionNeeded { option: "--chart" }).into());
    }
    let mut pipeline = Pipeline::report(job, COLUMNS)?;
    pipeline.each_record(&Scope::holdings(), |entry, out| {
        if options.passes_over(entry) {
            return Ok(());
        }
        let run = TitleRun::of(entry.record);
        narrowing.leave_out(run.not_held().iter().map(|field| field.holding()));
        for (_, part) in run.parts() {
            let (holding, gaps) = (part.field().holding(), part.gaps());
            if part.numbering().is_none() || !narrowing.takes(holding) {
                continue;
            }
            let skipped = [gaps.missing(), gaps.unpublished(), gaps.unexplained()];
            if let Some(fault) = part.fault() {
                out.remark(&entry.place, fault.diagnostic())?;
            } else if cells::are_listable(skipped, &entry.place.of_field(holding.field()), out)? {
                let mut row = cells::of_holding(entry, holding, out);
                row.extend(skipped.map(|skipped| cells::numbers(skipped, out)));
                row.extend([
                    gaps.more_expected().into(),
                    cells::code(gaps.completeness(), out).into(),
                    cells::unit_title(holding, out).into(),
                    gaps.has_unnumbered_gap().into(),
                ]);
                out.row(&row)?;
            }
        }
        Ok(())
    })?;
    narrowing.close(&mut pipeline);
    pipeline.finish()
}
