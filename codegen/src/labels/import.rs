//! What the rows of a sheet ask for.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use encoding_rs::Encoding;

use super::error::Error;
use super::keys::Keys;
use super::sheet::{self, Column, Row, fingerprint, tidy};
use super::{damage, written_language};
use crate::emit::markdown::one_line;
use crate::model::{Source, Text};
use crate::unicode::romanize;
use crate::{Spec, template};

#[rustfmt::skip]
const YES: [&str; 12] = ["x", "х", "yes", "y", "ok", "da", "да", "po", "true", "1", "✓", "✔"];
const NO: [&str; 8] = ["", "no", "n", "ne", "не", "jo", "false", "0"];

/// What a sheet changes in one language. `Display` lists it.
pub(super) struct Plan<'a> {
    pub(super) language: usize,
    pub(super) edits: Vec<Edit<'a>>,
    notes: Vec<String>,
}

/// A text whose source becomes `translator`.
pub(super) struct Edit<'a> {
    pub(super) text: &'a Text,
    /// `None` where the translator confirms the label that is there.
    pub(super) label: Option<String>,
}

pub(super) fn plan<'a>(
    spec: &'a Spec,
    path: &Path,
    language: Option<usize>,
    encoding: Option<&'static Encoding>,
) -> Result<Plan<'a>, Error> {
    let sheet = sheet::read(path, spec, encoding)?;
    let language = language.map_or_else(|| language_of(&sheet.rows, spec), Ok);
    let language = language.map_err(|problem| Error::sheet(path, problem))?;
    let mut reader = Reader {
        spec,
        keys: Keys::new(spec),
        code_page: sheet.code_page,
        edited: HashMap::new(),
        plan: Plan { language, edits: Vec::new(), notes: Vec::new() },
    };
    let problem = |row: &Row| reader.row(row).err().map(|why| format!("{}: {why}", row.place));
    let problems: Vec<String> = sheet.rows.iter().filter_map(problem).collect();
    if problems.is_empty() { Ok(reader.plan) } else { Err(Error::Sheet(path.to_owned(), problems)) }
}

/// The language of the first row that names one.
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

struct Reader<'a> {
    spec: &'a Spec,
    keys: Keys<'a>,
    code_page: Option<&'static Encoding>,
    /// By key: the place of the row that edits it, and the index of the edit.
    edited: HashMap<&'a str, (String, usize)>,
    plan: Plan<'a>,
}

/// Whether the row was exported with `label`.
fn had_label(row: &Row, label: &str) -> bool {
    let expected = fingerprint(row.get(Column::Key), row.get(Column::Language), label);
    row.get(Column::Fingerprint).eq_ignore_ascii_case(&expected)
}

fn is_reviewed(row: &Row) -> Result<bool, String> {
    let mark = row.get(Column::Reviewed);
    match &*mark.to_lowercase() {
        yes if YES.contains(&yes) => Ok(true),
        no if NO.contains(&no) => Ok(false),
        _ => Err(format!("`{mark}` under `reviewed` is neither yes nor no; write x, or nothing")),
    }
}

impl<'a> Reader<'a> {
    fn row(&mut self, row: &Row) -> Result<(), String> {
        if let Some(damage) = row.damage {
            return Err(damage.to_owned());
        }
        let (key, label) = (row.get(Column::Key), row.get(Column::Label));
        let is_untouched = had_label(row, label);
        let text = match self.keys.find(key) {
            Some(text) => text,
            None if is_untouched => {
                self.note(row, format_args!("`{key}` has left the spec; skipped"));
                return Ok(());
            }
            None if key.is_empty() => return Err("the key is missing".to_owned()),
            None => return Err(format!("unknown key `{key}`{}", self.keys.hint(key))),
        };
        self.check_language(row)?;
        let is_reviewed = is_reviewed(row)?;
        let wording = text.wordings[self.plan.language].as_ref();
        let current = tidy(wording.map_or("", |wording| &wording.text));
        let is_copy = |page| damage::is_lossy_copy(label, &current, page);
        if label.is_empty() {
            if is_reviewed {
                return Err("the row is marked as reviewed, but has no label".to_owned());
            } else if !current.is_empty() && !is_untouched {
                self.note(row, "the label is empty; the spec keeps its own");
            }
        } else if label == current || self.code_page.is_some_and(is_copy) {
            let is_claimed =
                row.get(Column::Source).eq_ignore_ascii_case(Source::Translator.as_str());
            // A label from a publication has a better source already.
            if (is_reviewed || is_claimed) && wording.is_some_and(|it| it.source == Source::Model) {
                self.edit(row, Edit { text, label: None })?;
            }
        } else if is_untouched && current.is_empty() {
            self.note(row, "this label has left the spec; skipped");
        } else if is_untouched {
            self.note(row, format_args!("the spec keeps its newer label, `{current}`"));
        } else {
            self.replace(row, text, &current)?;
        }
        Ok(())
    }

    fn check_language(&self, row: &Row) -> Result<(), String> {
        let named = row.get(Column::Language);
        if named.is_empty() || written_language(self.spec, named)? == self.plan.language {
            return Ok(());
        }
        let expected = &self.spec.languages[self.plan.language].key;
        Err(format!("the language is `{named}`, and this import is of `{expected}`"))
    }

    fn replace(&mut self, row: &Row, text: &'a Text, current: &str) -> Result<(), String> {
        let label = row.get(Column::Label);
        damage::check(label, current, self.code_page)?;
        let mut later_cells = label.lines().skip(1).flat_map(|it| it.split([',', ';', '\t', '|']));
        if later_cells.any(|cell| self.keys.find(cell).is_some()) {
            return Err("the label runs on into the next row; is a quote unclosed?".to_owned());
        }
        template::check_translation(text, label, None)?;
        if !row.get(Column::Fingerprint).is_empty()
            && !current.is_empty()
            && !had_label(row, current)
        {
            self.note(
                row,
                format_args!("this replaces `{current}`, which is newer than the sheet"),
            );
        }
        let is_original =
            self.spec.languages.iter().any(|it| it.original == Some(self.plan.language));
        if is_original && romanize(label) == label && romanize(current) != current {
            self.note(
                row,
                "the label is not in Cyrillic, so it will read the same in both scripts",
            );
        }
        // Cells are trimmed, but the space at the edge of a separator belongs to it.
        let model = text.get(self.plan.language);
        let before = &model[..model.len() - model.trim_start().len()];
        let after = &model[model.trim_end().len()..];
        self.edit(row, Edit { text, label: Some(format!("{before}{label}{after}")) })
    }

    fn edit(&mut self, row: &Row, edit: Edit<'a>) -> Result<(), String> {
        let key = &*edit.text.key;
        match self.edited.get(key) {
            Some((_, earlier)) if self.plan.edits[*earlier].label == edit.label => {}
            Some((place, _)) => return Err(format!("{place} gives `{key}` another label")),
            None => {
                self.edited.insert(key, (row.place.clone(), self.plan.edits.len()));
                self.plan.edits.push(edit);
            }
        }
        Ok(())
    }

    fn note(&mut self, row: &Row, note: impl fmt::Display) {
        self.plan.notes.push(format!("{}: {note}", row.place));
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Edit { text, label } in &self.edits {
            let line = match (&text.wordings[self.language], label) {
                (Some(old), Some(new)) => format!("{} ({}) → {new}", old.text, old.source.as_str()),
                (None, Some(new)) => new.clone(),
                (_, None) => format!("{} (confirmed)", text.get(self.language)),
            };
            writeln!(out, "{}: {}", text.key, one_line(&line))?;
        }
        for note in &self.notes {
            writeln!(out, "note: {}", one_line(note))?;
        }
        let changed = self.edits.iter().filter(|edit| edit.label.is_some()).count();
        write!(out, "labels changed: {changed}, confirmed: {}", self.edits.len() - changed)
    }
}
