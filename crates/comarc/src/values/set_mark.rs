//! The mark that makes a unit part of a set.

use std::fmt;

use comarc_codes::grammars::set_mark::{Parts, Token};
use comarc_codes::{Grammar, Rule};

use super::parts::{read, whole};
use crate::diagnostic::Error;

/// A unit's place in a set: `#019940271#1#2/4##` is unit 2 of 4 in set 1, led by 019940271.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetMark<'a> {
    lead: &'a str,
    set: u64,
    unit: u64,
    total: u64,
}

impl<'a> SetMark<'a> {
    /// Reads a set mark.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let parts: Parts<'_> = read(text, Grammar::SetMark)?;
        let rule = Rule::UnusualSyntax;
        Ok(Self {
            lead: parts.lead().text(),
            set: whole(parts.set(), rule)?,
            unit: whole(parts.unit(), rule)?,
            total: whole(parts.total(), rule)?,
        })
    }

    /// The inventory number of the lead unit.
    pub fn lead(self) -> &'a str {
        self.lead
    }

    /// The set's number.
    pub fn set(self) -> u64 {
        self.set
    }

    /// This unit's number in the set, from 1.
    pub fn unit(self) -> u64 {
        self.unit
    }

    /// How many units the set has.
    pub fn total(self) -> u64 {
        self.total
    }

    /// Whether this is the lead unit, whose physical form holds for the whole set.
    pub fn is_lead(self) -> bool {
        self.unit == 1
    }

    /// What the units of one set have in common.
    pub(crate) fn set_key(self) -> (&'a str, u64) {
        (self.lead, self.set)
    }
}

/// As the standard writes it: `#019940271#1#2/4##`.
impl fmt::Display for SetMark<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { lead, set, unit, total } = self;
        let (mark, of) = (Token::Mark.text(), Token::Of.text());
        write!(out, "{mark}{lead}{mark}{set}{mark}{unit}{of}{total}{mark}{mark}")
    }
}
