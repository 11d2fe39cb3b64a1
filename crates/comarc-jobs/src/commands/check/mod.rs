//! Reports every fault in the holdings fields.

mod report;
mod selection;
mod snippet;
mod statistics;
mod work_list;

use comarc::codes::Severity;
use comarc::{Finding, Settings, Validator};

use self::report::FindingRow;
use self::selection::Selection;
use self::statistics::{Statistics, StatisticsRow};
use self::work_list::WorkRow;
use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::outcome::Outcome;
use crate::output::Format;
use crate::pipeline::{Batch, Emitter, Pipeline, Scope, Steps};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "check",
    about: || say!(AboutCheck),
    example: "export.mrc --ignore unusual-syntax:996o -o faults.xlsx",
    reads_records: true,
    picks_titles: true,
    has_formats: true,
    options: Options::DECLARED,
    reports: &[("check", FindingRow::COLUMNS), ("check --statistics", StatisticsRow::COLUMNS)],
};

options! {
    /// Leave out these rules' findings, everywhere or as in `unusual-syntax:996o`.
    #[help(FlagIgnore)]
    #[arg(long, value_name = "RULE[:997m]", value_delimiter = ',')]
    pub ignore: Vec<String>,

    /// Report only these rules.
    #[help(FlagSelect)]
    #[arg(long, value_name = "RULE[:997m]", value_delimiter = ',')]
    pub select: Vec<String>,

    /// Let warnings set the status too.
    #[help(FlagDenyWarnings)]
    #[arg(long)]
    pub deny_warnings: bool,

    /// Count findings and affected records by rule and subfield, in place of listing them.
    #[help(FlagStatistics)]
    #[arg(long)]
    pub statistics: bool,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Report
    }
}

/// The findings of one batch that are to be shown.
#[derive(Default)]
struct BatchFindings {
    /// Each with its record's index in the batch.
    findings: Vec<(usize, Finding)>,
    /// Holds the inventory numbers, which can be compared only in order.
    checked: comarc::check::Batch,
}

/// Writes the findings.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let selection = Selection::new(options, &job.options.settings)?;
    let settings = job
        .options
        .settings
        .clone()
        .with_today(job.options.today)
        .with_ignore(selection.certainly_hidden());
    let mut pipeline = start_report(job, options)?;
    let mut validator = Validator::new();
    let mut statistics = Statistics::default();
    let steps = Steps::<BatchFindings> {
        prepare: &|batch, found| Some(found.check(batch, &settings, &selection)),
        merge: &mut |batch, found, out| {
            if batch.starts_source {
                validator.start_file(batch.file());
            }
            found.add_repeats(&mut validator, &selection);
            // Every record is checked, since a picked one may repeat another's inventory number.
            found.findings.retain(|(index, _)| batch.is_picked(*index));
            found.count(options.deny_warnings, out);
            if options.statistics {
                statistics.add(&std::mem::take(&mut found.findings));
            }
            Ok(())
        },
        render: &|batch, found, out| {
            report::write(batch, &std::mem::take(&mut found.findings), out)
        },
    };
    pipeline.run(&Scope::of_rules(), steps)?;
    pipeline.emit(|out| statistics.write(out))?;

    let totals = pipeline.totals();
    if selection.hides_damage() && totals.unreadable > 0 {
        pipeline.closing(Level::Warning, &say!(UnreadableHidden { count: totals.unreadable }));
    }
    if totals.records > 0 || !pipeline.has_failed() {
        let crate::Totals { records, fields, errors, warnings, .. } = totals;
        pipeline.closing(Level::Note, &say!(CheckTotals { records, fields, errors, warnings }));
    }
    if totals.fixes > 0 {
        pipeline.closing(Level::Note, &say!(FixableTotal { count: totals.fixes }));
    }
    pipeline.finish()
}

fn start_report<'a>(job: Job<'a>, options: &Options) -> Result<Pipeline<'a>> {
    if options.statistics {
        Pipeline::report(job, StatisticsRow::COLUMNS)
    } else if job.output.format == Format::Xlsx {
        let mut pipeline = Pipeline::report(job, WorkRow::COLUMNS)?;
        pipeline.prepare_to_print(work_list::document())?;
        Ok(pipeline)
    } else {
        Pipeline::report(job, FindingRow::COLUMNS)
    }
}

impl BatchFindings {
    /// Checks each record, and gives the number of holdings fields that it checked.
    fn check(&mut self, batch: &Batch, settings: &Settings, selection: &Selection) -> usize {
        self.checked.set_settings(settings.clone());
        let mut findings = Vec::new();
        let mut fields = 0;
        for index in 0..batch.len() {
            match batch.get(index) {
                Ok(record) => fields += self.checked.check(record, &mut findings),
                Err(damage) => {
                    self.checked.skip();
                    findings.push(damage.into());
                }
            }
            if !findings.is_empty() {
                let shown = findings.drain(..).filter(|finding| selection.shows(finding));
                self.findings.extend(shown.map(|finding| (index, finding)));
            }
        }
        fields
    }

    /// Adds the findings of inventory numbers that an earlier record has too.
    fn add_repeats(&mut self, validator: &mut Validator, selection: &Selection) {
        let repeats = validator.merge(&mut self.checked);
        if !repeats.is_empty() {
            self.findings.extend(repeats.into_iter().filter(|(_, it)| selection.shows(it)));
            self.findings
                .sort_by_key(|(record, it)| (*record, it.field_index(), it.subfield_index()));
        }
    }

    fn count(&self, denies_warnings: bool, out: &mut Emitter<'_>) {
        for (_, finding) in &self.findings {
            let is_error = finding.severity() == Severity::Error;
            let totals = out.totals();
            if is_error {
                totals.errors += 1;
            } else {
                totals.warnings += 1;
            }
            totals.fixes += u64::from(finding.fix().is_some());
            if is_error || denies_warnings {
                out.found_errors();
            }
        }
    }
}
