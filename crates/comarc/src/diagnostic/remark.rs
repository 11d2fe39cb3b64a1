//! What work on a record has to say about one of its fields.

use std::fmt;

use comarc_codes::Severity;

use crate::diagnostic::{Error, Text};
use crate::holdings::Holding;

/// Something to tell the librarian about a field: it could not be used, or was used with a caveat.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Remark {
    severity: Severity,
    tag: &'static str,
    field: usize,
    line: Option<u64>,
    message: Text,
}

impl Remark {
    pub(crate) fn new(severity: Severity, holding: Holding<'_>, message: Text) -> Self {
        let field = holding.field();
        let tag = holding.kind().tag();
        Self { severity, tag, field: field.index(), line: field.line(), message }
    }

    pub(crate) fn warning(holding: Holding<'_>, message: Text) -> Self {
        Self::new(Severity::Warning, holding, message)
    }

    pub(crate) fn error(holding: Holding<'_>, error: &Error) -> Self {
        Self::new(Severity::Error, holding, error.message().clone())
    }

    /// An error where a fault kept the work from being done, else a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The field's tag.
    pub fn tag(&self) -> &'static str {
        self.tag
    }

    /// The field's place among all fields of its record, from 0.
    pub fn field_index(&self) -> usize {
        self.field
    }

    /// The field's line, where the record was read from text.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The remark, in any language.
    pub fn message(&self) -> &Text {
        &self.message
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "field {} ({}): {}", self.field + 1, self.tag, self.message)
    }
}

impl std::error::Error for Remark {}
