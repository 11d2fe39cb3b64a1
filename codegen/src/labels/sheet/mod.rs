//! The translator's sheet as a file.
//!
//! Sheets are kept for years. The headings, the keys and the fingerprint must keep their meaning,
//! and a column added later must be optional.

pub(crate) mod csv;
pub(crate) mod encoding;
mod table;
pub(crate) mod xlsx;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

use super::error::Error;
use super::po;
use crate::Spec;
use crate::unicode::is_unseen;
pub(crate) use table::SheetLine;
pub(super) use table::{Column, Row};

const MAX_FILE_SIZE: usize = 32 << 20;
const FINGERPRINT_START: &str = "v1-";

pub(super) struct Sheet {
    pub(super) rows: Vec<Row>,
    /// The encoding of a file that cannot hold every character.
    pub(super) code_page: Option<&'static Encoding>,
}

/// Reads the file by its content, whatever its name. The words of `spec` tell its code page.
pub(super) fn read(
    path: &Path,
    spec: &Spec,
    language: Option<usize>,
    given: Option<&'static Encoding>,
) -> Result<Sheet, Error> {
    let bytes = read_bytes(path)?;
    let sheet = match bytes[..] {
        [b'P', b'K', 3, 4, ..] => xlsx::read(&bytes).map(|rows| Sheet { rows, code_page: None }),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Err("this is an old .xls file or has a password; save it as plain .xlsx".to_owned())
        }
        [0xDE, 0x12, 0x04, 0x95, ..] => {
            Err("this is a compiled .mo file; import the .po file that it was made from".to_owned())
        }
        _ => encoding::decode(&bytes, spec, given).and_then(|(text, encoding)| {
            let code_page = Some(encoding).filter(|it| it.is_single_byte());
            let rows = if po::is_gettext(&text) {
                po::read(&text, encoding, spec, language)
            } else {
                csv::read(&text)
            };
            Ok(Sheet { rows: rows?, code_page })
        }),
    };
    sheet.map_err(|problem| Error::sheet(path, problem))
}

/// The content of a file that is not larger than the limit.
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_SIZE as u64 + 1).read_to_end(&mut bytes))
        .map_err(crate::Error::io(path))?;
    if bytes.len() > MAX_FILE_SIZE {
        let limit = MAX_FILE_SIZE >> 20;
        let problem = format!("the file is larger than {limit} MiB, the limit for a sheet");
        return Err(Error::sheet(path, problem));
    }
    Ok(bytes)
}

/// `rows`, the first of which is the header, in the format that the name of `path` asks for.
pub(super) fn write(path: &Path, rows: &[Vec<String>]) -> Result<Vec<u8>, String> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let written = match extension.to_str() {
        Some("csv") => csv::write(rows).map_err(|error| error.to_string()),
        Some("xlsx") => xlsx::write(rows).map_err(|error| error.to_string()),
        _ => Err("a sheet's name ends in .xlsx, .csv or .po".to_owned()),
    };
    written.map_err(|problem| format!("{}: {problem}", path.display()))
}

/// `text` without what editors change unasked: outer spaces, line endings and Unicode normal form.
pub(crate) fn tidy(text: &str) -> String {
    let text = text.trim_matches(|c: char| c.is_whitespace() || is_unseen(c));
    text.replace("\r\n", "\n").replace('\r', "\n").nfc().collect()
}

/// A hash of a row as it is exported. Import tells by it whether the translator changed the label,
/// even if the spec has changed since.
pub(super) fn fingerprint(key: &str, language: &str, label: &str) -> String {
    let text = format!("{key}\n{}\n{}", language.to_ascii_lowercase(), tidy(label));
    format!("{FINGERPRINT_START}{:08x}", hash(&text))
}

pub(super) fn is_fingerprint(cell: &str) -> bool {
    let digits = cell.strip_prefix(FINGERPRINT_START);
    digits.is_some_and(|it| it.len() == 8 && it.bytes().all(|digit| digit.is_ascii_hexdigit()))
}

/// The small letters of `text`: what is left when a spreadsheet has corrected case and punctuation.
pub(super) fn letters(text: &str) -> String {
    text.nfc().filter(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect()
}

/// A hash of the words in a context cell. Import tells by it whether somebody typed there.
pub(super) fn checksum(cell: &str) -> String {
    format!("{:06x}", hash(&letters(cell)) >> 8)
}

/// FNV-1a, written out because the value is stored and must never change with a dependency.
pub(super) fn hash(text: &str) -> u32 {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    text.bytes().fold(0x811c_9dc5, step)
}
