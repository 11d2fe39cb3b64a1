//! Funders' shares that do not add up to the whole price.

use comarc_codes::{Rule, facts};

use super::engine::Checker;
use crate::diagnostic::Error;
use crate::holdings::Site;
use crate::say;
use crate::values::{Decimal, Funder};

/// The shares of the funders that have been read in one field.
#[derive(Clone, Copy)]
pub(super) enum Shares<'a> {
    NoFunder,
    /// A wrong sum is reported at the last funder.
    Sum {
        percent: Decimal,
        last_funder: Site<'a>,
    },
    /// A funder could not be read. That has a finding of its own, and the sum is unknown.
    Unreadable,
}

impl<'a> Shares<'a> {
    /// `funder` is `None` if the subfield could not be read.
    pub(super) fn add(&mut self, subfield: Site<'a>, funder: Option<Funder<'_>>) {
        *self = match (*self, funder) {
            (Self::Unreadable, _) | (_, None) => Self::Unreadable,
            (Self::NoFunder, Some(funder)) => {
                Self::Sum { percent: funder.percent(), last_funder: subfield }
            }
            (Self::Sum { percent, .. }, Some(funder)) => {
                Self::Sum { percent: percent.plus(funder.percent()), last_funder: subfield }
            }
        };
    }
}

/// Checks that the shares add up to 100. It runs once per field, after all its subfields.
#[inline]
pub(super) fn check_shares_add_up(checker: &mut Checker<'_>) {
    let total = facts::FUNDER_SHARES_TOTAL;
    if let Shares::Sum { percent, last_funder } = checker.funder_shares
        && percent != Decimal::whole(total)
    {
        let message = say!(FunderShares { sum: percent.to_string(), total });
        checker.report_subfield(last_funder, Error::new(Rule::FunderShares, None, message));
    }
}
