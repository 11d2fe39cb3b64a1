//! Reads the cells of one sheet of xls.

use super::Context;
use super::stream::{BEGIN, END, Entry, next_entry};
use crate::table::formula::{self, Area};
use crate::table::workbook::grid::{Grid, Value};
use crate::table::workbook::{Result, UNREADABLE, Workbook};

const FORMULA: u16 = 0x0006;
const PACKED_NUMBERS: u16 = 0x00BD;
const RICH_TEXT: u16 = 0x00D6;
const MERGED_AREAS: u16 = 0x00E5;
const SHARED_TEXT: u16 = 0x00FD;
const NUMBER: u16 = 0x0203;
const TEXT: u16 = 0x0204;
const BOOLEAN_OR_ERROR: u16 = 0x0205;
/// Follows a formula whose result is text.
const FORMULA_TEXT: u16 = 0x0207;
const ROW: u16 = 0x0208;
const PACKED_NUMBER: u16 = 0x027E;

/// Reads a sheet's entries off the start of `stream`.
pub(super) fn read(stream: &mut &[u8], context: &Context, workbook: &mut Workbook) -> Result<Grid> {
    let (BEGIN, _) = next_entry(stream)? else { return Err(UNREADABLE) };
    let mut reader = SheetReader { workbook, context, grid: Grid::default(), awaits_text: None };
    // A chart on the sheet has its own beginning and end, and entries that look like cells.
    let mut open_charts = 0_usize;
    loop {
        match next_entry(stream)? {
            (BEGIN, _) => open_charts += 1,
            (END, _) if open_charts == 0 => break,
            (END, _) => open_charts -= 1,
            (kind, mut entry) if open_charts == 0 => reader.read_entry(kind, &mut entry)?,
            _ => {}
        }
    }
    reader.give_up_awaited_text()?;
    Ok(reader.grid)
}

struct SheetReader<'a> {
    workbook: &'a mut Workbook,
    context: &'a Context,
    grid: Grid,
    /// The row and the column of a formula whose text is yet to come.
    awaits_text: Option<(u32, u16)>,
}

impl SheetReader<'_> {
    fn read_entry(&mut self, kind: u16, entry: &mut Entry<'_>) -> Result<()> {
        match kind {
            NUMBER | PACKED_NUMBER | TEXT | RICH_TEXT | SHARED_TEXT | BOOLEAN_OR_ERROR => {
                let position = position(entry)?;
                let value = self.value(kind, entry)?;
                self.set(position, value)?;
            }
            PACKED_NUMBERS => {
                const BYTES_PER_NUMBER: usize = 6;
                let (row, first) = position(entry)?;
                for column in (first..=u16::MAX).take(entry.remaining() / BYTES_PER_NUMBER) {
                    let value = self.value(PACKED_NUMBER, entry)?;
                    self.set((row, column), value)?;
                }
            }
            FORMULA => self.read_formula(entry)?,
            FORMULA_TEXT if let Some(position) = self.awaits_text.take() => {
                let text = self.workbook.add_text(&entry.text(self.context.text_form)?)?;
                self.set(position, Value::Text(text))?;
            }
            ROW => {
                const IS_HIDDEN: u8 = 0x20;
                let row = entry.u16()?;
                entry.skip(10)?;
                if entry.u8()? & IS_HIDDEN != 0 {
                    self.grid.hide_row(row.into(), &mut self.workbook.memory)?;
                }
            }
            MERGED_AREAS => {
                for _ in 0..entry.u16()? {
                    self.grid.merge(area(entry.array()?), &mut self.workbook.memory)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn set(&mut self, (row, column): (u32, u16), value: Value) -> Result<()> {
        self.grid.set(row, column, value, &mut self.workbook.memory)
    }

    /// Reads a cell's style and value.
    fn value(&mut self, kind: u16, entry: &mut Entry<'_>) -> Result<Value> {
        let format = self.context.styles.get(usize::from(entry.u16()?)).copied();
        Ok(match kind {
            NUMBER => Value::Number(f64::from_le_bytes(entry.array()?), format),
            PACKED_NUMBER => Value::Number(unpack_number(entry.u32()?), format),
            SHARED_TEXT => {
                Value::Text(*self.context.texts.get(entry.u32()? as usize).ok_or(UNREADABLE)?)
            }
            BOOLEAN_OR_ERROR => match entry.array()? {
                [truth, 0] => Value::Boolean(truth != 0),
                [code, _] => self.error(code)?,
            },
            _ => Value::Text(self.workbook.add_text(&entry.text(self.context.text_form)?)?),
        })
    }

    fn error(&mut self, code: u8) -> Result<Value> {
        let spelling = match code {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#VALUE!",
        };
        Ok(Value::Error(self.workbook.add_text(spelling)?))
    }

    fn read_formula(&mut self, entry: &mut Entry<'_>) -> Result<()> {
        self.give_up_awaited_text()?;
        let (row, column) = position(entry)?;
        let format = self.context.styles.get(usize::from(entry.u16()?)).copied();
        let result: [u8; 8] = entry.array()?;
        entry.skip(6)?;
        let length = usize::from(entry.u16()?);
        let tokens = entry.bytes(length.min(entry.remaining()))?;
        let summed = summed_area(tokens);
        if summed.as_ref().is_some_and(|area| formula::is_above_in_column(area, row, column)) {
            self.grid.mark_as_summing(row, &mut self.workbook.memory)?;
        }
        let gives_number = summed.is_some() || ends_in_arithmetic(tokens);
        // A result that is no number ends in two bytes 0xFF, and its first byte says what it is.
        let value = match result {
            [0, .., 0xFF, 0xFF] => {
                self.awaits_text = Some((row, column));
                return Ok(());
            }
            [1, _, truth, .., 0xFF, 0xFF] => Value::Boolean(truth != 0),
            [2, _, code, .., 0xFF, 0xFF] => self.error(code)?,
            // Libraries that compute nothing store empty text, which arithmetic never gives.
            [.., 0xFF, 0xFF] if gives_number => Value::FormulaWithoutResult,
            [.., 0xFF, 0xFF] => return Ok(()),
            // LibreOffice stores 0 in place of a text that it has loaded and not recalculated.
            [0, 0, 0, 0, 0, 0, 0, 0]
                if !gives_number && self.workbook.shared.is_from_libreoffice =>
            {
                Value::FormulaWithoutResult
            }
            number => Value::Number(f64::from_le_bytes(number), format),
        };
        self.set((row, column), value)
    }

    fn give_up_awaited_text(&mut self) -> Result<()> {
        match self.awaits_text.take() {
            Some(position) => self.set(position, Value::FormulaWithoutResult),
            None => Ok(()),
        }
    }
}

fn position(entry: &mut Entry<'_>) -> Result<(u32, u16)> {
    Ok((entry.u16()?.into(), entry.u16()?))
}

/// Two rows and two columns. In a formula, a column's top two bits say what is relative.
fn area(bytes: [u8; 8]) -> Area {
    let number = |at: usize| u16::from_le_bytes([bytes[at], bytes[at + 1]]);
    Area {
        rows: number(0).into()..=number(2).into(),
        columns: number(4) & 0x3FFF..=number(6) & 0x3FFF,
    }
}

/// A number in four bytes: a whole number or the top of a float, perhaps in hundredths.
fn unpack_number(packed: u32) -> f64 {
    const IS_HUNDREDTHS: u32 = 0b01;
    const IS_WHOLE: u32 = 0b10;
    let number = if packed & IS_WHOLE != 0 {
        f64::from(packed.cast_signed() >> 2)
    } else {
        f64::from_bits(u64::from(packed & !0b11) << 32)
    };
    if packed & IS_HUNDREDTHS != 0 { number / 100.0 } else { number }
}

/// The cells of a formula that is a SUM or a SUBTOTAL of one area. Operands come before their
/// function, and most tokens have three codes.
fn summed_area(tokens: &[u8]) -> Option<Area> {
    const INTEGER: u8 = 0x1E;
    const SUM: u16 = 4;
    const SUBTOTAL: u16 = 344;
    let tokens = match tokens {
        // SUBTOTAL's first argument says how to count.
        [INTEGER, _, _, rest @ ..] => rest,
        _ => tokens,
    };
    let [0x25 | 0x45 | 0x65, rest @ ..] = tokens else { return None };
    let (operand, call) = rest.split_first_chunk()?;
    let is_sum = match *call {
        // A SUM of one argument has a token of its own.
        [0x19, 0x10, _, _] => true,
        [0x22 | 0x42 | 0x62, _, low, high] => {
            matches!(u16::from_le_bytes([low, high]), SUM | SUBTOTAL)
        }
        _ => false,
    };
    is_sum.then(|| area(*operand))
}

/// Whether a formula's last step is `+`, `-`, `*`, `/` or `^`.
fn ends_in_arithmetic(tokens: &[u8]) -> bool {
    matches!(tokens.last(), Some(0x03..=0x07))
}
