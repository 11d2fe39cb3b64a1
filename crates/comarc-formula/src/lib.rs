//! Keeps a spreadsheet from running a CSV cell as a formula.
//!
//! An apostrophe goes before the sign that would start one. Where the locale separates cells with
//! semicolons, a cell can start after each of them too.
//!
//! ```
//! assert_eq!(comarc_formula::defuse("=1+1; -2"), "'=1+1;' -2");
//! assert_eq!(comarc_formula::restore("'=1+1;' -2"), "=1+1; -2");
//! ```

use std::borrow::Cow;

/// Apostrophes that are already there are looked past, so that [`restore`] is exact.
fn starts_formula(piece: &str) -> bool {
    let piece = piece.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\'' | '"'));
    piece.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

/// The text as a cell that no spreadsheet runs.
pub fn defuse(text: &str) -> Cow<'_, str> {
    let pieces = text.split_inclusive(';');
    if !pieces.clone().any(starts_formula) {
        return text.into();
    }
    pieces.flat_map(|piece| [if starts_formula(piece) { "'" } else { "" }, piece]).collect()
}

/// The text that [`defuse`] was given.
pub fn restore(cell: &str) -> String {
    let pieces = cell.split_inclusive(';');
    pieces
        .map(|it| it.strip_prefix('\'').filter(|rest| starts_formula(rest)).unwrap_or(it))
        .collect()
}
