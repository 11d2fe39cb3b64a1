//! What the rows of a sheet ask for.

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use encoding_rs::Encoding;

use super::error::Error;
use super::keys::Keys;
use super::plan::{Edit, Plan};
use super::sheet::{self, Column, Row, tidy};
use super::slot::Slot;
use super::strays::{Kind, Stray, Strays};
use super::{damage, written_language};
use crate::model::{Language, Source};
use crate::unicode::romanize;
use crate::{Spec, template};

#[rustfmt::skip]
const YES: [&str; 12] = ["x", "х", "yes", "y", "ok", "da", "да", "po", "true", "1", "✓", "✔"];
const NO: [&str; 8] = ["", "no", "n", "ne", "не", "jo", "false", "0"];

pub(super) fn plan<'a>(
    spec: &'a Spec,
    path: &Path,
    language: Option<usize>,
    encoding: Option<&'static Encoding>,
) -> Result<Plan<'a>, Error> {
    let sheet = sheet::read(path, spec, language, encoding)?;
    let language = language.map_or_else(|| language_of(&sheet.rows, spec), Ok);
    let language = language.map_err(|problem| Error::sheet(path, problem))?;
    let mut reader = Reader {
        spec,
        keys: Keys::new(spec),
        code_page: sheet.code_page,
        strays: Strays::new(spec, language, sheet.code_page),
        wishes: Vec::new(),
        wished: HashMap::new(),
        remarks: Vec::new(),
        plan: Plan { language, edits: Vec::new(), notes: Vec::new(), leaves_work: false },
    };
    let problem = |row: &Row| reader.row(row).err().map(|why| format!("{}: {why}", row.place));
    let problems: Vec<String> = sheet.rows.iter().filter_map(problem).collect();
    let plan = if problems.is_empty() { reader.finish() } else { Err(problems) };
    plan.map_err(|problems| Error::Sheet(path.to_owned(), problems))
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
    strays: Strays<'a>,
    /// For each text, what the rows ask of its slots.
    wishes: Vec<Vec<Wish<'a>>>,
    /// By the key of a text, its place in `wishes`.
    wished: HashMap<&'a str, usize>,
    /// The translator's own columns: the heading, the first row with text, and how many have some.
    remarks: Vec<(String, String, usize)>,
    plan: Plan<'a>,
}

struct Wish<'a> {
    place: String,
    slot: Slot<'a>,
    /// `None` to confirm the label that is there.
    label: Option<String>,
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
    fn language(&self) -> &'a Language {
        &self.spec.languages[self.plan.language]
    }

    fn row(&mut self, row: &Row) -> Result<(), String> {
        if let Some(damage) = row.damage {
            return Err(damage.to_owned());
        }
        let (key, label) = (row.get(Column::Key), row.get(Column::Label));
        let is_untouched = row.had_label(label);
        let slot = match self.keys.find(key) {
            Some(slot) => self.in_language(slot),
            None if is_untouched => {
                self.note(row, format_args!("`{key}` has left the spec; skipped"));
                return Ok(());
            }
            None if self.is_retired(key) => {
                self.note_work(row, format_args!("`{key}` has left the spec; skipped"));
                return Ok(());
            }
            None if key.is_empty() => return Err("the key is missing".to_owned()),
            None => return Err(format!("unknown key `{key}`{}", self.keys.hint(key))),
        };
        self.check_language(row)?;
        // A sheet may have been copied from that of a language with more forms.
        if let Some(form) = slot.form.filter(|_| slot.plural_form(self.language()).is_none()) {
            let language = &self.language().key;
            self.note_work(row, format_args!("`{language}` has no plural form `{form}`; skipped"));
            return Ok(());
        }
        let is_reviewed = is_reviewed(row)?;
        let current = tidy(slot.label(self.plan.language));
        let is_copy = |page| damage::is_lossy_copy(label, &current, page);
        if label.is_empty() {
            if is_reviewed {
                return Err("the row is marked as reviewed, but has no label".to_owned());
            } else if !current.is_empty() && !is_untouched {
                self.note(row, "the label is empty; the spec keeps its own");
            }
        } else if label == current || self.code_page.is_some_and(is_copy) {
            self.confirm(row, slot, is_reviewed)?;
        } else if is_untouched && current.is_empty() {
            self.note(row, "this label has left the spec; skipped");
        } else if is_untouched {
            self.note(row, format_args!("the spec keeps its newer label, `{current}`"));
        } else if row.is_fuzzy && current.is_empty() {
            // An editor fills these in from its memory or from a machine.
            self.note_work(row, "this new label is still marked fuzzy; skipped");
        } else {
            self.replace(row, slot, &current)?;
            return self.report_strays(row, slot, true);
        }
        self.report_strays(row, slot, false)
    }

    fn is_retired(&self, key: &str) -> bool {
        let name = key.strip_prefix("message/").and_then(|rest| rest.split('/').next());
        self.spec.retired_messages.iter().any(|retired| Some(&**retired) == name)
    }

    /// A row from before a message had plural forms stands for the last of them.
    fn in_language(&self, slot: Slot<'a>) -> Slot<'a> {
        if slot.form.is_some() || !slot.text.has_forms(self.plan.language) {
            return slot;
        }
        Slot { form: self.language().plural_forms.last().map(|form| form.name), ..slot }
    }

    fn check_language(&self, row: &Row) -> Result<(), String> {
        let named = row.get(Column::Language);
        if named.is_empty() || written_language(self.spec, named)? == self.plan.language {
            return Ok(());
        }
        Err(format!("the language is `{named}`, and this import is of `{}`", self.language().key))
    }

    fn confirm(&mut self, row: &Row, slot: Slot<'a>, is_reviewed: bool) -> Result<(), String> {
        let is_claimed = row.get(Column::Source).eq_ignore_ascii_case(Source::Translator.as_str());
        // A label from a publication has a better source already.
        if slot.text.source(self.plan.language) != Some(Source::Model) {
            if row.is_fuzzy && !row.get(Column::Fingerprint).is_empty() {
                self.note(row, "marked fuzzy, but not changed; the label keeps its source");
            }
        } else if (is_reviewed || is_claimed) && predates_forms(row, slot) {
            self.note(row, "the message has plural forms now; confirm it in a newer sheet");
        } else if is_reviewed || is_claimed {
            self.wish(row, slot, None)?;
        }
        Ok(())
    }

    fn replace(&mut self, row: &Row, slot: Slot<'a>, current: &str) -> Result<(), String> {
        let label = row.get(Column::Label);
        damage::check(label, current, self.code_page)?;
        let mut later_cells = label.lines().skip(1).flat_map(|it| it.split([',', ';', '\t', '|']));
        if later_cells.any(|cell| self.keys.find(cell).is_some()) {
            return Err("the label runs on into the next row; is a quote unclosed?".to_owned());
        }
        template::check_translation(slot.text, label, slot.plural_form(self.language()))?;
        if predates_forms(row, slot) {
            self.note(
                row,
                format_args!("the message has plural forms now; this is `{}`", slot.key()),
            );
        } else if !(row.get(Column::Fingerprint).is_empty()
            || current.is_empty()
            || row.had_label(current))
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
        let model = slot.text.get(self.plan.language);
        let before = &model[..model.len() - model.trim_start().len()];
        let after = &model[model.trim_end().len()..];
        self.wish(row, slot, Some(format!("{before}{label}{after}")))
    }

    /// Work in the wrong column is a fault, unless the row has a new label in the right one too.
    fn report_strays(&mut self, row: &Row, slot: Slot<'_>, is_edited: bool) -> Result<(), String> {
        for Stray { heading, cell, kind } in self.strays.of(row, slot) {
            let stray = format!("`{cell}` stands under `{heading}`, which is not imported");
            match kind {
                Kind::Typed if is_edited => self.note_work(row, stray),
                Kind::Typed => return Err(format!("{stray}; move it to the label, or delete it")),
                Kind::Doubtful => {
                    self.note(row, format_args!("{stray}; the spec has another text there"))
                }
                Kind::Remark => match self.remarks.iter_mut().find(|it| it.0 == heading) {
                    Some((_, _, count)) => *count += 1,
                    None => self.remarks.push((heading.to_owned(), row.place.clone(), 1)),
                },
            }
        }
        Ok(())
    }

    fn wish(&mut self, row: &Row, slot: Slot<'a>, label: Option<String>) -> Result<(), String> {
        let index = *self.wished.entry(&slot.text.key).or_insert_with(|| {
            self.wishes.push(Vec::new());
            self.wishes.len() - 1
        });
        match self.wishes[index].iter().find(|earlier| earlier.slot.form == slot.form) {
            Some(earlier) if earlier.label == label => {}
            Some(Wish { place, .. }) => {
                return Err(format!("{place} gives `{}` another label", slot.key()));
            }
            None => self.wishes[index].push(Wish { place: row.place.clone(), slot, label }),
        }
        Ok(())
    }

    fn note(&mut self, row: &Row, note: impl fmt::Display) {
        self.plan.notes.push(format!("{}: {note}", row.place));
    }

    fn note_work(&mut self, row: &Row, note: impl fmt::Display) {
        self.plan.leaves_work = true;
        self.note(row, note);
    }

    fn finish(mut self) -> Result<Plan<'a>, Vec<String>> {
        let (language, mut problems) = ((self.plan.language, self.language()), Vec::new());
        for wishes in &self.wishes {
            let labels = wishes.iter().filter_map(|it| Some((it.slot.form, it.label.as_deref()?)));
            match Edit::new(wishes[0].slot.text, language, &Vec::from_iter(labels)) {
                Ok(edit) => self.plan.edits.push(edit),
                Err(problem) => problems.push(format!("{}: {problem}", wishes[0].place)),
            }
        }
        for (heading, first, count) in self.remarks {
            let more = if count > 1 { format!(" and {} more", count - 1) } else { String::new() };
            self.plan
                .notes
                .push(format!("{first}{more}: the text under `{heading}` is not imported"));
        }
        if problems.is_empty() { Ok(self.plan) } else { Err(problems) }
    }
}

/// Whether the row names a whole message, where the spec now has a plural form.
fn predates_forms(row: &Row, slot: Slot<'_>) -> bool {
    slot.form.is_some() && row.get(Column::Key) != slot.key()
}
