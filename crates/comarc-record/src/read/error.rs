use std::io;

use crate::localize::localized;
use crate::wording::write_message;
use crate::{Damage, MAX_WORKBOOK_BYTES};

/// Why a [`Reader`](crate::Reader) has no record to give.
#[derive(Debug)]
#[non_exhaustive]
pub enum ReadError {
    /// One record is lost, and reading goes on unless [`Damage::ends_reading`].
    Damaged(Damage),
    /// The input is no record file at all.
    NotRecords(ForeignFormat),
    /// The input could not be read.
    Io(io::Error),
    /// The input is an SRU diagnostic or an OAI-PMH error in place of the result.
    #[non_exhaustive]
    ServerError {
        /// What the server said, short and safe to print.
        message: String,
    },
    /// The input is a workbook that unpacks to more than [`MAX_WORKBOOK_BYTES`].
    WorkbookTooLarge,
}

/// What an input is that holds no records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ForeignFormat {
    /// A PDF document.
    Pdf,
    /// A word processor's document, or a workbook that is damaged or has a password.
    Office,
    /// A ZIP, 7z, RAR, tar, bzip2, xz or Zstandard file, or gzip inside gzip.
    Archive,
    /// A web page.
    Html,
    /// XML with no MARC records in it.
    Xml,
    /// JSON that is not MARC-in-JSON.
    Json,
    /// Nothing that has a name here.
    Unknown,
    /// Aleph's sequential format.
    Aleph,
    /// An export of CDS/ISIS.
    CdsIsis,
    /// A table with no heading that names a subfield.
    Table,
    /// A table that is saved as HTML or XML, which programs often do under the name `.xls`.
    TableAsMarkup,
}

localized!(ReadError, |error, out, language| match error {
    ReadError::Damaged(damage) => write!(out, "{}", damage.localize(language)),
    ReadError::NotRecords(format) => {
        write_message!(out, language, NotRecords { reason: format.localize(language) })
    }
    ReadError::Io(error) => write!(out, "{error}"),
    ReadError::ServerError { message } => write_message!(out, language, ServerError { message }),
    ReadError::WorkbookTooLarge => {
        write_message!(out, language, WorkbookTooLarge { limit: MAX_WORKBOOK_BYTES >> 20 })
    }
});

localized!(ForeignFormat, |format, out, language| match format {
    ForeignFormat::Pdf => write_message!(out, language, InputIsPdf),
    ForeignFormat::Office => write_message!(out, language, InputIsOffice),
    ForeignFormat::Archive => write_message!(out, language, InputIsArchive),
    ForeignFormat::Html => write_message!(out, language, InputIsHtml),
    ForeignFormat::Xml => write_message!(out, language, InputIsOtherXml),
    ForeignFormat::Json => write_message!(out, language, InputIsOtherJson),
    ForeignFormat::Unknown => write_message!(out, language, InputIsUnknown),
    ForeignFormat::Aleph => write_message!(out, language, InputIsAleph),
    ForeignFormat::CdsIsis => write_message!(out, language, InputIsIsis),
    ForeignFormat::Table => write_message!(out, language, InputIsOtherTable),
    ForeignFormat::TableAsMarkup => write_message!(out, language, InputIsTableAsMarkup),
});

impl std::error::Error for ReadError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<Damage> for ReadError {
    fn from(damage: Damage) -> Self {
        Self::Damaged(damage)
    }
}
