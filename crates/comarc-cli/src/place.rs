//! Where a record or a field stands in the input.

use comarc::record::{Position, Record};
use comarc::{Remark, Text, say};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) file: &'a str,
    /// From 1 in each file.
    pub(crate) record: u64,
    pub(crate) id: Option<&'a str>,
    pub(crate) line: Option<u64>,
    pub(crate) offset: Option<u64>,
    /// From 0 in the record.
    pub(crate) field: Option<usize>,
}

impl<'a> Place<'a> {
    pub(crate) fn at(file: &'a str, record: u64, position: Option<Position>) -> Self {
        let line = position.and_then(|position| position.line());
        let offset = position.and_then(|position| position.offset());
        Self { file, record, id: None, line, offset, field: None }
    }

    pub(crate) fn of(file: &'a str, number: u64, record: &'a Record) -> Self {
        Self { id: record.id(), ..Self::at(file, number, record.position()) }
    }

    pub(crate) fn in_field(self, index: usize, line: Option<u64>) -> Self {
        Self { field: Some(index), line: line.or(self.line), ..self }
    }

    /// `export.txt:14, record 3 (ID 778), field 2`.
    pub(crate) fn describe(self) -> Text {
        let Self { file, record: number, id, line, offset, field } = self;
        let parts = [
            Some(line.map_or_else(|| file.into(), |line| format!("{file}:{line}").into())),
            offset.map(|offset| say!(AtByte { offset })),
            Some(id.map_or_else(
                || say!(InRecord { number }),
                |id| say!(InRecordWithId { number, id }),
            )),
            field.map(|index| say!(InField { number: index + 1 })),
        ];
        Text::join(parts.into_iter().flatten(), ", ")
    }

    pub(crate) fn with_remark(self, remark: &Remark) -> Text {
        self.in_field(remark.field_index(), remark.line()).with(remark.message().clone())
    }

    pub(crate) fn with(self, message: Text) -> Text {
        Text::join([self.describe(), message], ": ")
    }
}
