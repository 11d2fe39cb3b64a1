//! The input as the parsers need it: unpacked, never UTF-16, and with room to look ahead.

use std::io::{self, BufRead, BufReader, Chain, Cursor, ErrorKind, Read};

use flate2::bufread::GzDecoder;

use crate::Encoding;
use crate::encoding::utf16;

pub(super) const GZIP_MAGIC: &[u8] = b"\x1F\x8B";
const BLOCK_BYTES: usize = 8 << 10;

pub(super) struct Lookahead<R> {
    stream: Stream<R>,
    /// The byte order of UTF-16 input, and what is read of it but not yet decoded.
    utf16: Option<(Encoding, Vec<u8>)>,
    /// Bytes that were read ahead or put back. The first `taken` of them have been handed out.
    pending: Vec<u8>,
    taken: usize,
}

impl<R: Read> Lookahead<R> {
    pub(super) fn open(input: R, encoding: Option<Encoding>) -> io::Result<Self> {
        let mut stream = Stream::open(input)?;
        let mut head = Vec::new();
        stream.append_block(&mut head)?;
        let order = match encoding {
            Some(given) if given.is_utf16() => utf16::recognise(&head).or(encoding),
            Some(_) => None,
            None => utf16::recognise(&head),
        };
        let mut pending = Vec::new();
        match order {
            Some(order) => utf16::decode(&mut head, order, stream.has_ended, &mut pending),
            None => std::mem::swap(&mut head, &mut pending),
        }
        Ok(Self { stream, utf16: order.map(|order| (order, head)), pending, taken: 0 })
    }

    /// The next `length` bytes, or all that are left, without taking them.
    pub(super) fn look_ahead(&mut self, length: usize) -> io::Result<&[u8]> {
        while self.pending.len() - self.taken < length && !self.stream.has_ended {
            self.pending.drain(..std::mem::take(&mut self.taken));
            match &mut self.utf16 {
                None => self.stream.append_block(&mut self.pending)?,
                Some((order, undecoded)) => {
                    self.stream.append_block(undecoded)?;
                    utf16::decode(undecoded, *order, self.stream.has_ended, &mut self.pending);
                }
            }
        }
        let ahead = &self.pending[self.taken..];
        Ok(&ahead[..length.min(ahead.len())])
    }

    /// Fills all of `buffer` unless the input ends first, and says how much it filled.
    pub(super) fn fill(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.utf16.is_some() {
            self.look_ahead(buffer.len())?;
        }
        let copied = (&self.pending[self.taken..]).read(buffer)?;
        self.taken += copied;
        Ok(copied + self.stream.fill(&mut buffer[copied..])?)
    }

    /// How many bytes are left, once the end has been seen.
    pub(super) fn remaining(&self) -> Option<usize> {
        self.stream.has_ended.then(|| self.pending.len() - self.taken)
    }

    /// Makes `bytes` the next to be read.
    pub(super) fn put_back(&mut self, bytes: &[u8]) {
        match self.taken.checked_sub(bytes.len()) {
            Some(start) => {
                self.pending[start..self.taken].copy_from_slice(bytes);
                self.taken = start;
            }
            None => {
                self.pending.splice(..self.taken, bytes.iter().copied());
                self.taken = 0;
            }
        }
    }

    /// Makes `bytes` all that is left to read, once the input has been read to its end.
    #[cfg(feature = "workbooks")]
    pub(super) fn replace(&mut self, bytes: Vec<u8>) {
        (self.pending, self.taken, self.utf16) = (bytes, 0, None);
    }

    pub(super) fn utf16(&self) -> Option<Encoding> {
        self.utf16.as_ref().map(|&(order, _)| order)
    }

    pub(super) fn is_gzip(&self) -> bool {
        matches!(self.stream.bytes, Bytes::Gzip(_))
    }

    pub(super) fn is_broken_gzip(&self) -> bool {
        self.stream.is_broken_gzip
    }
}

/// The unpacked bytes. Broken gzip ends them early instead of failing, so that what came before
/// can still be read.
struct Stream<R> {
    bytes: Bytes<R>,
    has_ended: bool,
    is_broken_gzip: bool,
}

enum Bytes<R> {
    Plain(Rewound<R>),
    Gzip(Box<Gzip<Rewound<R>>>),
}

/// The input, with the first bytes that were read to recognise gzip put back before it.
type Rewound<R> = FullReads<Chain<Cursor<Vec<u8>>, R>>;

impl<R: Read> Stream<R> {
    fn open(mut input: R) -> io::Result<Self> {
        let mut magic = Vec::new();
        input.by_ref().take(GZIP_MAGIC.len() as u64).read_to_end(&mut magic)?;
        let is_gzip = magic == GZIP_MAGIC;
        let input = FullReads {
            input: Cursor::new(magic).chain(input),
            has_ended: false,
            has_failed: false,
        };
        let bytes = match is_gzip {
            true => Bytes::Gzip(Box::new(Gzip(Some(GzDecoder::new(BufReader::new(input)))))),
            false => Bytes::Plain(input),
        };
        Ok(Self { bytes, has_ended: false, is_broken_gzip: false })
    }

    fn fill(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut filled = 0;
        while filled < buffer.len() && !self.has_ended {
            let count = match &mut self.bytes {
                Bytes::Plain(input) => input.read(&mut buffer[filled..])?,
                Bytes::Gzip(decoder) => match decoder.read(&mut buffer[filled..]) {
                    Err(_) if !decoder.input().is_some_and(|input| input.has_failed) => {
                        self.is_broken_gzip = true;
                        0
                    }
                    result => result?,
                },
            };
            self.has_ended = count == 0;
            filled += count;
        }
        Ok(filled)
    }

    fn append_block(&mut self, bytes: &mut Vec<u8>) -> io::Result<()> {
        let start = bytes.len();
        bytes.resize(start + BLOCK_BYTES, 0);
        let filled = self.fill(&mut bytes[start..])?;
        bytes.truncate(start + filled);
        Ok(())
    }
}

/// Gzip members one after another. Tapes and some servers pad them with zeros.
struct Gzip<R>(Option<GzDecoder<BufReader<R>>>);

impl<R: Read> Gzip<R> {
    fn input(&self) -> Option<&R> {
        Some(self.0.as_ref()?.get_ref().get_ref())
    }

    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            if let count @ 1.. = member.read(buffer)? {
                return Ok(count);
            }
            let input = member.get_mut();
            while let Some(0 | b'\r' | b'\n') = input.fill_buf()?.first() {
                input.consume(1);
            }
            let has_more = !input.fill_buf()?.is_empty();
            let ended = self.0.take();
            if has_more {
                self.0 = ended.map(|member| GzDecoder::new(member.into_inner()));
            }
        }
        Ok(0)
    }
}

/// Makes every read a full one, so that nothing depends on how a pipe delivers its bytes, and
/// remembers a failure, so that it is not blamed on the gzip data.
struct FullReads<R> {
    input: R,
    has_ended: bool,
    has_failed: bool,
}

impl<R: Read> Read for FullReads<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut filled = 0;
        while filled < buffer.len() && !self.has_ended {
            match self.input.read(&mut buffer[filled..]) {
                Ok(0) => self.has_ended = true,
                Ok(count) => filled += count,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => {
                    self.has_failed = true;
                    return Err(error);
                }
            }
        }
        Ok(filled)
    }
}
