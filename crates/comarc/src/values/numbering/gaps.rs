//! What a numbering skips, and how complete it is.

use comarc_codes::Completeness;

use super::outline::RunOutline;
use super::{Link, Numbering};
use crate::values::NumberSet;

/// The numbers that a volume holds and skips. Unnumbered issues do not count.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Gaps {
    held: NumberSet,
    missing: NumberSet,
    unpublished: NumberSet,
    unexplained: NumberSet,
    more_expected: bool,
}

impl Gaps {
    /// The numbers held. A double issue holds two.
    pub fn held(&self) -> &NumberSet {
        &self.held
    }

    /// The numbers that were published and are not held: the ones to claim.
    pub fn missing(&self) -> &NumberSet {
        &self.missing
    }

    /// The numbers that were never published.
    pub fn unpublished(&self) -> &NumberSet {
        &self.unpublished
    }

    /// The numbers skipped with no gap mark to say why.
    pub fn unexplained(&self) -> &NumberSet {
        &self.unexplained
    }

    /// Whether more issues are expected.
    pub fn more_expected(&self) -> bool {
        self.more_expected
    }

    /// The numbers held over those held, missing and unexplained; `None` with no numbers at all.
    pub fn completeness(&self) -> Option<Completeness> {
        completeness(self.held.count(), self.missing.count() + self.unexplained.count())
    }
}

/// The code with the highest threshold that the share held reaches.
pub(crate) fn completeness(held: u128, lacking: u128) -> Option<Completeness> {
    let percent = (held * 100).checked_div(held + lacking)?;
    let is_reached =
        |code: &Completeness| code.from_percent().is_some_and(|from| u128::from(from) <= percent);
    Completeness::ALL.iter().copied().filter(is_reached).max_by_key(|code| code.from_percent())
}

impl Numbering<'_> {
    /// The gaps of a volume whose numbering starts at 1. [`crate::gaps`] also knows numbering that
    /// runs on from the volume before.
    pub fn gaps(&self) -> Gaps {
        self.gaps_after(0)
    }

    /// The gaps of a volume that follows an issue of the volume before: a leading gap counts from
    /// the number after that.
    pub fn gaps_after(&self, previous_number: u64) -> Gaps {
        let (mut missing, mut unpublished, mut unexplained) = (Vec::new(), Vec::new(), Vec::new());
        let mut previous = None;
        // Names may stand between two numbers; the first gap mark among them gives the reason.
        let mut gap_mark = None;
        for run in self.outline.main() {
            gap_mark = gap_mark.or(run.link.map(|(link, _)| link).filter(|link| link.is_gap()));
            let Some(series) = run.series() else { continue };
            let before = previous.or(gap_mark.map(|_| previous_number));
            let skipped = match gap_mark.take() {
                Some(Link::NotHeld) => &mut missing,
                Some(_) => &mut unpublished,
                None => &mut unexplained,
            };
            if let Some(before) = before.filter(|&before| before < series.first) {
                skipped.push(before + 1..=series.first - 1);
            }
            previous = Some(*series.numbers().end());
        }

        // Runs need not ascend, so a number skipped in one place may be held or named in another.
        let held = self.held();
        let missing = NumberSet::from_iter(missing).without(&held);
        let unpublished = NumberSet::from_iter(unpublished).without(&held).without(&missing);
        let unexplained = NumberSet::from_iter(unexplained)
            .without(&held)
            .without(&missing)
            .without(&unpublished);
        Gaps { held, missing, unpublished, unexplained, more_expected: self.more_expected() }
    }

    pub(crate) fn held(&self) -> NumberSet {
        self.outline.main().iter().filter_map(RunOutline::series).map(|run| run.numbers()).collect()
    }
}
