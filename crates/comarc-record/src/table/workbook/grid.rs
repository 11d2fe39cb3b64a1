//! The filled cells of one sheet, whatever its file format, and the count of the memory they take.

use std::collections::HashMap;
use std::ops::{Range, RangeInclusive};

use super::number::{Date, Epoch, NumberFormat};
use super::{Result, UNREADABLE, Workbook};
use crate::table::formula::Area;
use crate::{MAX_WORKBOOK_BYTES, ReadError};

/// How many more bytes a workbook may use. They are taken before they are used, so that a small
/// file that asks for too much is refused at once.
pub(super) struct Allowance(usize);

impl Default for Allowance {
    fn default() -> Self {
        Self(MAX_WORKBOOK_BYTES)
    }
}

impl Allowance {
    pub(super) fn take(&mut self, bytes: usize) -> Result<()> {
        self.0 = self.0.checked_sub(bytes).ok_or(ReadError::WorkbookTooLarge)?;
        Ok(())
    }

    /// Takes the room for `count` values of a type.
    pub(super) fn take_for<T>(&mut self, count: usize) -> Result<()> {
        self.take(count.saturating_mul(size_of::<T>()))
    }
}

/// A text in [`SharedValues`].
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct TextId {
    start: u32,
    end: u32,
}

/// A number format in [`SharedValues`].
#[derive(Clone, Copy, Debug)]
pub(super) struct FormatId(u16);

/// The texts and number formats of a workbook, each held once however many cells have it.
#[derive(Default)]
pub(super) struct SharedValues {
    texts: String,
    formats: Vec<NumberFormat>,
    pub(super) counts_from_1904: bool,
    pub(super) is_from_libreoffice: bool,
}

impl SharedValues {
    pub(super) fn epoch(&self) -> Epoch {
        match (self.counts_from_1904, self.is_from_libreoffice) {
            (true, _) => Epoch::Year1904,
            (false, true) => Epoch::Year1899,
            (false, false) => Epoch::Year1900,
        }
    }

    pub(super) fn add_text(&mut self, text: &str, memory: &mut Allowance) -> Result<TextId> {
        let text = text.trim();
        memory.take(text.len())?;
        // The allowance keeps the length within 32 bits.
        let start = self.texts.len() as u32;
        self.texts.push_str(text);
        Ok(TextId { start, end: self.texts.len() as u32 })
    }

    pub(super) fn text(&self, id: TextId) -> &str {
        &self.texts[id.start as usize..id.end as usize]
    }

    pub(super) fn add_format(
        &mut self,
        format: NumberFormat,
        memory: &mut Allowance,
    ) -> Result<FormatId> {
        // A reader keeps a second copy, by which it finds the format again.
        memory.take(2 * (size_of::<NumberFormat>() + format.currency.len()))?;
        let index = self.formats.len().try_into().or(Err(ReadError::WorkbookTooLarge))?;
        self.formats.push(format);
        Ok(FormatId(index))
    }

    pub(super) fn format(&self, id: Option<FormatId>) -> &NumberFormat {
        static GENERAL: NumberFormat = NumberFormat::GENERAL;
        id.map_or(&GENERAL, |FormatId(index)| &self.formats[usize::from(index)])
    }
}

/// The number formats of xls and xlsx, which styles refer to by their numbers.
#[derive(Default)]
pub(super) struct NumberedFormats(HashMap<u16, FormatId>);

impl NumberedFormats {
    pub(super) fn define(
        &mut self,
        number: u16,
        format: NumberFormat,
        workbook: &mut Workbook,
    ) -> Result<FormatId> {
        let id = workbook.shared.add_format(format, &mut workbook.memory)?;
        self.0.insert(number, id);
        Ok(id)
    }

    /// The format that the workbook defines for a number, or else the built-in one.
    pub(super) fn get(&mut self, number: u16, workbook: &mut Workbook) -> Result<FormatId> {
        match self.0.get(&number) {
            Some(&id) => Ok(id),
            None => self.define(number, NumberFormat::built_in(number), workbook),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Value {
    Text(TextId),
    Boolean(bool),
    /// With no format where it has the general one.
    Number(f64, Option<FormatId>),
    Date(Date),
    /// An error value as it is spelled, such as `#N/A`.
    Error(TextId),
    FormulaWithoutResult,
}

/// Rows and columns count from 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub(super) row: u32,
    pub(super) column: u16,
    /// Whether it only repeats the top row of the merged cell that it is part of.
    pub(super) continues_merge: bool,
    pub(super) value: Value,
}

#[derive(Default)]
pub(super) struct Grid {
    cells: Vec<Cell>,
    merged_areas: Vec<Area>,
    /// Whether the values under merged cells were left out, as the reader of ods can do. A value
    /// then ends a merged area that claims it: pandas states such areas too large.
    pub(super) has_only_visible_values: bool,
    /// The rows that are hidden or filtered out.
    pub(super) hidden_rows: Vec<u32>,
    /// The rows in which a formula sums the column above it.
    pub(super) summing_rows: Vec<u32>,
}

impl Grid {
    /// Gives a value to a cell, in any order. Empty text is no value.
    pub(super) fn set(
        &mut self,
        row: u32,
        column: u16,
        value: Value,
        memory: &mut Allowance,
    ) -> Result<()> {
        self.fill(Area { rows: row..=row, columns: column..=column }, value, memory)
    }

    /// Gives the same value to each cell of an area.
    pub(super) fn fill(&mut self, area: Area, value: Value, memory: &mut Allowance) -> Result<()> {
        if matches!(value, Value::Text(text) if text.start == text.end) {
            return Ok(());
        }
        memory.take_for::<Cell>(area.rows.size_hint().0.saturating_mul(area.columns.len()))?;
        for row in area.rows {
            for column in area.columns.clone() {
                self.cells.push(Cell { row, column, continues_merge: false, value });
            }
        }
        Ok(())
    }

    pub(super) fn merge(&mut self, area: Area, memory: &mut Allowance) -> Result<()> {
        memory.take_for::<Area>(1)?;
        self.merged_areas.push(area);
        Ok(())
    }

    pub(super) fn hide_row(&mut self, row: u32, memory: &mut Allowance) -> Result<()> {
        memory.take_for::<u32>(1)?;
        self.hidden_rows.push(row);
        Ok(())
    }

    pub(super) fn mark_as_summing(&mut self, row: u32, memory: &mut Allowance) -> Result<()> {
        memory.take_for::<u32>(1)?;
        self.summing_rows.push(row);
        Ok(())
    }

    /// The cells, in reading order once they are [arranged](Grid::arrange).
    pub(super) fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// Puts everything in reading order, and gives each row of a merged cell its value.
    pub(super) fn arrange(&mut self, memory: &mut Allowance) -> Result<()> {
        let position = |cell: &Cell| (cell.row, cell.column);
        self.cells.sort_unstable_by_key(position);
        self.hidden_rows.sort_unstable();
        self.summing_rows.sort_unstable();
        if !self.merged_areas.is_empty() {
            self.spread_merged_values(memory)?;
            self.cells.sort_unstable_by_key(position);
        }
        // Nothing says which of two values in one cell a spreadsheet would show.
        if self.cells.windows(2).any(|pair| position(&pair[0]) == position(&pair[1])) {
            return Err(UNREADABLE);
        }
        Ok(())
    }

    /// A merged cell shows its top left value. Other values under it may be stored, but not seen.
    fn spread_merged_values(&mut self, memory: &mut Allowance) -> Result<()> {
        let last_row = self.cells.last().map_or(0, |cell| cell.row);
        let mut is_covered = vec![false; self.cells.len()];
        let mut continuations = Vec::new();
        // Areas that overlap could make the same cells be visited without end.
        let mut visits = Allowance::default();
        for area in &self.merged_areas {
            let (top, left) = (*area.rows.start(), *area.columns.start());
            let shown = self.indices_in_row(top, &(left..=left)).next();
            if shown.is_some_and(|index| is_covered[index]) {
                continue;
            }
            for row in top..=last_row.min(*area.rows.end()) {
                let indices = self.indices_in_row(row, &area.columns);
                visits.take_for::<Cell>(1 + indices.len())?;
                if !self.has_only_visible_values {
                    for index in indices {
                        is_covered[index] |= Some(index) != shown;
                    }
                } else if row > top && !self.indices_in_row(row, &(left..=left)).is_empty() {
                    break;
                }
                if let Some(index) = shown.filter(|_| row > top) {
                    memory.take_for::<Cell>(1)?;
                    continuations.push(Cell { row, continues_merge: true, ..self.cells[index] });
                }
            }
        }
        continuations.sort_unstable_by_key(|cell| (cell.row, cell.column));
        continuations.dedup_by_key(|cell| (cell.row, cell.column));
        let mut is_covered = is_covered.into_iter();
        self.cells.retain(|_| is_covered.next() == Some(false));
        self.cells.append(&mut continuations);
        Ok(())
    }

    fn indices_in_row(&self, row: u32, columns: &RangeInclusive<u16>) -> Range<usize> {
        let start = self.cells.partition_point(|it| (it.row, it.column) < (row, *columns.start()));
        let end = self.cells.partition_point(|it| (it.row, it.column) <= (row, *columns.end()));
        start..end
    }

    /// Gives the cells' memory back, for the next sheet.
    pub(super) fn release(self, memory: &mut Allowance) {
        memory.0 += self.cells.len() * size_of::<Cell>();
    }
}
