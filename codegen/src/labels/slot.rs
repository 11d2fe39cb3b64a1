//! What one row of a sheet holds: a text, or one plural form of it.

use crate::model::{Language, PluralForm, Text};

#[derive(Clone, Copy)]
pub(super) struct Slot<'a> {
    pub(super) text: &'a Text,
    /// CLDR's name of the form.
    pub(super) form: Option<&'static str>,
}

impl<'a> Slot<'a> {
    /// The slots that a translator into `language` fills for `text`.
    pub(super) fn all(text: &'a Text, language: &Language) -> Vec<Self> {
        if text.plural.is_none() {
            return vec![Self { text, form: None }];
        }
        language.plural_forms.iter().map(|form| Self { text, form: Some(form.name) }).collect()
    }

    /// Such as `code/status/1` or `message/bound-in-volumes/few`.
    pub(super) fn key(self) -> String {
        let key = &self.text.key;
        self.form.map_or_else(|| key.clone(), |form| format!("{key}/{form}"))
    }

    /// The language's own label, or nothing. For a form that it lacks, its last one.
    pub(super) fn label(self, language: usize) -> &'a str {
        let Some(wording) = &self.text.wordings[language] else { return "" };
        let form = wording.forms.iter().find(|(name, _)| Some(*name) == self.form);
        form.map_or(&wording.text, |(_, label)| label)
    }

    pub(super) fn plural_form(self, language: &Language) -> Option<&PluralForm> {
        language.plural_forms.iter().find(|form| Some(form.name) == self.form)
    }
}
