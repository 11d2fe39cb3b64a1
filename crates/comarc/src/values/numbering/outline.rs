//! Turns the spans that the generated parser reports into runs of issues. An outline holds only
//! positions in the text, so that `check` can reuse one outline's memory for every field.

use std::ops::Range;

use comarc_codes::grammars::numbering::{Part, Token, parse};
use comarc_codes::parts::{Number, Piece};
use comarc_codes::{Rule, Spans};

use super::series::Series;
use crate::diagnostic::{Error, Text};
use crate::say;
use crate::values::parts::whole;

/// The mark that joins a run to the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Link {
    /// `+`: next, as a separate unit.
    Separate,
    /// `_`: next, bound with the one before.
    Bound,
    /// `,`: a gap of issues that are not held.
    NotHeld,
    /// `;`: a gap of issues that were never published.
    NotPublished,
}

impl Link {
    /// The mark as the grammar has it, with its text and labels.
    pub const fn token(self) -> Token {
        match self {
            Self::Separate => Token::Separate,
            Self::Bound => Token::Bound,
            Self::NotHeld => Token::NotHeld,
            Self::NotPublished => Token::NotPublished,
        }
    }

    /// Whether it marks a gap.
    pub const fn is_gap(self) -> bool {
        matches!(self, Self::NotHeld | Self::NotPublished)
    }
}

/// Collects the parts that the parser reports, each with its bytes in the text.
#[derive(Debug, Clone, Default)]
pub(crate) struct SpanList(pub(crate) Vec<(Part, Range<usize>)>);

impl Spans<Part> for SpanList {
    #[inline]
    fn push(&mut self, part: Part, range: Range<usize>) {
        self.0.push((part, range));
    }

    fn mark(&self) -> usize {
        self.0.len()
    }

    #[inline]
    fn rewind(&mut self, mark: usize) {
        self.0.truncate(mark);
    }
}

/// What the issues of a run are.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Content {
    Numbers(Series),
    Name,
    /// A number or range that is invalid, and has been reported as such.
    #[default]
    Faulty,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct IssueOutline {
    pub(crate) mark: Range<usize>,
    /// The mark together with its brackets, chronology and notes.
    pub(crate) whole: Range<usize>,
}

#[derive(Debug, Clone)]
pub(crate) struct RunOutline {
    /// The mark before the run, and where it starts.
    pub(crate) link: Option<(Link, usize)>,
    pub(crate) first: IssueOutline,
    pub(crate) last: Option<IssueOutline>,
    pub(crate) content: Content,
}

impl RunOutline {
    pub(crate) fn marks_span(&self) -> Range<usize> {
        self.first.mark.start..self.last.as_ref().unwrap_or(&self.first).mark.end
    }

    pub(crate) fn series(&self) -> Option<Series> {
        match self.content {
            Content::Numbers(series) => Some(series),
            Content::Name | Content::Faulty => None,
        }
    }

    pub(crate) fn last_offset(&self) -> u64 {
        self.series().map_or(0, Series::last_offset)
    }

    pub(crate) fn count(&self) -> u128 {
        u128::from(self.last_offset()) + 1
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Outline {
    pub(crate) spans: SpanList,
    runs: Vec<RunOutline>,
    alternative_start: Option<usize>,
}

impl Outline {
    /// Reads a numbering. Faults in numbers and ranges go to `report`; a syntax error, which leaves
    /// nothing to go on with, is returned.
    pub(crate) fn read(&mut self, text: &str, mut report: impl FnMut(Error)) -> Result<(), Error> {
        self.spans.0.clear();
        self.runs.clear();
        self.alternative_start = None;
        parse(text, &mut self.spans).map_err(|error| Error::numbering_syntax(text, error))?;

        let mut link = None;
        let mut mark = 0..0;
        let mut content = Content::Faulty;
        let (mut in_range, mut in_combined) = (false, false);
        for (part, span) in &self.spans.0 {
            match part {
                Part::Separate => link = Some((Link::Separate, span.start)),
                Part::Bound => link = Some((Link::Bound, span.start)),
                Part::NotHeld => link = Some((Link::NotHeld, span.start)),
                Part::NotPublished => link = Some((Link::NotPublished, span.start)),
                Part::Alternative => self.alternative_start = Some(self.runs.len()),
                Part::Range => in_range = true,
                Part::Combined => in_combined = true,
                Part::Name => (mark, content) = (span.clone(), Content::Name),
                Part::Number if in_combined => {
                    mark.end = span.end;
                    let combined =
                        number(text, span).and_then(|high| combine(content, high, text, &mark));
                    content = or_report(combined, &mut report);
                    in_combined = false;
                }
                Part::Number => {
                    mark = span.clone();
                    let single = number(text, span).map(|n| Content::Numbers(Series::lone(n, n)));
                    content = or_report(single, &mut report);
                }
                Part::Issue => {
                    let issue = IssueOutline { mark: mark.clone(), whole: span.clone() };
                    match self.runs.last_mut() {
                        Some(run) if in_range => {
                            run.last = Some(issue);
                            run.content = or_report(extend(run, content, text), &mut report);
                        }
                        _ => {
                            let link = link.take();
                            self.runs.push(RunOutline { link, first: issue, last: None, content });
                        }
                    }
                    in_range = false;
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(crate) fn main(&self) -> &[RunOutline] {
        &self.runs[..self.alternative_start.unwrap_or(self.runs.len())]
    }

    pub(crate) fn alternative(&self) -> &[RunOutline] {
        &self.runs[self.main().len()..]
    }

    /// The spans that lie within a part of the text. They are ordered by their ends.
    pub(crate) fn spans_in(
        &self,
        within: Range<usize>,
    ) -> impl Iterator<Item = &(Part, Range<usize>)> {
        let first = self.spans.0.partition_point(|(_, span)| span.end <= within.start);
        self.spans.0[first..].iter().take_while(move |(_, span)| span.end <= within.end)
    }
}

#[inline]
fn or_report(content: Result<Content, Error>, report: &mut impl FnMut(Error)) -> Content {
    content.map_err(report).unwrap_or_default()
}

#[inline]
fn number(text: &str, span: &Range<usize>) -> Result<u64, Error> {
    whole(Number::new(Piece::new(text, span.clone()), None), Rule::NumberingRange)
}

fn combine(low: Content, high: u64, text: &str, mark: &Range<usize>) -> Result<Content, Error> {
    match low {
        Content::Numbers(low) if low.first < high => {
            Ok(Content::Numbers(Series::lone(low.first, high)))
        }
        Content::Numbers(_) => {
            let message = say!(CombinedIssueDescends { issue: Text::excerpt(&text[mark.clone()]) });
            Err(Error::new(Rule::NumberingRange, mark.clone(), message))
        }
        Content::Name | Content::Faulty => Ok(Content::Faulty),
    }
}

/// Makes a range of a run's first issue and its last.
#[inline]
fn extend(run: &RunOutline, last: Content, text: &str) -> Result<Content, Error> {
    let range = || Text::excerpt(&text[run.marks_span()]);
    let message = match (run.content, last) {
        (Content::Faulty, _) | (_, Content::Faulty) => return Ok(Content::Faulty),
        (Content::Numbers(from), Content::Numbers(to))
            if from.extent == to.extent && to.extent <= 1 =>
        {
            if to.first <= from.first {
                say!(RangeDescends { range: range() })
            } else if from.family() != to.family() {
                say!(RangeOutOfStep { range: range() })
            } else {
                return Ok(Content::Numbers(Series { last: to.first, ..from }));
            }
        }
        _ => say!(RangeOfUnlikeIssues { range: range() }),
    };
    Err(Error::new(Rule::NumberingRange, run.marks_span(), message))
}
