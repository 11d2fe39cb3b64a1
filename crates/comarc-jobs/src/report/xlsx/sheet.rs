//! One sheet of a workbook. Its rows are written from the top down, since they go to a file.

use std::ops::Range;

use comarc::Text;
use comarc::values::Date;
use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::design::Design;
use super::formats::{self, CellFormats, shortened};
use crate::printable::printable;
use crate::report::paper::{self, TextLengths};
use crate::report::row::{Cell, Kind};
use crate::wording::say;

type Result<T = ()> = std::result::Result<T, XlsxError>;

/// What a cell can hold, in UTF-16 units.
const CELL_LENGTH: usize = 32_767;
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
    ) -> Result {
        self.last_row += 1;
        self.last_data_row = self.last_row;
        let document = design.document.as_ref();
        let grouping = document.and_then(|document| document.grouping);
        let starts_group = grouping.is_some_and(|it| self.enter_group(it.by, design, cells));
        let formats = if starts_group { &design.group_start_formats } else { &design.row_formats };
        let repeated_keys = match grouping {
            Some(grouping) if !starts_group => grouping.described_in,
            _ => &[],
        };
        let marking = document.and_then(|document| document.marking);

        for (index, cell) in cells.iter().enumerate() {
            let key = design.columns[index].key;
            if let Some(marking) = marking.filter(|marking| marking.text == key)
                && let Some(&Cell::Span(start, end)) =
                    design.index_of(marking.span).map(|at| &cells[at])
            {
                self.write_marked(out, design, index, &cell.as_text(), start..end, formats)?;
            } else if repeated_keys.contains(&key) {
                self.write_text(out, design, index, &cell.as_text(), &formats.repeated_text)?;
            } else {
                self.write_cell(out, design, index, cell, formats)?;
            }
        }
        if let Some(column) = design.tick_column() {
            out.write_blank(self.last_row, column, &formats.general)?;
        }
        Ok(())
    }

    pub(super) fn add_total(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        cells: &[Cell<'_>],
    ) -> Result {
        // An empty row keeps sorting and filtering from taking the totals in.
        self.last_row += if self.last_row == self.last_data_row { 2 } else { 1 };
        for (index, cell) in cells.iter().enumerate() {
            self.write_cell(out, design, index, cell, &design.total_formats)?;
        }
        Ok(())
    }

    /// Notes the group of a row, and returns whether it is a new one.
    fn enter_group(&mut self, keys: &[&str], design: &Design, cells: &[Cell<'_>]) -> bool {
        let indexes = keys.iter().filter_map(|key| design.index_of(key));
        let group: Vec<_> = indexes.map(|index| cells[index].to_string()).collect();
        let is_new = group != self.group;
        self.group = group;
        is_new
    }

    fn write_cell(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        index: usize,
        cell: &Cell<'_>,
        formats: &CellFormats,
    ) -> Result {
        let row = self.last_row;
        let column = design.sheet_column(index);
        let kind = design.columns[index].kind;
        let text = cell.as_text();
        match *cell {
            Cell::Number(number) => {
                self.lengths[index].add_unbroken(text.len());
                out.write_number_with_format(row, column, number as f64, &formats.general)?;
            }
            Cell::Flag(is_set) if design.document.is_some() => {
                let word = if is_set { design.words(&say!(CellYes)) } else { String::new() };
                self.write_text(out, design, index, &word, &formats.text)?;
            }
            Cell::Flag(is_set) => {
                self.lengths[index].add_unbroken(text.len());
                out.write_boolean(row, column, is_set)?;
            }
            _ if kind == Kind::Date
                && let Ok(date) = text.replace('-', "").parse::<Date>() =>
            {
                let shown = design.words(&Text::date(date.year(), date.month(), date.day()));
                self.lengths[index].add_unbroken(shown.chars().count());
                match formats::spreadsheet_date(date) {
                    Some(date) => {
                        out.write_datetime_with_format(row, column, date, &formats.date)?
                    }
                    None => out.write_string_with_format(row, column, shown, &formats.text)?,
                };
            }
            _ if kind == Kind::Decimal
                && let Some(number) = formats::exact_number(&text) =>
            {
                let thousands_marks = text.len() / 4;
                self.lengths[index].add_unbroken(text.len() + thousands_marks);
                out.write_number_with_format(row, column, number, &formats.decimal)?;
            }
            _ => self.write_text(out, design, index, &text, &formats.text)?,
        }
        Ok(())
    }

    fn write_text(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        index: usize,
        text: &str,
        format: &Format,
    ) -> Result {
        let column = design.sheet_column(index);
        if !text.is_empty() {
            let text = shortened(&printable(text), CELL_LENGTH);
            self.lengths[index].add(&text);
            out.write_string_with_format(self.last_row, column, text, format)?;
        } else if design.document.is_some() {
            // An empty cell has its borders too.
            out.write_blank(self.last_row, column, format)?;
        }
        Ok(())
    }

    /// Writes a text with the characters of `span` highlighted. An empty span shows as a box.
    fn write_marked(
        &mut self,
        out: &mut Worksheet,
        design: &Design,
        index: usize,
        text: &str,
        span: Range<usize>,
        formats: &CellFormats,
    ) -> Result {
        /// Leaves room for the markup in the cell.
        const PIECE_LENGTH: usize = CELL_LENGTH / 4;
        let mut characters = text.chars();
        let [before, mut marked, after] = [span.start, span.len(), usize::MAX].map(|count| {
            let piece: String = characters.by_ref().take(count).collect();
            shortened(&printable(&piece), PIECE_LENGTH)
        });
        if marked.is_empty() {
            marked.push('□');
        }
        self.lengths[index].add(&[&*before, &marked, &after].concat());

        let plain_format = Format::new();
        let marked_format = formats::marked();
        let mut pieces =
            vec![(&plain_format, &*before), (&marked_format, &*marked), (&plain_format, &*after)];
        pieces.retain(|(_, piece)| !piece.is_empty());
        let column = design.sheet_column(index);
        out.write_rich_string_with_format(self.last_row, column, &pieces, &formats.text)?;
        Ok(())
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
        let mut widths: Vec<_> =
            (0..design.columns.len()).map(|it| self.own_width(design, it)).collect();
        if design.document.is_some() {
            self.fit_to_page(design, &mut widths[..design.printed_count]);
            out.set_print_area(0, 0, self.last_row, design.last_printed_column())?;
        }
        for (index, width) in widths.iter().enumerate() {
            match *width {
                Some(width) => out.set_column_width(design.sheet_column(index), width as f64)?,
                None => out.set_column_hidden(design.sheet_column(index))?,
            };
        }
        if let Some(column) = design.tick_column() {
            out.set_column_width(column, TICK_WIDTH as f64)?;
        }

        // A very wide table would be too small to read on one page, so it goes on across pages.
        const WIDEST_ON_ONE_PAGE: usize = 215;
        const SMALLEST_PERCENT: u16 = 70;
        if design.document.is_none() && widths.iter().flatten().sum::<usize>() > WIDEST_ON_ONE_PAGE
        {
            out.set_print_scale(SMALLEST_PERCENT);
        } else {
            out.set_print_fit_to_pages(1, 0);
        }
        Ok(())
    }

    /// The width of a column that need not share a page, or `None` if it is hidden.
    fn own_width(&self, design: &Design, index: usize) -> Option<usize> {
        const FILTER_BUTTON: usize = 3;
        let column = &design.columns[index];
        let longest = self.lengths[index].longest;
        let heading = design.column_headings[index].chars().count();
        let Some(document) = &design.document else {
            let is_hidden = longest == 0 && column.is_optional;
            return (!is_hidden).then(|| (heading + FILTER_BUTTON).max(longest + 2).clamp(8, 60));
        };
        let is_empty = longest == 0 && self.last_data_row > self.header_row;
        let is_span = document.marking.is_some_and(|marking| marking.span == column.key);
        (!is_empty && !is_span).then(|| (heading.max(longest) + 2).min(16))
    }

    fn fit_to_page(&self, design: &Design, widths: &mut [Option<usize>]) {
        let visible: Vec<_> = (0..widths.len()).filter(|&index| widths[index].is_some()).collect();
        let columns: Vec<_> = visible
            .iter()
            .map(|&index| (&*design.column_headings[index], &self.lengths[index]))
            .collect();
        let room = paper::PAGE_WIDTH - design.tick_column().map_or(0, |_| TICK_WIDTH);
        let mut shares = paper::share_width(&columns, room);

        // The lines above and below the table must fit too, and the title's letters are larger.
        let needed = room.min(self.longest_line * 5 / 4);
        let lacking = needed.saturating_sub(shares.iter().sum());
        let extra = lacking.div_ceil(shares.len().max(1));
        shares.iter_mut().for_each(|share| *share += extra);
        for (index, share) in visible.into_iter().zip(shares) {
            widths[index] = Some(share);
        }
    }
}
