//! Reads xls, from Excel 5 on: the list of sheets, and the styles and texts that they share.

mod sheet;
mod stream;

use std::io::{Cursor, Read};

use cfb::CompoundFile;
use stream::{BEGIN, END, Entry, TextForm, next_entry};

use super::grid::{Allowance, FormatId, NumberedFormats, TextId};
use super::number::NumberFormat;
use super::{LIBREOFFICE, Result, UNREADABLE, Workbook};

const DATE_SYSTEM: u16 = 0x0022;
const PASSWORD: u16 = 0x002F;
const CODE_PAGE: u16 = 0x0042;
const WRITER: u16 = 0x005C;
const SHEET: u16 = 0x0085;
const CELL_STYLE: u16 = 0x00E0;
const SHARED_TEXTS: u16 = 0x00FC;
const NUMBER_FORMAT: u16 = 0x041E;

/// What a sheet's cells refer to.
struct Context {
    text_form: TextForm,
    texts: Vec<TextId>,
    /// The number format of each cell style.
    styles: Vec<FormatId>,
}

struct ListedSheet {
    name: String,
    /// Where its entries start in the stream.
    offset: usize,
    is_hidden: bool,
}

pub(super) fn read(file: &[u8], workbook: &mut Workbook) -> Result<()> {
    let stream = workbook_stream(file)?;
    let (context, sheets) = read_shared_entries(&stream, workbook)?;
    // Many sheets may name the same entries, which count each time that they are read.
    let mut unpacked = Allowance::default();
    for ListedSheet { name, offset, is_hidden } in sheets {
        if is_hidden {
            workbook.pass_over_hidden_sheet(&name)?;
            continue;
        }
        let mut entries = stream.get(offset..).ok_or(UNREADABLE)?;
        let grid = sheet::read(&mut entries, &context, workbook)?;
        unpacked.take(stream.len() - offset - entries.len())?;
        workbook.add_sheet(&name, grid)?;
    }
    Ok(())
}

fn workbook_stream(file: &[u8]) -> Result<Vec<u8>> {
    let mut container = CompoundFile::open(Cursor::new(file)).or(Err(UNREADABLE))?;
    let name = if container.is_stream("Workbook") { "Workbook" } else { "Book" };
    let stream = container.open_stream(name).or(Err(UNREADABLE))?;
    let mut bytes = Vec::new();
    stream.take(file.len() as u64).read_to_end(&mut bytes).or(Err(UNREADABLE))?;
    Ok(bytes)
}

/// Reads the entries before the first sheet.
fn read_shared_entries(
    mut stream: &[u8],
    workbook: &mut Workbook,
) -> Result<(Context, Vec<ListedSheet>)> {
    const EXCEL_5: u16 = 0x0500;
    let (BEGIN, mut first) = next_entry(&mut stream)? else { return Err(UNREADABLE) };
    let is_excel_5 = first.u16()? == EXCEL_5;
    let text_form =
        if is_excel_5 { TextForm::CodePage(encoding_rs::WINDOWS_1252) } else { TextForm::Unicode };
    let mut context = Context { text_form, texts: Vec::new(), styles: Vec::new() };
    let mut formats = NumberedFormats::default();
    let mut sheets = Vec::new();
    loop {
        let (kind, mut entry) = next_entry(&mut stream)?;
        match kind {
            END => return Ok((context, sheets)),
            PASSWORD => return Err(UNREADABLE),
            DATE_SYSTEM if entry.u16()? == 1 => workbook.shared.counts_from_1904 = true,
            WRITER if let Ok(name) = entry.text(context.text_form) => {
                workbook.shared.is_from_libreoffice = name.trim() == LIBREOFFICE;
            }
            CODE_PAGE if is_excel_5 => {
                let encoding = codepage::to_encoding(entry.u16()?).ok_or(UNREADABLE)?;
                context.text_form = TextForm::CodePage(encoding);
            }
            NUMBER_FORMAT => {
                let number = entry.u16()?;
                let code = if is_excel_5 {
                    entry.short_text(context.text_form)?
                } else {
                    entry.text(context.text_form)?
                };
                formats.define(number, NumberFormat::from_code(&code), workbook)?;
            }
            CELL_STYLE => {
                let _font = entry.u16()?;
                workbook.memory.take_for::<FormatId>(1)?;
                context.styles.push(formats.get(entry.u16()?, workbook)?);
            }
            SHEET => {
                workbook.memory.take(2 * size_of::<ListedSheet>() + entry.remaining())?;
                sheets.extend(listed_sheet(&mut entry, context.text_form)?);
            }
            SHARED_TEXTS => {
                let _uses = entry.u32()?;
                let count = entry.u32()? as usize;
                while context.texts.len() < count && !entry.is_at_end() {
                    workbook.memory.take_for::<TextId>(1)?;
                    context.texts.push(workbook.add_text(&entry.text(TextForm::Unicode)?)?);
                }
            }
            _ => {}
        }
    }
}

/// `None` for a chart or a macro.
fn listed_sheet(entry: &mut Entry<'_>, text_form: TextForm) -> Result<Option<ListedSheet>> {
    const WORKSHEET: u8 = 0;
    let offset = entry.u32()? as usize;
    let is_hidden = entry.u8()? & 0b11 != 0;
    let kind = entry.u8()?;
    let name = entry.short_text(text_form)?;
    Ok((kind == WORKSHEET).then_some(ListedSheet { name, offset, is_hidden }))
}
