//! One sheet of a workbook. Its rows are written from the top down, since they go to a file.

use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::cells::{CELL_LENGTH, SheetCell};
use super::design::Design;
use super::formats::shortened;
use crate::printable::printable;
use crate::report::paper::{self, TextLengths};
use crate::report::row::Cell;
use crate::wording::say;

type Result<T = ()> = std::result::Result<T, XlsxError>;

/// How many rows of a document are measured before its columns' widths are chosen.
const SAMPLE_ROWS: usize = 1000;
/// A page's header or footer holds 255 units, and each `&` in it is written twice.
const MARGIN_TEXT_LENGTH: usize = 120;
const A4: u8 = 9;
const TICK_WIDTH: usize = 5;

pub(super) struct Sheet {
    /// The row with the columns' headings.
    header_row: u32,
    /// The last row that is no total, which ends the filter.
    last_data_row: u32,
    pub(super) last_row: u32,
    lengths: Vec<TextLengths>,
    /// The longest line above or below the table.
    longest_line: usize,
    /// What the columns that make groups had in the last row.
    group: Vec<String>,
    /// A row's height depends on the widths, so a document's first rows wait until those are chosen.
    waiting: Vec<SheetRow>,
    /// The widths of a document's printed columns. A column may still grow for a long word.
    widths: Option<Vec<usize>>,
}

struct SheetRow {
    number: u32,
    cells: Vec<SheetCell>,
    is_total: bool,
}

impl Sheet {
    /// Writes all that stands above the first row. `subject` is what a further sheet is about.
    pub(super) fn start(
        out: &mut Worksheet,
        design: &Design,
        subject: Option<&str>,
    ) -> Result<Self> {
        let mut sheet = Self {
            header_row: 0,
            last_data_row: 0,
            last_row: 0,
            lengths: vec![TextLengths::default(); design.columns.len()],
            longest_line: 0,
            group: Vec::new(),
            waiting: Vec::new(),
            widths: None,
        };
        out.set_landscape().set_paper_size(A4);
        if design.document.is_some() {
            sheet.write_heading(out, design, subject)?;
        } else {
            out.set_print_gridlines(true).set_footer("&L&A&R&P / &N");
        }

        let row = sheet.header_row;
        for (index, heading) in design.column_headings.iter().enumerate() {
            let column = design.sheet_column(index);
            out.write_string_with_format(row, column, heading, &design.heading_format)?;
        }
        if let Some(column) = design.tick_column() {
            out.write_string_with_format(row, column, "✓", &design.heading_format)?;
        }
        out.set_freeze_panes(row + 1, 0)?.set_repeat_rows(row, row)?;
        sheet.last_data_row = row;
        sheet.last_row = row;
        Ok(sheet)
    }

    fn write_heading(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        subject: Option<&str>,
    ) -> Result {
        let Some(document) = &design.document else { return Ok(()) };
        let title = match subject {
            Some(subject) => format!("{}: {}", design.title(), printable(subject)),
            None => design.title(),
        };
        let details: Vec<_> = document.details.iter().map(|line| design.words(line)).collect();
        let mut summary = title.clone();
        for detail in &details {
            summary.extend([" · ", detail]);
        }
        let summary = shortened(&summary, MARGIN_TEXT_LENGTH).replace('&', "&&");

        if document.has_heading_rows {
            out.set_margins(0.4, 0.4, 0.5, 0.7, 0.3, 0.4);
            out.set_footer(format!("&L{summary}&R&P / &N"));
            out.set_row_height(0, 24)?;
            self.write_line(out, design, 0, &title, &Format::new().set_bold().set_font_size(14))?;
            for (row, detail) in (1..).zip(&details) {
                self.write_line(out, design, row, detail, &Format::new())?;
            }
            // An empty row keeps sorting and filtering from taking the heading in.
            self.header_row = details.len() as u32 + 2;
        } else {
            out.set_margins(0.4, 0.4, 0.8, 0.7, 0.4, 0.4);
            out.set_header(format!("&L&B{summary}")).set_footer("&R&P / &N");
        }
        Ok(())
    }

    /// Writes a line across the page. Its cells are merged, since the first column may be hidden.
    fn write_line(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        row: u32,
        line: &str,
        format: &Format,
    ) -> Result {
        let line = shortened(line, CELL_LENGTH);
        self.longest_line = self.longest_line.max(line.chars().count());
        match design.last_printed_column() {
            0 => out.write_string_with_format(row, 0, line, format)?,
            last_column => out.merge_range(row, 0, row, last_column, &line, format)?,
        };
        Ok(())
    }

    pub(super) fn add_row(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        cells: &[Cell<'_>],
        is_total: bool,
    ) -> Result {
        // An empty row keeps sorting and filtering from taking the totals in.
        let is_first_total = is_total && self.last_row == self.last_data_row;
        self.last_row += if is_first_total { 2 } else { 1 };
        if !is_total {
            self.last_data_row = self.last_row;
        }
        let row =
            SheetRow { number: self.last_row, cells: SheetCell::row(cells, design), is_total };
        for (lengths, cell) in self.lengths.iter_mut().zip(&row.cells) {
            if cell.can_wrap() {
                lengths.add(&cell.text);
            } else {
                lengths.add_unbroken(cell.text.chars().count());
            }
        }

        if design.document.is_none() || self.widths.is_some() {
            return self.write_row(out, design, &row);
        }
        self.waiting.push(row);
        if self.waiting.len() == SAMPLE_ROWS { self.write_waiting(out, design) } else { Ok(()) }
    }

    /// Chooses a document's widths, unless that is done, and writes the rows that waited for them.
    pub(super) fn write_waiting(&mut self, out: &mut Worksheet, design: &Design) -> Result {
        if design.document.is_none() || self.widths.is_some() {
            return Ok(());
        }
        let widths = self.share_page(design);
        let headings = design.column_headings.iter().zip(&widths).enumerate();
        let shown_headings = headings.filter(|(index, _)| !self.is_hidden(design, *index));
        let lines = shown_headings.map(|(_, (text, &width))| paper::line_count(text, width));
        out.set_row_height(self.header_row, paper::row_height(lines.max().unwrap_or(1)))?;
        self.widths = Some(widths);
        for row in std::mem::take(&mut self.waiting) {
            self.write_row(out, design, &row)?;
        }
        Ok(())
    }

    fn write_row(&mut self, out: &mut Worksheet, design: &Design, row: &SheetRow) -> Result {
        if let Some(widths) = &self.widths {
            let wrapping = row.cells.iter().zip(widths).filter(|(cell, _)| cell.can_wrap());
            let lines = wrapping.map(|(cell, &width)| paper::line_count(&cell.text, width));
            out.set_row_height(row.number, paper::row_height(lines.max().unwrap_or(1)))?;
        }
        let grouping = design.document.as_ref().and_then(|document| document.grouping);
        let (formats, repeated_keys): (_, &[&str]) = match grouping {
            _ if row.is_total => (&design.total_formats, &[]),
            Some(grouping) if self.enter_group(grouping.by, design, row) => {
                (&design.group_start_formats, &[])
            }
            Some(grouping) => (&design.row_formats, grouping.described_in),
            None => (&design.row_formats, &[]),
        };
        for (index, cell) in row.cells.iter().enumerate() {
            // A document's empty cells are written too, for their borders.
            if !cell.text.is_empty() || design.document.is_some() {
                let is_printed = index < design.printed_count;
                let formats = if is_printed { formats } else { &design.unprinted_formats };
                let is_repeated = repeated_keys.contains(&design.columns[index].key);
                cell.write(out, (row.number, design.sheet_column(index)), formats, is_repeated)?;
            }
        }
        if let Some(column) = design.tick_column() {
            out.write_blank(row.number, column, &formats.general)?;
        }
        Ok(())
    }

    /// Notes the group of a row, and returns whether it is a new one.
    fn enter_group(&mut self, keys: &[&str], design: &Design, row: &SheetRow) -> bool {
        let cells = keys.iter().filter_map(|key| row.cells.get(design.index_of(key)?));
        let group: Vec<_> = cells.map(|cell| cell.text.clone()).collect();
        let is_new = group != self.group;
        self.group = group;
        is_new
    }

    /// Writes what stands under a document's table.
    pub(super) fn write_closing(&mut self, out: &mut Worksheet, design: &Design) -> Result {
        let Some(document) = &design.document else { return Ok(()) };
        if !document.closing.is_empty() {
            self.last_row += 1;
        }
        for line in &document.closing {
            self.last_row += 1;
            self.write_line(out, design, self.last_row, &design.words(line), &Format::new())?;
        }
        if document.has_signature_line {
            self.last_row += 1;
            out.set_row_height(self.last_row, 42)?;
            let blank = "_".repeat(24);
            let line = design.words(&say!(SignatureLine { date: &*blank, signature: &*blank }));
            self.write_line(out, design, self.last_row, &line, &Format::new())?;
        }
        Ok(())
    }

    /// Sets what depends on all rows: the filter, the widths, and how it is printed.
    pub(super) fn finish(&self, out: &mut Worksheet, design: &Design) -> Result {
        out.autofilter(self.header_row, 0, self.last_data_row, design.last_column())?;
        let shown = (0..design.columns.len()).filter(|&index| !self.is_hidden(design, index));
        let printed = shown.filter(|&index| index < design.printed_count);
        let printed_width: usize = printed.clone().map(|index| self.width(design, index)).sum();
        // The lines above and below a narrow table must fit too, and the title's letters are larger.
        let line_width = paper::PAGE_WIDTH.min(self.longest_line * 5 / 4);
        let padding = line_width.saturating_sub(printed_width).div_ceil(printed.count().max(1));

        for index in 0..design.columns.len() {
            let column = design.sheet_column(index);
            if self.is_hidden(design, index) {
                out.set_column_hidden(column)?;
            } else {
                out.set_column_width(column, (self.width(design, index) + padding) as f64)?;
            }
        }
        if let Some(column) = design.tick_column() {
            out.set_column_width(column, TICK_WIDTH as f64)?;
        }

        // A very wide table would be too small to read on one page, so it goes on across pages.
        const WIDEST_ON_ONE_PAGE: usize = 200;
        const SMALLEST_PERCENT: u16 = 70;
        if design.document.is_some() {
            out.set_print_area(0, 0, self.last_row, design.last_printed_column())?;
        } else if printed_width > WIDEST_ON_ONE_PAGE {
            out.set_print_scale(SMALLEST_PERCENT);
            return Ok(());
        }
        out.set_print_fit_to_pages(1, 0);
        Ok(())
    }

    /// A document hides its empty columns, and a plain table only those that its rows may lack.
    fn is_hidden(&self, design: &Design, index: usize) -> bool {
        let column = &design.columns[index];
        let is_empty = self.lengths[index].longest == 0;
        let Some(document) = &design.document else { return is_empty && column.is_optional };
        let has_rows = self.last_data_row > self.header_row;
        is_empty && has_rows || document.marking.is_some_and(|marking| marking.span == column.key)
    }

    fn width(&self, design: &Design, index: usize) -> usize {
        const FILTER_BUTTON: usize = 3;
        let heading = &design.column_headings[index];
        let lengths = &self.lengths[index];
        let unwrapped = (heading.chars().count() + FILTER_BUTTON).max(lengths.longest + 2);
        match self.widths.as_ref().map(|widths| widths.get(index)) {
            Some(Some(&share)) => share.max(paper::narrowest_width(heading, lengths)),
            // The column is not printed.
            Some(None) => unwrapped.min(20),
            None => unwrapped.clamp(8, 60),
        }
    }

    /// The width of each printed column. One that is empty so far takes no share of the page, and
    /// gets the least width that it will have if a later row fills it.
    fn share_page(&self, design: &Design) -> Vec<usize> {
        let column = |index: usize| (&*design.column_headings[index], &self.lengths[index]);
        let printed = 0..design.printed_count;
        let shown = printed.clone().filter(|&index| !self.is_hidden(design, index));
        let room = paper::PAGE_WIDTH - design.tick_column().map_or(0, |_| TICK_WIDTH);
        let shares = paper::share_width(&shown.clone().map(column).collect::<Vec<_>>(), room);

        let mut widths: Vec<_> = printed
            .map(column)
            .map(|(heading, texts)| paper::narrowest_width(heading, texts))
            .collect();
        for (index, share) in shown.zip(shares) {
            widths[index] = share;
        }
        widths
    }
}
