//! Prices in 996 and 997, to which the standard gives no shape.

use comarc::Text;
use comarc::values::Price;

use super::currency;
use crate::wording::say;

/// A price that can be added up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Cost {
    /// The currency's code, which is empty where none is typed.
    pub(super) currency: &'static str,
    pub(super) amount: Amount,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Amount {
    millionths: u128,
}

impl Cost {
    /// Reads `EUR 1.205,50`, `24.90 €` and the like. `1.205` may be two amounts, and is not read.
    /// Nor is `2019 dar`, whose word is no currency.
    pub(super) fn read(text: &str) -> Option<Self> {
        let is_digit = |character: char| character.is_ascii_digit();
        let start = text.find(is_digit)?;
        let end = text.rfind(is_digit)? + 1;
        let currency = match (text[..start].trim(), text[end..].trim()) {
            ("", "" | ".") => "",
            ("", after) => currency::code_of(after)?,
            // In `EUR.5` the full stop may belong to the amount.
            (before, "") if !text[..start].ends_with('.') => currency::code_of(before)?,
            _ => return None,
        };
        Some(Self { currency, amount: Amount::read(&text[start..end])? })
    }
}

impl Amount {
    fn read(typed: &str) -> Option<Self> {
        // A mark that stands more than once parts thousands.
        let last_mark = typed.rfind([',', '.']);
        let decimal_mark = last_mark.filter(|&at| typed.find(&typed[at..=at]) == Some(at));
        let (whole, fraction) = match decimal_mark {
            Some(at) => (&typed[..at], &typed[at + 1..]),
            None => (typed, "0"),
        };
        let groups: Vec<_> = whole.split([',', '.', ' ', '\u{A0}', '\u{202F}']).collect();
        let is_sound = match &groups[..] {
            [_] => !(fraction.len() == 3 && typed.contains('.')),
            [first, rest @ ..] => first.len() <= 3 && rest.iter().all(|group| group.len() == 3),
            [] => false,
        };
        if !is_sound {
            return None;
        }
        // The standard's parser of a price wants some currency, and a decimal comma.
        let standard = format!("X {},{fraction}", groups.concat());
        Some(Self { millionths: Price::parse(&standard).ok()?.amount().millionths() })
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { millionths: self.millionths.saturating_add(other.millionths) }
    }

    /// The whole part, and the fraction with two digits or as many as it needs.
    fn digits(self) -> (String, String) {
        let mut fraction = format!("{:06}", self.millionths % 1_000_000);
        fraction.truncate(fraction.trim_end_matches('0').len().max(2));
        ((self.millionths / 1_000_000).to_string(), fraction)
    }

    /// `1205.50`, for programs and for a workbook's number.
    pub(super) fn plain(self) -> String {
        let (whole, fraction) = self.digits();
        format!("{whole}.{fraction}")
    }

    /// As each language writes it, such as `1.205,50`.
    pub(super) fn for_people(self) -> Text {
        let (digits, fraction) = self.digits();
        let (first, mut rest) = digits.split_at((digits.len() - 1) % 3 + 1);
        let mut whole = Text::from(first);
        while let Some((group, after)) = rest.split_at_checked(3) {
            whole = say!(DigitGroups { higher: whole, lower: group });
            rest = after;
        }
        say!(DecimalAmount { whole, fraction })
    }
}

#[cfg(test)]
mod tests {
    use comarc::codes::Language;

    use super::*;

    fn read(text: &str) -> Option<String> {
        Cost::read(text).map(|cost| format!("{} {}", cost.currency, cost.amount.plain()))
    }

    #[test]
    fn a_price_is_read_only_where_it_has_one_meaning() {
        for text in ["EUR 1205,5", "eur1.205,50", "1 205.50 EUR", "1,205.50 eur.", "1205,5€"] {
            assert_eq!(read(text).as_deref(), Some("EUR 1205.50"), "{text}");
        }
        assert_eq!(read("0,125").as_deref(), Some(" 0.125"));
        for text in ["EUR 1.205", "dar", "EUR -5", "EUR 5-7", "EUR 5 7", "cca 5 EUR", "2x5"] {
            assert_eq!(read(text), None, "{text}");
        }
        for text in ["EUR .5", "EUR.5", ".5", "2019 dar", "br. 12"] {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn a_currency_goes_by_its_code_and_the_dinar_by_itself() {
        for (text, expected) in [
            ("12 лв.", "BGN 12.00"),
            ("12 ЛЕВА", "BGN 12.00"),
            ("sit 2400", "SIT 2400.00"),
            ("YUD 5", "YUD 5.00"),
            ("дин. 1.200.000", "DIN 1200000.00"),
            ("5 din", "DIN 5.00"),
        ] {
            assert_eq!(read(text).as_deref(), Some(expected), "{text}");
        }
    }

    #[test]
    fn people_get_an_amount_with_the_marks_of_their_language() {
        let amount = Amount::read("1234567,5").unwrap().for_people();
        assert_eq!(amount.localize(Language::Sl).to_string(), "1.234.567,50");
        assert_eq!(amount.localize(Language::Bg).to_string(), "1\u{A0}234\u{A0}567,50");
    }
}
