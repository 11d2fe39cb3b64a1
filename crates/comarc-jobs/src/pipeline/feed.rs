//! Reads the sources, one after another, a chunk at a time.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use comarc::record::{Carrier, Chunk, ReadError, ReadOptions, Reader};

use super::batch::{Batch, Ending, Origin};
use crate::source::Source;

pub(super) struct Feed<'a> {
    sources: std::vec::IntoIter<Source<'a>>,
    options: ReadOptions,
    reader: Option<Reader<CountingStream<'a>>>,
    bytes: Arc<AtomicU64>,
    origin: Origin,
}

impl<'a> Feed<'a> {
    pub(super) fn new(sources: Vec<Source<'a>>, options: ReadOptions) -> Self {
        Self {
            sources: sources.into_iter(),
            options,
            reader: None,
            bytes: Arc::default(),
            origin: Origin::default(),
        }
    }

    /// Fills the batch with the next chunk. Gives `false` after the last source. Each source ends with a batch that has no records.
    pub(super) fn fill(&mut self, batch: &mut Batch) -> bool {
        batch.starts_source = self.reader.is_none();
        let reader = match self.reader.take() {
            Some(reader) => Ok(reader),
            None => match self.sources.next() {
                Some(source) => self.open(source),
                None => return false,
            },
        };
        batch.ending = match reader {
            Ok(mut reader) => match reader.read_chunk(&mut batch.chunk) {
                Ok(true) => {
                    self.reader = Some(reader);
                    None
                }
                read => Some(Ending {
                    error: read.err(),
                    guess: reader.guessed_encoding(),
                    warnings: reader.warnings().into(),
                }),
            },
            Err(error) => {
                batch.chunk = Chunk::new();
                Some(Ending { error: Some(error), guess: None, warnings: Vec::new() })
            }
        };
        batch.origin = Origin { bytes: self.bytes.load(Ordering::Relaxed), ..self.origin.clone() };
        true
    }

    fn open(&mut self, source: Source<'a>) -> Result<Reader<CountingStream<'a>>, ReadError> {
        self.origin.file = source.name.into();
        self.origin.length = source.length;
        self.bytes = Arc::default();
        let stream =
            CountingStream { stream: source.content.open()?, bytes: Arc::clone(&self.bytes) };
        let mut options = self.options.clone();
        if source.is_typed {
            options = options.carrier(Carrier::Text);
        }
        let reader = Reader::with_options(stream, options)?;
        self.origin.first_carrier.get_or_insert(reader.carrier());
        self.origin.is_gzip = reader.is_gzip();
        self.origin.is_table = !reader.carrier().is_writable();
        Ok(reader)
    }
}

/// Counts the bytes that are read, for the progress.
struct CountingStream<'a> {
    stream: Box<dyn Read + Send + 'a>,
    bytes: Arc<AtomicU64>,
}

impl Read for CountingStream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.stream.read(buffer)?;
        self.bytes.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}
