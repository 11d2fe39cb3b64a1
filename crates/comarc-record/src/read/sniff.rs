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
}

const ZIP_MAGIC: &[u8] = b"PK\x03\x04";

/// Reads a whole workbook.
#[cfg(feature = "workbooks")]
fn workbook<R: Read>(source: &mut Lookahead<R>) -> Result<Layout, ReadError> {
    let (sheets, warnings) = table::read_sheets(whole_file(source)?)?;
    source.replace(Vec::new());
    let mut sheets = sheets.into_iter();
    let first = sheets.next().ok_or(ReadError::NotRecords(ForeignFormat::Table))?;
    let cutter = Cutter::Table(Box::new(table::Table::of_sheet(first)));
    Ok(Layout {
        sheets,
        warnings,
        declared_encoding: Some(Charset::UTF8),
        ..Layout::new(cutter, 0)
    })
}

/// All of the input, or one byte more than a workbook may have.
#[cfg(feature = "workbooks")]
fn whole_file<R: Read>(source: &mut Lookahead<R>) -> std::io::Result<&[u8]> {
    source.look_ahead(crate::MAX_WORKBOOK_BYTES + 1)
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
        // A workbook's parts may come in any order, so only the list at its end is sure to tell.
        #[cfg(feature = "workbooks")]
        (Err(ReadError::NotRecords(ForeignFormat::Archive)), None | Some(Carrier::Table))
            if head.starts_with(ZIP_MAGIC) =>
        {
            if !table::is_office_archive(whole_file(source)?) {
                return Err(ReadError::NotRecords(ForeignFormat::Archive));
            }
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
                // Read as text, an endless line or broken gzip is reported with its own cause,
                // which says more than "no record file".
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
            Layout::new(Cutter::Table(Box::new(table::Table::of_csv(header, bom))), 0)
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
        Err(ReadError::NotRecords(_)) if is_table_as_markup(head) => {
            Err(ReadError::NotRecords(ForeignFormat::TableAsMarkup))
        }
        Err(error) if first == Some(&b'<') => Err(error),
        Err(error) if matches!(first, Some(b'[' | b'{')) && json::is_json(head) => Err(error),
        Err(_) if table::Header::recognise(head).is_some() => Ok(Carrier::Table),
        Err(_) if table::is_foreign(head) => Err(ReadError::NotRecords(ForeignFormat::Table)),
        Err(_) if text::title_length(head).is_some() => Ok(Carrier::Text),
        result => result,
    }
}

fn foreign_signature(head: &[u8]) -> Option<ForeignFormat> {
    const ARCHIVES: [&[u8]; 7] = [
        ZIP_MAGIC,
        GZIP_MAGIC,
        b"7z\xBC\xAF",
        b"Rar!\x1A",
        b"BZh9",
        b"\xFD7zXZ",
        b"\x28\xB5\x2F\xFD",
    ];
    const COMPOUND_FILE_MAGIC: &[u8] = b"\xD0\xCF\x11\xE0";

    let is_tar = head.get(257..).is_some_and(|rest| rest.starts_with(b"ustar")) && head[99] == 0;
    if head.starts_with(b"%PDF-") {
        Some(ForeignFormat::Pdf)
    } else if head.starts_with(COMPOUND_FILE_MAGIC)
        || head.starts_with(b"{\\rtf")
        || starts_as_office_archive(head)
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

/// Whether a ZIP file starts with parts of an office document, as one that is cut off still does.
fn starts_as_office_archive(head: &[u8]) -> bool {
    /// Where the name of the first part stands.
    const FIRST_NAME: usize = 30;
    const FIRST_NAMES: [&str; 4] = ["xl/", "docProps/", "_rels/", "content.xml"];
    const SIGNS: [&str; 3] = ["[Content_Types].xml", "xl/workbook", "vnd.oasis.opendocument"];
    let first_name = head.get(FIRST_NAME..).unwrap_or_default();
    let is_first = |name: &&str| first_name.starts_with(name.as_bytes());
    let is_in_head = |sign: &&str| memmem::find(head, sign.as_bytes()).is_some();
    head.starts_with(ZIP_MAGIC)
        && (FIRST_NAMES.iter().any(is_first) || SIGNS.iter().any(is_in_head))
}

/// Whether `head` is a table as HTML, as a web archive, or as the XML of Excel or LibreOffice.
fn is_table_as_markup(head: &[u8]) -> bool {
    const SIGNS: [&str; 3] =
        ["<table", "schemas-microsoft-com:office:", "opendocument.spreadsheet"];
    let head = head.trim_ascii_start();
    if !head.starts_with(b"<") && !head.starts_with(b"MIME-Version:") {
        return false;
    }
    let head = head.to_ascii_lowercase();
    SIGNS.iter().any(|sign| memmem::find(&head, sign.as_bytes()).is_some())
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

/// The charset that an XML declaration names. For Unicode it is `None`, which leaves the choice to
/// detection, since editors save a file in another encoding and keep its declaration.
fn declared_charset(name: &str) -> Option<Charset> {
    match name.parse::<Encoding>() {
        Ok(encoding) => CodePage::of(encoding).map(|_| Charset::UnlessUtf8(encoding)),
        // No guess can be right, so whatever is not UTF-8 is reported.
        Err(_) => Some(Charset::UTF8),
    }
}
