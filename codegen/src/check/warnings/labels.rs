//! Labels that were most likely mistyped or pasted badly.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::Faults;
use crate::model::{Language, Text};
use crate::yaml::{At, Value};

/// Checks the `labels` and `sources` of the entry at `at`.
pub(super) fn warn(languages: &[Language], text: &Text, at: At<'_>, faults: &mut Faults) {
    for (key, node) in at.get("labels").node.entries() {
        let key = key.text();
        let Some(language) = languages.iter().find(|language| language.is_written_as(key)) else {
            continue;
        };
        let plural_forms = node.entries().iter().map(|(_, form)| form);
        for at in plural_forms.chain([node]).map(|node| at.with(node)) {
            if is_cut_off(at) {
                let message = "the label ends at ` #`, which starts a comment; if the rest \
                               belongs to it, put quotes round the whole label";
                faults.warn_at(at, message);
            }
            if let Some(problem) = wrong_script(language, at.node.text(), &text.english) {
                faults.warn_at(at, format_args!("the label in `{key}` {problem}"));
            }
            // A message is not pasted from a manual, and may well speak of markup.
            let is_message = text.placeholders.is_some();
            if !is_message && let Some(markup) = HTML.find(at.node.text()) {
                let markup = markup.as_str();
                let message =
                    format!("the label in `{key}` holds `{markup}`, and would be shown with it");
                faults.warn_at(at, message);
            }
        }
    }
    let sources = at.node.entry("sources").map_or(&[][..], |(_, sources)| sources.entries());
    for (key, _) in sources {
        let index = languages.iter().position(|language| language.is_written_as(key.text()));
        if index.is_some_and(|index| text.wordings[index].is_none()) {
            let message =
                format!("there is no label in `{}` for this source to describe", key.text());
            faults.warn_at(at.with(key), message);
        }
    }
}

/// The tags and entities of text that was pasted from a web page. Other words between angle
/// brackets are left alone, since a label may show a standard's own syntax.
static HTML: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r"(?i)</?(a|b|br|div|em|i|p|span|strong|sub|sup|td|u)(\s[^<>]*=[^<>]*)?\s*/?>|&(amp|gt|lt|nbsp|quot|#[0-9]+);";
    Regex::new(pattern).expect("the pattern is valid")
});

/// Whether the value has no quotes, and a comment follows it on its line.
fn is_cut_off(at: At<'_>) -> bool {
    let (text, span) = (&at.document.text, &at.node.span);
    let is_plain =
        matches!(at.node.value, Value::Scalar(_)) && text.get(span.clone()) == Some(at.node.text());
    is_plain && text[span.end..].trim_start_matches([' ', '\t']).starts_with('#')
}

fn is_cyrillic(c: char) -> bool {
    matches!(c, '\u{400}'..='\u{52F}')
}

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < '\u{250}'
}

/// A language is written in the script that its tag names, or else in that of its own name.
fn is_written_in(language: &Language, script: &str, is_letter: fn(char) -> bool) -> bool {
    let tag_names_a_script = language.tag.contains("-Cyrl") || language.tag.contains("-Latn");
    if tag_names_a_script {
        language.tag.contains(script)
    } else {
        language.name.contains(is_letter)
    }
}

/// What is wrong with the script of `label`, as the end of a sentence.
fn wrong_script(language: &Language, label: &str, english: &str) -> Option<String> {
    let words = || label.split(|c: char| !c.is_alphabetic());
    if let Some(word) = words().find(|word| word.contains(is_cyrillic) && word.contains(is_latin)) {
        return Some(format!("has Cyrillic and Latin letters in one word, `{word}`"));
    }
    let latin_words = || words().filter(|word| word.contains(is_latin));
    let cyrillic_count = words().filter(|word| word.contains(is_cyrillic)).count();
    if is_written_in(language, "-Cyrl", is_cyrillic) {
        // Abbreviations, names and placeholders are spelt as in English.
        let english = english.to_lowercase();
        let is_translated = |word: &str| {
            word.contains(char::is_lowercase) && !english.contains(&word.to_lowercase())
        };
        let is_wrong = cyrillic_count == 0 && latin_words().any(is_translated);
        return is_wrong.then(|| "is in Latin letters; write it in Cyrillic".to_owned());
    }
    let is_wrong =
        is_written_in(language, "-Latn", is_latin) && cyrillic_count > latin_words().count();
    is_wrong.then(|| "is in Cyrillic; write it in Latin letters".to_owned())
}
