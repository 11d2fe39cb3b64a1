//! Changes to the records of one chunk.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, Write};

use super::difference::Difference;
use super::{NewValue, Obstacle, insert, splice};
use crate::encoding::utf16;
use crate::write::lead_in;
use crate::{Chunk, Record, Records, Writer};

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

    /// Passes over all records up to and including the one at `bounds` in the same chunk.
    pub fn skip_past(&mut self, bounds: Bounds) {
        if (self.last.end..=self.chunk.length).contains(&bounds.end) {
            self.last = bounds.start..bounds.end;
            if let Some(frames) = &mut self.frames {
                let passed = frames.as_slice().partition_point(|it| it.range.start < bounds.end);
                *frames = frames.as_slice()[passed..].iter();
            }
        }
    }
}

/// A [`Chunk`]'s own bytes with some records changed. Every other byte stays, apart from the
/// lengths in ISO 2709. Of two changes to one record, the later holds.
///
/// ```
/// use comarc_record::{Chunk, Patch, Reader, TagFilter};
///
/// let (mut chunk, filter) = (Chunk::new(), TagFilter::all());
/// Reader::new("# a comment\n=996  \\2$gTRA\r\n".as_bytes())?.read_chunk(&mut chunk)?;
/// let (mut records, mut patch) = (chunk.records(&filter), Patch::new(&chunk));
/// let old = records.next().unwrap()?;
/// patch.change(records.bounds(), &old, &"996 #2 $g tra $f 1".parse()?).unwrap();
/// let mut output = Vec::new();
/// patch.write(&mut output)?;
/// assert_eq!(output, b"# a comment\n=996  \\2$gtra$f1\r\n");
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

    /// Turns the record that was read as `old` into `new`, and keeps the bytes of all that is the
    /// same. It can change values and indicators, and add subfields and fields, which it spells as
    /// their neighbours are.
    ///
    /// # Errors
    ///
    /// When the record would not read back as asked. It then stays as it was.
    pub fn change(&mut self, bounds: Bounds, old: &Record, new: &Record) -> Result<(), Obstacle> {
        let difference = Difference::between(old, new)?;
        let mut bytes = Cow::from(self.bytes_at(bounds)?);
        if !difference.values.is_empty() {
            bytes = splice::apply(self.chunk, &bytes, &difference.values)?.into();
        }
        if !difference.subfields.is_empty() || !difference.fields.is_empty() {
            bytes = insert::apply(self.chunk, &bytes, &difference)?.into();
        }
        self.changed.insert(bounds, bytes.into_owned());
        Ok(())
    }

    /// Puts `new` in a record's place as a [`Writer`] spells it. What else stood inside the old
    /// record, such as a comment, is lost.
    ///
    /// # Errors
    ///
    /// When the old record is in a legacy encoding, or the new one would not read back.
    pub fn rewrite(&mut self, bounds: Bounds, new: &Record) -> Result<(), Obstacle> {
        let (old, carrier) = (self.bytes_at(bounds)?, self.chunk.carrier);
        let mut writer = Writer::new(Vec::new(), carrier);
        writer.write(new).map_err(|_| Obstacle::Ambiguous)?;
        let bytes = writer.get_mut()[lead_in(carrier, false).len()..].trim_ascii_end();
        let reads_back = |bytes| {
            splice::parse(self.chunk, bytes, None).is_some_and(|it| it.fields().eq(new.fields()))
        };
        if self.chunk.charset.code_page(old).is_some()
            || splice::parse(self.chunk, old, None).is_none()
            || !reads_back(bytes)
        {
            return Err(Obstacle::Ambiguous);
        }
        self.changed.insert(bounds, bytes.into());
        Ok(())
    }

    pub(crate) fn replace(&mut self, bounds: Bounds, new: &[NewValue<'_>]) -> Result<(), Obstacle> {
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
