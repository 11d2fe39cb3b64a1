//! The changes to one language's labels that an import or a sync is going to make.

use std::fmt;

use super::text_form::TextForm;
use crate::emit::markdown::one_line;
use crate::model::{LabelSource, Language, Text, Wording};

/// `Display` lists the edits and the notes.
pub(crate) struct Plan<'a> {
    pub(crate) language: usize,
    pub(crate) edits: Vec<Edit<'a>>,
    pub(crate) notes: Vec<String>,
    /// Whether the file holds something that a translator typed, and that no edit takes.
    pub(crate) has_unimported_work: bool,
}

impl Plan<'_> {
    pub(crate) fn new(language: usize) -> Self {
        Self { language, edits: Vec::new(), notes: Vec::new(), has_unimported_work: false }
    }
}

/// A label that is changed or confirmed. Either way, it no longer needs a review.
pub(crate) struct Edit<'a> {
    pub(crate) text: &'a Text,
    /// `None` where the label that is there is confirmed.
    pub(crate) wording: Option<Wording>,
    pub(crate) source: LabelSource,
}

/// A new label for one plural form, or, without the name of a form, for all of them.
pub(super) type NewLabel<'a> = (Option<&'static str>, &'a str);

impl<'a> Edit<'a> {
    /// The edit that gives `text` these `labels`. Plural forms that are not among them keep theirs.
    pub(super) fn new(
        text: &'a Text,
        language_index: usize,
        language: &Language,
        labels: &[NewLabel<'_>],
        source: LabelSource,
    ) -> Result<Self, String> {
        if labels.is_empty() {
            return Ok(Self { text, wording: None, source });
        }
        let given = |form| labels.iter().find(|(name, _)| *name == form).map(|(_, label)| *label);
        let mut forms = Vec::new();
        let mut last_label = "";
        for text_form in TextForm::all(text, language) {
            let new_label = given(text_form.plural).or(given(None));
            last_label = new_label.unwrap_or(text_form.label(language_index));
            if let Some(form) = text_form.plural_form(language) {
                if last_label.is_empty() {
                    let form = form.with_examples();
                    return Err(format!("`{}` also needs the plural form {form}", text.key));
                }
                forms.push((form.name, last_label.to_owned()));
            }
        }
        // One text that served every count stays one text, if the forms are all alike.
        if !text.has_forms(language_index) && forms.iter().all(|(_, label)| label == last_label) {
            forms.clear();
        }
        let wording = Wording { text: last_label.to_owned(), forms, source };
        Ok(Self { text, wording: Some(wording), source })
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Edit { text, wording, source } in &self.edits {
            let mut line = match (&text.wordings[self.language], wording) {
                (Some(old), Some(new)) => format!("{old} ({}) → {new}", old.source.as_str()),
                (None, Some(new)) => new.to_string(),
                (_, None) => format!("{} (confirmed)", text.get(self.language)),
            };
            if *source != LabelSource::Translator {
                line += &format!(" (source: {})", source.as_str());
            }
            writeln!(out, "{}: {}", text.key, one_line(&line))?;
        }
        for note in &self.notes {
            writeln!(out, "note: {}", one_line(note))?;
        }
        let changed = self.edits.iter().filter(|edit| edit.wording.is_some()).count();
        write!(out, "labels changed: {changed}, confirmed: {}", self.edits.len() - changed)
    }
}
