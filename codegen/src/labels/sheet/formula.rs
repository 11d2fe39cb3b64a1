//! Keeping a spreadsheet from running a label as a formula.
//!
//! An apostrophe goes before the sign that would start one. Where the locale separates cells with
//! semicolons, a cell can start after each of them too.

/// Apostrophes that are already there are looked past, so that [`restore`] is exact.
fn starts_formula(piece: &str) -> bool {
    let piece = piece.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\'' | '"'));
    piece.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

pub(super) fn defuse(text: &str) -> String {
    let pieces = text.split_inclusive(';');
    pieces.flat_map(|piece| [if starts_formula(piece) { "'" } else { "" }, piece]).collect()
}

pub(super) fn restore(cell: &str) -> String {
    let pieces = cell.split_inclusive(';');
    pieces
        .map(|it| it.strip_prefix('\'').filter(|rest| starts_formula(rest)).unwrap_or(it))
        .collect()
}
