//! Short values against their grammars: dates, years, prices, funders, set marks and the rest.

use comarc_codes::Grammar;
use comarc_codes::grammars::years::Token;

use super::engine::{Check, Checker, Value};
use crate::diagnostic::{Error, characters};
use crate::holdings::ValueSpec;
use crate::values::{Date, Funder, Price, SetMark, Years};

/// A value that needs more changes than this is no slip of the hand.
pub(super) const MAX_SLIPS: usize = 8;

pub(super) const CHECKS: &[Check] = &[Check::Value { applies, check }, Check::Fix { applies, fix }];

fn applies(spec: ValueSpec) -> bool {
    spec.judged_grammar().is_some_and(|grammar| grammar != Grammar::Numbering)
}

#[inline]
fn read(grammar: Grammar, text: &str) -> Result<(), Error> {
    match grammar {
        Grammar::Date => text.parse::<Date>().map(drop),
        Grammar::Years => text.parse::<Years>().map(drop),
        Grammar::Price => Price::parse(text).map(drop),
        Grammar::SetMark => SetMark::parse(text).map(drop),
        Grammar::Funder => Funder::parse(text).map(drop),
        _ => grammar.check(text).map_err(|error| Error::misshapen(grammar, text, error)),
    }
}

fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    if let Some(grammar) = value.spec.judged_grammar()
        && value.spec.syntax_rule(value.text).is_some()
        && let Err(fault) = read(grammar, value.text)
    {
        report(checker, value, grammar, fault);
    }
}

#[cold]
fn report(checker: &mut Checker<'_>, value: &Value<'_>, grammar: Grammar, fault: Error) {
    let Value { spec, text, .. } = *value;
    let Some(rule) = spec.syntax_rule(text) else { return };
    let mut likely = if fix(spec, text).is_some() { vec![] } else { guesses(grammar, text) };
    likely.retain(|guess| read(grammar, guess).is_ok());
    likely.dedup();
    checker.fixable(value, fault.with_syntax_rule(rule).suggesting_values(likely));
}

fn fix(spec: ValueSpec, text: &str) -> Option<String> {
    let grammar = spec.judged_grammar()?;
    if spec.syntax_rule(text).is_none() || grammar.check(text).is_ok() {
        return None;
    }
    let rewritten = match (grammar, spec.subfield.element_separator()) {
        (Grammar::Date, _) => fix_date(text),
        (Grammar::Years, _) => Some(fix_years(text)),
        (_, Some(separator)) if spec.element.is_none() => {
            let elements: Vec<_> = text.split(separator).map(characters::trim).collect();
            Some(elements.join(&separator.to_string()))
        }
        _ => None,
    };
    let mut fixed = rewritten.unwrap_or_else(|| text.to_owned());
    for _ in 0..MAX_SLIPS {
        let Err(error) = grammar.check(&fixed) else { break };
        fixed = replace_look_alike(grammar, &fixed, error.position()..fixed.len())?;
    }
    read(grammar, &fixed).is_ok().then_some(fixed)
}

/// Rights the first character in a span that only looks like a digit or a mark of the grammar.
pub(super) fn replace_look_alike(
    grammar: Grammar,
    text: &str,
    span: std::ops::Range<usize>,
) -> Option<String> {
    text.get(span.clone())?.char_indices().find_map(|(at, typed)| {
        let (before, rest) = text.split_at(span.start + at);
        let after = &rest[typed.len_utf8()..];
        let is_digit = |c: char| c.is_ascii_digit();
        let meant = match characters::digit_twin(typed) {
            Some(digit) if before.ends_with(is_digit) || after.starts_with(is_digit) => digit,
            _ => characters::ascii_twin(typed).filter(|&twin| {
                grammar.tokens().iter().any(|mark| mark.text().is_some_and(|it| it.contains(twin)))
            })?,
        };
        Some(format!("{before}{meant}{after}"))
    })
}

/// `26.7.1995`, `26. 7. 1995.` and `1995-07-26`. With slashes, the order is in doubt.
fn fix_date(text: &str) -> Option<String> {
    let pieces = |text: &str, is_mark: fn(char) -> bool| -> Option<[String; 3]> {
        let pieces = text.splitn(4, is_mark).map(|piece| piece.trim().to_owned());
        pieces.collect::<Vec<_>>().try_into().ok()
    };
    match pieces(text.strip_suffix('.').unwrap_or(text), |c| c == '.') {
        Some([day, month, year]) => date(&year, &month, &day),
        None => {
            let [year, month, day] =
                pieces(text, |c| c == '-' || characters::is_typographic_dash(c))?;
            date(&year, &month, &day)
        }
    }
}

fn date(year: &str, month: &str, day: &str) -> Option<String> {
    let is_whole =
        year.len() == 4 && [year, month, day].concat().bytes().all(|b| b.is_ascii_digit());
    let date = Date::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)?;
    is_whole.then(|| date.to_string())
}

/// Drops a full stop after a year, and writes `1990/91` out. `2001/06` may be a month, and stays.
fn fix_years(text: &str) -> String {
    let (mut fixed, mut year) = (String::new(), None::<u16>);
    for piece in text.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let (digits, mark) = piece.split_at(piece.bytes().take_while(u8::is_ascii_digit).count());
        let next = year.map(|year| (year + 1).to_string()).unwrap_or_default();
        let is_short = digits.len() == 2 && fixed.ends_with(Token::Split.text());
        let digits = if is_short && next.ends_with(digits) { &next } else { digits };
        fixed.push_str(digits);
        if digits.len() == 4 {
            year = digits.parse().ok();
        }
        if mark != "." || digits.len() != 4 {
            fixed.push_str(mark);
        }
    }
    fixed
}

/// What may have been meant, where no fix is certain. The caller keeps those that are valid.
fn guesses(grammar: Grammar, text: &str) -> Vec<String> {
    let numbers = || text.split(|c: char| !c.is_ascii_digit()).filter(|piece| !piece.is_empty());
    let ascii = |c| if characters::is_typographic_dash(c) { '-' } else { c };
    let closed: String = text.chars().filter(|c| !c.is_whitespace()).map(ascii).collect();
    match (grammar, &numbers().take(4).collect::<Vec<_>>()[..]) {
        (Grammar::Date, &[a, b, c]) => {
            [date(c, b, a), date(c, a, b), date(a, b, c)].into_iter().flatten().collect()
        }
        (Grammar::Years, &[first, last]) if (first.len(), last.len()) == (4, 2) => {
            vec![closed.replace(&format!("-{last}"), &format!("-{}{last}", &first[..2]))]
        }
        (Grammar::Price, _) => {
            let currency: String = text.chars().filter(|c| c.is_alphabetic()).collect();
            let amount: String = closed.chars().filter(|c| !c.is_alphabetic()).collect();
            // A full stop before three digits parts thousands.
            let has_cents = amount.rsplit_once('.').is_some_and(|(_, last)| last.len() < 3);
            vec![format!("{currency} {}", amount.replace('.', if has_cents { "," } else { "" }))]
        }
        _ => vec![closed],
    }
}
