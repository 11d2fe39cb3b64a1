//! A statement of what is held, and its textual form.

use std::fmt::{self, Write};

use super::Loss;
use super::category::Category;
use super::issues::{self, Break, IssueRange, Issues, SkippedNumbers, Split};
use super::log::Log;
use super::notes::{self, Notes, non_blank};
use super::writer::{RecordWriter, TooLong};
use crate::values::numbering::{Link, Numbering};
use crate::values::{CaptionNumber, Years};

/// What a level of numbering is called. It displays as it stands before a number: `št.`, but
/// `Heft ` with a space.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Caption<'a>(pub(super) Option<&'a str>);

impl<'a> Caption<'a> {
    pub(super) fn of(numbering: &Numbering<'a>) -> Self {
        Self(numbering.caption().and_then(non_blank))
    }
}

impl fmt::Display for Caption<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(caption) = self.0 else { return Ok(()) };
        out.write_str(caption)?;
        if caption.ends_with(char::is_alphanumeric) { out.write_char(' ') } else { Ok(()) }
    }
}

/// A level of numbering above the issues, such as the volume.
#[derive(Debug)]
pub(super) struct Level {
    caption: Option<String>,
    pub(super) number: String,
}

impl Level {
    pub(super) fn read(typed: &str) -> Option<Self> {
        let level = CaptionNumber::split(typed);
        let caption = level.caption().and_then(non_blank).map(str::to_owned);
        match non_blank(level.number()) {
            Some(number) => Some(Self { caption, number: number.to_owned() }),
            None => Some(Self { caption: None, number: caption? }),
        }
    }

    pub(super) fn caption(&self) -> Caption<'_> {
        Caption(self.caption.as_deref())
    }
}

/// What all segments of a statement have in common.
#[derive(Debug, Default)]
pub(super) struct Heading {
    pub(super) category: Category,
    pub(super) title: Option<String>,
    /// From the highest.
    pub(super) levels: Vec<Level>,
    pub(super) year: Option<String>,
}

/// Issues or years with no break among them. Coded, each segment is a field.
#[derive(Debug, Default)]
pub(super) struct Segment<'f> {
    pub(super) issues: Option<Issues<'f>>,
    /// The same issues in their other numbering.
    pub(super) alternative: Option<Issues<'f>>,
    /// The years of a summary. A volume's year is in the heading.
    pub(super) years: Option<Years>,
    pub(super) after: Break,
    pub(super) notes: Notes,
}

/// Adds a segment for each range.
pub(super) fn add_segments<'f>(
    ranges: impl IntoIterator<Item = IssueRange<'f>>,
    segments: &mut Vec<Segment<'f>>,
) {
    let mut ranges = ranges.into_iter().peekable();
    while let Some(IssueRange { issues, notes, .. }) = ranges.next() {
        let after = ranges.peek().map_or(Break::NoGap, |next| next.before);
        segments.push(Segment { issues: Some(issues), after, notes, ..Segment::default() });
    }
}

#[derive(Debug)]
pub(super) struct Statement<'f> {
    pub(super) heading: &'f Heading,
    pub(super) is_summary: bool,
    pub(super) issue_caption: Caption<'f>,
    /// At least one.
    pub(super) segments: Vec<Segment<'f>>,
}

impl<'f> Statement<'f> {
    pub(super) fn of_summary(heading: &'f Heading, segments: Vec<Segment<'f>>) -> Self {
        Self { heading, is_summary: true, issue_caption: Caption::default(), segments }
    }

    /// The statement of a volume whose issues are not given.
    pub(super) fn of_volume(heading: &'f Heading) -> Self {
        let segments = vec![Segment::default()];
        Self { heading, is_summary: false, issue_caption: Caption::default(), segments }
    }

    /// The statement of one part of a copy, which as a whole skips `skipped`.
    pub(super) fn of_numbering(
        heading: &'f Heading,
        numbering: &Numbering<'f>,
        split: Split,
        skipped: &SkippedNumbers,
        log: &mut Log,
    ) -> Self {
        let issue_caption = Caption::of(numbering);
        let mut main = issues::ranges(numbering.runs(), split, issue_caption, skipped);
        let mut alternative = alternative_ranges(numbering, split);
        if split == Split::ByRun {
            main = issues::joined(main);
            alternative = issues::joined(alternative);
        }
        count_losses(numbering, main.iter().chain(&alternative), log);
        let issue_count = |range: &IssueRange<'_>| range.issues.count;
        let are_paired = main.iter().map(issue_count).eq(alternative.iter().map(issue_count));
        let highest = main.iter().filter_map(|range| range.issues.last_number()).max();

        let mut statement =
            Self { heading, is_summary: false, issue_caption, segments: Vec::new() };
        add_segments(main, &mut statement.segments);
        if are_paired {
            for (segment, range) in statement.segments.iter_mut().zip(alternative) {
                segment.alternative = Some(range.issues);
                segment.notes.append(range.notes);
            }
        } else {
            statement.add_notes(alternative_as_notes(numbering, log));
        }
        // A gap may lie between this part and a later one of the same copy.
        if let Some(next) = highest.and_then(|highest| highest.checked_add(1))
            && let Some(last) = statement.segments.last_mut()
        {
            last.after = skipped.break_for(next..=next);
        }
        statement
    }

    /// Adds notes that are about the whole statement.
    pub(super) fn add_notes(&mut self, notes: Notes) {
        self.segments[0].notes.append(notes);
    }

    /// Whether there is nothing to write, as for a 997 with no title, volume, year, issue or note.
    pub(super) fn is_empty(&self) -> bool {
        let Heading { title, levels, year, .. } = self.heading;
        let is_blank = |segment: &Segment<'_>| {
            segment.issues.is_none() && segment.years.is_none() && segment.notes.is_empty()
        };
        title.is_none() && levels.is_empty() && year.is_none() && self.segments.iter().all(is_blank)
    }

    /// The first indicator of its fields: 3 for a summary, and 4 for a detailed statement.
    pub(super) fn encoding_level(&self) -> char {
        if self.is_summary { '3' } else { '4' }
    }

    /// Writes it as field 866, 867 or 868.
    pub(super) fn write_textual(
        &self,
        link_number: usize,
        writer: &mut RecordWriter<'_>,
    ) -> Result<(), TooLong> {
        // The second indicator says that the notation is that of ANSI/NISO Z39.71.
        writer.start_field(self.heading.category.textual_tag(), [self.encoding_level(), '1']);
        writer.formatted("8", link_number)?;
        let Self { heading, issue_caption, ref segments, .. } = *self;
        writer.formatted("a", StatementText { heading, issue_caption, segments })?;
        notes::write_joined(segments.iter().map(|segment| &segment.notes), writer)
    }
}

/// Displays segments with the punctuation of ANSI/NISO Z39.71, such as `Let.5:št.1-3(1992)`.
pub(super) struct StatementText<'s> {
    pub(super) heading: &'s Heading,
    pub(super) issue_caption: Caption<'s>,
    pub(super) segments: &'s [Segment<'s>],
}

impl fmt::Display for StatementText<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Heading { title, levels, year, .. } = self.heading;
        let mut separator = "";
        if let Some(title) = title {
            write!(out, "\"{title}\"")?;
            separator = " ";
        }
        for segment in self.segments {
            let is_numbered = !levels.is_empty() || segment.issues.is_some();
            let year: Option<&dyn fmt::Display> = match (&segment.years, year) {
                (Some(years), _) => Some(years),
                (None, Some(year)) => Some(year),
                (None, None) => None,
            };
            if is_numbered {
                out.write_str(separator)?;
                self.write_numbers(segment, out)?;
                if let Some(year) = year {
                    write!(out, "({year})")?;
                }
            } else if let Some(year) = year {
                write!(out, "{separator}{year}")?;
            }
            separator = if segment.after == Break::Gap { "," } else { ";" };
        }
        Ok(())
    }
}

impl StatementText<'_> {
    fn write_numbers(&self, segment: &Segment<'_>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for level in &self.heading.levels {
            write!(out, "{separator}{}{}", level.caption(), level.number)?;
            separator = ":";
        }
        if let Some(issues) = segment.issues {
            write!(out, "{separator}{}{issues}", self.issue_caption)?;
        }
        if let Some(alternative) = segment.alternative {
            write!(out, "={alternative}")?;
        }
        Ok(())
    }
}

fn alternative_ranges<'f>(numbering: &Numbering<'f>, split: Split) -> Vec<IssueRange<'f>> {
    let nothing_skipped = SkippedNumbers::default();
    issues::ranges(numbering.alternative_runs(), split, Caption::default(), &nothing_skipped)
}

/// Counts what the numbering says and its ranges do not.
fn count_losses<'r>(
    numbering: &Numbering<'_>,
    ranges: impl Iterator<Item = &'r IssueRange<'r>>,
    log: &mut Log,
) {
    let mut supplied = 0;
    let mut has_dates = false;
    for run in numbering.runs().chain(numbering.alternative_runs()) {
        for issue in [Some(run.first()), run.last()].into_iter().flatten() {
            supplied += usize::from(issue.is_supplied());
            has_dates |= issue.chronology().is_some();
        }
    }
    let shown_as_supplied: usize = ranges.map(|range| range.issues.supplied_ends()).sum();
    log.lose_if(supplied > shown_as_supplied, Loss::SuppliedNumber);
    log.lose_if(has_dates, Loss::IssueDates);
    log.lose_if(numbering.more_expected(), Loss::MoreExpected);
}

/// An alternative numbering that has no place in a statement: a public note with its runs as they
/// were typed, but for their binding, and then its own notes.
pub(super) fn alternative_as_notes(numbering: &Numbering<'_>, log: &mut Log) -> Notes {
    let mut notes = Notes::default();
    if numbering.alternative_runs().next().is_none() {
        return notes;
    }
    log.lose(Loss::AlternativeNumbering);
    let mut text = String::from("=");
    for run in numbering.alternative_runs() {
        let link = run.link().map(|link| if link == Link::Bound { Link::Separate } else { link });
        text.push_str(link.map_or("", |link| link.token().text()));
        let _ = write!(text, "{}", run.first().mark());
        if let Some(last) = run.last() {
            let _ = write!(text, "-{}", last.mark());
        }
    }
    notes.public.push(text);
    for range in alternative_ranges(numbering, Split::ByRun) {
        notes.append(range.notes);
    }
    notes
}
