//! How a library divides the digits of an inventory number.

use std::fmt;
use std::str::FromStr;

use comarc_codes::grammars::inventory_number::{Parts, Token};
use comarc_codes::{FieldKind, InventoryScheme, SubfieldKind};

use crate::diagnostic::{Error, Text};
use crate::say;

const PLUS: char = '+';

/// The most digits that an inventory number can have.
pub(crate) const MAX_DIGITS: usize = FieldKind::Monograph
    .find(SubfieldKind::InventoryNumber)
    .expect("the spec gives a monograph an inventory number")
    .max_length()
    .expect("the spec limits an inventory number's length");

/// The widths of an inventory number's parts: `running`, book and running number (`1+8`), or book,
/// year and running number (`1+4+6`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scheme {
    book: usize,
    year: usize,
    /// `None` for running numbers of any width.
    running: Option<usize>,
}

impl Scheme {
    /// The schemes that the standard names. Any other widths parse too.
    pub fn named() -> impl Iterator<Item = Self> {
        InventoryScheme::ALL.iter().filter_map(|named| Self::read(named.code()))
    }

    /// Whether a number of this many digits fits.
    pub fn fits_length(self, digits: usize) -> bool {
        match self.running {
            Some(running) => digits == self.book + self.year + running,
            None => (1..=MAX_DIGITS).contains(&digits),
        }
    }

    /// Splits an inventory number, which is never forced to fit.
    pub fn parse_number(self, text: &str) -> Result<InventoryNumber<'_>, Error> {
        let fitted = split(text).filter(|(digits, _)| self.fits_length(digits.len()));
        let number = fitted.and_then(|(digits, suffix)| {
            let running = digits.get(self.book + self.year..)?.parse().ok()?;
            Some(InventoryNumber { scheme: self, digits, running, suffix })
        });
        number.ok_or_else(|| {
            Error::refusal(say!(OutsideScheme {
                number: Text::excerpt(text),
                scheme: self.to_string()
            }))
        })
    }

    /// The highest running number that a book can take.
    pub(crate) fn highest(self) -> u64 {
        let width = self.running.unwrap_or(MAX_DIGITS) as u32;
        10_u64.checked_pow(width).map_or(u64::MAX, |beyond| beyond - 1)
    }

    /// The book and the year, each where the scheme has one.
    pub(crate) fn split_prefix(self, digits: &str) -> (Option<&str>, Option<&str>) {
        let part = |range| digits.get(range).filter(|part: &&str| !part.is_empty());
        (part(0..self.book), part(self.book..self.book + self.year))
    }

    fn read(text: &str) -> Option<Self> {
        if text.eq_ignore_ascii_case(InventoryScheme::Running.code()) {
            return Some(Self { book: 0, year: 0, running: None });
        }
        let width = |digits: &str| {
            digits.trim().parse().ok().filter(|width| (1..=MAX_DIGITS).contains(width))
        };
        let widths: Vec<usize> = text.split(PLUS).map(width).collect::<Option<_>>()?;
        let (book, year, running) = match widths[..] {
            [book, running] => (book, 0, running),
            [book, year, running] => (book, year, running),
            _ => return None,
        };
        (book + year + running <= MAX_DIGITS).then_some(Self { book, year, running: Some(running) })
    }
}

impl FromStr for Scheme {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text.trim()).ok_or_else(|| {
            let schemes = Text::join(Self::named().map(|scheme| scheme.to_string()), ", ");
            Error::refusal(say!(NotAScheme {
                scheme: Text::excerpt(text),
                schemes,
                limit: MAX_DIGITS
            }))
        })
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.year, self.running) {
            (_, None) => out.write_str(InventoryScheme::Running.code()),
            (0, Some(running)) => write!(out, "{}{PLUS}{running}", self.book),
            (year, Some(running)) => write!(out, "{}{PLUS}{year}{PLUS}{running}", self.book),
        }
    }
}

fn split(text: &str) -> Option<(&str, Option<&str>)> {
    let parts = Parts::try_from(text).ok()?;
    Some((parts.digits().piece().text(), parts.suffix().map(|suffix| suffix.text())))
}

/// An inventory number's digits without its suffix; `None` if it has another shape.
#[deprecated(note = "split the number with `Scheme::parse_number`")]
pub fn digits_of(inventory_number: &str) -> Option<&str> {
    split(inventory_number).map(|(digits, _)| digits)
}

/// An inventory number, split by a [`Scheme`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct InventoryNumber<'a> {
    pub(crate) scheme: Scheme,
    digits: &'a str,
    running: u64,
    suffix: Option<&'a str>,
}

impl<'a> InventoryNumber<'a> {
    /// The inventory book, where the scheme has one.
    pub fn book(self) -> Option<&'a str> {
        self.scheme.split_prefix(self.digits).0
    }

    /// The year of entry, where the scheme has one.
    pub fn year(self) -> Option<&'a str> {
        self.scheme.split_prefix(self.digits).1
    }

    /// The running number.
    pub fn running(self) -> u64 {
        self.running
    }

    /// What follows the suffix mark: the `1` of `200000625.1`.
    pub fn suffix(self) -> Option<&'a str> {
        self.suffix
    }

    /// The digits of the book and the year.
    pub(crate) fn prefix(self) -> &'a str {
        &self.digits[..self.scheme.book + self.scheme.year]
    }

    /// How many digits the running number is written with.
    pub(crate) fn width(self) -> usize {
        self.digits.len() - self.prefix().len()
    }
}

/// As it was read, with its leading zeros and its suffix.
impl fmt::Display for InventoryNumber<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.digits)?;
        match self.suffix {
            Some(suffix) => write!(out, "{}{suffix}", Token::SuffixMark.text()),
            None => Ok(()),
        }
    }
}
