//! CSV in which no cell can run as a formula.

use super::row::Cell;
use crate::printable::printable;

/// Writes a row. No line end needs quoting, since [`printable`] spells them out.
pub(crate) fn write(cells: &[Cell<'_>], bytes: &mut Vec<u8>) {
    for (index, cell) in cells.iter().enumerate() {
        if index > 0 {
            bytes.push(b',');
        }
        let text = cell.as_text();
        let text = printable(&text);
        let text = comarc_formula::defuse(&text);
        if text.bytes().any(|byte| matches!(byte, b',' | b'"')) {
            bytes.push(b'"');
            bytes.extend_from_slice(text.replace('"', "\"\"").as_bytes());
            bytes.push(b'"');
        } else {
            bytes.extend_from_slice(text.as_bytes());
        }
    }
    bytes.push(b'\n');
}
