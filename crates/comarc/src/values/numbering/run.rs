//! Views of a numbering's runs, issues and notes.

use std::fmt;
use std::ops::Range;

use comarc_codes::grammars::numbering::{Part, Token};

use super::outline::{IssueOutline, RunOutline};
use super::{Link, Mark, Numbering};

/// One issue or a range of them, with the mark before it.
#[derive(Debug, Clone, Copy)]
pub struct Run<'n, 'a> {
    pub(super) numbering: &'n Numbering<'a>,
    pub(super) outline: &'n RunOutline,
}

impl<'n, 'a> Run<'n, 'a> {
    /// The mark before the run. The first run has none, unless a gap leads.
    pub fn link(self) -> Option<Link> {
        self.outline.link.map(|(link, _)| link)
    }

    /// The notes on the gap before the run.
    pub fn gap_notes(self) -> impl Iterator<Item = Note<'a>> {
        notes_in(self.numbering, self.gap_notes_span())
    }

    /// The first issue, or the only one.
    pub fn first(self) -> Issue<'n, 'a> {
        Issue { numbering: self.numbering, outline: &self.outline.first, mark: self.mark_at(0) }
    }

    /// The issue that ends a range.
    pub fn last(self) -> Option<Issue<'n, 'a>> {
        let mark = self.mark_at(self.outline.last_offset());
        self.outline.last.as_ref().map(|outline| Issue { numbering: self.numbering, outline, mark })
    }

    /// How many issues it has.
    pub fn issue_count(self) -> u128 {
        self.outline.count()
    }

    /// Each of its issues. Look at [`issue_count`](Self::issue_count) first: there may be billions.
    pub fn marks(self) -> impl DoubleEndedIterator<Item = Mark<'a>> {
        (0..=self.outline.last_offset()).map(move |offset| self.mark_at(offset))
    }

    pub(super) fn mark_at(self, offset: u64) -> Mark<'a> {
        match self.outline.series() {
            Some(series) => series.mark_at(offset),
            None => Mark::Name(&self.numbering.text[self.outline.first.mark.clone()]),
        }
    }

    pub(super) fn gap_notes_text(self) -> &'a str {
        &self.numbering.text[self.gap_notes_span()]
    }

    fn gap_notes_span(self) -> Range<usize> {
        let end = self.outline.first.whole.start;
        self.outline.link.map_or(end, |(link, at)| at + link.token().text().len())..end
    }
}

impl fmt::Display for Run<'_, '_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let link = self.link().map_or("", |link| link.token().text());
        write!(out, "{link}{}{}", self.gap_notes_text(), self.first())?;
        self.last().map_or(Ok(()), |last| write!(out, "{}{last}", Token::Range.text()))
    }
}

/// An issue as it is written, alone or at one end of a range.
#[derive(Debug, Clone, Copy)]
pub struct Issue<'n, 'a> {
    numbering: &'n Numbering<'a>,
    outline: &'n IssueOutline,
    mark: Mark<'a>,
}

impl<'a> Issue<'_, 'a> {
    /// Its number or name.
    pub fn mark(self) -> Mark<'a> {
        self.mark
    }

    /// Whether the cataloguer supplied the mark, which the issue itself does not show.
    pub fn is_supplied(self) -> bool {
        self.outline.whole.start < self.outline.mark.start
    }

    /// Its date or season, as it was typed.
    pub fn chronology(self) -> Option<&'a str> {
        let mut spans = self.numbering.outline.spans_in(self.outline.whole.clone());
        let (_, span) = spans.find(|(part, _)| *part == Part::Chronology)?;
        Some(&self.numbering.text[span.clone()])
    }

    /// The notes after it.
    pub fn notes(self) -> impl Iterator<Item = Note<'a>> {
        notes_in(self.numbering, self.outline.whole.clone())
    }
}

impl fmt::Display for Issue<'_, '_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.numbering.text[self.outline.whole.clone()])
    }
}

/// A note in a numbering. Internal notes that share their brackets come one by one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Note<'a> {
    text: &'a str,
    is_internal: bool,
}

impl<'a> Note<'a> {
    /// The note without its brackets.
    pub fn text(self) -> &'a str {
        self.text
    }

    /// Whether it must never be shown to the public.
    pub fn is_internal(self) -> bool {
        self.is_internal
    }
}

pub(super) fn notes_in<'a>(
    numbering: &Numbering<'a>,
    within: Range<usize>,
) -> impl Iterator<Item = Note<'a>> {
    let text = numbering.text;
    numbering
        .outline
        .spans_in(within)
        .filter(|(part, _)| matches!(part, Part::PublicNote | Part::InternalNote))
        .map(move |(part, span)| Note {
            text: &text[span.clone()],
            is_internal: *part == Part::InternalNote,
        })
}
