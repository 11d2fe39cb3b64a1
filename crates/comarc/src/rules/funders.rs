//! Funders' shares that do not add up to the whole.

use comarc_codes::{Rule, SubfieldKind, facts};

use super::engine::{Check, Checker, Value};
use crate::diagnostic::Error;
use crate::say;
use crate::values::{Decimal, Funder};

pub(super) const CHECKS: &[Check] = &[Check::Value {
    applies: |spec| spec.is(SubfieldKind::Funder) && spec.judged_grammar().is_some(),
    check,
}];

/// The first funder stands for all. A share that cannot be read has a finding of its own.
fn check(checker: &mut Checker<'_>, value: &Value<'_>) {
    if value.is_repeat {
        return;
    }
    let (mut sum, mut last) = (Decimal::default(), value.site);
    for site in checker.holding.sites(SubfieldKind::Funder) {
        let Ok(funder) = Funder::parse(site.value) else { return };
        (sum, last) = (sum.plus(funder.percent()), site);
    }
    let total = facts::FUNDER_SHARES_TOTAL;
    if sum != Decimal::whole(total) {
        let message = say!(FunderShares { sum: sum.to_string(), total });
        checker.report_in(last, Error::new(Rule::FunderShares, None, message), false);
    }
}
