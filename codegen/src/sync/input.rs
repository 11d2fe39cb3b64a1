//! Reading the file that is given to `sync`, whichever kind it is.

use std::path::Path;

use encoding_rs::Encoding;

use super::{Block, columns, is_code_heading, markup, text};
use crate::Spec;
use crate::labels::error::Error;
use crate::labels::sheet::{self, SheetLine};

/// The blocks of rows in the file. `encoding` is that of a text, where the user has named it.
pub(super) fn read(
    path: &Path,
    spec: &Spec,
    language: usize,
    encoding: Option<&'static Encoding>,
) -> Result<Vec<Block>, Error> {
    let bytes = sheet::read_bytes(path)?;
    let blocks = match bytes[..] {
        [b'P', b'K', 3, 4, ..] => read_workbook(&bytes, spec, language),
        [b'%', b'P', b'D', b'F', ..] => {
            Err("this is a PDF; copy its text into a text file, or run `pdftotext` on it"
                .to_owned())
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] | [b'{', b'\\', b'r', b't', b'f', ..] => {
            Err("this is a .doc, .xls or .rtf file; save it as text or as .xlsx".to_owned())
        }
        _ => sheet::encoding::decode(&bytes, spec, encoding)
            .and_then(|(text, _)| read_text(path, &text, spec, language)),
    };
    blocks.map_err(|problem| Error::Request(format!("{}: {problem}", path.display())))
}

fn read_workbook(bytes: &[u8], spec: &Spec, language: usize) -> Result<Vec<Block>, String> {
    let worksheets = sheet::xlsx::worksheets(bytes).map_err(|error| {
        format!("this is not a readable xlsx file ({error}); save it as text, CSV or .xlsx")
    })?;
    let mut blocks = Vec::new();
    for lines in &worksheets {
        blocks.extend(columns::blocks(lines, spec, language)?);
    }
    Ok(blocks)
}

fn read_text(path: &Path, text: &str, spec: &Spec, language: usize) -> Result<Vec<Block>, String> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    match csv_lines(path, &text) {
        Some(lines) => columns::blocks(&lines, spec, language),
        None => Ok(text::blocks(markup::plain_lines(&text), spec, language)),
    }
}

/// The rows of the text, if it is CSV. Unless the file's name says so, nearly every line must have
/// a separator, and a cell of one word that could be its code.
fn csv_lines(path: &Path, text: &str) -> Option<Vec<SheetLine>> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let is_named_csv = extension == "csv" || extension == "tsv";
    let is_row = |line: &&SheetLine| {
        let is_one_word = |cell: &String| !cell.trim().contains(char::is_whitespace);
        line.cells.len() > 1 && line.cells.values().take(2).any(is_one_word)
    };
    let mut best: Option<(usize, Vec<SheetLine>)> = None;
    for separator in *b"\t;," {
        let Ok(lines) = sheet::csv::lines(text, separator) else { continue };
        let rows = lines.iter().filter(is_row).count();
        let first_cells = lines.first().into_iter().flat_map(|line| line.cells.values());
        let has_header = { first_cells }.any(|cell| is_code_heading(cell.trim()));
        // A table that is copied from the manual has tabs too, and is better read as text.
        let has_csv_layout = separator != b'\t' || has_header;
        let is_csv = match is_named_csv {
            true => rows * 2 >= lines.len(),
            false => has_csv_layout && rows * 10 >= lines.len() * 9 && !text.contains("</"),
        };
        if is_csv && best.as_ref().is_none_or(|(most_rows, _)| rows > *most_rows) {
            best = Some((rows, lines));
        }
    }
    best.map(|(_, lines)| lines)
}
