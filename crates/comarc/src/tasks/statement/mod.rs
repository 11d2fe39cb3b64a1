//! A title's holdings in one line, as a catalogue shows them to readers.

mod held;
mod lacking;
mod shelf_mark;

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt;

use comarc_codes::grammars::numbering::Token;
use comarc_codes::{Language, UnitType};
use comarc_record::Record;

use self::shelf_mark::CommonShelfMark;
use crate::diagnostic::Text;
use crate::diagnostic::characters::without_non_sorting_marks;
use crate::holdings::run::{BibliographicUnit, Branch, BranchVolume, TitleRun, VolumeCopy};
use crate::values::internal_notes::without_internal_notes;

/// What one branch holds of a serial, or of one of its indexes or supplements.
///
/// It has no internal note, price or inventory number. `Display` gives the line in English.
#[derive(Debug, Clone)]
pub struct Statement<'a> {
    unit_type: Option<UnitType>,
    unit_title: Option<&'a str>,
    sublocations: Vec<&'a str>,
    shelf_mark: CommonShelfMark<'a>,
    text: Text,
}

/// A statement for each unit and branch of a serial of which something is held.
///
/// ```
/// use comarc::codes::Language;
///
/// let record = r"997 21 $j Let.\1 $k 2018 $m št.\1-12
/// 997 01 $j Let.\2 $k 2019 $m št.\1-6,8-12<<claimed>>
/// 997 21 $j Let.\3 $k 2020 $m št.\1-12
/// 997 01 $j Let.\5 $k 2022 $m št.\1-3#".parse()?;
/// let line = comarc::statement(&record).next().unwrap();
/// assert_eq!(
///     line.localize(Language::Sl).to_string(),
///     "Let. 1 (2018)–3 (2020), 5 (2022)–; manjka: št. 7 (2019)"
/// );
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn statement(record: &Record) -> impl Iterator<Item = Statement<'_>> {
    Statement::all(&TitleRun::of(record)).into_iter()
}

impl<'a> Statement<'a> {
    /// Like [`statement`], for a run that was judged with a library's [options](crate::run::RunOptions).
    pub fn all(run: &TitleRun<'a>) -> Vec<Self> {
        let mut statements = Vec::new();
        for unit in run.units() {
            statements.extend(unit.branches().filter_map(|branch| Self::of(unit, branch)));
        }
        statements
    }

    fn of(unit: &BibliographicUnit<'a>, branch: Branch<'_, 'a>) -> Option<Self> {
        let held = held::in_words(unit, branch)?;
        let copies = || branch.volumes().flat_map(BranchVolume::copies);
        // A reader is not sent to a sublocation whose volumes are all lost or written off.
        let mut sublocations: Vec<&str> = branch.sublocations().iter().flatten().copied().collect();
        if branch.sublocations().len() > 1 {
            let in_use: HashSet<&str> = copies().filter_map(VolumeCopy::sublocation).collect();
            sublocations.retain(|sublocation| in_use.contains(sublocation));
        }
        let fields = copies().flat_map(VolumeCopy::parts).map(|part| part.field().holding());
        Some(Self {
            unit_type: unit.secondary_type(),
            unit_title: unit.title(),
            sublocations: sublocations.into_iter().map(before_internal_note).collect(),
            shelf_mark: CommonShelfMark::of(fields),
            text: Text::join([held].into_iter().chain(lacking::in_words(branch)), "; "),
        })
    }

    /// The type of an index or a supplement; `None` for the serial itself.
    pub fn unit_type(&self) -> Option<UnitType> {
        self.unit_type
    }

    /// The title of an index or a supplement, for display.
    pub fn unit_title(&self) -> Option<String> {
        let title = without_internal_notes(self.unit_title?);
        Some(without_non_sorting_marks(&title).into_owned()).filter(|title| !title.is_empty())
    }

    /// Where the volumes stand, the place of the oldest first.
    pub fn sublocations(&self) -> &[&'a str] {
        &self.sublocations
    }

    /// The elements of the shelf mark that all the volumes share, with their letters: `lP\n410`.
    pub fn shelf_mark(&self) -> Option<String> {
        self.shelf_mark.as_typed()
    }

    /// The same as a spine shows it: `P 410`.
    pub fn shelf_label(&self) -> Option<String> {
        self.shelf_mark.label()
    }

    /// The volumes held, and then the issues that are lacking in them.
    pub fn text(&self) -> &Text {
        &self.text
    }

    /// The [line](Self::text) in a language.
    pub fn localize(&self, language: Language) -> impl fmt::Display + '_ {
        self.text.localize(language)
    }
}

impl fmt::Display for Statement<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text.fmt(out)
    }
}

fn before_internal_note(text: &str) -> &str {
    let note = text.split_once(Token::InternalNoteOpen.text());
    note.map_or(text, |(before, _)| before.trim_end())
}

/// A volume's year for readers, if it has one.
fn public_year<'a>(volume: BranchVolume<'_, 'a>) -> Option<Cow<'a, str>> {
    let year = without_internal_notes(volume.designation()?.year()?);
    Some(year).filter(|year| !year.is_empty())
}

/// A volume's levels of numbering for readers, such as `Let. 3`, if it has any.
fn public_levels(volume: BranchVolume<'_, '_>) -> Option<String> {
    let levels = without_internal_notes(&volume.levels()?).into_owned();
    Some(levels).filter(|levels| !levels.is_empty())
}
