//! A code list chosen at run time.

use super::code::BLANK;
use super::label::same_label;
use super::{Code, Group, Label, Language, List, order_by, parse_by_name};

pub(crate) struct ListTable {
    pub(crate) open: bool,
    pub(crate) note: Option<Label>,
    pub(crate) default: Option<usize>,
    pub(crate) groups: &'static [(&'static str, Label)],
    pub(crate) codes: &'static [CodeRow],
}

/// A code's data. Groups and codes refer to each other by their place in the [`ListTable`].
pub(crate) struct CodeRow {
    pub(crate) code: &'static str,
    pub(crate) labels: Label,
    pub(crate) group: Option<usize>,
    pub(crate) note: Option<Label>,
    pub(crate) deprecated_since: Option<&'static str>,
    pub(crate) replaced_by: Option<usize>,
    pub(crate) replacements: &'static [usize],
}

impl CodeRow {
    /// What holds for the keys that a row leaves out. Every row gives its code and labels.
    pub(crate) const DEFAULT: Self = Self {
        code: "",
        labels: Label(&[]),
        group: None,
        note: None,
        deprecated_since: None,
        replaced_by: None,
        replacements: &[],
    };
}

parse_by_name!(List, name, "list", List::from_name);
order_by!(List, "By name.", List::name);

impl List {
    /// The list's entry for an indicator as it stands in a record: a blank is the code `#`.
    pub fn get_indicator(self, indicator: char) -> Option<Code> {
        match indicator {
            ' ' => self.get(BLANK),
            other => self.get(other.encode_utf8(&mut [0; 4])),
        }
    }

    /// Whether codes beyond the listed ones are valid too.
    pub const fn is_open(self) -> bool {
        self.table().open
    }

    /// How the list is used, where the spec says.
    pub const fn note(self, language: Language) -> Option<&'static str> {
        match self.table().note {
            Some(note) => Some(note.get(language)),
            None => None,
        }
    }

    /// The code that holds where none is given.
    pub const fn default_code(self) -> Option<Code> {
        match self.table().default {
            Some(index) => Some(Code::new(self, index)),
            None => None,
        }
    }

    /// Every code in the order of the spec, deprecated ones included.
    pub fn codes(self) -> impl ExactSizeIterator<Item = Code> + DoubleEndedIterator + Clone {
        (0..self.table().codes.len()).map(move |index| Code::new(self, index))
    }

    /// The groups that the codes fall into; most lists have none.
    pub fn groups(self) -> impl ExactSizeIterator<Item = Group> + DoubleEndedIterator + Clone {
        (0..self.table().groups.len()).map(move |index| Group::new(self, index))
    }

    /// The codes that have this label, whatever its letter case, in any script of `language`.
    pub fn with_label(
        self,
        label: &str,
        language: Language,
    ) -> impl Iterator<Item = Code> + use<'_> {
        self.codes().filter(move |code| same_label(code.labels(), label, language))
    }
}
