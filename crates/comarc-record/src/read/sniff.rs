//! Tells the carrier from the start of the input.

use std::io::Read;

use memchr::{memchr2, memmem};

use super::cut::Cutter;
use super::lookahead::{GZIP_MAGIC, Lookahead};
use super::{BYTE_ORDER_MARK, CHUNK_BYTES, Charset};
use crate::encoding::CodePage;
use crate::{Carrier, Encoding, ForeignFormat, MAX_RECORD_BYTES, ReadError, Warning};
use crate::{iso2709, json, table, text, xml};

/// What the start of the input says about all of it.
#[derive(Debug)]
pub(super) struct Layout {
    pub(super) cutter: Cutter,
    /// The bytes before the first record that are no damage: a byte-order mark, a title.
    pub(super) preamble: usize,
    pub(super) declared_encoding: Option<Charset>,
    /// The sheets of a workbook that are yet to be read.
    pub(super) sheets: std::vec::IntoIter<table::Sheet>,
    pub(super) warnings: Vec<Warning>,
}

impl Layout {
    fn new(cutter: Cutter, preamble: usize) -> Self {
        Self {
            cutter,
            preamble,
            declared_encoding: None,
            sheets: Default::default(),
            warnings: Vec::new(),
        }
    }

    /// Goes on to a workbook's next sheet, if there is one.
    pub(super) fn next_sheet<R: Read>(&mut self, source: &mut Lookahead<R>) -> bool {
        let Some(table::Sheet { csv, header }) = self.sheets.next() else { return false };
        source.replace(csv);
        self.preamble = header.length;
        self.cutter = Cutter::Table(Box::new(table::Framer::new(header)));
        true
    }
}

#[cfg(feature = "workbooks")]
fn workbook<R: Read>(source: &mut Lookahead<R>) -> Result<Layout, ReadError> {
    let (sheets, warnings) = table::read_sheets(source.look_ahead(crate::MAX_WORKBOOK_BYTES + 1)?)?;
    let mut layout = Layout {
        sheets: sheets.into_iter(),
        warnings,
        declared_encoding: Some(Charset::UTF8),
        ..Layout::new(Cutter::Text, 0)
    };
    layout.next_sheet(source);
    Ok(layout)
}

pub(super) fn layout<R: Read>(
    source: &mut Lookahead<R>,
    given: Option<Carrier>,
) -> Result<Layout, ReadError> {
    let head = source.look_ahead(CHUNK_BYTES)?;
    let bom = if head.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
    let carrier = match (recognise(&head[bom..]), given) {
        (Ok(detected), _) => given.unwrap_or(detected),
        #[cfg(feature = "workbooks")]
        (Err(ReadError::NotRecords(ForeignFormat::Office)), None | Some(Carrier::Table)) => {
            return workbook(source);
        }
        (
            Err(ReadError::NotRecords(ForeignFormat::Unknown | ForeignFormat::Table)),
            Some(Carrier::Table),
        ) => Carrier::Table,
        // Faulty fields can look like rows.
        (Err(ReadError::NotRecords(ForeignFormat::Table)), Some(Carrier::Text))
            if text::title_length(&head[bom..]).is_some() =>
        {
            Carrier::Text
        }
        (Err(ReadError::NotRecords(format)), _) => {
            let is_vague =
                matches!(format, ForeignFormat::Unknown | ForeignFormat::Xml | ForeignFormat::Json);
            match given {
                // The records may start further on than was looked.
                Some(given) if is_vague && head.len() == CHUNK_BYTES => given,
                // Both are damage with a cause of its own, which says more than "no record file".
                _ if format == ForeignFormat::Unknown && is_endless_line(source)? => Carrier::Text,
                _ if is_vague && source.is_broken_gzip() => Carrier::Text,
                _ => return Err(ReadError::NotRecords(format)),
            }
        }
        (Err(error), _) => return Err(error),
    };

    let head = &source.look_ahead(CHUNK_BYTES)?[bom..];
    Ok(match carrier {
        Carrier::Text => Layout::new(Cutter::Text, bom + text::title_length(head).unwrap_or(0)),
        Carrier::Iso2709 => Layout::new(Cutter::Iso2709, bom),
        Carrier::Json => Layout::new(Cutter::Json(json::Framer::default()), bom),
        Carrier::Xml => {
            let root = (!head.trim_ascii().is_empty())
                .then(|| xml::root_name(head).unwrap_or_default().to_vec());
            let declared_encoding = xml::declared_encoding(head).and_then(declared_charset);
            Layout { declared_encoding, ..Layout::new(Cutter::Xml(root), bom) }
        }
        Carrier::Table => {
            let header =
                table::Header::find(head).ok_or(ReadError::NotRecords(ForeignFormat::Table))?;
            let preamble = bom + header.length;
            Layout::new(Cutter::Table(Box::new(table::Framer::new(header))), preamble)
        }
    })
}

pub(super) fn recognise(head: &[u8]) -> Result<Carrier, ReadError> {
    if let Some(format) = foreign_signature(head) {
        return Err(ReadError::NotRecords(format));
    }
    let first = head.trim_ascii_start().first();
    let by_first_byte = match first {
        Some(b'<') => xml::recognise(head).map(|()| Carrier::Xml),
        Some(b'[' | b'{' | 0x1E) if json::recognise(head) => Ok(Carrier::Json),
        Some(b'[' | b'{') => Err(ReadError::NotRecords(ForeignFormat::Json)),
        _ => Err(ReadError::NotRecords(ForeignFormat::Unknown)),
    };
    match by_first_byte {
        Err(_) if iso2709::recognise(head) => Ok(Carrier::Iso2709),
        Err(error) if first == Some(&b'<') => Err(error),
        Err(error) if matches!(first, Some(b'[' | b'{')) && json::is_json(head) => Err(error),
        Err(_) if table::Header::recognise(head).is_some() => Ok(Carrier::Table),
        Err(_) if table::is_foreign(head) => Err(ReadError::NotRecords(ForeignFormat::Table)),
        Err(_) if text::title_length(head).is_some() => Ok(Carrier::Text),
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
    } else if is_aleph(head.trim_ascii_start()) {
        Some(ForeignFormat::Aleph)
    } else if is_isis(head.trim_ascii_start()) {
        Some(ForeignFormat::CdsIsis)
    } else {
        None
    }
}

/// Aleph's lines start as `000000001 24510 L `.
fn is_aleph(head: &[u8]) -> bool {
    matches!(head.split_first_chunk::<9>(), Some((number, [b' ', _, _, _, _, _, b' ', b'A'..=b'Z', b' ', ..]))
        if number.iter().all(u8::is_ascii_digit))
}

/// CDS/ISIS writes ISO 2709 with `#` for both terminators and a line end after every 80 bytes, or
/// text with a line such as `!v996!` for each field.
fn is_isis(head: &[u8]) -> bool {
    let digits = head.iter().filter(|byte| !b"\r\n".contains(byte));
    let directory_end =
        digits.skip(iso2709::LEADER_LENGTH).enumerate().find(|(_, byte)| !byte.is_ascii_digit());
    head.starts_with(b"!ID ")
        || head.get(..5).is_some_and(|length| length.iter().all(u8::is_ascii_digit))
            && directory_end
                .is_some_and(|(length, &end)| length > 0 && length % 12 == 0 && end == b'#')
}

fn is_endless_line<R: Read>(source: &mut Lookahead<R>) -> Result<bool, ReadError> {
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
