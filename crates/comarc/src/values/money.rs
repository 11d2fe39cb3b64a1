use std::fmt;

use comarc_codes::grammars::{funder, price};
use comarc_codes::parts::Number;
use comarc_codes::{Grammar, Rule};

use super::parts::{read, whole};
use crate::diagnostic::Error;

/// An amount or a percentage, exact to six decimal places. It prints with a decimal point.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decimal {
    millionths: u128,
}

impl Decimal {
    const PLACES: usize = 6;
    const ONE: u128 = 10_u128.pow(Self::PLACES as u32);

    /// The value in millionths: 205,50 gives 205,500,000.
    pub fn millionths(self) -> u128 {
        self.millionths
    }

    /// The nearest floating-point number.
    pub fn to_f64(self) -> f64 {
        self.millionths as f64 / Self::ONE as f64
    }

    pub(crate) fn whole(number: usize) -> Self {
        Self { millionths: number as u128 * Self::ONE }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self { millionths: self.millionths.saturating_add(other.millionths) }
    }

    #[inline(always)]
    fn read(number: Number<'_>) -> Result<Self, Error> {
        let whole: u64 = whole(number, Rule::UnusualSyntax)?;
        let mut fraction = 0;
        let mut place_value = Self::ONE as u32;
        for digit in number.fraction().take(Self::PLACES) {
            place_value /= 10;
            fraction += u32::from(digit) * place_value;
        }
        Ok(Self { millionths: u128::from(whole) * Self::ONE + u128::from(fraction) })
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, fraction) = (self.millionths / Self::ONE, self.millionths % Self::ONE);
        let full = format!("{whole}.{fraction:0places$}", places = Self::PLACES);
        out.write_str(full.trim_end_matches('0').trim_end_matches('.'))
    }
}

/// A price, such as `EUR 205,50`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Price<'a> {
    currency: &'a str,
    amount: Decimal,
}

impl<'a> Price<'a> {
    /// Reads a price.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let parts: price::Parts<'_> = read(text, Grammar::Price)?;
        Ok(Self { currency: parts.currency().text(), amount: Decimal::read(parts.amount())? })
    }

    /// The currency's code.
    pub fn currency(self) -> &'a str {
        self.currency
    }

    /// The amount.
    pub fn amount(self) -> Decimal {
        self.amount
    }
}

/// Who pays for a subscription, and what share of it: `Fmk\P60`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Funder<'a> {
    name: &'a str,
    percent: Decimal,
}

impl<'a> Funder<'a> {
    /// Reads a funder.
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        let parts: funder::Parts<'_> = read(text, Grammar::Funder)?;
        Ok(Self { name: parts.funder().text(), percent: Decimal::read(parts.percent())? })
    }

    /// The funder's code or sigla.
    pub fn name(self) -> &'a str {
        self.name
    }

    /// The funder's share, in percent.
    pub fn percent(self) -> Decimal {
        self.percent
    }
}

/// As the standard writes it: `EUR 199` or `EUR 205,50`.
impl fmt::Display for Price<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let amount = self.amount.to_string();
        write!(out, "{}{}", self.currency, price::Token::Space.text())?;
        match amount.split_once('.') {
            Some((whole, cents)) => {
                write!(out, "{whole}{}{cents:0<2}", price::Token::DecimalMark.text())
            }
            None => out.write_str(&amount),
        }
    }
}

/// As the standard writes it: `Fmzt\P33,5`.
impl fmt::Display for Funder<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        use funder::Token::{DecimalMark, FunderCode, PercentCode, Separator};

        let percent = self.percent.to_string().replace('.', DecimalMark.text());
        write!(out, "{}{}{}", FunderCode.text(), self.name, Separator.text())?;
        write!(out, "{}{percent}", PercentCode.text())
    }
}
