//! Where a command's result goes.

use std::fmt;
use std::io::{self, Write};

use serde::Deserialize;

use crate::error::WriteFailure;
use crate::report::row::Row;

/// The format of a report.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Text for people.
    #[default]
    Text,
    /// A JSON object a line.
    Jsonl,
    /// CSV, in which no cell can run as a formula.
    Csv,
    /// A workbook for people. It is refused without the feature `xlsx`.
    Xlsx,
}

impl Format {
    /// Whether it has headings and labels in the job's language, and not keys and bare codes.
    pub(crate) fn is_for_people(self) -> bool {
        matches!(self, Self::Text | Self::Xlsx)
    }
}

/// Where a command's result goes, and how it looks there.
pub struct Output<'a> {
    pub(crate) stream: Box<dyn Write + Send + 'a>,
    pub(crate) take_row: Option<TakeRow<'a>>,
    pub(crate) format: Format,
    pub(crate) has_labels: bool,
    pub(crate) has_colour: bool,
    pub(crate) has_byte_order_mark: bool,
    pub(crate) is_gzip: bool,
}

pub(crate) type TakeRow<'a> = Box<dyn FnMut(Row<'static>) -> io::Result<()> + Send + 'a>;

impl<'a> Output<'a> {
    /// A stream, which needs no buffer. A command that writes records has no use for the format.
    pub fn new(stream: impl Write + Send + 'a, format: Format) -> Self {
        Self {
            stream: Box::new(stream),
            take_row: None,
            format,
            has_labels: format.is_for_people(),
            has_colour: false,
            has_byte_order_mark: false,
            is_gzip: false,
        }
    }

    /// A function that gets each row of a report, in order, as [`Format::Jsonl`] would write it.
    pub fn rows(take: impl FnMut(Row<'static>) -> io::Result<()> + Send + 'a) -> Self {
        Self { take_row: Some(Box::new(take)), ..Self::new(io::sink(), Format::Jsonl) }
    }

    /// Gives the reports on holdings in any format what text and workbooks have: labels beside
    /// codes, and shelf marks as they are displayed.
    #[must_use]
    pub fn with_labels(self) -> Self {
        Self { has_labels: true, ..self }
    }

    /// Names the stream, as by its file's path, in the error that says it could not be written.
    #[must_use]
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { stream: Box::new(NamedStream { stream: self.stream, name: name.into() }), ..self }
    }

    /// Whether text has ANSI colours.
    #[must_use]
    pub fn with_colour(self, has_colour: bool) -> Self {
        Self { has_colour, ..self }
    }

    /// Whether CSV starts with a byte-order mark, without which Excel misreads a file.
    #[must_use]
    pub fn with_byte_order_mark(self, has_byte_order_mark: bool) -> Self {
        Self { has_byte_order_mark, ..self }
    }

    /// Whether the stream is compressed.
    #[must_use]
    pub fn with_gzip(self, is_gzip: bool) -> Self {
        Self { is_gzip, ..self }
    }
}

impl fmt::Debug for Output<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Output").field("format", &self.format).finish_non_exhaustive()
    }
}

/// A stream whose errors name it.
struct NamedStream<'a> {
    stream: Box<dyn Write + Send + 'a>,
    name: String,
}

impl Write for NamedStream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.write(bytes).map_err(|error| WriteFailure::wrap(&self.name, error))
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.stream.write_all(bytes).map_err(|error| WriteFailure::wrap(&self.name, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush().map_err(|error| WriteFailure::wrap(&self.name, error))
    }
}
