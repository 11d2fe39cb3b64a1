//! The shelf mark of a whole run: what the marks of its volumes have in common.

use comarc_codes::{FieldKind, SubfieldKind};

use crate::holdings::Holding;
use crate::values::Element;
use crate::values::internal_notes::without_internal_notes;

/// The elements that stand in every shelf mark of some fields. A field with no mark is left out.
#[derive(Debug, Clone)]
pub(super) struct CommonShelfMark<'a>(Vec<Piece<'a>>);

/// An element as it was typed, and as a spine shows it.
#[derive(Debug, Clone, Copy)]
struct Piece<'a> {
    typed: &'a str,
    shown: &'a str,
}

impl<'a> CommonShelfMark<'a> {
    pub(super) fn of(fields: impl Iterator<Item = Holding<'a>>) -> Self {
        let mut marks = fields.filter_map(|field| field.filled(SubfieldKind::ShelfMark));
        let Some(first) = marks.next() else { return Self(Vec::new()) };
        // An internal note may hold a separator, so nothing is kept from the start of one onwards.
        let mut common: Vec<_> = pieces(first)
            .take_while(|piece| without_internal_notes(piece.typed) == piece.typed)
            .take(MOST_ELEMENTS)
            .collect();
        for mark in marks.filter(|&mark| mark != first) {
            common.retain(|kept| pieces(mark).any(|piece| piece.typed == kept.typed));
        }
        Self(common)
    }

    pub(super) fn as_typed(&self) -> Option<String> {
        let separator = FieldKind::Serial.find(SubfieldKind::ShelfMark)?.element_separator();
        let typed: Vec<&str> = self.0.iter().map(|piece| piece.typed).collect();
        (!typed.is_empty()).then(|| typed.join(&String::from_iter(separator)))
    }

    pub(super) fn label(&self) -> Option<String> {
        let shown: Vec<&str> = self.0.iter().map(|piece| piece.shown).collect();
        (!shown.is_empty()).then(|| shown.join(" "))
    }
}

/// No real shelf mark has more. The limit keeps the comparison of two marks linear in their length.
const MOST_ELEMENTS: usize = 32;

fn pieces(mark: &str) -> impl Iterator<Item = Piece<'_>> {
    let spec = FieldKind::Serial.find(SubfieldKind::ShelfMark);
    let elements = spec.into_iter().flat_map(move |spec| Element::split(spec, mark));
    elements.filter(|element| !element.span().is_empty()).map(|element| {
        let typed = &mark[element.span()];
        Piece { typed, shown: if element.spec().is_some() { element.value() } else { typed } }
    })
}
