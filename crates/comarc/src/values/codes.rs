//! Codes against their lists, in indicators, subfields and elements.

use std::ops::Range;

use comarc_codes::{Code, ElementSpec, List, Rule, SubfieldSpec};

use super::nearest::nearest;
use crate::diagnostic::{Error, Text, characters};
use crate::say;
use crate::values::Element;

/// A list up to this long is spelled out in a finding.
const SHORT_LIST: usize = 12;

/// The code in an indicator; `None` where an open list does not know it.
#[inline]
pub(crate) fn check_indicator(
    list: List,
    position: usize,
    typed: char,
) -> Option<Result<Code, Error>> {
    match list.get(typed.encode_utf8(&mut [0; 4])) {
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

/// The code at a span of a value; `None` where an open list does not know it.
#[inline]
pub(crate) fn check_code(
    list: List,
    typed: &str,
    span: Range<usize>,
) -> Option<Result<Code, Error>> {
    match list.get(typed) {
        Some(code) => Some(Ok(code)),
        None if list.is_open() => None,
        None => Some(Err(unknown_code(list, typed, span))),
    }
}

/// Visits each code of a subfield's elements with its span, and each fault.
#[inline]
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
        if !seen.insert(spec.code()) {
            let message = say!(RepeatedElement { element: spec.code(), label: spec.labels() });
            visit(Err(Error::new(Rule::RepeatedElement, element.span(), message)));
        }
        let span = element.value_span();
        if let Some(checked) =
            spec.list().and_then(|list| check_code(list, element.value(), span.clone()))
        {
            visit(checked.map(|code| (code, span)));
        }
    }
}

#[inline]
pub(crate) fn deprecation(code: Code, span: Option<Range<usize>>) -> Option<Error> {
    code.is_deprecated().then(|| {
        let (list, label) = (code.list().labels(), code.labels());
        Error::new(
            Rule::DeprecatedCode,
            span,
            say!(DeprecatedCode { list, code: code.code(), label }),
        )
    })
}

/// The element letters met so far. The spec allows only ASCII in them.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct LetterSet([u64; 2]);

impl LetterSet {
    /// Whether the letter is new.
    #[inline]
    pub(crate) fn insert(&mut self, letter: char) -> bool {
        let is_new = !self.contains(letter);
        self.0[letter as usize / 64 % 2] |= 1 << (letter as usize % 64);
        is_new
    }

    #[inline]
    pub(crate) fn contains(self, letter: char) -> bool {
        self.0[letter as usize / 64 % 2] >> (letter as usize % 64) & 1 == 1
    }
}

#[cold]
fn unknown_element(subfield: &SubfieldSpec, element: Element<'_>) -> Error {
    let message = match element.letter() {
        Some(element) => say!(UnknownElement { subfield: subfield.code(), element }),
        None => say!(EmptyElement { subfield: subfield.code() }),
    };
    let mut fault = Error::new(Rule::UnknownElement, element.letter_span(), message);
    let letter = element.letter().map(String::from).unwrap_or_default();
    if let Some(intruder) = characters::name_intruder(&letter) {
        fault = fault.with_help(intruder);
    }
    let describe = |spec: &ElementSpec| {
        Text::join([Text::from(format!("{} (", spec.code())), spec.labels().into(), ")".into()], "")
    };
    fault.with_help(say!(AllowedValues {
        values: Text::join(subfield.elements().iter().map(describe), ", ")
    }))
}

#[cold]
fn unknown_code(list: List, typed: &str, span: Range<usize>) -> Error {
    let message = if typed.is_empty() {
        say!(MissingCode { list: list.labels() })
    } else {
        say!(UnknownCode { list: list.labels(), code: Text::excerpt(typed) })
    };
    let help = characters::name_intruder(typed)
        .into_iter()
        .chain([allowed(list)])
        .chain(nearest(list, typed));
    Error::new(Rule::UnknownCode, span, message)
        .with_help(Text::join(help, "; "))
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
