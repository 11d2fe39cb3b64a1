//! Reads the cells of one sheet of xlsx.

use super::Context;
use super::text::{RichText, unescape};
use crate::table::formula;
use crate::table::workbook::archive::{Element, Visitor};
use crate::table::workbook::grid::{FormatId, Grid, Value};
use crate::table::workbook::number::Date;
use crate::table::workbook::{Result, UNREADABLE, Workbook};

pub(super) struct SheetReader<'a> {
    workbook: &'a mut Workbook,
    context: &'a Context,
    pub(super) grid: Grid,
    /// A row or a cell that does not say where it stands follows the one before it.
    row: Option<u32>,
    column: Option<u16>,
    cell: Option<OpenCell>,
    /// The anchor of a drawing, which follows the cells, has an element `row` too.
    is_past_cells: bool,
}

/// A cell whose end has not been reached.
#[derive(Default)]
struct OpenCell {
    /// The attribute `t`, which says how the value is stored.
    kind: String,
    format: Option<FormatId>,
    formula: Option<String>,
    stored: Option<String>,
    inline_text: RichText,
    inside: Inside,
}

#[derive(Default)]
enum Inside {
    Formula,
    StoredValue,
    #[default]
    Other,
}

impl<'a> SheetReader<'a> {
    pub(super) fn new(workbook: &'a mut Workbook, context: &'a Context) -> Self {
        Self {
            workbook,
            context,
            grid: Grid::default(),
            row: None,
            column: None,
            cell: None,
            is_past_cells: false,
        }
    }

    fn start_row(&mut self, element: &Element<'_>) -> Result<()> {
        let row = match element.number::<u32>("r") {
            Some(number) => number.checked_sub(1),
            None => self.row.map_or(Some(0), |row| row.checked_add(1)),
        };
        let row = row.ok_or(UNREADABLE)?;
        self.row = Some(row);
        self.column = None;
        if element.is_true("hidden") {
            self.grid.hide_row(row, &mut self.workbook.memory)?;
        }
        Ok(())
    }

    fn start_cell(&mut self, element: &Element<'_>) -> Result<()> {
        let position = match element.get("r") {
            Some(reference) => formula::cell_position(&reference),
            None => self.row.zip(self.column.map_or(Some(0), |column| column.checked_add(1))),
        };
        (self.row, self.column) = position.unzip();
        let style = element.number::<usize>("s").unwrap_or(0);
        self.cell = Some(OpenCell {
            kind: element.get("t").unwrap_or_default().into_owned(),
            format: self.context.styles.get(style).copied(),
            ..OpenCell::default()
        });
        Ok(())
    }

    fn end_cell(&mut self, mut cell: OpenCell) -> Result<()> {
        let (row, column) = self.row.zip(self.column).ok_or(UNREADABLE)?;
        if cell.formula.as_ref().is_some_and(|it| formula::sums_column_above(it, row, column)) {
            self.grid.mark_as_summing(row, &mut self.workbook.memory)?;
        }
        match self.value(&mut cell)? {
            Some(value) => self.grid.set(row, column, value, &mut self.workbook.memory),
            None => Ok(()),
        }
    }

    fn value(&mut self, cell: &mut OpenCell) -> Result<Option<Value>> {
        if cell.formula.is_some() && !self.has_result(cell) {
            return Ok(Some(Value::FormulaWithoutResult));
        }
        let stored = cell.stored.as_deref().unwrap_or_default().trim();
        Ok(Some(match cell.kind.as_str() {
            "inlineStr" if stored.is_empty() => {
                Value::Text(self.workbook.add_text(&cell.inline_text.take())?)
            }
            _ if stored.is_empty() => return Ok(None),
            "s" => {
                let index: usize = stored.parse().or(Err(UNREADABLE))?;
                Value::Text(*self.context.texts.get(index).ok_or(UNREADABLE)?)
            }
            "b" => Value::Boolean(stored != "0"),
            "e" => Value::Error(self.workbook.add_text(stored)?),
            "d" if let Some(date) = Date::from_iso(stored) => Value::Date(date),
            "" | "n" if let Ok(number) = stored.parse() => Value::Number(number, cell.format),
            _ => Value::Text(self.workbook.add_text(&unescape(stored.to_owned()))?),
        }))
    }

    /// A library that computes nothing stores no result, an empty one or, as XlsxWriter does, 0.
    fn has_result(&self, cell: &OpenCell) -> bool {
        match cell.stored.as_deref() {
            None => cell.kind == "inlineStr",
            Some("") => cell.kind == "str" && !self.context.is_uncalculated,
            Some("0") => cell.kind == "s" || !self.context.is_uncalculated,
            Some(_) => true,
        }
    }
}

impl Visitor for SheetReader<'_> {
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()> {
        match (name, &mut self.cell) {
            ("f", Some(cell)) => {
                cell.formula = Some(String::new());
                cell.inside = Inside::Formula;
            }
            ("v", Some(cell)) => {
                cell.stored = Some(String::new());
                cell.inside = Inside::StoredValue;
            }
            (_, Some(cell)) => cell.inline_text.start(name, element)?,
            ("row", None) if !self.is_past_cells => self.start_row(element)?,
            ("c", None) if !self.is_past_cells => self.start_cell(element)?,
            ("mergeCell", None) => {
                if let Some(area) = element.get("ref").and_then(|it| formula::area(&it)) {
                    self.grid.merge(area, &mut self.workbook.memory)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        let Some(cell) = &mut self.cell else { return Ok(()) };
        match cell.inside {
            Inside::Formula => cell.formula.get_or_insert_default().push_str(text),
            Inside::StoredValue => cell.stored.get_or_insert_default().push_str(text),
            Inside::Other => cell.inline_text.text(text)?,
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        self.is_past_cells |= name == "sheetData";
        if let Some(cell) = self.cell.take_if(|_| name == "c") {
            return self.end_cell(cell);
        }
        if let Some(cell) = &mut self.cell {
            cell.inside = Inside::Other;
            cell.inline_text.end(name)?;
        }
        Ok(())
    }
}
