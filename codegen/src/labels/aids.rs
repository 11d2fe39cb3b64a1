//! What stands beside a label to help its translator, and is never imported.

use super::sheet::checksum;
use super::slot::Slot;
use crate::Spec;
use crate::model::{Language, PluralForm, Source};

/// Each has the index of a language.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aid {
    English(usize),
    /// The wording of that language's manual.
    Manual(usize),
    /// A language to translate from.
    Beside(usize),
    /// The counts that take the row's plural form.
    Counts(usize),
}

impl Aid {
    /// All that a sheet in `language` may have, in the order of its columns.
    pub(super) fn all(spec: &Spec, language: usize) -> Vec<Self> {
        let indexes = || 0..spec.languages.len();
        let english = spec.languages.iter().position(Language::is_english).map(Self::English);
        let manuals = indexes().filter(|&it| spec.languages[it].original.is_none());
        (english.into_iter().chain(indexes().map(Self::Beside)))
            .chain(manuals.map(Self::Manual))
            .chain([Self::Counts(language)])
            .collect()
    }

    pub(super) fn heading(self, spec: &Spec) -> String {
        match self {
            Self::English(_) => "English".to_owned(),
            Self::Manual(language) => format!("manual ({})", spec.languages[language].key),
            Self::Beside(language) => format!("beside ({})", spec.languages[language].key),
            Self::Counts(_) => "counts".to_owned(),
        }
    }

    pub(super) fn cell(self, spec: &Spec, slot: Slot<'_>) -> String {
        match self {
            Self::Manual(it) if slot.text.source(it) != Some(Source::Manual) => String::new(),
            Self::English(it) | Self::Manual(it) | Self::Beside(it) => slot.label(it).to_owned(),
            Self::Counts(it) => {
                slot.plural_form(&spec.languages[it]).map(PluralForm::counts).unwrap_or_default()
            }
        }
    }
}

/// The checksums of the cells that have words, by which import knows them unchanged.
pub(super) fn checksums(cells: &[String]) -> String {
    let with_words = cells.iter().filter(|cell| cell.contains(char::is_alphabetic));
    with_words.fold(CHECKSUMS_START.to_owned(), |all, cell| all + "-" + &checksum(cell))
}

pub(super) const CHECKSUMS_START: &str = "v1";
