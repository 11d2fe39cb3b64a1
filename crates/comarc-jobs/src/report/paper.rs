//! Fits the texts of a document on paper: the widths of its columns, and the heights of its rows.

/// The digits on a line of A4 in landscape. In a wide font they are still about 9 points high.
pub(super) const PAGE_WIDTH: usize = 135;
/// A longer word may be broken.
const LONGEST_WHOLE_WORD: usize = 18;

/// The lengths of the texts in one column, in characters.
#[derive(Debug, Clone, Default)]
pub(super) struct TextLengths {
    pub(super) longest: usize,
    longest_word: usize,
    total: usize,
}

impl TextLengths {
    pub(super) fn add(&mut self, text: &str) {
        let length = text.chars().count();
        self.longest = self.longest.max(length);
        self.total += length;
        if length > self.longest_word {
            self.longest_word = self.longest_word.max(longest_word(text));
        }
    }

    /// Adds a date or a number, which a spreadsheet never wraps.
    pub(super) fn add_unbroken(&mut self, length: usize) {
        self.longest = self.longest.max(length);
        self.longest_word = self.longest_word.max(length);
        self.total += length;
    }
}

fn longest_word(text: &str) -> usize {
    text.split(' ').map(|word| word.chars().count()).max().unwrap_or(0)
}

/// The width that holds so many characters, of which some are wider than a digit.
fn width_for(characters: usize) -> usize {
    characters + 1 + characters.div_ceil(8)
}

/// The width in which no word of a column is broken.
pub(super) fn narrowest_width(heading: &str, texts: &TextLengths) -> usize {
    width_for(texts.longest_word.min(LONGEST_WHOLE_WORD).max(longest_word(heading)))
}

/// The height in points of a row whose tallest cell has so many lines. LibreOffice does not work
/// it out when it opens a workbook.
pub(super) fn row_height(lines: usize) -> u16 {
    const LINE: usize = 14;
    const TALLEST: usize = 409;
    TALLEST.min(lines.max(1) * LINE + 3) as u16
}

/// How many lines a text takes in a column. Fonts differ, so it errs on the high side.
pub(super) fn line_count(text: &str, column_width: usize) -> usize {
    // Lengths are in tenths of a digit's width.
    const SPACE: usize = 5;
    let length_of = |character: char| match character {
        'a'..='z' => 9,
        _ if character.is_uppercase() => 12,
        _ => 10,
    };
    let line_length = column_width.max(2) * 10 - 5;
    let mut lines = 0;
    let mut used = line_length;
    for word in text.split(' ') {
        let length = word.chars().map(length_of).sum::<usize>().max(1);
        if used + SPACE + length <= line_length {
            used += SPACE + length;
        } else {
            lines += length.div_ceil(line_length);
            used = (length - 1) % line_length + 1;
        }
    }
    lines
}

/// The widths of columns, each given by its heading and its texts, that together fit `room`.
/// They are wider than that only where their single words need it.
pub(super) fn share_width(columns: &[(&str, &TextLengths)], room: usize) -> Vec<usize> {
    let mut narrowest = Vec::new();
    let mut widths = Vec::new();
    for (heading, texts) in columns {
        let least = narrowest_width(heading, texts);
        narrowest.push(least);
        widths.push(width_for(texts.longest.min(room)).max(least));
    }
    while widths.iter().sum::<usize>() > room {
        // The table is shortest when each width goes with the square root of its column's text.
        let excess = |index: usize| widths[index] as f64 / (columns[index].1.total as f64).sqrt();
        let shrinkable = (0..widths.len()).filter(|&index| widths[index] > narrowest[index]);
        match shrinkable.max_by(|&one, &other| excess(one).total_cmp(&excess(other))) {
            Some(index) => widths[index] -= 1,
            None => break,
        }
    }
    widths
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lengths(texts: &[&str]) -> TextLengths {
        let mut lengths = TextLengths::default();
        texts.iter().for_each(|text| lengths.add(text));
        lengths
    }

    #[test]
    fn prose_wraps_to_fit_the_page_and_a_number_stays_whole() {
        let number = lengths(&["200003105"]);
        let title = lengths(&[&"word ".repeat(20)]);
        let message = lengths(&[&"word ".repeat(80)]);
        let widths = share_width(&[("no.", &number), ("title", &title), ("what", &message)], 102);
        assert_eq!(widths, [12, 30, 60]);
    }

    #[test]
    fn a_text_wraps_between_words_and_a_long_word_within_itself() {
        let lines = ["", "12 34", "123 456", "12345678901 2"].map(|text| line_count(text, 6));
        assert_eq!(lines, [1, 1, 2, 3]);
    }

    #[test]
    fn words_are_not_broken_to_fit_a_page_that_is_too_narrow() {
        let texts = lengths(&["ab cd"]);
        assert_eq!(share_width(&[("inventory number", &texts)], 5), [width_for("inventory".len())]);
    }
}
