//! Seeded values on both sides of a grammar's edge.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::{Export, grammars, items, named, text};

const CASES: usize = 1000;

/// Letters that every engine's Unicode tables have: new ones are added with each version.
const LETTERS: [char; 6] = ['x', 'š', 'ж', '漢', '𝒜', '\u{301}'];
/// Among them what engines disagree on: line ends, other scripts' digits, and astral characters.
const OTHERS: &str = "aFP019 \\|.,;-+_/=#()[]<>^$\n\r\0\u{85}\u{2028}٣²–😀";

/// Values of `base`, each with up to two characters dropped, or replaced by or given a piece.
pub(crate) fn around(base: impl Strategy<Value = String>, mut pieces: Vec<String>) -> Vec<String> {
    pieces.extend(OTHERS.chars().chain(LETTERS).map(String::from));
    let piece = prop_oneof![1 => Just(String::new()), 3 => select(pieces)];
    let edits = vec((any::<Index>(), 0..2_usize, piece), 0..3);
    let strategy = (base, edits).prop_map(|(value, edits)| {
        let mut characters: Vec<char> = value.chars().collect();
        for (place, dropped, piece) in edits {
            let start = place.index(characters.len() + 1);
            characters.splice(start..characters.len().min(start + dropped), piece.chars());
        }
        characters.into_iter().collect::<String>()
    });
    let mut runner = TestRunner::deterministic();
    let mut values: Vec<_> =
        (0..CASES).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect();
    let with_line_feed: Vec<_> = values.iter().take(50).map(|value| format!("{value}\n")).collect();
    values.extend(with_line_feed.into_iter().chain([String::new()]));
    values
}

/// Around the grammar's examples, and around sentences drawn from its ABNF.
pub(crate) fn of_grammar(export: &Export, name: &str) -> Vec<String> {
    let grammar = named(&export.document["grammars"], name);
    let abnf = &export.files[&format!("{name}.abnf")];
    let examples = ["good", "bad"].iter().flat_map(|kind| items(&grammar["examples"][kind]));
    let examples: Vec<_> = examples.map(|example| text(example).to_owned()).collect();
    let tokens = items(&grammar["tokens"]).iter().map(|token| text(&token["text"]).to_owned());
    let old_letter = |c: char| if c < '\u{530}' { c } else { LETTERS[c as usize % LETTERS.len()] };
    let sentence = proptest::string::string_regex(&grammars::to_regex(abnf, Some(2))).unwrap();
    let sentence =
        sentence.prop_map(move |value| value.chars().map(old_letter).collect::<String>());
    around(prop_oneof![1 => select(examples), 2 => sentence], tokens.collect())
}

/// Compares two verdicts on each value, and makes sure that the values try both answers.
pub(crate) fn assert_agree(
    what: &str,
    values: &[String],
    found: impl IntoIterator<Item = bool>,
    wanted: impl Fn(&str) -> bool,
) {
    let found: Vec<bool> = found.into_iter().collect();
    assert_eq!(found.len(), values.len(), "{what}");
    for (value, &accepts) in values.iter().zip(&found) {
        assert_eq!(accepts, wanted(value), "whether {what} accepts {value:?}");
    }
    let accepted = found.iter().filter(|&&accepts| accepts).count();
    assert!((50..values.len() - 50).contains(&accepted), "{what} accepts {accepted} values");
}
