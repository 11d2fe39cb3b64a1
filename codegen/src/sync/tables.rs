//! Deciding which rows of the file are the table of which list.
//!
//! Many lists use the codes 1, 2, 3, so a code alone seldom tells. The best evidence is an anchor:
//! a row that only one list can have. Rows around anchors belong to the anchors' list. A block
//! without any is judged by its set of codes and by the title above it.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::similarity::{are_skeletons_near, continues_series, skeleton};
use super::{Block, Row};
use crate::Spec;
use crate::model::List;

/// A page's footer and the next one's header have at most this many lines.
const MOST_LINES_AT_PAGE_BREAK: usize = 4;
/// A block without anchors is a list's table if this share of all their codes is in both.
const LEAST_SHARED_CODES: f64 = 0.7;
/// The same, where a title or `--list` points to that list.
const LEAST_SHARED_CODES_IF_NAMED: f64 = 0.4;

/// What was found in a file.
pub(super) struct Tables {
    /// By the index of the list in the spec, its rows in the file's order.
    pub(super) of_lists: BTreeMap<usize, Vec<Row>>,
    /// The blocks that belong to no list.
    pub(super) others: Vec<Block>,
}

/// What the user has said about the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expected {
    AnyLists,
    /// The list with this index.
    List(usize),
    /// A list that the spec does not have, and whose codes may be those of one that it has.
    NewList,
}

/// A block, and the index of its list once that is known.
type Assignment = (Option<usize>, Block);

pub(super) fn find(blocks: Vec<Block>, spec: &Spec, language: usize, expected: Expected) -> Tables {
    let anchors = Anchors::new(spec, language);
    let mut assignments: Vec<Assignment> = Vec::new();
    for block in blocks {
        match &block.list_name {
            Some(name) => {
                let list = spec.lists.iter().position(|list| list.name.answers_to(name));
                assignments.push((list, block));
            }
            None => assignments.extend(split_at_anchors(block, &anchors, spec)),
        }
    }
    if expected != Expected::NewList {
        assign_by_codes(&mut assignments, spec, language, expected);
        assign_continuations(&mut assignments, spec, language);
    }

    let mut tables = Tables { of_lists: BTreeMap::new(), others: Vec::new() };
    for (list, block) in assignments {
        match list {
            Some(list) => tables.of_lists.entry(list).or_default().extend(block.rows),
            None => tables.others.push(block),
        }
    }
    tables
}

/// For each code, the lists that have it, each with the skeleton of its label there.
struct Anchors<'a>(HashMap<&'a str, Vec<(usize, Option<String>)>>);

impl<'a> Anchors<'a> {
    fn new(spec: &'a Spec, language: usize) -> Self {
        let mut by_code: HashMap<&str, Vec<_>> = HashMap::new();
        for (index, list) in spec.lists.iter().enumerate() {
            for code in &list.codes {
                let label = code.labels.wordings[language].as_ref().map(|it| skeleton(&it.text));
                by_code.entry(&code.code).or_default().push((index, label));
            }
        }
        Self(by_code)
    }

    /// The only list that has the row's code with its label.
    fn by_label(&self, row: &Row) -> Option<usize> {
        let label = skeleton(&row.label);
        let has_label = |known: &Option<String>| {
            known.as_ref().is_some_and(|known| are_skeletons_near(known, &label))
        };
        let mut lists = self.0.get(&*row.code)?.iter().filter(|(_, known)| has_label(known));
        lists.next().filter(|_| lists.next().is_none()).map(|(list, _)| *list)
    }

    /// The only list that has the row's code, if that is longer than one character.
    fn by_code(&self, row: &Row) -> Option<usize> {
        match self.0.get(&*row.code)?[..] {
            [(list, _)] if row.code.len() > 1 => Some(list),
            _ => None,
        }
    }
}

fn has_code(list: &List, code: &str) -> bool {
    list.codes.iter().any(|own| own.code == code)
}

/// Gives a block to the list of its anchors. Where several tables follow each other directly, it
/// is split between them.
fn split_at_anchors(block: Block, anchors: &Anchors<'_>, spec: &Spec) -> Vec<Assignment> {
    let row_anchors = reliable_anchors(&block.rows, anchors, spec);
    let Some(mut current) = row_anchors.iter().flatten().next().copied() else {
        return vec![(None, block)];
    };
    let mut assignments = Vec::new();
    let mut part = Block { rows: Vec::new(), ..block };
    for (index, row) in block.rows.into_iter().enumerate() {
        let next = row_anchors[index..].iter().flatten().next().copied().unwrap_or(current);
        if next != current {
            let fits_current = has_code(&spec.lists[current], &row.code)
                && !part.rows.iter().any(|earlier| earlier.code == row.code);
            let starts_next = row.heading.is_some() || has_code(&spec.lists[next], &row.code);
            if row_anchors[index].is_some() || (starts_next && !fits_current) {
                assignments.push((Some(current), std::mem::take(&mut part)));
                current = next;
            }
        }
        part.rows.push(row);
    }
    assignments.push((Some(current), part));
    assignments
}

/// For each row, the list that it is an anchor of. A list's only anchor in a block may be chance,
/// as when two lists both have `1 other`, so it counts only if the block's codes agree with it.
fn reliable_anchors(rows: &[Row], anchors: &Anchors<'_>, spec: &Spec) -> Vec<Option<usize>> {
    let lists: Vec<_> =
        rows.iter().map(|row| anchors.by_label(row).or(anchors.by_code(row))).collect();
    let mut counts: HashMap<usize, usize> = HashMap::new();
    for &list in lists.iter().flatten() {
        *counts.entry(list).or_default() += 1;
    }
    let mut reliable = Vec::new();
    for (row, list) in rows.iter().zip(lists) {
        reliable.push(list.filter(|&list| {
            let own_codes =
                || rows.iter().filter(|it| has_code(&spec.lists[list], &it.code)).count();
            let is_alone = counts.len() == 1 && anchors.by_label(row).is_some();
            let codes_agree = || {
                let own_codes = own_codes();
                let has_most_of_the_list = own_codes * 3 >= spec.lists[list].codes.len() * 2;
                rows.len() == 1 || (own_codes * 2 >= rows.len() && has_most_of_the_list)
            };
            counts[&list] > 1 || (is_alone && codes_agree())
        }));
    }
    reliable
}

/// Gives blocks without anchors to the lists that have no table yet and nearly the same codes.
/// That finds the tables in a language whose labels the spec lacks.
fn assign_by_codes(
    assignments: &mut [Assignment],
    spec: &Spec,
    language: usize,
    expected: Expected,
) {
    let is_only_block = assignments.len() == 1;
    let mut candidates = Vec::new();
    for (block_index, (assigned, block)) in assignments.iter().enumerate() {
        if assigned.is_some() || block.list_name.is_some() {
            continue;
        }
        for (list_index, list) in spec.lists.iter().enumerate() {
            let is_asked_for = expected == Expected::List(list_index);
            let is_named =
                has_title_above(block, list, language) || (is_asked_for && is_only_block);
            let shared = shared_codes(block, list);
            // Numbered steps in the prose look the same as a list with the codes 1, 2, 3.
            let is_telling = is_asked_for || !is_plain_count(&block.rows);
            if (is_named && shared >= LEAST_SHARED_CODES_IF_NAMED)
                || (is_telling && shared >= LEAST_SHARED_CODES)
            {
                candidates.push((is_named, shared, block_index, list_index));
            }
        }
    }
    candidates.sort_by(|a, b| b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)));
    for (_, _, block_index, list_index) in candidates {
        let has_table = assignments.iter().any(|(list, _)| *list == Some(list_index));
        if !has_table {
            assignments[block_index].0.get_or_insert(list_index);
        }
    }
}

/// Of all the codes that the block or the list has, the share that both have.
fn shared_codes(block: &Block, list: &List) -> f64 {
    let in_block: HashSet<&str> = block.rows.iter().map(|row| &*row.code).collect();
    let in_use = list.codes.iter().filter(|code| code.deprecated.is_none());
    let in_list: HashSet<&str> = in_use.map(|code| &*code.code).collect();
    in_block.intersection(&in_list).count() as f64 / in_block.union(&in_list).count() as f64
}

/// Whether the codes are 1, 2, 3 and so on, or a, b, c.
fn is_plain_count(rows: &[Row]) -> bool {
    let is_numbered = rows.iter().zip(1..).all(|(row, number)| row.code == format!("{number}"));
    is_numbered || rows.iter().zip('a'..='z').all(|(row, letter)| row.code == letter.to_string())
}

fn has_title_above(block: &Block, list: &List, language: usize) -> bool {
    let Some(title) = &list.title.wordings[language] else { return false };
    let title = skeleton(&title.text);
    block.lines_above.iter().any(|line| skeleton(line).ends_with(&title))
}

/// Gives a list the blocks that a footnote or a page break has cut off from its table.
fn assign_continuations(assignments: &mut [Assignment], spec: &Spec, language: usize) {
    let continues = |upper: &Block, lower: &Block| {
        let last_code = upper.rows.last().map_or("", |row| &row.code);
        upper.list_name.is_none()
            && lower.list_name.is_none()
            && lower.lines_above.len() <= MOST_LINES_AT_PAGE_BREAK
            && !spec.lists.iter().any(|list| has_title_above(lower, list, language))
            && continues_series(last_code, &lower.rows[0].code)
    };
    for index in 1..assignments.len() {
        let list_above = assignments[index - 1].0;
        let list_below = assignments.get(index + 1).and_then(|(list, _)| *list);
        let is_inside_table = list_above == list_below && assignments[index].1.list_name.is_none();
        if assignments[index].0.is_none()
            && (is_inside_table || continues(&assignments[index - 1].1, &assignments[index].1))
        {
            assignments[index].0 = list_above;
        }
    }
    for index in (1..assignments.len()).rev() {
        let (upper, lower) = (&assignments[index - 1], &assignments[index]);
        if upper.0.is_none() && continues(&upper.1, &lower.1) {
            assignments[index - 1].0 = lower.0;
        }
    }
}
