//! What is kept for programs written against earlier releases: [`Reader::patch`] and its types.
//! A [`Patch`] does the same for one chunk, on any thread.

use std::fmt;
use std::io::{self, Read, Write};

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::patch::NewValue;
use crate::read::Part;
use crate::{
    Chunk, Damage, Obstacle, Patch, Position, ReadError, Reader, Record, TagFilter, WriteError,
};

/// A new value for a subfield or an indicator; see [`Reader::patch`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Replacement(NewValue<'static>);

impl Replacement {
    /// Gives a subfield a new value. `field` is [`Field::index`](crate::Field::index), and
    /// `subfield` counts that field's subfields from 0.
    pub fn new(field: usize, subfield: usize, value: impl Into<String>) -> Self {
        Self(NewValue { field, part: Part::Subfield(subfield), value: value.into().into() })
    }

    /// Gives a field's first (0) or second (1) indicator a new value.
    pub fn indicator(field: usize, indicator: usize, value: char) -> Self {
        Self(NewValue { field, part: Part::Indicator(indicator), value: value.to_string().into() })
    }
}

impl<R: Read> Reader<R> {
    /// Copies what is left of the input to `output`, with the replacements that `edit` asks for.
    /// New programs should use a [`Patch`], which can also add subfields and fields.
    ///
    /// `edit` sees each record, or its damage, in order. Every byte outside the replaced values
    /// stays, apart from the lengths in ISO 2709: the carrier, the encoding, line ends, wrappers,
    /// comments and damaged records. Gzip is packed again.
    ///
    /// A record gets all of its replacements or none. Each changed record is read back first, and
    /// is copied unchanged unless it holds exactly what was asked; those are returned.
    ///
    /// ```
    /// use comarc_record::compat::Replacement;
    /// use comarc_record::{Reader, TagFilter};
    ///
    /// let (input, mut output) = ("=996  \\2$f019960456$gTRA\r\n", Vec::new());
    /// let refusals = Reader::new(input.as_bytes())?.patch(&mut output, &TagFilter::all(), |_| {
    ///     vec![Replacement::new(0, 1, "tra")]
    /// })?;
    /// assert_eq!(output, b"=996  \\2$f019960456$gtra\r\n");
    /// assert!(refusals.is_empty());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// When the input cannot be read to its end, or the output fails. The output is then
    /// incomplete. A table cannot be patched.
    pub fn patch(
        &mut self,
        mut output: impl Write,
        filter: &TagFilter,
        mut edit: impl FnMut(Result<&Record, &Damage>) -> Vec<Replacement>,
    ) -> Result<Vec<Refusal>, PatchError> {
        if !self.carrier().is_writable() {
            return Err(PatchError::Write(io::Error::other(WriteError::ReadOnlyCarrier)));
        }
        let refusals = if self.is_gzip() {
            let mut packed = GzEncoder::new(&mut output, Compression::default());
            let refusals = self.copy_patched(&mut packed, filter, &mut edit)?;
            packed.finish().map_err(PatchError::Write)?;
            refusals
        } else {
            self.copy_patched(&mut output, filter, &mut edit)?
        };
        output.flush().map_err(PatchError::Write)?;
        Ok(refusals)
    }

    fn copy_patched(
        &mut self,
        output: &mut impl Write,
        filter: &TagFilter,
        edit: &mut impl FnMut(Result<&Record, &Damage>) -> Vec<Replacement>,
    ) -> Result<Vec<Refusal>, PatchError> {
        let (mut chunk, mut record) = (Chunk::new(), Record::new());
        let (mut number, mut refusals) = (0, Vec::new());
        while self.read_chunk(&mut chunk).map_err(PatchError::Read)? {
            let (mut records, mut patch) = (chunk.records(filter), Patch::new(&chunk));
            while let Some(result) = records.next_into(&mut record) {
                number += 1;
                let replacements = edit(result.as_ref().map(|()| &record));
                let changed = match result {
                    Err(damage) if damage.ends_reading() => {
                        return Err(PatchError::Read(ReadError::Damaged(damage)));
                    }
                    _ if replacements.is_empty() => continue,
                    Err(_) => Err(Obstacle::NoSuchPart),
                    Ok(()) => {
                        let values: Vec<_> = replacements.into_iter().map(|it| it.0).collect();
                        patch.replace(records.bounds(), &values)
                    }
                };
                if let Err(obstacle) = changed {
                    refusals.push(Refusal::new(number, records.position(), obstacle));
                }
            }
            patch.write(&mut *output).map_err(PatchError::Write)?;
        }
        Ok(refusals)
    }
}

/// A record that was copied unchanged, because one of its replacements could not be made.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    record: u64,
    position: Position,
    obstacle: Obstacle,
}

impl Refusal {
    fn new(record: u64, position: Position, obstacle: Obstacle) -> Self {
        Self { record, position, obstacle }
    }

    /// The record's number, from 1. Damaged records count too.
    pub fn record(&self) -> u64 {
        self.record
    }

    /// Where the record starts.
    pub fn position(&self) -> Position {
        self.position
    }

    /// What stood in the way.
    pub fn obstacle(&self) -> Obstacle {
        self.obstacle
    }
}

/// Why [`Reader::patch`](crate::Reader::patch) could not copy all of its input.
#[derive(Debug)]
#[non_exhaustive]
pub enum PatchError {
    /// The input failed, or has damage that ends reading.
    Read(ReadError),
    /// The output failed.
    Write(io::Error),
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "record {} at {} is unchanged: {}", self.record, self.position, self.obstacle)
    }
}

impl fmt::Display for PatchError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Read(error) => error.fmt(f),
            Self::Write(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Refusal {}

impl std::error::Error for PatchError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Read(error) => error.source(),
            Self::Write(error) => error.source(),
        }
    }
}
