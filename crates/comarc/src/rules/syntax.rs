//! Short values against their grammars: dates, years, prices, funders, set marks and the rest.

use comarc_codes::Grammar;
use comarc_codes::grammars::years::Token;

use super::engine::Checker;
use crate::diagnostic::{Error, characters};
use crate::holdings::ValueSpec;
use crate::values::{Date, Funder, Price, SetMark, Years};

/// A value that needs more corrections than this is not merely mistyped, and gets no fix.
pub(super) const MAX_CORRECTIONS: usize = 8;

#[inline(always)]
fn parse(grammar: Grammar, text: &str) -> Result<(), Error> {
    match grammar {
        Grammar::Date => text.parse::<Date>().map(drop),
        Grammar::Years => text.parse::<Years>().map(drop),
        Grammar::Price => Price::parse(text).map(drop),
        Grammar::SetMark => SetMark::parse(text).map(drop),
        Grammar::Funder => Funder::parse(text).map(drop),
        _ => grammar.check(text).map_err(|error| Error::misshapen(grammar, text, error)),
    }
}

#[inline(always)]
pub(super) fn check_syntax(
    checker: &mut Checker<'_>,
    spec: ValueSpec,
    text: &str,
    grammar: Grammar,
) {
    ok_or_report(checker, spec, text, parse(grammar, text));
}

/// Gives what was parsed from a value, or reports why the value could not be parsed.
#[inline]
pub(super) fn ok_or_report<T>(
    checker: &mut Checker<'_>,
    spec: ValueSpec,
    text: &str,
    parsed: Result<T, Error>,
) -> Option<T> {
    parsed.map_err(|fault| report(checker, spec, text, fault)).ok()
}

#[cold]
fn report(checker: &mut Checker<'_>, spec: ValueSpec, text: &str, fault: Error) {
    let (Some(grammar), Some(rule)) = (spec.judged_grammar(), spec.syntax_rule(text)) else {
        return;
    };
    let has_fix = fix_syntax(spec, text).is_some();
    let mut likely = if has_fix { Vec::new() } else { guesses(grammar, text) };
    likely.retain(|guess| parse(grammar, guess).is_ok());
    likely.dedup();
    checker.report_fixable(fault.with_syntax_rule(rule).suggesting_values(likely));
}

/// Rewrites dates and years that are typed as in prose, and corrects look-alike characters.
pub(super) fn fix_syntax(spec: ValueSpec, text: &str) -> Option<String> {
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
    for _ in 0..MAX_CORRECTIONS {
        let Err(error) = grammar.check(&fixed) else { break };
        fixed = replace_look_alike(grammar, &fixed, error.position()..fixed.len())?;
    }
    parse(grammar, &fixed).is_ok().then_some(fixed)
}

/// Replaces the first character in a span that only looks like a digit or a mark of the grammar.
pub(super) fn replace_look_alike(
    grammar: Grammar,
    text: &str,
    span: std::ops::Range<usize>,
) -> Option<String> {
    text.get(span.clone())?.char_indices().find_map(|(at, typed)| {
        let (before, rest) = text.split_at(span.start + at);
        let after = &rest[typed.len_utf8()..];
        let is_digit = |c: char| c.is_ascii_digit();
        let is_beside_digit = before.ends_with(is_digit) || after.starts_with(is_digit);
        let meant = match characters::digit_twin(typed) {
            Some(digit) if is_beside_digit => digit,
            _ => characters::ascii_twin(typed).filter(|&twin| is_in_token(grammar, twin))?,
        };
        Some(format!("{before}{meant}{after}"))
    })
}

fn is_in_token(grammar: Grammar, character: char) -> bool {
    let mut texts = grammar.tokens().iter().filter_map(|token| token.text());
    texts.any(|text| text.contains(character))
}

/// Reads `26.7.1995`, `26. 7. 1995.` and `1995-07-26`. A date with slashes is left alone, since its
/// day and month may stand in either order.
fn fix_date(text: &str) -> Option<String> {
    let without_final_stop = text.strip_suffix('.').unwrap_or(text);
    if let Some([day, month, year]) = three_pieces(without_final_stop, |c| c == '.') {
        return date(year, month, day);
    }
    let is_dash = |c| c == '-' || characters::is_typographic_dash(c);
    let [year, month, day] = three_pieces(text, is_dash)?;
    date(year, month, day)
}

fn three_pieces(text: &str, is_separator: fn(char) -> bool) -> Option<[&str; 3]> {
    let pieces: Vec<&str> = text.splitn(4, is_separator).map(str::trim).collect();
    pieces.try_into().ok()
}

fn date(year: &str, month: &str, day: &str) -> Option<String> {
    let is_all_digits = [year, month, day].concat().bytes().all(|byte| byte.is_ascii_digit());
    if year.len() != 4 || !is_all_digits {
        return None;
    }
    let date = Date::new(year.parse().ok()?, month.parse().ok()?, day.parse().ok()?)?;
    Some(date.to_string())
}

/// Drops a full stop after a year, and writes `1990/91` out. `2001/06` may be a month, and stays.
fn fix_years(text: &str) -> String {
    let mut fixed = String::new();
    let mut year: Option<u16> = None;
    for piece in text.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let (digits, mark) = piece.split_at(piece.bytes().take_while(u8::is_ascii_digit).count());
        let next_year = year.map(|year| (year + 1).to_string()).unwrap_or_default();
        let is_short = digits.len() == 2 && fixed.ends_with(Token::Split.text());
        let digits = if is_short && next_year.ends_with(digits) { &next_year } else { digits };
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
    let compact: String = text.chars().filter(|c| !c.is_whitespace()).map(ascii).collect();
    match (grammar, &numbers().take(4).collect::<Vec<_>>()[..]) {
        (Grammar::Date, &[a, b, c]) => {
            [date(c, b, a), date(c, a, b), date(a, b, c)].into_iter().flatten().collect()
        }
        (Grammar::Years, &[first, last]) if (first.len(), last.len()) == (4, 2) => {
            vec![compact.replace(&format!("-{last}"), &format!("-{}{last}", &first[..2]))]
        }
        (Grammar::Price, _) => {
            let currency: String = text.chars().filter(|c| c.is_alphabetic()).collect();
            let amount: String = compact.chars().filter(|c| !c.is_alphabetic()).collect();
            // A full stop before three digits separates thousands, and before fewer it marks the cents.
            let has_cents = amount.rsplit_once('.').is_some_and(|(_, last)| last.len() < 3);
            vec![format!("{currency} {}", amount.replace('.', if has_cents { "," } else { "" }))]
        }
        _ => vec![compact],
    }
}
