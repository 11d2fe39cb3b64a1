//! Funders' shares that do not add up to the whole price.

use comarc_codes::{Rule, facts};

use super::engine::Checker;
use crate::diagnostic::Error;
use crate::say;
use crate::values::{Decimal, Funder};

/// The shares of the funders that have been read in one field.
#[derive(Clone, Copy)]
pub(super) enum Shares {
    NoFunder,
    Sum {
        percent: Decimal,
        /// The index of the last funder's subfield, at which a wrong sum is reported.
        last_funder: usize,
    },
    /// A funder could not be read. That has a finding of its own, and the sum is unknown.
    Unreadable,
}

/// Adds the funder at the cursor to the field's shares. It is `None` if it could not be read.
pub(super) fn add_share(checker: &mut Checker<'_>, funder: Option<Funder<'_>>) {
    let last_funder = checker.cursor.subfield_index;
    checker.funder_shares = match (checker.funder_shares, funder) {
        (Shares::Unreadable, _) | (_, None) => Shares::Unreadable,
        (Shares::NoFunder, Some(funder)) => Shares::Sum { percent: funder.percent(), last_funder },
        (Shares::Sum { percent, .. }, Some(funder)) => {
            Shares::Sum { percent: percent.plus(funder.percent()), last_funder }
        }
    };
}

/// Checks that the shares add up to 100. It runs once per field, after all its subfields.
#[inline]
pub(super) fn check_shares_add_up(checker: &mut Checker<'_>) {
    let total = facts::FUNDER_SHARES_TOTAL;
    if let Shares::Sum { percent, last_funder } = checker.funder_shares
        && percent != Decimal::whole(total)
    {
        let message = say!(FunderShares { sum: percent.to_string(), total });
        checker.move_to_subfield(last_funder);
        checker.report(Error::new(Rule::FunderShares, None, message));
    }
}
