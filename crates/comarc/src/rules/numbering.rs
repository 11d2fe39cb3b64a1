//! The numbering of a volume's issues: its syntax, ranges, repeats and marks.

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{Grammar, Rule, facts};

use super::engine::{Check, Checker, Value};
use super::syntax::replace_look_alike;
use crate::diagnostic::{Error, Text, characters};
use crate::holdings::ValueSpec;
use crate::say;
use crate::values::numbering::outline::{Content, Outline, RunOutline};
use crate::values::numbering::{Numbering, faults};

/// Brackets around free text, which no fix touches. The longer opening comes first.
const FREE_TEXT: [(Token, Token); 3] = [
    (Token::InternalNoteOpen, Token::InternalNoteClose),
    (Token::PublicNoteOpen, Token::PublicNoteClose),
    (Token::ChronologyOpen, Token::ChronologyClose),
];

pub(super) const CHECKS: &[Check] = &[Check::Value { applies, check }, Check::Fix { applies, fix }];

/// Kept from field to field, so that a clean one allocates nothing.
#[derive(Debug, Default)]
pub(super) struct Buffers {
    outline: Outline,
    order: Vec<usize>,
}

fn applies(spec: ValueSpec) -> bool {
    spec.judged_grammar() == Some(Grammar::Numbering)
}

fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    let Some(rule) = value.spec.syntax_rule(value.text) else { return };
    let Buffers { mut outline, mut order } = std::mem::take(&mut checker.state.numbering);
    match outline.read(value.text, |fault| checker.fixable(value, with_slip(fault, value))) {
        Ok(()) => check_issues(checker, value, &outline, &mut order),
        Err(fault) => checker.fixable(value, with_slip(fault.with_syntax_rule(rule), value)),
    }
    checker.state.numbering = Buffers { outline, order };
}

fn check_issues(
    checker: &mut Checker<'_>,
    value: &Value<'_>,
    outline: &Outline,
    order: &mut Vec<usize>,
) {
    let (text, binding) = (value.text, checker.holding.binding());
    let mut report = |fault| checker.report(value, fault);
    for runs in [outline.main(), outline.alternative()] {
        runs.iter().filter_map(|run| unlikely_mark(run, text)).for_each(&mut report);
        faults::find_repeats(runs, text, order, &mut report);
    }
    let mismatch = binding.and_then(|binding| faults::binding_mismatch(outline, binding));
    [unequal_sides(outline), mismatch].into_iter().flatten().for_each(report);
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

/// Names a caption's lost backslash, where a fault at the first issue comes of that.
#[cold]
fn with_slip(fault: Error, value: &Value<'_>) -> Error {
    let start = value.text.find(|c: char| c.is_ascii_digit()).unwrap_or_default();
    if fault.span().is_none_or(|span| span.start > start) {
        return fault;
    }
    match with_caption_end(value.text).and_then(|(_, text)| fix_slips(text)) {
        Some(text) => fault.with_help(say!(BackslashMissing { value: Text::excerpt(&text) })),
        None => fault,
    }
}

fn fix(_: ValueSpec, text: &str) -> Option<String> {
    Numbering::parse(text).err()?;
    fix_slips(text.to_owned()).or_else(|| match with_caption_end(text)? {
        (true, text) => fix_slips(text),
        (false, _) => None,
    })
}

/// The text with a backslash after the word that it starts with, and whether that is certain: the
/// word ends in a full stop, and nothing but spaces stands in the backslash's place.
fn with_caption_end(text: &str) -> Option<(bool, String)> {
    let is_in_word = |c: char| c.is_alphabetic() || c == '.' || comarc_codes::is_combining_mark(c);
    let (caption, rest) = text.split_at(text.find(|c| !is_in_word(c))?);
    let issues = rest.trim_start_matches(|c: char| c.is_whitespace() || "/|:".contains(c));
    let is_certain = caption.ends_with('.') && issues == rest.trim_start();
    let has_number = issues.starts_with(|c: char| c.is_ascii_digit())
        || issues.starts_with(Token::SuppliedOpen.text());
    (has_number && caption.starts_with(char::is_alphabetic))
        .then(|| (is_certain, format!("{caption}{}{issues}", Token::CaptionEnd.text())))
}

/// The numbering, if it is valid once its dashes, spaces and look-alikes of digits are right.
fn fix_slips(mut text: String) -> Option<String> {
    if let Err(error) = Grammar::Numbering.check(&text) {
        // What the parser accepted, the caption included, stays as it is.
        let (sound, rest) = text.split_at_checked(error.position())?;
        text = fix_punctuation(sound.to_owned(), rest)?;
    }
    for _ in 0..super::syntax::MAX_SLIPS {
        let Err(fault) = Numbering::parse(&text) else { return Some(text) };
        // Only at the end of a range must a word be a number. Alone, `1O` is a name.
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
