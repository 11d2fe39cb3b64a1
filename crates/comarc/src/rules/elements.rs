//! Which elements a subfield has: one that the spec lacks, or one twice.

use std::ops::Range;

use comarc_codes::{ElementSpec, List, SubfieldSpec};

use super::codes::{exactly_one, readings};
use super::engine::Checker;
use crate::diagnostic::{Text, characters};
use crate::holdings::ValueSpec;
use crate::values::Element;
use crate::values::codes::{LetterSet, repeated_element, unknown_element};

#[cold]
pub(super) fn check_repeated_element(
    checker: &mut Checker<'_>,
    spec: &ElementSpec,
    span: Range<usize>,
) {
    if spec.repeatable() == Some(false) {
        checker.move_to_subfield(checker.cursor.subfield_index);
        checker.report(repeated_element(spec, span));
    }
}

/// Checks an element whose letter the spec lacks. That is a fault only in some subfields.
#[cold]
pub(super) fn check_unknown_element(
    checker: &mut Checker<'_>,
    subfield: &SubfieldSpec,
    element: Element<'_>,
) {
    if subfield.are_elements_judged() {
        let likely = with_letter_restored(subfield, &checker.subfield().value[element.span()]);
        checker.move_to_subfield(checker.cursor.subfield_index);
        checker.report_fixable(unknown_element(subfield, element).suggesting(likely));
    }
}

/// Suggests `oar` for `ar`. A code of one character gets no suggestion, as too many lists have it.
fn with_letter_restored(subfield: &SubfieldSpec, piece: &str) -> impl Iterator<Item = Text> {
    subfield.elements().iter().filter_map(move |spec| {
        let code = spec.list()?.get(piece).filter(|code| code.code().len() > 1)?;
        Some(Text::named(format!("{}{code}", spec.code()), code.labels()))
    })
}

/// Suggests `ts\oar` for an element `tsoar` or `ts/oar`.
pub(super) fn with_separator_restored(spec: ValueSpec, text: &str) -> Option<Text> {
    let (subfield, spec) = (spec.subfield, spec.element?);
    let separator = subfield.element_separator()?;
    (1..=spec.max_length()?).find_map(|length| {
        let (code, rest) = text.split_at_checked(length)?;
        let rest = rest.trim_start_matches(|c: char| !c.is_alphanumeric());
        let next = Element::split(subfield, rest).next()?;
        let is_valid = next.code().is_some() && spec.list()?.get(code).is_some();
        is_valid.then(|| format!("{}{code}{separator}{rest}", spec.code()).into())
    })
}

/// Removes spaces round elements and corrects their letters, where one valid element results.
pub(super) fn fix_letters(spec: ValueSpec, text: &str) -> Option<String> {
    let mut fixed = fix_letters_once(spec.subfield, text)?;
    // Correcting one letter can leave another with a single reading.
    while let Some(again) = fix_letters_once(spec.subfield, &fixed) {
        fixed = again;
    }
    Some(fixed)
}

fn fix_letters_once(subfield: &'static SubfieldSpec, text: &str) -> Option<String> {
    let is_valid = |element: Element<'_>| {
        element.spec().is_some_and(|spec| closed_list(spec).is_none() || element.code().is_some())
    };
    if Element::split(subfield, text).all(is_valid) {
        return None;
    }
    let mut used_letters = LetterSet::default();
    for spec in Element::split(subfield, text).filter_map(|element| element.spec()) {
        used_letters.insert(spec.code());
    }
    Element::replace(subfield, text, |element| {
        if is_valid(element) {
            return None;
        }
        let piece = &text[element.span()];
        let mut rest = characters::trim(piece).chars();
        let typed_letter = rest.next()?;
        let typed_value = rest.as_str();
        // A reading that would repeat another element is not valid.
        let candidates = subfield.elements().iter().filter(|spec| {
            let is_free = !used_letters.contains(spec.code());
            element.letter() == Some(spec.code())
                || is_free && characters::may_mean(typed_letter, spec.code())
        });
        let (letter, value) =
            exactly_one(candidates.flat_map(|spec| readings_as(spec, typed_value)))?;
        used_letters.insert(letter);
        Some(format!("{letter}{value}")).filter(|fixed| fixed != piece)
    })
}

/// The letter and value of each valid element of one kind that a typed value may stand for.
fn readings_as<'a>(spec: &ElementSpec, typed: &'a str) -> Vec<(char, &'a str)> {
    match closed_list(spec) {
        Some(list) => readings(list, typed).map(|code| (spec.code(), code.code())).collect(),
        None => vec![(spec.code(), typed)],
    }
}

fn closed_list(spec: &ElementSpec) -> Option<List> {
    spec.list().filter(|list| !list.is_open())
}
