//! Says why a volume has no unit with the issue that `--issue` asks for.

use comarc::Text;
use comarc::codes::Status;
use comarc::numbering::IssueState;
use comarc::run::{BranchVolume, TitleRun, VolumeCopy, YearSpan};

use super::issue::WantedIssue;
use crate::commands::cells;
use crate::commands::filter::Filter;
use crate::error::Result;
use crate::notice::Level;
use crate::pipeline::{Emitter, Entry};
use crate::wording::say;

/// Gives a note for each wanted volume of the serial itself in which no unit has the issue.
pub(super) fn report(
    run: &TitleRun<'_>,
    issue: &WantedIssue<'_>,
    filter: &Filter,
    entry: &Entry<'_>,
    out: &mut Emitter<'_>,
) -> Result {
    let Some(numbers) = issue.numbers() else { return Ok(()) };
    let Some(serial) = run.all_units().iter().find(|unit| unit.is_primary()) else { return Ok(()) };
    for volume in serial.branches().flat_map(|branch| branch.volumes()) {
        let is_wanted = filter.is_in_sublocation(volume.sublocation())
            && filter.is_in_years(volume.years().map(YearSpan::calendar_years));
        if !is_wanted {
            continue;
        }
        for number in numbers.clone() {
            let reason = match absence(volume, number) {
                Absence::None => continue,
                Absence::Known(reason) => reason,
                // Where numbering runs on, all volumes but one would say this.
                Absence::NotRecorded if !filter.has_years() => continue,
                Absence::NotRecorded => say!(IssueNotRecorded { number }),
            };
            let message = Text::join(name_of(volume, out).into_iter().chain([reason]), ": ");
            out.notice_at(Level::Note, &entry.place, message)?;
        }
    }
    Ok(())
}

enum Absence {
    /// A unit has the issue.
    None,
    Known(Text),
    /// Nothing shows that the volume had such an issue.
    NotRecorded,
}

fn absence(volume: BranchVolume<'_, '_>, number: u64) -> Absence {
    let gaps = volume.gaps();
    let lack = match gaps.state_of(number) {
        Some(IssueState::Held) => return Absence::None,
        Some(IssueState::Unpublished) => {
            return Absence::Known(say!(IssueWasNotPublished { number }));
        }
        Some(IssueState::Missing) => Some(say!(IssueIsMissing { number })),
        Some(IssueState::Unexplained) => Some(say!(IssueIsSkipped { number })),
        Some(IssueState::Inferred) => Some(say!(IssueSeemsLacking { number })),
        Some(IssueState::NotHeld) => {
            Some(say!(IssueIsNotHeld { number, status: label_of(volume.status_of(number)) }))
        }
        _ if volume.is_inferred() => Some(say!(VolumeSeemsLacking)),
        _ if !volume.is_held() => Some(say!(VolumeIsNotHeld { status: label_of(volume.status()) })),
        _ if gaps.more_expected() && gaps.extent().is_some_and(|(_, last)| number > last) => {
            Some(say!(IssueHasNotCome { number }))
        }
        _ => None,
    };
    let whole_copies = volume.copies().iter().filter_map(|copy| whole_copy(copy, number));
    let reasons: Vec<Text> = lack.into_iter().chain(whole_copies).collect();
    if reasons.is_empty() {
        Absence::NotRecorded
    } else {
        Absence::Known(Text::join(reasons, "; "))
    }
}

/// Points to a copy that may well have the issue, but does not list its issues.
fn whole_copy(copy: &VolumeCopy<'_>, number: u64) -> Option<Text> {
    let part = copy.parts().iter().find(|it| it.counts_carriers() || it.numbering().is_none())?;
    let holding = part.field().holding();
    let shelf_mark = holding.shelf_label();
    let marks: Vec<&str> =
        shelf_mark.as_deref().into_iter().chain(holding.inventory_number()).collect();
    let mut words = vec![match copy.physical_form() {
        Some(form) if part.counts_carriers() => {
            say!(VolumeIsOnCarrier { number, form: form.labels() })
        }
        _ => say!(VolumeListsNoIssues { number }),
    }];
    if !marks.is_empty() {
        words.push(format!("({})", marks.join(", ")).into());
    }
    Some(Text::join(words, " "))
}

fn label_of(status: Option<Status>) -> Text {
    status.map_or_else(|| "?".into(), |status| status.labels().into())
}

/// `Let. 5, 1994, P`: the levels, the year and the sublocation, as far as they are known.
fn name_of(volume: BranchVolume<'_, '_>, out: &Emitter<'_>) -> Option<Text> {
    let sublocation = cells::sublocation(volume.sublocation(), out).map(String::from);
    let pieces: Vec<String> =
        [volume.levels(), volume.year(), sublocation].into_iter().flatten().collect();
    (!pieces.is_empty()).then(|| pieces.join(", ").into())
}
