//! The one way to write or change a holdings field.

use std::borrow::Cow;

use comarc_codes::{Code, FieldKind, SubfieldKind, SubfieldSpec};
use comarc_record::{Field, Record};

use super::{Holding, holdings};
use crate::diagnostic::Remark;

/// A record after a rewrite, with what there is to say about it.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Rewritten {
    /// The new record, which equals the old one where there was nothing to change.
    pub record: Record,
    /// What could not be used, what was lost, and what was left although it looks wrong.
    pub remarks: Vec<Remark>,
}

/// A holdings field while it is being written. All that is not changed stays as it was read.
#[derive(Debug, Clone)]
pub(crate) struct FieldDraft<'a> {
    kind: FieldKind,
    original: Option<Field<'a>>,
    indicators: [char; 2],
    subfields: Vec<DraftSubfield<'a>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct DraftSubfield<'a> {
    code: char,
    value: Cow<'a, str>,
    /// The code as it was read, where that is not one character.
    irregular_code: Option<&'a str>,
}

impl<'a> DraftSubfield<'a> {
    fn new(code: char, value: impl Into<Cow<'a, str>>) -> Self {
        Self { code, value: value.into(), irregular_code: None }
    }

    fn all_of(field: Field<'a>) -> impl Iterator<Item = Self> {
        field.subfields().enumerate().map(move |(index, subfield)| Self {
            irregular_code: field.irregular_code(index),
            ..Self::new(subfield.code, subfield.value)
        })
    }
}

impl<'a> FieldDraft<'a> {
    /// A new field. An indicator that is not given is blank.
    pub(crate) fn new(kind: FieldKind, indicators: &str) -> Self {
        let mut given = indicators.chars();
        let indicators = std::array::from_fn(|_| given.next().unwrap_or(' '));
        Self { kind, original: None, indicators, subfields: Vec::new() }
    }

    /// A field as it stands.
    pub(crate) fn of(holding: Holding<'a>) -> Self {
        Self {
            subfields: DraftSubfield::all_of(holding.field()).collect(),
            ..Self::emptied(holding)
        }
    }

    /// A field with its indicators and none of its subfields.
    pub(crate) fn emptied(holding: Holding<'a>) -> Self {
        let field = holding.field();
        let indicators = field.indicators().unwrap_or([' '; 2]);
        Self { kind: holding.kind(), original: Some(field), indicators, subfields: Vec::new() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.subfields.is_empty()
    }

    pub(crate) fn set_indicator(&mut self, position: usize, value: char) {
        self.indicators[position] = value;
    }

    /// Puts a code into the indicator that has its list.
    pub(crate) fn set_indicator_code(&mut self, code: Code) {
        if let Some(position) = (0..2).find(|&at| self.kind.indicator(at) == Some(code.list())) {
            self.set_indicator(position, code.as_indicator());
        }
    }

    /// Replaces the value of the subfield at `index`.
    pub(crate) fn replace(&mut self, index: usize, value: impl Into<Cow<'a, str>>) {
        self.subfields[index].value = value.into();
    }

    pub(crate) fn push(&mut self, code: char, value: impl Into<Cow<'a, str>>) {
        self.subfields.push(DraftSubfield::new(code, value));
    }

    /// Appends a subfield of another field as it was read.
    pub(crate) fn push_typed(&mut self, field: Field<'a>, index: usize) {
        self.subfields.extend(DraftSubfield::all_of(field).nth(index));
    }

    /// Replaces a subfield's first value, or [inserts](Self::insert) the subfield.
    pub(crate) fn set(&mut self, kind: SubfieldKind, value: String) {
        let Some(code) = self.kind.find(kind).map(SubfieldSpec::code) else { return };
        match self.subfields.iter().position(|subfield| subfield.code == code) {
            Some(index) => self.replace(index, value),
            None => self.insert(kind, [(kind, value)]),
        }
    }

    /// Adds subfields after the last one that the standard's order puts no later than `place`, or
    /// at the end where it gives `place` no order.
    pub(crate) fn insert(
        &mut self,
        place: SubfieldKind,
        new: impl IntoIterator<Item = (SubfieldKind, String)>,
    ) {
        let field = self.kind;
        let place = field.find(place).and_then(SubfieldSpec::summary_place);
        let comes_first = |subfield: &DraftSubfield<'_>| {
            let own = field.subfield(subfield.code).and_then(SubfieldSpec::summary_place);
            place.is_none() || own.is_some() && own <= place
        };
        let at = self.subfields.iter().rposition(comes_first).map_or(0, |last| last + 1);
        let new = new
            .into_iter()
            .filter_map(|(kind, value)| Some(DraftSubfield::new(field.find(kind)?.code(), value)));
        self.subfields.splice(at..at, new);
    }

    /// Appends the field to a record.
    pub(crate) fn add_to(&self, record: &mut Record) {
        record.push_data_field(self.kind.tag(), self.indicators, None::<(char, &str)>);
        for DraftSubfield { code, value, irregular_code } in &self.subfields {
            record.push_subfield(irregular_code.unwrap_or(code.encode_utf8(&mut [0; 4])), value);
        }
    }

    fn is_same_as(&self, field: Field<'a>) -> bool {
        let mut typed = DraftSubfield::all_of(field);
        field.indicators() == Some(self.indicators)
            && self.subfields.iter().all(|own| typed.next().as_ref() == Some(own))
            && typed.next().is_none()
    }

    /// The record with this field in its original's place, or after the last holdings field.
    pub(crate) fn applied_to(&self, record: &Record) -> Record {
        if self.original.is_some_and(|original| self.is_same_as(original)) {
            return record.clone();
        }
        let last = || holdings(record).last().map(Holding::field);
        let place = self.original.or_else(last).map(|field| field.index());
        let mut changed = rebuild(record, |field, changed| {
            let is_here = Some(field.index()) == place;
            if !is_here || self.original.is_none() {
                changed.push_field(field);
            }
            if is_here {
                self.add_to(changed);
            }
        });
        if place.is_none() {
            self.add_to(&mut changed);
        }
        changed
    }
}

/// A record with the same leader, to which `write` adds what it makes of each field.
pub(crate) fn rebuild<'a>(
    record: &'a Record,
    mut write: impl FnMut(Field<'a>, &mut Record),
) -> Record {
    let mut rebuilt = Record::new();
    rebuilt.set_leader(record.leader());
    record.fields().for_each(|field| write(field, &mut rebuilt));
    rebuilt
}
