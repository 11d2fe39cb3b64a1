//! Gathers what there is to say about a table as a whole, so that each thing is said once.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use comarc_codes::SubfieldKind;

use super::heading::{Columns, Heading};
use super::{SheetMarks, cell};
use crate::Warning;
use crate::damage::excerpt;

/// How many columns or rows one warning names.
const MOST_NAMED: usize = 100;

#[derive(Debug, Default)]
pub(super) struct Remarks {
    /// The columns that have a value and no known heading.
    passed_over: BTreeSet<usize>,
    /// The row and the text of each column's first value that a spreadsheet may have changed.
    converted: BTreeMap<usize, (u64, String)>,
    /// The row and the text of the first shelf mark that is typed as plain words.
    shelf_mark_in_words: Option<(u64, String)>,
    totals_rows: Vec<u64>,
    /// The first row that was added to the record above it, and how many were.
    rows_without_id: Option<(u64, u64)>,
    pub(super) hidden_rows: u64,
    /// Whether the table was too large to be held at once.
    pub(super) is_joined_in_parts: bool,
}

impl Remarks {
    pub(super) fn note_cells(&mut self, cells: &[Cow<'_, str>], columns: &Columns, row: u64) {
        for (column, text) in cells.iter().enumerate().filter(|(_, text)| !text.is_empty()) {
            let Some(heading) = columns.heading(column) else {
                self.passed_over.insert(column);
                continue;
            };
            if cell::looks_converted(text, heading) {
                self.converted.entry(column).or_insert_with(|| (row, excerpt(text.as_bytes())));
            }
            if self.shelf_mark_in_words.is_none()
                && cell::is_shelf_mark_in_words(text)
                && is_shelf_mark(heading)
            {
                self.shelf_mark_in_words = Some((row, excerpt(text.as_bytes())));
            }
        }
    }

    pub(super) fn note_totals_row(&mut self, row: u64) {
        // One more than is named shows that there are more.
        if self.totals_rows.len() <= MOST_NAMED {
            self.totals_rows.push(row);
        }
    }

    pub(super) fn note_row_without_id(&mut self, row: u64) {
        let (_, count) = self.rows_without_id.get_or_insert((row, 0));
        *count += 1;
    }

    pub(super) fn warnings(
        &self,
        columns: &Columns,
        marks: &SheetMarks,
        sheet: Option<&str>,
    ) -> Vec<Warning> {
        let sheet = || sheet.map(str::to_owned);
        let mut warnings = Vec::new();
        let headings = self.passed_over_names(columns);
        if !headings.is_empty() {
            warnings.push(Warning::ColumnsPassedOver { headings });
        }
        for (&column, &row) in &marks.first_dates {
            if columns.heading(column).is_some_and(takes_no_date) {
                warnings.push(Warning::DatesInColumn {
                    sheet: sheet(),
                    heading: columns.name(column),
                    row,
                });
            }
        }
        for (column, (row, value)) in self.converted.clone() {
            let heading = columns.name(column);
            warnings.push(Warning::ConvertedValue { sheet: sheet(), heading, row, value });
        }
        if let Some((row, value)) = self.shelf_mark_in_words.clone() {
            warnings.push(Warning::ShelfMarkInWords { sheet: sheet(), row, value });
        }
        if let Some((row, count)) = self.rows_without_id {
            warnings.push(Warning::RowsWithoutId { sheet: sheet(), row, count });
        }
        if !self.totals_rows.is_empty() {
            let rows = self.totals_rows.iter().copied().take(MOST_NAMED).collect();
            let has_more = self.totals_rows.len() > MOST_NAMED;
            warnings.push(Warning::TotalsRows { sheet: sheet(), rows, has_more });
        }
        if self.hidden_rows > 0 {
            warnings.push(Warning::HiddenRows { sheet: sheet(), count: self.hidden_rows });
        }
        if self.is_joined_in_parts {
            warnings.push(Warning::JoinedInParts);
        }
        warnings
    }

    /// The columns that have a heading or a value, and are not read.
    fn passed_over_names(&self, columns: &Columns) -> Vec<String> {
        let mut passed_over = self.passed_over.clone();
        for (index, column) in columns.all.iter().enumerate() {
            if column.heading.is_none() && !column.title.is_empty() {
                passed_over.insert(index);
            }
        }
        passed_over.into_iter().take(MOST_NAMED).map(|column| columns.name(column)).collect()
    }
}

fn is_shelf_mark(heading: &Heading) -> bool {
    heading.subfield().is_some_and(|subfield| subfield.kind() == SubfieldKind::ShelfMark)
}

fn takes_no_date(heading: &Heading) -> bool {
    (*heading == Heading::Id || heading.subfield().is_some()) && !heading.is_date()
}
