//! From a grammar's generated parts to this crate's errors.

use comarc_codes::parts::Number;
use comarc_codes::{Grammar, Rule, SyntaxError};

use crate::diagnostic::Error;

/// The parts of a value of `grammar`.
#[inline(always)]
pub(crate) fn read<'a, P>(value: &'a str, grammar: Grammar) -> Result<P, Error>
where
    P: TryFrom<&'a str, Error = SyntaxError>,
{
    P::try_from(value).map_err(|error| Error::misshapen(grammar, value, error))
}

/// A number without its fraction. One that is too large breaks `rule`.
#[inline(always)]
pub(crate) fn whole<N: TryFrom<u64>>(number: Number<'_>, rule: Rule) -> Result<N, Error> {
    let whole = number.whole().and_then(|whole| N::try_from(whole).ok());
    whole.ok_or_else(|| Error::too_large(rule, number.piece().value(), number.piece().span()))
}
