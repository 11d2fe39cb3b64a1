//! A statement of what is held, and its textual form.

use std::fmt::Write;

use comarc_codes::UnitType;

use super::issues::{Break, Cut, Skipped, Stretch, joined, stretches};
use super::notes::{Notes, filled};
use super::write::DataField;
use super::{Loss, Report};
use crate::values::CaptionNumber;
use crate::values::numbering::{Link, Numbering, Run};

/// MARC 21 has the same four fields for each.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) enum Family {
    #[default]
    Basic,
    Supplement,
    Index,
}

impl Family {
    pub(super) const PATTERN: u16 = 853;
    pub(super) const CODED: u16 = 863;
    pub(super) const TEXTUAL: u16 = 866;
    pub(super) const ITEM: u16 = 876;

    pub(super) fn of(unit_type: Option<UnitType>) -> Self {
        let unit_type = unit_type.unwrap_or(UnitType::DEFAULT);
        let tag = unit_type.marc21().and_then(|tag| tag.parse().ok());
        let mut all = [Self::Basic, Self::Supplement, Self::Index].into_iter();
        let unmapped = if unit_type.is_primary() { Self::Basic } else { Self::Supplement };
        all.find(|family| Some(family.tag(Self::TEXTUAL)) == tag).unwrap_or(unmapped)
    }

    /// Its counterpart of a basic unit's tag.
    pub(super) fn tag(self, basic: u16) -> u16 {
        basic + self as u16
    }
}

#[derive(Debug, Clone)]
pub(super) struct Level {
    pub(super) caption: Option<String>,
    pub(super) number: String,
}

impl Level {
    pub(super) fn read(typed: &str) -> Option<Self> {
        let level = CaptionNumber::split(typed);
        match (level.caption().and_then(filled), filled(level.number())) {
            (caption, Some(number)) => Some(Self { caption, number }),
            (caption, None) => Some(Self { caption: None, number: caption? }),
        }
    }
}

/// What all spans of a statement have in common.
#[derive(Debug, Clone, Default)]
pub(super) struct Heading {
    pub(super) family: Family,
    pub(super) title: Option<String>,
    /// From the highest, without the issues.
    pub(super) levels: Vec<Level>,
    pub(super) year: Option<String>,
}

/// Issues or years with no break among them.
#[derive(Debug, Clone, Default)]
pub(super) struct Span {
    pub(super) issues: Option<String>,
    pub(super) alternative: Option<String>,
    /// Where it is not the heading's.
    pub(super) year: Option<String>,
    pub(super) after: Break,
    pub(super) notes: Notes,
}

#[derive(Debug, Clone)]
pub(super) struct Statement {
    pub(super) heading: Heading,
    pub(super) is_summary: bool,
    /// What an issue is called.
    pub(super) caption: Option<String>,
    /// At least one.
    pub(super) spans: Vec<Span>,
}

impl Statement {
    pub(super) fn new(heading: Heading, spans: impl IntoIterator<Item = Span>) -> Self {
        Self { heading, is_summary: false, caption: None, spans: spans.into_iter().collect() }
    }

    /// The statement of a volume whose issues are not given.
    pub(super) fn of_volume(heading: Heading) -> Self {
        Self::new(heading, [Span::default()])
    }

    pub(super) fn of_stretches(
        heading: Heading,
        caption: Option<&str>,
        stretches: Vec<Stretch<'_>>,
    ) -> Self {
        let mut stretches = stretches.into_iter().peekable();
        let spans = std::iter::from_fn(|| {
            let stretch = stretches.next()?;
            let after = stretches.peek().map_or(Break::Pause, |next| next.before);
            let issues = Some(stretch.to_string());
            Some(Span { issues, after, notes: stretch.notes, ..Span::default() })
        });
        Self { caption: caption.and_then(filled), ..Self::new(heading, spans) }
    }

    /// The statement of one part of a copy, which skips what `skipped` has.
    pub(super) fn of_numbering(
        heading: Heading,
        numbering: &Numbering<'_>,
        (cut, skipped): (Cut, &Skipped),
        report: &mut Report,
    ) -> Self {
        let caption = before_number(numbering.caption());
        let join = |all| if cut == Cut::Runs { joined(all) } else { all };
        let main = join(stretches(numbering.runs(), cut, &caption, skipped));
        let other = join(stretches(numbering.alternative_runs(), cut, "", &Skipped::default()));
        let is_paired = main.iter().map(|it| it.count).eq(other.iter().map(|it| it.count));

        let runs = || numbering.runs().chain(numbering.alternative_runs());
        let ends = || runs().flat_map(|run| [Some(run.first()), run.last()]).flatten();
        let shown: usize = main.iter().chain(&other).map(Stretch::supplied).sum();
        report.lose_if(ends().filter(|it| it.is_supplied()).count() > shown, Loss::SuppliedNumber);
        report.lose_if(ends().any(|issue| issue.chronology().is_some()), Loss::IssueDates);
        report.lose_if(numbering.more_expected(), Loss::MoreExpected);

        let next =
            main.iter().filter_map(Stretch::last_number).max().and_then(|it| it.checked_add(1));
        let mut statement = Self::of_stretches(heading, numbering.caption(), main);
        if is_paired {
            for (span, other) in statement.spans.iter_mut().zip(other) {
                span.alternative = Some(other.to_string());
                span.notes.append(other.notes);
            }
        } else if !other.is_empty() {
            report.lose(Loss::AlternativeNumbering);
            let notes = statement.notes();
            notes.public.push(format!("={}", bare(numbering.alternative_runs())));
            other.into_iter().for_each(|other| notes.append(other.notes));
        }
        // The gap before a later part of the copy.
        if let Some((last, next)) = statement.spans.last_mut().zip(next) {
            last.after = skipped.among(next..=next);
        }
        statement
    }

    /// Where a note on the whole goes.
    pub(super) fn notes(&mut self) -> &mut Notes {
        &mut self.spans[0].notes
    }

    pub(super) fn year<'s>(&'s self, span: &'s Span) -> Option<&'s str> {
        span.year.as_deref().or(self.heading.year.as_deref())
    }

    /// With the punctuation of ANSI/NISO Z39.71. It is empty where the field names nothing.
    pub(super) fn text(&self) -> String {
        let numbered =
            |caption: &Option<String>, number: &str| before_number(caption.as_deref()) + number;
        let levels: Vec<_> =
            self.heading.levels.iter().map(|it| numbered(&it.caption, &it.number)).collect();
        let mut text = self.heading.title.as_ref().map_or(String::new(), |it| format!("\"{it}\" "));
        let mut separator = "";
        for span in &self.spans {
            let issues = span.issues.as_ref().map(|issues| numbered(&self.caption, issues));
            let enumeration = levels.iter().chain(&issues).map(String::as_str).collect::<Vec<_>>();
            text.extend([separator, &enumeration.join(":")]);
            text.extend(span.alternative.iter().flat_map(|other| ["=", other]));
            match self.year(span) {
                Some(year) if enumeration.is_empty() => text.push_str(year),
                year => text.extend(year.into_iter().flat_map(|year| ["(", year, ")"])),
            }
            separator = if span.after == Break::Gap { "," } else { ";" };
        }
        text.truncate(text.trim_end().len());
        text
    }

    pub(super) fn take_notes(&mut self) -> Notes {
        let mut notes = Notes::default();
        self.spans.iter_mut().for_each(|span| notes.append(std::mem::take(&mut span.notes)));
        notes
    }

    /// Field 866, 867 or 868, if there is anything to put in it.
    pub(super) fn textual(mut self, link: usize) -> Option<DataField> {
        let (text, notes) = (filled(&self.text()), self.take_notes());
        if text.is_none() && notes.is_empty() {
            return None;
        }
        let head = [('8', link.to_string())].into_iter().chain(text.map(|text| ('a', text)));
        Some(DataField {
            tag: self.heading.family.tag(Family::TEXTUAL),
            link,
            indicators: [self.level(), '1'],
            subfields: head.chain(notes.joined()).collect(),
        })
    }

    pub(super) fn level(&self) -> char {
        if self.is_summary { '3' } else { '4' }
    }
}

/// A caption as it stands before a number: `št.`, but `Heft ` with a space.
pub(super) fn before_number(caption: Option<&str>) -> String {
    let caption = caption.unwrap_or_default().trim();
    [caption, if caption.ends_with(char::is_alphanumeric) { " " } else { "" }].concat()
}

/// Runs as they were typed, without their notes and their binding.
fn bare<'n, 'a: 'n>(runs: impl Iterator<Item = Run<'n, 'a>>) -> String {
    let mut text = String::new();
    for run in runs {
        let link = run.link().map(|link| if link == Link::Bound { Link::Separate } else { link });
        let _ = write!(text, "{}{}", link.map_or("", |it| it.token().text()), run.first().mark());
        text.extend(run.last().map(|last| format!("-{}", last.mark())));
    }
    text
}
