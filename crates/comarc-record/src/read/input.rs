//! A chunk's bytes, and their decoding a record at a time.

use std::ops::Range;

use crate::encoding::{CodePage, is_meant_as_utf8};
use crate::{Cause, Encoding};

/// How the bytes of an input are decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    /// Always in this encoding. UTF-16 has been turned into UTF-8 on the way in.
    Strict(Encoding),
    /// In this guessed or declared encoding, except for the records that make more sense as UTF-8.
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
            Self::UnlessUtf8(encoding)
                if simdutf8::compat::from_utf8(record).is_ok()
                    && !record.is_ascii()
                    && is_meant_as_utf8(record, encoding) =>
            {
                None
            }
            _ => CodePage::of(self.encoding()),
        }
    }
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
    /// Whether something that was decoded may be in another encoding.
    pub(super) looks_odd: bool,
    needed: Vec<u8>,
    decoded: String,
}

impl<'a> Input<'a> {
    pub(crate) fn new(bytes: &'a [u8], charset: Charset) -> Self {
        let may_be_utf8 = CodePage::of(charset.encoding()).is_none() || bytes.is_ascii();
        Self {
            bytes,
            text: may_be_utf8.then(|| simdutf8::basic::from_utf8(bytes).ok()).flatten(),
            charset,
            has_escapes: memchr::memchr(0x1B, bytes).is_some(),
            looks_odd: false,
            needed: Vec::new(),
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

    /// Like [`Input::decode`], but free to leave out the `unneeded` ranges, which ascend.
    pub(crate) fn decode_without(
        &mut self,
        range: Range<usize>,
        unneeded: impl Iterator<Item = Range<usize>>,
    ) -> Result<&str, Undecodable> {
        let record = &self.bytes[range.clone()];
        let page = if self.text.is_some() { None } else { self.charset.code_page(record) };
        let Some(page) = page.filter(|page| page.surely_decodes(record)) else {
            return self.decode(range);
        };
        self.needed.clear();
        let mut at = range.start;
        for gap in unneeded.chain(std::iter::once(range.end..range.end)) {
            self.needed.extend(&self.bytes[at..gap.start]);
            at = gap.end;
        }
        self.looks_odd = self.looks_odd || page.looks_odd(&self.needed);
        self.decoded.clear();
        let decoded = page.decode(&self.needed, &mut self.decoded);
        debug_assert!(decoded.is_ok());
        Ok(&self.decoded)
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
                self.looks_odd = self.looks_odd || page.looks_odd(bytes);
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
