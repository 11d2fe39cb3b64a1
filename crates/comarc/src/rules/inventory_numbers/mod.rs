//! Inventory numbers that repeat, and slips in them that would hide a repeat.

mod index;
mod key;
mod register;

use comarc_codes::{Rule, SubfieldKind};

pub(super) use register::{Register, Uses};

use super::engine::{Check, Checker, Value};
use crate::diagnostic::{Error, Text, characters};
use crate::holdings::ValueSpec;
use crate::say;

pub(super) const CHECKS: &[Check] = &[Check::Value { applies, check }, Check::Fix { applies, fix }];

fn applies(spec: ValueSpec) -> bool {
    spec.is(SubfieldKind::InventoryNumber)
}

fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    if !value.text.is_empty() && value.text.bytes().all(|byte| byte.is_ascii_digit()) {
        checker.state.inventory_numbers.add(checker.holding, value.site, value.text);
    } else {
        check_other_text(checker, value);
    }
}

#[cold]
fn check_other_text(checker: &mut Checker<'_>, value: &Value<'_>) {
    let number = characters::trim(value.text);
    if !number.is_empty() {
        checker.state.inventory_numbers.add(checker.holding, value.site, number);
    }
    if let Some(fault) = slip(number) {
        let start = value.text.find(number).unwrap_or_default();
        checker.report_in(value.site, fault.within(start, number.len()), false);
    } else if number.len() < value.text.len() {
        let message = say!(InventoryNumberPadded { number: Text::excerpt(number) });
        checker.fixable(value, Error::new(Rule::UnusualInventoryNumber, None, message));
    }
}

/// Any other change could give a copy another's number, so it is only suggested.
fn fix(_: ValueSpec, text: &str) -> Option<String> {
    let number = characters::trim(text);
    (number.len() < text.len() && slip(number).is_none()).then(|| number.to_owned())
}

fn slip(text: &str) -> Option<Error> {
    let fault = |span, message| Error::new(Rule::UnusualInventoryNumber, span, message);
    if text.is_empty() {
        return Some(fault(None, say!(InventoryNumberEmpty)));
    }
    let number = || Text::excerpt(text);
    let (at, found, likely) = if has_exponent(text) {
        return Some(fault(None, say!(InventoryNumberRounded { number: number() })));
    } else if let Some((at, found)) = text.char_indices().find(|&(_, c)| characters::is_blank(c)) {
        (at, found, text.replace(characters::is_blank, ""))
    } else {
        let (stem, suffix) = text.split_at(text.find(SUFFIX_MARK).unwrap_or(text.len()));
        let (at, found) = stem.char_indices().find(|&(_, c)| !c.is_ascii_digit())?;
        let digit = |c: char| if c.is_ascii_digit() { Some(c) } else { characters::digit_twin(c) };
        let digits: String = stem.chars().map(digit).collect::<Option<_>>()?;
        // A first letter may name a series of numbers.
        if at == 0 {
            return None;
        }
        (at, found, digits + suffix)
    };
    let message = say!(InventoryNumberHolds { number: number(), found: characters::name(found) });
    Some(fault(Some(at..at + found.len_utf8()), message).suggesting_values([likely]))
}

const SUFFIX_MARK: &str = comarc_codes::grammars::inventory_number::Token::SuffixMark.text();

/// `2,00E+08`, as a spreadsheet shows a long number.
fn has_exponent(text: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let Some((mantissa, exponent)) = text.split_once(['E', 'e']) else { return false };
    match (mantissa.split_once([',', '.']), exponent.strip_prefix('+')) {
        (Some((whole, part)), power) => {
            is_digits(whole) && is_digits(part) && is_digits(power.unwrap_or(exponent))
        }
        (None, power) => is_digits(mantissa) && power.is_some_and(is_digits),
    }
}
