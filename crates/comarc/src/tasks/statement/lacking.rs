//! The second part of a statement: the issues that are lacking in the volumes held.
//!
//! A volume that is lacking as a whole is not named here, since the ranges leave it out.

use comarc_codes::Completeness;

use super::{public_levels, public_year};
use crate::diagnostic::Text;
use crate::holdings::run::{Branch, BranchVolume, VolumeCopy};
use crate::say;
use crate::values::NumberSet;

/// `lacking: no. 7 (2019)`, and then what is only doubtful. Either may be absent.
pub(super) fn in_words(branch: Branch<'_, '_>) -> Vec<Text> {
    let mut certain = Vec::new();
    let mut doubtful = Vec::new();
    let volumes: Vec<_> = branch.volumes().collect();
    for (index, &volume) in volumes.iter().enumerate().filter(|(_, volume)| volume.is_held()) {
        let in_volume = |issues: Text| match volume_name(&volumes, index) {
            Some(name) => Text::named(issues, name),
            None => issues,
        };
        let gaps = volume.gaps();
        let lacking = NumberSet::union([gaps.missing(), gaps.unexplained(), gaps.not_held()]);
        if !lacking.is_empty() {
            certain.push(in_volume(issues_in_words(volume, &lacking)));
        }
        let is_explained = !lacking.is_empty() || !gaps.inferred().is_empty();
        if gaps.has_unnumbered_gap() || !is_explained && is_typed_as_incomplete(volume) {
            certain.push(in_volume(say!(StatementSomeIssues)));
        }
        if !gaps.inferred().is_empty() {
            doubtful.push(in_volume(issues_in_words(volume, gaps.inferred())));
        } else if volume.copies().iter().all(has_unreadable_numbering) {
            doubtful.push(in_volume(say!(StatementSomeIssues)));
        }
    }

    let mut words = Vec::new();
    if !certain.is_empty() {
        words.push(say!(StatementLacking { issues: Text::join(certain, ", ") }));
    }
    if !doubtful.is_empty() {
        words.push(say!(StatementPerhapsLacking { issues: Text::join(doubtful, ", ") }));
    }
    words
}

/// Issues under the volume's own caption, or else under the language's usual one.
pub(super) fn issues_in_words(volume: BranchVolume<'_, '_>, issues: &NumberSet) -> Text {
    match volume.caption().map(str::trim).filter(|caption| !caption.is_empty()) {
        Some(caption) => format!("{caption} {issues}").into(),
        None => say!(StatementIssues { issues: issues.to_string() }),
    }
}

/// A volume's year, with its number too where the year alone would not tell it from a neighbour.
fn volume_name(volumes: &[BranchVolume<'_, '_>], index: usize) -> Option<String> {
    let volume = volumes[index];
    let Some(year) = public_year(volume) else { return public_levels(volume) };
    let neighbours = [index.checked_sub(1), Some(index + 1)].into_iter().flatten();
    let mut neighbours = neighbours.filter_map(|index| volumes.get(index));
    let shares_year = neighbours.any(|neighbour| neighbour.years() == volume.years());
    match public_levels(volume).filter(|_| shares_year) {
        Some(levels) => Some(format!("{levels}, {year}")),
        None => Some(year.into_owned()),
    }
}

/// Whether the cataloguer gave each copy a completeness below that of a whole volume.
fn is_typed_as_incomplete(volume: BranchVolume<'_, '_>) -> bool {
    volume.copies().iter().all(|copy| {
        let percent = copy.typed_completeness().and_then(Completeness::from_percent);
        percent.is_some_and(|percent| percent < 100) && !copy.gaps().more_expected()
    })
}

fn has_unreadable_numbering(copy: &VolumeCopy<'_>) -> bool {
    copy.parts().iter().any(|part| matches!(part.numbering(), Some(Err(_))))
}
