//! The reader: cuts the input into chunks of whole records, which are parsed elsewhere.

mod chunk;
mod cut;
mod error;
mod input;
mod lookahead;
mod sink;
mod sniff;
mod table;

use std::collections::VecDeque;
use std::fmt;
use std::io::{self, Read};
use std::iter::FusedIterator;

pub use chunk::{Chunk, Records};
pub(crate) use chunk::{Frame, Outcome, read_record};
use cut::Cutter;
pub use error::{ForeignFormat, ReadError};
pub(crate) use input::{Charset, Input};
use lookahead::Lookahead;
pub(crate) use sink::{Part, Sink, Span};
use sniff::Layout;

use crate::damage::excerpt;
use crate::encoding::{Evidence, is_surely_utf8};
use crate::xml;
use crate::{
    Carrier, Cause, Damage, Encoding, MAX_RECORD_BYTES, Position, Record, TagFilter, Warning,
};

/// Small enough to stay in a core's cache with all that is made of it. At four times this, `units`
/// took a fifth longer.
const CHUNK_BYTES: usize = 64 << 10;
/// How far the reader searches for the end of a record that is too large, which may have none.
const SEARCHED_BYTES: usize = 4 * MAX_RECORD_BYTES;
/// How far the reader looks ahead for text by which to judge a legacy encoding.
const EVIDENCE_BYTES: usize = 8 << 20;

pub(crate) const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// What a [`Reader`] is told instead of detecting it.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    carrier: Option<Carrier>,
    encoding: Option<Encoding>,
}

impl ReadOptions {
    /// Detects everything.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this carrier; `None` detects it.
    #[must_use]
    pub fn carrier(mut self, carrier: impl Into<Option<Carrier>>) -> Self {
        self.carrier = carrier.into();
        self
    }

    /// Reads this encoding, whatever the input declares; `None` detects it.
    #[must_use]
    pub fn encoding(mut self, encoding: impl Into<Option<Encoding>>) -> Self {
        self.encoding = encoding.into();
        self
    }
}

/// Reads records from a stream in any carrier and encoding, plain or gzip.
///
/// It reads in large blocks, so the input needs no buffer. As an iterator it yields
/// [`ReadError::Damaged`] for a record that it cannot read, and goes on; it ends after any other
/// error.
pub struct Reader<R> {
    source: Lookahead<R>,
    layout: Layout,
    charset: Charset,
    /// `Some` while the input may still turn out to be in a legacy encoding.
    evidence: Option<Evidence>,
    guessed_encoding: Option<Encoding>,
    /// `Some` while an SRU or OAI-PMH reply is being read.
    pages: Option<xml::Pages>,
    /// Where the next chunk starts.
    position: Position,
    is_finished: bool,
    /// The iterator's own chunk, and what it has parsed of it but not yet yielded.
    chunk: Chunk,
    parsed: VecDeque<Result<Record, Damage>>,
}

impl<R: Read> Reader<R> {
    /// Starts to read, and tells the carrier from the first bytes. Empty input has no records.
    ///
    /// # Errors
    ///
    /// [`ReadError::NotRecords`] when the input is no record file, or [`ReadError::Io`].
    pub fn new(input: R) -> Result<Self, ReadError> {
        Self::with_options(input, ReadOptions::new())
    }

    /// Like [`Reader::new`], with the carrier or the encoding given.
    ///
    /// # Errors
    ///
    /// As for [`Reader::new`].
    pub fn with_options(input: R, options: ReadOptions) -> Result<Self, ReadError> {
        let mut source = Lookahead::open(input, options.encoding)?;
        let layout = sniff::layout(&mut source, options.carrier)?;
        let has_bom = source.look_ahead(BYTE_ORDER_MARK.len())?.starts_with(BYTE_ORDER_MARK);
        let known = match (source.utf16().or(options.encoding), layout.declared_encoding) {
            // A workbook's text has been decoded already.
            _ if matches!(layout.cutter, Cutter::Table(_))
                && layout.declared_encoding.is_some() =>
            {
                layout.declared_encoding
            }
            (Some(encoding), _) => Some(Charset::Strict(encoding)),
            (None, _) if has_bom => Some(Charset::UTF8),
            (None, declared) => declared,
        };
        let pages = match layout.cutter {
            Cutter::Xml(_) => xml::Pages::of(source.look_ahead(CHUNK_BYTES)?),
            _ => None,
        };
        Ok(Self {
            position: match layout.cutter.carrier() {
                Carrier::Text => Position::at_line(1),
                _ => Position::at_offset(0),
            },
            source,
            layout,
            charset: known.unwrap_or(Charset::UTF8),
            evidence: known.is_none().then(Evidence::default),
            guessed_encoding: None,
            pages,
            is_finished: false,
            chunk: Chunk::new(),
            parsed: VecDeque::new(),
        })
    }

    /// Fills `chunk` with the next whole records, some tens of kilobytes of them, and leaves the
    /// parsing to [`Chunk::records`]. Returns `false` at the end of the input.
    ///
    /// The same input always gives the same chunks. Use either this or the iterator: the iterator
    /// keeps a chunk's records to itself.
    ///
    /// ```
    /// use comarc_record::{Chunk, Reader, Record, TagFilter};
    ///
    /// let mut reader = Reader::new("200 1# $a Title\n996 #1 $f 100000001".as_bytes())?;
    /// let (mut chunk, mut record, mut copies) = (Chunk::new(), Record::new(), 0);
    /// let filter = TagFilter::only(["996"]);
    /// while reader.read_chunk(&mut chunk)? {
    ///     // This part can run on another thread.
    ///     let mut records = chunk.records(&filter);
    ///     while let Some(result) = records.next_into(&mut record) {
    ///         result?;
    ///         copies += record.fields().len();
    ///     }
    /// }
    /// assert_eq!(copies, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Only [`ReadError::Io`]. Damage of every kind comes out of the chunk, in its place.
    pub fn read_chunk(&mut self, chunk: &mut Chunk) -> Result<bool, ReadError> {
        chunk.clear();
        if self.is_finished {
            return Ok(false);
        }
        let filled = match self.layout.cutter {
            Cutter::Table(_) => self.fill_from_table(chunk),
            _ => self.fill(chunk).and_then(|()| self.judge_encoding(chunk.bytes())),
        };
        if let Err(error) = filled {
            self.is_finished = true;
            chunk.clear();
            return Err(error.into());
        }
        self.follow_pages(chunk);
        chunk.carrier = self.layout.cutter.carrier();
        chunk.charset = match self.charset {
            Charset::UnlessUtf8(_) if is_surely_utf8(chunk.bytes()) => Charset::UTF8,
            charset => charset,
        };
        chunk.preamble = std::mem::take(&mut self.layout.preamble);
        chunk.position = self.position;
        self.position = self.position.advanced(chunk.distance(0..chunk.length));
        Ok(chunk.length > 0 || chunk.ending.is_some())
    }

    fn follow_pages(&mut self, chunk: &Chunk) {
        if let Some(pages) = &mut self.pages {
            pages.read(chunk.bytes());
        }
        if let Some(pages) = self.pages.take_if(|_| self.is_finished) {
            self.layout.warnings.extend(pages.into_warnings());
        }
    }

    /// Reads up to the start of the last record in reach, which may be incomplete and is put back.
    fn fill(&mut self, chunk: &mut Chunk) -> io::Result<()> {
        loop {
            let wanted = match chunk.length {
                length @ MAX_RECORD_BYTES.. => 2 * length,
                length => (length + CHUNK_BYTES.max(length / 4)).min(MAX_RECORD_BYTES),
            };
            let reach =
                self.source.remaining().map_or(wanted, |rest| wanted.min(chunk.length + rest));
            chunk.length += self.source.fill(chunk.spare_up_to(reach))?;
            let has_ended = chunk.length < wanted;
            if let Some(cut) = self.layout.cutter.cut(chunk, self.layout.preamble, has_ended) {
                self.source.put_back(&chunk.bytes()[cut..]);
                chunk.length = cut;
                chunk.ending = chunk.is_too_large().then_some(Cause::TooLarge);
                return Ok(());
            }
            if has_ended || chunk.length >= SEARCHED_BYTES {
                chunk.ending = if has_ended { self.bad_end(chunk) } else { Some(Cause::Endless) };
                self.is_finished = true;
                return Ok(());
            }
        }
    }

    /// What is wrong with an input whose last chunk this is.
    fn bad_end(&mut self, chunk: &Chunk) -> Option<Cause> {
        /// A script may print a line after a document. More than this may be lost records.
        const LONGEST_POSTSCRIPT: usize = 200;
        if self.source.is_broken_gzip() {
            return Some(Cause::BrokenGzip);
        }
        if chunk.is_too_large() {
            return Some(Cause::TooLarge);
        }
        let Cutter::Xml(Some(root)) = &self.layout.cutter else { return None };
        let Some(after) = xml::after_root(chunk.bytes(), root) else {
            return Some(Cause::CutOff);
        };
        if after.len() > LONGEST_POSTSCRIPT || !after.is_empty() && sniff::recognise(after).is_ok()
        {
            return Some(Cause::BadXml { near: excerpt(after) });
        }
        self.layout.warnings.extend(
            (!after.is_empty()).then(|| Warning::TextAfterDocument { text: excerpt(after) }),
        );
        None
    }

    /// Settles the encoding once `bytes` are not UTF-8, or enough UTF-8 has been seen.
    fn judge_encoding(&mut self, bytes: &[u8]) -> io::Result<()> {
        let Some(evidence) = &mut self.evidence else { return Ok(()) };
        evidence.add(bytes);
        if simdutf8::basic::from_utf8(bytes).is_ok() {
            self.evidence.take_if(|evidence| evidence.is_surely_utf8());
            return Ok(());
        }
        let mut seen = 0;
        while !evidence.is_enough() && !self.is_finished && seen < EVIDENCE_BYTES {
            let ahead = &self.source.look_ahead(seen + CHUNK_BYTES)?[seen..];
            // Stops after an ASCII byte, so that no UTF-8 character is judged by its half.
            let Some(last) = ahead.iter().rposition(u8::is_ascii) else { break };
            evidence.add(&ahead[..=last]);
            seen += last + 1;
        }
        if let Some((encoding, doubt)) = evidence.verdict(self.layout.cutter.carrier()) {
            self.charset = Charset::UnlessUtf8(encoding);
            self.guessed_encoding = Some(encoding);
            self.layout.warnings.extend(doubt);
        }
        self.evidence = None;
        Ok(())
    }

    /// The carrier that was given or detected. Empty input counts as text.
    pub fn carrier(&self) -> Carrier {
        self.layout.cutter.carrier()
    }

    /// Whether the input is compressed.
    pub fn is_gzip(&self) -> bool {
        self.source.is_gzip()
    }

    /// The legacy encoding that detection chose, which a program should tell its user.
    ///
    /// The choice is made at the first bytes that are not UTF-8, so ask after reading.
    pub fn guessed_encoding(&self) -> Option<Encoding> {
        self.guessed_encoding
    }

    /// What there is to say about the input as a whole. Some of it shows late, so ask after reading.
    pub fn warnings(&self) -> &[Warning] {
        &self.layout.warnings
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Record, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.parsed.is_empty() {
            let mut chunk = std::mem::take(&mut self.chunk);
            match self.read_chunk(&mut chunk) {
                Ok(true) => self.parsed.extend(chunk.records(&TagFilter::all())),
                Ok(false) => return None,
                Err(error) => return Some(Err(error)),
            }
            self.chunk = chunk;
        }
        Some(self.parsed.pop_front()?.map_err(ReadError::Damaged))
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("carrier", &self.layout.cutter.carrier())
            .field("charset", &self.charset)
            .field("position", &self.position)
            .finish_non_exhaustive()
    }
}
