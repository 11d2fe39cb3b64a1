//! Turns the sheets of xlsx, xls and ods into CSV that says what the spreadsheet shows.
//!
//! Each format has a reader of its own, which fills a [`Grid`] for each sheet. calamine does not
//! serve here: it has no number formats for xls and ods and no hidden rows, and it copies repeated
//! cells before they can be counted against the limit.

mod archive;
mod grid;
mod number;
mod ods;
mod render;
mod xls;
mod xlsx;

use std::panic::catch_unwind;

use archive::Archive;
use grid::{Allowance, Grid, SharedValues, TextId};

use super::Sheet;
use crate::damage::excerpt;
use crate::{ForeignFormat, MAX_WORKBOOK_BYTES, ReadError, Warning};

type Result<T> = std::result::Result<T, ReadError>;

/// The error for a workbook that is cut off, damaged or locked.
const UNREADABLE: ReadError = ReadError::NotRecords(ForeignFormat::Office);

/// The name by which LibreOffice signs xls and xlsx.
const LIBREOFFICE: &str = "Calc";

/// The visible sheets that have a header, and a warning for each sheet that is passed over.
pub(crate) fn read_sheets(file: &[u8]) -> Result<(Vec<Sheet>, Vec<Warning>)> {
    if file.len() > MAX_WORKBOOK_BYTES {
        return Err(ReadError::WorkbookTooLarge);
    }
    // The libraries that open the containers may panic on a damaged one.
    let Workbook { mut sheets, warnings, .. } =
        catch_unwind(|| Workbook::read(file)).or(Err(UNREADABLE))??;
    match &mut sheets[..] {
        [] => return Err(ReadError::NotRecords(ForeignFormat::Table)),
        [only] => only.name = None,
        _ => {}
    }
    Ok((sheets, warnings))
}

/// Whether a whole ZIP file lists a part that office documents have.
pub(crate) fn is_office_archive(file: &[u8]) -> bool {
    let has_index =
        |archive: Archive<'_>| archive.has(xlsx::PACKAGE_INDEX) || archive.has(ods::CONTENT);
    catch_unwind(|| Archive::open(file).is_ok_and(has_index)).unwrap_or(false)
}

/// What has been read of a workbook so far.
#[derive(Default)]
struct Workbook {
    /// What may still be held in memory.
    memory: Allowance,
    shared: SharedValues,
    sheets: Vec<Sheet>,
    warnings: Vec<Warning>,
}

impl Workbook {
    fn read(file: &[u8]) -> Result<Self> {
        let mut workbook = Self::default();
        if file.starts_with(b"PK") {
            let mut archive = Archive::open(file)?;
            if archive.has(ods::CONTENT) {
                ods::read(&mut archive, &mut workbook)?;
            } else {
                xlsx::read(&mut archive, &mut workbook)?;
            }
        } else {
            xls::read(file, &mut workbook)?;
        }
        Ok(workbook)
    }

    fn add_text(&mut self, text: &str) -> Result<TextId> {
        self.shared.add_text(text, &mut self.memory)
    }

    fn add_sheet(&mut self, name: &str, mut grid: Grid) -> Result<()> {
        self.memory.take(size_of::<Sheet>())?;
        let name = excerpt(name);
        grid.arrange(&mut self.memory)?;
        if !grid.cells().is_empty() {
            match render::sheet(&grid, &self.shared, &mut self.memory)? {
                Some(sheet) => self.sheets.push(Sheet { name: Some(name), ..sheet }),
                None => self.warnings.push(Warning::SheetPassedOver { name }),
            }
        }
        grid.release(&mut self.memory);
        Ok(())
    }

    fn pass_over_hidden_sheet(&mut self, name: &str) -> Result<()> {
        self.memory.take(size_of::<Sheet>())?;
        self.warnings.push(Warning::HiddenSheet { name: excerpt(name) });
        Ok(())
    }
}
