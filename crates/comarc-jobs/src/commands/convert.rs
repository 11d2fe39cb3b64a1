//! Writes the same records in another carrier, as UTF-8.

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, WriteMode};
use crate::pipeline::{Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "convert",
    about: || say!(AboutConvert),
    example: "export.mrc --to xml -o export.xml",
    reads_records: true,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[],
};

options! {
    /// The carrier to write, in place of the first source's.
    #[help(FlagConvertTo { values })]
    #[arg(long, value_name = "CARRIER", required = true)]
    pub to: Option<CarrierName>,
}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Records
    }
}

/// Writes the records.
pub fn run(job: Job<'_>, options: &Options) -> Result<Outcome> {
    let mut pipeline = Pipeline::plain(job)?;
    pipeline.rewrite(&Scope::any_records(), options.to, WriteMode::Reserialize, |_, _| {
        Ok(Change::None)
    })?;
    pipeline.finish()
}
