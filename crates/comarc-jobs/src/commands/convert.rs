//! Writes the same records in another carrier, as UTF-8.

use serde::Deserialize;

use super::Product;
use crate::error::Result;
use crate::job::Job;
use crate::options::CarrierName;
use crate::outcome::Outcome;
use crate::pipeline::rewrite::{Change, Manner};
use crate::pipeline::{Pipeline, Scope};

/// The options of [`run`].
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The carrier to write, in place of the first source's.
    #[cfg_attr(feature = "clap", arg(long, value_name = "CARRIER", required = true))]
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
    pipeline.rewrite(&Scope::any_records(), options.to, Manner::Anew, |_, _| Ok(Change::None))?;
    pipeline.finish()
}
