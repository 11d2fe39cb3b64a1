//! Typed, borrowing views of the holdings fields.

use std::borrow::Cow;

use comarc_codes::{
    AcquisitionMethod, Availability, Binding, Code, CodeList, ElementKind, FieldKind, Rule, Status,
    SubfieldKind, SubfieldSpec, UnitType, facts,
};
use comarc_record::{Field, Record};

use crate::diagnostic::{Error, characters};
use crate::holdings::Summary;
use crate::values::codes::check_indicator;
use crate::values::numbering::Numbering;
use crate::values::{CaptionNumber, Date, Element, GeneralData, SetMark};

/// The holdings fields of a record, in order.
#[inline]
pub fn holdings(record: &Record) -> impl Iterator<Item = Holding<'_>> + Clone {
    record.fields().filter_map(Holding::new)
}

/// The title of a record as it is stored. To show it, use [`display_title`].
pub fn title(record: &Record) -> Option<&str> {
    record.fields().find(|field| field.tag() == facts::TITLE_TAG)?.subfield(facts::TITLE_SUBFIELD)
}

/// The title of a record as it is shown: with the numbers and names of its parts, which tell one
/// series from its sister, and without the marks round words that do not sort.
///
/// ```
/// let record = "200 1# $a Bilten $h Serija B $i Družboslovje $f Univerza".parse()?;
/// assert_eq!(comarc::display_title(&record).unwrap(), "Bilten. Serija B, Družboslovje");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn display_title(record: &Record) -> Option<Cow<'_, str>> {
    let field = record.fields().find(|field| field.tag() == facts::TITLE_TAG)?;
    let mut subfields = field.subfields();
    let first = subfields.find(|subfield| subfield.code == facts::TITLE_SUBFIELD)?;
    let mut shown = characters::without_non_sorting_marks(first.value);

    let mut follows_part_number = false;
    for subfield in subfields {
        let punctuation = match subfield.code {
            // The parts after another title, or after a parallel one, belong to that title.
            facts::TITLE_SUBFIELD | facts::PARALLEL_TITLE_SUBFIELD => break,
            facts::PART_NAME_SUBFIELD if follows_part_number => ',',
            facts::PART_NUMBER_SUBFIELD | facts::PART_NAME_SUBFIELD => '.',
            _ => continue,
        };
        let part = characters::without_non_sorting_marks(subfield.value);
        if part.trim().is_empty() {
            continue;
        }
        let shown = shown.to_mut();
        shown.truncate(shown.trim_end().len());
        if !shown.ends_with([punctuation, '?', '!']) {
            shown.push(punctuation);
        }
        shown.push(' ');
        shown.push_str(part.trim());
        follows_part_number = subfield.code == facts::PART_NUMBER_SUBFIELD;
    }
    Some(shown)
}

/// Whether a record describes a serial: it says so, or it has a serial's volume.
pub(crate) fn is_serial(record: &Record) -> bool {
    record.fields().any(|field| {
        field.has_tag(FieldKind::Serial.tag())
            || field.has_tag(facts::RECORD_LEVEL_TAG)
                && field.subfield(facts::RECORD_LEVEL_SUBFIELD) == Some(facts::SERIAL_LEVEL)
    })
}

/// A field 996, 997 or 998, whose subfields are found by their meaning.
///
/// This is the whole view of a 996. A 997 has more in [`SerialVolume`], a 998 in [`Summary`].
#[derive(Debug, Clone, Copy)]
pub struct Holding<'a> {
    field: Field<'a>,
    kind: FieldKind,
}

impl<'a> Holding<'a> {
    /// Views a field, if it is a holdings field.
    #[inline]
    pub fn new(field: Field<'a>) -> Option<Self> {
        let kind = *FieldKind::ALL.iter().find(|kind| field.has_tag(kind.tag()))?;
        Some(Self { field, kind })
    }

    /// The field itself.
    pub fn field(self) -> Field<'a> {
        self.field
    }

    /// Which holdings field it is.
    pub fn kind(self) -> FieldKind {
        self.kind
    }

    /// The view of a 997.
    pub fn as_serial_volume(self) -> Option<SerialVolume<'a>> {
        (self.kind == FieldKind::Serial).then_some(SerialVolume(self))
    }

    /// The view of a 998.
    pub fn as_summary(self) -> Option<Summary<'a>> {
        (self.kind == FieldKind::Summary).then_some(Summary(self))
    }

    /// The first value of a subfield, as it was typed.
    #[inline]
    pub fn get(self, kind: SubfieldKind) -> Option<&'a str> {
        self.field.subfield(self.kind.find(kind)?.code())
    }

    /// Every value of a subfield, in order.
    pub fn get_all(self, kind: SubfieldKind) -> impl Iterator<Item = &'a str> {
        let code = self.kind.find(kind).map(SubfieldSpec::code);
        let subfields = self.field.subfields();
        subfields.filter(move |subfield| Some(subfield.code) == code).map(|subfield| subfield.value)
    }

    /// The elements of a subfield's first value, such as the parts of the shelf mark.
    pub fn elements(self, kind: SubfieldKind) -> impl Iterator<Item = Element<'a>> {
        let found = self.kind.find(kind).filter(|spec| !spec.elements().is_empty());
        found.zip(self.get(kind)).into_iter().flat_map(|(spec, value)| Element::split(spec, value))
    }

    /// The inventory number. It is text, and keeps its leading zeros, but no white space or
    /// invisible character at its edges.
    pub fn inventory_number(self) -> Option<&'a str> {
        self.get(SubfieldKind::InventoryNumber).map(characters::trim)
    }

    /// The shelf mark, with its element letters.
    pub fn shelf_mark(self) -> Option<&'a str> {
        self.get(SubfieldKind::ShelfMark)
    }

    /// The (first) general holdings data.
    pub fn general_data(self) -> Option<Result<GeneralData, Error>> {
        self.get(SubfieldKind::GeneralData).map(str::parse)
    }

    /// The unit's place in a set; `None` for a plain copy mark.
    pub fn set_mark(self) -> Option<Result<SetMark<'a>, Error>> {
        let value = self.get(SubfieldKind::CopyMark)?;
        self.kind.find(SubfieldKind::CopyMark)?.syntax_rule(value).map(|_| SetMark::parse(value))
    }

    /// The day on which the unit was accessioned.
    pub fn accession_date(self) -> Option<Result<Date, Error>> {
        self.get(SubfieldKind::AccessionDate).map(str::parse)
    }

    /// The day on which the unit got its status.
    pub fn status_date(self) -> Option<Result<Date, Error>> {
        self.get(SubfieldKind::StatusDate).map(str::parse)
    }

    /// How the unit was acquired, if the open list knows the code.
    pub fn acquisition_method(self) -> Option<AcquisitionMethod> {
        self.listed(SubfieldKind::AcquisitionMethod)
    }

    /// How the unit may be used, if the open list knows the code.
    pub fn availability(self) -> Option<Availability> {
        self.listed(SubfieldKind::Availability)
    }

    /// The unit's status, if the open list knows the code.
    pub fn status(self) -> Option<Status> {
        self.listed(SubfieldKind::Status)
    }

    /// The code in an indicator; `None` where the indicator is not judged.
    #[inline]
    pub(crate) fn indicator(self, position: usize) -> Option<Result<Code, Error>> {
        let typed = self.field.indicators().map_or(' ', |indicators| indicators[position]);
        check_indicator(self.kind.indicator(position)?, position, typed)
    }

    /// The place of the indicator that gives the binding.
    #[inline]
    pub(crate) fn binding_indicator(self) -> Option<usize> {
        (0..2).find(|&position| self.kind.indicator(position) == Some(Binding::LIST))
    }

    fn listed<L: CodeList>(self, kind: SubfieldKind) -> Option<L> {
        L::from_code(self.get(kind)?)
    }

    /// An element of the general holdings data, whatever faults it or the others have.
    pub(crate) fn general_element(self, kind: ElementKind) -> Option<Element<'a>> {
        self.elements(SubfieldKind::GeneralData)
            .find(|element| element.spec().is_some_and(|spec| spec.kind() == kind))
    }

    /// The letter of a subfield in this field.
    pub(crate) fn code_of(self, kind: SubfieldKind) -> char {
        self.kind.find(kind).map_or('?', SubfieldSpec::code)
    }
}

/// A field 997: one volume of a serial.
#[derive(Debug, Clone, Copy)]
pub struct SerialVolume<'a>(Holding<'a>);

impl<'a> SerialVolume<'a> {
    /// What the field has in common with the other holdings fields.
    pub fn holding(self) -> Holding<'a> {
        self.0
    }

    /// How the issues are bound.
    #[inline]
    pub fn binding(self) -> Result<Binding, Error> {
        let code = self.0.binding_indicator().and_then(|at| self.0.indicator(at)).transpose()?;
        code.and_then(Code::downcast).ok_or_else(|| {
            Error::new(Rule::InvalidIndicator, None, Rule::InvalidIndicator.labels().into())
        })
    }

    /// The issues held: the first level of numbering.
    pub fn numbering(self) -> Option<Result<Numbering<'a>, Error>> {
        self.0.get(SubfieldKind::Numbering).map(Numbering::parse)
    }

    /// The second level of numbering, such as `Vol.\4`.
    pub fn second_level(self) -> Option<CaptionNumber<'a>> {
        self.0.get(SubfieldKind::SecondLevel).map(CaptionNumber::split)
    }

    /// The third level of numbering.
    pub fn third_level(self) -> Option<CaptionNumber<'a>> {
        self.0.get(SubfieldKind::ThirdLevel).map(CaptionNumber::split)
    }

    /// The year, as it was typed.
    pub fn year(self) -> Option<&'a str> {
        self.0.get(SubfieldKind::Year)
    }

    /// Whether the volume is of the serial itself, and not of an index or a supplement.
    pub fn is_primary(self) -> bool {
        let stated = self.0.general_element(ElementKind::UnitType);
        let unit_type = stated.and_then(|element| UnitType::from_code(element.value()));
        unit_type.unwrap_or(UnitType::DEFAULT).is_primary()
    }
}
