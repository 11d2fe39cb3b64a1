//! One fault, and where it is.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use comarc_codes::{Rule, Severity};
use comarc_record::Damage;

use crate::diagnostic::{Error, Text};
use crate::say;

/// A fault in a record. `Display` gives its message in English.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Finding {
    pub(crate) rule: Rule,
    pub(crate) fault: Error,
    pub(crate) field: Option<FieldPlace>,
    pub(crate) subfield: Option<SubfieldPlace>,
    pub(crate) fix: Option<Arc<str>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct FieldPlace {
    pub(crate) tag: &'static str,
    pub(crate) index: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SubfieldPlace {
    pub(crate) code: char,
    pub(crate) index: usize,
    /// Shared, since one long value may have many findings.
    pub(crate) value: Arc<str>,
}

impl Finding {
    pub(crate) fn new(
        fault: Error,
        field: Option<FieldPlace>,
        subfield: Option<SubfieldPlace>,
    ) -> Self {
        let rule = fault.rule().unwrap_or(Rule::UnusualSyntax);
        Self { rule, fault, field, subfield, fix: None }
    }

    /// A key that sorts the findings of one record by field and subfield.
    pub(crate) fn order(&self) -> impl Ord + use<> {
        (self.field_index(), self.subfield_index())
    }

    /// The rule that is broken.
    pub fn rule(&self) -> Rule {
        self.rule
    }

    /// The rule's severity.
    pub fn severity(&self) -> Severity {
        self.rule.severity()
    }

    /// What is wrong, in any language.
    pub fn message(&self) -> &Text {
        self.fault.message()
    }

    /// What is allowed, the nearest codes, or the look-alike letter at fault.
    pub fn help(&self) -> Option<&Text> {
        self.fault.help()
    }

    /// The field's tag; `None` for an unreadable record.
    pub fn tag(&self) -> Option<&'static str> {
        self.field.map(|field| field.tag)
    }

    /// The field's place among all fields of its record, from 0.
    pub fn field_index(&self) -> Option<usize> {
        self.field.map(|field| field.index)
    }

    /// The subfield's code; `None` where the fault is in an indicator.
    pub fn subfield(&self) -> Option<char> {
        self.subfield.as_ref().map(|subfield| subfield.code)
    }

    /// The subfield's place in its field, from 0.
    pub fn subfield_index(&self) -> Option<usize> {
        self.subfield.as_ref().map(|subfield| subfield.index)
    }

    /// The subfield's whole value.
    pub fn value(&self) -> Option<&str> {
        self.subfield.as_ref().map(|subfield| &*subfield.value)
    }

    /// The bytes of [`value`](Self::value) that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        let value = self.value()?;
        Some(self.fault.span().unwrap_or(0..value.len()))
    }

    /// The same as [`span`](Self::span), counted in Unicode scalar values.
    pub fn char_span(&self) -> Option<Range<usize>> {
        let (value, bytes) = self.value().zip(self.span())?;
        let start = value[..bytes.start].chars().count();
        Some(start..start + value[bytes].chars().count())
    }

    /// Where this fault has a certain fix: the value with all its certain fixes made, or the
    /// right indicator.
    pub fn fix(&self) -> Option<&str> {
        self.fix.as_deref()
    }
}

impl From<&Damage> for Finding {
    fn from(damage: &Damage) -> Self {
        let message = say!(RecordNotRead { cause: damage });
        Self::new(Error::new(Rule::UnreadableRecord, None, message), None, None)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}
