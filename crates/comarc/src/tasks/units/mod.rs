//! What a library can lend.

mod shelf_order;

use comarc_codes::{FieldKind, PhysicalForm, Severity, SubfieldKind};
use comarc_record::Record;

use crate::diagnostic::{Diagnostic, Error, Remark};
use crate::holdings::{FormOrigin, Holding, PhysicalForms, holdings, own_form};
use crate::values::numbering::{Mark, Numbering};

/// One thing that can be lent: a copy of a monograph, a loose issue or a bound volume.
#[derive(Debug, Clone)]
pub struct Unit<'a> {
    holding: Holding<'a>,
    issues: Vec<Mark<'a>>,
    physical_form: Option<PhysicalForm>,
    set_form: Option<PhysicalForm>,
    record_form: Option<PhysicalForm>,
    takes_record_form: bool,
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

    /// The physical form of its set, which is the lead unit's, or the record's where that names none.
    pub fn set_form(&self) -> Option<PhysicalForm> {
        self.set_form
    }

    /// The physical form that the [bibliographic record](crate::record_form) gives. It holds
    /// where the unit has no form of its own, and belongs to no set that has one.
    pub fn record_form(&self) -> Option<PhysicalForm> {
        self.record_form
    }

    /// Whether the record's form holds for the unit or for its set, since neither names one.
    pub fn takes_record_form(&self) -> bool {
        self.takes_record_form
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
    let forms = PhysicalForms::of(record);
    let lends = |holding: &Holding<'_>| holding.kind() != FieldKind::Summary && holding.is_held();
    holdings(record).filter(lends).map(move |holding| field_units(holding, &forms))
}

fn field_units<'a>(holding: Holding<'a>, forms: &PhysicalForms<'_>) -> FieldUnits<'a> {
    let mut warnings = Vec::new();
    let mut warn = |kind, fault: Error| {
        if let Some(subfield) = holding.subfield_refs(kind).next() {
            warnings.push(holding.remark(Severity::Warning, subfield.locate(fault)));
        }
    };
    let physical_form = own_form(holding).unwrap_or_else(|fault| {
        warn(SubfieldKind::GeneralData, fault);
        None
    });
    if let Some(Err(fault)) = holding.set_mark() {
        warn(SubfieldKind::CopyMark, fault);
    }

    let form_of_set = forms.of_set(holding);
    let set_form = form_of_set.map(|(form, _)| form);
    let record_form = forms.of_record();
    let is_from_record = |form| matches!(form, Some((_, FormOrigin::Record)));
    let takes_record_form = is_from_record(form_of_set) || is_from_record(forms.of_field(holding));
    let unit =
        |issues| Unit { holding, issues, physical_form, set_form, record_form, takes_record_form };
    let units = match issues(holding) {
        Ok(issues_by_unit) => Ok(issues_by_unit.into_iter().map(unit).collect()),
        Err(fault) => Err(holding.remark(Severity::Error, fault)),
    };
    FieldUnits { holding, units, warnings }
}

/// The issues of each unit of a field.
fn issues(holding: Holding<'_>) -> Result<Vec<Vec<Mark<'_>>>, Diagnostic> {
    holding.ensure_readable()?;
    let mut units = Vec::new();
    if let Some(volume) = holding.as_serial_volume() {
        let mut listed = 0;
        for subfield in holding.subfield_refs(SubfieldKind::Numbering) {
            let numbering =
                Numbering::parse(subfield.value).map_err(|fault| subfield.locate(fault))?;
            listed += numbering.issue_count();
            crate::values::numbering::limit_listing(listed)?;
            units.extend(
                numbering.units(volume.binding()?).map_err(|fault| subfield.locate(fault))?,
            );
        }
    }
    if units.is_empty() {
        units.push(Vec::new());
    }
    Ok(units)
}
