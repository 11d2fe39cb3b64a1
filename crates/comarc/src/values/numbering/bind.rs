//! Rewriting a numbering after its issues were bound.

use std::fmt;
use std::str::FromStr;

use comarc_codes::Binding;
use comarc_codes::grammars::numbering::Token;

use super::faults::compare_names;
use super::{Link, Mark, Numbering, Run, limit_listing};
use crate::diagnostic::characters::is_typographic_dash;
use crate::diagnostic::{Error, Text};
use crate::say;
use crate::values::number_set::from_to;

/// A volume to bind, named by its first and last issue: `1-13`, `7/8-12`, `1-jun`, or just `5`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct IssueRange {
    first: String,
    last: String,
}

impl FromStr for IssueRange {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let plain = text.replace(is_typographic_dash, Token::Range.text());
        let (first, last) = plain.split_once(Token::Range.text()).unwrap_or((&plain, &plain));
        let mark = |end: &str| {
            let numbering = Numbering::parse(end.trim()).ok()?;
            let first = numbering.runs().next()?.first();
            (numbering.issue_count() == 1).then(|| first.mark().to_string())
        };
        let (first, last) = mark(first)
            .zip(mark(last))
            .ok_or_else(|| Error::refusal(say!(NotAVolume { volume: Text::excerpt(text) })))?;
        Ok(Self { first, last })
    }
}

impl fmt::Display for IssueRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}{}", self.first, Token::Range.text(), self.last)
    }
}

/// A volume's numbering and indicator after binding.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bound {
    numbering: String,
    binding: Binding,
    warnings: Vec<Text>,
}

impl Bound {
    /// The new value of subfield m.
    pub fn numbering(&self) -> &str {
        &self.numbering
    }

    /// The new binding indicator.
    pub fn binding(&self) -> Binding {
        self.binding
    }

    /// A warning for each gap mark that had to give way, and whose reason is lost.
    pub fn warnings(&self) -> &[Text] {
        &self.warnings
    }
}

/// An issue, by its run and its place in that run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct IssuePosition {
    run: usize,
    offset: u64,
}

/// The issues from one position to another, which are bound together.
#[derive(Debug, Clone, Copy)]
struct BoundSpan {
    first: IssuePosition,
    last: IssuePosition,
}

/// Rewrites the runs of one numbering.
struct Binder<'n, 'a> {
    runs: Vec<Run<'n, 'a>>,
}

impl Numbering<'_> {
    /// Rewrites the marks as the manual does after binding. With no volumes, everything is bound
    /// into one. Chronology, notes and the alternative numbering stay.
    ///
    /// A volume is refused if it names an issue that is not held, overlaps another, or splits a
    /// combined issue or a volume that is already bound under the present `binding`.
    ///
    /// ```
    /// use comarc::codes::Binding;
    /// use comarc::numbering::Numbering;
    ///
    /// let loose = Numbering::parse(r"no.\1-6#")?;
    /// let bound = loose.bind(Binding::Unbound, &["1-3".parse()?])?;
    /// assert_eq!(bound.numbering(), r"no.\1-3+4+5+6#");
    /// assert_eq!(bound.binding(), Binding::PartlyBound);
    /// # Ok::<(), comarc::Error>(())
    /// ```
    pub fn bind(&self, binding: Binding, volumes: &[IssueRange]) -> Result<Bound, Error> {
        self.ensure_unambiguous(binding)?;
        let binder = Binder { runs: self.runs().collect() };
        let everything = binder.span_of_runs(0..binder.runs.len());
        let mut spans =
            if volumes.is_empty() { vec![everything] } else { binder.locate(volumes)? };
        let bound = self.bound_volumes(binding).into_iter().map(|runs| binder.span_of_runs(runs));
        let kept = binder.keep_bound(&spans, bound)?;
        spans.extend(kept);
        spans.sort_unstable_by_key(|span| span.first);

        let (marks, warnings) = binder.rewrite(&spans)?;
        let is_one_volume = spans[0].first == everything.first && spans[0].last == everything.last;
        Ok(Bound {
            numbering: format!("{}{marks}{}", self.head(), self.tail()),
            binding: if is_one_volume { Binding::Bound } else { Binding::PartlyBound },
            warnings,
        })
    }
}

impl Binder<'_, '_> {
    fn end_of_run(&self, run: usize) -> IssuePosition {
        IssuePosition { run, offset: self.runs[run].outline.last_offset() }
    }

    fn span_of_runs(&self, runs: std::ops::Range<usize>) -> BoundSpan {
        BoundSpan {
            first: IssuePosition { run: runs.start, offset: 0 },
            last: self.end_of_run(runs.end - 1),
        }
    }

    fn name(&self, span: BoundSpan) -> String {
        let mark = |position: IssuePosition| self.runs[position.run].mark_at(position.offset);
        from_to(mark(span.first), mark(span.last))
    }

    fn position_of(&self, issue: &str) -> Option<IssuePosition> {
        let wanted = Numbering::parse(issue).ok()?.outline.main().first()?.series();
        self.runs.iter().enumerate().find_map(|(index, run)| {
            let offset = match (wanted, run.mark_at(0)) {
                (Some(wanted), _) => run.outline.series()?.offset_of(wanted),
                (None, Mark::Name(name)) => compare_names(name, issue).is_eq().then_some(0),
                (None, _) => None,
            };
            Some(IssuePosition { run: index, offset: offset? })
        })
    }

    /// Finds the issue at one end of a volume. A number may also name a combined issue that starts
    /// or ends with it: `end` picks which of that issue's two numbers must match.
    fn end_of(
        &self,
        volume: &IssueRange,
        issue: &str,
        end: fn(u64, u64) -> u64,
    ) -> Result<IssuePosition, Error> {
        if let Some(position) = self.position_of(issue) {
            return Ok(position);
        }
        let volume = volume.to_string();
        let mut split = None;
        for (run, view) in self.runs.iter().enumerate() {
            let Some((series, number)) = view.outline.series().zip(issue.parse().ok()) else {
                continue;
            };
            let Some(offset) = series.offset_holding(number) else { continue };
            match series.mark_at(offset) {
                Mark::Combined(low, high) if end(low, high) == number => {
                    return Ok(IssuePosition { run, offset });
                }
                combined => split = Some(combined.to_string()),
            }
        }
        Err(Error::refusal(match split {
            Some(issue) => say!(VolumeSplitsIssue { volume, issue }),
            None => say!(IssueNotHeld { volume, issue }),
        }))
    }

    /// The new volumes, in order.
    fn locate(&self, volumes: &[IssueRange]) -> Result<Vec<BoundSpan>, Error> {
        let mut spans = Vec::new();
        for volume in volumes {
            let first = self.end_of(volume, &volume.first, u64::min)?;
            let last = self.end_of(volume, &volume.last, u64::max)?;
            if last < first {
                return Err(Error::refusal(say!(VolumeReversed { volume: volume.to_string() })));
            }
            spans.push(BoundSpan { first, last });
        }
        spans.sort_unstable_by_key(|span| span.first);
        if let Some(pair) = spans.windows(2).find(|pair| pair[1].first <= pair[0].last) {
            let (volume, other) = (self.name(pair[0]), self.name(pair[1]));
            return Err(Error::refusal(say!(VolumesOverlap { volume, other })));
        }
        Ok(spans)
    }

    /// The volumes already bound that no new one takes in.
    fn keep_bound(
        &self,
        new: &[BoundSpan],
        bound: impl Iterator<Item = BoundSpan>,
    ) -> Result<Vec<BoundSpan>, Error> {
        let mut kept = Vec::new();
        for old in bound {
            let nearest = new.get(new.partition_point(|span| span.last < old.first));
            match nearest.filter(|span| span.first <= old.last) {
                None => kept.push(old),
                Some(span) if span.first <= old.first && old.last <= span.last => {}
                Some(&span) => {
                    let (volume, bound) = (self.name(span), self.name(old));
                    return Err(Error::refusal(say!(VolumeSplits { volume, bound })));
                }
            }
        }
        Ok(kept)
    }

    /// Writes the runs piece by piece: a piece is a loose issue, or what one volume has of one run.
    fn rewrite(&self, spans: &[BoundSpan]) -> Result<(String, Vec<Text>), Error> {
        limit_listing(self.loose_count(spans))?;
        let (mut marks, mut warnings) = (String::new(), Vec::new());
        let mut spans = spans.iter().peekable();
        let mut start = IssuePosition { run: 0, offset: 0 };
        while let Some(&run) = self.runs.get(start.run) {
            spans.next_if(|span| span.last < start);
            let span = spans.peek().filter(|span| span.first <= start);
            let run_end = self.end_of_run(start.run);
            let end = span.map_or(start, |span| span.last.min(run_end));

            let link = if start.offset == 0 { run.link() } else { Some(Link::Separate) };
            let notes = if start.offset == 0 { run.gap_notes_text() } else { "" };
            let is_edge = !marks.is_empty() && span.is_none_or(|span| span.first == start);
            match link {
                Some(link) if is_edge => {
                    warnings.extend(link.is_gap().then(|| lost_reason(link, run.mark_at(0))));
                    marks.extend([notes, Token::Separate.text()]);
                }
                Some(link) if link.is_gap() => marks.extend([link.token().text(), notes]),
                Some(_) => marks.push_str(Token::Bound.text()),
                None => {}
            }

            marks.push_str(&written(run, start.offset));
            if start < end {
                marks.extend([Token::Range.text(), &written(run, end.offset)]);
            }
            start = if end == run_end {
                IssuePosition { run: start.run + 1, offset: 0 }
            } else {
                IssuePosition { offset: end.offset + 1, ..end }
            };
        }
        Ok((marks, warnings))
    }

    /// How many issues no volume takes in, each of which is written out.
    fn loose_count(&self, spans: &[BoundSpan]) -> u128 {
        let all: u128 = self.runs.iter().map(|run| run.issue_count()).sum();
        let covered = |span: &BoundSpan| {
            let runs = &self.runs[span.first.run..span.last.run];
            let before_last_run: u128 = runs.iter().map(|run| run.issue_count()).sum();
            before_last_run + u128::from(span.last.offset) + 1 - u128::from(span.first.offset)
        };
        all - spans.iter().map(covered).sum::<u128>()
    }
}

/// An issue of a run: at either end as it was typed, with its chronology and notes.
fn written(run: Run<'_, '_>, offset: u64) -> String {
    match run.last() {
        Some(last) if offset == run.outline.last_offset() => last.to_string(),
        _ if offset == 0 => run.first().to_string(),
        _ => run.mark_at(offset).to_string(),
    }
}

fn lost_reason(gap: Link, next: Mark<'_>) -> Text {
    say!(GapReasonLost {
        mark: gap.token().text(),
        meaning: gap.token().labels(),
        issue: Text::excerpt(&next.to_string()),
        separate: Token::Separate.text(),
        note: format!("{}…{}", Token::PublicNoteOpen.text(), Token::PublicNoteClose.text()),
    })
}
