//! The gaps of a record's volumes, field by field.

use std::num::NonZeroU64;

use comarc_record::Record;

use crate::diagnostic::Remark;
use crate::holdings::SerialVolume;
use crate::holdings::run::{RunOptions, TitleRun};
use crate::settings::Settings;
use crate::values::Date;
use crate::values::numbering::Gaps;

/// The gaps of each 997 that is held and has a numbering, or the reason why that cannot be read.
///
/// They are the gaps that the field has as a [part](crate::run::Part) of its title's run.
///
/// ```
/// let record = "997 01 $k 1990 $m 1-12\n997 01 $k 1991 $m ,15-24".parse()?;
/// let (volume, gaps) = comarc::gaps(&record).pop().unwrap()?;
/// assert_eq!(volume.year(), Some("1991"));
/// assert_eq!(gaps.missing().to_string(), "13–14");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn gaps(record: &Record) -> Vec<Result<(SerialVolume<'_>, Gaps), Remark>> {
    let parts = TitleRun::of(record).into_parts().into_iter();
    let numbered = parts.filter(|part| part.numbering().is_some());
    numbered
        .map(|part| part.fault().map_or_else(|| Ok((part.field(), part.into_gaps())), Err))
        .collect()
}

impl RunOptions {
    /// What a library's settings know of a record's title: its issues per volume, and today's date.
    pub fn from_settings(settings: &Settings, record: &Record) -> Self {
        Self::new()
            .with_issues_per_volume(settings.issues_per_volume(record).map(NonZeroU64::get))
            .with_current_year(settings.today().map(Date::year))
    }
}
