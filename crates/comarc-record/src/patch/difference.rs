//! What has to change in a record to give it the fields of another.

use super::{Obstacle, Replacement};
use crate::{Field, Record, Subfield};

#[derive(Default)]
pub(super) struct Difference<'a> {
    pub(super) values: Vec<Replacement>,
    /// Each with its field's index, and the place among the old subfields that it goes before.
    pub(super) subfields: Vec<(usize, usize, Subfield<'a>)>,
    /// Each with the index of the old field that it goes after.
    pub(super) fields: Vec<(usize, Field<'a>)>,
}

impl<'a> Difference<'a> {
    /// Fails where something is removed, or a field is added before the first.
    pub(super) fn between(old: &Record, new: &'a Record) -> Result<Self, Obstacle> {
        let added = new.fields().len().checked_sub(old.fields().len());
        let mut added = added.ok_or(Obstacle::NoSuchPart)?;
        let (mut difference, mut old, mut last) = (Self::default(), old.fields().peekable(), None);
        for field in new.fields() {
            match old.next_if(|old| added == 0 || *old == field) {
                Some(old) => {
                    last = Some(old.index());
                    if old != field {
                        difference.add_changes(old, field)?;
                    }
                }
                None => {
                    added -= 1;
                    difference.fields.push((last.ok_or(Obstacle::NoSuchPart)?, field));
                }
            }
        }
        Ok(difference)
    }

    fn add_changes(&mut self, old: Field<'_>, new: Field<'a>) -> Result<(), Obstacle> {
        if old.tag() != new.tag() {
            return Err(Obstacle::NoSuchPart);
        }
        let (was, is) = old.indicators().zip(new.indicators()).ok_or(Obstacle::NoSuchPart)?;
        for which in (0..2).filter(|&which| was[which] != is[which]) {
            self.values.push(Replacement::indicator(old.index(), which, is[which]));
        }
        let (mut kept, mut rest) = (0, old.subfields().peekable());
        for (index, subfield) in new.subfields().enumerate() {
            let spelling = new.irregular_code(index);
            let is_it = |it: &Subfield<'_>| {
                it.code == subfield.code && old.irregular_code(kept) == spelling
            };
            match rest.next_if(is_it) {
                Some(was) => {
                    if was.value != subfield.value {
                        self.values.push(Replacement::new(old.index(), kept, subfield.value));
                    }
                    kept += 1;
                }
                None if subfield.code.is_ascii_alphanumeric() => {
                    self.subfields.push((old.index(), kept, subfield));
                }
                None => return Err(Obstacle::NoSuchPart),
            }
        }
        rest.next().map_or(Ok(()), |_| Err(Obstacle::NoSuchPart))
    }

    /// The record with the subfields and fields added.
    pub(super) fn added_to(&self, old: &Record) -> Record {
        let mut record = Record::new();
        let (mut subfields, mut fields) =
            (self.subfields.iter().peekable(), self.fields.iter().peekable());
        for field in old.fields() {
            let index = field.index();
            match field.indicators() {
                Some(indicators) if subfields.peek().is_some_and(|it| it.0 == index) => {
                    record.push_data_field(field.tag(), indicators, None::<(char, &str)>);
                    let old = field.spelled_subfields().map(Some).chain([None]);
                    for (place, old) in old.enumerate() {
                        while let Some((.., new)) =
                            subfields.next_if(|it| (it.0, it.1) == (index, place))
                        {
                            record.push_subfield(new.code.encode_utf8(&mut [0; 4]), new.value);
                        }
                        old.iter().for_each(|(code, value)| record.push_subfield(code, value));
                    }
                }
                _ => record.push_field(field),
            }
            while let Some((_, new)) = fields.next_if(|it| it.0 == index) {
                record.push_field(*new);
            }
        }
        record
    }
}
