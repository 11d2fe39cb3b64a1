//! Borrowed views of a record's fields and subfields.

use std::iter::FusedIterator;
use std::ops::{Deref, Range};
use std::{fmt, slice};

use crate::read::Part;
use crate::record::{FieldEntry, IRREGULAR_CODE, StrayCharacter, SubfieldEntry};
use crate::{Record, text};

/// One field of a [`Record`]: a control field has a value, a data field indicators and subfields.
#[derive(Clone, Copy)]
pub struct Field<'a> {
    record: &'a Record,
    pub(crate) entry: &'a FieldEntry,
}

/// One subfield of a [`Field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subfield<'a> {
    /// The code. It is U+FFFD where the input's code is empty or longer than a character;
    /// [`Field::irregular_code`] then has it.
    pub code: char,
    /// The value, with all escapes of the carrier resolved.
    pub value: &'a str,
}

impl<'a> Field<'a> {
    /// The tag, such as `996`.
    #[inline]
    pub fn tag(&self) -> &'a str {
        self.record.slice(self.entry.tag)
    }

    /// Whether it has this tag. That is quicker to ask than to compare its [`tag`](Self::tag).
    #[inline]
    pub fn has_tag(&self, tag: &str) -> bool {
        self.record.text.as_bytes().get(self.entry.tag.range()) == Some(tag.as_bytes())
    }

    /// The indicators, a blank as `' '`; `None` for a control field.
    #[inline]
    pub fn indicators(&self) -> Option<[char; 2]> {
        self.entry.indicators
    }

    /// The value of a control field; `None` for a data field.
    #[inline]
    pub fn value(&self) -> Option<&'a str> {
        self.entry.indicators.is_none().then(|| self.record.slice(self.entry.content))
    }

    /// The subfields in their order; none for a control field.
    #[inline]
    pub fn subfields(&self) -> Subfields<'a> {
        Subfields { text: &self.record.text, entries: self.record.subfields[self.rows()].iter() }
    }

    /// The value of the first subfield with this code.
    #[inline]
    pub fn subfield(&self, code: char) -> Option<&'a str> {
        let entry = self.record.subfields[self.rows()].iter().find(|entry| entry.code == code)?;
        Some(self.record.slice(entry.value))
    }

    /// The field's place in its record, from 0. Fields that a filter skipped count too.
    #[inline]
    pub fn index(&self) -> usize {
        self.entry.index as usize
    }

    /// The line on which the field starts, if it was read from text, or its row in a table.
    #[inline]
    pub fn line(&self) -> Option<u64> {
        Some(self.record.position?.line()? + u64::from(self.entry.line?))
    }

    /// The heading of the column that holds the subfield at `index`, if it was read from a table.
    pub fn column(&self, index: usize) -> Option<&'a str> {
        self.heading(Part::Subfield(index))
    }

    /// The heading of the column that holds the first (0) or second (1) indicator.
    pub fn indicator_column(&self, indicator: usize) -> Option<&'a str> {
        self.heading(Part::Indicator(indicator))
    }

    fn heading(&self, part: Part) -> Option<&'a str> {
        let (columns, key) = (&self.record.columns, (self.entry.index, part));
        let found = columns.binary_search_by_key(&key, |&(field, part, _)| (field, part)).ok()?;
        Some(self.record.slice(columns[found].2))
    }

    /// The code of the subfield at `index`, if it is not exactly one character.
    ///
    /// MarcXchange allows codes such as `BIBLIOTEK`, and ISO 2709 files hold delimiters with
    /// nothing after them.
    pub fn irregular_code(&self, index: usize) -> Option<&'a str> {
        let (row, codes) = (self.rows().nth(index)?, &self.record.irregular_codes);
        let found = codes.binary_search_by_key(&row, |&(row, _)| row as usize).ok()?;
        Some(self.record.slice(codes[found].1))
    }

    /// The character that stood in ISO 2709 where the first subfield's delimiter belongs.
    ///
    /// It was read as that delimiter, which is how YAZ reads it. Only ISO 2709 can write it back.
    /// [`Record::warnings`] has a message about it.
    pub fn stray_delimiter(&self) -> Option<char> {
        match self.entry.stray? {
            StrayCharacter::Delimiter(character) => Some(character),
            StrayCharacter::Indicator(_) => None,
        }
    }

    pub(crate) fn third_indicator(&self) -> Option<char> {
        match self.entry.stray? {
            StrayCharacter::Indicator(character) => Some(character),
            StrayCharacter::Delimiter(_) => None,
        }
    }

    /// Whether every code in the record is one character, so that none needs spelling out.
    fn has_regular_codes(self) -> bool {
        self.record.irregular_codes.is_empty()
    }

    /// The subfields with their codes as the input spelled them.
    pub(crate) fn spelled_subfields(self) -> impl Iterator<Item = (Code<'a>, &'a str)> {
        self.subfields().enumerate().map(move |(index, Subfield { code, value })| {
            let irregular = (code == IRREGULAR_CODE).then(|| self.irregular_code(index)).flatten();
            (irregular.map_or_else(|| Code::regular(code), Code::Irregular), value)
        })
    }

    #[inline]
    pub(crate) fn rows(&self) -> Range<usize> {
        if self.entry.indicators.is_some() { self.entry.content.range() } else { 0..0 }
    }
}

/// A subfield code as a string, without an allocation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code<'a> {
    Regular { utf8: [u8; 4], length: usize },
    Irregular(&'a str),
}

impl Code<'_> {
    fn regular(code: char) -> Self {
        let mut utf8 = [0; 4];
        let length = code.encode_utf8(&mut utf8).len();
        Self::Regular { utf8, length }
    }
}

impl Deref for Code<'_> {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            Self::Regular { utf8, length } => str::from_utf8(&utf8[..*length]).unwrap_or_default(),
            Self::Irregular(code) => code,
        }
    }
}

impl PartialEq for Field<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.tag() == other.tag()
            && self.indicators() == other.indicators()
            && self.value() == other.value()
            && self.subfields().eq(other.subfields())
            && (self.has_regular_codes() && other.has_regular_codes()
                || self.spelled_subfields().eq(other.spelled_subfields()))
    }
}

impl Eq for Field<'_> {}

/// One line of the text form, with no line end.
impl fmt::Display for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write_field(f, *self)
    }
}

impl fmt::Debug for Field<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Field({self})")
    }
}

/// The iterator of [`Record::fields`].
#[derive(Clone)]
pub struct Fields<'a> {
    record: &'a Record,
    entries: slice::Iter<'a, FieldEntry>,
}

impl<'a> Fields<'a> {
    #[inline]
    pub(crate) fn new(record: &'a Record) -> Self {
        Self { record, entries: record.fields.iter() }
    }

    #[inline]
    fn view(&self, entry: &'a FieldEntry) -> Field<'a> {
        Field { record: self.record, entry }
    }
}

/// The iterator of [`Field::subfields`].
#[derive(Clone)]
pub struct Subfields<'a> {
    text: &'a str,
    entries: slice::Iter<'a, SubfieldEntry>,
}

impl<'a> Subfields<'a> {
    #[inline]
    fn view(&self, entry: &SubfieldEntry) -> Subfield<'a> {
        // As in `Record::slice`: a search by code then looks at no other value.
        Subfield { code: entry.code, value: self.text.get(entry.value.range()).unwrap_or_default() }
    }
}

macro_rules! iterate_views {
    ($iterator:ident of $view:ident) => {
        impl<'a> Iterator for $iterator<'a> {
            type Item = $view<'a>;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.entries.next().map(|entry| self.view(entry))
            }

            #[inline]
            fn nth(&mut self, n: usize) -> Option<Self::Item> {
                self.entries.nth(n).map(|entry| self.view(entry))
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                self.entries.size_hint()
            }
        }

        impl DoubleEndedIterator for $iterator<'_> {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.entries.next_back().map(|entry| self.view(entry))
            }
        }

        impl ExactSizeIterator for $iterator<'_> {}

        impl FusedIterator for $iterator<'_> {}

        impl fmt::Debug for $iterator<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

iterate_views!(Fields of Field);
iterate_views!(Subfields of Subfield);
