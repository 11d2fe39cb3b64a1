//! Finding the codes and labels among the columns of a spreadsheet.

use std::collections::{BTreeMap, HashSet};

use super::markup::cell_text;
use super::similarity::skeleton;
use super::{Block, Row, is_blank_code, is_code_heading};
use crate::Spec;
use crate::labels::{self, sheet::SheetLine};

/// The header may stand under a title and a few remarks.
const MOST_ROWS_ABOVE_HEADER: usize = 10;

type Cells = BTreeMap<usize, String>;

/// The index of each column that is read.
struct Columns {
    code: usize,
    label: usize,
    list: Option<usize>,
    group: Option<usize>,
}

/// The rows of one worksheet or CSV file. An error says why they cannot be found.
pub(super) fn blocks(
    lines: &[SheetLine],
    spec: &Spec,
    language: usize,
) -> Result<Vec<Block>, String> {
    let text_of = |cell: &String| cell_text(&comarc_formula::restore(cell));
    let mut rows: Vec<Cells> = Vec::new();
    for line in lines {
        let cells = line.cells.iter().map(|(&column, cell)| (column, text_of(cell)));
        rows.push(cells.filter(|(_, cell)| !cell.is_empty()).collect());
    }
    let is_header = |cells: &Cells| cells.len() > 1 && cells.values().any(|it| is_code_heading(it));
    let header = rows.iter().take(MOST_ROWS_ABOVE_HEADER).position(is_header);
    let first_row = header.map_or(0, |header| header + 1);
    let headings = header.map(|header| rows[header].clone()).unwrap_or_default();
    let Some(columns) = find_columns(&headings, &rows[first_row..], spec, language)? else {
        return Ok(Vec::new());
    };
    let usual_width = most_common(lines.iter().filter_map(|line| line.width));

    let mut blocks: Vec<Block> = Vec::new();
    let mut heading = None;
    for (line, cells) in lines.iter().zip(&rows).skip(first_row) {
        let cell = |column: Option<usize>| cells.get(&column?).cloned();
        let code = cell(Some(columns.code)).filter(|code| !code.contains(' '));
        // A code may be made of blanks, which tidying the cells has trimmed away.
        let blank_code = line.cells.get(&columns.code).filter(|code| is_blank_code(code));
        let blank_code = blank_code.filter(|_| cells.contains_key(&columns.label));
        let code = code.or(blank_code.cloned());
        let Some(code) = code.filter(|code| !is_code_heading(code)) else {
            heading = cells.values().next().cloned().or(heading);
            continue;
        };
        let label = cell(Some(columns.label)).unwrap_or_default();
        if label.is_empty() && cells.len() == 1 && !is_any_code(&code, spec) {
            heading = Some(code);
            continue;
        }
        let doubt = if line.converted.contains(&columns.label) {
            Some("the spreadsheet has made a date or an error of the label")
        } else if line.width > usual_width {
            Some("the row has more cells than the others; a label with a separator needs quotes")
        } else {
            None
        };
        let heading = cell(columns.group).or(heading.take());
        let row = Row { line: line.number, code, label, is_in_columns: true, heading, doubt };
        let list_name = cell(columns.list);
        match blocks.last_mut() {
            // A list's name may stand only in its first row.
            Some(block) if list_name.is_none() || block.list_name == list_name => {
                block.rows.push(row)
            }
            _ => blocks.push(Block { rows: vec![row], lines_above: Vec::new(), list_name }),
        }
    }
    Ok(blocks)
}

/// Finds the columns by their headings, or else by what they hold. `None` if there are not two.
fn find_columns(
    headings: &Cells,
    rows: &[Cells],
    spec: &Spec,
    language: usize,
) -> Result<Option<Columns>, String> {
    let headed = |is_wanted: &dyn Fn(&str) -> bool| {
        headings.iter().find(|(_, heading)| is_wanted(heading)).map(|(&column, _)| column)
    };
    let named = |name: &str| headed(&|heading| heading.eq_ignore_ascii_case(name));
    let (list, group) = (named("list"), named("group"));
    let all_columns = rows.iter().filter(|cells| cells.len() > 1).flat_map(Cells::keys);
    let mut free: Vec<usize> =
        HashSet::<usize>::from_iter(all_columns.copied()).into_iter().collect();
    free.sort_unstable();
    free.retain(|&column| Some(column) != list && Some(column) != group);

    // Of the columns with the most cells that pass the test, the first.
    let best = |columns: &[usize], test: &dyn Fn(&str) -> bool| {
        let count = |column: &&usize| {
            rows.iter().filter(|cells| cells.get(column).is_some_and(|it| test(it))).count()
        };
        columns.iter().rev().max_by_key(count).copied()
    };
    let code = headed(&is_code_heading).or_else(|| best(&free, &|cell| is_any_code(cell, spec)));
    let Some(code) = code else { return Ok(None) };
    free.retain(|&column| column != code);

    let own_language = headed(&|heading| language_named(heading, spec) == Some(language));
    let is_of_a_language =
        |column: &usize| headings.get(column).is_some_and(|it| language_named(it, spec).is_some());
    let has_language_columns = free.iter().any(is_of_a_language);
    free.retain(|column| !is_of_a_language(column));
    // Of the columns that tie, the one after the code is the likeliest.
    free.sort_by_key(|&column| column < code);
    let codes = spec.lists.iter().flat_map(|list| &list.codes);
    let known: HashSet<String> = codes.map(|code| skeleton(code.labels.get(language))).collect();
    let is_known = |cell: &str| known.contains(&skeleton(cell));
    let by_content = best(&free, &is_known).filter(|column| {
        let has_known = rows.iter().any(|cells| cells.get(column).is_some_and(|it| is_known(it)));
        has_known || !has_language_columns
    });
    match own_language.or(named("label")).or(by_content) {
        Some(label) => Ok(Some(Columns { code, label, list, group })),
        None if has_language_columns => {
            Err(format!("no column is headed `{}` or `label`", spec.languages[language].key))
        }
        None => Ok(None),
    }
}

fn language_named(heading: &str, spec: &Spec) -> Option<usize> {
    let by_name =
        spec.languages.iter().position(|it| it.name.to_lowercase() == heading.to_lowercase());
    by_name.or(labels::language(spec, heading).ok())
}

fn is_any_code(cell: &str, spec: &Spec) -> bool {
    spec.lists.iter().flat_map(|list| &list.codes).any(|code| code.code == cell)
}

fn most_common(values: impl Iterator<Item = usize>) -> Option<usize> {
    let mut counts = BTreeMap::new();
    for value in values {
        *counts.entry(value).or_insert(0_usize) += 1;
    }
    counts.into_iter().max_by_key(|&(_, count)| count).map(|(value, _)| value)
}
