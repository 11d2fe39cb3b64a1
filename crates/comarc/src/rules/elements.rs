//! Which elements a subfield has: one that the spec lacks, or one twice.

use comarc_codes::{ElementSpec, SubfieldSpec};

use super::codes::{only, readings};
use super::engine::{Check, Checker, Value};
use crate::diagnostic::{Text, characters};
use crate::holdings::{Site, ValueSpec};
use crate::values::Element;
use crate::values::codes::{LetterSet, repeated_element, unknown_element};

pub(super) const CHECKS: &[Check] = &[
    Check::Repeat { applies: |spec| spec.element.is_some() && spec.stands_once(), check: repeated },
    Check::Fix { applies: ValueSpec::has_judged_elements, fix },
];

fn repeated(checker: &mut Checker<'_>, value: &Value<'_>) {
    if let Some(spec) = value.spec.element {
        let span = value.start - spec.code().len_utf8()..value.start + value.text.len();
        checker.report_in(value.site, repeated_element(spec, span), false);
    }
}

/// Sees each piece of a subfield that no rule asked for.
#[cold]
pub(super) fn check_undescribed(checker: &mut Checker<'_>, site: Site<'_>, element: Element<'_>) {
    if site.spec.are_elements_judged() {
        let likely = with_lost_letter(site.spec, &site.value[element.span()]);
        checker.report_in(site, unknown_element(site.spec, element).suggesting(likely), true);
    }
}

/// `oar` for `ar`. A code of one character is in too many lists to tell.
fn with_lost_letter(subfield: &SubfieldSpec, piece: &str) -> impl Iterator<Item = Text> {
    subfield.elements().iter().filter_map(move |spec| {
        let code = spec.list()?.get(piece).filter(|code| code.code().len() > 1)?;
        Some(Text::named(format!("{}{code}", spec.code()), code.labels()))
    })
}

/// `ts\oar` for an element `tsoar` or `ts/oar`.
pub(super) fn with_lost_separator(value: &Value<'_>) -> Option<Text> {
    let (spec, subfield) = (value.spec.element?, value.spec.subfield);
    let separator = subfield.element_separator()?;
    (1..=spec.max_length()?).find_map(|length| {
        let (code, rest) = value.text.split_at_checked(length)?;
        let rest = rest.trim_start_matches(|c: char| !c.is_alphanumeric());
        let next = Element::split(subfield, rest).next()?;
        let is_valid = next.code().is_some() && spec.list()?.get(code).is_some();
        is_valid.then(|| format!("{}{code}{separator}{rest}", spec.code()).into())
    })
}

fn fix(spec: ValueSpec, text: &str) -> Option<String> {
    // One fixed letter can leave another with a single reading.
    let once = |text: &str| fix_letters(spec.subfield, text);
    std::iter::successors(once(text), |text| once(text)).last()
}

/// Removes spaces round elements and rights their letters, where one valid element results.
fn fix_letters(subfield: &'static SubfieldSpec, text: &str) -> Option<String> {
    let mut taken = LetterSet::default();
    for spec in Element::split(subfield, text).filter_map(|element| element.spec()) {
        taken.insert(spec.code());
    }
    let closed_list = |spec: &ElementSpec| spec.list().filter(|list| !list.is_open());
    Element::replace(subfield, text, |element| {
        if element.spec().is_some_and(|spec| closed_list(spec).is_none()) {
            return None;
        }
        let piece = &text[element.span()];
        let mut rest = characters::trim(piece).chars();
        let (letter, typed) = (rest.next()?, rest.as_str());
        // A reading that would repeat an element is not valid.
        let may_be = |spec: &&ElementSpec| {
            element.letter() == Some(spec.code())
                || characters::may_mean(letter, spec.code()) && !taken.contains(spec.code())
        };
        let (meant, value) = only(subfield.elements().iter().filter(may_be).flat_map(|spec| {
            let values = match closed_list(spec) {
                Some(list) => readings(list, typed).map(|code| code.code()).collect(),
                None => vec![typed],
            };
            values.into_iter().map(|value| (spec.code(), value))
        }))?;
        taken.insert(meant);
        Some(format!("{meant}{value}")).filter(|fixed| fixed != piece)
    })
}
