//! Finding work that was typed into a column which import does not read.

use encoding_rs::Encoding;

use super::aids::{Aid, CHECKSUMS_START};
use super::sheet::{Column, Row, checksum, is_fingerprint, letters};
use super::slot::Slot;
use super::status::MISSING;
use super::{damage, written_language};
use crate::Spec;
use crate::model::Source;

/// A cell outside `label` that is not as export would write it.
pub(super) struct Stray<'r> {
    pub(super) heading: &'r str,
    pub(super) cell: &'r str,
    pub(super) kind: Kind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Somebody typed it where only export writes, or under the name of the language.
    Typed,
    /// Typed, or from an earlier spec: a sheet without checksums does not tell.
    Doubtful,
    /// In a column of the translator's own.
    Remark,
}

pub(super) struct Strays<'a> {
    spec: &'a Spec,
    language: usize,
    code_page: Option<&'static Encoding>,
    aids: Vec<(String, Aid)>,
}

impl<'a> Strays<'a> {
    pub(super) fn new(
        spec: &'a Spec,
        language: usize,
        code_page: Option<&'static Encoding>,
    ) -> Self {
        let aids = Aid::all(spec, language).into_iter().map(|aid| (aid.heading(spec), aid));
        Self { spec, language, code_page, aids: aids.collect() }
    }

    pub(super) fn of<'r>(&self, row: &'r Row, slot: Slot<'_>) -> Vec<Stray<'r>> {
        let overwritten = [Column::Source, Column::Fingerprint, Column::Checksums]
            .into_iter()
            .filter(|&column| !is_own_value(column, &row.get(column).to_lowercase()))
            .map(|it| Stray { heading: it.heading(), cell: row.get(it), kind: Kind::Typed });
        let others = row.others.iter().filter_map(|(heading, cell)| {
            Some(Stray { heading, cell, kind: self.kind(row, slot, heading, cell)? })
        });
        // What stands under `label` too is not lost: "replace all" does that.
        let label = letters(row.get(Column::Label));
        let is_work = |stray: &Stray<'_>| {
            stray.cell.contains(char::is_alphabetic) && letters(stray.cell) != label
        };
        overwritten.chain(others).filter(is_work).collect()
    }

    fn kind(&self, row: &Row, slot: Slot<'_>, heading: &str, cell: &str) -> Option<Kind> {
        let aid = self.aids.iter().find(|(known, _)| known.eq_ignore_ascii_case(heading));
        let Some(&(_, aid)) = aid else {
            let is_of_language = written_language(self.spec, heading) == Ok(self.language)
                || letters(heading) == letters(&self.spec.languages[self.language].name);
            return Some(if is_of_language { Kind::Typed } else { Kind::Remark });
        };
        let current = aid.cell(self.spec, slot);
        let checksums = row.get(Column::Checksums).to_lowercase();
        if letters(cell) == letters(&current)
            || checksums.contains(&checksum(cell))
            || row.had_label(cell)
            || damage::is_mangled(cell, &current, self.code_page)
        {
            return None;
        }
        let is_foreign = |c: char| c.is_alphabetic() && !c.is_ascii();
        let is_typed = match aid {
            _ if checksums.starts_with(CHECKSUMS_START) => true,
            Aid::English(_) => cell.contains(is_foreign) && !current.contains(is_foreign),
            // Export left it empty, or wrote the label there.
            Aid::Manual(language) => language == self.language,
            Aid::Beside(_) | Aid::Counts(_) => false,
        };
        Some(if is_typed { Kind::Typed } else { Kind::Doubtful })
    }
}

fn is_own_value(column: Column, cell: &str) -> bool {
    match column {
        Column::Source => cell == MISSING || Source::ALL.iter().any(|it| it.as_str() == cell),
        Column::Fingerprint => is_fingerprint(cell),
        _ => cell.starts_with(CHECKSUMS_START),
    }
}
