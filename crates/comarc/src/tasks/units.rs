//! What a library can lend.

use std::collections::HashMap;

use comarc_codes::{ElementKind, FieldKind, PhysicalForm, Severity, SubfieldKind};
use comarc_record::Record;

use crate::diagnostic::{Diagnostic, Error, Remark};
use crate::holdings::{Holding, holdings};
use crate::values::codes::check_elements;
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

/// What one 996 or 997 gives to lend.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct FieldUnits<'a> {
    /// The field.
    pub holding: Holding<'a>,
    /// Its units, or why they are in doubt.
    pub units: Result<Vec<Unit<'a>>, Remark>,
    /// A physical form or set mark that cannot be read. The units stand without it.
    pub warnings: Vec<Remark>,
}

/// The loanable units of a record, with each warning as an `Err` before the units that it is about.
#[deprecated(note = "use `units_by_field`, in which a warning is no `Err`")]
pub fn units(record: &Record) -> impl Iterator<Item = Result<Unit<'_>, Remark>> {
    units_by_field(record).flat_map(|FieldUnits { units, mut warnings, .. }| {
        let units = units.map_err(|error| warnings.push(error)).unwrap_or_default();
        warnings.into_iter().map(Err).chain(units.into_iter().map(Ok))
    })
}

/// The loanable units of each 996 and 997 of a record that is [held](Holding::is_held).
///
/// ```
/// let record = r"997 11 $f 200001421 $g oxx $m no.\1-13+14-24".parse()?;
/// for field in comarc::units_by_field(&record) {
///     assert_eq!(field.warnings.len(), 1);
///     let sizes: Vec<_> = field.units?.iter().map(|unit| unit.issues().len()).collect();
///     assert_eq!(sizes, [13, 11]);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn units_by_field(record: &Record) -> impl Iterator<Item = FieldUnits<'_>> {
    let mut set_forms = HashMap::new();
    for holding in holdings(record) {
        if let Some(mark) = holding.set_mark().and_then(Result::ok).filter(|mark| mark.is_lead()) {
            set_forms.entry(mark.set_key()).or_insert(physical_form(holding).ok().flatten());
        }
    }

    let lends = |holding: &Holding<'_>| holding.kind() != FieldKind::Summary && holding.is_held();
    holdings(record).filter(lends).map(move |holding| {
        let mut warnings = Vec::new();
        let mut warn = |kind, fault: Error| {
            let located = holding.sites(kind).next().map(|site| site.locate(fault));
            warnings.extend(located.map(|fault| holding.remark(Severity::Warning, fault)));
        };
        let form = physical_form(holding).map_err(|fault| warn(SubfieldKind::GeneralData, fault));
        let mark =
            holding.set_mark().transpose().map_err(|fault| warn(SubfieldKind::CopyMark, fault));
        let physical_form = form.ok().flatten();
        let set_form = mark.ok().flatten().and_then(|mark| *set_forms.get(&mark.set_key())?);
        let unit = |issues| Unit { holding, issues, physical_form, set_form };
        let units = issues(holding)
            .map(|units| units.into_iter().map(unit).collect())
            .map_err(|fault| holding.remark(Severity::Error, fault));
        FieldUnits { holding, units, warnings }
    })
}

/// The issues of each unit of a field.
fn issues(holding: Holding<'_>) -> Result<Vec<Vec<Mark<'_>>>, Diagnostic> {
    holding.ensure_readable()?;
    let mut units = Vec::new();
    if let Some(volume) = holding.as_serial_volume() {
        let mut listed = 0;
        for site in holding.sites(SubfieldKind::Numbering) {
            let numbering = Numbering::parse(site.value).map_err(|fault| site.locate(fault))?;
            listed += numbering.issue_count();
            crate::values::numbering::limit_listing(listed)?;
            units.extend(numbering.units(volume.binding()?).map_err(|fault| site.locate(fault))?);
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
