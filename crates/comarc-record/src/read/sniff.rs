//! Tells the carrier from the start of the input.

use std::io::Read;

use memchr::{memchr2, memmem};

use super::source::{GZIP_MAGIC, Source};
use super::{BYTE_ORDER_MARK, CHUNK_BYTES, Charset};
use crate::encoding::CodePage;
use crate::{Carrier, Encoding, ForeignFormat, MAX_RECORD_BYTES, ReadError};
use crate::{iso2709, json, text, xml};

/// What the start of the input says about all of it.
#[derive(Debug)]
pub(super) struct Layout {
    pub(super) carrier: Carrier,
    /// The bytes before the first record that are no damage: a byte-order mark, a title.
    pub(super) preamble: usize,
    pub(super) closing: Closing,
    pub(super) declared_encoding: Option<Charset>,
}

/// What the input has to end with, unless it was cut off.
#[derive(Debug)]
pub(super) enum Closing {
    Nothing,
    /// The end of the root element with this local name.
    Element(Vec<u8>),
    /// The end of a JSON array.
    Bracket,
}

pub(super) fn layout<R: Read>(
    source: &mut Source<R>,
    given: Option<Carrier>,
) -> Result<Layout, ReadError> {
    let head = source.look_ahead(CHUNK_BYTES)?;
    let mark = if head.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
    let carrier = match (recognise(&head[mark..]), given) {
        (Ok(detected), _) => given.unwrap_or(detected),
        // The records may start further on than was looked.
        (Err(ForeignFormat::Unknown | ForeignFormat::Xml | ForeignFormat::Json), Some(given))
            if head.len() == CHUNK_BYTES =>
        {
            given
        }
        // Both are damage with a cause of its own, which says more than "no record file".
        (Err(format), _) => match format {
            ForeignFormat::Unknown if is_endless_line(source)? => Carrier::Text,
            ForeignFormat::Unknown | ForeignFormat::Xml | ForeignFormat::Json
                if source.is_broken_gzip() =>
            {
                Carrier::Text
            }
            _ => return Err(ReadError::NotRecords(format)),
        },
    };

    let head = &source.look_ahead(CHUNK_BYTES)?[mark..];
    let mut layout =
        Layout { carrier, preamble: mark, closing: Closing::Nothing, declared_encoding: None };
    match carrier {
        Carrier::Text => layout.preamble += text::title_length(head).unwrap_or(0),
        Carrier::Json if head.trim_ascii_start().starts_with(b"[") => {
            layout.closing = Closing::Bracket
        }
        Carrier::Xml if !head.trim_ascii().is_empty() => {
            layout.closing = Closing::Element(xml::root_name(head).unwrap_or_default().to_vec());
            layout.declared_encoding = xml::declared_encoding(head).and_then(declared_charset);
        }
        _ => {}
    }
    Ok(layout)
}

fn recognise(head: &[u8]) -> Result<Carrier, ForeignFormat> {
    if let Some(format) = foreign_signature(head) {
        return Err(format);
    }
    let first = head.trim_ascii_start().first();
    let by_first_byte = match first {
        Some(b'<') => xml::recognise(head).map(|()| Carrier::Xml),
        Some(b'[' | b'{' | 0x1E) if json::recognise(head) => Ok(Carrier::Json),
        Some(b'[' | b'{') => Err(ForeignFormat::Json),
        _ => Err(ForeignFormat::Unknown),
    };
    match by_first_byte {
        Err(_) if iso2709::recognise(head) => Ok(Carrier::Iso2709),
        Err(_) if first != Some(&b'<') && text::title_length(head).is_some() => Ok(Carrier::Text),
        result => result,
    }
}

fn foreign_signature(head: &[u8]) -> Option<ForeignFormat> {
    const ZIP: &[u8] = b"PK\x03\x04";
    const ARCHIVES: [&[u8]; 7] =
        [ZIP, GZIP_MAGIC, b"7z\xBC\xAF", b"Rar!\x1A", b"BZh9", b"\xFD7zXZ", b"\x28\xB5\x2F\xFD"];
    const OFFICE_PARTS: [&str; 3] =
        ["[Content_Types].xml", "xl/workbook", "vnd.oasis.opendocument"];

    let holds = |part: &&str| memmem::find(head, part.as_bytes()).is_some();
    let is_tar = head.get(257..).is_some_and(|rest| rest.starts_with(b"ustar")) && head[99] == 0;
    if head.starts_with(b"%PDF-") {
        Some(ForeignFormat::Pdf)
    } else if head.starts_with(b"\xD0\xCF\x11\xE0")
        || head.starts_with(b"{\\rtf")
        || head.starts_with(ZIP) && OFFICE_PARTS.iter().any(holds)
    {
        Some(ForeignFormat::Office)
    } else if is_tar || ARCHIVES.iter().any(|magic| head.starts_with(magic)) {
        Some(ForeignFormat::Archive)
    } else {
        None
    }
}

fn is_endless_line<R: Read>(source: &mut Source<R>) -> Result<bool, ReadError> {
    for length in [CHUNK_BYTES, MAX_RECORD_BYTES] {
        let ahead = source.look_ahead(length)?;
        if ahead.len() < length || memchr2(b'\n', b'\r', ahead).is_some() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// `None` leaves the choice to detection: editors change the bytes and keep a Unicode declaration.
fn declared_charset(name: &str) -> Option<Charset> {
    match name.parse::<Encoding>() {
        Ok(encoding) => CodePage::of(encoding).map(|_| Charset::UnlessUtf8(encoding)),
        // No guess can be right, so whatever is not UTF-8 is reported.
        Err(_) => Some(Charset::UTF8),
    }
}
