//! What no other rule can see: a field with no subfields, and a subfield under a mistyped code.

use comarc_codes::Rule;
use comarc_record::Record;

use crate::diagnostic::{Diagnostic, SubfieldPlace, characters};
use crate::holdings::holdings;
use crate::say;

/// What a task passes over in a record's holdings: a field with no subfields, which is an error,
/// and a subfield whose code is a typing slip, which is a warning. No message quotes a value.
///
/// ```
/// let record = "996 #1 $F 100000002".parse()?;
/// let warning = comarc::passed_over(&record).next().unwrap();
/// assert_eq!(warning.subfield(), Some('F'));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn passed_over(record: &Record) -> impl Iterator<Item = Diagnostic> {
    holdings(record).flat_map(|holding| {
        let subfields = holding.field().subfields().enumerate();
        let unusual = subfields
            .filter(|(_, subfield)| !matches!(subfield.code, 'a'..='z' | '0'..='9'))
            .map(|(index, subfield)| {
                let message = say!(UnusualSubfieldCode { code: characters::name(subfield.code) });
                Diagnostic::new(Rule::UnusualSubfieldCode, message).in_subfield(SubfieldPlace {
                    code: subfield.code,
                    index,
                    value: subfield.value.into(),
                })
            });
        let unreadable = holding.ensure_readable().err().map(Diagnostic::from);
        unreadable.into_iter().chain(unusual).map(move |fault| fault.in_field(holding.place()))
    })
}
