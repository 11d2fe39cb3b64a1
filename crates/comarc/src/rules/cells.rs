//! Cells of a table that the reader had to leave out of a record.

use comarc_codes::Rule;
use comarc_record::{Record, Warning};

use crate::diagnostic::{Diagnostic, Finding};

#[inline]
pub(super) fn check_cells(record: &Record, findings: &mut Vec<Finding>) {
    for warning in record.warnings() {
        if let Warning::UnreadableCell { row, .. } = warning {
            let diagnostic = Diagnostic::new(Rule::UnreadableCell, warning.into()).on_line(*row);
            findings.extend(Finding::of(diagnostic));
        }
    }
}
