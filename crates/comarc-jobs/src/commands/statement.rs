//! Gives each serial's holdings in one line for readers.

use std::borrow::Cow;
use std::num::NonZeroU64;

use comarc::Statement;
use comarc::claims::issn;

use super::Product;
use super::cells::{self, RecordRow};
use super::filter::Filter;
use super::title_runs::{TitleRuns, report_unreadable};
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::report::row::{Cell, row};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "statement",
    about: || say!(AboutStatement),
    example: "export.mrc --issn 1234-5679",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("statement", StatementRow::COLUMNS)],
};

options! {
    /// How many issues a whole volume has, from which a volume's last issues are inferred.
    #[help(FlagIssuesPerVolume)]
    #[arg(long, value_name = "N")]
    pub issues_per_volume: Option<NonZeroU64>,

    /// Only the branches that have this sublocation, which is element l of the shelf mark.
    #[help(FlagSublocation)]
    #[arg(long, value_name = "L")]
    pub sublocation: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

row! {
    /// What one branch holds of a serial, or of one of its indexes or supplements.
    StatementRow<'a>(entry: &'a Entry<'_>, statement: &Statement<'a>, out: &Emitter<'_>) {
        ..RecordRow(entry, out);
        unit_title: Text | null, ColumnUnitTitle = unit_title(statement, out);
        issn: Text | null, ColumnIssn = issn(entry.record);
        sublocations: List, ColumnSublocations = sublocations(statement, out);
        shelf_mark: Text | null, ColumnShelfMark =
            if out.has_labels() { statement.shelf_label() } else { statement.shelf_mark() };
        statement: Text, ColumnStatement = out.words(statement.text());
    }
}

/// Writes the report.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let filter = Filter::new(options.sublocation.as_deref(), None)?;
    let runs = TitleRuns::new(&job, options.issues_per_volume);
    let mut pipeline = Pipeline::report(job, StatementRow::COLUMNS)?;
    pipeline.each_record(&TitleRuns::scope([]), |entry, out| {
        let run = runs.judge(entry, out)?;
        report_unreadable(&run, |holding| filter.takes(holding), entry, out)?;
        for statement in Statement::all(&run) {
            let mut sublocations = statement.sublocations().iter();
            if options.sublocation.is_none()
                || sublocations.any(|&code| filter.is_in_sublocation(Some(code)))
            {
                out.row(&StatementRow::cells(entry, &statement, out))?;
            }
        }
        Ok(())
    })?;
    filter.close(&mut pipeline);
    pipeline.finish()
}

/// An index or supplement with no title gets its type, so that it is not taken for the serial.
fn unit_title(statement: &Statement<'_>, out: &Emitter<'_>) -> Option<String> {
    statement.unit_title().or_else(|| Some(statement.unit_type()?.label(out.language()).to_owned()))
}

fn sublocations(statement: &Statement<'_>, out: &Emitter<'_>) -> Cell<'static> {
    let codes = statement.sublocations().iter();
    let labelled = codes.filter_map(|&code| cells::sublocation(Some(code), out));
    Cell::List(labelled.map(Cow::into_owned).collect())
}
