//! A block of whole records, and the walk over them.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::{Charset, Input, Sink};
use crate::encoding::{dissent, utf16};
use crate::{Carrier, Cause, Damage, MAX_RECORD_BYTES, Position, Record, TagFilter};
use crate::{iso2709, json, table, text, xml};

/// Whole records that are read but not yet parsed, to be handed to another thread.
///
/// [`Reader::read_chunk`](crate::Reader::read_chunk) fills it, reusing its memory.
#[derive(Clone)]
pub struct Chunk {
    /// Stays at its full length, so that refilling it does not zero it first.
    buffer: Vec<u8>,
    pub(crate) length: usize,
    pub(crate) carrier: Carrier,
    pub(crate) charset: Charset,
    /// The bytes to skip at the start.
    pub(super) preamble: usize,
    pub(super) position: Position,
    /// Why the last record in it may lack its end.
    pub(super) ending: Option<Cause>,
    /// Where the records are, in a carrier that can be cut only by walking over it.
    pub(super) frames: Option<Vec<Frame>>,
    pub(super) table_rows: Option<table::ChunkRows>,
}

/// The place of a record that the reader has found, or of damage.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    pub(crate) range: Range<usize>,
    pub(crate) fault: Option<Cause>,
    /// In a table, the number of its first row.
    pub(crate) row: Option<u64>,
}

impl Frame {
    pub(crate) fn new(range: Range<usize>) -> Self {
        Self {
            fault: (range.len() > MAX_RECORD_BYTES).then_some(Cause::TooLarge),
            range,
            row: None,
        }
    }

    pub(crate) fn damaged(range: Range<usize>, cause: Cause) -> Self {
        let frame = Self::new(range);
        Self { fault: frame.fault.or(Some(cause)), ..frame }
    }
}

impl Chunk {
    /// An empty chunk.
    pub const fn new() -> Self {
        Self {
            buffer: Vec::new(),
            length: 0,
            carrier: Carrier::Text,
            charset: Charset::UTF8,
            preamble: 0,
            position: Position::at_line(1),
            ending: None,
            frames: None,
            table_rows: None,
        }
    }

    /// The number of input bytes in the chunk, after unpacking.
    pub fn len(&self) -> usize {
        self.length
    }

    /// Whether the chunk holds no input.
    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    /// Parses the records, with the fields that `filter` keeps.
    ///
    /// Whether a record is damaged does not depend on the filter.
    pub fn records<'a>(&'a self, filter: &'a TagFilter) -> Records<'a> {
        let parsed = if self.is_too_large() { MAX_RECORD_BYTES } else { self.length };
        Records {
            chunk: self,
            frames: self.frames.as_deref().map(<[Frame]>::iter),
            filter,
            input: Input::new(&self.buffer[..parsed], self.charset),
            last: self.preamble..self.preamble,
            located: (0, self.position),
            ending: self.ending.clone(),
        }
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.buffer[..self.length]
    }

    /// Whether it holds a record that is over the limit, of which only the start is parsed.
    pub(super) fn is_too_large(&self) -> bool {
        self.length > MAX_RECORD_BYTES && self.frames.is_none()
    }

    pub(super) fn clear(&mut self) {
        if self.buffer.len() > MAX_RECORD_BYTES {
            self.buffer = Vec::new();
        }
        (self.length, self.preamble, self.ending) = (0, 0, None);
        (self.frames, self.table_rows) = (None, None);
    }

    pub(super) fn spare_up_to(&mut self, length: usize) -> &mut [u8] {
        if self.buffer.len() < length {
            self.buffer.reserve_exact(length - self.buffer.len());
            self.buffer.resize(length, 0);
        }
        &mut self.buffer[self.length..length]
    }

    /// How many lines, or bytes of the input, `range` covers.
    #[inline]
    pub(super) fn distance(&self, range: Range<usize>) -> usize {
        match self.carrier {
            Carrier::Text => text::count_line_ends(&self.buffer[range]),
            // Each frame has its row.
            Carrier::Table => 0,
            _ if self.charset.encoding().is_utf16() => utf16::source_length(&self.buffer[range]),
            _ => range.len(),
        }
    }
}

impl Default for Chunk {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Chunk {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Chunk")
            .field("carrier", &self.carrier)
            .field("position", &self.position)
            .field("len", &self.length)
            .finish_non_exhaustive()
    }
}

/// What a carrier's parser made of the next record.
pub(crate) struct Outcome {
    pub(crate) range: Range<usize>,
    pub(crate) result: Result<(), Cause>,
    /// How many lines below the record's first the fault is, in text and tables.
    pub(crate) fault_line: usize,
    /// Whether the bytes ran out before anything marked the record's end.
    pub(crate) is_open_ended: bool,
    /// The heading of the column at fault, in a table.
    pub(crate) column: Option<Box<str>>,
}

impl Outcome {
    pub(crate) fn new(range: Range<usize>, result: Result<(), Cause>) -> Self {
        Self { range, result, fault_line: 0, is_open_ended: false, column: None }
    }
}

/// Parses the first record at or after `from`.
pub(crate) fn read_record(
    carrier: Carrier,
    input: &mut Input<'_>,
    from: usize,
    sink: &mut Sink<'_>,
) -> Option<Outcome> {
    sink.clear();
    match carrier {
        Carrier::Text => text::read_record(input, from, sink),
        Carrier::Iso2709 => iso2709::read_record(input, from, sink),
        Carrier::Xml => xml::read_record(input, from, sink),
        Carrier::Json => json::read_record(input, from, sink),
        // A row means nothing without its header.
        Carrier::Table => None,
    }
}

/// The records of a [`Chunk`]. [`Records::next_into`] reuses a record's memory; the iterator makes
/// a new record each time.
pub struct Records<'a> {
    pub(crate) chunk: &'a Chunk,
    pub(crate) frames: Option<std::slice::Iter<'a, Frame>>,
    filter: &'a TagFilter,
    input: Input<'a>,
    /// The bytes of the record that was parsed last.
    pub(crate) last: Range<usize>,
    /// A byte whose position is known, so that lines are counted only once.
    located: (usize, Position),
    ending: Option<Cause>,
}

impl Records<'_> {
    /// Parses the next record into `record`, which is left empty by damage and at the end.
    pub fn next_into(&mut self, record: &mut Record) -> Option<Result<(), Damage>> {
        let mut sink = Sink::new(record, self.filter);
        let Some(mut outcome) = self.next_outcome(&mut sink) else {
            self.last = self.input.bytes.len()..self.input.bytes.len();
            let cause = self.ending.take()?;
            return Some(Err(Damage::new(self.locate(self.chunk.length), cause)));
        };
        if outcome.is_open_ended {
            self.blame_ending(&mut outcome);
        }
        let position = self.locate(outcome.range.start);
        self.last = outcome.range;
        Some(match outcome.result {
            Ok(()) => {
                record.position = Some(position);
                self.note_decoding(record);
                Ok(())
            }
            Err(cause) => {
                record.clear();
                let mut damage = Damage::new(position.advanced(outcome.fault_line), cause);
                damage.sheet = self
                    .chunk
                    .table_rows
                    .as_ref()
                    .and_then(|it| it.sheet.as_deref())
                    .map(Box::from);
                damage.column = outcome.column;
                Err(damage)
            }
        })
    }

    /// A record from a legacy encoding must not declare it, and may be in another than its file.
    fn note_decoding(&mut self, record: &mut Record) {
        let bytes = &self.input.bytes[self.last.clone()];
        if self.chunk.charset.code_page(bytes).is_some() {
            iso2709::declare_unicode(record);
        }
        if std::mem::take(&mut self.input.looks_odd)
            && let Charset::UnlessUtf8(encoding) = self.chunk.charset
        {
            record.warnings.extend(dissent(bytes, encoding));
        }
    }

    fn next_outcome(&mut self, sink: &mut Sink<'_>) -> Option<Outcome> {
        let Some(frames) = &mut self.frames else {
            return read_record(self.chunk.carrier, &mut self.input, self.last.end, sink);
        };
        sink.clear();
        let Frame { range, fault, row } = frames.next()?.clone();
        self.located.1 = row.map_or(self.located.1, Position::at_row);
        Some(match (fault, &self.chunk.table_rows) {
            (Some(cause), _) => Outcome {
                is_open_ended: range.end == self.chunk.length,
                ..Outcome::new(range, Err(cause))
            },
            (None, Some(rows)) => table::parse_frame(&mut self.input, range, rows, sink),
            (None, None) => {
                Outcome::new(range.clone(), json::parse_frame(&mut self.input, range, sink))
            }
        })
    }

    /// A record that runs into a bad ending is one loss, not two.
    fn blame_ending(&mut self, outcome: &mut Outcome) {
        match (self.ending.take(), &outcome.result) {
            (None, _) => {}
            (ending, Err(Cause::TooDeep)) => self.ending = ending,
            (Some(cause), _) => (outcome.result, outcome.fault_line) = (Err(cause), 0),
        }
    }

    /// Where the record that was parsed last starts.
    pub(crate) fn position(&self) -> Position {
        self.located.1
    }

    fn locate(&mut self, at: usize) -> Position {
        let (known, position) = self.located;
        let at = at.max(known);
        self.located = (at, position.advanced(self.chunk.distance(known..at)));
        self.located.1
    }
}

impl Iterator for Records<'_> {
    type Item = Result<Record, Damage>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut record = Record::new();
        Some(self.next_into(&mut record)?.map(|()| record))
    }
}

impl FusedIterator for Records<'_> {}

impl fmt::Debug for Records<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Records").field("chunk", self.chunk).finish_non_exhaustive()
    }
}
