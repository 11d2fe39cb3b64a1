//! Lists the issues that each volume lacks, and its completeness.

mod chart;
mod drawing;

use std::num::NonZeroU64;

use comarc::Holding;
use comarc::numbering::Gaps;
use comarc::run::Part;

use self::chart::ChartRow;
use super::Product;
use super::cells::{self, HoldingRow};
use super::filter::Filter;
use super::title_runs::TitleRuns;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::report::row::row;
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "gaps",
    about: || say!(AboutGaps),
    example: "export.mrc --chart --years 2015-2024",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("gaps", GapsRow::COLUMNS), ("gaps --chart", ChartRow::COLUMNS)],
};

options! {
    /// Draw each title's run: a line for each volume, and a cell for each issue.
    #[help(FlagChart)]
    #[arg(long)]
    pub chart: bool,

    /// How many issues a whole volume has, from which a volume's last issues are inferred.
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
    #[serde(deserialize_with = "super::filter::text_or_number")]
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

row! {
    /// What one field lacks, and the completeness of its copy.
    GapsRow<'a>(entry: &'a Entry<'_>, holding: Holding<'a>, gaps: &Gaps, out: &Emitter<'_>) {
        ..HoldingRow(entry, holding, out);
        missing: List, ColumnMissing = cells::numbers(gaps.missing(), out);
        unpublished: List, ColumnUnpublished = cells::numbers(gaps.unpublished(), out);
        unexplained: List, ColumnUnexplained = cells::numbers(gaps.unexplained(), out);
        more_expected: Flag, ColumnMoreExpected = gaps.more_expected();
        completeness: Code("completeness") | null, ColumnCompleteness =
            cells::code(gaps.completeness(), out);
        unit_title: Text | null, ColumnUnitTitle = cells::unit_title(holding, out);
        unnumbered_gap: Flag, ColumnUnnumberedGap = gaps.has_unnumbered_gap();
        inferred: List, ColumnInferred = cells::numbers(gaps.inferred(), out);
        not_held: List, ColumnNotHeld = cells::numbers(gaps.not_held(), out);
    }
}

/// Writes the report, or the chart: as text a drawing, and in another format a row for each line.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let filter = Filter::new(options.sublocation.as_deref(), options.years.as_deref())?;
    if options.chart {
        return chart::run(job, filter, options);
    }
    let runs = TitleRuns::new(&job, options.issues_per_volume);
    let mut pipeline = Pipeline::report(job, GapsRow::COLUMNS)?;
    pipeline.each_record(&TitleRuns::scope([]), |entry, out| {
        if options.passes_over(entry) {
            return Ok(());
        }
        let run = runs.judge(entry, out)?;
        filter.leave_out(run.not_held().iter().map(|field| field.holding()));
        for (_, part) in run.parts() {
            if part.numbering().is_some() && filter.takes(part.field().holding()) {
                write_part(entry, part, out)?;
            }
        }
        Ok(())
    })?;
    filter.close(&mut pipeline);
    pipeline.finish()
}

fn write_part(entry: &Entry<'_>, part: &Part<'_>, out: &mut Emitter<'_>) -> Result {
    if let Some(fault) = part.fault() {
        return out.remark(&entry.place, fault.diagnostic());
    }
    let holding = part.field().holding();
    let gaps = part.gaps();
    let listed =
        [gaps.missing(), gaps.unpublished(), gaps.unexplained(), gaps.inferred(), gaps.not_held()];
    if cells::are_listable(listed, &entry.place.of_field(holding.field()), out)? {
        out.row(&GapsRow::cells(entry, holding, gaps, out))?;
    }
    Ok(())
}
