//! What an import changes.

use std::fmt;

use super::slot::Slot;
use crate::emit::markdown::one_line;
use crate::model::{Language, Source, Text, Wording};

/// What a sheet changes in one language. `Display` lists it.
pub(super) struct Plan<'a> {
    pub(super) language: usize,
    pub(super) edits: Vec<Edit<'a>>,
    pub(super) notes: Vec<String>,
    /// Whether the file holds something typed that the edits leave behind.
    pub(super) leaves_work: bool,
}

/// A text whose source becomes `translator`.
pub(super) struct Edit<'a> {
    pub(super) text: &'a Text,
    /// `None` where the translator confirms the label that is there.
    pub(super) wording: Option<Wording>,
}

impl<'a> Edit<'a> {
    /// Puts `labels`, each for a plural form or for all of them, over what `text` has.
    pub(super) fn new(
        text: &'a Text,
        (index, language): (usize, &Language),
        labels: &[(Option<&'static str>, &str)],
    ) -> Result<Self, String> {
        if labels.is_empty() {
            return Ok(Self { text, wording: None });
        }
        let given = |form| labels.iter().find(|it| it.0 == form).map(|it| it.1);
        let (mut forms, mut last) = (Vec::new(), "");
        for slot in Slot::all(text, language) {
            last = given(slot.form).or(given(None)).unwrap_or(slot.label(index));
            if let Some(form) = slot.plural_form(language) {
                if last.is_empty() {
                    let (key, form) = (&text.key, form.with_examples());
                    return Err(format!("`{key}` also needs the plural form {form}"));
                }
                forms.push((form.name, last.to_owned()));
            }
        }
        if !text.has_forms(index) && forms.iter().all(|(_, label)| label == last) {
            forms.clear();
        }
        let wording = Wording { text: last.to_owned(), forms, source: Source::Translator };
        Ok(Self { text, wording: Some(wording) })
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Edit { text, wording } in &self.edits {
            let line = match (&text.wordings[self.language], wording) {
                (Some(old), Some(new)) => format!("{old} ({}) → {new}", old.source.as_str()),
                (None, Some(new)) => new.to_string(),
                (_, None) => format!("{} (confirmed)", text.get(self.language)),
            };
            writeln!(out, "{}: {}", text.key, one_line(&line))?;
        }
        for note in &self.notes {
            writeln!(out, "note: {}", one_line(note))?;
        }
        let changed = self.edits.iter().filter(|edit| edit.wording.is_some()).count();
        write!(out, "labels changed: {changed}, confirmed: {}", self.edits.len() - changed)
    }
}
