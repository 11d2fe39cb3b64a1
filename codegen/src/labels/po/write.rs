//! From the spec to a gettext file.

use std::collections::HashMap;
use std::fmt::Write;

use super::syntax::quoted;
use super::{CHECKSUMS, FINGERPRINT, plural_forms};
use crate::Spec;
use crate::emit::markdown::one_line;
use crate::labels::context::{ContextColumn, checksums};
use crate::labels::review::Lock;
use crate::labels::sheet::fingerprint;
use crate::labels::text_form::TextForm;
use crate::model::{LabelSource, Language, Text};

pub(in crate::labels) fn write(
    spec: &Spec,
    lock: &Lock,
    language: usize,
    context_columns: &[ContextColumn],
) -> String {
    let mut groups = HashMap::new();
    for list in &spec.lists {
        for code in &list.codes {
            let group = list.groups.iter().find(|it| Some(&*it.name) == code.group.as_deref());
            groups.extend(group.map(|group| (&*code.labels.key, &group.labels)));
        }
    }
    let writer = Writer { spec, lock, language, context_columns, groups };
    let entries = spec.texts().into_iter().map(|text| writer.entry(text));
    [header(spec, &spec.languages[language])].into_iter().chain(entries).collect()
}

fn header(spec: &Spec, language: &Language) -> String {
    let project = one_line(&format!("{} {}", spec.title, spec.edition));
    // The empty ones are the editor's to fill in; `msgfmt --check` wants them there.
    let fields = [
        ("Project-Id-Version", project.trim()),
        ("PO-Revision-Date", ""),
        ("Last-Translator", ""),
        ("Language-Team", ""),
        ("Language", &language.key.replace('-', "_")),
        ("MIME-Version", "1.0"),
        ("Content-Type", "text/plain; charset=UTF-8"),
        ("Content-Transfer-Encoding", "8bit"),
        ("Plural-Forms", &plural_forms::header(&language.plural_forms)),
    ];
    let lines = fields.map(|(name, value)| quoted(&format!("{name}: {value}\n")));
    format!("msgid \"\"\nmsgstr \"\"\n{}\n", lines.join("\n"))
}

struct Writer<'a> {
    spec: &'a Spec,
    lock: &'a Lock,
    language: usize,
    context_columns: &'a [ContextColumn],
    /// The label of each code's group, by the code's key.
    groups: HashMap<&'a str, &'a Text>,
}

impl Writer<'_> {
    fn entry(&self, text: &Text) -> String {
        let text_forms = TextForm::all(text, &self.spec.languages[self.language]);
        let english = self.spec.languages.iter().position(Language::is_english).unwrap_or_default();
        let singular = TextForm { text, plural: Some("one") }.label(english);

        let mut entry = String::from("\n");
        for comment in self.comments(text, &text_forms) {
            _ = writeln!(entry, "#. {}", one_line(&comment));
        }
        let mut source_texts = vec![singular.to_owned(), text.english.clone()];
        source_texts.dedup();
        _ = writeln!(entry, "#. {CHECKSUMS}{}", checksums(&source_texts));
        let flags = self.flags(text);
        if !flags.is_empty() {
            _ = writeln!(entry, "#, {}", flags.join(", "));
        }
        _ = writeln!(entry, "msgctxt {}\nmsgid {}", quoted(&text.key), quoted(singular));
        if text.plural.is_some() {
            _ = writeln!(entry, "msgid_plural {}", quoted(&text.english));
        }
        for (index, text_form) in text_forms.iter().enumerate() {
            let index = text_form.plural.map(|_| format!("[{index}]")).unwrap_or_default();
            _ = writeln!(entry, "msgstr{index} {}", quoted(text_form.label(self.language)));
        }
        entry
    }

    fn comments(&self, text: &Text, text_forms: &[TextForm<'_>]) -> Vec<String> {
        let group =
            self.groups.get(&*text.key).map(|it| format!("group: {}", it.get(self.language)));
        let mut comments = Vec::from_iter(group);
        // An editor shows the English and the counts by itself.
        for column in self.context_columns {
            if matches!(column, ContextColumn::English(_) | ContextColumn::Counts(_)) {
                continue;
            }
            let mut cells: Vec<_> = text_forms
                .iter()
                .map(|&text_form| column.cell(self.spec, self.lock, text_form))
                .collect();
            cells.dedup();
            if cells != [""] {
                comments.push(format!("{}: {}", column.heading(self.spec), cells.join(" | ")));
            }
        }
        let tag = &self.spec.languages[self.language].key;
        let fingerprints =
            text_forms.iter().map(|it| fingerprint(&it.key(), tag, it.label(self.language)));
        comments.push(format!("{FINGERPRINT}{}", Vec::from_iter(fingerprints).join(" ")));
        comments
    }

    fn flags(&self, text: &Text) -> Vec<&'static str> {
        let is_model = text.source(self.language) == Some(LabelSource::Model);
        let language = &self.spec.languages[self.language].key;
        let is_fuzzy = is_model || self.lock.needs_review(&text.key, language);
        // `python-brace-format` has an editor compare the placeholders with the English. It is left
        // off where one has a width, since gettext takes `{day:02}` and `{day}` for different.
        let has_width = text.wordings.iter().flatten().any(|it| it.to_string().contains(":0"));
        let is_checked = text.placeholders.as_ref().is_some_and(|it| !it.is_empty()) && !has_width;
        let flags = [is_fuzzy.then_some("fuzzy"), is_checked.then_some("python-brace-format")];
        flags.into_iter().flatten().collect()
    }
}
