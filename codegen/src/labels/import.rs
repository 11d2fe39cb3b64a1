//! Deciding what each row of a translator's sheet asks for.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use encoding_rs::Encoding;

use super::context::REVIEW_HEADING;
use super::error::Error;
use super::keys::Keys;
use super::misplaced::{Cause, MisplacedText, MisplacedTextFinder};
use super::plan::{Edit, Plan};
use super::review::Lock;
use super::sheet::{self, Column, Row, tidy};
use super::text_form::TextForm;
use super::{damage, written_language};
use crate::model::{LabelSource, Language, Text};
use crate::unicode::romanize;
use crate::{Spec, template};

// What people write under `reviewed`. The second `х` is Cyrillic.
#[rustfmt::skip]
const YES: [&str; 12] = ["x", "х", "yes", "y", "ok", "da", "да", "po", "true", "1", "✓", "✔"];
const NO: [&str; 8] = ["", "no", "n", "ne", "не", "jo", "false", "0"];

/// Reads the sheet at `path`, and gives its changes, or else the problems of all its rows.
pub(super) fn plan<'a>(
    spec: &'a Spec,
    path: &Path,
    language: Option<usize>,
    encoding: Option<&'static Encoding>,
) -> Result<Plan<'a>, Error> {
    let sheet = sheet::read(path, spec, language, encoding)?;
    let language = match language {
        Some(language) => language,
        None => language_of(&sheet.rows, spec).map_err(|problem| Error::sheet(path, problem))?,
    };
    let lock = Lock::read(spec)?;
    let mut planner = Planner {
        spec,
        lock: &lock,
        keys: Keys::new(spec),
        code_page: sheet.code_page,
        misplaced: MisplacedTextFinder::new(spec, &lock, language, sheet.code_page),
        requests: Vec::new(),
        request_indexes: HashMap::new(),
        remark_columns: Vec::new(),
        plan: Plan::new(language),
    };
    let mut problems = Vec::new();
    for row in &sheet.rows {
        if let Err(problem) = planner.read_row(row) {
            problems.push(format!("{}: {problem}", row.place));
        }
    }
    let plan = if problems.is_empty() { planner.finish() } else { Err(problems) };
    plan.map_err(|problems| Error::Sheet(path.to_owned(), problems))
}

/// The language of the first row that names one, preferring a row that is not damaged.
fn language_of(rows: &[Row], spec: &Spec) -> Result<usize, String> {
    if rows.is_empty() {
        return Err("there are no rows under the header".to_owned());
    }
    let named = rows.iter().filter(|row| !row.get(Column::Language).is_empty());
    let row = named.min_by_key(|row| row.damage.is_some());
    let row = row.ok_or("no row names its language; give it with --lang")?;
    written_language(spec, row.get(Column::Language))
        .map_err(|problem| format!("{}: {}", row.place, row.damage.unwrap_or(&problem)))
}

/// Builds a plan from the rows, one at a time.
struct Planner<'a, 'lock> {
    spec: &'a Spec,
    lock: &'lock Lock,
    keys: Keys<'a>,
    code_page: Option<&'static Encoding>,
    misplaced: MisplacedTextFinder<'lock>,
    /// For each text, in the sheet's order, the requests of its rows: one for each plural form.
    requests: Vec<Vec<Request<'a>>>,
    /// By the key of a text, its index in `requests`.
    request_indexes: HashMap<&'a str, usize>,
    remark_columns: Vec<RemarkColumn>,
    plan: Plan<'a>,
}

/// What one row asks for.
struct Request<'a> {
    place: String,
    text_form: TextForm<'a>,
    /// `None` to confirm the label that is there.
    label: Option<String>,
    source: LabelSource,
}

/// A column that the translator added and wrote in.
struct RemarkColumn {
    heading: String,
    first_place: String,
    filled_cells: usize,
}

fn is_reviewed(row: &Row) -> Result<bool, String> {
    let mark = row.get(Column::Reviewed);
    match &*mark.to_lowercase() {
        yes if YES.contains(&yes) => Ok(true),
        no if NO.contains(&no) => Ok(false),
        _ => Err(format!("`{mark}` under `reviewed` is neither yes nor no; write x, or nothing")),
    }
}

impl<'a> Planner<'a, '_> {
    fn language(&self) -> &'a Language {
        &self.spec.languages[self.plan.language]
    }

    fn read_row(&mut self, row: &Row) -> Result<(), String> {
        if let Some(damage) = row.damage {
            return Err(damage.to_owned());
        }
        let Some(text_form) = self.text_form_of(row)? else { return Ok(()) };
        for (index, label) in &row.extra_forms {
            let language = &self.language().key;
            let note = format!("`{language}` has no plural form for msgstr[{index}], `{label}`");
            self.note_unimported(row, format_args!("{note}; skipped"));
        }
        let is_reviewed = is_reviewed(row)?;
        let label = row.get(Column::Label);
        let is_untouched = row.had_label(label);
        let current = tidy(text_form.label(self.plan.language));
        let is_lossy_copy = |code_page| damage::is_lossy_copy(label, &current, code_page);
        let mut has_new_label = false;
        if label.is_empty() {
            if is_reviewed {
                return Err("the row is marked as reviewed, but has no label".to_owned());
            } else if !current.is_empty() && !is_untouched {
                self.note(row, "the label is empty; the spec keeps its own");
            }
        } else if label == current || self.code_page.is_some_and(is_lossy_copy) {
            self.read_unchanged_label(row, text_form, is_reviewed)?;
        } else if is_untouched && current.is_empty() {
            self.note(row, "this label has left the spec; skipped");
        } else if is_untouched {
            self.note(row, format_args!("the spec keeps its newer label, `{current}`"));
        } else if row.is_fuzzy && !self.may_replace_unreviewed(text_form, label) {
            self.note_unimported(row, "this new label is still marked fuzzy; skipped");
        } else {
            self.read_new_label(row, text_form, &current)?;
            has_new_label = true;
        }
        self.report_misplaced_text(row, text_form, has_new_label)
    }

    /// What the row's key names; `None`, with a note, for a row that is to be skipped.
    fn text_form_of(&mut self, row: &Row) -> Result<Option<TextForm<'a>>, String> {
        let key = row.get(Column::Key);
        let Some(mut text_form) = self.keys.find(key) else {
            let note = format!("`{key}` has left the spec; skipped");
            if row.had_label(row.get(Column::Label)) {
                self.note(row, note);
            } else if self.is_retired(key) {
                self.note_unimported(row, note);
            } else if key.is_empty() {
                return Err("the key is missing".to_owned());
            } else {
                return Err(format!("unknown key `{key}`{}", self.keys.hint(key)));
            }
            return Ok(None);
        };
        self.check_language(row)?;
        let language = self.language();
        // A row that was exported before its message had plural forms stands for the last form.
        if text_form.plural.is_none() && text_form.text.has_forms(self.plan.language) {
            text_form.plural = language.plural_forms.last().map(|form| form.name);
        }
        // A sheet may have been copied from that of a language with more forms.
        if let Some(form) = text_form.plural
            && text_form.plural_form(language).is_none()
        {
            let note = format!("`{}` has no plural form `{form}`; skipped", language.key);
            self.note_unimported(row, note);
            return Ok(None);
        }
        Ok(Some(text_form))
    }

    /// Whether a label that is still fuzzy may be taken. Nobody vouches for it, so it replaces only
    /// a model's. One that another entry has is probably a guess, which `msgmerge` and editors copy
    /// from similar entries.
    fn may_replace_unreviewed(&self, text_form: TextForm<'_>, label: &str) -> bool {
        let language = self.plan.language;
        let has_label = |text: &&Text| {
            let forms = TextForm::all(text, self.language());
            text.key != text_form.text.key && forms.iter().any(|it| it.label(language) == label)
        };
        text_form.text.source(language) == Some(LabelSource::Model)
            && !self.spec.texts().iter().any(has_label)
    }

    fn is_retired(&self, key: &str) -> bool {
        let name = key.strip_prefix("message/").and_then(|rest| rest.split('/').next());
        self.spec.retired_messages.iter().any(|retired| Some(&**retired) == name)
    }

    fn check_language(&self, row: &Row) -> Result<(), String> {
        let named = row.get(Column::Language);
        if named.is_empty() || written_language(self.spec, named)? == self.plan.language {
            return Ok(());
        }
        Err(format!("the language is `{named}`, and this import is of `{}`", self.language().key))
    }

    /// The source that a person wrote in the row, as opposed to the one that export put there.
    fn typed_source(&self, row: &Row, text_form: TextForm<'_>) -> Option<LabelSource> {
        let written = written_source(row)?;
        let has_context = row.others.iter().any(|(heading, _)| heading == "English");
        if !is_exported(row) && !has_context {
            return Some(written);
        }
        let current = text_form.text.source(self.plan.language);
        let is_label_as_exported =
            !is_exported(row) || row.had_label(text_form.label(self.plan.language));
        // A model's label may have been confirmed since the export, which changes only its source.
        let may_be_outdated = written == LabelSource::Model && current.is_some();
        let differs = Some(written) != current;
        (differs && is_label_as_exported && !may_be_outdated).then_some(written)
    }

    /// Handles a row whose label is the spec's. It may confirm the label, or give it a source.
    fn read_unchanged_label(
        &mut self,
        row: &Row,
        text_form: TextForm<'a>,
        is_reviewed: bool,
    ) -> Result<(), String> {
        let Some(current) = text_form.text.source(self.plan.language) else { return Ok(()) };
        let needs_review = self.lock.needs_review(&text_form.text.key, &self.language().key);
        let source = match self.typed_source(row, text_form) {
            Some(typed) if authority(typed) < authority(current) => {
                let (current, typed) = (current.as_str(), typed.as_str());
                self.note(
                    row,
                    format_args!("the label keeps the source `{current}`, not `{typed}`"),
                );
                return Ok(());
            }
            Some(typed) if typed != current => typed,
            _ if is_reviewed && current == LabelSource::Model => LabelSource::Translator,
            _ if is_reviewed && needs_review => current,
            _ => {
                let was_marked_by_export = current == LabelSource::Model || asks_for_review(row);
                if row.is_fuzzy && is_exported(row) && !was_marked_by_export {
                    self.note(row, "marked fuzzy, but not changed; the label keeps its source");
                }
                return Ok(());
            }
        };
        if predates_plural_forms(row, text_form) {
            self.note(row, "the message has plural forms now; confirm it in a newer sheet");
        } else if needs_review && is_exported(row) && !asks_for_review(row) {
            self.note(row, "reworded in another language since; confirm it in a newer sheet");
        } else {
            self.request(row, text_form, None, source)?;
        }
        Ok(())
    }

    /// Handles a row whose label is to replace `current`.
    fn read_new_label(
        &mut self,
        row: &Row,
        text_form: TextForm<'a>,
        current: &str,
    ) -> Result<(), String> {
        let label = row.get(Column::Label);
        damage::check(label, current, self.code_page)?;
        let mut later_cells = label.lines().skip(1).flat_map(|it| it.split([',', ';', '\t', '|']));
        if later_cells.any(|cell| self.keys.find(cell).is_some()) {
            return Err("the label runs on into the next row; is a quote unclosed?".to_owned());
        }
        template::check_translation(text_form.text, label, text_form.plural_form(self.language()))?;

        if predates_plural_forms(row, text_form) {
            let key = text_form.key();
            self.note(row, format_args!("the message has plural forms now; this is `{key}`"));
        } else if is_exported(row) && !current.is_empty() && !row.had_label(current) {
            self.note(
                row,
                format_args!("this replaces `{current}`, which is newer than the sheet"),
            );
        }
        let is_transliterated_from =
            self.spec.languages.iter().any(|it| it.original == Some(self.plan.language));
        if is_transliterated_from && romanize(label) == label && romanize(current) != current {
            self.note(
                row,
                "the label is not in Cyrillic, so it will read the same in both scripts",
            );
        }
        let source = self.source_of_new_label(row, text_form);

        // Cells are trimmed, but a label such as ", " needs its spaces, so the old ones are kept.
        let shown = text_form.text.get(self.plan.language);
        let space_before = &shown[..shown.len() - shown.trim_start().len()];
        let space_after = &shown[shown.trim_end().len()..];
        self.request(row, text_form, Some(format!("{space_before}{label}{space_after}")), source)
    }

    /// The source that the row gives its new label, or else `translator`. There is a note if that
    /// overrules the row's `source` cell, unless the cell is the `model` that export wrote.
    fn source_of_new_label(&mut self, row: &Row, text_form: TextForm<'_>) -> LabelSource {
        if row.is_fuzzy {
            self.note(row, "still marked fuzzy, so the new label counts as unreviewed");
            return LabelSource::Model;
        }
        if let Some(typed) = self.typed_source(row, text_form) {
            return typed;
        }
        let was_model = text_form.text.source(self.plan.language) == Some(LabelSource::Model);
        match written_source(row) {
            None | Some(LabelSource::Translator) => {}
            Some(LabelSource::Model) if was_model => {}
            Some(written) => {
                let written = written.as_str();
                let note = format!("the new label gets the source `translator`, not `{written}`");
                self.note(row, note);
            }
        }
        LabelSource::Translator
    }

    /// Text typed in the wrong column is an error, unless the row has a new label too.
    fn report_misplaced_text(
        &mut self,
        row: &Row,
        text_form: TextForm<'_>,
        has_new_label: bool,
    ) -> Result<(), String> {
        for MisplacedText { heading, cell, cause } in self.misplaced.find(row, text_form) {
            let problem = format!("`{cell}` stands under `{heading}`, which is not imported");
            match cause {
                Cause::Typed if has_new_label => self.note_unimported(row, problem),
                Cause::Typed => {
                    return Err(format!("{problem}; move it to the label, or delete it"));
                }
                Cause::Unknown => {
                    self.note(row, format_args!("{problem}; the spec has another text there"));
                }
                Cause::Remark => self.count_remark(row, heading),
            }
        }
        Ok(())
    }

    fn count_remark(&mut self, row: &Row, heading: &str) {
        match self.remark_columns.iter_mut().find(|column| column.heading == heading) {
            Some(column) => column.filled_cells += 1,
            None => self.remark_columns.push(RemarkColumn {
                heading: heading.to_owned(),
                first_place: row.place.clone(),
                filled_cells: 1,
            }),
        }
    }

    /// Records what the row asks for. It is an error if an earlier row asks otherwise.
    fn request(
        &mut self,
        row: &Row,
        text_form: TextForm<'a>,
        label: Option<String>,
        source: LabelSource,
    ) -> Result<(), String> {
        let index = *self.request_indexes.entry(&text_form.text.key).or_insert_with(|| {
            self.requests.push(Vec::new());
            self.requests.len() - 1
        });
        let requests = &mut self.requests[index];
        // The plural forms of a text share one source.
        if let Some(Request { place, .. }) = requests.iter().find(|it| it.source != source) {
            return Err(format!("{place} gives `{}` another source", text_form.text.key));
        }
        match requests.iter().find(|earlier| earlier.text_form.plural == text_form.plural) {
            Some(earlier) if earlier.label == label => {}
            Some(Request { place, .. }) => {
                return Err(format!("{place} gives `{}` another label", text_form.key()));
            }
            None => requests.push(Request { place: row.place.clone(), text_form, label, source }),
        }
        Ok(())
    }

    fn note(&mut self, row: &Row, note: impl fmt::Display) {
        self.plan.notes.push(format!("{}: {note}", row.place));
    }

    /// Notes that something which the translator typed is not imported.
    fn note_unimported(&mut self, row: &Row, note: impl fmt::Display) {
        self.plan.has_unimported_work = true;
        self.note(row, note);
    }

    /// Turns the requests for each text into one edit.
    fn finish(mut self) -> Result<Plan<'a>, Vec<String>> {
        let language = self.language();
        let mut problems = Vec::new();
        for requests in &self.requests {
            let mut labels = Vec::new();
            for Request { text_form, label, .. } in requests {
                labels.extend(label.as_deref().map(|label| (text_form.plural, label)));
            }
            let Request { text_form, source, place, .. } = &requests[0];
            match Edit::new(text_form.text, self.plan.language, language, &labels, *source) {
                Ok(edit) => self.plan.edits.push(edit),
                Err(problem) => problems.push(format!("{place}: {problem}")),
            }
        }
        for RemarkColumn { heading, first_place, filled_cells } in self.remark_columns {
            let places = match filled_cells {
                1 => first_place,
                _ => format!("{first_place} and {} more", filled_cells - 1),
            };
            self.plan.notes.push(format!("{places}: the text under `{heading}` is not imported"));
        }
        if problems.is_empty() { Ok(self.plan) } else { Err(problems) }
    }
}

/// Whether export wrote the row. A row that somebody made has no fingerprint.
fn is_exported(row: &Row) -> bool {
    !row.get(Column::Fingerprint).is_empty()
}

/// Whether the row was exported as one that a rewording had left behind.
fn asks_for_review(row: &Row) -> bool {
    let mut cells = row.others.iter();
    cells.any(|(heading, cell)| heading.eq_ignore_ascii_case(REVIEW_HEADING) && !cell.is_empty())
}

fn written_source(row: &Row) -> Option<LabelSource> {
    let cell = row.get(Column::Source);
    LabelSource::ALL.into_iter().find(|source| cell.eq_ignore_ascii_case(source.as_str()))
}

/// Ranks the sources. A label that stays as it is never gets a source of lower rank.
fn authority(source: LabelSource) -> u8 {
    match source {
        LabelSource::Manual => 3,
        LabelSource::Secondary => 2,
        LabelSource::Translator => 1,
        LabelSource::Model => 0,
    }
}

/// Whether the row names a whole message, where the spec now has a plural form.
fn predates_plural_forms(row: &Row, text_form: TextForm<'_>) -> bool {
    text_form.plural.is_some() && row.get(Column::Key) != text_form.key()
}
