//! The columns that stand beside a label to help its translator, and are never imported.

use super::review::Lock;
use super::sheet::checksum;
use super::text_form::TextForm;
use crate::Spec;
use crate::model::{LabelSource, Language, PluralForm};

pub(super) const CHECKSUMS_START: &str = "v1";
pub(super) const REVIEW_HEADING: &str = "to review";
pub(super) const REVIEW_REQUEST: &str = "reworded in another language; is this label still right?";

/// A column of context. Each variant holds the index of the language that it is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ContextColumn {
    /// Says that the label was left behind when it was reworded in another language.
    ToReview(usize),
    English(usize),
    /// The wording of that language's manual.
    Manual(usize),
    /// A language to translate from.
    Beside(usize),
    /// The counts that take the row's plural form.
    Counts(usize),
}

impl ContextColumn {
    /// Every column that a sheet in `language` may have, in the sheet's order.
    pub(super) fn all(spec: &Spec, language: usize) -> Vec<Self> {
        let languages = 0..spec.languages.len();
        let is_written = |index: &usize| spec.languages[*index].original.is_none();
        let mut columns = vec![Self::ToReview(language)];
        columns.extend(spec.languages.iter().position(Language::is_english).map(Self::English));
        columns.extend(languages.clone().map(Self::Beside));
        columns.extend(languages.filter(is_written).map(Self::Manual));
        columns.push(Self::Counts(language));
        columns
    }

    pub(super) fn heading(self, spec: &Spec) -> String {
        match self {
            Self::ToReview(_) => REVIEW_HEADING.to_owned(),
            Self::English(_) => "English".to_owned(),
            Self::Manual(language) => format!("manual ({})", spec.languages[language].key),
            Self::Beside(language) => format!("beside ({})", spec.languages[language].key),
            Self::Counts(_) => "counts".to_owned(),
        }
    }

    pub(super) fn cell(self, spec: &Spec, lock: &Lock, text_form: TextForm<'_>) -> String {
        let text = text_form.text;
        match self {
            Self::ToReview(language) => {
                let needs_review = lock.needs_review(&text.key, &spec.languages[language].key);
                if needs_review { REVIEW_REQUEST.to_owned() } else { String::new() }
            }
            Self::Manual(language) if text.source(language) != Some(LabelSource::Manual) => {
                String::new()
            }
            Self::English(language) | Self::Manual(language) | Self::Beside(language) => {
                text_form.label(language).to_owned()
            }
            Self::Counts(language) => {
                let form = text_form.plural_form(&spec.languages[language]);
                form.map(PluralForm::counts).unwrap_or_default()
            }
        }
    }
}

/// The `checksums` cell of a row with these context cells. Import tells by it whether somebody
/// typed over one of them.
pub(super) fn checksums(cells: &[String]) -> String {
    let mut checksums = CHECKSUMS_START.to_owned();
    for cell in cells.iter().filter(|cell| cell.contains(char::is_alphabetic)) {
        checksums.push('-');
        checksums.push_str(&checksum(cell));
    }
    checksums
}
