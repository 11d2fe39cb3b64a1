//! Codes against their lists, in indicators, subfields and elements.

use std::ops::Range;

use comarc_codes::{Code, ElementSpec, List, Rule, SubfieldSpec};

use super::nearest::nearest;
use crate::diagnostic::{Error, Text, characters};
use crate::say;
use crate::values::Element;

/// A list up to this long is spelled out in a finding.
pub(crate) const SHORT_LIST: usize = 12;

/// The code in an indicator; `None` where an open list does not know it.
#[inline]
pub(crate) fn check_indicator(
    list: List,
    position: usize,
    typed: char,
) -> Option<Result<Code, Error>> {
    match list.get_indicator(typed) {
        Some(code) => Some(Ok(code)),
        None if list.is_open() => None,
        None => {
            let value = if typed == ' ' { '#' } else { typed };
            let message =
                say!(InvalidIndicator { position: position + 1, list: list.labels(), value });
            Some(Err(Error::new(Rule::InvalidIndicator, None, message).with_help(allowed(list))))
        }
    }
}

/// Visits each code of a subfield's elements with its span, and each fault.
pub(crate) fn check_elements(
    subfield: &'static SubfieldSpec,
    value: &str,
    mut visit: impl FnMut(Result<(Code, Range<usize>), Error>),
) {
    let mut seen = LetterSet::default();
    for element in Element::split(subfield, value) {
        let Some(spec) = element.spec() else {
            visit(Err(unknown_element(subfield, element)));
            continue;
        };
        if !seen.insert(spec.code()) && spec.repeatable() == Some(false) {
            visit(Err(repeated_element(spec, element.span())));
        }
        let span = element.value_span();
        match (spec.list(), element.code()) {
            (_, Some(code)) => visit(Ok((code, span))),
            (Some(list), None) if !list.is_open() => {
                visit(Err(unknown_code(list, element.value(), Some(span))));
            }
            _ => {}
        }
    }
}

/// The codes of subfields or elements met so far. The spec allows only ASCII in them.
#[derive(Debug, Clone)]
pub(crate) struct LetterSet([bool; ASCII_LETTERS]);

const ASCII_LETTERS: usize = 128;

impl Default for LetterSet {
    #[inline]
    fn default() -> Self {
        Self([false; ASCII_LETTERS])
    }
}

impl LetterSet {
    /// Adds a letter, and says whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, letter: char) -> bool {
        let is_new = !self.contains(letter);
        self.0[letter as usize % ASCII_LETTERS] = true;
        is_new
    }

    #[inline]
    pub(crate) fn contains(&self, letter: char) -> bool {
        self.0[letter as usize % ASCII_LETTERS]
    }
}

pub(crate) fn repeated_element(spec: &ElementSpec, span: Range<usize>) -> Error {
    let message = say!(RepeatedElement { element: spec.code(), label: spec.labels() });
    Error::new(Rule::RepeatedElement, span, message)
}

pub(crate) fn unknown_element(subfield: &SubfieldSpec, element: Element<'_>) -> Error {
    let message = match element.letter() {
        Some(element) => say!(UnknownElement { subfield: subfield.code(), element }),
        None => say!(EmptyElement { subfield: subfield.code() }),
    };
    let mut fault = Error::new(Rule::UnknownElement, element.letter_span(), message);
    let letter = element.letter().map(String::from).unwrap_or_default();
    if let Some(intruder) = characters::name_intruder(&letter) {
        fault = fault.with_help(intruder);
    }
    let describe = |spec: &ElementSpec| Text::named(spec.code(), spec.labels());
    fault.with_help(say!(AllowedValues {
        values: Text::join(subfield.elements().iter().map(describe), ", ")
    }))
}

pub(crate) fn unknown_code(list: List, typed: &str, span: Option<Range<usize>>) -> Error {
    let message = if typed.is_empty() {
        say!(MissingCode { list: list.labels() })
    } else {
        say!(UnknownCode { list: list.labels(), code: Text::excerpt(typed) })
    };
    let help = characters::name_intruder(typed).into_iter().chain([allowed(list)]);
    Error::new(Rule::UnknownCode, span, message)
        .with_help(Text::join(help, "; "))
        .suggesting(nearest(list, typed).map(Text::labelled))
        .with_list((list.codes().len() > SHORT_LIST).then_some(list))
}

fn allowed(list: List) -> Text {
    if list.codes().len() > SHORT_LIST {
        return say!(AllowedList { list: Text::literal(list.name()) });
    }
    let codes =
        list.codes().filter(|code| !code.is_deprecated()).map(Code::code).map(Text::literal);
    say!(AllowedValues { values: Text::join(codes, ", ") })
}

/// The code that has taken a deprecated one's place, or the code itself.
pub(crate) fn successor(code: Code) -> Code {
    // The generator refuses replacements that go in a circle.
    std::iter::successors(Some(code), |code| code.replaced_by()).last().unwrap_or(code)
}
