//! A chunk's bytes, and their decoding a record at a time.

use std::ops::Range;

use crate::encoding::CodePage;
use crate::{Cause, Encoding};

/// How the bytes of an input are decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    /// Always in this encoding. UTF-16 has been turned into UTF-8 on the way in.
    Strict(Encoding),
    /// In this guessed or declared encoding, except for the records that are valid UTF-8.
    UnlessUtf8(Encoding),
}

impl Charset {
    pub(crate) const UTF8: Self = Self::Strict(Encoding::Utf8);

    pub(crate) fn encoding(self) -> Encoding {
        let (Self::Strict(encoding) | Self::UnlessUtf8(encoding)) = self;
        encoding
    }

    /// The code page of this record; `None` when it is UTF-8.
    pub(crate) fn code_page(self, record: &[u8]) -> Option<&'static CodePage> {
        match self {
            Self::UnlessUtf8(_) if !record.is_ascii() && is_utf8(record) => None,
            _ => CodePage::of(self.encoding()),
        }
    }
}

fn is_utf8(bytes: &[u8]) -> bool {
    simdutf8::basic::from_utf8(bytes).is_ok()
}

/// A place in a record that cannot be decoded.
pub(crate) struct Undecodable {
    pub(crate) at: usize,
    pub(crate) cause: Cause,
}

impl From<Undecodable> for Cause {
    fn from(undecodable: Undecodable) -> Self {
        undecodable.cause
    }
}

pub(crate) struct Input<'a> {
    pub(crate) bytes: &'a [u8],
    /// All of `bytes`, when they can be used as they are.
    pub(crate) text: Option<&'a str>,
    pub(crate) charset: Charset,
    /// Whether any record may hold a MARC-8 escape sequence.
    pub(crate) has_escapes: bool,
    decoded: String,
}

impl<'a> Input<'a> {
    pub(crate) fn new(bytes: &'a [u8], charset: Charset) -> Self {
        let may_be_utf8 = match charset {
            Charset::Strict(encoding) => CodePage::of(encoding).is_none() || bytes.is_ascii(),
            Charset::UnlessUtf8(_) => true,
        };
        Self {
            bytes,
            text: may_be_utf8.then(|| simdutf8::basic::from_utf8(bytes).ok()).flatten(),
            charset,
            has_escapes: memchr::memchr(0x1B, bytes).is_some(),
            decoded: String::new(),
        }
    }

    /// The text of the record at `range`.
    pub(crate) fn decode(&mut self, range: Range<usize>) -> Result<&str, Undecodable> {
        if let Some(text) = self.text.and_then(|text| text.get(range.clone())) {
            return Ok(text);
        }
        let record = &self.bytes[range];
        self.decode_in(self.charset.code_page(record), record)
    }

    pub(crate) fn decode_in(
        &mut self,
        page: Option<&CodePage>,
        bytes: &'a [u8],
    ) -> Result<&str, Undecodable> {
        let encoding = self.charset.encoding();
        let decoded = match page {
            None => simdutf8::compat::from_utf8(bytes).map_err(|error| error.valid_up_to()),
            Some(page) => {
                self.decoded.clear();
                page.decode(bytes, &mut self.decoded).map(|()| self.decoded.as_str())
            }
        };
        decoded.map_err(|at| {
            let byte = match (encoding.is_utf16(), bytes.get(at + 1)) {
                // The high byte of the lone surrogate.
                (true, Some(next)) if bytes[at] == 0xED => 0xD0 | next >> 2 & 0x0F,
                _ => bytes[at],
            };
            Undecodable { at, cause: Cause::Undecodable { encoding, byte } }
        })
    }
}
