use comarc_codes::Grammar;
use comarc_codes::grammars::set_mark::{Part, parse};

use super::parts::Parts;
use crate::Error;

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
        Parts::read(text, Grammar::SetMark, parse, |parts| {
            Ok(Self {
                lead: parts.text(Part::Lead).unwrap_or_default(),
                set: parts.number(Part::Set)?,
                unit: parts.number(Part::Unit)?,
                total: parts.number(Part::Total)?,
            })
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
