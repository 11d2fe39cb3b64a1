//! The entries that an xls file is a row of. Its specification calls them BIFF records.

use encoding_rs::Encoding;

use crate::table::workbook::{Result, UNREADABLE};

pub(super) const BEGIN: u16 = 0x0809;
pub(super) const END: u16 = 0x000A;
/// Holds more of the entry before it.
const CONTINUE: u16 = 0x003C;

/// How an xls file stores text.
#[derive(Clone, Copy)]
pub(super) enum TextForm {
    /// Since Excel 97: UTF-16, or only its low bytes, after a byte that says which.
    Unicode,
    /// In Excel 5 and 95.
    CodePage(&'static Encoding),
}

/// Splits off the first entry, with its continuations, and gives its type and content.
pub(super) fn next_entry<'a>(stream: &mut &'a [u8]) -> Result<(u16, Entry<'a>)> {
    let (kind, content) = next_block(stream)?;
    let after_first = *stream;
    while stream.starts_with(&CONTINUE.to_le_bytes()) {
        next_block(stream)?;
    }
    let continuations = &after_first[..after_first.len() - stream.len()];
    Ok((kind, Entry { content, continuations }))
}

fn next_block<'a>(stream: &mut &'a [u8]) -> Result<(u16, &'a [u8])> {
    let mut block = Entry { content: stream, continuations: &[] };
    let kind = block.u16()?;
    let length = block.u16()?;
    let content = block.bytes(length.into())?;
    *stream = block.content;
    Ok((kind, content))
}

/// What is still unread of an entry.
pub(super) struct Entry<'a> {
    content: &'a [u8],
    continuations: &'a [u8],
}

impl<'a> Entry<'a> {
    pub(super) fn is_at_end(&self) -> bool {
        self.content.is_empty() && self.continuations.is_empty()
    }

    /// How many bytes are left before any continuation.
    pub(super) fn remaining(&self) -> usize {
        self.content.len()
    }

    fn continue_if_spent(&mut self) -> Result<()> {
        if self.content.is_empty() {
            self.content = next_block(&mut self.continuations)?.1;
        }
        Ok(())
    }

    pub(super) fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        self.content.split_off(..count).ok_or(UNREADABLE)
    }

    pub(super) fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        if !self.continuations.is_empty() {
            self.continue_if_spent()?;
        }
        self.bytes(N)?.try_into().or(Err(UNREADABLE))
    }

    pub(super) fn u8(&mut self) -> Result<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub(super) fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub(super) fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub(super) fn skip(&mut self, mut count: usize) -> Result<()> {
        while count > 0 {
            self.continue_if_spent()?;
            count -= self.bytes(count.min(self.content.len()))?.len();
        }
        Ok(())
    }

    /// A text after its length in two bytes.
    pub(super) fn text(&mut self, form: TextForm) -> Result<String> {
        let length = self.u16()?;
        self.characters(length.into(), form)
    }

    /// A text after its length in one byte.
    pub(super) fn short_text(&mut self, form: TextForm) -> Result<String> {
        let length = self.u8()?;
        self.characters(length.into(), form)
    }

    fn characters(&mut self, length: usize, form: TextForm) -> Result<String> {
        const IS_WIDE: u8 = 0x01;
        const HAS_PHONETIC_GUIDE: u8 = 0x04;
        const HAS_FONT_RUNS: u8 = 0x08;
        if let TextForm::CodePage(encoding) = form {
            return Ok(encoding.decode_without_bom_handling(self.bytes(length)?).0.into_owned());
        }
        if length == 0 && self.is_at_end() {
            return Ok(String::new());
        }
        let mut flags = self.u8()?;
        let font_runs = if flags & HAS_FONT_RUNS != 0 { self.u16()? } else { 0 };
        let phonetic_bytes = if flags & HAS_PHONETIC_GUIDE != 0 { self.u32()? } else { 0 };
        let mut units = Vec::with_capacity(length);
        while units.len() < length {
            // A text that goes on in a continuation says again how wide its characters are.
            if self.content.is_empty() {
                flags = self.u8()?;
            } else if flags & IS_WIDE != 0 {
                units.push(self.u16()?);
            } else {
                units.push(self.u8()?.into());
            }
        }
        self.skip(4 * usize::from(font_runs))?;
        self.skip(phonetic_bytes as usize)?;
        Ok(String::from_utf16_lossy(&units))
    }
}
