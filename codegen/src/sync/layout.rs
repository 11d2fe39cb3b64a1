//! Undoing what copying from a PDF or a web page does to the lines of a table.

use std::collections::HashMap;

use super::markup::PlainLine;
use super::vocabulary::Vocabulary;
use crate::Spec;

/// The lines without the headers, footers and numbers of pages.
pub(super) fn without_page_margins(mut lines: Vec<PlainLine>, spec: &Spec) -> Vec<PlainLine> {
    let texts: Vec<String> = lines.iter().map(PlainLine::text).collect();
    let mut counts: HashMap<&str, usize> = HashMap::new();
    for text in &texts {
        *counts.entry(text).or_default() += 1;
    }
    let is_header_or_footer = |text: &str| {
        let names_the_standard = !spec.title.is_empty() && text.starts_with(&spec.title);
        // Such as `99X g`, the part of the manual. Labels repeat too, but have no such first word.
        let first_word = text.split(' ').next().unwrap_or_default();
        let is_section_number = first_word.starts_with(|c: char| c.is_ascii_digit())
            && first_word.contains(|c: char| c.is_uppercase() || c == '.' || c == '/');
        text.contains('©') || names_the_standard || (is_section_number && counts[text] > 2)
    };
    let mut is_margin = vec![false; lines.len()];
    let mut is_above_margin = false;
    for (index, text) in texts.iter().enumerate().rev().filter(|(_, text)| !text.is_empty()) {
        // A code that stands alone has its label under it, so this number is no code.
        let is_page_number = is_above_margin && text.bytes().all(|byte| byte.is_ascii_digit());
        is_margin[index] = is_page_number || is_header_or_footer(text);
        is_above_margin = is_margin[index] && !is_page_number;
    }
    for (line, _) in lines.iter_mut().zip(is_margin).filter(|(_, is_margin)| *is_margin) {
        line.cells.clear();
    }
    lines
}

/// Some programs copy each cell of a table to a line of its own. This puts such a code and the
/// label under it on one line again.
pub(super) fn join_lone_codes(lines: &[PlainLine], vocabulary: &Vocabulary<'_>) -> Vec<PlainLine> {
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
            let is_known = vocabulary.has_row(&cells[0], label)
                || label.contains(' ') && vocabulary.has_label_starting(&cells[0], label);
            let looks_like_label =
                vocabulary.has_code(&cells[0]) && label.starts_with(char::is_lowercase);
            let is_code_after = next_filled(next).is_some_and(|it| is_lone_code(&lines[it]));
            let is_row_itself = match label.split_once(' ') {
                Some((code, rest)) => vocabulary.has_row(code, rest),
                None => vocabulary.has_code(label),
            };
            was_last_row_joined = is_known
                || !is_row_itself && (looks_like_label || was_last_row_joined || is_code_after);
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
