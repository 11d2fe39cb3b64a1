//! Inventory numbers that repeat, and typing mistakes in them that would hide a repeat.

mod index;
mod key;
mod register;

use comarc_codes::{Rule, SubfieldSpec};

pub(super) use register::{Register, Uses};

use self::key::Key;
use super::engine::Checker;
use crate::diagnostic::{Error, Text, characters};
use crate::holdings::ValueSpec;
use crate::say;

/// Checks how a number is typed, and remembers it so that the [`Register`] can find repeats.
#[inline]
pub(super) fn check_number(checker: &mut Checker<'_>, spec: &SubfieldSpec, text: &str) {
    match Key::of_digits(text) {
        Some(number) => remember(checker, spec, number, number),
        None => check_other_text(checker, spec, text),
    }
}

#[inline]
fn remember(checker: &mut Checker<'_>, spec: &SubfieldSpec, number: Key, as_typed: Key) {
    let subfield = (spec.code(), checker.cursor.subfield_index);
    checker.state.inventory_numbers.add(checker.holding, subfield, number, as_typed);
}

#[inline(never)]
fn check_other_text(checker: &mut Checker<'_>, spec: &SubfieldSpec, text: &str) {
    let number = characters::trim(text);
    if !number.is_empty() {
        let uses = &mut checker.state.inventory_numbers;
        let key = uses.key(number);
        let as_typed = if number.len() < text.len() { uses.key(text) } else { key };
        remember(checker, spec, key, as_typed);
    }
    if let Some(fault) = typing_mistake(number) {
        let start = text.find(number).unwrap_or_default();
        checker.report(fault.within(start, number.len()));
    } else if number.len() < text.len() {
        let message = say!(InventoryNumberPadded { number: Text::excerpt(number) });
        checker.report_fixable(Error::new(Rule::UnusualInventoryNumber, None, message));
    }
}

/// Removes blanks round the number. Any other change could give a copy another's number, so it is
/// only suggested.
pub(super) fn fix_padding(_: ValueSpec, text: &str) -> Option<String> {
    let number = characters::trim(text);
    (number.len() < text.len() && typing_mistake(number).is_none()).then(|| number.to_owned())
}

fn typing_mistake(text: &str) -> Option<Error> {
    let fault = |span, message| Error::new(Rule::UnusualInventoryNumber, span, message);
    if text.is_empty() {
        return Some(fault(None, say!(InventoryNumberEmpty)));
    }
    if has_exponent(text) {
        return Some(fault(None, say!(InventoryNumberRounded { number: Text::excerpt(text) })));
    }
    let Intruder { position, character, corrected } =
        inner_blank(text).or_else(|| look_alike_of_digit(text))?;
    let found = characters::name(character);
    let message = say!(InventoryNumberHolds { number: Text::excerpt(text), found });
    let span = position..position + character.len_utf8();
    Some(fault(Some(span), message).suggesting_values([corrected]))
}

/// The first character that does not belong in a number.
struct Intruder {
    position: usize,
    character: char,
    /// The number as it was likely meant.
    corrected: String,
}

fn inner_blank(text: &str) -> Option<Intruder> {
    let (position, character) = text.char_indices().find(|&(_, c)| characters::is_blank(c))?;
    Some(Intruder { position, character, corrected: text.replace(characters::is_blank, "") })
}

fn look_alike_of_digit(text: &str) -> Option<Intruder> {
    let (stem, suffix) = text.split_at(text.find(SUFFIX_MARK).unwrap_or(text.len()));
    let (position, character) = stem.char_indices().find(|&(_, c)| !c.is_ascii_digit())?;
    // A first letter may name a series of numbers.
    if position == 0 {
        return None;
    }
    let digit = |c: char| if c.is_ascii_digit() { Some(c) } else { characters::digit_twin(c) };
    let digits: String = stem.chars().map(digit).collect::<Option<_>>()?;
    Some(Intruder { position, character, corrected: digits + suffix })
}

const SUFFIX_MARK: &str = comarc_codes::grammars::inventory_number::Token::SuffixMark.text();

/// Whether it reads like `2,00E+08`, which is how a spreadsheet shows a long number.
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
