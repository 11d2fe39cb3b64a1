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
pub struct Volume {
    first: String,
    last: String,
}

impl FromStr for Volume {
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

impl fmt::Display for Volume {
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
struct Place {
    run: usize,
    offset: u64,
}

/// The issues from one place to another, bound together.
#[derive(Debug, Clone, Copy)]
struct Cover {
    first: Place,
    last: Place,
}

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
    pub fn bind(&self, binding: Binding, volumes: &[Volume]) -> Result<Bound, Error> {
        self.ensure_unambiguous(binding)?;
        let binder = Binder { runs: self.runs().collect() };
        let everything = binder.cover_of_runs(0..binder.runs.len());
        let mut covers =
            if volumes.is_empty() { vec![everything] } else { binder.locate(volumes)? };
        let bound = self.bound_volumes(binding).into_iter().map(|runs| binder.cover_of_runs(runs));
        let kept = binder.keep_bound(&covers, bound)?;
        covers.extend(kept);
        covers.sort_unstable_by_key(|cover| cover.first);

        let (marks, warnings) = binder.rewrite(&covers)?;
        let is_one_volume =
            covers[0].first == everything.first && covers[0].last == everything.last;
        Ok(Bound {
            numbering: format!("{}{marks}{}", self.head(), self.tail()),
            binding: if is_one_volume { Binding::Bound } else { Binding::PartlyBound },
            warnings,
        })
    }
}

impl Binder<'_, '_> {
    fn end_of_run(&self, run: usize) -> Place {
        Place { run, offset: self.runs[run].outline.last_offset() }
    }

    fn cover_of_runs(&self, runs: std::ops::Range<usize>) -> Cover {
        Cover { first: Place { run: runs.start, offset: 0 }, last: self.end_of_run(runs.end - 1) }
    }

    fn name(&self, cover: Cover) -> String {
        let mark = |place: Place| self.runs[place.run].mark_at(place.offset);
        from_to(mark(cover.first), mark(cover.last))
    }

    fn place_of(&self, issue: &str) -> Option<Place> {
        let wanted = Numbering::parse(issue).ok()?.outline.main().first()?.series();
        self.runs.iter().enumerate().find_map(|(index, run)| {
            let offset = match (wanted, run.mark_at(0)) {
                (Some(wanted), _) => run.outline.series()?.offset_of(wanted),
                (None, Mark::Name(name)) => compare_names(name, issue).is_eq().then_some(0),
                (None, _) => None,
            };
            Some(Place { run: index, offset: offset? })
        })
    }

    /// The issue at one end of a volume: the one that is named, or a combined one that `end` shows
    /// to start or end with its number.
    fn end_of(
        &self,
        volume: &Volume,
        issue: &str,
        end: fn(u64, u64) -> u64,
    ) -> Result<Place, Error> {
        if let Some(place) = self.place_of(issue) {
            return Ok(place);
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
                    return Ok(Place { run, offset });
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
    fn locate(&self, volumes: &[Volume]) -> Result<Vec<Cover>, Error> {
        let mut covers = Vec::new();
        for volume in volumes {
            let first = self.end_of(volume, &volume.first, u64::min)?;
            let last = self.end_of(volume, &volume.last, u64::max)?;
            if last < first {
                return Err(Error::refusal(say!(VolumeReversed { volume: volume.to_string() })));
            }
            covers.push(Cover { first, last });
        }
        covers.sort_unstable_by_key(|cover| cover.first);
        if let Some(pair) = covers.windows(2).find(|pair| pair[1].first <= pair[0].last) {
            let (volume, other) = (self.name(pair[0]), self.name(pair[1]));
            return Err(Error::refusal(say!(VolumesOverlap { volume, other })));
        }
        Ok(covers)
    }

    /// The volumes already bound that no new one takes in.
    fn keep_bound(
        &self,
        new: &[Cover],
        bound: impl Iterator<Item = Cover>,
    ) -> Result<Vec<Cover>, Error> {
        let mut kept = Vec::new();
        for old in bound {
            let nearest = new.get(new.partition_point(|cover| cover.last < old.first));
            match nearest.filter(|cover| cover.first <= old.last) {
                None => kept.push(old),
                Some(cover) if cover.first <= old.first && old.last <= cover.last => {}
                Some(&cover) => {
                    let (volume, bound) = (self.name(cover), self.name(old));
                    return Err(Error::refusal(say!(VolumeSplits { volume, bound })));
                }
            }
        }
        Ok(kept)
    }

    /// Writes the runs piece by piece: a piece is a loose issue, or what one volume has of one run.
    fn rewrite(&self, covers: &[Cover]) -> Result<(String, Vec<Text>), Error> {
        limit_listing(self.loose_count(covers))?;
        let (mut marks, mut warnings) = (String::new(), Vec::new());
        let mut covers = covers.iter().peekable();
        let mut start = Place { run: 0, offset: 0 };
        while let Some(&run) = self.runs.get(start.run) {
            covers.next_if(|cover| cover.last < start);
            let cover = covers.peek().filter(|cover| cover.first <= start);
            let run_end = self.end_of_run(start.run);
            let end = cover.map_or(start, |cover| cover.last.min(run_end));

            let link = if start.offset == 0 { run.link() } else { Some(Link::Separate) };
            let notes = if start.offset == 0 { run.gap_notes_text() } else { "" };
            let is_edge = !marks.is_empty() && cover.is_none_or(|cover| cover.first == start);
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
                Place { run: start.run + 1, offset: 0 }
            } else {
                Place { offset: end.offset + 1, ..end }
            };
        }
        Ok((marks, warnings))
    }

    /// How many issues no volume takes in, each of which is written out.
    fn loose_count(&self, covers: &[Cover]) -> u128 {
        let all: u128 = self.runs.iter().map(|run| run.issue_count()).sum();
        let covered = |cover: &Cover| {
            let runs = &self.runs[cover.first.run..cover.last.run];
            let before_last_run: u128 = runs.iter().map(|run| run.issue_count()).sum();
            before_last_run + u128::from(cover.last.offset) + 1 - u128::from(cover.first.offset)
        };
        all - covers.iter().map(covered).sum::<u128>()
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
