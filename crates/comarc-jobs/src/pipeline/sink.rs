//! Writes the emitted pieces, in order.

use std::io::{self, Write};

use comarc::Text;
use comarc::codes::Language;
use comarc::record::Writer;
use flate2::Compression;
use flate2::write::GzEncoder;

use super::emitter::{Emitted, Layout};
use crate::error::{Error, Result};
use crate::notice::{Level, Notice};
use crate::observer::{Observer, Progress};
use crate::outcome::Outcome;
use crate::output::{Format, Output, TakeRow};
use crate::printable::printable;
use crate::report::csv;
use crate::report::row::{Cell, Column, Row};
use crate::report::text::Aligned;
#[cfg(feature = "xlsx")]
use crate::report::xlsx::Sheets;

pub(super) struct Sink<'a> {
    stream: Stream<'a>,
    pub(super) table: Table<'a>,
    /// The document that takes in the records of each piece.
    records: Option<Writer<Vec<u8>>>,
    footnotes: Option<Vec<Text>>,
    pub(super) language: Language,
    observer: Option<&'a mut dyn Observer>,
    pub(super) outcome: Outcome,
}

/// What takes a report's rows. CSV and JSON need none, since their rows arrive as bytes.
pub(super) enum Table<'a> {
    None,
    Aligned(Aligned),
    Function(TakeRow<'a>, &'static [Column]),
    #[cfg(feature = "xlsx")]
    Workbook(Box<Sheets>),
}

impl<'a> Sink<'a> {
    pub(super) fn new(
        output: Output<'a>,
        layout: &Layout,
        observer: Option<&'a mut dyn Observer>,
    ) -> Result<Self> {
        let (columns, language, mut header) = (layout.columns, layout.language, Vec::new());
        let table = match (output.take_row, layout.format) {
            (Some(take), _) => Table::Function(take, columns),
            (None, Format::Text) if !columns.is_empty() => {
                Table::Aligned(Aligned::new(columns.iter().map(|it| it.heading_in(language))))
            }
            (None, Format::Csv) => {
                header.extend(if output.has_byte_order_mark { "\u{FEFF}" } else { "" }.bytes());
                let keys: Vec<Cell<'_>> = columns.iter().map(|column| column.key.into()).collect();
                csv::write(&keys, &mut header);
                Table::None
            }
            #[cfg(feature = "xlsx")]
            (None, Format::Xlsx) => Table::Workbook(Box::new(Sheets::new(columns, language)?)),
            #[cfg(not(feature = "xlsx"))]
            (None, Format::Xlsx) => return Err(io::Error::from(io::ErrorKind::Unsupported).into()),
            (None, _) => Table::None,
        };
        let mut stream = Stream { inner: output.stream, gzip: None, has_written: false };
        if output.is_gzip {
            stream.compress();
        }
        stream.write_all(&header)?;
        let footnotes = (layout.format == Format::Text).then(Vec::new);
        let outcome = Outcome::default();
        Ok(Self { stream, table, records: None, footnotes, language, observer, outcome })
    }

    /// Writes a piece, and leaves it empty.
    pub(super) fn write(&mut self, emitted: &mut Emitted) -> Result {
        self.observe(emitted)?;
        if emitted.asks_for_gzip {
            self.stream.compress();
        }
        if std::mem::take(&mut emitted.starts_paragraph) && self.stream.has_written {
            self.stream.write_all(b"\n")?;
        }
        self.stream.write_all(&emitted.bytes)?;
        emitted.bytes.clear();
        if let Some(part) = &mut emitted.records {
            let whole = self.records.get_or_insert_with(|| Writer::new(Vec::new(), part.carrier()));
            whole.append(part)?;
            self.stream.write_all(whole.get_mut())?;
            whole.get_mut().clear();
        }
        emitted.held_bytes = 0;
        let mut rows = emitted.rows.drain(..);
        Ok(match &mut self.table {
            Table::None => Ok(()),
            Table::Aligned(table) => table.take(&mut emitted.measured, &mut self.stream),
            Table::Function(take, columns) => {
                rows.try_for_each(|row| take(Row { columns, cells: row.cells }))
            }
            #[cfg(feature = "xlsx")]
            Table::Workbook(sheets) => rows.try_for_each(|row| sheets.add(&row)),
        }?)
    }

    fn observe(&mut self, emitted: &mut Emitted) -> Result {
        self.outcome.absorb(std::mem::take(&mut emitted.outcome));
        let Some(observer) = &mut self.observer else { return Ok(()) };
        if !self.outcome.notices.is_empty() {
            observer.notices(std::mem::take(&mut self.outcome.notices));
        }
        let (origin, Outcome { totals, status, .. }) = (&emitted.origin, &self.outcome);
        let (file, bytes, length) = (&*origin.file, origin.bytes, origin.length);
        let progress = Progress { file, bytes, length, totals: *totals, status: *status };
        if observer.progress(progress).is_break() { Err(Error::Cancelled) } else { Ok(()) }
    }

    pub(super) fn add_closing(&mut self, level: Level, message: &Text) {
        self.outcome.add(Notice::new(level, message, self.language));
    }

    pub(super) fn add_footnote(&mut self, message: &Text) {
        match &mut self.footnotes {
            Some(footnotes) => footnotes.push(message.clone()),
            None => self.add_closing(Level::Note, message),
        }
    }

    pub(super) fn finish(mut self) -> Result<Outcome> {
        match self.table {
            Table::None | Table::Function(..) => {}
            Table::Aligned(mut table) => table.write_block(&mut self.stream)?,
            #[cfg(feature = "xlsx")]
            Table::Workbook(sheets) => sheets.finish(&mut self.stream)?,
        }
        if let Some(records) = self.records {
            self.stream.write_all(&records.finish()?)?;
        }
        for (index, footnote) in self.footnotes.iter().flatten().enumerate() {
            let words = footnote.localize(self.language).to_string();
            writeln!(self.stream, "{}{}", if index == 0 { "\n" } else { "" }, printable(&words))?;
        }
        self.stream.finish()?;
        Ok(self.outcome)
    }
}

struct Stream<'a> {
    inner: Box<dyn Write + Send + 'a>,
    /// It packs into memory, so that a job that fails does not end its output as if it were whole.
    gzip: Option<GzEncoder<Vec<u8>>>,
    has_written: bool,
}

impl Stream<'_> {
    fn compress(&mut self) {
        self.gzip.get_or_insert_with(|| GzEncoder::new(Vec::new(), Compression::default()));
    }

    fn finish(mut self) -> io::Result<()> {
        if let Some(gzip) = self.gzip {
            self.inner.write_all(&gzip.finish()?)?;
        }
        self.inner.flush()
    }
}

impl Write for Stream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.has_written |= !bytes.is_empty();
        match &mut self.gzip {
            Some(gzip) => {
                gzip.write_all(bytes)?;
                self.inner.write_all(&std::mem::take(gzip.get_mut()))?;
            }
            None => self.inner.write_all(bytes)?,
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
