//! Drafts a library's `comarc.toml` from the values that its records use.

use comarc::settings::Survey;

use super::Product;
use crate::declaration::{Declaration, options};
use crate::error::Result;
use crate::job::Job;
use crate::outcome::Outcome;
use crate::pipeline::{Pipeline, Scope};
use crate::wording::say;

pub(super) const DECLARATION: Declaration = Declaration {
    name: "settings",
    about: || say!(AboutSettings),
    example: "export.mrc -o comarc.toml",
    reads_records: true,
    picks_titles: false,
    has_formats: false,
    options: Options::DECLARED,
    reports: &[],
};

options! {}

impl Options {
    pub(super) fn product(&self) -> Product {
        Product::Text
    }
}

/// Writes the draft.
pub fn run(job: Job<'_>, _: &Options) -> Result<Outcome> {
    let mut pipeline = Pipeline::plain(job)?;
    let mut survey = Survey::new();
    pipeline.each_record_in_order(&Scope::holdings(), |entry, _| {
        survey.add(entry.record);
        Ok(())
    })?;
    if !pipeline.has_failed() {
        pipeline.emit(|out| {
            let draft = survey.draft(out.language()).to_string();
            draft.lines().try_for_each(|line| out.line(line))
        })?;
    }
    pipeline.finish()
}
