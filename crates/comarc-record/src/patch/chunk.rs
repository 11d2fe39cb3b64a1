//! Changes to the records of one chunk.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::{Obstacle, Replacement, splice};
use crate::encoding::utf16;
use crate::{Chunk, Record, Records};

/// Where a record lies in its [`Chunk`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Bounds {
    start: usize,
    end: usize,
}

impl Records<'_> {
    /// Where the record that was parsed last lies, for a [`Patch`].
    pub fn bounds(&self) -> Bounds {
        Bounds { start: self.last.start, end: self.last.end }
    }
}

/// A [`Chunk`]'s own bytes with some records changed: [`Reader::patch`](crate::Reader::patch) for
/// any thread. Of two changes to one record, the later holds.
///
/// ```
/// use comarc_record::{Chunk, Patch, Reader, TagFilter};
///
/// let (mut chunk, filter) = (Chunk::new(), TagFilter::all());
/// Reader::new("# a comment\n=996  \\2$gTRA\r\n".as_bytes())?.read_chunk(&mut chunk)?;
/// let (mut records, mut patch) = (chunk.records(&filter), Patch::new(&chunk));
/// records.next();
/// patch.change(records.bounds(), &"996 #2 $g tra".parse()?).unwrap();
/// let mut output = Vec::new();
/// patch.write(&mut output)?;
/// assert_eq!(output, b"# a comment\n=996  \\2$gtra\r\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Patch<'a> {
    chunk: &'a Chunk,
    changed: BTreeMap<Bounds, Vec<u8>>,
}

impl<'a> Patch<'a> {
    /// A patch that changes nothing yet.
    pub fn new(chunk: &'a Chunk) -> Self {
        Self { chunk, changed: BTreeMap::new() }
    }

    /// Gives a record the fields of `new`, and keeps the bytes of all that is the same.
    ///
    /// # Errors
    ///
    /// When the record would not read back as `new`. It then stays as it was.
    pub fn change(&mut self, bounds: Bounds, new: &Record) -> Result<(), Obstacle> {
        let bytes = splice::change(self.chunk, self.bytes_at(bounds)?, new)?;
        self.changed.insert(bounds, bytes);
        Ok(())
    }

    pub(super) fn replace(&mut self, bounds: Bounds, new: &[Replacement]) -> Result<(), Obstacle> {
        let bytes = splice::apply(self.chunk, self.bytes_at(bounds)?, new)?;
        self.changed.insert(bounds, bytes);
        Ok(())
    }

    fn bytes_at(&self, bounds: Bounds) -> Result<&'a [u8], Obstacle> {
        self.chunk.bytes().get(bounds.start..bounds.end).ok_or(Obstacle::NoSuchPart)
    }

    /// Writes the chunk in the encoding that it was read in, but not compressed.
    ///
    /// # Errors
    ///
    /// When the output fails.
    pub fn write(self, mut output: impl Write) -> io::Result<()> {
        let (old, encoding) = (self.chunk.bytes(), self.chunk.charset.encoding());
        let mut write = |bytes: &[u8]| {
            if encoding.is_utf16() {
                output.write_all(&utf16::encode(bytes, encoding))
            } else {
                output.write_all(bytes)
            }
        };
        let mut copied = 0;
        for (bounds, bytes) in &self.changed {
            write(old.get(copied..bounds.start).ok_or(io::ErrorKind::InvalidInput)?)?;
            write(bytes)?;
            copied = bounds.end;
        }
        write(&old[copied..])
    }
}
