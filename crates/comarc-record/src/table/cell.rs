//! What the text of one cell says, and what a spreadsheet may have done to it.

use std::borrow::Cow;

use super::heading::Heading;
use super::rows;
use crate::encoding::CodePage;

/// Stands in a sheet's CSV for a formula whose result the workbook does not store. It is spelled
/// like an error value, and is treated as one.
pub(super) const FORMULA_WITHOUT_RESULT: &str = "#NO_RESULT!";

/// What a cell of CSV says, without its quotation marks and the white space around it.
pub(super) fn text(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim_ascii();
    let is_quoted = rows::unquoted(cell.as_bytes()).is_some();
    let inside = if is_quoted { &cell[1..cell.len() - 1] } else { cell };
    // Joined files have a byte-order mark or DOS's end-of-file mark in their middle, and exports
    // with fields of a fixed width pad them with zero bytes.
    let is_padding =
        |edge: char| edge.is_whitespace() || matches!(edge, '\u{FEFF}' | '\u{1A}' | '\0');
    let inside = inside.trim_matches(is_padding);
    if !inside.contains(['"', '\r']) {
        return inside.into();
    }
    let text = if is_quoted { inside.replace("\"\"", "\"") } else { inside.into() };
    // Exports write `="019940271"` so that a spreadsheet keeps the zero.
    let literal = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    literal.unwrap_or(&text).replace("\r\n", "\n").into()
}

/// Like [`text`], for bytes in a code page or else in UTF-8. Bad bytes are reported later, when
/// the record is parsed.
pub(super) fn decoded<'a>(cell: &'a [u8], page: Option<&CodePage>) -> Cow<'a, str> {
    match (page, str::from_utf8(cell)) {
        (None, Ok(cell)) => text(cell),
        (Some(_), Ok(cell)) if cell.is_ascii() => text(cell),
        (Some(page), _) => text(&page.characters(cell).collect::<String>()).into_owned().into(),
        (None, Err(_)) => text(&String::from_utf8_lossy(cell)).into_owned().into(),
    }
}

/// Whether a cell has no value of its own: it shows an error, or is a formula without its result.
pub(super) fn is_unreadable(text: &str) -> bool {
    is_error_value(text) || is_formula(text)
}

/// Whether `text` is what a spreadsheet shows for a failed formula, in any language.
pub(super) fn is_error_value(text: &str) -> bool {
    /// The forms of `#N/A` that have no slash and no closing mark.
    const PLAIN_NAMES: [&str; 8] =
        ["NA", "NB", "NV", "YOK", "HIÁNYZIK", "NEDOSTUPNÝ", "NENÍ_K_DISPOZICI", "GETTING_DATA"];
    /// LibreOffice shows its own errors as `Err:502`.
    const NUMBERED: [&str; 6] = ["Err", "Napaka", "Nap", "Грешка", "Greška", "Fehler"];
    let Some(name) = text.strip_prefix('#') else {
        let (word, code) = text.split_once(':').unwrap_or_default();
        return NUMBERED.contains(&word) && code.len() == 3 && is_digits(code);
    };
    // A number or a date that is too wide for its column is saved as `#####`.
    if name.len() > 1 && name.bytes().all(|byte| byte == b'#') {
        return true;
    }
    let is_in_capitals = name.chars().all(|it| it.is_uppercase() || "0/_. ¡¿!?".contains(it));
    let has_letters = name.chars().filter(|it| it.is_uppercase()).count() > 1;
    let has_form = name.ends_with(['!', '?']) || name.contains('/') || PLAIN_NAMES.contains(&name);
    is_in_capitals && has_letters && has_form
}

/// Whether `text` is a formula that starts with a function or a cell, as `=C2*2` does.
pub(super) fn is_formula(text: &str) -> bool {
    let Some(formula) = text.strip_prefix('=') else { return text == FORMULA_WITHOUT_RESULT };
    let after_name = formula.trim_start_matches(|it: char| it.is_ascii_uppercase());
    let has_name = after_name.len() < formula.len();
    has_name && after_name.starts_with(|it: char| it == '(' || it.is_ascii_digit())
}

/// Undoes what a program does to a value when it writes CSV: `2019.0` for a whole number in a
/// column with gaps, and `1995-07-26` for a date.
pub(super) fn value<'a>(text: Cow<'a, str>, heading: &Heading) -> Cow<'a, str> {
    if let Some(whole) = text.strip_suffix(".0")
        && is_digits(whole)
        && heading.is_formal()
    {
        return whole.to_owned().into();
    }
    if is_iso_date(&text) && heading.is_date() {
        return text[.."1995-07-26".len()].replace('-', "").into();
    }
    text
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is a day such as `1995-07-26`, with or without a time.
fn is_iso_date(text: &str) -> bool {
    let Some((day, time)) = text.split_at_checked("1995-07-26".len()) else { return false };
    let digits = day.split('-').map(|part| if is_digits(part) { part.len() } else { 0 });
    let is_time = time.starts_with([' ', 'T']) && time.contains(':');
    digits.eq([4, 2, 2]) && (time.is_empty() || is_time)
}

/// Whether `text` is a date or a decimal number in a column that holds neither. A spreadsheet
/// makes `01.apr` of `1-4`, `1.3` of `1,3`, and `12.maj` of the price `12.5`.
pub(super) fn looks_converted(text: &str, heading: &Heading) -> bool {
    if heading.is_price() {
        return looks_like_date(text);
    }
    heading.is_formal() && (looks_like_decimal(text) || !heading.is_date() && looks_like_date(text))
}

/// `1.3` or `2,1E+14`. With a comma alone, `1,3` is a numbering.
fn looks_like_decimal(text: &str) -> bool {
    if let Some((mantissa, exponent)) = text.split_once("E+") {
        return mantissa.split(['.', ',']).all(is_digits) && is_digits(exponent);
    }
    let Some((whole, fraction)) = text.split_once('.') else { return false };
    is_digits(whole) && is_digits(fraction) && fraction != "0"
}

fn looks_like_date(text: &str) -> bool {
    if is_iso_date(text) {
        return true;
    }
    let parts = text.trim_end_matches("г.").split(['.', '-', '/', ' ']);
    let parts: Vec<&str> = parts.filter(|part| !part.is_empty()).take(4).collect();
    let is_short_number = |part: &str| part.len() <= 2 && is_digits(part);
    let is_year = |part: &str| matches!(part.len(), 2 | 4) && is_digits(part);
    match parts[..] {
        [day, month] if is_short_number(day) && is_month(month) => true,
        [month, year] => is_month(month) && is_short_number(year),
        [day, month, year] if is_short_number(day) && is_year(year) => {
            // `10/11/12` is a combined issue, and `1/2-12` a range that starts with one.
            let has_dots = !text.contains(['-', '/']) && text.contains('.');
            let has_slashes_and_century = text.matches('/').count() == 2 && year.len() == 4;
            is_month(month) || is_short_number(month) && (has_dots || has_slashes_and_century)
        }
        _ => false,
    }
}

/// Whether `word` is a month as spreadsheets shorten it in our languages.
fn is_month(word: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr maj may jun jul avg aug sep sept okt oct nov dec \
        јан феб мар апр мај јун јул авг сеп окт нов дец ян яну фев март май юни юли ное дек";
    if word.starts_with(|first: char| first.is_ascii_digit()) {
        return false;
    }
    let word = word.to_lowercase();
    MONTHS.split(' ').any(|month| month == word)
}

/// Whether a shelf mark is typed as plain words, as `skladišče 100` is, so that its first letter
/// is no element's code. It has no backslash, and starts with three small letters.
pub fn is_shelf_mark_in_words(value: &str) -> bool {
    let small_letters = value.chars().take(3).take_while(|letter| letter.is_lowercase()).count();
    small_letters == 3 && !value.contains('\\')
}
