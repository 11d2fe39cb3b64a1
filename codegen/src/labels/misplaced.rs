//! Finding text that a translator typed into a column which import does not read.

use encoding_rs::Encoding;

use super::context::{CHECKSUMS_START, ContextColumn, REVIEW_REQUEST};
use super::review::Lock;
use super::sheet::{Column, Row, checksum, is_fingerprint, letters};
use super::status::MISSING;
use super::text_form::TextForm;
use super::{damage, written_language};
use crate::Spec;
use crate::model::LabelSource;

/// A cell outside the column `label` that is not as export would write it.
pub(super) struct MisplacedText<'r> {
    pub(super) heading: &'r str,
    pub(super) cell: &'r str,
    pub(super) cause: Cause,
}

/// How the text came to be in its cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    /// Somebody typed it where only export writes, or in a column named after the language.
    Typed,
    /// It was typed, or exported from an earlier spec. A sheet without checksums does not say.
    Unknown,
    /// It is a remark in a column that the translator added.
    Remark,
}

pub(super) struct MisplacedTextFinder<'a> {
    spec: &'a Spec,
    lock: &'a Lock,
    language: usize,
    code_page: Option<&'static Encoding>,
    /// Each context column that the sheet may have, with its heading.
    context_columns: Vec<(String, ContextColumn)>,
}

impl<'a> MisplacedTextFinder<'a> {
    pub(super) fn new(
        spec: &'a Spec,
        lock: &'a Lock,
        language: usize,
        code_page: Option<&'static Encoding>,
    ) -> Self {
        let columns = ContextColumn::all(spec, language).into_iter();
        let context_columns = columns.map(|column| (column.heading(spec), column)).collect();
        Self { spec, lock, language, code_page, context_columns }
    }

    pub(super) fn find<'r>(&self, row: &'r Row, text_form: TextForm<'_>) -> Vec<MisplacedText<'r>> {
        let mut found = Vec::new();
        for column in [Column::Source, Column::Fingerprint, Column::Checksums] {
            let cell = row.get(column);
            if !is_valid_in(column, &cell.to_lowercase()) {
                found.push(MisplacedText { heading: column.heading(), cell, cause: Cause::Typed });
            }
        }
        for (heading, cell) in &row.others {
            if let Some(cause) = self.cause(row, text_form, heading, cell) {
                found.push(MisplacedText { heading, cell, cause });
            }
        }
        // Text that is also the row's label is not lost. An editor's "replace all" causes that.
        let label = letters(row.get(Column::Label));
        found.retain(|it| it.cell.contains(char::is_alphabetic) && letters(it.cell) != label);
        found
    }

    /// `None` for a cell that is as export wrote it.
    fn cause(
        &self,
        row: &Row,
        text_form: TextForm<'_>,
        heading: &str,
        cell: &str,
    ) -> Option<Cause> {
        let known = self.context_columns.iter().find(|it| it.0.eq_ignore_ascii_case(heading));
        let Some(&(_, column)) = known else {
            let names_the_language = written_language(self.spec, heading) == Ok(self.language)
                || letters(heading) == letters(&self.spec.languages[self.language].name);
            return Some(if names_the_language { Cause::Typed } else { Cause::Remark });
        };
        let current = column.cell(self.spec, self.lock, text_form);
        let checksums = row.get(Column::Checksums).to_lowercase();
        if letters(cell) == letters(&current)
            || cell == REVIEW_REQUEST
            || checksums.contains(&checksum(cell))
            || row.had_label(cell)
            || damage::is_mangled(cell, &current, self.code_page)
        {
            return None;
        }
        let is_non_ascii_letter = |c: char| c.is_alphabetic() && !c.is_ascii();
        let is_typed = match column {
            _ if checksums.starts_with(CHECKSUMS_START) => true,
            ContextColumn::ToReview(_) => true,
            ContextColumn::English(_) => {
                cell.contains(is_non_ascii_letter) && !current.contains(is_non_ascii_letter)
            }
            // For the sheet's own language, export wrote either the label or nothing here.
            ContextColumn::Manual(language) => language == self.language,
            ContextColumn::Beside(_) | ContextColumn::Counts(_) => false,
        };
        Some(if is_typed { Cause::Typed } else { Cause::Unknown })
    }
}

/// Whether `cell` is a value that export may write in `column`.
fn is_valid_in(column: Column, cell: &str) -> bool {
    match column {
        Column::Source => cell == MISSING || LabelSource::ALL.iter().any(|it| it.as_str() == cell),
        Column::Fingerprint => is_fingerprint(cell),
        _ => cell.starts_with(CHECKSUMS_START),
    }
}
