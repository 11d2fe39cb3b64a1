//! What names a volume: its higher levels of numbering and its year.
//!
//! The standard gives these subfields no shape, so they are read as people write them.

use std::fmt;
use std::ops::RangeInclusive;

use comarc_codes::SubfieldKind;

use crate::diagnostic::characters;
use crate::holdings::SerialVolume;
use crate::values::number_set::from_to;
use crate::values::{CaptionNumber, Years};

/// Subfields l, j and k of a field 997.
#[derive(Debug, Clone, Copy)]
pub struct Designation<'a> {
    pub(crate) third: Option<Level<'a>>,
    pub(crate) second: Option<Level<'a>>,
    year: Option<&'a str>,
    years: Option<YearSpan>,
}

impl<'a> Designation<'a> {
    /// The designation in a field.
    pub fn of(field: SerialVolume<'a>) -> Self {
        let holding = field.holding();
        let year = holding.filled(SubfieldKind::Year);
        Self {
            third: holding.filled(SubfieldKind::ThirdLevel).map(Level::read),
            second: holding.filled(SubfieldKind::SecondLevel).map(Level::read),
            year,
            years: year.and_then(|year| YearSpan::read(year).or_else(|| year_meant_by(year))),
        }
    }

    /// The third level of numbering, which is the highest.
    pub fn third_level(&self) -> Option<CaptionNumber<'a>> {
        self.third.map(|level| level.typed)
    }

    /// The second level of numbering, such as `Vol.\4`.
    pub fn second_level(&self) -> Option<CaptionNumber<'a>> {
        self.second.map(|level| level.typed)
    }

    /// Both levels for display, the higher first: `Let. 3, knj. 2`.
    pub fn levels(&self) -> Option<String> {
        match (self.third_level(), self.second_level()) {
            (Some(third), Some(second)) => Some(format!("{third}, {second}")),
            (third, second) => third.or(second).map(|level| level.to_string()),
        }
    }

    /// The year, as it was typed.
    pub fn year(&self) -> Option<&'a str> {
        self.year
    }

    /// The calendar years that the year names.
    pub fn years(&self) -> Option<YearSpan> {
        self.years
    }

    /// Whether it has none of the three subfields. Such a field is a volume of its own.
    pub fn is_empty(&self) -> bool {
        self.third.is_none() && self.second.is_none() && self.year.is_none()
    }

    /// Whether the year is four digits but for a look-alike letter, as `2O25` is.
    /// [`years`](Self::years) then gives the year that was meant.
    pub(crate) fn year_has_lookalike(&self) -> bool {
        self.year.and_then(year_meant_by).is_some()
    }

    /// Whether the year is later than next year.
    pub(crate) fn is_in_the_future(&self, current_year: Option<u16>) -> bool {
        let years = self.years.zip(current_year);
        years.is_some_and(|(years, current)| years.first > current.saturating_add(1))
    }

    /// Whether the year is most likely mistyped.
    pub(crate) fn has_unusual_year(&self, current_year: Option<u16>) -> bool {
        self.year_has_lookalike() || self.is_in_the_future(current_year)
    }

    /// The same volume, counted as if its second level had this number.
    pub(super) fn renumbered(mut self, number: u64) -> Self {
        self.second = self.second.map(|level| Level { numbers: Some((number, number)), ..level });
        self
    }

    /// What the fields of one volume have in common.
    pub(super) fn key(&self) -> VolumeKey<'a> {
        (self.levels_key(), self.year_key())
    }

    /// The third level of other volumes, written as this one's is.
    pub(super) fn third_level_with(&self, first: u64, last: u64) -> Option<String> {
        Some(self.third?.with_numbers(first, last))
    }

    pub(crate) fn levels_key(&self) -> (Option<LevelKey<'a>>, Option<LevelKey<'a>>) {
        (self.third.map(Level::key), self.second.map(Level::key))
    }

    /// Whether both have the same second and third level: one volume of the publisher's, which
    /// goes on into another year.
    pub(crate) fn shares_levels(&self, other: &Self) -> bool {
        self.second.is_some() && self.levels_key() == other.levels_key()
    }

    /// The levels of other volumes under the same third level, written as this one's are.
    pub(crate) fn levels_with(&self, first: u64, last: u64) -> Option<String> {
        let second = self.second?.with_numbers(first, last);
        Some(
            self.third_level().map_or_else(|| second.clone(), |third| format!("{third}, {second}")),
        )
    }

    /// The years as a summary would have them, where the subfield holds nothing else.
    pub(crate) fn exact_years(&self) -> Option<Years> {
        match self.year_key() {
            (_, Some(bare)) => bare.replace('–', "-").parse().ok(),
            (years, None) => years?.to_string().parse().ok(),
        }
    }

    /// `[1990]` and `1990.` are the same as `1990`, and `1990/91` as `1990/1991`.
    pub(super) fn year_key(&self) -> (Option<YearSpan>, Option<&'a str>) {
        let bare = self.year.map(|year| year.trim_matches(['[', ']', '.']));
        let is_split_year = self.years.is_some_and(|years| years.is_split)
            && bare.is_some_and(|bare| bare.len() <= "1990/1991".len());
        (self.years, if is_split_year { None } else { bare })
    }
}

/// The keys of a volume's two levels, and of its year.
pub(super) type VolumeKey<'a> =
    ((Option<LevelKey<'a>>, Option<LevelKey<'a>>), (Option<YearSpan>, Option<&'a str>));

/// The year that four characters stand for, where some are letters that look like digits.
fn year_meant_by(typed: &str) -> Option<YearSpan> {
    if typed.bytes().all(|byte| byte.is_ascii_digit()) || typed.chars().count() != 4 {
        return None;
    }
    // A word such as `IOIO` has no digit to show that a year was meant.
    typed.find(|character: char| character.is_ascii_digit())?;
    let digits = typed.chars().map(|typed| characters::digit_twin(typed).unwrap_or(typed));
    YearSpan::read(&digits.collect::<String>())
}

/// The first and last calendar year of a volume.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct YearSpan {
    first: u16,
    last: u16,
    is_split: bool,
}

impl YearSpan {
    /// Reads `1990`, `1990/1991` and `1990-1992`, and also `[1990]`, `1990.` and `1990/91`.
    pub fn read(text: &str) -> Option<Self> {
        let numbers = text.split(|character: char| !character.is_ascii_digit());
        let mut numbers = numbers.skip_while(|digits| digits.len() != 4);
        let first: u16 = numbers.next()?.parse().ok()?;
        let later = numbers.filter_map(|digits| {
            let number: u16 = digits.parse().ok()?;
            match digits.len() {
                4 => Some(number),
                // The turn of a century, as in 1999/00.
                2 if (first + 1) % 100 == number => Some(first + 1),
                2 => Some(first / 100 * 100 + number),
                _ => None,
            }
        });
        let last = later.fold(first, u16::max);
        Some(Self { first, last, is_split: first < last && text.contains('/') })
    }

    /// The calendar years that it takes in.
    pub fn calendar_years(self) -> RangeInclusive<u16> {
        self.first..=self.last
    }

    /// Whether it takes in any of some years.
    pub fn meets(self, years: &RangeInclusive<u16>) -> bool {
        self.first <= *years.end() && *years.start() <= self.last
    }

    /// The first calendar year.
    pub(crate) fn first(self) -> u16 {
        self.first
    }

    /// The years in which its years of publication start: 1990 alone for `1990/1991`.
    pub(crate) fn starts(self) -> RangeInclusive<u16> {
        self.first..=self.last - u16::from(self.is_split)
    }

    pub(crate) fn is_split(self) -> bool {
        self.is_split
    }

    /// The years of publication that start in some years.
    pub(crate) fn of_publication(starts: RangeInclusive<u16>, is_split: bool) -> Self {
        Self { first: *starts.start(), last: starts.end() + u16::from(is_split), is_split }
    }

    /// Both, and the years between them.
    pub(crate) fn with(self, other: Self) -> Self {
        Self {
            first: self.first.min(other.first),
            last: self.last.max(other.last),
            is_split: false,
        }
    }
}

impl fmt::Display for YearSpan {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.first)?;
        if self.first == self.last {
            return Ok(());
        }
        write!(out, "{}{}", if self.is_split { '/' } else { '-' }, self.last)
    }
}

/// A level of numbering, with the first and last number that it names: `5`, `3/4` or `XII`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Level<'a> {
    typed: CaptionNumber<'a>,
    pub(crate) numbers: Option<(u64, u64)>,
}

/// Sorts volume 10 after volume 9. The caption is no part of it.
pub(crate) type LevelKey<'a> = (Option<(u64, u64)>, &'a str);

impl<'a> Level<'a> {
    fn read(text: &'a str) -> Self {
        let typed = CaptionNumber::split(text);
        let groups = typed.number().split(|character: char| !character.is_ascii_digit());
        let mut groups = groups.filter_map(|digits| digits.parse::<u64>().ok());
        let numbers = match groups.next() {
            Some(first) => {
                // Brackets hold another numbering, as in 5(47).
                let is_range = typed.number().contains(['/', '-', '–']);
                let last = if is_range { groups.next().unwrap_or(first) } else { first };
                Some((first, last.max(first)))
            }
            None => read_roman(typed.number()).map(|number| (number, number)),
        };
        Self { typed, numbers }
    }

    fn key(self) -> LevelKey<'a> {
        (self.numbers, self.typed.number().trim_start_matches('0'))
    }

    /// Other volumes' numbers, written as this one is.
    fn with_numbers(self, first: u64, last: u64) -> String {
        let typed = self.typed.number();
        let (before, write): (_, fn(u64) -> String) = match typed
            .find(|character: char| character.is_ascii_digit())
        {
            Some(digit) => (typed[..digit].trim_start_matches('['), |number| number.to_string()),
            None => ("", roman),
        };
        let [caption, space] = self.typed.caption().map_or(["", ""], |caption| [caption, " "]);
        format!("{caption}{space}{before}{}", from_to(write(first), write(last)))
    }
}

#[rustfmt::skip]
const NUMERALS: [(&str, u64); 13] = [
    ("M", 1000), ("CM", 900), ("D", 500), ("CD", 400), ("C", 100), ("XC", 90), ("L", 50),
    ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1),
];

fn roman(mut number: u64) -> String {
    if number >= 4000 {
        return number.to_string();
    }
    let mut text = String::new();
    for (numeral, value) in NUMERALS {
        text.push_str(&numeral.repeat((number / value) as usize));
        number %= value;
    }
    text
}

/// A lone `C`, `D` or `M` is more likely the letter of a series than a number.
fn read_roman(text: &str) -> Option<u64> {
    let text = text.trim_end_matches('.');
    let (mut rest, mut number) = (text, 0);
    for (numeral, value) in NUMERALS {
        while let Some(after) = rest.strip_prefix(numeral) {
            (rest, number) = (after, number + value);
        }
    }
    (!matches!(text, "" | "C" | "D" | "M") && roman(number) == text).then_some(number)
}
