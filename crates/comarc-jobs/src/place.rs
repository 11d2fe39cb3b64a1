//! Where a record or a field stands in the input.

use std::borrow::Cow;

use comarc::record::{Damage, Field, Position, Record};
use comarc::{Diagnostic, Text};
use serde::Serialize;

use crate::wording::say;

/// Where a record or a field stands in the input.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Place<'a> {
    /// The source's name.
    pub file: Cow<'a, str>,
    /// The record's number, from 1 in each source.
    pub record: u64,
    /// The record's ID.
    pub id: Option<Cow<'a, str>>,
    /// The line in text, or the row in a table.
    pub line: Option<u64>,
    /// The record's first byte, in the other carriers.
    pub offset: Option<u64>,
    /// The field's number, from 1 in the record.
    pub field: Option<usize>,
    /// The sheet, in a workbook that has records on several.
    pub sheet: Option<Cow<'a, str>>,
    /// The column's heading, in a table.
    pub column: Option<Cow<'a, str>>,
    #[serde(skip)]
    is_in_table: bool,
}

impl<'a> Place<'a> {
    fn at(file: &'a str, record: u64, position: Option<Position>, sheet: Option<&'a str>) -> Self {
        Self {
            file: file.into(),
            record,
            line: position.and_then(Position::line),
            offset: position.and_then(Position::offset),
            sheet: sheet.map(Into::into),
            is_in_table: position.is_some_and(Position::is_row),
            ..Self::default()
        }
    }

    pub(crate) fn of(file: &'a str, number: u64, record: &'a Record) -> Self {
        let id = record.id().map(Into::into);
        Self { id, ..Self::at(file, number, record.position(), record.sheet()) }
    }

    pub(crate) fn of_damage(file: &'a str, number: u64, damage: &'a Damage) -> Self {
        let column = damage.column().map(Into::into);
        Self { column, ..Self::at(file, number, Some(damage.position()), damage.sheet()) }
    }

    /// The place of one of the record's fields.
    pub(crate) fn of_field(&self, field: Field<'_>) -> Self {
        Self { field: Some(field.index() + 1), line: field.line().or(self.line), ..self.clone() }
    }

    /// The place in the record of what a diagnostic is about.
    pub(crate) fn of_diagnostic(&self, diagnostic: &Diagnostic) -> Self {
        let field = diagnostic.field_index().map(|index| index + 1);
        Self { field, line: diagnostic.line().or(self.line), ..self.clone() }
    }

    pub(crate) fn to_static(&self) -> Place<'static> {
        let own = |text: &Option<Cow<'_, str>>| text.as_deref().map(|text| text.to_owned().into());
        let (id, sheet, column) = (own(&self.id), own(&self.sheet), own(&self.column));
        Place { file: self.file.to_string().into(), id, sheet, column, ..*self }
    }

    /// `export.txt:14, record 3 (ID 778), field 2`, and for a table its row and column.
    pub fn describe(&self) -> Text {
        let (file, number) = (&*self.file, self.record);
        let (line, row) = if self.is_in_table { (None, self.line) } else { (self.line, None) };
        let parts = [
            Some(line.map_or_else(|| file.into(), |line| format!("{file}:{line}").into())),
            self.offset.map(|offset| say!(AtByte { offset })),
            self.sheet.as_deref().map(|name| say!(InSheet { name })),
            row.map(|row| say!(AtRow { row })),
            self.column.as_deref().map(|heading| say!(InColumn { heading })),
            Some(match self.id.as_deref() {
                Some(id) => say!(InRecordWithId { number, id }),
                None => say!(InRecord { number }),
            }),
            self.field.map(|number| say!(InField { number })),
        ];
        Text::join(parts.into_iter().flatten(), ", ")
    }

    pub(crate) fn with(&self, message: Text) -> Text {
        Text::join([self.describe(), message], ": ")
    }
}
