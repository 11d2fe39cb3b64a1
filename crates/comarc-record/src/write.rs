//! The writer, and what a carrier cannot hold.

use std::io::{self, Write};

use crate::damage::excerpt;
use crate::localize::{code_point, localized};
use crate::wording::write_message;
use crate::{Carrier, MAX_RECORD_BYTES, Record, iso2709, json, text, xml};

/// Writes records in one carrier, always in UTF-8.
///
/// Whatever it writes reads back as the same fields. Each record is one call to the output, so
/// wrap a file in a [`BufWriter`](std::io::BufWriter). Call [`Writer::finish`] at the end: XML is
/// incomplete without it.
///
/// ```
/// use comarc_record::{Carrier, Writer};
///
/// let mut writer = Writer::new(Vec::new(), Carrier::Json);
/// writer.write(&"001 778".parse()?)?;
/// assert_eq!(writer.finish()?, b"{\"fields\":[{\"001\":\"778\"}]}\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Writer<W> {
    output: W,
    carrier: Carrier,
    has_written: bool,
    /// A record is made here first, so that a refused one leaves nothing in the output.
    buffer: String,
}

impl<W: Write> Writer<W> {
    /// A writer that has written nothing yet.
    pub fn new(output: W, carrier: Carrier) -> Self {
        Self { output, carrier, has_written: false, buffer: String::new() }
    }

    /// Writes one record.
    ///
    /// # Errors
    ///
    /// [`WriteError::Io`] when the output fails. Any other error says what the carrier cannot
    /// hold; nothing was written, and the next record can be.
    pub fn write(&mut self, record: &Record) -> Result<(), WriteError> {
        let buffer = &mut self.buffer;
        buffer.clear();
        buffer.push_str(lead_in(self.carrier, self.has_written));
        match self.carrier {
            Carrier::Text => text::push_record(buffer, record)?,
            Carrier::Iso2709 => iso2709::push_record(buffer, record)?,
            Carrier::Xml => xml::push_record(buffer, record)?,
            Carrier::Json => json::push_record(buffer, record)?,
            Carrier::Table => return Err(WriteError::ReadOnlyCarrier),
        }
        if buffer.len() > MAX_RECORD_BYTES {
            return Err(WriteError::RecordTooLong {
                length: buffer.len(),
                limit: MAX_RECORD_BYTES,
            });
        }
        self.has_written = true;
        Ok(self.output.write_all(buffer.as_bytes())?)
    }

    /// Moves here the records that another writer holds, so that other threads can encode them.
    ///
    /// # Errors
    ///
    /// When the output fails, or the carriers differ.
    pub fn append(&mut self, part: &mut Writer<Vec<u8>>) -> io::Result<()> {
        if part.carrier != self.carrier {
            return Err(io::ErrorKind::InvalidInput.into());
        }
        if std::mem::take(&mut part.has_written) {
            let records = part.output.get(lead_in(part.carrier, false).len()..).unwrap_or_default();
            self.output.write_all(lead_in(self.carrier, self.has_written).as_bytes())?;
            self.output.write_all(records)?;
            self.has_written = true;
            part.output.clear();
        }
        Ok(())
    }

    /// The carrier that it writes.
    pub fn carrier(&self) -> Carrier {
        self.carrier
    }

    /// The output, with all that is written so far.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.output
    }

    /// Ends the document, flushes the output and hands it back.
    ///
    /// # Errors
    ///
    /// When the output fails.
    pub fn finish(mut self) -> io::Result<W> {
        if self.carrier == Carrier::Xml {
            if !self.has_written {
                self.output.write_all(xml::OPENING.as_bytes())?;
            }
            self.output.write_all(xml::CLOSING.as_bytes())?;
        }
        self.output.flush()?;
        Ok(self.output)
    }
}

/// What stands before a record.
pub(crate) fn lead_in(carrier: Carrier, has_written: bool) -> &'static str {
    match (carrier, has_written) {
        (Carrier::Xml, false) => xml::OPENING,
        (Carrier::Text, true) => "\n",
        _ => "",
    }
}

/// Why a record was not written. The strings are short and safe to print.
#[derive(Debug)]
#[non_exhaustive]
pub enum WriteError {
    /// The output failed.
    Io(io::Error),
    /// The record is longer than the carrier allows.
    RecordTooLong {
        /// Its length in bytes.
        length: usize,
        /// The most that the carrier allows.
        limit: usize,
    },
    /// A field is longer than ISO 2709 allows.
    FieldTooLong {
        /// The field's tag.
        tag: String,
        /// Its length in bytes.
        length: usize,
        /// The most that the carrier allows.
        limit: usize,
    },
    /// A tag is not three letters or digits.
    BadTag {
        /// The tag.
        tag: String,
    },
    /// A subfield's code is not one character.
    BadCode {
        /// The field's tag.
        tag: String,
        /// The code.
        code: String,
    },
    /// The leader is longer than 24 characters, or holds one that the carrier forbids.
    BadLeader,
    /// A field holds a character that the carrier forbids there.
    ForbiddenCharacter {
        /// The field's tag.
        tag: String,
        /// The character.
        character: char,
    },
    /// A control field would read back as a data field, or the other way round.
    WrongKindOfField {
        /// The field's tag.
        tag: String,
    },
    /// The record has no leader and no fields, and text has no way to show that.
    EmptyRecord,
    /// The carrier is not [writable](Carrier::is_writable).
    ReadOnlyCarrier,
}

impl WriteError {
    pub(crate) fn forbidden(tag: &str, character: char) -> Self {
        Self::ForbiddenCharacter { tag: excerpt(tag), character }
    }

    pub(crate) fn bad_code(tag: &str, code: &str) -> Self {
        Self::BadCode { tag: excerpt(tag), code: excerpt(code) }
    }
}

/// Every carrier needs this of a tag for other programs to read it.
pub(crate) fn check_tag(tag: &str) -> Result<(), WriteError> {
    match tag.len() == 3 && tag.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        true => Ok(()),
        false => Err(WriteError::BadTag { tag: excerpt(tag) }),
    }
}

localized!(WriteError, |error, out, language| match error {
    WriteError::Io(error) => write!(out, "{error}"),
    WriteError::RecordTooLong { length, limit } => {
        write_message!(out, language, RecordTooLong { length, limit })
    }
    WriteError::FieldTooLong { tag, length, limit } => {
        write_message!(out, language, FieldTooLong { tag, length, limit })
    }
    WriteError::BadTag { tag } => write_message!(out, language, UnwritableTag { tag }),
    WriteError::BadCode { tag, code } =>
        write_message!(out, language, UnwritableCode { tag, code }),
    WriteError::BadLeader => write_message!(out, language, UnwritableLeader),
    WriteError::ForbiddenCharacter { tag, character } => {
        write_message!(out, language, ForbiddenCharacter { tag, character: code_point(*character) })
    }
    WriteError::WrongKindOfField { tag } => write_message!(out, language, WrongKindOfField { tag }),
    WriteError::EmptyRecord => write_message!(out, language, EmptyRecord),
    WriteError::ReadOnlyCarrier => write_message!(out, language, TableNotWritten),
});

impl std::error::Error for WriteError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

impl From<io::Error> for WriteError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
