//! The look of cells, and dates and amounts as a language writes them.

use comarc::Text;
use comarc::codes::Language;
use comarc::values::Date;
use rust_xlsxwriter::{Color, ExcelDateTime, Format, FormatAlign, FormatUnderline};

/// One look, for each type of value.
pub(super) struct CellFormats {
    pub(super) general: Format,
    /// Keeps `019940271` text when its cell is edited, too.
    pub(super) text: Format,
    /// For a text that only repeats the row above.
    pub(super) repeated_text: Format,
    pub(super) date: Format,
    pub(super) decimal: Format,
}

impl CellFormats {
    pub(super) fn new(general: Format, language: Language) -> Self {
        let text = general.clone().set_num_format("@");
        Self {
            repeated_text: text.clone().set_font_color(Color::Gray),
            text,
            date: general
                .clone()
                .set_num_format(date_pattern(language))
                .set_align(FormatAlign::Left),
            decimal: general.clone().set_num_format(decimal_pattern(language)),
            general,
        }
    }
}

/// For the faulty piece of a value. It shows on a printer with no colour too.
pub(super) fn marked() -> Format {
    const DARK_RED: Color = Color::RGB(0x00C0_0000);
    Format::new().set_bold().set_underline(FormatUnderline::Single).set_font_color(DARK_RED)
}

/// The language's way to write a date, as a spreadsheet's pattern. It is read off a sample date.
fn date_pattern(language: Language) -> String {
    let sample = Text::date(9999, 1, 2).localize(language).to_string();
    let mut pattern = String::new();
    let mut rest = &*sample;
    let parts = [("9999", "yyyy"), ("01", "mm"), ("02", "dd"), ("1", "m"), ("2", "d")];
    while let Some(character) = rest.chars().next() {
        if let Some((digits, code)) = parts.iter().find(|(digits, _)| rest.starts_with(digits)) {
            pattern.push_str(code);
            rest = &rest[digits.len()..];
        } else {
            pattern.extend(['\\', character]);
            rest = &rest[character.len_utf8()..];
        }
    }
    pattern
}

/// A pattern cannot spell out its decimal mark, but it can name a locale by its Windows number.
/// LibreOffice then uses that locale's marks, and Excel those of the reader's system.
fn decimal_pattern(language: Language) -> String {
    let locale = match language.tag() {
        "sl" => "[$-424]",
        "bg" => "[$-402]",
        "sr-Cyrl" => "[$-281A]",
        "sr-Latn" => "[$-241A]",
        "en" => "[$-809]",
        _ => "",
    };
    format!("{locale}#,##0.00")
}

/// The date as a spreadsheet's number. There is none before 1900, and programs disagree by a day
/// on January and February of that year.
pub(super) fn spreadsheet_date(date: Date) -> Option<ExcelDateTime> {
    if (date.year(), date.month()) < (1900, 3) {
        return None;
    }
    ExcelDateTime::from_ymd(date.year(), date.month(), date.day()).ok()
}

/// A decimal that a spreadsheet's 15 digits can hold.
pub(super) fn exact_number(text: &str) -> Option<f64> {
    let is_plain = text.len() <= 16 && text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
    if is_plain { text.parse().ok() } else { None }
}

/// The text, cut short with an ellipsis where it has `length` UTF-16 units or more.
pub(super) fn shortened(text: &str, length: usize) -> String {
    let mut units = 0;
    for (index, character) in text.char_indices() {
        units += character.len_utf16();
        if units >= length {
            return format!("{}…", &text[..index]);
        }
    }
    text.to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_pattern_follows_the_language() {
        assert_eq!(date_pattern(Language::En), r"yyyy\-mm\-dd");
        assert_eq!(date_pattern(Language::Sl), r"d\.\ m\.\ yyyy");
    }

    #[test]
    fn text_too_long_for_a_cell_is_cut_and_says_so() {
        let text = shortened(&"𝄞".repeat(100), 100);
        assert!(text.encode_utf16().count() <= 100);
        assert!(text.ends_with("𝄞…"));
    }
}
