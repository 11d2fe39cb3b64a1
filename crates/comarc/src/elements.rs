//! The elements of a subfield such as `tra\ogcbk`.

use std::ops::Range;

use comarc_codes::{Code, ElementSpec, SubfieldSpec};

/// One element of a subfield: a letter and its value, such as `lP` in a shelf mark.
#[derive(Debug, Clone, Copy)]
pub struct Element<'a> {
    subfield: &'static SubfieldSpec,
    text: &'a str,
    start: usize,
}

impl<'a> Element<'a> {
    /// Splits a value of a subfield. A leading separator starts no element.
    #[inline]
    pub(crate) fn split(
        subfield: &'static SubfieldSpec,
        value: &'a str,
    ) -> impl Iterator<Item = Self> + use<'a> {
        let separator = subfield.element_separator();
        let width = separator.map_or(0, char::len_utf8);
        let is_separator = move |character| Some(character) == separator;
        let mut next = if value.starts_with(is_separator) { width } else { 0 };
        value[next..].split(is_separator).map(move |text| {
            let start = next;
            next += text.len() + width;
            Self { subfield, text, start }
        })
    }

    /// The letter that starts the element; `None` between two separators.
    #[inline]
    pub fn letter(&self) -> Option<char> {
        self.text.chars().next()
    }

    /// What follows the letter.
    #[inline]
    pub fn value(&self) -> &'a str {
        let mut characters = self.text.chars();
        characters.next();
        characters.as_str()
    }

    /// What the standard says of the element, if it knows the letter.
    #[inline]
    pub fn spec(&self) -> Option<&'static ElementSpec> {
        self.subfield.element(self.letter()?)
    }

    /// The value as a code, if the element has a list and the list has the value.
    pub fn code(&self) -> Option<Code> {
        self.spec()?.list()?.get(self.value())
    }

    pub(crate) fn as_str(&self) -> &'a str {
        self.text
    }

    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub(crate) fn letter_span(&self) -> Range<usize> {
        self.start..self.value_span().start
    }

    pub(crate) fn value_span(&self) -> Range<usize> {
        let end = self.span().end;
        end - self.value().len()..end
    }
}

/// Whether a subfield's elements hold codes. Other elements are split for display and not judged.
#[inline]
pub(crate) fn are_coded(subfield: &SubfieldSpec) -> bool {
    subfield.elements().iter().any(|element| element.list().is_some())
}
