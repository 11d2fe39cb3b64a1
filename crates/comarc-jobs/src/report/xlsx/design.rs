//! What the sheets of one table have in common, put into the workbook's language.

use comarc::Text;
use comarc::codes::Language;
use rust_xlsxwriter::{Color, Format, FormatAlign, FormatBorder};

use super::formats::CellFormats;
use crate::printable::printable;
use crate::report::document::Document;
use crate::report::row::Column;
use crate::wording::say;

pub(super) struct Design {
    pub(super) language: Language,
    pub(super) columns: &'static [Column],
    pub(super) column_headings: Vec<String>,
    /// `None` for a plain table.
    pub(super) document: Option<Document>,
    /// How many of the columns are printed.
    pub(super) printed_count: usize,
    pub(super) heading_format: Format,
    pub(super) row_formats: CellFormats,
    pub(super) group_start_formats: CellFormats,
    pub(super) total_formats: CellFormats,
    /// They do not wrap, so that they make no printed row taller.
    pub(super) unprinted_formats: CellFormats,
}

impl Design {
    pub(super) fn new(
        columns: &'static [Column],
        document: Option<Document>,
        language: Language,
    ) -> Self {
        const LIGHT_GREY: Color = Color::RGB(0x00EE_EEEE);
        let mut general = Format::new();
        let mut heading_format = Format::new().set_bold();
        let mut row = general.clone();
        if document.is_some() {
            general = general.set_text_wrap().set_align(FormatAlign::Top);
            row = general.clone().set_border(FormatBorder::Thin).set_border_color(Color::Silver);
            heading_format = row.clone().set_bold().set_background_color(LIGHT_GREY);
        }
        let group_start =
            row.clone().set_border_top(FormatBorder::Medium).set_border_top_color(Color::Black);
        let first_unprinted = document.as_ref().and_then(|document| document.first_unprinted);
        let printed = columns.iter().take_while(|column| Some(column.key) != first_unprinted);
        Self {
            language,
            columns,
            column_headings: columns.iter().map(|column| column.heading_in(language)).collect(),
            document,
            printed_count: printed.count(),
            heading_format,
            row_formats: CellFormats::new(row, language),
            group_start_formats: CellFormats::new(group_start, language),
            unprinted_formats: CellFormats::new(
                Format::new().set_align(FormatAlign::Top),
                language,
            ),
            total_formats: CellFormats::new(general.set_bold(), language),
        }
    }

    /// A message in the workbook's language. It may quote users' text.
    pub(super) fn words(&self, text: &Text) -> String {
        printable(&text.localize(self.language).to_string()).into_owned()
    }

    pub(super) fn title(&self) -> String {
        match &self.document {
            Some(document) => self.words(&document.title),
            None => self.words(&say!(MainSheet)),
        }
    }

    /// The sheet's column to tick.
    pub(super) fn tick_column(&self) -> Option<u16> {
        let has_one = self.document.as_ref().is_some_and(|document| document.has_tick_column);
        has_one.then_some(self.printed_count as u16)
    }

    /// Where one of the table's columns stands in the sheet, which may also have one to tick.
    pub(super) fn sheet_column(&self, index: usize) -> u16 {
        let follows_tick = self.tick_column().is_some() && index >= self.printed_count;
        index as u16 + u16::from(follows_tick)
    }

    pub(super) fn last_printed_column(&self) -> u16 {
        self.tick_column().unwrap_or(self.printed_count as u16 - 1)
    }

    pub(super) fn last_column(&self) -> u16 {
        self.sheet_column(self.columns.len() - 1).max(self.last_printed_column())
    }

    pub(super) fn index_of(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == key)
    }
}
