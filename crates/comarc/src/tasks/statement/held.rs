//! The first part of a statement: the volumes that are held, as ranges.

use comarc_codes::{ElementKind, Retention};

use super::lacking::issues_in_words;
use super::{public_levels, public_year};
use crate::diagnostic::Text;
use crate::holdings::run::{BibliographicUnit, Branch, BranchVolume, Designation, VolumeCopy};
use crate::say;

/// Volumes that are all held, with none between them that is not.
struct HeldRange<'r, 'a> {
    first: BranchVolume<'r, 'a>,
    /// `None` for a single volume.
    last: Option<BranchVolume<'r, 'a>>,
}

/// `Let. 1 (2018)–3 (2020), 5 (2022)–`, or `None` if the branch holds nothing.
pub(super) fn in_words(unit: &BibliographicUnit<'_>, branch: Branch<'_, '_>) -> Option<Text> {
    let mut words: Vec<Text> = Vec::new();
    let mut names = VolumeNames::default();
    let mut has_unnamed = false;
    for range in ranges(unit, branch) {
        let is_open = range.last().copies().iter().any(|copy| copy.gaps().more_expected());
        match names.name(range.first) {
            Some(first) if is_open => words.push(format!("{first}–").into()),
            Some(first) => match range.last.and_then(|last| names.name(last)) {
                Some(last) => words.push(format!("{first}–{last}").into()),
                None => words.push(first.into()),
            },
            // With no number and no year, all that can be said of a volume is its issues.
            None => match range.first.gaps().held() {
                issues if issues.is_empty() => has_unnamed = true,
                issues => words.push(issues_in_words(range.first, issues)),
            },
        }
    }
    if has_unnamed {
        words.push(say!(StatementUnnamedVolume));
    }
    (!words.is_empty()).then(|| Text::join(words, ", "))
}

fn ranges<'r, 'a>(unit: &BibliographicUnit<'_>, branch: Branch<'r, 'a>) -> Vec<HeldRange<'r, 'a>> {
    let mut ranges: Vec<HeldRange<'r, 'a>> = Vec::new();
    let mut previous_is_held = false;
    for volume in branch.volumes() {
        if volume.is_held() {
            match ranges.last_mut() {
                Some(range) if previous_is_held && range.is_continued_by(volume, unit) => {
                    range.last = Some(volume);
                }
                _ => ranges.push(HeldRange { first: volume, last: None }),
            }
        }
        previous_is_held = volume.is_held();
    }
    ranges
}

impl<'r, 'a> HeldRange<'r, 'a> {
    fn last(&self) -> BranchVolume<'r, 'a> {
        self.last.unwrap_or(self.first)
    }

    /// Whether the branch's next volume may join the range.
    ///
    /// The verdict lists the volumes that are skipped only for the serial itself, and only where
    /// it is kept for good. A range promises all that lies within it, so it needs more than that.
    fn is_continued_by(&self, next: BranchVolume<'_, '_>, unit: &BibliographicUnit<'_>) -> bool {
        let designations = [self.first, self.last(), next].map(BranchVolume::designation);
        let [Some(first), Some(last), Some(next_named)] = designations else { return false };
        let skips_are_listed = || unit.is_primary() && !has_limited_retention(next);
        let years = last.years().zip(next_named.years());
        let years_follow = years.is_some_and(|(last, next)| {
            *next.calendar_years().start() <= last.calendar_years().end().saturating_add(1)
        });

        if let Some((last, next)) = highest_level_numbers(last, next_named) {
            if (last..=last.saturating_add(1)).contains(&next) {
                return true;
            }
            // Numbers that jump while the years follow are mistyped, unless they start again.
            let starts_again =
                highest_level_numbers(first, next_named).is_none_or(|(first, next)| next <= first);
            return years_follow && !starts_again && skips_are_listed();
        }
        // With years alone, a step that the verdict does not call a gap is a biennial's.
        let has_future_year = next.volume().is_some_and(|volume| volume.has_future_year());
        years_follow || years.is_some() && !has_future_year && skips_are_listed()
    }
}

/// The last number of one volume and the first of another, at the highest level at which they
/// differ. It is `None` unless both have numbers there.
fn highest_level_numbers(one: &Designation<'_>, other: &Designation<'_>) -> Option<(u64, u64)> {
    let has_same_third = one.levels_key().0 == other.levels_key().0;
    let (one, other) = if has_same_third && one.second.is_some() {
        (one.second?, other.second?)
    } else {
        (one.third?, other.third?)
    };
    let (_, last) = one.numbers?;
    let (first, _) = other.numbers?;
    Some((last, first))
}

fn has_limited_retention(volume: BranchVolume<'_, '_>) -> bool {
    let mut parts = volume.copies().iter().flat_map(VolumeCopy::parts);
    parts.any(|part| {
        let stated = part.field().holding().general_element(ElementKind::Retention);
        let retention = stated.and_then(|element| Retention::from_code(element.value()));
        retention.is_some_and(Retention::is_limited)
    })
}

/// Names volumes one after another, and leaves out a caption that the one before had too.
#[derive(Default)]
struct VolumeNames<'a> {
    previous_caption: Option<&'a str>,
}

impl<'a> VolumeNames<'a> {
    /// `Let. 1 (2018)`, `3 (2020)` or `2018`.
    fn name(&mut self, volume: BranchVolume<'_, 'a>) -> Option<String> {
        let designation = volume.designation()?;
        let only_level = designation.second_level().xor(designation.third_level());
        let caption = only_level.and_then(|level| level.caption());
        let repeated = caption.filter(|_| caption == self.previous_caption);
        self.previous_caption = caption;

        let levels = public_levels(volume);
        let levels = levels.as_deref().map(|levels| {
            repeated.and_then(|caption| levels.strip_prefix(caption)).unwrap_or(levels).trim_start()
        });
        match (levels, public_year(volume)) {
            (Some(levels), Some(year)) => Some(format!("{levels} ({year})")),
            (Some(levels), None) => Some(levels.to_owned()),
            (None, year) => year.map(String::from),
        }
    }
}
