//! Where in a holdings field something is said.

use comarc_codes::{Rule, Severity, SubfieldKind, SubfieldSpec};

use super::Holding;
use crate::diagnostic::{Diagnostic, Error, FieldPlace, Remark, SubfieldPlace, Text};
use crate::say;

/// A subfield that the spec describes, with its place in its field.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SubfieldRef<'a> {
    pub(crate) spec: &'static SubfieldSpec,
    pub(crate) index: usize,
    pub(crate) value: &'a str,
}

impl SubfieldRef<'_> {
    pub(crate) fn place(self) -> SubfieldPlace {
        SubfieldPlace { code: self.spec.code(), index: self.index, value: self.value.into() }
    }

    /// A fault of the value, placed in this subfield.
    pub(crate) fn locate(self, fault: Error) -> Diagnostic {
        Diagnostic::from(fault).in_subfield(self.place())
    }
}

impl<'a> Holding<'a> {
    /// Each occurrence of a subfield, in order.
    #[inline]
    pub(crate) fn subfield_refs(self, kind: SubfieldKind) -> impl Iterator<Item = SubfieldRef<'a>> {
        let spec = self.kind().find(kind);
        self.field().subfields().enumerate().filter_map(move |(index, subfield)| {
            let spec = spec.filter(|spec| spec.code() == subfield.code)?;
            Some(SubfieldRef { spec, index, value: subfield.value })
        })
    }

    pub(crate) fn place(self) -> FieldPlace {
        let field = self.field();
        FieldPlace { tag: self.kind().tag(), index: field.index(), line: field.line() }
    }

    /// What a task says of this field. The rule, subfield, span and help of `what` stay.
    pub(crate) fn remark(self, severity: Severity, what: impl Into<Diagnostic>) -> Remark {
        Remark::about(self.place(), what.into().with_severity(severity))
    }

    /// Fails for a control field or a field with no subfields, which says nothing of any holdings.
    #[inline]
    pub(crate) fn ensure_readable(self) -> Result<(), Error> {
        if self.field().subfields().len() > 0 { Ok(()) } else { Err(self.unreadable()) }
    }

    #[cold]
    fn unreadable(self) -> Error {
        let message = say!(FieldHasNoSubfields { tag: self.kind().tag() });
        Error::new(Rule::UnreadableRecord, None, message)
    }
}

impl Remark {
    pub(crate) fn new(severity: Severity, holding: Holding<'_>, message: Text) -> Self {
        holding.remark(severity, Diagnostic::new(None, message))
    }

    pub(crate) fn warning(holding: Holding<'_>, message: Text) -> Self {
        Self::new(Severity::Warning, holding, message)
    }

    pub(crate) fn error(holding: Holding<'_>, error: &Error) -> Self {
        holding.remark(Severity::Error, error.clone())
    }
}
