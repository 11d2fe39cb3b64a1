//! Finding the values of a library's own list that are nearest to a mistyped one, in any script.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

use comarc_codes::{is_combining_mark, latin_twin};
use unicode_normalization::UnicodeNormalization;

use super::nearest::{LONGEST, SUGGESTIONS};
use crate::diagnostic::characters;

/// How many answers are kept, so that memory does not grow with a catalogue.
const MAX_CACHED: usize = 10_000;

/// A list of values, prepared for many searches.
#[derive(Debug)]
pub(crate) struct SimilarValues {
    candidates: Vec<Candidate>,
    /// A catalogue repeats the same few unknown values, so each answer is kept. The key is the
    /// [`folded`] value, and the answer is indexes into `candidates`.
    cache: Mutex<HashMap<String, Vec<usize>>>,
}

#[derive(Debug)]
struct Candidate {
    value: String,
    folded: String,
    letters: LetterCounts,
}

impl SimilarValues {
    pub(crate) fn new<'a>(values: impl Iterator<Item = &'a str>) -> Self {
        let candidates = values.map(|value| {
            let folded = folded(value);
            Candidate { value: value.to_owned(), letters: LetterCounts::of(&folded), folded }
        });
        Self { candidates: candidates.collect(), cache: Mutex::default() }
    }

    /// The values that are nearest to `typed`, if no more than a third of it differs.
    pub(crate) fn nearest(&self, typed: &str) -> Vec<&str> {
        let typed = folded(typed);
        let cache = || self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let cached = cache().get(&typed).cloned();
        let indexes = cached.unwrap_or_else(|| {
            let found = self.search(&typed);
            let mut cache = cache();
            if cache.len() == MAX_CACHED {
                cache.clear();
            }
            cache.insert(typed, found.clone());
            found
        });
        indexes.into_iter().map(|index| self.candidates[index].value.as_str()).collect()
    }

    fn search(&self, typed: &str) -> Vec<usize> {
        let letters = LetterCounts::of(typed);
        let mut best_distance = (typed.chars().count() + 1) / 3;
        let mut nearest = Vec::new();
        for (index, candidate) in self.candidates.iter().enumerate() {
            if letters.fewest_edits_to(&candidate.letters) > best_distance {
                continue;
            }
            let distance = strsim::osa_distance(typed, &candidate.folded);
            if distance < best_distance {
                best_distance = distance;
                nearest.clear();
            }
            if distance == best_distance && nearest.len() < SUGGESTIONS {
                nearest.push(index);
            }
        }
        nearest
    }
}

/// How often each letter stands in a folded text. Letters may share a counter.
///
/// Comparing these is far quicker than working out an edit distance, and rules out most values.
#[derive(Debug)]
struct LetterCounts([u8; 64]);

impl LetterCounts {
    fn of(folded: &str) -> Self {
        let mut counts = [0; 64];
        for letter in folded.chars() {
            counts[letter as usize % counts.len()] += 1;
        }
        Self(counts)
    }

    /// A lower bound of the edit distance: one edit adds at most one letter and removes at most one.
    fn fewest_edits_to(&self, other: &Self) -> usize {
        self.surplus_over(other).max(other.surplus_over(self))
    }

    fn surplus_over(&self, other: &Self) -> usize {
        let pairs = self.0.iter().zip(&other.0);
        usize::from(pairs.map(|(own, other)| own.saturating_sub(*other)).sum::<u8>())
    }
}

/// The start of a text without its case, accents and blanks, and with Latin letters for their
/// look-alikes.
pub(crate) fn folded(text: &str) -> String {
    let letters = text.nfd().filter(|&c| !is_combining_mark(c) && !characters::is_blank(c));
    letters.flat_map(char::to_uppercase).map(|c| latin_twin(c).unwrap_or(c)).take(LONGEST).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letter_counts_never_rule_out_a_near_value() {
        let words = ["", "A", "AB", "BA", "ABC", "EBSCO", "EBCSO", "EBSC", "ЖУРНАЛ", "ЖУРАНЛ1"];
        for one in words {
            for other in words {
                let bound = LetterCounts::of(one).fewest_edits_to(&LetterCounts::of(other));
                assert!(bound <= strsim::osa_distance(one, other), "{one} and {other}");
            }
        }
    }

    #[test]
    fn a_value_is_searched_for_once_however_it_is_spelled() {
        let values = SimilarValues::new(["Ebsco", "Springer"].into_iter());
        for typed in ["Ebsko", "EBSKO", "ebs ko"] {
            assert_eq!(values.nearest(typed), ["Ebsco"]);
        }
        assert_eq!(values.cache.lock().unwrap().len(), 1);
    }
}
