//! The numbering of a volume's issues: its syntax, ranges, repeats and marks.

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{Binding, Grammar, Rule, facts};

use super::engine::Checker;
use super::syntax::{MAX_CORRECTIONS, replace_look_alike};
use crate::diagnostic::{Error, Text, characters};
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::numbering::outline::{Content, Outline, RunOutline};
use crate::values::numbering::{Link, Numbering, faults};

/// Brackets around free text, which no fix touches. The longer opening comes first.
const FREE_TEXT: [(Token, Token); 3] = [
    (Token::InternalNoteOpen, Token::InternalNoteClose),
    (Token::PublicNoteOpen, Token::PublicNoteClose),
    (Token::ChronologyOpen, Token::ChronologyClose),
];

/// Kept from field to field, so that a clean one allocates nothing.
#[derive(Debug, Default)]
pub(super) struct Buffers {
    outline: Outline,
    /// Room in which to sort the runs, to find repeats.
    order: Vec<usize>,
}

#[inline(never)]
pub(super) fn check_numbering(checker: &mut Checker<'_>, spec: ValueSpec, text: &str) {
    let Some(syntax_rule) = spec.syntax_rule(text) else { return };
    // The buffers are taken out of the checker, so that it is free to take reports meanwhile.
    let mut buffers = checker.state.numbering.take().unwrap_or_default();
    let Buffers { outline, order } = &mut *buffers;
    match outline.read(text, |fault| report_unreadable(checker, text, fault)) {
        Ok(()) => check_issues(checker, text, outline, order),
        Err(fault) => report_unreadable(checker, text, fault.with_syntax_rule(syntax_rule)),
    }
    checker.state.numbering = Some(buffers);
}

fn check_issues(checker: &mut Checker<'_>, text: &str, outline: &Outline, order: &mut Vec<usize>) {
    let binding = checker.binding;
    let mut report = |fault| checker.report(fault);
    for runs in [outline.main(), outline.alternative()] {
        for run in runs {
            if let Some(fault) = unlikely_mark(run, text) {
                report(fault);
            }
        }
        if runs.len() > 1 {
            faults::find_repeats(runs, text, order, &mut report);
        }
    }
    if let Some(fault) = gap_that_skips_nothing(outline.main(), text, binding) {
        report(fault);
    }
    if let Some(fault) = unequal_sides(outline) {
        report(fault);
    }
    if let Some(fault) = binding.and_then(|binding| faults::binding_mismatch(outline, binding)) {
        report(fault);
    }
}

/// Finds a `,` between numbers that follow each other, as in `1,2,3`, which was most likely meant
/// as a list. Only the first is reported, and its help shows the value with all of them replaced.
fn gap_that_skips_nothing(
    runs: &[RunOutline],
    text: &str,
    binding: Option<Binding>,
) -> Option<Error> {
    let (position, before) = runs.array_windows().find_map(empty_gap)?;
    let gap_mark = Link::NotHeld.token().text();
    let allows_separate = binding.is_none_or(Binding::allows_separate_mark);
    let link = if allows_separate { Link::Separate } else { Link::Bound };

    let mut likely = String::new();
    let mut copied = 0;
    for (position, _) in runs.array_windows().filter_map(empty_gap) {
        likely.extend([&text[copied..position], link.token().text()]);
        copied = position + gap_mark.len();
    }
    likely.push_str(&text[copied..]);
    // A note may follow a gap mark, and may not follow the mark that replaces it.
    let likely = Grammar::Numbering.check(&likely).is_ok().then_some(likely);

    let message = say!(GapSkipsNothing { mark: gap_mark, before, after: before + 1 });
    let span = position..position + gap_mark.len();
    Some(Error::new(Rule::UnusualNumbering, span, message).suggesting_values(likely))
}

/// If a `,` between two runs skips no number, gives its position and the number before it.
#[inline]
fn empty_gap([earlier, later]: &[RunOutline; 2]) -> Option<(usize, u64)> {
    let (Link::NotHeld, position) = later.link? else { return None };
    let before = *earlier.series()?.numbers().end();
    let after = later.series()?.first;
    (before.checked_add(1) == Some(after)).then_some((position, before))
}

/// A name that is too long, or a combined issue that is most likely an issue and its year.
fn unlikely_mark(run: &RunOutline, text: &str) -> Option<Error> {
    let span = run.first.mark.clone();
    match run.content {
        Content::Name => {
            let (name, limit) = (&text[span.clone()], facts::NAME_MAX_LENGTH);
            let length = characters::length_over(name, limit)?;
            let message = say!(NameTooLong { name: Text::excerpt(name), length, limit });
            Some(Error::new(Rule::TooLong, span, message))
        }
        Content::Numbers(series) if series.is_issue_and_year() => {
            let (number, year) = series.numbers().into_inner();
            let (open, close) = (Token::ChronologyOpen.text(), Token::ChronologyClose.text());
            let message = say!(IssueAndYear { issue: Text::excerpt(&text[span.clone()]) });
            let likely = [number.to_string(), format!("{number}{open}{year}{close}")];
            Some(Error::new(Rule::UnusualNumbering, span, message).suggesting_values(likely))
        }
        _ => None,
    }
}

/// The main and the alternative numbering count different numbers of issues.
fn unequal_sides(outline: &Outline) -> Option<Error> {
    let (first, last) = outline.alternative().first().zip(outline.alternative().last())?;
    let count = |runs: &[RunOutline]| -> Option<u128> {
        runs.iter().map(|run| (run.content != Content::Faulty).then(|| run.count())).sum()
    };
    let (main, alternative) = (count(outline.main())?, count(outline.alternative())?);
    let span = first.marks_span().start..last.marks_span().end;
    (main != alternative).then(|| {
        Error::new(Rule::AlternativeCount, span, say!(AlternativeCount { main, alternative }))
    })
}

/// Reports a fault of syntax or of a range, with the typing mistake that likely caused it.
#[cold]
fn report_unreadable(checker: &mut Checker<'_>, text: &str, mut fault: Error) {
    let position = fault.span().map_or(usize::MAX, |span| span.start);
    let first_digit = text.find(|c: char| c.is_ascii_digit()).unwrap_or_default();
    if position <= first_digit
        && let Some(restored) = with_caption_end(text)
        && let Some(likely) = fix_typing(restored.text)
    {
        fault = fault.with_help(say!(BackslashMissing { value: Text::excerpt(&likely) }));
    }
    if fault.rule() != Some(Rule::NumberingRange) && with_end_mark_last(text, position).is_some() {
        fault = fault.with_help(say!(NoteAfterEndMark { mark: Token::MoreExpected.text() }));
    }
    checker.report_fixable(fault);
}

pub(super) fn fix_numbering(_: ValueSpec, text: &str) -> Option<String> {
    if Numbering::parse(text).is_ok() {
        return None;
    }
    fix_typing(text.to_owned()).or_else(|| {
        let restored = with_caption_end(text).filter(|restored| restored.is_certain)?;
        fix_typing(restored.text)
    })
}

/// A numbering into which the backslash after the caption has been put back.
struct RestoredCaption {
    text: String,
    /// Whether the caption ends in a full stop, and only spaces stood in the backslash's place.
    is_certain: bool,
}

/// Puts a backslash between the word that a text starts with and the number after it.
fn with_caption_end(text: &str) -> Option<RestoredCaption> {
    let is_in_word = |c: char| c.is_alphabetic() || c == '.' || comarc_codes::is_combining_mark(c);
    let (caption, rest) = text.split_at(text.find(|c| !is_in_word(c))?);
    let issues = rest.trim_start_matches(|c: char| c.is_whitespace() || "/|:".contains(c));
    let has_number = issues.starts_with(|c: char| c.is_ascii_digit())
        || issues.starts_with(Token::SuppliedOpen.text());
    if !has_number || !caption.starts_with(char::is_alphabetic) {
        return None;
    }
    Some(RestoredCaption {
        text: format!("{caption}{}{issues}", Token::CaptionEnd.text()),
        is_certain: caption.ends_with('.') && issues == rest.trim_start(),
    })
}

/// Turns `1-4#<note>` into `1-4<note>#`, if the parser stopped right after the `#` and nothing but
/// notes follows it.
fn with_end_mark_last(text: &str, stopped_at: usize) -> Option<String> {
    let end_mark = Token::MoreExpected.text();
    let (accepted, notes) = text.split_at_checked(stopped_at)?;
    let issues = accepted.strip_suffix(end_mark)?;
    let mut rest = notes.trim_start();
    loop {
        if rest.starts_with(Token::ChronologyOpen.text()) {
            return None;
        }
        rest = rest[free_text_length(rest)?..].trim_start();
        if rest.is_empty() {
            return Some(format!("{issues}{notes}{end_mark}"));
        }
    }
}

/// Corrects dashes, spaces, look-alikes of digits, and a note after `#`. It gives the numbering
/// only if that makes it valid.
fn fix_typing(mut text: String) -> Option<String> {
    if let Err(error) = Grammar::Numbering.check(&text) {
        // What the parser accepted, the caption included, stays as it is.
        let (accepted, rest) = text.split_at_checked(error.position())?;
        text = fix_punctuation(accepted.to_owned(), rest)?;
    }
    if let Err(error) = Grammar::Numbering.check(&text) {
        text = with_end_mark_last(&text, error.position())?;
    }
    for _ in 0..MAX_CORRECTIONS {
        let Err(fault) = Numbering::parse(&text) else { return Some(text) };
        // A look-alike is corrected only in a range, which needs numbers. Alone, `1O` is a valid name.
        let span = fault.span()?;
        if fault.rule() != Some(Rule::NumberingRange)
            || FREE_TEXT.iter().any(|(open, _)| text[span.clone()].contains(open.text()))
        {
            return None;
        }
        text = replace_look_alike(Grammar::Numbering, &text, span)?;
    }
    None
}

/// Appends `rest` to `fixed` with plain hyphens, and without the spaces beside punctuation. It
/// fails at any other space, since `1 2` need not mean `12`.
fn fix_punctuation(mut fixed: String, mut rest: &str) -> Option<String> {
    while let Some(next) = rest.chars().next() {
        let after_spaces = rest.trim_start();
        rest = if let Some(length) = free_text_length(rest) {
            fixed.push_str(&rest[..length]);
            &rest[length..]
        } else if after_spaces.len() < rest.len() {
            if !is_beside_punctuation(&fixed, after_spaces) {
                return None;
            }
            after_spaces
        } else {
            if characters::is_typographic_dash(next) {
                fixed.push_str(Token::Range.text());
            } else {
                fixed.push(next);
            }
            &rest[next.len_utf8()..]
        };
    }
    Some(fixed)
}

/// The length of the note or chronology that a text starts with, brackets included.
fn free_text_length(text: &str) -> Option<usize> {
    let (_, close) = FREE_TEXT.iter().find(|(open, _)| text.starts_with(open.text()))?;
    Some(text.find(close.text()).map_or(text.len(), |end| end + close.text().len()))
}

fn is_beside_punctuation(before: &str, after: &str) -> bool {
    let marks = Token::ALL.iter().map(|token| token.text());
    let mut marks = marks.filter(|mark| !mark.trim().is_empty());
    after.starts_with(characters::is_typographic_dash)
        || marks.any(|mark| before.ends_with(mark) || after.starts_with(mark))
}
