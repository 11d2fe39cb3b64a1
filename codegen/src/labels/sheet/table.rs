//! Finding the header among a sheet's lines, and reading the rows under it.

use std::collections::BTreeMap;

use super::{fingerprint, is_fingerprint, tidy};

pub(super) const NO_HEADER: &str =
    "no row has the headings `key` and `label`; a sheet keeps the header that it was exported with";

/// The columns that import reads. Any others are for people.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::labels) enum Column {
    Key,
    Language,
    Label,
    Reviewed,
    Source,
    Fingerprint,
    Checksums,
}

impl Column {
    const ALL: [Self; 7] = [
        Self::Key,
        Self::Language,
        Self::Label,
        Self::Reviewed,
        Self::Source,
        Self::Fingerprint,
        Self::Checksums,
    ];

    pub(in crate::labels) fn heading(self) -> &'static str {
        match self {
            Self::Key => "key",
            Self::Language => "language",
            Self::Label => "label",
            Self::Reviewed => "reviewed",
            Self::Source => "source",
            Self::Fingerprint => "fingerprint",
            Self::Checksums => "checksums",
        }
    }

    pub(super) fn with_heading(cell: &str) -> Option<Self> {
        let cell = tidy(cell);
        Self::ALL.into_iter().find(|column| cell.eq_ignore_ascii_case(column.heading()))
    }
}

/// A row as the file has it.
pub(crate) struct SheetLine {
    /// From 1, as a spreadsheet counts.
    pub(crate) number: usize,
    /// Such as `row 7`, for messages.
    pub(super) place: String,
    /// By column, from 0. Empty cells may be left out.
    pub(crate) cells: BTreeMap<usize, String>,
    /// The number of cells, in a format whose rows can lose or gain some.
    pub(crate) width: Option<usize>,
    /// The columns that hold a date or an error, where text was typed.
    pub(crate) converted: Vec<usize>,
}

/// A row under the header.
pub(in crate::labels) struct Row {
    pub(in crate::labels) place: String,
    /// Why its cells cannot be trusted.
    pub(in crate::labels) damage: Option<&'static str>,
    cells: [String; Column::ALL.len()],
    /// The heading and the text of each cell in another column.
    pub(in crate::labels) others: Vec<(String, String)>,
    /// Whether a gettext file marks it as needing work.
    pub(in crate::labels) is_fuzzy: bool,
    /// Plural forms of a gettext entry that the language does not have, each with its index.
    pub(in crate::labels) extra_forms: Vec<(usize, String)>,
}

impl Row {
    pub(in crate::labels) fn new(place: String, cell: impl Fn(Column) -> String) -> Self {
        Self {
            place,
            damage: None,
            cells: Column::ALL.map(cell),
            others: Vec::new(),
            is_fuzzy: false,
            extra_forms: Vec::new(),
        }
    }

    /// Whether the row was exported with `label`.
    pub(in crate::labels) fn had_label(&self, label: &str) -> bool {
        let expected = fingerprint(self.get(Column::Key), self.get(Column::Language), label);
        self.get(Column::Fingerprint).eq_ignore_ascii_case(&expected)
    }

    /// The tidied cell; empty if the sheet has no such column.
    pub(in crate::labels) fn get(&self, column: Column) -> &str {
        &self.cells[column as usize]
    }
}

struct Header {
    positions: [Option<usize>; Column::ALL.len()],
    headings: BTreeMap<usize, String>,
    width: usize,
}

/// The rows under the header, or `None` if there is no header.
pub(super) fn rows(lines: &[SheetLine]) -> Result<Option<Vec<Row>>, String> {
    let mut header = None;
    let mut rows = Vec::new();
    for line in lines {
        // Sheets that were pasted together repeat the header.
        match (Header::read(line)?, &header) {
            (Some(found), _) => header = Some(found),
            (None, Some(header)) => rows.extend(header.row(line)),
            (None, None) => {}
        }
    }
    Ok(header.map(|_| rows))
}

impl Header {
    fn read(line: &SheetLine) -> Result<Option<Self>, String> {
        let mut positions = [None; Column::ALL.len()];
        let mut repeated = None;
        for (&position, cell) in &line.cells {
            if let Some(column) = Column::with_heading(cell)
                && positions[column as usize].replace(position).is_some()
            {
                repeated = Some(column.heading());
            }
        }
        if positions[Column::Key as usize].is_none() || positions[Column::Label as usize].is_none()
        {
            return Ok(None);
        }
        match repeated {
            Some(heading) => Err(format!("{}: two columns are headed `{heading}`", line.place)),
            None => Ok(Some(Self {
                positions,
                headings: line.cells.clone(),
                width: line.width.unwrap_or(0),
            })),
        }
    }

    /// `None` for an empty row, or one that only holds a remark.
    fn row(&self, line: &SheetLine) -> Option<Row> {
        let tidied = |cell: &String| tidy(&comarc_formula::restore(&tidy(cell)));
        let cell = |column| line.cells.get(&self.position(column)?).map(tidied);
        let row = Row::new(line.place.clone(), |column| cell(column).unwrap_or_default());
        let asks_nothing =
            row.get(Column::Label).is_empty() && row.get(Column::Reviewed).is_empty();
        let is_converted =
            line.converted.iter().any(|&it| self.position(Column::Label) == Some(it));
        let damage = if is_converted {
            Some("the label has become a date or an error; format the cell as text, and retype it")
        } else if asks_nothing && !row.get(Column::Key).contains('/') {
            return None;
        } else {
            line.width.and_then(|width| self.shifted_cells(&row, width))
        };
        let others = line.cells.iter().filter(|(at, _)| !self.positions.contains(&Some(**at)));
        let others = others.map(|(&at, cell)| (self.heading(at), tidied(cell))).collect();
        Some(Row { damage, others, ..row })
    }

    fn heading(&self, position: usize) -> String {
        let heading = self.headings.get(&position).map(|it| tidy(it)).filter(|it| !it.is_empty());
        heading.unwrap_or_else(|| format!("column {}", position + 1))
    }

    fn position(&self, column: Column) -> Option<usize> {
        self.positions[column as usize]
    }

    /// The problem, if a separator or quote that was typed by hand has moved the cells of a row.
    fn shifted_cells(&self, row: &Row, width: usize) -> Option<&'static str> {
        // Empty cells at the end of a row may be dropped, but source and fingerprint are never empty.
        let last_filled = self.position(Column::Source).max(self.position(Column::Fingerprint));
        if last_filled.is_some_and(|position| width <= position) {
            Some(
                "the row has fewer cells than the header; is a quote unclosed, or the file cut short?",
            )
        } else if width > self.width && !is_fingerprint(row.get(Column::Fingerprint)) {
            Some("the row has more cells than the header; a label with a separator needs quotes")
        } else {
            None
        }
    }
}
