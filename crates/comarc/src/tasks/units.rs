//! What a library can lend.

use std::collections::HashMap;

use comarc_codes::{ElementKind, FieldKind, PhysicalForm, SubfieldKind};
use comarc_record::Record;

use crate::diagnostic::{Error, Remark};
use crate::holdings::{Holding, holdings};
use crate::rules::codes::check_elements;
use crate::values::numbering::{Mark, Numbering};
use crate::values::{GeneralData, general_data};

/// One thing that can be lent: a copy of a monograph, a loose issue or a bound volume.
#[derive(Debug, Clone)]
pub struct Unit<'a> {
    holding: Holding<'a>,
    issues: Vec<Mark<'a>>,
    physical_form: Option<PhysicalForm>,
    set_form: Option<PhysicalForm>,
}

impl<'a> Unit<'a> {
    /// The field that describes it.
    pub fn holding(&self) -> Holding<'a> {
        self.holding
    }

    /// Its issues; none for a monograph, or a volume with no numbering.
    pub fn issues(&self) -> &[Mark<'a>] {
        &self.issues
    }

    /// Its own physical form, where the field gives one.
    pub fn physical_form(&self) -> Option<PhysicalForm> {
        self.physical_form
    }

    /// The physical form of its set, which is the lead unit's, where the record gives that.
    pub fn set_form(&self) -> Option<PhysicalForm> {
        self.set_form
    }
}

/// The loanable units of a record's 996 and 997 fields.
///
/// A field whose units are in doubt gives an error in their place. A physical form or set mark that
/// cannot be read gives a warning, and the units follow without it.
///
/// ```
/// let record = r"997 11 $f 200001421 $m no.\1-13+14-24".parse()?;
/// let sizes: Vec<_> = comarc::units(&record).flatten().map(|unit| unit.issues().len()).collect();
/// assert_eq!(sizes, [13, 11]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn units(record: &Record) -> impl Iterator<Item = Result<Unit<'_>, Remark>> {
    let mut set_forms = HashMap::new();
    for holding in holdings(record) {
        if let Some(mark) = holding.set_mark().and_then(Result::ok).filter(|mark| mark.is_lead()) {
            set_forms.entry(mark.set_key()).or_insert(physical_form(holding).ok().flatten());
        }
    }

    holdings(record).filter(|holding| holding.kind() != FieldKind::Summary).flat_map(
        move |holding| {
            let mut remarks = Vec::new();
            let mut warn =
                |fault: Error| remarks.push(Remark::warning(holding, fault.message().clone()));
            let physical_form = physical_form(holding).map_err(&mut warn).ok().flatten();
            let mark = holding.set_mark().and_then(|mark| mark.map_err(&mut warn).ok());
            let set_form = mark.and_then(|mark| *set_forms.get(&mark.set_key())?);
            let issues = issues(holding).unwrap_or_else(|fault| {
                remarks.push(Remark::error(holding, &fault));
                Vec::new()
            });
            let units = issues.into_iter().map(move |issues| Unit {
                holding,
                issues,
                physical_form,
                set_form,
            });
            remarks.into_iter().map(Err).chain(units.map(Ok))
        },
    )
}

/// The issues of each unit of a field.
fn issues(holding: Holding<'_>) -> Result<Vec<Vec<Mark<'_>>>, Error> {
    let mut units = Vec::new();
    if let Some(volume) = holding.as_serial_volume() {
        let mut listed = 0;
        for value in holding.get_all(SubfieldKind::Numbering) {
            let numbering = Numbering::parse(value)?;
            listed += numbering.issue_count();
            crate::values::numbering::ensure_listable(listed)?;
            units.extend(numbering.units(volume.binding()?)?);
        }
    }
    if units.is_empty() {
        units.push(Vec::new());
    }
    Ok(units)
}

/// Fails where a fault in the general holdings data may hide the form.
fn physical_form(holding: Holding<'_>) -> Result<Option<PhysicalForm>, Error> {
    let Some(value) = holding.get(SubfieldKind::GeneralData) else { return Ok(None) };
    if let Some(form) = GeneralData::from_sound_elements(value).physical_form() {
        return Ok(Some(form));
    }
    let stated =
        holding.general_element(ElementKind::PhysicalForm).map(|element| element.value_span());
    let mut hiding = None;
    check_elements(general_data::SPEC, value, |checked| {
        let may_hide = |fault: &Error| {
            fault.span() == stated || fault.rule() == Some(comarc_codes::Rule::UnknownElement)
        };
        hiding = hiding.take().or(checked.err().filter(may_hide));
    });
    hiding.map_or(Ok(None), Err)
}
