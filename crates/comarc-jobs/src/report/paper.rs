//! Shares the width of a page among the columns of a document.

/// The characters on a line of A4 in landscape, at about 10 points.
pub(super) const PAGE_WIDTH: usize = 160;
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
    characters + 2 + characters / 10
}

/// The widths of columns, each given by its heading and its texts, that together fit `room`.
/// They are wider than that only where their single words need it.
pub(super) fn share_width(columns: &[(&str, &TextLengths)], room: usize) -> Vec<usize> {
    let mut narrowest = Vec::new();
    let mut widths = Vec::new();
    for (heading, texts) in columns {
        let word = texts.longest_word.min(LONGEST_WHOLE_WORD).max(longest_word(heading));
        narrowest.push(width_for(word));
        widths.push(width_for(texts.longest.max(word).min(room)));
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
        let widths = share_width(&[("no.", &number), ("title", &title), ("what", &message)], 101);
        assert_eq!(widths, [11, 30, 60]);
    }

    #[test]
    fn words_are_not_broken_to_fit_a_page_that_is_too_narrow() {
        let texts = lengths(&["ab cd"]);
        assert_eq!(share_width(&[("inventory number", &texts)], 5), [width_for("inventory".len())]);
    }
}
