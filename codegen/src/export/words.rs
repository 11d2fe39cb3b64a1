//! The exports' own words, which are built in from `messages/page.yaml`.
//!
//! A spec rewords one, or adds a language to it, with a message of the same name.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::Spec;
use crate::model::ENGLISH;
use crate::unicode::romanize;

#[derive(Deserialize)]
struct WordsFile {
    messages: Vec<Word>,
}

#[derive(Deserialize)]
struct Word {
    name: String,
    /// By language tag.
    labels: BTreeMap<String, String>,
}

static BUILT_IN: LazyLock<Vec<Word>> = LazyLock::new(|| {
    let mut file: WordsFile = serde_yaml::from_str(include_str!("../../messages/page.yaml"))
        .expect("every export reads this file, so the tests would fail if it were faulty");
    for word in &mut file.messages {
        if let Some(cyrillic) = word.labels.get("sr").cloned() {
            word.labels.insert("sr-Latn".to_owned(), romanize(&cyrillic));
            word.labels.insert("sr-Cyrl".to_owned(), cyrillic);
        }
    }
    file.messages
});

/// The names of the built-in words.
pub(super) fn names() -> impl Iterator<Item = &'static str> {
    BUILT_IN.iter().map(|word| word.name.as_str())
}

/// The word `name` in the language with this index, or else in its fallback, or else in English.
pub(super) fn get<'a>(spec: &'a Spec, name: &'a str, language: usize) -> &'a str {
    if let Some(message) = spec.messages.iter().find(|message| message.name == name) {
        return message.labels.get(language);
    }
    let fallback = |tag: &&str| {
        let language = spec.languages.iter().find(|language| language.tag == *tag)?;
        language.fallback.as_deref()
    };
    let own_tag = spec.languages[language].tag.as_str();
    let mut tags = std::iter::successors(Some(own_tag), fallback).chain([ENGLISH]);
    let word = BUILT_IN.iter().find(|word| word.name == name);
    tags.find_map(|tag| word?.labels.get(tag)).map_or(name, String::as_str)
}
