//! Reads ods, whose sheets all stand in one XML document.

use std::collections::{HashMap, HashSet};
use std::io::Read;
use std::ops::RangeInclusive;

use super::archive::{Archive, Element, Visitor};
use super::grid::{FormatId, Grid, Value};
use super::number::{Date, NumberFormat};
use super::{Result, UNREADABLE, Workbook};
use crate::table::cell::is_error_value;
use crate::table::formula::{self, Area};
use crate::{MAX_RECORD_BYTES, ReadError};

pub(super) const CONTENT: &str = "content.xml";

pub(super) fn read(archive: &mut Archive<'_>, workbook: &mut Workbook) -> Result<()> {
    // A word processor's document may have tables too.
    if archive.has("mimetype") {
        let mut kind = String::new();
        archive.part("mimetype")?.take(100).read_to_string(&mut kind).or(Err(UNREADABLE))?;
        if !kind.contains("spreadsheet") {
            return Err(UNREADABLE);
        }
    }
    let mut reader = ContentReader {
        workbook,
        style_name: String::new(),
        hiding_styles: HashSet::new(),
        formats: HashMap::new(),
        sheet: None,
        cell: None,
        skipped_depth: 0,
    };
    archive.visit(CONTENT, &mut reader)
}

struct ContentReader<'a> {
    workbook: &'a mut Workbook,
    /// The name of the style that was opened last.
    style_name: String,
    /// The styles that hide a sheet.
    hiding_styles: HashSet<String>,
    formats: HashMap<NumberFormat, FormatId>,
    sheet: Option<OpenSheet>,
    cell: Option<OpenCell>,
    /// How deep the reader is inside something that it passes over, such as a comment.
    skipped_depth: usize,
}

/// A sheet whose end has not been reached.
#[derive(Default)]
struct OpenSheet {
    name: String,
    grid: Grid,
    /// The first of the rows that the open row element stands for, and how many those are.
    row: u64,
    row_count: u64,
    /// Whether those rows are hidden, and not yet noted as such. Most hidden rows are empty.
    has_unnoted_hidden_rows: bool,
    next_column: u64,
}

/// A cell whose end has not been reached.
struct OpenCell {
    column: u64,
    column_count: u64,
    /// How many rows and columns it is merged over.
    span: (u32, u16),
    is_error: bool,
    number: Option<f64>,
    /// A date or a truth value.
    other_value: Option<Value>,
    currency: Option<String>,
    formula: Option<String>,
    /// The text, where an attribute gives it.
    stated_text: Option<String>,
    /// The paragraphs that the spreadsheet showed.
    shown: Option<String>,
    is_in_paragraph: bool,
}

impl OpenCell {
    fn new(element: &Element<'_>, column: u64) -> Self {
        let owned = |name| element.get(name).map(|value| value.into_owned());
        let date = element.get("date-value").and_then(|date| Date::from_iso(&date));
        let truth = element.get("boolean-value").map(|truth| Value::Boolean(truth == "true"));
        Self {
            column,
            column_count: repeats(element, "number-columns-repeated"),
            span: (
                element.number("number-rows-spanned").unwrap_or(1).max(1),
                element.number("number-columns-spanned").unwrap_or(1).max(1),
            ),
            is_error: element.all("value-type").any(|kind| kind == "error"),
            number: element.number("value").filter(|_| truth.is_none()),
            other_value: date.map(Value::Date).or(truth),
            currency: owned("currency"),
            formula: owned("formula"),
            stated_text: owned("string-value"),
            shown: None,
            is_in_paragraph: false,
        }
    }

    /// Adds what an element inside the cell stands for.
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()> {
        match name {
            "p" | "h" => {
                self.is_in_paragraph = true;
                let break_before = if self.shown.is_some() { "\n" } else { "" };
                self.push(break_before, 1)
            }
            "s" => self.push(" ", element.number("c").unwrap_or(1)),
            "tab" => self.push("\t", 1),
            "line-break" => self.push("\n", 1),
            _ => Ok(()),
        }
    }

    fn push(&mut self, text: &str, count: usize) -> Result<()> {
        let shown = self.shown.get_or_insert_default();
        if shown.len().saturating_add(text.len().saturating_mul(count)) > MAX_RECORD_BYTES {
            return Err(ReadError::WorkbookTooLarge);
        }
        shown.extend(std::iter::repeat_n(text, count));
        Ok(())
    }
}

impl ContentReader<'_> {
    fn start_sheet(&mut self, element: &Element<'_>) -> Result<()> {
        let name = element.get("name").unwrap_or_default().into_owned();
        if element.get("style-name").is_some_and(|style| self.hiding_styles.contains(&*style)) {
            self.skipped_depth = 1;
            return self.workbook.pass_over_hidden_sheet(&name);
        }
        let mut sheet = OpenSheet { name, ..OpenSheet::default() };
        sheet.grid.has_only_visible_values = true;
        self.sheet = Some(sheet);
        Ok(())
    }

    fn end_cell(&mut self, cell: &OpenCell) -> Result<()> {
        let value = self.value(cell)?;
        let Some(sheet) = &mut self.sheet else { return Ok(()) };
        let memory = &mut self.workbook.memory;
        sheet.next_column = cell.column.saturating_add(cell.column_count);
        if value.is_none() && cell.span == (1, 1) {
            return Ok(());
        }
        let rows: RangeInclusive<u32> = numbers(sheet.row, sheet.row_count)?;
        let columns: RangeInclusive<u16> = numbers(cell.column, cell.column_count)?;
        let (top, left) = (*rows.start(), *columns.start());
        if cell.span != (1, 1) {
            let bottom = top.saturating_add(cell.span.0 - 1);
            let right = left.saturating_add(cell.span.1 - 1);
            sheet.grid.merge(Area { rows: top..=bottom, columns: left..=right }, memory)?;
        }
        let Some(value) = value else { return Ok(()) };
        sheet.grid.fill(Area { rows: rows.clone(), columns }, value, memory)?;
        if cell.formula.as_ref().is_some_and(|it| formula::sums_column_above(it, top, left)) {
            sheet.grid.mark_as_summing(top, memory)?;
        }
        if std::mem::take(&mut sheet.has_unnoted_hidden_rows) {
            for row in rows {
                sheet.grid.hide_row(row, memory)?;
            }
        }
        Ok(())
    }

    fn value(&mut self, cell: &OpenCell) -> Result<Option<Value>> {
        let shown = cell.shown.as_deref().unwrap_or_default();
        // Spaces that the text loses at its edges were made all the same.
        self.workbook.memory.take(shown.len() - shown.trim().len())?;
        if cell.is_error || cell.formula.is_some() && is_error_value(shown) {
            return Ok(Some(Value::Error(self.workbook.add_text(shown)?)));
        }
        if cell.other_value.is_some() {
            return Ok(cell.other_value);
        }
        if let Some(number) = cell.number {
            self.workbook.memory.take(shown.len())?;
            let mut format = NumberFormat::from_shown(number, shown);
            if format.currency.is_empty() {
                format.currency = cell.currency.clone().unwrap_or_default();
            }
            return Ok(Some(Value::Number(number, Some(self.format_id(format)?))));
        }
        match cell.stated_text.as_deref().or(cell.shown.as_deref()) {
            Some(text) if text.trim().is_empty() => Ok(None),
            Some(text) => Ok(Some(Value::Text(self.workbook.add_text(text)?))),
            None => Ok(cell.formula.is_some().then_some(Value::FormulaWithoutResult)),
        }
    }

    fn format_id(&mut self, format: NumberFormat) -> Result<FormatId> {
        if let Some(&id) = self.formats.get(&format) {
            return Ok(id);
        }
        let id = self.workbook.shared.add_format(format.clone(), &mut self.workbook.memory)?;
        self.formats.insert(format, id);
        Ok(id)
    }
}

/// How many rows or columns an element stands for.
fn repeats(element: &Element<'_>, attribute: &str) -> u64 {
    element.number(attribute).unwrap_or(1).max(1)
}

/// The numbers of `count` rows or columns from `first` on, if a sheet can have them.
fn numbers<T: TryFrom<u64>>(first: u64, count: u64) -> Result<RangeInclusive<T>> {
    let fit = |number: u64| T::try_from(number).or(Err(ReadError::WorkbookTooLarge));
    Ok(fit(first)?..=fit(first.saturating_add(count.max(1) - 1))?)
}

impl Visitor for ContentReader<'_> {
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()> {
        if self.skipped_depth > 0 {
            self.skipped_depth += 1;
            return Ok(());
        }
        match (name, &mut self.sheet, &mut self.cell) {
            // Comments and drawings have paragraphs of their own.
            (_, _, Some(cell)) if !cell.is_in_paragraph && !matches!(name, "p" | "h") => {
                self.skipped_depth = 1;
            }
            (_, _, Some(cell)) => cell.start(name, element)?,
            ("style", None, _) => self.style_name = element.get("name").unwrap_or_default().into(),
            ("table-properties", None, _) if element.get("display").as_deref() == Some("false") => {
                self.workbook.memory.take(2 * size_of::<String>() + self.style_name.len())?;
                self.hiding_styles.insert(std::mem::take(&mut self.style_name));
            }
            ("table", None, _) => self.start_sheet(element)?,
            // A drawing that is tied to the sheet may hold a table.
            ("shapes", Some(_), _) => self.skipped_depth = 1,
            ("table-row", Some(sheet), _) => {
                sheet.row = sheet.row.saturating_add(sheet.row_count);
                sheet.row_count = repeats(element, "number-rows-repeated");
                sheet.has_unnoted_hidden_rows =
                    element.get("visibility").is_some_and(|it| it != "visible");
                sheet.next_column = 0;
            }
            ("covered-table-cell", Some(sheet), _) => {
                let count = repeats(element, "number-columns-repeated");
                sheet.next_column = sheet.next_column.saturating_add(count);
                self.skipped_depth = 1;
            }
            ("table-cell", Some(sheet), _) => {
                self.cell = Some(OpenCell::new(element, sheet.next_column));
            }
            _ => {}
        }
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        match &mut self.cell {
            Some(cell) if cell.is_in_paragraph => cell.push(text, 1),
            _ => Ok(()),
        }
    }

    fn end(&mut self, name: &str) -> Result<()> {
        if self.skipped_depth > 0 {
            self.skipped_depth -= 1;
            return Ok(());
        }
        match name {
            "p" | "h" if let Some(cell) = &mut self.cell => cell.is_in_paragraph = false,
            "table-cell" if let Some(cell) = self.cell.take() => {
                self.end_cell(&cell)?;
            }
            "table" if let Some(sheet) = self.sheet.take() => {
                self.workbook.add_sheet(&sheet.name, sheet.grid)?;
            }
            _ => {}
        }
        Ok(())
    }
}
