//! Prices in 996 and 997, to which the standard gives no shape.

use comarc::values::Price;

/// A price that can be added up.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Cost {
    /// In capitals; empty where none is typed.
    pub(super) currency: String,
    pub(super) millionths: u128,
}

impl Cost {
    /// Reads `EUR 1.205,50`, `24.90 €` and the like. `1.205` may be two amounts, and is not read.
    pub(super) fn read(text: &str) -> Option<Self> {
        let is_digit = |character: char| character.is_ascii_digit();
        let (start, end) = (text.find(is_digit)?, text.rfind(is_digit)? + 1);
        let (before, after) = (text[..start].trim(), text[end..].trim());
        let currency = if before.is_empty() {
            after
        } else if after.is_empty() {
            before
        } else {
            return None;
        };
        let is_abbreviation = !after.is_empty() || text[..start].ends_with(char::is_whitespace);
        let currency =
            if is_abbreviation { currency.strip_suffix('.').unwrap_or(currency) } else { currency };
        if !currency
            .chars()
            .all(|character| character.is_alphabetic() || "€$£¥₽".contains(character))
        {
            return None;
        }
        let plain = format!("X {}", plain_amount(&text[start..end])?);
        let millionths = Price::parse(&plain).ok()?.amount().millionths();
        Some(Self { currency: currency.to_uppercase(), millionths })
    }
}

/// The amount with a decimal comma, and no marks between its thousands.
fn plain_amount(amount: &str) -> Option<String> {
    let decimal_mark =
        amount.rfind([',', '.']).filter(|&at| amount.find(&amount[at..=at]) == Some(at));
    let (whole, fraction) =
        decimal_mark.map_or((amount, "0"), |at| (&amount[..at], &amount[at + 1..]));
    let groups: Vec<_> = whole.split([',', '.', ' ', '\u{A0}', '\u{202F}']).collect();
    let is_ambiguous = groups.len() == 1 && fraction.len() == 3 && amount.contains('.');
    let are_thousands =
        groups.len() == 1 || groups[0].len() <= 3 && groups[1..].iter().all(|it| it.len() == 3);
    (are_thousands && !is_ambiguous).then(|| format!("{},{fraction}", groups.concat()))
}

/// `24.90`: with a decimal point, and two places or as many as it needs.
pub(super) fn written(millionths: u128) -> String {
    let mut text = format!("{}.{:06}", millionths / 1_000_000, millionths % 1_000_000);
    text.truncate(text.trim_end_matches('0').len().max(text.len() - 4));
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_price_is_read_only_where_it_has_one_meaning() {
        let read =
            |text| Cost::read(text).map(|it| format!("{} {}", it.currency, written(it.millionths)));
        for text in ["EUR 1205,5", "eur1.205,50", "1 205.50 EUR", "1,205.50 eur."] {
            assert_eq!(read(text).as_deref(), Some("EUR 1205.50"), "{text}");
        }
        assert_eq!(read("дин. 1.200.000").as_deref(), Some("ДИН 1200000.00"));
        assert_eq!(read("0,125").as_deref(), Some(" 0.125"));
        for text in
            ["EUR 1.205", "dar", "EUR -5", "EUR 5-7", "EUR 5 7", "cca 5 EUR", "EUR .5", "2x5"]
        {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
