//! How complete a library's holdings of one year are, over all its volumes, branches and copies.

use comarc_codes::Completeness;

use crate::holdings::run::{Volume, VolumeCopy};
use crate::values::NumberSet;
use crate::values::numbering::Gaps;
use crate::values::numbering::gaps::{completeness, unknown_completeness, worst};

/// The volumes of one year. Those whose issues can be counted are counted together, and one whose
/// completeness is typed or unknown can only lower the result.
#[derive(Debug, Default)]
pub(super) struct YearTally {
    held: u128,
    /// The numbers that the fields show to be lacking.
    lacking: u128,
    inferred: u128,
    counted_volumes: u128,
    /// Volumes that list no issues: those held, those not held, and those only inferred.
    unlisted_held: u128,
    unlisted_lacking: u128,
    unlisted_inferred: u128,
    /// The worst completeness among the volumes that are not counted.
    stated: Option<Completeness>,
}

impl YearTally {
    /// Adds a volume that has fields, held or not.
    pub(super) fn add(&mut self, volume: &Volume<'_>) {
        let copies = volume.copies();
        let untyped = || copies.iter().filter(|copy| copy.typed_completeness().is_none());
        let typed = best(copies.iter().filter_map(VolumeCopy::typed_completeness));
        let is_counted =
            untyped().any(|copy| copy.issue_numbers().is_some() && !copy.gaps().is_in_doubt());
        let count = Count::of(volume);

        if typed.is_some() {
            let counted = completeness(count.held, count.lacking + count.inferred);
            self.state(best(typed.into_iter().chain(counted.filter(|_| is_counted))));
        } else if is_counted || copies.is_empty() && count.lacking > 0 {
            self.held += count.held;
            self.lacking += count.lacking;
            self.inferred += count.inferred;
            self.counted_volumes += 1;
        } else if copies.is_empty() {
            self.unlisted_lacking += 1;
        } else if untyped().any(|copy| copy.gaps().is_in_doubt()) {
            self.state(unknown_completeness());
        } else {
            self.unlisted_held += 1;
        }
    }

    /// Adds a volume that no field names.
    pub(super) fn add_inferred_volume(&mut self) {
        self.unlisted_inferred += 1;
    }

    pub(super) fn completeness(&self) -> Option<Completeness> {
        self.code(self.inferred, self.unlisted_inferred)
    }

    /// Whether the completeness would be higher if nothing were inferred.
    pub(super) fn is_lowered_by_inference(&self) -> bool {
        self.completeness() != self.code(0, 0)
    }

    fn code(&self, inferred_numbers: u128, inferred_volumes: u128) -> Option<Completeness> {
        // A volume that lists no issues is taken to be as long as the others of its year.
        let published = self.held + self.lacking + inferred_numbers;
        let length = published.checked_div(self.counted_volumes).unwrap_or(1);
        let lacking_volumes = self.unlisted_lacking + inferred_volumes;
        let lacking = self.lacking + inferred_numbers + lacking_volumes * length;
        let held = self.held + self.unlisted_held * length;
        worst(self.stated.into_iter().chain(completeness(held, lacking)))
    }

    fn state(&mut self, code: Option<Completeness>) {
        self.stated = worst(self.stated.into_iter().chain(code));
    }
}

/// The library has its best copy.
fn best(codes: impl Iterator<Item = Completeness>) -> Option<Completeness> {
    codes.max_by_key(|code| code.from_percent())
}

/// How many numbers of a volume some copy holds, and how many none does.
struct Count {
    held: u128,
    lacking: u128,
    inferred: u128,
}

impl Count {
    fn of(volume: &Volume<'_>) -> Self {
        let numbered = volume.copies().iter().filter(|copy| copy.issue_numbers().is_some());
        let gaps = numbered.map(VolumeCopy::gaps);
        let held = NumberSet::union(gaps.clone().flat_map(|it| [it.held(), it.in_supplement()]));
        let mut absent = volume.published().without(&held);
        // A copy that lists no issues may have all that the others are not known to lack.
        if volume.copies().iter().any(VolumeCopy::may_hold_any_issue) {
            let lacking: Vec<_> = gaps.map(Gaps::lacking).collect();
            absent = absent.shared_with(&NumberSet::union(&lacking));
        }
        let lacking = volume.numbers_stated().shared_with(&absent).count();
        Self { held: held.count(), lacking, inferred: absent.count() - lacking }
    }
}
