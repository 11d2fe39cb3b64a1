//! What one row of a sheet holds: a whole text, or one plural form of it.

use crate::model::{Language, PluralForm, Text};

#[derive(Clone, Copy)]
pub(super) struct TextForm<'a> {
    pub(super) text: &'a Text,
    /// CLDR's name of the plural form, such as `few`; `None` for the whole text.
    pub(super) plural: Option<&'static str>,
}

impl<'a> TextForm<'a> {
    /// The forms of `text` that a translator into `language` writes.
    pub(super) fn all(text: &'a Text, language: &Language) -> Vec<Self> {
        if text.plural.is_none() {
            return vec![Self { text, plural: None }];
        }
        language.plural_forms.iter().map(|form| Self { text, plural: Some(form.name) }).collect()
    }

    /// Such as `code/status/1` or `message/bound-in-volumes/few`.
    pub(super) fn key(self) -> String {
        match self.plural {
            Some(plural) => format!("{}/{plural}", self.text.key),
            None => self.text.key.clone(),
        }
    }

    /// The language's own label, which is empty if it has none. A language that lacks this plural
    /// form gives its last one.
    pub(super) fn label(self, language: usize) -> &'a str {
        let Some(wording) = &self.text.wordings[language] else { return "" };
        let form = wording.forms.iter().find(|(name, _)| Some(*name) == self.plural);
        form.map_or(&wording.text, |(_, label)| label)
    }

    pub(super) fn plural_form(self, language: &Language) -> Option<&PluralForm> {
        language.plural_forms.iter().find(|form| Some(form.name) == self.plural)
    }
}
