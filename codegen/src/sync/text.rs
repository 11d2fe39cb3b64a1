//! Finding the rows of code tables in running text.
//!
//! A text that was pasted from a PDF has lost its columns, and its long labels run over several
//! lines. What the spec already knows is the best evidence for what such a line is.

use std::collections::{HashMap, HashSet};

use super::markup::PlainLine;
use super::similarity::{are_skeletons_near, continues_series, skeleton};
use super::{Block, Row, is_code_heading};
use crate::Spec;

/// In characters. A longer first cell is no code.
const LONGEST_CODE: usize = 12;
/// In characters. A longer word is taken for a new code only if it has a column of its own.
const LONGEST_CODE_BEFORE_A_SPACE: usize = 4;
/// In characters. A shorter line was not broken for lack of room.
const SHORTEST_WRAPPED_LINE: usize = 30;
/// A line with this many words is prose, even without a full stop.
const WORDS_OF_PROSE: usize = 9;
/// A sentence has at least this many words.
const WORDS_OF_A_SENTENCE: usize = 3;

/// What the spec says in the language of the text. Labels and titles are kept as skeletons.
struct Vocabulary<'a> {
    /// For each code of any list, its labels. A code that has none yet is here too.
    labels_by_code: HashMap<&'a str, Vec<String>>,
    labels: HashSet<String>,
    list_titles: Vec<String>,
    group_labels: HashSet<String>,
}

impl<'a> Vocabulary<'a> {
    fn new(spec: &'a Spec, language: usize) -> Self {
        let own = |text: &crate::model::Text| {
            text.wordings[language].as_ref().map(|wording| skeleton(&wording.text))
        };
        let mut labels_by_code: HashMap<&str, Vec<String>> = HashMap::new();
        for code in spec.lists.iter().flat_map(|list| &list.codes) {
            labels_by_code.entry(&code.code).or_default().extend(own(&code.labels));
        }
        let groups = spec.lists.iter().flat_map(|list| &list.groups);
        Self {
            labels: labels_by_code.values().flatten().cloned().collect(),
            labels_by_code,
            list_titles: spec.lists.iter().filter_map(|list| own(&list.title)).collect(),
            group_labels: groups.filter_map(|group| own(&group.labels)).collect(),
        }
    }

    fn has_code(&self, code: &str) -> bool {
        self.labels_by_code.contains_key(code)
    }

    fn labels_of(&self, code: &str) -> impl Iterator<Item = &String> {
        self.labels_by_code.get(code).into_iter().flatten()
    }

    /// Whether some list has this code with this label, give or take a scan's mistakes.
    fn has_row(&self, code: &str, label: &str) -> bool {
        let label = skeleton(label);
        self.labels_of(code).any(|known| are_skeletons_near(known, &label))
    }

    /// Whether a label of `code` starts with these words.
    fn has_label_starting(&self, code: &str, words: &str) -> bool {
        let words = skeleton(words);
        self.labels_of(code).any(|known| known.starts_with(&words))
    }

    /// Whether `word`, which only a space parts from `label`, may be a code.
    fn may_be_code(&self, word: &str, label: &str) -> bool {
        let is_short = word.chars().count() <= LONGEST_CODE_BEFORE_A_SPACE;
        let has_usual_characters =
            word.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit());
        let is_misread = || self.has_code(&skeleton(word)) && word.chars().all(char::is_lowercase);
        self.has_code(word)
            || is_short && (has_usual_characters || is_misread())
            || is_short && self.labels.contains(&skeleton(label))
    }
}

pub(super) fn blocks(lines: &[PlainLine], spec: &Spec, language: usize) -> Vec<Block> {
    let vocabulary = Vocabulary::new(spec, language);
    let mut reader = BlockReader {
        vocabulary: &vocabulary,
        blocks: Vec::new(),
        lines_above: Vec::new(),
        is_after_prose: true,
        previous: PreviousLine::Other,
    };
    for line in join_lone_codes(lines, &vocabulary) {
        reader.read(&line);
    }
    let mut blocks = reader.blocks;
    for row in blocks.iter_mut().flat_map(|block| &mut block.rows) {
        row.label = without_explanations(row, &vocabulary).to_owned();
    }
    blocks
}

/// Some programs copy each cell of a table to a line of its own. This puts such a code and the
/// label under it on one line again.
fn join_lone_codes(lines: &[PlainLine], vocabulary: &Vocabulary<'_>) -> Vec<PlainLine> {
    let is_lone_code = |line: &PlainLine| match &line.cells[..] {
        [word] => !word.contains(' ') && vocabulary.may_be_code(word, ""),
        _ => false,
    };
    let next_filled =
        |index: usize| (index + 1..lines.len()).find(|&it| !lines[it].cells.is_empty());
    let mut joined = Vec::new();
    let mut was_last_row_joined = false;
    let mut index = 0;
    while let Some(line) = lines.get(index) {
        let mut cells = line.cells.clone();
        if is_lone_code(line)
            && let Some(next) = next_filled(index)
            && let [label] = &lines[next].cells[..]
        {
            // A page number stands alone too, so there must be some sign of this layout.
            let is_known = vocabulary.has_row(&cells[0], label);
            let is_code_after = next_filled(next).is_some_and(|it| is_lone_code(&lines[it]));
            let is_row_itself = match label.split_once(' ') {
                Some((code, rest)) => vocabulary.has_row(code, rest),
                None => vocabulary.has_code(label),
            };
            was_last_row_joined =
                is_known || !is_row_itself && (was_last_row_joined || is_code_after);
            if was_last_row_joined {
                cells = vec![format!("{} {label}", cells[0])];
                index = next;
            }
        }
        joined.push(PlainLine { cells, ..*line });
        index += 1;
    }
    joined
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
        if !line.has_bullet && self.continue_label(&text, rows.first()) {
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
        let is_sentence = row.label.ends_with(['.', ':']) && !self.vocabulary.has_code(&row.code);
        self.previous == PreviousLine::UnfinishedProse || (self.is_after_prose && is_sentence)
    }

    /// Adds `text` to the label of the row above it, if it continues that. `as_row` is the row
    /// that the line would otherwise be.
    fn continue_label(&mut self, text: &str, as_row: Option<&Row>) -> bool {
        let vocabulary = self.vocabulary;
        let last_row = self.blocks.last_mut().and_then(|block| block.rows.last_mut());
        let Some(above) = last_row.filter(|_| self.lines_above.is_empty()) else { return false };
        let joined = join_lines(&above.label, text);
        if vocabulary.has_label_starting(&above.code, without_spelt_digit(&above.code, &joined)) {
            above.label = joined;
            return true;
        }

        let is_row = as_row.is_some_and(|row| {
            row.is_in_columns
                || vocabulary.has_row(&row.code, &row.label)
                || continues_series(&above.code, &row.code)
        });
        if is_row || vocabulary.group_labels.contains(&skeleton(text)) {
            return false;
        }
        let is_after_long_line = match self.previous {
            PreviousLine::Row { is_long } => is_long,
            // The explanation is not wanted, and neither is the rest of it.
            PreviousLine::ExplainedRow => return as_row.is_none() && starts_in_small_letters(text),
            _ => return false,
        };
        let is_known =
            vocabulary.has_row(&above.code, without_spelt_digit(&above.code, &above.label));
        let may_be_wrapped = match as_row {
            Some(row) => is_after_long_line && !vocabulary.has_code(&row.code),
            None => is_after_long_line || !is_known,
        };
        if !is_unfinished(&above.label) {
            if !may_be_wrapped || !starts_in_small_letters(text) {
                return false;
            }
            let ends_an_explanation = text.ends_with('.');
            if (is_known || as_row.is_some()) && !ends_an_explanation {
                above.doubt = Some("the next line may or may not belong to the label");
            }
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
        let letters = skeleton(&text);
        let is_title = self.vocabulary.list_titles.iter().any(|title| letters.ends_with(title));
        self.is_after_prose |=
            is_title || words >= WORDS_OF_PROSE || (ends_sentence && words >= WORDS_OF_A_SENTENCE);
        let is_unfinished = words >= WORDS_OF_PROSE && !ends_sentence;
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
