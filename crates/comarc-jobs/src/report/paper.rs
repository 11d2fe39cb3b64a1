//! How a workbook that is a document fits its texts on paper.

use super::row::{Column, Kind};

/// The height of a line, and the most that a row can have, in points.
const LINE: usize = 15;
const TALLEST: usize = 409;

/// How many characters of a column's text stand on a line.
pub(super) fn line_length(column: &Column) -> usize {
    if column.key == "title" || matches!(column.kind, Kind::List | Kind::Decimal) { 30 } else { 16 }
}

/// The width that takes so many characters, of which some are wider than a digit.
pub(super) fn width(characters: usize) -> usize {
    characters + 1 + characters / 8
}

pub(super) fn longest_word(text: &str) -> usize {
    text.split(' ').map(|word| word.chars().count()).fold(1, usize::max)
}

/// The height of a row in which a text wraps. Not every spreadsheet works that out on opening.
pub(super) fn height(text: &str, line_length: usize) -> usize {
    let (mut lines, mut used) = (0, line_length);
    for word in text.split(' ').map(|word| word.chars().count().max(1)) {
        if used + 1 + word <= line_length {
            used += 1 + word;
        } else {
            (lines, used) = (lines + word.div_ceil(line_length), (word - 1) % line_length + 1);
        }
    }
    TALLEST.min(lines * LINE)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_wraps_between_words_and_a_long_word_within_itself() {
        let lines = ["", "ab cd", "ab cde", "abcdefghijk l"].map(|text| height(text, 5) / LINE);
        assert_eq!(lines, [1, 1, 2, 3]);
    }
}
