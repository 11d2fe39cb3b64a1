//! A shelf mark as the subfields of 852.

use comarc_codes::{ElementKind, SubfieldKind};

use super::reader::FieldReader;
use super::writer::{RecordWriter, TooLong};
use crate::values::Element;

#[derive(Debug, Default)]
pub(super) struct ShelfMark {
    pub(super) location: Location,
    /// The elements that tell one unit from the next.
    pub(super) suffix: String,
}

/// The part of a shelf mark that the fields of one holdings record have in common.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Location {
    sublocation: String,
    prefix: String,
    classification: String,
    item_part: String,
}

impl ShelfMark {
    pub(super) fn read(reader: &mut FieldReader<'_, '_>) -> Self {
        let mut mark = Self::default();
        let Some(subfield) = reader.first(SubfieldKind::ShelfMark) else { return mark };
        let typed = reader.take_public(subfield).unwrap_or_default();
        for element in Element::split(subfield.spec, &typed) {
            let part = match element.spec().map(|spec| spec.kind()) {
                Some(ElementKind::Sublocation) => &mut mark.location.sublocation,
                Some(ElementKind::InternalMark) => &mut mark.location.prefix,
                Some(ElementKind::FirstAlphabeticalMark | ElementKind::SecondAlphabeticalMark) => {
                    &mut mark.location.item_part
                }
                Some(ElementKind::Numbering | ElementKind::UnitMark | ElementKind::Duplicate) => {
                    &mut mark.suffix
                }
                _ => &mut mark.location.classification,
            };
            // A letter that names no element may be the start of a shelf mark typed without any.
            let span = if element.spec().is_some() { element.value_span() } else { element.span() };
            let value = typed[span].trim();
            if !part.is_empty() && !value.is_empty() {
                part.push(' ');
            }
            part.push_str(value);
        }
        mark
    }
}

impl Location {
    /// The location of a field with no shelf mark.
    pub(super) fn bare(default_sublocation: &str) -> Self {
        Self { sublocation: default_sublocation.into(), ..Self::default() }
    }

    pub(super) fn fill_sublocation(&mut self, default_sublocation: &str) {
        if self.sublocation.is_empty() {
            self.sublocation.push_str(default_sublocation);
        }
    }

    /// Starts field 852, and writes all of it but its notes.
    pub(super) fn write(
        &self,
        sigla: &str,
        suffix: &str,
        writer: &mut RecordWriter<'_>,
    ) -> Result<(), TooLong> {
        let call_number = [
            ("k", &*self.prefix),
            ("h", &*self.classification),
            ("i", &*self.item_part),
            ("m", suffix),
        ];
        let has_call_number = call_number.iter().any(|(_, part)| !part.is_empty());
        // 8 is "another shelving scheme".
        writer.start_field("852", [if has_call_number { '8' } else { ' ' }, ' ']);
        writer.subfield("a", sigla)?;
        writer.subfield("b", &self.sublocation)?;
        call_number.into_iter().try_for_each(|(code, part)| writer.subfield(code, part))
    }
}
