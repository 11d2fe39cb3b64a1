//! A numbering in words.

use std::ops::Range;

use comarc_codes::{Binding, Code, Completeness, SubfieldSpec};

use super::{Explainer, Line, coded, not_read};
use crate::diagnostic::Text;
use crate::holdings::run::Part;
use crate::say;
use crate::values::NumberSet;
use crate::values::numbering::{Gaps, Issue, Mark, Numbering, Run};

impl Explainer<'_> {
    /// Puts a numbering in words, with the gaps of its `part` of the run. A field that is not held
    /// has no part, and shows only the gaps within it; a summary shows none.
    pub(super) fn numbering(
        &self,
        spec: &SubfieldSpec,
        value: &str,
        part: Option<&Part<'_>>,
    ) -> Line {
        if let Some((numbering, part)) = part.and_then(Part::read).zip(part) {
            return self.issues(spec, numbering, part.gaps_as_shown(), part.gaps().completeness());
        }
        match Numbering::parse(value) {
            Ok(numbering) if self.holding.as_summary().is_some() => {
                self.issues(spec, &numbering, &Gaps::default(), None)
            }
            Ok(numbering) => self.issues(spec, &numbering, &numbering.gaps_within(), None),
            // Where its notes begin and end is unknown.
            Err(_) if self.is_public() => Line::new(spec.labels(), say!(ValueWithheld)),
            Err(fault) => Line::new(spec.labels(), not_read(value, &fault)),
        }
    }

    fn issues(
        &self,
        spec: &SubfieldSpec,
        numbering: &Numbering<'_>,
        gaps: &Gaps,
        completeness: Option<Completeness>,
    ) -> Line {
        let binding = self.holding.as_serial_volume().and_then(|volume| volume.binding().ok());
        let binding = binding.filter(|&binding| numbering.ensure_unambiguous(binding).is_ok());
        let volumes = binding.map(|binding| numbering.bound_volumes(binding));

        let mut details = Vec::new();
        details.extend(
            numbering.caption().map(|caption| Line::new(say!(Caption), &*self.visible(caption))),
        );
        if binding.is_some_and(Binding::allows_separate_mark) {
            details.extend(volume_lines(numbering, volumes.as_deref().unwrap_or_default()));
        }
        details.extend(self.annotations(numbering));
        let completeness = completeness.map(Code::from);
        details.extend(completeness.map(|code| Line::new(say!(CompletenessOfIssues), coded(code))));
        let text = overview(numbering, gaps, volumes.map(|volumes| volumes.len()));
        Line { details, ..Line::new(spec.labels(), text) }
    }

    fn annotations(&self, numbering: &Numbering<'_>) -> Vec<Line> {
        let mut lines = Vec::new();
        if numbering.alternative_runs().len() > 0 {
            lines.push(Line::new(say!(AlternativeNumbering), issues(numbering.alternative_runs())));
        }
        let written = || {
            let runs = numbering.runs().chain(numbering.alternative_runs());
            runs.flat_map(|run| [Some(run.first()), run.last()]).flatten()
        };
        let name = |issue: Issue<'_, '_>| issue.mark().to_string();
        lines.extend(written().filter_map(|issue| {
            Some(Line::new(
                say!(ChronologyOf { issue: name(issue) }),
                &*self.visible(issue.chronology()?),
            ))
        }));
        let supplied: Vec<_> = written().filter(|issue| issue.is_supplied()).map(name).collect();
        if !supplied.is_empty() {
            lines.push(Line::new(say!(SuppliedIssues), Text::all_of(supplied)));
        }
        let notes = numbering.notes().filter(|note| !(note.is_internal() && self.is_public()));
        lines.extend(notes.map(|note| {
            Line::new(
                if note.is_internal() { say!(InternalNote) } else { say!(PublicNote) },
                note.text(),
            )
        }));
        lines
    }
}

/// "issues 1–4 and 6–10; 5 is missing; bound in two volumes".
fn overview(numbering: &Numbering<'_>, gaps: &Gaps, volumes: Option<usize>) -> Text {
    let held = issues(numbering.runs()).counted(numbering.issue_count());
    let listed = |numbers: &NumberSet| {
        (numbers.count() > 0).then(|| numbers.in_words().counted(numbers.count()))
    };
    let clauses = [
        Some(say!(IssuesHeld { issues: held })),
        listed(gaps.missing()).map(|issues| say!(IssuesMissing { issues })),
        listed(gaps.unpublished()).map(|issues| say!(IssuesUnpublished { issues })),
        listed(gaps.unexplained()).map(|issues| say!(IssuesUnexplained { issues })),
        listed(gaps.in_supplement()).map(|issues| say!(IssuesInSupplement { issues })),
        listed(gaps.not_held()).map(|issues| say!(IssuesNotHeld { issues })),
        listed(gaps.inferred()).map(|issues| say!(IssuesInferred { issues })),
        gaps.has_unnumbered_gap().then(|| say!(UnnumberedGap)),
        volumes.map(|count| match count {
            0 => say!(NotBound),
            1 => say!(BoundInOneVolume),
            2 => say!(BoundInTwoVolumes),
            _ => say!(BoundInVolumes { count }),
        }),
        gaps.more_expected().then(|| say!(MoreIssuesExpected)),
    ];
    Text::join(clauses.into_iter().flatten(), "; ")
}

/// What each volume of a partly bound numbering has, and what is left loose.
fn volume_lines(numbering: &Numbering<'_>, volumes: &[Range<usize>]) -> Vec<Line> {
    let runs: Vec<_> = numbering.runs().collect();
    let (mut lines, mut loose, mut next) = (Vec::new(), Vec::new(), 0);
    for volume in volumes {
        loose.extend_from_slice(&runs[next..volume.start]);
        lines.push(Line::new(say!(BoundVolume), issues(runs[volume.clone()].iter().copied())));
        next = volume.end;
    }
    loose.extend_from_slice(&runs[next..]);
    if !lines.is_empty() && !loose.is_empty() {
        lines.push(Line::new(say!(LooseIssues), issues(loose.into_iter())));
    }
    lines
}

/// "1–4, jun and 6–10", with single numbers that follow each other as one range.
fn issues<'n, 'a: 'n>(runs: impl Iterator<Item = Run<'n, 'a>>) -> Text {
    let ends = |run: Run<'n, 'a>| (run.first().mark(), run.last().unwrap_or(run.first()).mark());
    Text::all_of(Mark::ranges(runs.map(ends)))
}
