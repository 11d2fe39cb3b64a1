//! Writing a holdings field by the meaning of its parts.

use std::fmt::Display;

use comarc_codes::{
    Code, ElementKind, ElementSpec, FieldKind, Label, Severity, SubfieldKind, SubfieldSpec,
};
use comarc_record::Record;

use crate::diagnostic::{Diagnostic, Text, characters};
use crate::holdings::FieldDraft;
use crate::rules::check_field;
use crate::say;
use crate::values::Element;

/// Builds a field 996, 997 or 998 with no raw letters. Subfields stand in the order of the calls.
///
/// ```
/// use comarc::HoldingBuilder;
/// use comarc::codes::{Binding, Completeness, ElementKind, FieldKind, SubfieldKind};
///
/// let mut record = comarc::record::Record::new();
/// HoldingBuilder::new(FieldKind::Serial)
///     .code(Binding::Unbound)
///     .element(ElementKind::Sublocation, "P")
///     .code(Completeness::Complete)
///     .subfield(SubfieldKind::Year, 1991)
///     .add_to(&mut record)?;
/// assert_eq!(record, "997 0# $d lP $g c9 $k 1991".parse()?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "the field is not in a record until `add_to` is called"]
pub struct HoldingBuilder {
    kind: FieldKind,
    /// The indicators. The subfields join it at the end, since elements can still be added to them.
    head: FieldDraft<'static>,
    subfields: Vec<(&'static SubfieldSpec, String)>,
    /// Why some of what was given has no place in the field.
    refusals: Vec<Text>,
}

impl HoldingBuilder {
    /// A field with blank indicators and no subfields.
    pub fn new(kind: FieldKind) -> Self {
        Self { kind, head: FieldDraft::new(kind, ""), subfields: Vec::new(), refusals: Vec::new() }
    }

    /// Sets the second indicator, for which the spec has no list.
    pub fn second_indicator(mut self, value: char) -> Self {
        self.head.set_indicator(1, value);
        self
    }

    /// Puts a code into the indicator, subfield or element that has its list.
    pub fn code(mut self, code: impl Into<Code>) -> Self {
        let code = code.into();
        let list = Some(code.list());
        if (0..2).any(|position| self.kind.indicator(position) == list) {
            self.head.set_indicator_code(code);
            return self;
        }
        match self.kind.subfields().iter().find(|spec| spec.list() == list) {
            Some(spec) => self.subfield(spec.kind(), code),
            None => self.put(|spec| spec.list() == list, code.list().labels(), code),
        }
    }

    /// Adds a subfield. Its value may be text, a number, a [`Date`](crate::values::Date),
    /// [`Years`](crate::values::Years) or a [`Numbering`](crate::numbering::Numbering).
    pub fn subfield(mut self, kind: SubfieldKind, value: impl Display) -> Self {
        let Some(spec) = self.kind.find(kind) else { return self.no_place_for(kind.labels()) };
        self.subfields.push((spec, value.to_string()));
        self
    }

    /// Adds an element to its subfield. A subfield that repeats starts anew where another came
    /// between, or where it has this element already.
    pub fn element(self, kind: ElementKind, value: impl Display) -> Self {
        self.put(|spec| spec.kind() == kind, kind.labels(), value)
    }

    /// All that is wrong with the field as it stands, warnings included: first what it has no place
    /// for, and then what [`check_field`] finds.
    pub fn findings(&self) -> Vec<Diagnostic> {
        let mut alone = Record::new();
        self.write_to(&mut alone);
        let refusals = self.refusals.iter().map(|refusal| Diagnostic::new(None, refusal.clone()));
        refusals.chain(alone.fields().flat_map(check_field).map(Diagnostic::from)).collect()
    }

    /// Appends the field to a record, if it has no finding at all.
    ///
    /// # Errors
    ///
    /// With all its [`findings`](Self::findings), if there is even a warning, such as a date that
    /// the calendar does not have. The record is then as it was.
    pub fn add_if_faultless(self, record: &mut Record) -> Result<(), Vec<Diagnostic>> {
        let findings = self.findings();
        if !findings.is_empty() {
            return Err(findings);
        }
        self.write_to(record);
        Ok(())
    }

    /// Appends the field to a record. Warnings do not stop it: see [`findings`](Self::findings) and
    /// [`add_if_faultless`](Self::add_if_faultless).
    ///
    /// # Errors
    ///
    /// With the first error among its findings. The record is then as it was.
    pub fn add_to(self, record: &mut Record) -> Result<(), Diagnostic> {
        let mut findings = self.findings().into_iter();
        if let Some(error) = findings.find(|finding| finding.severity() == Severity::Error) {
            return Err(error);
        }
        self.write_to(record);
        Ok(())
    }

    fn write_to(&self, record: &mut Record) {
        let mut field = self.head.clone();
        for (spec, value) in &self.subfields {
            field.push(spec.code(), value.clone());
        }
        field.add_to(record);
    }

    fn put(
        mut self,
        is_it: impl Fn(&ElementSpec) -> bool,
        label: Label,
        value: impl Display,
    ) -> Self {
        let found = self.kind.subfields().iter().find_map(|subfield| {
            let element = subfield.elements().iter().find(|element| is_it(element))?;
            Some((subfield, element.code(), subfield.element_separator()?))
        });
        let Some((spec, letter, separator)) = found else { return self.no_place_for(label) };
        let element = format!("{letter}{value}");
        if element.contains(separator) {
            let found = characters::name(separator);
            self.refusals.push(say!(UnexpectedCharacter { grammar: label, found }));
        }
        let is_own = |(own, _): &&mut (&SubfieldSpec, String)| own.code() == spec.code();
        let lacks_it =
            |text: &str| Element::split(spec, text).all(|it| it.letter() != Some(letter));
        let open = match spec.repeatable() {
            Some(true) => {
                self.subfields.last_mut().filter(|last| is_own(last) && lacks_it(&last.1))
            }
            _ => self.subfields.iter_mut().rfind(is_own),
        };
        match open {
            Some((_, text)) => text.extend([separator.to_string(), element]),
            None => self.subfields.push((spec, element)),
        }
        self
    }

    fn no_place_for(mut self, label: Label) -> Self {
        self.refusals.push(say!(NotInField { tag: self.kind.tag(), label }));
        self
    }
}
