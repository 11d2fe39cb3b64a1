//! Which subfields a field has: none, one that does not belong, one twice, or a mistyped code.

use comarc_codes::{FieldKind, Rule, SubfieldSpec};
use comarc_record::Record;

use super::engine::Checker;
use crate::diagnostic::{Diagnostic, Error, SubfieldPlace, Text, characters};
use crate::holdings::{Holding, holdings};
use crate::say;

#[cold]
pub(super) fn check_repeated_subfield(checker: &mut Checker<'_>, spec: &SubfieldSpec) {
    if spec.repeatable() == Some(false) {
        let tag = checker.holding.kind().tag();
        let message = say!(RepeatedSubfield { subfield: spec.code(), label: spec.labels(), tag });
        checker.report(Error::new(Rule::RepeatedSubfield, None, message));
    }
}

/// Checks a subfield that the spec does not give this field. That is a fault only if it belongs in
/// another field, or if its code is mistyped.
#[cold]
pub(super) fn check_unknown_subfield(checker: &mut Checker<'_>, index: usize, code: char) {
    let holding = checker.holding;
    let fault = misplaced(holding.kind(), code).or_else(|| unusual_code(holding, index, code));
    if let Some(fault) = fault {
        checker.report_field(fault.in_subfield(place(holding, index, code)));
    }
}

fn misplaced(field: FieldKind, subfield: char) -> Option<Diagnostic> {
    let label = field.misplaced(subfield)?.labels();
    let message = say!(MisplacedSubfield { subfield, label, tag: field.tag() });
    Some(Diagnostic::new(Rule::MisplacedSubfield, message))
}

fn unusual_code(holding: Holding<'_>, index: usize, code: char) -> Option<Diagnostic> {
    if is_usual(code) || holding.kind().subfield(code).is_some() {
        return None;
    }
    let name = match holding.field().irregular_code(index) {
        Some(long) => say!(LongSubfieldCode { code: Text::excerpt(long) }),
        None => characters::name(code),
    };
    let fault =
        Diagnostic::new(Rule::UnusualSubfieldCode, say!(UnusualSubfieldCode { code: name }));
    // Compare as a capital, since more Cyrillic capitals than small letters look like Latin ones.
    let capital = code.to_uppercase().next().unwrap_or(code);
    let subfields = holding.kind().subfields().iter();
    let likely = subfields.filter(|spec| characters::may_mean(capital, spec.code()));
    Some(fault.suggesting(likely.map(|spec| Text::named(spec.code(), spec.labels()))))
}

fn is_usual(code: char) -> bool {
    code.is_ascii_lowercase() || code.is_ascii_digit()
}

fn place(holding: Holding<'_>, index: usize, code: char) -> SubfieldPlace {
    let value = holding.field().subfields().nth(index).map_or("", |subfield| subfield.value);
    SubfieldPlace { code, index, value: value.into() }
}

/// What a task passes over in a record's holdings: a field with no subfields, which is an error,
/// and a subfield whose code is mistyped, which is a warning. No message quotes a value.
///
/// ```
/// let record = "996 #1 $F 100000002".parse()?;
/// let warning = comarc::passed_over(&record).next().unwrap();
/// assert_eq!(warning.subfield(), Some('F'));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn passed_over(record: &Record) -> impl Iterator<Item = Diagnostic> {
    let is_suspect = |holding: &Holding<'_>| {
        let mut subfields = holding.field().subfields();
        subfields.len() == 0 || !subfields.all(|subfield| is_usual(subfield.code))
    };
    holdings(record).filter(is_suspect).flat_map(passed_over_in_field)
}

fn passed_over_in_field(holding: Holding<'_>) -> impl Iterator<Item = Diagnostic> {
    let unreadable = holding.ensure_readable().err().map(Diagnostic::from);
    let codes = holding.field().subfields().map(|subfield| subfield.code);
    let unusual = codes.enumerate().filter_map(move |(index, code)| {
        let fault = unusual_code(holding, index, code)?;
        Some(fault.in_subfield(place(holding, index, code)))
    });
    unreadable.into_iter().chain(unusual).map(move |fault| fault.in_field(holding.place()))
}
