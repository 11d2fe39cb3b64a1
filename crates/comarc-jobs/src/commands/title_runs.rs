//! Judges each record's run in the same way for every command that reports on it.

use std::num::NonZeroU64;

use comarc::codes::facts;
use comarc::run::{RunOptions, TitleRun};
use comarc::{Holding, Settings};

use crate::error::Result;
use crate::job::Job;
use crate::notice::Level;
use crate::pipeline::{Emitter, Entry, Scope};
use crate::wording::say;

/// What a job knows of its titles beyond their fields.
pub(super) struct TitleRuns {
    settings: Settings,
    /// From the command line, where it takes the place of each title's setting.
    issues_per_volume: Option<NonZeroU64>,
}

impl TitleRuns {
    pub(super) fn new(job: &Job<'_>, issues_per_volume: Option<NonZeroU64>) -> Self {
        Self { settings: settings_with_today(job), issues_per_volume }
    }

    /// The holdings fields, the ISSN by which the settings may know a title, and these others.
    pub(super) fn scope(tags: impl IntoIterator<Item = &'static str>) -> Scope {
        Scope::holdings_and(tags.into_iter().chain([facts::ISSN_TAG])).judging_whole_titles()
    }

    /// The run of a record, with a warning where its volumes contradict the issues per volume.
    pub(super) fn judge<'r>(
        &self,
        entry: &Entry<'r>,
        out: &mut Emitter<'_>,
    ) -> Result<TitleRun<'r>> {
        let mut options = RunOptions::from_settings(&self.settings, entry.record);
        if let Some(count) = self.issues_per_volume {
            options = options.with_issues_per_volume(Some(count.get()));
        }
        let run = TitleRun::of_with(entry.record, options);
        if let Some(count) = options.issues_per_volume()
            && run.contradicts_issues_per_volume()
        {
            out.notice_at(Level::Warning, &entry.place, say!(CountContradicted { count }))?;
        }
        Ok(run)
    }
}

/// The job's settings, which also know today's date.
pub(super) fn settings_with_today(job: &Job<'_>) -> Settings {
    let settings = &job.options.settings;
    settings.clone().with_today(job.options.today.or(settings.today()))
}

/// Reports each numbering that cannot be read, in the fields that `is_wanted` picks. In a field
/// that is not held it is a warning, since only what was published is then in doubt.
pub(super) fn report_unreadable(
    run: &TitleRun<'_>,
    is_wanted: impl Fn(Holding<'_>) -> bool,
    entry: &Entry<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    for (_, part) in run.parts() {
        if is_wanted(part.field().holding())
            && let Some(fault) = part.fault()
        {
            out.remark(&entry.place, fault.diagnostic())?;
        }
    }
    for field in run.not_held() {
        if is_wanted(field.holding())
            && let Some(Err(fault)) = field.numbering()
        {
            let place = entry.place.of_field(field.holding().field());
            out.notice_at(Level::Warning, &place, fault.message().clone())?;
        }
    }
    Ok(())
}
