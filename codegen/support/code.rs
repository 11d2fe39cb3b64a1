//! A code, or a group of codes, of a list chosen at run time.

use core::fmt;

use super::{CodeList, CodeRow, Label, Language, List, Source, label_methods, order_by};

/// The code that stands for a blank in an indicator's list.
pub(crate) const BLANK: &str = "#";

/// A code of any [`List`]. Each list's own enum converts into it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Code {
    list: List,
    index: u32,
}

impl Code {
    pub(crate) const fn new(list: List, index: usize) -> Self {
        Self { list, index: index as u32 }
    }

    pub(crate) const fn row(self) -> &'static CodeRow {
        &self.list.table().codes[self.index as usize]
    }

    /// The code as it stands in a record.
    pub const fn code(self) -> &'static str {
        self.row().code
    }

    /// The code as an indicator stands in a record: `#` is a blank.
    pub fn as_indicator(self) -> char {
        match self.code() {
            BLANK => ' ',
            code => code.chars().next().unwrap_or(' '),
        }
    }

    /// The list that it belongs to.
    pub const fn list(self) -> List {
        self.list
    }

    /// The code as a value of its list's own enum; `None` if `L` is another list.
    #[inline]
    pub fn downcast<L: CodeList>(self) -> Option<L> {
        (self.list == L::LIST).then(|| L::ALL[self.index as usize])
    }

    /// Its group, in a list that has groups.
    pub const fn group(self) -> Option<Group> {
        match self.row().group {
            Some(index) => Some(Group::new(self.list, index)),
            None => None,
        }
    }

    /// The label in every language.
    pub const fn labels(self) -> Label {
        self.row().labels
    }

    label_methods!();

    /// When to use the code, where the spec says.
    pub const fn note(self, language: Language) -> Option<&'static str> {
        match self.row().note {
            Some(note) => Some(note.get(language)),
            None => None,
        }
    }

    /// Whether the standard has retired the code. Old records may still hold it.
    pub const fn is_deprecated(self) -> bool {
        self.deprecated_since().is_some()
    }

    /// The edition that retired the code.
    pub const fn deprecated_since(self) -> Option<&'static str> {
        self.row().deprecated_since
    }

    /// The code to use in place of a deprecated one, where that is certain: it is the only
    /// replacement, and has the same flags.
    pub const fn replaced_by(self) -> Option<Self> {
        match self.row().replaced_by {
            Some(index) => Some(Self::new(self.list, index)),
            None => None,
        }
    }

    /// The codes that take the place of a deprecated one: several if it was split.
    pub fn replacements(self) -> impl ExactSizeIterator<Item = Self> + Clone {
        self.row().replacements.iter().map(move |&index| Self::new(self.list, index))
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Code").field(&self.list).field(&self.code()).finish()
    }
}

/// Writes the code.
impl fmt::Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.code())
    }
}

impl AsRef<str> for Code {
    fn as_ref(&self) -> &str {
        self.code()
    }
}

order_by!(Code, "By code, as text, and then by list.", |it: Code| (it.code(), it.list));

#[cfg(feature = "serde")]
impl serde::Serialize for Code {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.code())
    }
}

/// A heading that some of a [`List`]'s codes stand under.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Group {
    list: List,
    index: u32,
}

impl Group {
    pub(crate) const fn new(list: List, index: usize) -> Self {
        Self { list, index: index as u32 }
    }

    /// The group's name in the spec.
    pub const fn name(self) -> &'static str {
        self.list.table().groups[self.index as usize].0
    }

    /// The list that it belongs to.
    pub const fn list(self) -> List {
        self.list
    }

    /// The label in every language.
    pub const fn labels(self) -> Label {
        self.list.table().groups[self.index as usize].1
    }

    label_methods!();

    /// The codes in the group.
    pub fn codes(self) -> impl DoubleEndedIterator<Item = Code> + Clone {
        self.list.codes().filter(move |code| code.group() == Some(self))
    }
}

impl fmt::Debug for Group {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Group").field(&self.list).field(&self.name()).finish()
    }
}
