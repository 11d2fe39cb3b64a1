//! Setting a label and its source in the YAML text of a spec file.

use crate::model::{LabelSource, Language, Wording};
use crate::yaml::edit::{Editor, Entry, is_alias, scalar};
use crate::yaml::{Document, Node};

/// Changes to one file in one language. A method gives `None` for YAML that it cannot edit.
pub(super) struct Patch<'a> {
    document: &'a Document,
    language: &'a Language,
    editor: Editor<'a>,
}

impl<'a> Patch<'a> {
    pub(super) fn new(document: &'a Document, language: &'a Language) -> Self {
        Self { document, language, editor: Editor::new(document) }
    }

    /// Writes `wording` into the `labels` of the mapping `owner`.
    pub(super) fn set_wording(&mut self, owner: &Node, wording: &Wording) -> Option<()> {
        let labels = owner.entry("labels")?;
        if wording.forms.is_empty() {
            return self.set_for_language(labels, scalar(&wording.text));
        }
        let Some(written_forms) = self.forms_written_out(labels) else {
            let forms = wording.forms.iter().map(|(name, it)| format!("{name}: {}", scalar(it)));
            let forms = Vec::from_iter(forms).join(", ");
            return self.set_for_language(labels, format!("{{ {forms} }}"));
        };
        for (name, label) in &wording.forms {
            let form = written_forms.entry(name)?;
            if form.1.text().trim_end_matches('\n') != label {
                self.editor.replace(form, scalar(label))?;
            }
        }
        Some(())
    }

    /// Gives the label of the mapping `owner` this source, unless it has it already by its own
    /// `sources`, by the file's, or by default.
    pub(super) fn set_source(&mut self, owner: &Node, source: LabelSource) -> Option<()> {
        let own_sources = owner.entry("sources");
        let file_sources = self.document.root.as_ref()?.entry("sources");
        let mut both = [own_sources, file_sources].into_iter().flatten();
        let written = both.find_map(|(_, sources)| self.language_entry(sources));
        let current = written.map_or(LabelSource::Translator.as_str(), |(_, source)| source.text());
        let source = source.as_str();
        if current == source {
            return Some(());
        }
        if let Some(sources) = own_sources {
            return self.set_for_language(sources, source.to_owned());
        }
        let entry = format!("sources: {{ {}: {source} }}", self.language.key);
        self.editor.insert_after(owner, owner.entry("labels")?, &entry)
    }

    /// The edited text; `None` if two changes fall on one value that an alias repeats.
    pub(super) fn finish(self) -> Option<String> {
        self.editor.finish()
    }

    /// This language's entry in a mapping by language, such as `labels`.
    fn language_entry<'n>(&self, by_language: &'n Node) -> Option<&'n Entry> {
        by_language.entries().iter().find(|(key, _)| self.language.is_written_as(key.text()))
    }

    /// The mapping of this language's plural forms, if it can be edited in place.
    fn forms_written_out<'n>(&self, labels: &'n Entry) -> Option<&'n Node> {
        let entry @ (_, forms) = self.language_entry(&labels.1)?;
        let is_shared = is_alias(labels) || is_alias(entry);
        (!is_shared && !forms.entries().is_empty()).then_some(forms)
    }

    /// Sets this language's value, which is YAML, in the mapping that `entry` holds.
    fn set_for_language(&mut self, entry: &Entry, value: String) -> Option<()> {
        let mapping = &entry.1;
        let new_entry = format!("{}: {value}", self.language.key);
        if !is_alias(entry) {
            if let Some(existing) = self.language_entry(mapping) {
                return self.editor.replace(existing, value);
            }
            if let Some(last) = mapping.entries().last() {
                return self.editor.insert_after(mapping, last, &new_entry);
            }
        }
        // An alias is replaced by a copy of its mapping, so that the anchor's value stays as it is.
        let mut entries = Vec::new();
        for (key, value) in mapping.entries() {
            if !self.language.is_written_as(key.text()) {
                entries.push(format!("{}: {}", key.text(), scalar(value.text())));
            }
        }
        entries.push(new_entry);
        self.editor.replace(entry, format!("{{ {} }}", entries.join(", ")))
    }
}
