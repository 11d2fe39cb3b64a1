//! What the spec says of a value, alike for a subfield and for an element.

use comarc_codes::{ElementSpec, Grammar, Label, List, Rule, SubfieldKind, SubfieldSpec};

/// A subfield of a field, or one element of it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ValueSpec {
    pub(crate) subfield: &'static SubfieldSpec,
    pub(crate) element: Option<&'static ElementSpec>,
}

impl ValueSpec {
    pub(crate) fn is(self, kind: SubfieldKind) -> bool {
        self.element.is_none() && self.subfield.kind() == kind
    }

    pub(crate) fn labels(self) -> Label {
        self.element.map_or(self.subfield.labels(), ElementSpec::labels)
    }

    #[inline]
    pub(crate) fn max_length(self) -> Option<usize> {
        self.element.map_or(self.subfield.max_length(), ElementSpec::max_length)
    }

    #[inline]
    pub(crate) fn list(self) -> Option<List> {
        self.element.map_or(self.subfield.list(), ElementSpec::list)
    }

    pub(crate) fn has_closed_list(self) -> bool {
        self.list().is_some_and(|list| !list.is_open())
    }

    pub(crate) fn has_judged_elements(self) -> bool {
        self.element.is_none() && self.subfield.are_elements_judged()
    }

    /// Whether libraries fill it with codes of their own.
    pub(crate) fn is_local(self) -> bool {
        self.element.map_or(self.subfield.is_local(), ElementSpec::is_local)
            || self.list().is_some_and(List::is_open)
    }

    /// The grammar, if any value must follow it.
    #[inline]
    pub(crate) fn judged_grammar(self) -> Option<Grammar> {
        match self.element {
            Some(element) => element.grammar(),
            None if self.subfield.is_grammar_judged() => self.subfield.grammar(),
            None => None,
        }
    }

    /// The rule that `text` breaks if it fails the grammar; `None` where that is not judged.
    #[inline]
    pub(crate) fn syntax_rule(self, text: &str) -> Option<Rule> {
        self.element.map_or_else(|| self.subfield.syntax_rule(text), ElementSpec::syntax_rule)
    }
}
