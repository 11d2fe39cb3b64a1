//! The repairs that are certain.

use std::borrow::Cow;

use comarc_codes::{Code, ElementSpec, Grammar, List, Rule, SubfieldSpec};
use comarc_record::{Record, Subfield};

use crate::check::codes::LetterSet;
use crate::numbering::repair::repair;
use crate::rewritten::rebuild;
use crate::{Element, Holding, characters, elements, holdings};

/// A subfield's value, and the value that it certainly should have.
#[derive(Debug, Clone)]
pub struct Fix<'a> {
    holding: Holding<'a>,
    subfield_index: usize,
    code: char,
    old: &'a str,
    new: String,
}

impl<'a> Fix<'a> {
    /// The field.
    pub fn holding(&self) -> Holding<'a> {
        self.holding
    }

    /// The subfield's place in its field, from 0.
    pub fn subfield_index(&self) -> usize {
        self.subfield_index
    }

    /// The subfield's code.
    pub fn subfield(&self) -> char {
        self.code
    }

    /// The value as it stands.
    pub fn old_value(&self) -> &'a str {
        self.old
    }

    /// The value with all its certain fixes made.
    pub fn new_value(&self) -> &str {
        &self.new
    }
}

/// The certain fixes of a record: capitals and Cyrillic look-alikes in codes that have one valid
/// reading, typographic dashes and spaces beside punctuation in numbering, and deprecated codes.
///
/// ```
/// let record = r"997 01 $g oAR $m no.\1–4, 6".parse()?;
/// let fixed: Vec<_> = comarc::fixes(&record).map(|fix| fix.new_value().to_owned()).collect();
/// assert_eq!(fixed, ["oar", r"no.\1-4,6"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fixes(record: &Record) -> impl Iterator<Item = Fix<'_>> {
    holdings(record).flat_map(|holding| {
        holding.field().subfields().enumerate().filter_map(move |(subfield_index, subfield)| {
            let (code, old) = (subfield.code, subfield.value);
            let new = mend(holding.kind().subfield(code)?, old)?;
            Some(Fix { holding, subfield_index, code, old, new })
        })
    })
}

/// The record with all its [certain fixes](fixes) made.
pub fn fixed(record: &Record) -> Record {
    rebuild(record, |field, fixed| {
        let Some((holding, indicators)) = Holding::new(field).zip(field.indicators()) else {
            return fixed.push_field(field);
        };
        let subfields = field.subfields().map(|Subfield { code, value, .. }| {
            let mended = holding.kind().subfield(code).and_then(|spec| mend(spec, value));
            (code, mended.map_or(Cow::Borrowed(value), Cow::Owned))
        });
        fixed.push_data_field(field.tag(), indicators, subfields);
    })
}

pub(crate) fn may_mend(rule: Rule) -> bool {
    matches!(
        rule,
        Rule::UnknownCode | Rule::UnknownElement | Rule::DeprecatedCode | Rule::NumberingSyntax
    )
}

/// The value with all its certain fixes made, if it has any.
pub(crate) fn mend(subfield: &'static SubfieldSpec, value: &str) -> Option<String> {
    let mended = if subfield.grammar() == Some(Grammar::Numbering) {
        repair(value)
    } else if elements::are_coded(subfield) {
        // One mended letter can leave another with a single reading.
        std::iter::successors(mend_elements(subfield, value), |value| {
            mend_elements(subfield, value)
        })
        .last()
    } else {
        only(readings(subfield.list()?, value)).map(|code| successor(code).code().to_owned())
    };
    mended.filter(|mended| mended != value)
}

/// Whether `fixed` differs from `value` in the element that holds a byte.
pub(crate) fn mends_at(
    subfield: &'static SubfieldSpec,
    value: &str,
    fixed: &str,
    at: usize,
) -> bool {
    let mut pairs = Element::split(subfield, value).zip(Element::split(subfield, fixed));
    pairs
        .find(|(old, _)| at <= old.span().end)
        .is_some_and(|(old, new)| (old.letter(), old.value()) != (new.letter(), new.value()))
}

fn mend_elements(subfield: &'static SubfieldSpec, value: &str) -> Option<String> {
    let mut taken = LetterSet::default();
    for spec in Element::split(subfield, value).filter_map(|element| element.spec()) {
        taken.insert(spec.code());
    }

    let (mut mended, mut copied) = (String::new(), 0);
    for element in Element::split(subfield, value) {
        let Some(letter) = element.letter() else { continue };
        // A reading that would repeat an element is not valid.
        let may_be = |spec: &&ElementSpec| {
            letter == spec.code()
                || characters::may_mean(letter, spec.code()) && !taken.contains(spec.code())
        };
        let candidates = subfield.elements().iter().filter(may_be).flat_map(|spec| {
            let codes = spec.list().into_iter().flat_map(|list| readings(list, element.value()));
            codes.map(|code| (spec.code(), successor(code).code()))
        });
        if let Some((meant, code)) =
            only(candidates).filter(|&read| read != (letter, element.value()))
        {
            taken.insert(meant);
            mended.push_str(&value[copied..element.span().start]);
            mended.push(meant);
            mended.push_str(code);
            copied = element.span().end;
        }
    }
    (copied > 0).then(|| mended + &value[copied..])
}

/// The codes that a typed code may stand for. An open list takes any code as it is.
fn readings(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let exact = list.get(typed);
    let has_other_readings = exact.is_none()
        && !list.is_open()
        && typed.bytes().any(|byte| !byte.is_ascii() || byte.is_ascii_uppercase());
    let others = has_other_readings.then(|| list.codes()).into_iter().flatten();
    exact.into_iter().chain(others.filter(move |code| characters::may_spell(typed, code.code())))
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

/// The code that has taken a deprecated one's place, or the code itself.
fn successor(code: Code) -> Code {
    // The generator refuses replacements that go in a circle.
    std::iter::successors(Some(code), |code| code.replaced_by()).last().unwrap_or(code)
}
