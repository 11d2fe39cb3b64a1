//! A 998 while it is being written.

use std::borrow::Cow;

use comarc_codes::{FieldKind, SubfieldKind, SubfieldSpec};
use comarc_record::Record;

use crate::holdings::Summary;

const FIELD: FieldKind = FieldKind::Summary;

#[derive(Debug)]
pub(super) struct Draft<'a> {
    indicators: [char; 2],
    subfields: Vec<(char, Cow<'a, str>)>,
}

impl<'a> Draft<'a> {
    pub(super) fn new(indicators: impl IntoIterator<Item = char>) -> Self {
        let mut given = indicators.into_iter();
        let indicators = std::array::from_fn(|_| given.next().unwrap_or(' '));
        Self { indicators, subfields: Vec::new() }
    }

    /// A draft with a summary's indicators and no subfields.
    pub(super) fn beside(summary: Summary<'a>) -> Self {
        Self::new(summary.holding().field().indicators().into_iter().flatten())
    }

    pub(super) fn copy_of(summary: Summary<'a>) -> Self {
        let subfields = summary.holding().field().subfields();
        let subfields = subfields.map(|subfield| (subfield.code, subfield.value.into())).collect();
        Self { subfields, ..Self::beside(summary) }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.subfields.is_empty()
    }

    pub(super) fn push(&mut self, code: char, value: impl Into<Cow<'a, str>>) {
        self.subfields.push((code, value.into()));
    }

    /// Replaces a subfield's first value, or adds the subfield in its place.
    pub(super) fn set(&mut self, kind: SubfieldKind, value: String) {
        let code = FIELD.find(kind).map(SubfieldSpec::code);
        match self.subfields.iter_mut().find(|subfield| Some(subfield.0) == code) {
            Some(subfield) => subfield.1 = value.into(),
            None => self.insert(kind, [(kind, value)]),
        }
    }

    /// Adds subfields after the last one that the standard's order puts no later than `place`.
    pub(super) fn insert(
        &mut self,
        place: SubfieldKind,
        new: impl IntoIterator<Item = (SubfieldKind, String)>,
    ) {
        let place = FIELD.find(place).and_then(SubfieldSpec::summary_place);
        let comes_first = |(code, _): &(char, _)| {
            let own = FIELD.subfield(*code).and_then(SubfieldSpec::summary_place);
            own.is_some() && own <= place
        };
        let at = self.subfields.iter().rposition(comes_first).map_or(0, |last| last + 1);
        let new = new
            .into_iter()
            .filter_map(|(kind, value)| Some((FIELD.find(kind)?.code(), value.into())));
        self.subfields.splice(at..at, new);
    }

    pub(super) fn add_to(&self, record: &mut Record) {
        let subfields = self.subfields.iter().map(|(code, value)| (*code, value));
        record.push_data_field(FIELD.tag(), self.indicators, subfields);
    }
}
