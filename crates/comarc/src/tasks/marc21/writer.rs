//! Adds fields to a holdings record, and gives up as soon as it grows too long.

use std::borrow::Cow;
use std::fmt::{self, Write};

use comarc_record::{MAX_RECORD_BYTES, Record};

use super::Loss;
use super::log::Log;

/// The most bytes in all the holdings records of one bibliographic record.
pub(super) const MAX_TITLE_BYTES: usize = 4 * MAX_RECORD_BYTES;

/// No carrier could hold the record. A value that stands in every item can make a short field
/// grow to gigabytes, so this is found out while writing and not afterwards.
#[derive(Debug)]
pub(super) struct TooLong;

pub(super) struct RecordWriter<'l> {
    record: Record,
    log: &'l mut Log,
    /// The count of bytes in the log that this record must not pass.
    limit: usize,
    /// Reused for each value that has to be formatted.
    buffer: String,
}

impl<'l> RecordWriter<'l> {
    pub(super) fn new(log: &'l mut Log) -> Self {
        let limit = MAX_TITLE_BYTES.min(log.bytes_written + MAX_RECORD_BYTES);
        Self { record: Record::new(), log, limit, buffer: String::new() }
    }

    /// Counts bytes towards the limit. Identifiers are counted so, since they are added later.
    pub(super) fn count(&mut self, bytes: usize) -> Result<(), TooLong> {
        self.log.bytes_written += bytes;
        if self.log.bytes_written > self.limit { Err(TooLong) } else { Ok(()) }
    }

    pub(super) fn control_field(&mut self, tag: &str, value: &str) -> Result<(), TooLong> {
        self.count(value.len())?;
        self.record.push_control_field(tag, value);
        Ok(())
    }

    pub(super) fn start_field(&mut self, tag: &str, indicators: [char; 2]) {
        self.record.push_data_field(tag, indicators, None::<(char, &str)>);
    }

    /// Adds a subfield to the field that was started last, unless its value is empty.
    pub(super) fn subfield(&mut self, code: &str, value: &str) -> Result<(), TooLong> {
        /// The delimiter and the code.
        const OVERHEAD: usize = 2;
        if !value.is_empty() {
            self.count(OVERHEAD + value.len())?;
            self.record.push_subfield(code, &without_control_characters(value, self.log));
        }
        Ok(())
    }

    /// The same for a value that has to be formatted.
    pub(super) fn formatted(
        &mut self,
        code: &str,
        value: impl fmt::Display,
    ) -> Result<(), TooLong> {
        let mut text = std::mem::take(&mut self.buffer);
        text.clear();
        let room = self.limit.saturating_sub(self.log.bytes_written);
        if write!(BoundedText { text: &mut text, room }, "{value}").is_err() {
            self.log.bytes_written += room;
            return Err(TooLong);
        }
        self.subfield(code, &text)?;
        self.buffer = text;
        Ok(())
    }

    pub(super) fn finish(mut self, leader: &str) -> Record {
        self.record.set_leader(leader);
        self.record
    }
}

/// A text that refuses to grow past `room` bytes.
struct BoundedText<'t> {
    text: &'t mut String,
    room: usize,
}

impl Write for BoundedText<'_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.text.len() + piece.len() > self.room {
            return Err(fmt::Error);
        }
        self.text.push_str(piece);
        Ok(())
    }
}

/// Puts spaces in place of the characters that MARC 21 or one of the carriers forbids.
pub(super) fn without_control_characters<'v>(value: &'v str, log: &mut Log) -> Cow<'v, str> {
    let is_forbidden = |character| matches!(character, ..' ' | '\u{7F}' | '\u{FFFE}' | '\u{FFFF}');
    if !value.contains(is_forbidden) {
        return value.into();
    }
    log.lose(Loss::ControlCharacter);
    value.replace(is_forbidden, " ").into()
}
