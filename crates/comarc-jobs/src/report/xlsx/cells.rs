//! A row's values as a sheet shows them.

use std::borrow::Cow;
use std::ops::Range;

use comarc::Text;
use comarc::values::Date;
use rust_xlsxwriter::{ExcelDateTime, Format, Worksheet, XlsxError};

use super::design::Design;
use super::formats::{self, CellFormats, shortened};
use crate::printable::printable;
use crate::report::row::{Cell, Kind};
use crate::wording::say;

/// What a cell can hold, in UTF-16 units.
pub(super) const CELL_LENGTH: usize = 32_767;

pub(super) struct SheetCell {
    /// What the reader sees, or for a number a text that is as long.
    pub(super) text: String,
    value: Value,
}

enum Value {
    Text,
    /// A text in which these bytes are highlighted.
    Marked(Range<usize>),
    Whole(u64),
    Decimal(f64),
    Date(ExcelDateTime),
    Flag(bool),
}

impl SheetCell {
    pub(super) fn row(cells: &[Cell<'_>], design: &Design) -> Vec<Self> {
        let marking = design.document.as_ref().and_then(|document| document.marking);
        let span = marking.and_then(|marking| cells.get(design.index_of(marking.span)?));
        let convert = |(cell, column): (&Cell<'_>, &crate::Column)| match (marking, span) {
            (Some(marking), Some(&Cell::Span(start, end))) if marking.text == column.key => {
                Self::marked(&cell.as_text(), start..end)
            }
            _ => Self::new(cell, column.kind, design),
        };
        cells.iter().zip(design.columns).map(convert).collect()
    }

    fn new(cell: &Cell<'_>, kind: Kind, design: &Design) -> Self {
        let text = cell.as_text();
        match *cell {
            Cell::Number(number) => Self { text: text.into(), value: Value::Whole(number) },
            Cell::Flag(is_set) if design.document.is_none() => {
                Self { text: text.into(), value: Value::Flag(is_set) }
            }
            Cell::Flag(true) => Self::plain(design.words(&say!(CellYes)).into()),
            Cell::Flag(false) => Self::plain("".into()),
            _ if kind == Kind::Date
                && let Ok(date) = text.replace('-', "").parse::<Date>() =>
            {
                let text = design.words(&Text::date(date.year(), date.month(), date.day()));
                Self {
                    text,
                    value: formats::spreadsheet_date(date).map_or(Value::Text, Value::Date),
                }
            }
            _ if kind == Kind::Decimal
                && let Some(number) = formats::exact_number(&text) =>
            {
                let thousands_marks = ",".repeat(text.len() / 4);
                Self { text: thousands_marks + &text, value: Value::Decimal(number) }
            }
            _ => Self::plain(text),
        }
    }

    fn plain(text: Cow<'_, str>) -> Self {
        Self { text: shortened(&printable(&text), CELL_LENGTH), value: Value::Text }
    }

    /// A text with the characters of `span` highlighted.
    fn marked(text: &str, span: Range<usize>) -> Self {
        /// Leaves room for the markup in the cell.
        const PIECE_LENGTH: usize = CELL_LENGTH / 4;
        let mut characters = text.chars();
        let [before, mut marked, after] = [span.start, span.len(), usize::MAX].map(|count| {
            let piece: String = characters.by_ref().take(count).collect();
            shortened(&printable(&piece), PIECE_LENGTH)
        });
        // Nothing would show of an empty span, and an underlined space would look like a `_`.
        if marked.is_empty() {
            marked.push('□');
        } else if marked.trim().is_empty() {
            marked = marked.chars().map(|_| '␣').collect();
        }
        let value = Value::Marked(before.len()..before.len() + marked.len());
        Self { text: [before, marked, after].concat(), value }
    }

    /// A spreadsheet never wraps a date or a number.
    pub(super) fn can_wrap(&self) -> bool {
        matches!(self.value, Value::Text | Value::Marked(_))
    }

    pub(super) fn write(
        &self,
        out: &mut Worksheet,
        (row, column): (u32, u16),
        formats: &CellFormats,
        is_repeated: bool,
    ) -> Result<(), XlsxError> {
        let text_format = if is_repeated { &formats.repeated_text } else { &formats.text };
        match &self.value {
            Value::Text => out.write_string_with_format(row, column, &self.text, text_format),
            Value::Marked(bytes) => {
                let plain = Format::new();
                let marked = formats::marked();
                let mut pieces = vec![
                    (&plain, &self.text[..bytes.start]),
                    (&marked, &self.text[bytes.clone()]),
                    (&plain, &self.text[bytes.end..]),
                ];
                pieces.retain(|(_, piece)| !piece.is_empty());
                out.write_rich_string_with_format(row, column, &pieces, text_format)
            }
            Value::Whole(number) => {
                out.write_number_with_format(row, column, *number as f64, &formats.general)
            }
            Value::Decimal(number) => {
                out.write_number_with_format(row, column, *number, &formats.decimal)
            }
            Value::Date(date) => out.write_datetime_with_format(row, column, date, &formats.date),
            Value::Flag(is_set) => out.write_boolean(row, column, *is_set),
        }?;
        Ok(())
    }
}
