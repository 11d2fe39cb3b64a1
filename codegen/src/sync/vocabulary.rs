//! The codes and words that the spec has, by which the lines of a text are recognised.

use std::collections::{HashMap, HashSet};

use super::similarity::{are_skeletons_near, skeleton};
use crate::Spec;
use crate::model::Text;

/// In characters. A longer word is taken for a new code only if it has a column of its own.
const LONGEST_CODE_BEFORE_A_SPACE: usize = 4;

/// What the spec says in the language of the text. Labels and titles are kept as skeletons.
pub(super) struct Vocabulary<'a> {
    /// For each code of any list, its labels. A code that has none yet is here too.
    labels_by_code: HashMap<&'a str, Vec<String>>,
    labels: HashSet<String>,
    list_titles: Vec<String>,
    group_labels: HashSet<String>,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(spec: &'a Spec, language: usize) -> Self {
        let own =
            |text: &Text| text.wordings[language].as_ref().map(|wording| skeleton(&wording.text));
        let mut labels_by_code: HashMap<&str, Vec<String>> = HashMap::new();
        for code in spec.lists.iter().flat_map(|list| &list.codes) {
            labels_by_code.entry(&code.code).or_default().extend(own(&code.labels));
        }
        let groups = spec.lists.iter().flat_map(|list| &list.groups);
        Self {
            labels: labels_by_code.values().flatten().cloned().collect(),
            labels_by_code,
            list_titles: spec.lists.iter().filter_map(|list| own(&list.title)).collect(),
            group_labels: groups.filter_map(|group| own(&group.labels)).collect(),
        }
    }

    pub(super) fn has_code(&self, code: &str) -> bool {
        self.labels_by_code.contains_key(code)
    }

    fn labels_of(&self, code: &str) -> impl Iterator<Item = &String> {
        self.labels_by_code.get(code).into_iter().flatten()
    }

    /// Whether some list has this code with this label, give or take a scan's mistakes.
    pub(super) fn has_row(&self, code: &str, label: &str) -> bool {
        let label = skeleton(label);
        self.labels_of(code).any(|known| are_skeletons_near(known, &label))
    }

    /// Whether a label of `code` starts with these words.
    pub(super) fn has_label_starting(&self, code: &str, words: &str) -> bool {
        let words = skeleton(words);
        self.labels_of(code).any(|known| known.starts_with(&words))
    }

    pub(super) fn is_group_label(&self, text: &str) -> bool {
        self.group_labels.contains(&skeleton(text))
    }

    /// Whether the line is a heading such as `\o – physical form`.
    pub(super) fn ends_with_list_title(&self, line: &str) -> bool {
        let line = skeleton(line);
        self.list_titles.iter().any(|title| line.ends_with(title))
    }

    /// Whether `word`, which only a space parts from `label`, may be a code.
    pub(super) fn may_be_code(&self, word: &str, label: &str) -> bool {
        let is_short = word.chars().count() <= LONGEST_CODE_BEFORE_A_SPACE;
        let has_usual_characters =
            word.chars().all(|c| c.is_ascii_lowercase() || c.is_ascii_digit());
        let is_misread = || self.has_code(&skeleton(word)) && word.chars().all(char::is_lowercase);
        self.has_code(word)
            || is_short && (has_usual_characters || is_misread())
            || is_short && self.labels.contains(&skeleton(label))
    }
}
