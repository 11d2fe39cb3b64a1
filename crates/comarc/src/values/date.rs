//! Dates, such as that of an accession.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use comarc_codes::grammars::date::{Part, parse};
use comarc_codes::parts::{Number, Piece};
use comarc_codes::{Grammar, Rule, Spans};

use crate::diagnostic::Error;
use crate::say;

/// A day of the calendar, written `YYYYMMDD`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    /// The date, if the Gregorian calendar has it and its year has at most four digits.
    pub fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let is_leap =
            || year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let days = match month {
            1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
            4 | 6 | 9 | 11 => 30,
            2 => 28 + u8::from(is_leap()),
            _ => 0,
        };
        ((1..=9999).contains(&year) && (1..=days).contains(&day)).then_some(Self {
            year,
            month,
            day,
        })
    }

    /// The year.
    pub fn year(self) -> u16 {
        self.year
    }

    /// The month, from 1.
    pub fn month(self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub fn day(self) -> u8 {
        self.day
    }
}

impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut numbers = DateNumbers { text, year: 0, month: 0, day: 0 };
        parse(text, &mut numbers).map_err(|error| Error::misshapen(Grammar::Date, text, error))?;
        numbers.to_date().ok_or_else(|| no_such_date(text))
    }
}

#[cold]
fn no_such_date(text: &str) -> Error {
    Error::new(Rule::UnusualSyntax, 0..text.len(), say!(NoSuchDate { date: text }))
}

/// Reads each number of a date as soon as the parser reports it. Nearly every field has a date, and
/// this takes half the time of keeping the spans to read them afterwards.
struct DateNumbers<'a> {
    text: &'a str,
    year: u64,
    month: u64,
    day: u64,
}

impl DateNumbers<'_> {
    #[inline]
    fn to_date(&self) -> Option<Date> {
        Date::new(
            self.year.try_into().ok()?,
            self.month.try_into().ok()?,
            self.day.try_into().ok()?,
        )
    }
}

impl Spans<Part> for DateNumbers<'_> {
    #[inline(always)]
    fn push(&mut self, part: Part, span: Range<usize>) {
        let number = || Number::new(Piece::new(self.text, span), None).whole().unwrap_or(u64::MAX);
        match part {
            Part::Year => self.year = number(),
            Part::Month => self.month = number(),
            Part::Day => self.day = number(),
            _ => {}
        }
    }

    fn mark(&self) -> usize {
        0
    }

    /// Nothing needs undoing: every date has each part, which replaces any read before.
    fn rewind(&mut self, _: usize) {}
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}{:02}{:02}", self.year, self.month, self.day)
    }
}
