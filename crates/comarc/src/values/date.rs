use std::fmt;
use std::str::FromStr;

use comarc_codes::grammars::date::Parts;
use comarc_codes::{Grammar, Rule};

use super::parts::{read, whole};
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
        let parts: Parts<'_> = read(text, Grammar::Date)?;
        let rule = Rule::UnusualSyntax;
        Self::new(
            whole(parts.year(), rule)?,
            whole(parts.month(), rule)?,
            whole(parts.day(), rule)?,
        )
        .ok_or_else(|| Error::new(rule, 0..text.len(), say!(NoSuchDate { date: text })))
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}{:02}{:02}", self.year, self.month, self.day)
    }
}
