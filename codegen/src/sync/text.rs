//! Finding the rows of code tables in running text.
//!
//! A text that was pasted from a PDF has lost its columns, and its long labels run over several
//! lines. What the spec already knows is the best evidence for what such a line is.

use super::layout;
use super::markup::PlainLine;
use super::similarity::continues_series;
use super::vocabulary::Vocabulary;
use super::{Block, Row, is_code_heading};
use crate::Spec;

/// In characters. A longer first cell is no code.
const LONGEST_CODE: usize = 12;
/// In characters. A shorter line was not broken for lack of room.
const SHORTEST_WRAPPED_LINE: usize = 30;
/// A line with this many words is prose, even without a full stop.
const WORDS_OF_PROSE: usize = 9;
/// A sentence has at least this many words.
const WORDS_OF_A_SENTENCE: usize = 3;

pub(super) fn blocks(lines: Vec<PlainLine>, spec: &Spec, language: usize) -> Vec<Block> {
    let vocabulary = Vocabulary::new(spec, language);
    let mut reader = BlockReader {
        vocabulary: &vocabulary,
        blocks: Vec::new(),
        lines_above: Vec::new(),
        is_after_prose: true,
        previous: PreviousLine::Other,
    };
    let lines = layout::without_page_margins(lines, spec);
    for line in layout::join_lone_codes(&lines, &vocabulary) {
        reader.read(&line);
    }
    let mut blocks = reader.blocks;
    for row in blocks.iter_mut().flat_map(|block| &mut block.rows) {
        row.label = without_explanations(row, &vocabulary).to_owned();
    }
    blocks
}

/// What the line above was, for deciding whether a line continues it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum PreviousLine {
    /// A row, or the continuation of its label.
    Row {
        is_long: bool,
    },
    /// A row whose label is followed by a column of explanation.
    ExplainedRow,
    /// Prose that stops in the middle of a sentence.
    UnfinishedProse,
    Other,
}

struct BlockReader<'a> {
    vocabulary: &'a Vocabulary<'a>,
    blocks: Vec<Block>,
    /// The lines since the last row.
    lines_above: Vec<String>,
    /// Whether prose or a list's title stands among those, so that the next row starts a block.
    is_after_prose: bool,
    previous: PreviousLine,
}

impl BlockReader<'_> {
    fn read(&mut self, line: &PlainLine) {
        if line.cells.is_empty() {
            self.previous = PreviousLine::Other;
            return;
        }
        let text = line.text();
        let is_long = text.chars().count() >= SHORTEST_WRAPPED_LINE;
        let (rows, has_explanation) = self.rows_in(line);
        if self.continue_label(line, rows.first()) {
            if self.previous != PreviousLine::ExplainedRow {
                self.previous = PreviousLine::Row { is_long };
            }
        } else if rows.first().is_some_and(|row| !self.is_prose(row)) {
            rows.into_iter().for_each(|row| self.add_row(row));
            self.previous = if has_explanation {
                PreviousLine::ExplainedRow
            } else {
                PreviousLine::Row { is_long }
            };
        } else {
            self.add_other_line(text);
        }
    }

    /// The rows that `line` could be, and whether cells are left over after them. There are
    /// several where a table is printed in two columns.
    fn rows_in(&self, line: &PlainLine) -> (Vec<Row>, bool) {
        let mut rows: Vec<Row> = Vec::new();
        let mut cells = &line.cells[..];
        while let Some((row, cells_used)) = self.row_at_start(line.number, cells) {
            if !rows.is_empty() && !self.vocabulary.may_be_code(&row.code, &row.label) {
                break;
            }
            rows.push(row);
            cells = &cells[cells_used..];
        }
        (rows, !cells.is_empty())
    }

    fn row_at_start(&self, line: usize, cells: &[String]) -> Option<(Row, usize)> {
        let first = cells.first()?;
        let (code, label, is_in_columns) = match first.split_once(' ') {
            Some((code, label)) => (code, label, false),
            None => (first.as_str(), cells.get(1)?.as_str(), true),
        };
        let code = code.trim_end_matches([':', ')']).trim_matches(['"', '“', '”', '„']);
        let label =
            ["- ", "– ", "— ", "= "].iter().find_map(|it| label.strip_prefix(it)).unwrap_or(label);
        let is_row = !code.is_empty()
            && !is_code_heading(code)
            && code.chars().count() <= LONGEST_CODE
            && label.contains(char::is_alphabetic)
            && (is_in_columns || self.vocabulary.may_be_code(code, label));
        let (code, label) = (code.to_owned(), label.to_owned());
        let row = Row { line, code, label, is_in_columns, heading: None, doubt: None };
        is_row.then_some((row, if is_in_columns { 2 } else { 1 }))
    }

    /// Whether a line that starts with a short word is prose after all.
    fn is_prose(&self, row: &Row) -> bool {
        if row.is_in_columns || self.vocabulary.has_row(&row.code, &row.label) {
            return false;
        }
        let ends_sentence = row.label.ends_with(['.', ':']);
        let is_long = row.label.chars().count() >= SHORTEST_WRAPPED_LINE;
        match (self.previous, self.vocabulary.has_code(&row.code)) {
            (PreviousLine::UnfinishedProse, _) => ends_sentence || is_long,
            (_, is_known_code) => self.is_after_prose && ends_sentence && !is_known_code,
        }
    }

    /// Adds the line to the label of the row above it, if it continues that. `as_row` is the row
    /// that the line would otherwise be.
    fn continue_label(&mut self, line: &PlainLine, as_row: Option<&Row>) -> bool {
        const UNSURE: &str = "the next line may or may not belong to the label";
        let vocabulary = self.vocabulary;
        let last_row = self.blocks.last_mut().and_then(|block| block.rows.last_mut());
        let Some(above) = last_row.filter(|_| self.lines_above.is_empty()) else { return false };
        // What looks like a bullet may be a dash in the label.
        let text = format!("{}{}", line.bullet, line.text());
        let joined = join_lines(&above.label, &text);
        if vocabulary.has_label_starting(&above.code, without_spelt_digit(&above.code, &joined)) {
            above.label = joined;
            return true;
        }

        let is_row = as_row.is_some_and(|row| {
            row.is_in_columns
                || vocabulary.has_row(&row.code, &row.label)
                || continues_series(&above.code, &row.code)
        });
        if is_row || vocabulary.is_group_label(&text) {
            return false;
        }
        let is_after_long_line = match self.previous {
            PreviousLine::Row { is_long } => is_long,
            // The explanation is not wanted, and neither is the rest of it.
            PreviousLine::ExplainedRow => {
                return as_row.is_none() && starts_in_small_letters(&text);
            }
            _ => return false,
        };
        if is_unfinished(&above.label) {
            above.label = joined;
            return true;
        }

        let is_known =
            vocabulary.has_row(&above.code, without_spelt_digit(&above.code, &above.label));
        let ends_an_explanation = text.ends_with('.');
        let may_be_wrapped = match as_row {
            Some(row) if vocabulary.has_code(&row.code) => false,
            Some(_) => is_after_long_line || ends_an_explanation,
            None => is_after_long_line || !is_known,
        };
        if !may_be_wrapped {
            return false;
        }
        if !starts_in_small_letters(&text) {
            // A few words after a full line may be a heading, or a name that ends the label.
            if is_after_long_line && text.split(' ').count() <= WORDS_OF_A_SENTENCE {
                above.doubt = Some(UNSURE);
            }
            return false;
        }
        if (is_known || as_row.is_some()) && !ends_an_explanation {
            above.doubt = Some(UNSURE);
        }
        above.label = joined;
        true
    }

    fn add_row(&mut self, mut row: Row) {
        row.heading = self.lines_above.last().cloned();
        let lines_above = std::mem::take(&mut self.lines_above);
        match self.blocks.last_mut() {
            Some(block) if !self.is_after_prose => block.rows.push(row),
            _ => self.blocks.push(Block { rows: vec![row], lines_above, list_name: None }),
        }
        self.is_after_prose = false;
    }

    /// Takes note of a line that is no row. Prose and titles end a table; the headings of groups
    /// and the headers and footers of pages do not.
    fn add_other_line(&mut self, text: String) {
        let words = text.split(' ').count();
        let ends_sentence = text.ends_with(['.', ':', '!', '?']);
        let is_title = self.vocabulary.ends_with_list_title(&text);
        self.is_after_prose |=
            is_title || words >= WORDS_OF_PROSE || (ends_sentence && words >= WORDS_OF_A_SENTENCE);
        let is_heading = is_title || self.vocabulary.is_group_label(&text);
        let is_long = text.chars().count() >= SHORTEST_WRAPPED_LINE;
        let is_unfinished = is_long && !ends_sentence && !is_heading;
        self.previous =
            if is_unfinished { PreviousLine::UnfinishedProse } else { PreviousLine::Other };
        self.lines_above.push(text);
    }
}

fn starts_in_small_letters(text: &str) -> bool {
    text.starts_with(|c: char| c.is_lowercase() || c == '(')
}

/// Whether the label cannot end here, since a bracket is open or a comma or a dash comes last.
fn is_unfinished(label: &str) -> bool {
    label.matches('(').count() > label.matches(')').count() || label.ends_with([',', ':', '-', '–'])
}

/// Joins two lines of a label, and mends a word that was hyphenated between them.
fn join_lines(first: &str, second: &str) -> String {
    match first.strip_suffix('-') {
        Some(start) if start.ends_with(char::is_lowercase) => format!("{start}{second}"),
        Some(start) if !start.ends_with(' ') => format!("{first}{second}"),
        _ => format!("{first} {second}"),
    }
}

/// The label without what the manual prints around it: the digit spelt out before it, and a
/// sentence of explanation after it.
fn without_explanations<'r>(row: &'r Row, vocabulary: &Vocabulary<'_>) -> &'r str {
    let is_known = |label: &str| vocabulary.has_row(&row.code, label);
    if is_known(&row.label) {
        return &row.label;
    }
    let label = without_spelt_digit(&row.code, &row.label);
    let mut sentence_starts = Vec::new();
    for (space, _) in label.match_indices(' ') {
        let rest = &label[space + 1..];
        let mut letters = rest.chars();
        let is_capitalized = letters.next().is_some_and(char::is_uppercase)
            && !letters.next().is_some_and(char::is_uppercase);
        if is_capitalized && rest.split(' ').count() >= WORDS_OF_A_SENTENCE {
            sentence_starts.push(space);
        }
    }
    let after_known_label = sentence_starts.iter().find(|&&at| is_known(&label[..at]));
    let before_full_stop = sentence_starts.first().filter(|_| label.ends_with('.'));
    match after_known_label.or(before_full_stop) {
        Some(&end) if !is_known(label) => &label[..end],
        _ => label,
    }
}

/// The manual spells out the code `0`, which could be taken for a letter: `0  (zero) not known`.
fn without_spelt_digit<'l>(code: &str, label: &'l str) -> &'l str {
    let in_brackets = label.strip_prefix('(').and_then(|rest| rest.split_once(") "));
    match in_brackets {
        Some((word, rest)) if code == "0" && word.chars().all(char::is_alphabetic) => rest,
        _ => label,
    }
}
