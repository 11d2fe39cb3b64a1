//! Writes the records as the union catalogue gets them.

use comarc::SharedLevel;
use comarc::values::Date;

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, WriteMode};
use crate::pipeline::{Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "shared",
    about: || say!(AboutShared),
    example: "export.mrc -o union.mrc",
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

    /// Write this as 998 e for each title that is subscribed and has none.
    #[help(FlagSubscribedMark)]
    #[arg(long, value_name = "MARK")]
    pub subscribed_mark: Option<String>,

    /// The year in which a title must be subscribed, in place of this year.
    #[help(FlagYear)]
    #[arg(long, value_parser = clap::value_parser!(u16).range(1..=9999))]
    pub year: Option<u16>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Extract
    }
}

/// Writes the records.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let mut level = SharedLevel::new();
    match (options.subscribed_mark.as_deref(), options.year.or(job.options.today.map(Date::year))) {
        (None, _) => {}
        (Some(""), _) => return Err(say!(OptionIsEmpty { option: "--subscribed-mark" }).into()),
        (Some(_), None) => return Err(say!(OptionNeeded { option: "--year" }).into()),
        (Some(mark), Some(year)) => level = level.with_subscribed_mark(year, mark),
    }
    let mut pipeline = Pipeline::plain(job)?;
    pipeline.rewrite(
        &Scope::whole_records(),
        options.to,
        WriteMode::Reserialize,
        |entry, out| {
            let shared = level.share(entry.record);
            for remark in &shared.remarks {
                out.remark(&entry.place, remark.diagnostic())?;
            }
            if shared.record.fields().len() > 0 || shared.record.leader().is_some() {
                return Ok(Change::To(shared.record));
            }
            out.notice_at(Level::Warning, &entry.place, say!(NothingToShare))?;
            Ok(Change::LeaveOut)
        },
    )?;
    pipeline.finish()
}
