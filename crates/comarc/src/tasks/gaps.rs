//! The gaps of a record's volumes, field by field.

use comarc_record::Record;

use crate::diagnostic::Remark;
use crate::holdings::SerialVolume;
use crate::holdings::run::TitleRun;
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
