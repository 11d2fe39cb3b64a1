//! Cell references, and the formula of a row of totals, as they are spelled in text.

use std::ops::RangeInclusive;

/// A rectangle of cells, whose rows and columns count from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Area {
    pub(super) rows: RangeInclusive<u32>,
    pub(super) columns: RangeInclusive<u16>,
}

/// The row and the column, from 0, of `C3`, `$C$3` or `.C3`.
pub(super) fn cell_position(reference: &str) -> Option<(u32, u16)> {
    let reference = reference.trim_start_matches(['.', '$']);
    let (letters, digits) = reference.split_at(reference.find(|it: char| it.is_ascii_digit())?);
    let mut column = 0_u16;
    for letter in letters.trim_end_matches('$').chars() {
        let value = letter.to_digit(36)? as u16 - 9;
        column = column.checked_mul(26)?.checked_add(value)?;
    }
    let row: u32 = digits.parse().ok()?;
    Some((row.checked_sub(1)?, column.checked_sub(1)?))
}

/// Reads `A2:B4`.
pub(super) fn area(reference: &str) -> Option<Area> {
    let (first, last) = reference.split_once(':')?;
    let (top, left) = cell_position(first)?;
    let (bottom, right) = cell_position(last)?;
    Some(Area { rows: top..=bottom, columns: left..=right })
}

/// Whether a cell's formula is a SUM or a SUBTOTAL of cells above it in its own column.
pub(super) fn sums_column_above(formula: &str, row: u32, column: u16) -> bool {
    let formula = formula.trim_start_matches("of:").trim_start_matches('=');
    let Some((function, arguments)) = formula.split_once('(') else { return false };
    let Some(arguments) = arguments.strip_suffix(')') else { return false };
    let is_subtotal = function.eq_ignore_ascii_case("SUBTOTAL");
    if !is_subtotal && !function.eq_ignore_ascii_case("SUM") {
        return false;
    }
    let summed = arguments.rsplit([',', ';']).next().unwrap_or_default().trim();
    match area(summed.trim_matches(['[', ']'])) {
        Some(area) => is_above_in_column(&area, row, column),
        // The total row of a table in Excel names its column: `SUBTOTAL(109,Table1[Price])`.
        None => is_subtotal && summed.ends_with(']') && !summed.contains(':'),
    }
}

pub(super) fn is_above_in_column(area: &Area, row: u32, column: u16) -> bool {
    area.columns == (column..=column) && *area.rows.end() < row
}
