//! How a spreadsheet shows a number: as a date, with leading zeros, rounded, or with a currency.

use std::fmt;

use comarc_codes::grammars::price::Token;

/// More places than a spreadsheet keeps of a number.
const MOST_DECIMALS: usize = 15;
/// Keeps a format of nothing but zeros from making each of its cells long.
const MOST_DIGITS: usize = 40;

/// What matters of a cell's number format.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct NumberFormat {
    is_date: bool,
    is_percentage: bool,
    /// The whole part is padded with zeros to this length.
    least_digits: usize,
    /// The places to which the number is rounded, unless all are shown.
    decimals: Option<usize>,
    /// The word or sign beside the number.
    pub(super) currency: String,
}

impl NumberFormat {
    pub(super) const GENERAL: Self = Self {
        is_date: false,
        is_percentage: false,
        least_digits: 1,
        decimals: None,
        currency: String::new(),
    };

    /// A format that xls and xlsx name by its number alone. Its currency, if any, is that of the
    /// computer that opens the file.
    pub(super) fn built_in(id: u16) -> Self {
        Self::from_code(match id {
            1 | 3 | 5 | 6 | 37 | 38 | 41 | 42 => "0",
            2 | 4 | 7 | 8 | 39 | 40 | 43 | 44 => "0.00",
            9 | 10 => "0%",
            14..=22 | 27..=36 | 45..=47 | 50..=58 => "d",
            _ => "",
        })
    }

    /// Reads a code of xls and xlsx, such as `#,##0.00\ [$EUR]`, as it applies to positive numbers.
    pub(super) fn from_code(code: &str) -> Self {
        let code = CodeParts::of(code);
        let (whole, fraction) = code.symbols.split_once('.').unwrap_or((&code.symbols, ""));
        let is_placeholder = |symbol: char| matches!(symbol, '0' | '#' | '?');
        let is_fixed = code.symbols.contains(is_placeholder) && !code.symbols.contains(['e', '/']);
        let decimals = fraction.matches(is_placeholder).count().min(MOST_DECIMALS);
        Self {
            is_date: code.symbols.contains(['d', 'm', 'y', 'h', 's'])
                && !code.symbols.contains(is_placeholder)
                || code.symbols.contains("ss"),
            is_percentage: code.symbols.contains('%'),
            least_digits: if is_fixed {
                whole.matches('0').count().clamp(1, MOST_DIGITS)
            } else {
                1
            },
            decimals: is_fixed.then_some(decimals),
            currency: currency(&code.literals),
        }
    }

    /// The format that shows `number` as `shown`. ods stores both, so its styles need not be read.
    pub(super) fn from_shown(number: f64, shown: &str) -> Self {
        let is_digit = |character: char| character.is_ascii_digit();
        let (Some(first), Some(last)) = (shown.find(is_digit), shown.rfind(is_digit)) else {
            return Self::GENERAL;
        };
        let digits: String = shown.matches(is_digit).collect();
        let gives_these_digits = |decimals: &usize| {
            let expected = rounded(number.abs(), *decimals).replace('.', "");
            expected.trim_start_matches('0') == digits.trim_start_matches('0')
        };
        // Only the digits after the last mark can be decimals.
        let last_group = shown[..=last].rsplit(|character| !is_digit(character)).next();
        let last_group = last_group.map_or(0, str::len).min(MOST_DECIMALS);
        let has_mark = shown[..=last].contains(['.', ',']);
        let decimals =
            has_mark.then_some(last_group).into_iter().chain([0]).find(gives_these_digits);
        let whole_digits = decimals.map_or(1, |decimals| digits.len() - decimals);
        Self {
            is_date: false,
            is_percentage: shown.contains('%'),
            least_digits: if digits.starts_with('0') {
                whole_digits.clamp(1, MOST_DIGITS)
            } else {
                1
            },
            decimals,
            currency: currency(&[&shown[..first], &shown[last + 1..]].concat()),
        }
    }

    /// The day that a number stands for, if this is a format for dates.
    pub(super) fn date(&self, number: f64, epoch: Epoch) -> Option<Date> {
        self.is_date.then(|| Date::from_serial(number, epoch)).flatten()
    }

    /// The number's digits and leading zeros, with no exponent and no zeros after the point.
    pub(super) fn digits(&self, number: f64) -> String {
        if self.is_percentage {
            return format!("{}%", without_noise(number * 100.0));
        }
        let digits = without_noise(number.abs()).to_string();
        let whole_digits = digits.find('.').unwrap_or(digits.len());
        let zeros = "0".repeat(self.least_digits.saturating_sub(whole_digits));
        let sign = if number < 0.0 { "-" } else { "" };
        format!("{sign}{zeros}{digits}")
    }

    /// The number as the standard writes a price: `EUR 12,50`.
    pub(super) fn price(&self, number: f64) -> String {
        let amount = match self.decimals {
            _ if self.is_percentage => return self.digits(number),
            Some(decimals) => rounded(number, decimals),
            None => without_noise(number).to_string(),
        };
        let amount = amount.replace('.', Token::DecimalMark.text());
        if self.currency.is_empty() {
            return amount;
        }
        format!("{}{}{amount}", self.currency, Token::Space.text())
    }
}

/// The first section of a format's code, parted into what stands for the number and what is shown
/// as it is.
#[derive(Default)]
struct CodeParts {
    /// In small letters.
    symbols: String,
    literals: String,
}

impl CodeParts {
    fn of(code: &str) -> Self {
        let mut parts = Self::default();
        let code = code.replace("General", "").replace("GENERAL", "");
        let mut rest = code.chars();
        while let Some(character) = rest.next() {
            match character {
                ';' => break,
                '"' => parts.literals.extend(rest.by_ref().take_while(|&next| next != '"')),
                '\\' => parts.literals.extend(rest.next()),
                // The next character only gives the width of a space, or fills the cell.
                '_' | '*' => _ = rest.next(),
                // Brackets hold a colour, a condition, or a currency and a locale: `[$€-424]`.
                '[' => {
                    let inside: String = rest.by_ref().take_while(|&next| next != ']').collect();
                    let currency = inside.strip_prefix('$').and_then(|it| it.split('-').next());
                    parts.literals.extend(currency);
                }
                _ if character == '$' || !character.is_ascii() => parts.literals.push(character),
                _ => parts.symbols.push(character.to_ascii_lowercase()),
            }
        }
        parts
    }
}

/// What is left of the text around a number without its signs, brackets and spaces.
fn currency(around: &str) -> String {
    const LONGEST: usize = 20;
    let is_padding = |character: char| character.is_whitespace() || "-−+(),%".contains(character);
    let word = around.trim_start_matches(|it| is_padding(it) || it == '.');
    word.trim_end_matches(is_padding).chars().take(LONGEST).collect()
}

/// A spreadsheet shows 15 digits. The rest is the noise of its arithmetic.
fn without_noise(number: f64) -> f64 {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        return number;
    }
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// Rounds a half away from zero, as a spreadsheet does: 1.005 becomes 1.01.
fn rounded(number: f64, decimals: usize) -> String {
    let scale = 10_f64.powi(decimals as i32);
    let number = without_noise(number * scale).round() / scale;
    format!("{number:.decimals$}")
}

/// How a workbook counts its days.
#[derive(Clone, Copy, Debug)]
pub(super) enum Epoch {
    /// From 1 January 1900, with a 29 February that the year did not have, as Excel does.
    Year1900,
    /// From 31 December 1899, as LibreOffice does. From March 1900 on it agrees with Excel.
    Year1899,
    Year1904,
}

/// A day, which prints as `YYYYMMDD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Date {
    year: u16,
    month: u8,
    day: u8,
}

impl Date {
    /// Reads `1995-07-26`, with or without a time after it.
    pub(super) fn from_iso(text: &str) -> Option<Self> {
        let mut parts = text.split(['-', 'T', ' ']);
        Some(Self {
            year: parts.next()?.parse().ok()?,
            month: parts.next()?.parse().ok()?,
            day: parts.next()?.parse().ok()?,
        })
    }

    /// `None` for a time of day alone, and outside the years 1 to 9999.
    fn from_serial(serial: f64, epoch: Epoch) -> Option<Self> {
        /// The days from 1 January of the year 1 to 30 December 1899, which is day 0.
        const DAYS_BEFORE_SERIALS: i64 = 693_593;
        const DAYS_IN_400_YEARS: i64 = 146_097;
        let serial = match (epoch, without_noise(serial).floor() as i64) {
            (Epoch::Year1904, serial) => serial.saturating_add(1462),
            (_, 0) => return None,
            (Epoch::Year1900, serial @ 1..60) => serial + 1,
            (_, serial) => serial,
        };
        let days = serial.saturating_add(DAYS_BEFORE_SERIALS);
        let days_before = |year: i64| {
            let past = year - 1;
            past * 365 + past / 4 - past / 100 + past / 400
        };
        if !(0..days_before(10_000)).contains(&days) {
            return None;
        }
        let mut year = days * 400 / DAYS_IN_400_YEARS + 2;
        while days_before(year) > days {
            year -= 1;
        }
        let february = 28 + days_before(year + 1) - days_before(year) - 365;
        let mut day = days - days_before(year);
        let mut month = 1;
        for length in [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30] {
            if day < length {
                break;
            }
            day -= length;
            month += 1;
        }
        Some(Self { year: year as u16, month, day: day as u8 + 1 })
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}{:02}{:02}", self.year, self.month, self.day)
    }
}
