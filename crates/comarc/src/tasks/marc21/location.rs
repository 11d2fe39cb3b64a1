//! A shelf mark as the subfields of 852.

use comarc_codes::{ElementKind, SubfieldKind};

use super::source::Source;
use crate::values::Element;

/// What the fields of one holdings record have in common of their shelf marks.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Location {
    sublocation: String,
    prefix: String,
    classification: String,
    item_part: String,
}

impl Location {
    /// The location, and the rest of the shelf mark: what tells one unit from the next.
    pub(super) fn read(source: &mut Source<'_, '_>) -> (Self, String) {
        let (mut location, mut suffix) = (Self::default(), String::new());
        let Some(site) = source.first(SubfieldKind::ShelfMark) else { return (location, suffix) };
        let typed = source.screened(site).unwrap_or_default();
        for element in Element::split(site.spec, &typed) {
            let part = match element.spec().map(|spec| spec.kind()) {
                Some(ElementKind::Sublocation) => &mut location.sublocation,
                Some(ElementKind::InternalMark) => &mut location.prefix,
                Some(ElementKind::FirstAlphabeticalMark | ElementKind::SecondAlphabeticalMark) => {
                    &mut location.item_part
                }
                Some(ElementKind::Numbering | ElementKind::UnitMark | ElementKind::Duplicate) => {
                    &mut suffix
                }
                _ => &mut location.classification,
            };
            // A letter that names no element may be the start of a shelf mark typed without any.
            let span = if element.spec().is_some() { element.value_span() } else { element.span() };
            let value = typed[span].trim();
            part.extend([if part.is_empty() || value.is_empty() { "" } else { " " }, value]);
        }
        (location, suffix)
    }

    /// The first indicator and the subfields.
    pub(super) fn field(self, sigla: &str, suffix: String) -> (char, Vec<(char, String)>) {
        let shelf_mark =
            [('k', self.prefix), ('h', self.classification), ('i', self.item_part), ('m', suffix)];
        let scheme = if shelf_mark.iter().all(|(_, part)| part.is_empty()) { ' ' } else { '8' };
        let all = [('a', sigla.to_owned()), ('b', self.sublocation)].into_iter().chain(shelf_mark);
        (scheme, all.filter(|(_, value)| !value.is_empty()).collect())
    }
}
