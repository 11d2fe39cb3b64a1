//! What has to change in a record to give it the fields of another.

use super::{NewValue, Obstacle};
use crate::read::Part;
use crate::{Field, Record, Subfield};

/// The changes and additions, each list in the order of the record.
#[derive(Default)]
pub(super) struct Difference<'a> {
    pub(super) values: Vec<NewValue<'a>>,
    pub(super) subfields: Vec<AddedSubfield<'a>>,
    pub(super) fields: Vec<AddedField<'a>>,
}

#[derive(Clone, Copy)]
pub(super) struct AddedSubfield<'a> {
    /// The index of the field that gets it.
    pub(super) field: usize,
    /// How many of that field's old subfields come before it.
    pub(super) position: usize,
    pub(super) subfield: Subfield<'a>,
}

#[derive(Clone, Copy)]
pub(super) struct AddedField<'a> {
    /// The index of the old field that it follows.
    pub(super) after: usize,
    pub(super) field: Field<'a>,
}

impl<'a> Difference<'a> {
    /// Fails where something is removed, or a field is added before the first.
    pub(super) fn between(old: &Record, new: &'a Record) -> Result<Self, Obstacle> {
        let added = new.fields().len().checked_sub(old.fields().len());
        let mut left_to_add = added.ok_or(Obstacle::NoSuchPart)?;
        let mut difference = Self::default();
        let mut old_fields = old.fields().peekable();
        let mut previous_index = None;
        for field in new.fields() {
            // A field that differs counts as added until the numbers match, and as changed after.
            match old_fields.next_if(|old| left_to_add == 0 || *old == field) {
                Some(old) => {
                    previous_index = Some(old.index());
                    if old != field {
                        difference.add_changes(old, field)?;
                    }
                }
                None => {
                    left_to_add -= 1;
                    let after = previous_index.ok_or(Obstacle::NoSuchPart)?;
                    difference.fields.push(AddedField { after, field });
                }
            }
        }
        Ok(difference)
    }

    fn add_changes(&mut self, old: Field<'_>, new: Field<'a>) -> Result<(), Obstacle> {
        let (Some(old_indicators), Some(new_indicators)) = (old.indicators(), new.indicators())
        else {
            return Err(Obstacle::NoSuchPart);
        };
        if old.tag() != new.tag() {
            return Err(Obstacle::NoSuchPart);
        }
        let field = old.index();
        for which in (0..2).filter(|&which| old_indicators[which] != new_indicators[which]) {
            let value = new_indicators[which].to_string().into();
            self.values.push(NewValue { field, part: Part::Indicator(which), value });
        }

        let mut old_subfields = old.subfields().peekable();
        let mut position = 0;
        for (index, subfield) in new.subfields().enumerate() {
            let has_same_code = |candidate: &Subfield<'_>| {
                candidate.code == subfield.code
                    && old.irregular_code(position) == new.irregular_code(index)
            };
            match old_subfields.next_if(has_same_code) {
                Some(old_subfield) => {
                    if old_subfield.value != subfield.value {
                        let part = Part::Subfield(position);
                        self.values.push(NewValue { field, part, value: subfield.value.into() });
                    }
                    position += 1;
                }
                None if subfield.code.is_ascii_alphanumeric() => {
                    self.subfields.push(AddedSubfield { field, position, subfield });
                }
                None => return Err(Obstacle::NoSuchPart),
            }
        }
        let removes_subfield = old_subfields.next().is_some();
        if removes_subfield { Err(Obstacle::NoSuchPart) } else { Ok(()) }
    }

    /// The record with the subfields and fields added.
    pub(super) fn added_to(&self, old: &Record) -> Record {
        let mut record = Record::new();
        let mut subfields = self.subfields.as_slice();
        let mut fields = self.fields.iter().peekable();
        for field in old.fields() {
            let count = subfields.partition_point(|added| added.field == field.index());
            let (of_this_field, later) = subfields.split_at(count);
            subfields = later;
            push_with_subfields(&mut record, field, of_this_field);
            while let Some(added) = fields.next_if(|added| added.after == field.index()) {
                record.push_field(added.field);
            }
        }
        record
    }
}

/// Appends a copy of `field` that has the `added` subfields among its own.
fn push_with_subfields(record: &mut Record, field: Field<'_>, added: &[AddedSubfield<'_>]) {
    let Some(indicators) = field.indicators().filter(|_| !added.is_empty()) else {
        return record.push_field(field);
    };
    record.push_data_field(field.tag(), indicators, None::<(char, &str)>);
    let mut added = added.iter().peekable();
    let mut old_subfields = field.spelled_subfields();
    for position in 0.. {
        while let Some(new) = added.next_if(|new| new.position == position) {
            record.push_subfield(&new.subfield.code.to_string(), new.subfield.value);
        }
        let Some((code, value)) = old_subfields.next() else { break };
        record.push_subfield(&code, value);
    }
}
