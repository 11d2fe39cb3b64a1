//! Which issues are lent together.

use std::ops::Range;

use comarc_codes::Binding;

use super::{Link, Mark, Numbering, Run, faults};
use crate::diagnostic::Error;
use crate::say;

/// The most issues that are listed one by one for a field. Checking has no such limit.
pub const MAX_LISTED_ISSUES: usize = 100_000;

/// Refuses to list more issues than [`MAX_LISTED_ISSUES`].
#[deprecated(note = "compare the count with `MAX_LISTED_ISSUES`")]
pub fn ensure_listable(count: u128) -> Result<(), Error> {
    limit_listing(count)
}

pub(crate) fn limit_listing(count: u128) -> Result<(), Error> {
    if count > MAX_LISTED_ISSUES as u128 {
        return Err(Error::refusal(say!(TooManyIssues { count, limit: MAX_LISTED_ISSUES })));
    }
    Ok(())
}

impl<'a> Numbering<'a> {
    /// The issues of each loanable unit.
    ///
    /// It fails where the units are in doubt (a repeated issue, a mark that the binding does not
    /// allow) and where there are more than [`MAX_LISTED_ISSUES`] issues.
    pub fn units(&self, binding: Binding) -> Result<Vec<Vec<Mark<'a>>>, Error> {
        self.ensure_unambiguous(binding)?;
        limit_listing(self.issue_count())?;
        let runs: Vec<_> = self.runs().collect();
        let mut units = Vec::new();
        for stretch in self.stretches(binding) {
            let marks = runs[stretch].iter().copied().flat_map(Run::marks);
            if binding.allows_bound_mark() {
                units.push(marks.collect());
            } else {
                units.extend(marks.map(|mark| vec![mark]));
            }
        }
        Ok(units)
    }

    /// The volumes in which issues are bound, each as the places of its runs.
    pub(crate) fn bound_volumes(&self, binding: Binding) -> Vec<Range<usize>> {
        let runs = self.outline.main();
        let is_volume = |stretch: &Range<usize>| {
            let is_lone_issue = stretch.len() == 1 && runs[stretch.start].last.is_none();
            binding.allows_bound_mark() && !(is_lone_issue && binding.allows_separate_mark())
        };
        self.stretches(binding).filter(is_volume).collect()
    }

    /// The lowest and highest number in each of those volumes that has numbers.
    pub(crate) fn bound_numbers(&self, binding: Binding) -> Vec<(u64, u64)> {
        let bounds = |runs: Range<usize>| {
            let series = self.outline.main()[runs].iter().filter_map(|run| run.series());
            let numbers = series.map(|series| series.numbers().into_inner());
            numbers.reduce(|one, other| (one.0.min(other.0), one.1.max(other.1)))
        };
        self.bound_volumes(binding).into_iter().filter_map(bounds).collect()
    }

    /// The places of the runs between the marks that part units.
    pub(crate) fn stretches(&self, binding: Binding) -> impl Iterator<Item = Range<usize>> {
        let parts_units = binding.allows_separate_mark();
        let stretches = self.outline.main().chunk_by(move |_, next| {
            !(parts_units && matches!(next.link, Some((Link::Separate, _))))
        });
        stretches.scan(0, |next, stretch| {
            let start = std::mem::replace(next, *next + stretch.len());
            Some(start..*next)
        })
    }

    pub(crate) fn ensure_unambiguous(&self, binding: Binding) -> Result<(), Error> {
        let mut first_fault = faults::binding_mismatch(&self.outline, binding);
        faults::find_repeats(self.outline.main(), self.text, &mut Vec::new(), |fault| {
            first_fault.get_or_insert(fault);
        });
        first_fault.map_or(Ok(()), Err)
    }
}
