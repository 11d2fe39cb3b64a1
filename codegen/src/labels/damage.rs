//! Telling what a spreadsheet did to a label from what a translator did.

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

/// Whether a spreadsheet left this in place of a formula, in whatever language: `#NAME?`, `#IME?`,
/// `#¡REF!`, `#Н/Д`, `#HIÁNYZIK`, `#Nom?`, the `###` of a narrow column, or LibreOffice's `Err:509`.
fn is_error_value(cell: &str) -> bool {
    if let Some(name) = cell.strip_prefix('#') {
        let is_in_capitals = name.contains(|c: char| c.is_alphabetic() || c == '#')
            && !name.contains(char::is_lowercase);
        let is_one_word = name.ends_with(['?', '!']) && !name.contains(' ');
        return !name.starts_with(' ') && (is_in_capitals || is_one_word);
    }
    cell.split_once(':').is_some_and(|(word, number)| {
        let number = number.trim().parse::<u16>();
        word.trim().chars().all(char::is_alphabetic) && matches!(number, Ok(501..=599))
    })
}

/// Whether letters seem to have become `?`. A real question mark is not followed directly by a
/// letter or by another question mark.
fn has_lost_letters(text: &str) -> bool {
    let mut after_marks = text.split('?').skip(1);
    text.contains("??") || after_marks.any(|it| it.starts_with(char::is_alphabetic))
}

/// Whether `cell` is what a spreadsheet made of `original`, and so nobody's work.
pub(super) fn is_mangled(cell: &str, original: &str, code_page: Option<&'static Encoding>) -> bool {
    is_error_value(cell)
        || has_lost_letters(cell)
        || misread_as(cell, original).is_some()
        || is_lossy_copy(cell, original, code_page.unwrap_or(WINDOWS_1252))
}

fn can_hold(code_page: &'static Encoding, c: char) -> bool {
    c.is_ascii() || !code_page.encode(c.encode_utf8(&mut [0; 4])).2
}

/// Whether `label` differs from `current` only in characters that the code page lacks. At most half
/// may differ, since otherwise a real edit could be taken for such a copy.
pub(super) fn is_lossy_copy(label: &str, current: &str, code_page: &'static Encoding) -> bool {
    let length = current.chars().count();
    let lost: Vec<_> = label.chars().zip(current.chars()).filter(|(a, b)| a != b).collect();
    label.chars().count() == length
        && lost.len() <= length.div_ceil(2)
        && lost.iter().all(|&(_, original)| !can_hold(code_page, original))
}

/// Checks a `label` that is to replace `current`, in a sheet that was saved in `code_page`.
pub(super) fn check(
    label: &str,
    current: &str,
    code_page: Option<&'static Encoding>,
) -> Result<(), String> {
    const ADVICE: &str = "save the sheet as UTF-8 or xlsx";
    if is_error_value(label) {
        return Err(format!("the label `{label}` was taken for a formula; type `'` before it"));
    }
    let is_no_text = |c: &char| c.is_control() && !matches!(c, '\n' | '\t') || *c == '\u{FFFD}';
    if let Some(character) = label.chars().find(is_no_text) {
        return Err(format!("the label holds U+{:04X}, which is no text", character as u32));
    }
    if let Some(page) = misread_as(label, current) {
        return Err(format!(
            "the label `{label}` is garbled: the sheet was opened as {page}, and it is UTF-8"
        ));
    }
    if has_lost_letters(label) && !has_lost_letters(current) {
        return Err(format!("the label `{label}` has `?` in place of letters; {ADVICE}"));
    }
    let Some(page) = code_page else { return Ok(()) };
    if let Some(lost) = current.chars().find(|&c| !can_hold(page, c)) {
        return Err(format!("{} has no `{lost}`, which this label had; {ADVICE}", page.name()));
    }
    if label.matches('?').count() > current.matches('?').count() {
        return Err(format!(
            "the `?` in `{label}` may be a letter that {} lacks; {ADVICE}",
            page.name()
        ));
    }
    Ok(())
}

/// The code page in which the UTF-8 of `current` reads as `label`.
fn misread_as(label: &str, current: &str) -> Option<&'static str> {
    let gives_label = |page: &&'static Encoding| {
        page.decode_without_bom_handling(current.as_bytes()).0.trim() == label
    };
    [WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, MACINTOSH]
        .into_iter()
        .find(gives_label)
        .map(Encoding::name)
}
