//! Lists the issues that each volume lacks, and its completeness.

mod chart;
mod drawing;

use std::num::NonZeroU64;

use comarc::run::TitleRun;

use self::chart::COLUMNS as CHART_COLUMNS;
use super::Product;
use super::cells::{self, holding_columns};
use super::narrowing::Narrowing;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::pipeline::{Entry, Pipeline, Scope};
use crate::report::row::Column;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "gaps",
    about: || say!(AboutGaps),
    example: "export.mrc --chart --years 2015-2024",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("gaps", COLUMNS), ("gaps --chart", CHART_COLUMNS)],
};

options! {
    /// Draw each title's run: a line for each volume, and a cell for each issue.
    #[help(FlagChart)]
    #[arg(long)]
    pub chart: bool,

    /// How many issues a whole volume has, from which the chart infers a volume's last issues.
    #[help(FlagIssuesPerVolume)]
    #[arg(long, value_name = "N")]
    pub issues_per_volume: Option<NonZeroU64>,

    /// Only this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,

    /// Only the volumes of this year, or of these years.
    #[help(FlagYears)]
    #[arg(long, value_name = "FIRST[-LAST]")]
    #[serde(deserialize_with = "super::narrowing::text_or_number")]
    pub years: Option<String>,

    /// Only the records with these numbers, from 1 in each source.
    #[arg(skip)]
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

const COLUMNS: &[Column] = holding_columns![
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
