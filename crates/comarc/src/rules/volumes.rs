//! Years and volume numbers that are most likely mistyped, and would mislead claims.
//!
//! The [title's run](crate::holdings::run) decides what is mistyped, so that `check` and the tasks
//! agree. Building a run is slow, so this module first rules out the usual, plainly sound cases.

use comarc_codes::grammars::caption_number::Token;
use comarc_codes::{Rule, SubfieldKind};
use comarc_record::Record;

use super::engine::Checker;
use crate::diagnostic::{Error, Finding, Text, characters};
use crate::holdings::run::{Designation, out_of_step_volumes};
use crate::holdings::{Holding, holdings};
use crate::say;
use crate::settings::Settings;
use crate::values::Date;

/// A volume can be out of step only between two others.
const FEWEST_VOLUMES: usize = 3;

/// How the volume numbers of the current record go with its years.
#[derive(Debug, Default)]
pub(super) struct Steps {
    /// The year and the volume number of the field that is being checked.
    year: Option<u16>,
    number: Option<u64>,
    /// How many fields had both.
    volumes: usize,
    /// The first such field's number minus its year.
    first_offset: u64,
    offsets_differ: bool,
}

/// Checks a volume's year, and keeps it for [`end_volume`].
#[inline]
pub(super) fn check_year(checker: &mut Checker<'_>, text: &str) {
    if checker.cursor.is_repeat {
        return;
    }
    let this_year = checker.settings().today().map(Date::year);
    let plain_year = short_number(text.as_bytes()).filter(|_| text.len() == 4);
    checker.state.steps.year = match plain_year {
        Some(year) if this_year.is_none_or(|this_year| year <= this_year) => Some(year),
        _ => check_other_year(checker, text, this_year),
    };
}

#[inline(never)]
fn check_other_year(checker: &mut Checker<'_>, text: &str, this_year: Option<u16>) -> Option<u16> {
    let designation = Designation::of(checker.holding.as_serial_volume()?);
    let year = designation.years()?.first();
    if designation.year_has_lookalike() {
        let is_letter = |&(_, character): &(usize, char)| character.is_alphabetic();
        let (position, letter) = text.char_indices().find(is_letter)?;
        let found = characters::name(letter);
        let message = say!(YearHoldsLetter { found, year: Text::excerpt(text) });
        let fault = Error::new(Rule::UnusualYear, position..position + letter.len_utf8(), message);
        checker.report(fault.suggesting_values([year.to_string()]));
    } else if designation.is_in_the_future(this_year) {
        checker.report(Error::new(Rule::UnusualYear, None, say!(YearInFuture { year })));
    }
    Some(year)
}

/// Keeps a volume's number for [`end_volume`].
#[inline]
pub(super) fn read_volume_number(checker: &mut Checker<'_>, text: &str) {
    if checker.cursor.is_repeat {
        return;
    }
    let caption_end = Token::CaptionEnd.text().as_bytes();
    let bytes = text.as_bytes();
    let after_caption = bytes.iter().position(|&byte| [byte] == caption_end).map_or(0, |at| at + 1);
    checker.state.steps.number = match short_number(&bytes[after_caption..]) {
        Some(number) => Some(number.into()),
        None => other_volume_number(checker.holding),
    };
}

#[inline(never)]
fn other_volume_number(holding: Holding<'_>) -> Option<u64> {
    let (first, _) = Designation::of(holding.as_serial_volume()?).second?.numbers?;
    Some(first)
}

/// Reads one to four digits, and nothing else.
#[inline]
fn short_number(digits: &[u8]) -> Option<u16> {
    if !(1..=4).contains(&digits.len()) {
        return None;
    }
    digits.iter().try_fold(0, |number, digit| {
        digit.is_ascii_digit().then(|| number * 10 + u16::from(digit - b'0'))
    })
}

/// Notes whether a field's number and year keep the same distance as in the fields before it.
#[inline]
pub(super) fn end_volume(steps: &mut Steps) {
    let (Some(year), Some(number)) = (steps.year.take(), steps.number.take()) else { return };
    let offset = number.wrapping_sub(year.into());
    if steps.volumes == 0 {
        steps.first_offset = offset;
    }
    steps.offsets_differ |= offset != steps.first_offset;
    steps.volumes += 1;
}

/// Reports each volume whose number is out of step with its year, and forgets the record.
#[inline]
pub(super) fn check_numbers_keep_step(
    steps: &mut Steps,
    record: &Record,
    settings: &Settings,
    findings: &mut Vec<Finding>,
) {
    if steps.volumes >= FEWEST_VOLUMES && steps.offsets_differ {
        report_out_of_step(record, settings, findings);
    }
    *steps = Steps::default();
}

#[inline(never)]
fn report_out_of_step(record: &Record, settings: &Settings, findings: &mut Vec<Finding>) {
    let volumes = holdings(record).filter_map(Holding::as_serial_volume);
    for (volume, expected) in out_of_step_volumes(volumes, settings.today().map(Date::year)) {
        let (holding, designation) = (volume.holding(), Designation::of(volume));
        let Some(subfield) = holding.subfield_refs(SubfieldKind::SecondLevel).next() else {
            continue;
        };
        let number = Text::excerpt(designation.second_level().map_or("", |level| level.number()));
        let year = Text::excerpt(designation.year().unwrap_or_default());
        let message = say!(VolumeOutOfStep { year, expected, number });
        findings.push(Finding::new(
            Rule::UnusualVolume,
            message,
            holding.place(),
            subfield.place(),
        ));
    }
}
