//! Adds or updates a library's 998 from the 996 and 997 fields.

use comarc::Summarizer;

use super::Product;
use super::narrowing::Narrowing;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, Manner};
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

    /// Also propose years and completeness from the volumes; typed years always stay.
    #[help(FlagSummarizeYears)]
    #[arg(long)]
    pub years: bool,

    /// Show the changes, and make none.
    #[help(FlagDiff)]
    #[arg(long, conflicts_with = "to")]
    pub diff: bool,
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
    let summarizer = Summarizer::new(sigla)?.with_years(options.years);
    let narrowing = Narrowing::default();
    let summarize = |entry: &Entry<'_>, out: &mut Emitter<'_>| {
        narrowing.leave_out_of(entry.record);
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
        pipeline.rewrite(&Scope::whole_records(), options.to, Manner::Keeping, summarize)?;
    }
    narrowing.close(&mut pipeline);
    let totals = pipeline.totals();
    let (records, changed) = (totals.records - totals.unreadable, totals.changed);
    pipeline.closing(Level::Note, &say!(RecordsChanged { records, changed }));
    pipeline.finish()
}
