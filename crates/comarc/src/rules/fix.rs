//! The repairs that are certain.

use comarc_codes::{Code, ElementSpec, Grammar, List, Rule, SubfieldSpec};
use comarc_record::{Record, Replacement, Subfield};

use crate::diagnostic::characters;
use crate::holdings::{Draft, Holding, holdings, rebuild};
use crate::values::codes::{LetterSet, successor};
use crate::values::nearest::misspelled;
use crate::values::numbering::repair::repair;
use crate::values::{Element, elements};

/// A subfield's value or an indicator, and what it certainly should be.
#[derive(Debug, Clone)]
pub struct Fix<'a> {
    holding: Holding<'a>,
    /// The place of the subfield in its field, or of the indicator.
    index: usize,
    subfield: Option<char>,
    old: &'a str,
    new: String,
}

impl<'a> Fix<'a> {
    /// The field.
    pub fn holding(&self) -> Holding<'a> {
        self.holding
    }

    /// The subfield's code; `None` for an indicator.
    pub fn subfield(&self) -> Option<char> {
        self.subfield
    }

    /// The value as it stands.
    pub fn old_value(&self) -> &'a str {
        self.old
    }

    /// The value with all its certain fixes made.
    pub fn new_value(&self) -> &str {
        &self.new
    }

    /// The fix as [`Reader::patch`](comarc_record::Reader::patch) takes it, to make it in a file's own bytes.
    pub fn replacement(&self) -> Replacement {
        let field = self.holding.field().index();
        match self.new.chars().next().filter(|_| self.subfield.is_none()) {
            Some(indicator) => Replacement::indicator(field, self.index, indicator),
            None => Replacement::new(field, self.index, &self.new),
        }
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
    holdings(record).flat_map(field_fixes)
}

fn field_fixes(holding: Holding<'_>) -> impl Iterator<Item = Fix<'_>> {
    let indicators = (0..2).filter_map(move |index| {
        let code = holding.indicator(index)?.ok()?;
        let new = successor(code.replaced_by()?).code().to_owned();
        Some(Fix { holding, index, subfield: None, old: code.code(), new })
    });
    let subfields = holding.field().subfields().enumerate().filter_map(
        move |(index, Subfield { code, value, .. })| {
            let new = mend(holding.kind().subfield(code)?, value)?;
            Some(Fix { holding, index, subfield: Some(code), old: value, new })
        },
    );
    indicators.chain(subfields)
}

/// The record with all its [certain fixes](fixes) made.
pub fn fixed(record: &Record) -> Record {
    rebuild(record, |field, fixed| {
        let mut draft = None;
        for fix in Holding::new(field).into_iter().flat_map(field_fixes) {
            let draft = draft.get_or_insert_with(|| Draft::of(fix.holding));
            match fix.subfield {
                Some(_) => draft.replace(fix.index, fix.new),
                None => draft.set_indicator(fix.index, &fix.new),
            }
        }
        match draft {
            Some(draft) => draft.add_to(fixed),
            None => fixed.push_field(field),
        }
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
    let others = (exact.is_none() && !list.is_open()).then(|| misspelled(list, typed));
    exact.into_iter().chain(others.into_iter().flatten())
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
