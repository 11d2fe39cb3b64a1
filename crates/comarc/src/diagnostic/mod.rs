//! Errors and warnings about data, with messages in any language.

pub(crate) mod characters;
mod error;
mod record_errors;
#[cfg(feature = "serde")]
mod serialize;
mod text;
mod views;

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use comarc_codes::{Language, List, Rule, Severity};
use comarc_record::Damage;

pub use error::Error;
pub use text::Text;
pub use views::{Finding, Remark};

use crate::say;

/// What is said about data: a fault, a caveat or a refusal, with its place, help and fix.
///
/// [`Error`], [`Finding`] and [`Remark`] are views of it, and convert into it with nothing lost.
/// `Display` gives the message in English. With the feature `serde` it serializes, in English or
/// [in another language](Self::localize).
///
/// ```
/// use comarc::Diagnostic;
///
/// let finding = comarc::check_record(&"996 #1 $f 1 $g oAR".parse()?).remove(0);
/// let diagnostic = Diagnostic::from(finding);
/// assert_eq!((diagnostic.tag(), diagnostic.subfield()), (Some("996"), Some('g')));
/// assert_eq!((diagnostic.span(), diagnostic.fix()), (Some(1..3), Some("oar")));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic(Box<Details>);

#[derive(Debug, Clone, PartialEq, Eq)]
struct Details {
    rule: Option<Rule>,
    severity: Severity,
    field: Option<FieldPlace>,
    /// The line, where there is no field to give it.
    line: Option<u64>,
    subfield: Option<SubfieldPlace>,
    span: Option<Range<usize>>,
    message: Text,
    help: Option<Text>,
    list: Option<List>,
    fix: Option<Arc<str>>,
}

#[derive(Debug, Clone, Copy, Eq)]
pub(crate) struct FieldPlace {
    pub(crate) tag: &'static str,
    pub(crate) index: usize,
    pub(crate) line: Option<u64>,
}

/// The line is not compared: equal records have equal diagnostics, wherever they were read.
impl PartialEq for FieldPlace {
    fn eq(&self, other: &Self) -> bool {
        (self.tag, self.index) == (other.tag, other.index)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SubfieldPlace {
    pub(crate) code: char,
    pub(crate) index: usize,
    /// Shared, since one long value may have many findings.
    pub(crate) value: Arc<str>,
}

impl Diagnostic {
    /// It has the rule's severity. One with no rule is an error.
    pub(crate) fn new(rule: impl Into<Option<Rule>>, message: Text) -> Self {
        let rule = rule.into();
        Self(Box::new(Details {
            rule,
            severity: rule.map_or(Severity::Error, Rule::severity),
            field: None,
            line: None,
            subfield: None,
            span: None,
            message,
            help: None,
            list: None,
            fix: None,
        }))
    }

    /// Places it in a table's row, where it is about no field.
    pub(crate) fn on_line(mut self, line: u64) -> Self {
        self.0.line = Some(line);
        self
    }

    pub(crate) fn in_field(mut self, field: FieldPlace) -> Self {
        self.0.field = Some(field);
        self
    }

    pub(crate) fn in_subfield(mut self, subfield: SubfieldPlace) -> Self {
        self.0.span.get_or_insert(0..subfield.value.len());
        self.0.subfield = Some(subfield);
        self
    }

    pub(crate) fn with_severity(mut self, severity: Severity) -> Self {
        self.0.severity = severity;
        self
    }

    pub(crate) fn with_fix(mut self, fix: Option<Arc<str>>) -> Self {
        self.0.fix = fix;
        self
    }

    /// Adds "did you mean …?", unless there is nothing to suggest.
    pub(crate) fn suggesting(self, likely: impl IntoIterator<Item = Text>) -> Self {
        let mut likely = likely.into_iter().peekable();
        match likely.peek() {
            Some(_) => self.with_help(say!(NearestValues { values: Text::one_of(likely) })),
            None => self,
        }
    }

    /// The same with more help, after any that it has.
    #[must_use]
    pub fn with_help(mut self, help: Text) -> Self {
        self.0.help = Some(match self.0.help.take() {
            Some(earlier) => Text::join([earlier, help], "; "),
            None => help,
        });
        self
    }

    /// The rule that is broken; `None` for a refusal or a caveat.
    pub fn rule(&self) -> Option<Rule> {
        self.0.rule
    }

    /// In validation, the rule's severity. In a task, an error where the work could not be done.
    pub fn severity(&self) -> Severity {
        self.0.severity
    }

    /// What is wrong, in any language.
    pub fn message(&self) -> &Text {
        &self.0.message
    }

    /// What is allowed, the nearest codes, or the likely typing mistake.
    pub fn help(&self) -> Option<&Text> {
        self.0.help.as_ref()
    }

    /// The list of allowed codes, where it is too long for the help to spell out.
    pub fn list(&self) -> Option<List> {
        self.0.list
    }

    /// The field's tag, if it is about a field.
    pub fn tag(&self) -> Option<&'static str> {
        self.0.field.map(|field| field.tag)
    }

    /// The field's place among all fields of its record, from 0.
    pub fn field_index(&self) -> Option<usize> {
        self.0.field.map(|field| field.index)
    }

    /// The field's line in a text, or its row in a table. A repeated inventory number has none.
    pub fn line(&self) -> Option<u64> {
        self.0.field.map_or(self.0.line, |field| field.line)
    }

    /// The subfield's code; `None` where it is about an indicator or a whole field.
    pub fn subfield(&self) -> Option<char> {
        self.0.subfield.as_ref().map(|subfield| subfield.code)
    }

    /// The subfield's place in its field, from 0.
    pub fn subfield_index(&self) -> Option<usize> {
        self.0.subfield.as_ref().map(|subfield| subfield.index)
    }

    /// The subfield's whole value.
    pub fn value(&self) -> Option<&str> {
        self.0.subfield.as_ref().map(|subfield| &*subfield.value)
    }

    /// The bytes at fault: of the subfield's [`value`](Self::value), or of the text that was parsed.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }

    /// The span in the subfield's value, counted in Unicode scalar values.
    pub fn char_span(&self) -> Option<Range<usize>> {
        let (value, bytes) = self.value().zip(self.span())?;
        let start = value.get(..bytes.start)?.chars().count();
        Some(start..start + value.get(bytes)?.chars().count())
    }

    /// Where the fault has a certain fix: the value with all its certain fixes made, or the right
    /// indicator.
    pub fn fix(&self) -> Option<&str> {
        self.0.fix.as_deref()
    }

    /// The diagnostic in a language, to display or to serialize.
    pub fn localize(&self, language: Language) -> Localized<'_> {
        Localized { diagnostic: self, language }
    }
}

/// A [`Diagnostic`] in one language. `Display` gives the message.
#[derive(Debug, Clone, Copy)]
pub struct Localized<'a> {
    diagnostic: &'a Diagnostic,
    language: Language,
}

impl fmt::Display for Localized<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.diagnostic.message().localize(self.language).fmt(out)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(out)
    }
}

impl std::error::Error for Diagnostic {}

impl From<&Damage> for Diagnostic {
    fn from(damage: &Damage) -> Self {
        Self::new(Rule::UnreadableRecord, say!(RecordNotRead { cause: damage }))
    }
}
