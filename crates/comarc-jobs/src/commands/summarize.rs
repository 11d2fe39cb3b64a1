//! Adds or updates a library's 998 from the 996 and 997 fields.

use comarc::Summarizer;
use comarc::values::Date;

use super::Product;
use super::filter::Filter;
use super::marc21::day;
use super::title_runs::settings_with_today;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, WriteMode};
use crate::pipeline::{Emitter, Entry, Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "summarize",
    about: || say!(AboutSummarize),
    example: "export.mrc --sigla 50300 --years --diff",
    reads_records: true,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[],
};

options! {
    /// The carrier to write, in place of the first source's.
    #[help(FlagTo { values })]
    #[arg(long, value_name = "CARRIER")]
    pub to: Option<CarrierName>,

    /// The library's code.
    #[help(FlagSigla)]
    #[arg(long, value_name = "N")]
    pub sigla: Option<String>,

    /// Also propose years and completeness from the volumes; typed years stay, unless `update` is set.
    #[help(FlagSummarizeYears)]
    #[arg(long)]
    pub years: bool,

    /// Show the changes, and make none.
    #[help(FlagDiff)]
    #[arg(long, conflicts_with = "to")]
    pub diff: bool,

    /// With `years`, also replace the typed years that the 997 fields span.
    #[help(FlagUpdate)]
    #[arg(long)]
    pub update: bool,

    /// The report date of a 998 whose years are updated, in place of today.
    #[help(FlagReportDate)]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub date: Option<String>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        if self.diff { Product::Text } else { Product::Records }
    }
}

/// Writes the records, or with `diff` shows the changes as text.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let sigla = options.sigla.as_deref().or(job.options.settings.sigla());
    let sigla = sigla.ok_or_else(|| say!(OptionNeeded { option: "--sigla" }))?;
    let mut summarizer =
        Summarizer::new(sigla)?.with_years(options.years).with_settings(&settings_with_today(&job));
    if let Some(date) = report_date(&job, options)? {
        summarizer = summarizer.with_update(date);
    }
    let filter = Filter::default();
    let summarize = |entry: &Entry<'_>, out: &mut Emitter<'_>| {
        filter.leave_out_of(entry.record);
        let summarized = summarizer.summarize(entry.record);
        for remark in &summarized.remarks {
            out.remark(&entry.place, remark.diagnostic())?;
        }
        let is_same = summarized.record == *entry.record;
        Ok(if is_same { Change::None } else { Change::To(summarized.record) })
    };

    let mut pipeline = Pipeline::plain(job)?;
    if options.diff {
        pipeline.diff(summarize)?;
    } else {
        pipeline.rewrite(
            &Scope::whole_records().judging_whole_titles(),
            options.to,
            WriteMode::PatchOrReserialize,
            summarize,
        )?;
    }
    filter.close(&mut pipeline);
    let totals = pipeline.totals();
    let (records, changed) = (totals.records - totals.unreadable, totals.changed);
    pipeline.closing(Level::Note, &say!(RecordsChanged { records, changed }));
    pipeline.finish()
}

/// The date for summaries that are updated; `None` where no update is asked for.
fn report_date(job: &Job<'_>, options: &Options) -> Result<Option<Date>> {
    let date = match (options.update, options.date.as_deref()) {
        (false, None) => return Ok(None),
        (false, Some(_)) => Err(say!(OptionNeeded { option: "--update" })),
        (true, _) if !options.years => Err(say!(OptionNeeded { option: "--years" })),
        (true, Some(date)) => {
            day(date).ok_or_else(|| say!(NotADay { option: "--date", value: date }))
        }
        (true, None) => job.options.today.ok_or_else(|| say!(OptionNeeded { option: "--date" })),
    };
    Ok(Some(date?))
}
