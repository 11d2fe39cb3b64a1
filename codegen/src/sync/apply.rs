//! Writing new wording, new codes and new lists into the spec's files.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use heck::ToKebabCase;

use super::Row;
use super::compare::{Change, Comparison};
use super::similarity::is_near;
use crate::files::NAME_GAP;
use crate::labels::error::Error;
use crate::labels::plan::{Edit, Plan};
use crate::labels::review::Lock;
use crate::labels::store;
use crate::model::{Code, LabelSource, Language, List, Wording};
use crate::yaml::edit::{Editor, quoted, scalar};
use crate::yaml::{Document, Node, encode_like};
use crate::{Faults, Spec};

/// What `apply` has done.
#[derive(Default)]
pub(super) struct Outcome {
    pub(super) files: Vec<PathBuf>,
    pub(super) notes: Vec<String>,
    /// Whether a name or an English label is left for a person to write.
    pub(super) has_gaps: bool,
}

/// Writes all the files, or none.
pub(super) fn apply(
    spec: &Spec,
    language: usize,
    comparisons: &[Comparison<'_>],
) -> Result<Outcome, Error> {
    let mut outcome = Outcome::default();
    let plan = plan_labels(spec, language, comparisons, &mut outcome.notes)?;
    let mut files: BTreeMap<PathBuf, Vec<u8>> =
        store::edited_files(spec, &plan)?.into_iter().collect();
    for comparison in comparisons {
        let mut writer = CodeWriter {
            comparison,
            language_index: language,
            language: &spec.languages[language],
            names: Vec::new(),
            outcome: &mut outcome,
        };
        if writer.added_rows().is_empty() {
            continue;
        }
        let Some(list) = comparison.list else {
            let path = spec.folder.join("codes").join(format!("{}.yaml", comparison.name));
            if path.exists() {
                let problem = format!("{} exists, and holds another list", path.display());
                return Err(Error::Request(problem));
            }
            let folder = spec.folder.join("codes");
            fs::create_dir_all(&folder).map_err(crate::Error::io(&folder))?;
            files.insert(path, writer.new_list().into_bytes());
            continue;
        };
        let path = spec.folder.join(&list.file);
        let bytes = match files.remove(&path) {
            Some(reworded) => reworded,
            None => fs::read(&path).map_err(crate::Error::io(&path))?,
        };
        let text = writer.add_codes(list, &bytes).ok_or_else(|| {
            let problem =
                "new codes cannot be put among the codes as they are laid out; add them by hand";
            Error::sheet(&path, problem)
        })?;
        files.insert(path, encode_like(&bytes, &text));
    }
    outcome.files = files.keys().cloned().collect();
    store::replace_files(&Vec::from_iter(files))?;
    Ok(outcome)
}

/// The edits to labels that the spec has: new wording, and wording that the manual now confirms.
fn plan_labels<'a>(
    spec: &Spec,
    language: usize,
    comparisons: &[Comparison<'a>],
    notes: &mut Vec<String>,
) -> Result<Plan<'a>, Error> {
    let lock = Lock::read(spec)?;
    let source = LabelSource::Manual;
    let mut plan = Plan::new(language);
    for comparison in comparisons {
        for change in &comparison.changes {
            if let Change::Reworded { code, row } = change {
                let wording = Wording { text: row.label.clone(), forms: Vec::new(), source };
                plan.edits.push(Edit { text: &code.labels, wording: Some(wording), source });
            }
        }
        let mut confirmed = Vec::new();
        for code in &comparison.confirmed {
            let needs_review = lock.needs_review(&code.labels.key, &spec.languages[language].key);
            if needs_review || code.labels.source(language) != Some(source) {
                plan.edits.push(Edit { text: &code.labels, wording: None, source });
                confirmed.push(&*code.code);
            }
        }
        if !confirmed.is_empty() {
            let (name, codes) = (comparison.name, confirmed.join(", "));
            notes.push(format!("{name}: now confirmed, with the source `manual`: {codes}"));
        }
    }
    Ok(plan)
}

/// Writes the added codes of one list as YAML.
struct CodeWriter<'a> {
    comparison: &'a Comparison<'a>,
    language_index: usize,
    language: &'a Language,
    /// The names that added codes have been given so far.
    names: Vec<String>,
    outcome: &'a mut Outcome,
}

impl<'a> CodeWriter<'a> {
    fn added_rows(&self) -> Vec<&'a Row> {
        let mut rows = Vec::new();
        for change in &self.comparison.changes {
            if let Change::Added(row) = change {
                rows.push(*row);
            }
        }
        rows
    }

    fn new_list(&mut self) -> String {
        let name = scalar(self.comparison.name);
        let mut text =
            format!("name: {name}\nsources: {{ {}: manual }}\ncodes:\n", self.language.key);
        for row in self.added_rows() {
            text += &format!("  - {}\n", self.entries(row, None).join("\n    "));
        }
        text
    }

    /// The list's file with the added codes; `None` if its layout does not allow them.
    fn add_codes(&mut self, list: &'a List, bytes: &[u8]) -> Option<String> {
        let parse = |bytes: &[u8]| {
            Document::new(PathBuf::new(), String::new(), bytes, &mut Faults::default())
        };
        let document = parse(bytes);
        let root = document.root.as_ref()?;
        let (_, codes) = root.entry("codes")?;
        let mut editor = Editor::new(&document);
        let rows = self.added_rows();
        for &row in &rows {
            let (position, group) = self.position_of(row, list);
            let mut entries = self.entries(row, group);
            if !self.is_manual_by_default(root) {
                entries.push(format!("sources: {{ {}: manual }}", self.language.key));
            }
            editor.insert_item(codes, position, &entries)?;
        }
        let text = editor.finish()?;

        let edited = parse(text.as_bytes());
        let (_, edited_codes) = edited.root.as_ref()?.entry("codes")?;
        (edited_codes.items().len() == codes.items().len() + rows.len()).then_some(text)
    }

    fn is_manual_by_default(&self, root: &Node) -> bool {
        let sources = root.entry("sources").map_or(&[][..], |(_, sources)| sources.entries());
        sources.iter().any(|(language, source)| {
            self.language.is_written_as(language.text())
                && source.text() == LabelSource::Manual.as_str()
        })
    }

    /// The keys and values of a new code, in YAML.
    fn entries(&mut self, row: &Row, group: Option<&str>) -> Vec<String> {
        let name = self.name_for(row);
        self.outcome.has_gaps |= name.is_none();
        let mut entries = vec![
            format!("code: {}", quoted(&row.code)),
            format!("name: {}", scalar(name.as_deref().unwrap_or(NAME_GAP))),
        ];
        entries.extend(group.map(|group| format!("group: {}", scalar(group))));
        let mut labels = format!("{}: {}", self.language.key, scalar(&row.label));
        if !self.language.is_english() {
            labels += &format!(", en: {}", scalar(NAME_GAP));
        }
        entries.push(format!("labels: {{ {labels} }}"));
        entries
    }

    /// A name made of the English label, if the row has one that gives a good name.
    fn name_for(&mut self, row: &Row) -> Option<String> {
        let name = row.label.to_kebab_case();
        let mut codes = self.comparison.list.into_iter().flat_map(|list| &list.codes);
        let is_taken = self.names.contains(&name) || codes.any(|code| code.name.answers_to(&name));
        let is_valid = name.is_ascii() && name.starts_with(|c: char| c.is_ascii_lowercase());
        if !self.language.is_english() || is_taken || !is_valid {
            return None;
        }
        self.names.push(name.clone());
        Some(name)
    }

    /// Where among the list's codes a new one goes, and its group. It joins the code that starts
    /// with the same letters; of several such, the nearest in the table under the same heading.
    fn position_of(&mut self, row: &Row, list: &'a List) -> (usize, Option<&'a str>) {
        let Comparison { rows, matches, .. } = self.comparison;
        let index = rows.iter().position(|it| std::ptr::eq(it, row)).unwrap_or(0);
        let above = (0..index).rev().find(|&it| matches[it].is_some());
        let below = (index + 1..rows.len()).find(|&it| matches[it].is_some());
        let first_unmatched = above.map_or(0, |above| above + 1);
        let heading =
            rows[first_unmatched..=index].iter().rev().find_map(|it| it.heading.as_deref());
        let named_group = heading.and_then(|heading| {
            list.groups.iter().find(|group| {
                group.name.answers_to(heading)
                    || is_near(group.labels.get(self.language_index), heading)
            })
        });
        let above = above.and_then(|above| matches[above]);
        let below = below.and_then(|below| matches[below]);

        let is = |code: &Code, other: Option<&Code>| other.is_some_and(|it| it.code == code.code);
        let closeness = |code: &Code| {
            let is_in_named_group =
                named_group.is_some_and(|it| code.group.as_deref() == Some(&*it.name));
            let shared_letters =
                code.code.chars().zip(row.code.chars()).take_while(|(a, b)| a == b).count();
            // In a list without groups, the table's order is all that matters.
            let shared_letters = if list.groups.is_empty() { 0 } else { shared_letters };
            (is_in_named_group, shared_letters, is(code, above), is(code, below))
        };
        let codes = list.codes.iter().enumerate();
        let Some((position, neighbour)) = codes.max_by_key(|(_, code)| closeness(code)) else {
            return (0, None);
        };
        let group = named_group.map(|group| &*group.name).or(neighbour.group.as_deref());
        if let (Some(heading), None, Some(group)) = (heading, named_group, group) {
            let (name, code) = (self.comparison.name, &row.code);
            self.outcome.notes.push(format!(
                "{name}: `{code}` stands under `{heading}`, which is no group; it was put in `{group}`"
            ));
        }
        (if is(neighbour, below) { position } else { position + 1 }, group)
    }
}
