//! Tells a row of totals from a row for a copy.

use std::borrow::Cow;
use std::fmt;
use std::sync::LazyLock;

use comarc_codes::{Language, SubfieldKind};

use super::heading::{Columns, Heading};
use super::{cell, formula};
use crate::wording::write_message;

/// The words for a total in every language, in small letters.
static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let mut words = Vec::new();
    for &language in Language::ALL {
        let list = fmt::from_fn(|out| write_message!(out, language, WordsForTotal)).to_string();
        words.extend(list.split(',').map(|word| word.trim().to_lowercase()));
    }
    words
});

/// Whether the row with this number, from 1, sums up other rows. `has_sum` says that the workbook
/// has such a formula in it.
pub(super) fn is_totals_row(
    cells: &[Cow<'_, str>],
    columns: &Columns,
    number: u64,
    has_sum: bool,
) -> bool {
    // Most rows are told at once, by an ID that is a number.
    let id = columns.id_column().and_then(|column| cells.get(column));
    if id.is_some_and(|id| id.starts_with(|first: char| first.is_ascii_digit())) {
        return false;
    }
    let filled = || cells.iter().enumerate().filter(|(_, text)| !text.is_empty());
    let first_text = filled().find(|(_, text)| text.contains(char::is_alphabetic));
    let label_column = first_text
        .filter(|&(column, text)| names_total(text, columns.heading(column)))
        .map(|(column, _)| column);
    let has_sum = has_sum || filled().any(|(column, text)| is_typed_sum(text, number, column));
    if label_column.is_none() && !has_sum {
        return false;
    }
    // A title may be `Total` too. Its row has an ID, or an inventory number that is too high to be
    // a count of the rows above.
    let identifies_copy = |(column, text): (usize, &Cow<'_, str>)| match columns.heading(column) {
        _ if Some(column) == label_column => false,
        Some(Heading::Id) => true,
        Some(heading) if is_inventory_number(heading) => {
            let is_count = text.parse::<u64>().is_ok_and(|count| count < number);
            !is_count && text.contains(|it: char| it.is_ascii_digit()) && !cell::is_unreadable(text)
        }
        _ => false,
    };
    !filled().any(identifies_copy)
}

fn is_inventory_number(heading: &Heading) -> bool {
    heading.subfield().is_some_and(|subfield| subfield.kind() == SubfieldKind::InventoryNumber)
}

/// Whether `text` is a word for a total, as in `Skupaj` or `Total 2025`. More words may follow it
/// before a colon, or in a column where no title can stand.
fn names_total(text: &str, heading: Option<&Heading>) -> bool {
    const LONGEST_LABEL: usize = 100;
    if text.len() > LONGEST_LABEL {
        return false;
    }
    let may_go_on = text.ends_with(':') || heading.is_some_and(Heading::is_formal);
    let text = text.to_lowercase();
    let mut rests = WORDS.iter().filter_map(|word| text.strip_prefix(word.as_str()));
    rests.any(|rest| {
        !rest.contains(char::is_alphabetic) || may_go_on && !rest.starts_with(char::is_alphabetic)
    })
}

/// A program that writes CSV leaves a formula as its text.
fn is_typed_sum(text: &str, number: u64, column: usize) -> bool {
    let (Ok(row), Ok(column)) = ((number - 1).try_into(), column.try_into()) else { return false };
    cell::is_formula(text) && formula::sums_column_above(text, row, column)
}
