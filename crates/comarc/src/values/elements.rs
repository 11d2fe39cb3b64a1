//! The elements of a subfield such as `tra\ogcbk`.

use std::ops::Range;

use comarc_codes::{Code, ElementSpec, SubfieldKind, SubfieldSpec};
use comarc_record::is_shelf_mark_in_words;

/// One element of a subfield: a letter and its value, such as `lP` in a shelf mark.
#[derive(Debug, Clone, Copy)]
pub struct Element<'a> {
    subfield: &'static SubfieldSpec,
    letter: Option<char>,
    value: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Element<'a> {
    /// Splits a value of a subfield. A leading separator starts no element. A shelf mark that is
    /// typed as plain words, such as `skladišče 100`, is one element with no letter.
    #[inline]
    pub(crate) fn split(
        subfield: &'static SubfieldSpec,
        value: &'a str,
    ) -> impl Iterator<Item = Self> + use<'a> {
        // The spec allows only ASCII in a separator, and no byte of UTF-8 is 0xFF.
        let separator = subfield.element_separator().map_or(0xFF, |separator| separator as u8);
        let is_plain_words =
            subfield.kind() == SubfieldKind::ShelfMark && is_shelf_mark_in_words(value);
        let mut next = usize::from(value.as_bytes().first() == Some(&separator));
        std::iter::from_fn(move || {
            let start = next;
            let rest = value.as_bytes().get(start..)?;
            let end = start + rest.iter().position(|&byte| byte == separator).unwrap_or(rest.len());
            next = end + 1;
            let mut characters = value.get(start..end)?.chars();
            let letter = if is_plain_words { None } else { characters.next() };
            Some(Self { subfield, letter, value: characters.as_str(), start, end })
        })
    }

    /// The value with each element that `new` gives another text for replaced; `None` if none is.
    pub(crate) fn replace(
        subfield: &'static SubfieldSpec,
        value: &'a str,
        mut new: impl FnMut(Self) -> Option<String>,
    ) -> Option<String> {
        let mut replaced: Option<String> = None;
        let mut copied = 0;
        for element in Self::split(subfield, value) {
            if let Some(new) = new(element) {
                replaced.get_or_insert_default().extend([&value[copied..element.start], &new]);
                copied = element.end;
            }
        }
        Some(replaced? + &value[copied..])
    }

    /// The letter that starts the element; `None` between two separators, and in a shelf mark
    /// that is typed as plain words.
    pub fn letter(&self) -> Option<char> {
        self.letter
    }

    /// What follows the letter.
    pub fn value(&self) -> &'a str {
        self.value
    }

    /// What the standard says of the element, if it knows the letter.
    pub fn spec(&self) -> Option<&'static ElementSpec> {
        self.subfield.element(self.letter()?)
    }

    /// The value as a code, if the element has a list and the list has the value.
    pub fn code(&self) -> Option<Code> {
        self.spec()?.list()?.get(self.value())
    }

    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    pub(crate) fn letter_span(&self) -> Range<usize> {
        self.start..self.value_span().start
    }

    pub(crate) fn value_span(&self) -> Range<usize> {
        self.end - self.value.len()..self.end
    }
}
