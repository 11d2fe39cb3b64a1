use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

use comarc_codes::grammars::years::{Parts, Token};
use comarc_codes::{Grammar, Rule};

use super::parts::{read, whole};
use crate::diagnostic::Error;
use crate::say;

/// A year of publication: `1990`, or a split year such as `1990/1991`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Year {
    start: u16,
    split: Option<u16>,
}

impl Year {
    /// The calendar year in which it starts.
    pub fn start(self) -> u16 {
        self.start
    }

    /// The calendar year in which it ends.
    pub fn end(self) -> u16 {
        self.split.unwrap_or(self.start)
    }

    /// Whether it is written as two calendar years.
    pub fn is_split(self) -> bool {
        self.split.is_some()
    }

    /// Whether no year lies between this one and a later one. `1991/1992` does lie between
    /// `1990/1991` and `1992/1993`.
    pub(crate) fn reaches(self, later: Self) -> bool {
        later.start <= self.end() + u16::from(!(self.is_split() && later.is_split()))
    }
}

impl fmt::Display for Year {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}", self.start)?;
        self.split.map_or(Ok(()), |end| write!(out, "{}{end:04}", Token::Split.text()))
    }
}

/// Years held, as in 998 k: one year, a range such as `1950-1960`, or an open range, `1989/1990-`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Years {
    first: Year,
    last: Option<Year>,
}

impl Years {
    pub(crate) fn new(first: Year, last: Option<Year>) -> Self {
        Self { first, last }
    }

    /// The first year.
    pub fn first(self) -> Year {
        self.first
    }

    /// The last year, which for a single year is the first; `None` for an open range.
    pub fn last(self) -> Option<Year> {
        self.last
    }

    /// Whether they take in a calendar year. A split year takes in both of its years.
    pub fn contains(self, year: u16) -> bool {
        self.first.start <= year && self.last.is_none_or(|last| year <= last.end())
    }

    /// The calendar years in which its years of publication start. An open range ends on `u16::MAX`.
    pub(crate) fn starts(self) -> RangeInclusive<u16> {
        let last_start = |last: Year| last.split.map_or(last.start, |end| end.saturating_sub(1));
        self.first.start..=self.last.map_or(u16::MAX, last_start).max(self.first.start)
    }

    /// Those of its years of publication that start in some years, which must be among its own.
    pub(crate) fn part(self, starts: RangeInclusive<u16>) -> Self {
        let (own, last) = (self.starts(), self.last.unwrap_or(self.first));
        let like = |model: Year, start: u16| Year {
            start,
            split: model.is_split().then(|| start.saturating_add(1)),
        };
        let first = if starts.start() == own.start() {
            self.first
        } else {
            like(self.first, *starts.start())
        };
        let last =
            if starts.end() == own.end() { self.last } else { Some(like(last, *starts.end())) };
        Self { first, last }
    }

    fn descend(self) -> bool {
        let is_reversed = |year: Year| year.end() < year.start;
        is_reversed(self.first)
            || self.last.is_some_and(|last| is_reversed(last) || last.start < self.first.start)
    }
}

impl FromStr for Years {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let parts: Parts<'_> = read(text, Grammar::Years)?;
        let range = parts.range().map(|mark| mark.span().start);
        let mut sides: [Option<Year>; 2] = [None; 2];
        for year in parts.year() {
            let is_last = range.is_some_and(|mark| mark < year.piece().span().start);
            let number = whole(year, Rule::UnusualSyntax)?;
            match &mut sides[usize::from(is_last)] {
                Some(year) => year.split = Some(number),
                side => *side = Some(Year { start: number, split: None }),
            }
        }
        let first = sides[0].unwrap_or(Year { start: 0, split: None });
        let years = Self { first, last: sides[usize::from(range.is_some())] };
        if years.descend() {
            let message = say!(YearsDescend { years: text });
            return Err(Error::new(Rule::YearsOrder, 0..text.len(), message));
        }
        Ok(years)
    }
}

impl fmt::Display for Years {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.last {
            Some(last) if last == self.first => last.fmt(out),
            Some(last) => write!(out, "{}{}{last}", self.first, Token::Range.text()),
            None => write!(out, "{}{}", self.first, Token::Range.text()),
        }
    }
}
