//! One shape for everything that a spec defines, so that one comparison serves all of it.

use super::impact::{Classifier, Impact};
use crate::model::{Name, Text};

pub(super) struct Item<'a> {
    pub(super) kind: &'static str,
    /// Tells it from its siblings of the same kind: its code if it has one, or else its name.
    pub(super) id: String,
    /// The name that programs know it by.
    pub(super) name: Option<&'a Name>,
    /// Whether a former name finds it again. One that has a code is found by that alone.
    pub(super) is_known_by_name: bool,
    /// Something else that identifies it, by which it is found if it was renamed without an alias.
    pub(super) fingerprint: Option<String>,
    pub(super) when_added: Impact,
    pub(super) when_removed: Impact,
    pub(super) properties: Vec<Property>,
    /// Each with its role, such as "label" or "note". Two items of one kind have the same roles in the same order.
    pub(super) texts: Vec<(&'static str, Option<&'a Text>)>,
    pub(super) children: Vec<Self>,
}

pub(super) struct Property {
    pub(super) name: String,
    pub(super) value: Option<String>,
    pub(super) classify: Classifier,
}

impl<'a> Item<'a> {
    pub(super) fn new(kind: &'static str, id: impl ToString) -> Self {
        Self {
            kind,
            id: id.to_string(),
            name: None,
            is_known_by_name: false,
            fingerprint: None,
            when_added: Impact::Additive,
            when_removed: Impact::Breaking,
            properties: Vec::new(),
            texts: Vec::new(),
            children: Vec::new(),
        }
    }

    /// An item that records know by `code`, and programs by `name`.
    pub(super) fn coded(kind: &'static str, code: impl ToString, name: &'a Name) -> Self {
        Self { name: Some(name), ..Self::new(kind, code) }
    }

    pub(super) fn named(kind: &'static str, name: &'a Name) -> Self {
        Self { is_known_by_name: true, ..Self::coded(kind, name, name) }
    }

    /// Its label or title in English, if it has one.
    pub(super) fn english_label(&self) -> Option<&'a str> {
        let (_, text) = self.texts.first()?;
        text.map(|text| &*text.english)
    }

    pub(super) fn fingerprint(self, fingerprint: impl ToString) -> Self {
        Self { fingerprint: Some(fingerprint.to_string()), ..self }
    }

    pub(super) fn when_added(self, when_added: Impact) -> Self {
        Self { when_added, ..self }
    }

    pub(super) fn impacts(self, when_added: Impact, when_removed: Impact) -> Self {
        Self { when_added, when_removed, ..self }
    }

    pub(super) fn value(self, name: &str, value: impl ToString, classify: Classifier) -> Self {
        self.optional(name, Some(value), classify)
    }

    pub(super) fn optional(
        mut self,
        name: &str,
        value: Option<impl ToString>,
        classify: Classifier,
    ) -> Self {
        let value = value.map(|value| value.to_string());
        self.properties.push(Property { name: name.to_owned(), value, classify });
        self
    }

    pub(super) fn text(mut self, role: &'static str, text: impl Into<Option<&'a Text>>) -> Self {
        self.texts.push((role, text.into()));
        self
    }

    pub(super) fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        self.children.extend(children);
        self
    }
}
