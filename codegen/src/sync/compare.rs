//! The differences between a list and its table in the file.

use super::Row;
use super::similarity::{continues_series, is_near, is_same_wording, skeleton};
use crate::model::{Code, LabelSource, List};

pub(super) enum Change<'a> {
    Added(&'a Row),
    /// `line` is that of the row which the code would follow, or else of the table's first.
    Dropped {
        code: &'a Code,
        line: usize,
    },
    Reworded {
        code: &'a Code,
        row: &'a Row,
    },
    /// Probably a fault of the scan or of reading it. `code` is the one that the row seems to be.
    Doubtful {
        code: Option<&'a Code>,
        row: &'a Row,
        reason: &'static str,
    },
}

impl Change<'_> {
    pub(super) fn line(&self) -> usize {
        match self {
            Self::Added(row) | Self::Reworded { row, .. } | Self::Doubtful { row, .. } => row.line,
            Self::Dropped { line, .. } => *line,
        }
    }
}

pub(super) struct Comparison<'a> {
    pub(super) name: &'a str,
    /// `None` for a list that is to be started.
    pub(super) list: Option<&'a List>,
    /// Never empty.
    pub(super) rows: &'a [Row],
    /// For each row, the list's code that it stands for.
    pub(super) matches: Vec<Option<&'a Code>>,
    /// In the order of the file.
    pub(super) changes: Vec<Change<'a>>,
    /// The codes whose label the file gives just as the spec has it.
    pub(super) confirmed: Vec<&'a Code>,
}

impl<'a> Comparison<'a> {
    pub(super) fn new(
        name: &'a str,
        list: Option<&'a List>,
        rows: &'a [Row],
        language: usize,
    ) -> Self {
        let codes = list.map_or(&[][..], |list| &list.codes);
        let matches = match_rows(codes, rows, language);
        let mut comparison =
            Self { name, list, rows, matches, changes: Vec::new(), confirmed: Vec::new() };
        for index in 0..rows.len() {
            match comparison.matches[index] {
                Some(code) => comparison.compare_row(code, index, language),
                None => comparison.judge_unmatched_row(index),
            }
        }
        comparison.find_dropped(codes, language);
        comparison.changes.sort_by_key(Change::line);
        comparison
    }

    fn compare_row(&mut self, code: &'a Code, index: usize, language: usize) {
        let row = &self.rows[index];
        let old = label_of(code, language);
        let doubt = if row.code != code.code {
            Some("the code differs by a letter or two, so it is probably misread")
        } else if row.label.is_empty() {
            return;
        } else if old.is_some_and(|old| is_same_wording(old, &row.label)) {
            self.confirmed.push(code);
            return;
        } else if old.is_some_and(|old| is_near(old, &row.label)) {
            Some("the label differs by a letter or two, or in its punctuation")
        } else if old.is_some_and(|old| adds_english_gloss(old, &row.label, code)) {
            Some("the text only adds the English label in brackets")
        } else if old.is_some_and(|old| self.starts_above_its_code(old, index)) {
            Some("the label seems to start on the line above its code")
        } else if code.deprecated.is_some() {
            Some("the code is retired, and the text may give it another meaning")
        } else {
            label_doubt(row)
        };
        self.changes.push(match doubt {
            Some(reason) => Change::Doubtful { code: Some(code), row, reason },
            None => Change::Reworded { code, row },
        });
    }

    /// Whether the text above the row ends with the first words of the `old` label. That happens
    /// where a code is printed beside the middle or the end of a label of several lines.
    fn starts_above_its_code(&self, old: &str, index: usize) -> bool {
        let row = &self.rows[index];
        let label_above = index.checked_sub(1).map(|above| &self.rows[above].label);
        let Some(above) = row.heading.as_ref().or(label_above) else { return false };
        old.match_indices(' ').any(|(space, _)| {
            let start = skeleton(&old[..space]);
            let has_lost_start = !skeleton(&row.label).starts_with(&start);
            has_lost_start && skeleton(above).ends_with(&start)
        })
    }

    fn judge_unmatched_row(&mut self, index: usize) {
        let row = &self.rows[index];
        let is_same_code = |(other, it): &(usize, &Row)| {
            it.code == row.code && (*other < index || self.matches[*other].is_some())
        };
        let twins: Vec<_> = self.rows.iter().enumerate().filter(is_same_code).collect();
        // A table may be printed twice, or repeat a row after a page break.
        if twins.iter().any(|(_, twin)| is_same_wording(&twin.label, &row.label)) {
            return;
        }
        let doubt = if !twins.is_empty() {
            Some("the code stands twice in the table")
        } else if !row.code.is_ascii() {
            Some("the code is not in Latin letters")
        } else if row.label.is_empty() {
            Some("the code has no label")
        } else if !self.fits_the_list(index) {
            Some("this does not look like a code of the list")
        } else {
            label_doubt(row)
        };
        self.changes.push(match doubt {
            Some(reason) => Change::Doubtful { code: None, row, reason },
            None => Change::Added(row),
        });
    }

    /// Whether an unknown code looks like the list's others, and not like a page's number, a
    /// column's heading or a word of prose.
    fn fits_the_list(&self, index: usize) -> bool {
        let Some(list) = self.list else { return true };
        let row = &self.rows[index];
        let known = || list.codes.iter().map(|code| &code.code);
        let longest = known().map(String::len).max().unwrap_or(0);
        let has_odd_character = |is_odd: fn(char) -> bool| {
            row.code.contains(is_odd) && !known().any(|code| code.contains(is_odd))
        };
        if row.code.len() > longest + 1
            || has_odd_character(|c| c.is_ascii_uppercase())
            || has_odd_character(|c| c.is_ascii_punctuation() || c == ' ')
        {
            return false;
        }
        if row.is_in_columns {
            // A footer may have its page number in a column of its own.
            return !has_odd_character(|c| c.is_ascii_digit());
        }
        let above = index.checked_sub(1).map(|above| &self.rows[above].code);
        let below = self.rows.get(index + 1).map(|below| &below.code);
        let follows_above = above.is_some_and(|above| continues_series(above, &row.code));
        let leads_to_below = below.is_some_and(|below| continues_series(&row.code, below));
        if row.code.starts_with(|c: char| c.is_ascii_digit()) {
            (follows_above || above.is_none()) && (leads_to_below || below.is_none())
        } else {
            follows_above || leads_to_below
        }
    }

    /// A code is dropped only if this language's manual had it. Editions in different languages
    /// differ, and some lists are not from the manual at all.
    fn find_dropped(&mut self, codes: &'a [Code], language: usize) {
        let mut line = self.rows[0].line;
        for code in codes {
            let is_this_code = |it: &Option<&Code>| it.is_some_and(|it| it.code == code.code);
            if let Some(index) = self.matches.iter().position(is_this_code) {
                line = self.rows[index].line;
            } else if code.deprecated.is_none()
                && code.labels.source(language) == Some(LabelSource::Manual)
            {
                self.changes.push(Change::Dropped { code, line });
            }
        }
    }
}

pub(super) fn label_of(code: &Code, language: usize) -> Option<&str> {
    code.labels.wordings[language].as_ref().map(|wording| &*wording.text)
}

fn adds_english_gloss(old: &str, new: &str, code: &Code) -> bool {
    is_same_wording(new, &format!("{old} ({})", code.labels.english))
}

/// Why a label that would otherwise be taken may be wrong.
fn label_doubt(row: &Row) -> Option<&'static str> {
    let label = &row.label;
    let has_lost_letters = label.contains('\u{FFFD}')
        || label.split('?').skip(1).any(|after| after.starts_with(char::is_alphabetic));
    if has_lost_letters {
        Some("the label has lost letters to a wrong encoding")
    } else if label.ends_with('.') && !row.is_in_columns {
        Some("the label ends with a full stop, so it may be a sentence about the code")
    } else if label.matches('(').count() != label.matches(')').count() {
        Some("a bracket in the label has no partner, so some of it may be missing")
    } else {
        row.doubt
    }
}

/// Pairs rows with codes, the surest pairs first, so that a misread code cannot take the place of
/// the code that it looks like.
fn match_rows<'a>(codes: &'a [Code], rows: &[Row], language: usize) -> Vec<Option<&'a Code>> {
    let has_near_label =
        |code: &Code, row: &Row| label_of(code, language).is_some_and(|it| is_near(it, &row.label));
    let has_same_label = |code: &Code, row: &Row| {
        label_of(code, language).is_some_and(|it| skeleton(it) == skeleton(&row.label))
    };
    // A retired code's label may have passed to its successor, which is then no misreading of it.
    let may_be_misread =
        |code: &Code, row: &Row| code.deprecated.is_none() && is_near(&code.code, &row.code);
    type PairTest<'t> = &'t dyn Fn(&Code, &Row) -> bool;
    let tests: [PairTest<'_>; 5] = [
        &|code, row| code.code == row.code && has_near_label(code, row),
        &|code, row| may_be_misread(code, row) && has_same_label(code, row),
        &|code, row| code.code == row.code,
        &|code, row| skeleton(&code.code) == skeleton(&row.code) && may_be_misread(code, row),
        &|code, row| {
            may_be_misread(code, row) && row.label.chars().count() > 6 && has_near_label(code, row)
        },
    ];
    let mut matches = vec![None; rows.len()];
    let mut unmatched: Vec<&Code> = codes.iter().collect();
    for test in tests {
        for (row, matched) in rows.iter().zip(&mut matches).filter(|(_, it)| it.is_none()) {
            if let Some(index) = unmatched.iter().position(|code| test(code, row)) {
                *matched = Some(unmatched.remove(index));
            }
        }
    }
    matches
}
