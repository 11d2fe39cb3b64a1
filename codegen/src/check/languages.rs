//! The languages of the root file.

use super::Checker;
use super::scope::Scope;
use crate::files::RootFile;
use crate::model::Language;
use crate::yaml::At;

pub(super) const ENGLISH: &str = "en";
const MOST_LANGUAGES: usize = 64;
/// The languages that use the Serbian Cyrillic alphabet.
const ROMANIZABLE: [&str; 3] = ["sr", "bs", "cnr"];

impl Checker {
    pub(super) fn languages(&mut self, file: &RootFile, at: At<'_>) -> Vec<Language> {
        if file.format == Some(0) {
            self.faults.add(at.get("format"), "formats are numbered from 1");
        }
        if file.languages.len() > MOST_LANGUAGES {
            let message = format!("there are more than {MOST_LANGUAGES} languages, the limit");
            self.faults.add(at.key("languages"), message);
            return Vec::new();
        }
        let mut scope = Scope::variants();
        let mut languages = Vec::new();
        for (entry, at) in at.each("languages", &file.languages) {
            let tag = &entry.tag;
            if !is_tag(tag) {
                let message = format!("`{tag}` is not a language tag such as `mk` or `sr-Latn`");
                self.faults.add(at.get("tag"), message);
            } else if let Err(problem) = scope.take(tag, at.get("tag")) {
                self.faults.add(at.get("tag"), problem.replace("the name", "the tag"));
            }
            if entry.name.trim().is_empty() {
                self.faults.add(at.get("name"), "the language's name is empty");
            }
            for (code, at) in at.each("codes", &entry.codes) {
                self.code(at, "language code", code);
            }
            languages.push(Language {
                tag: tag.clone(),
                name: entry.name.0.clone(),
                codes: entry.codes.clone(),
                key: tag.clone(),
                original: None,
            });
        }
        if !languages.is_empty() && languages.iter().all(|language| language.tag != ENGLISH) {
            let message = "English (`en`) must be listed: other languages fall back to it";
            self.faults.add(at.get("languages"), message);
            return Vec::new();
        }
        if languages.is_empty() {
            self.faults.add(at.get("languages"), "no language is listed; English (`en`) must be");
        }
        link_scripts(&mut languages);
        languages
    }
}

fn is_tag(tag: &str) -> bool {
    let first = primary(tag);
    (2..=3).contains(&first.len())
        && first.bytes().all(|byte| byte.is_ascii_lowercase())
        && tag.split('-').all(|part| {
            (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        })
}

fn primary(tag: &str) -> &str {
    tag.split('-').next().unwrap_or_default()
}

/// Finds the languages that are transliterated, and gives the others their shortest key.
fn link_scripts(languages: &mut [Language]) {
    let tags: Vec<String> = languages.iter().map(|language| language.tag.clone()).collect();
    for language in languages.iter_mut() {
        if let Some(base) = language.tag.strip_suffix("-Latn").filter(|it| ROMANIZABLE.contains(it))
        {
            language.original = tags.iter().position(|tag| tag.trim_end_matches("-Cyrl") == base);
        }
    }
    let mut taken = tags;
    for language in languages.iter_mut().filter(|language| language.original.is_none()) {
        let short = primary(&language.tag).to_owned();
        if !taken.contains(&short) {
            language.key.clone_from(&short);
            taken.push(short);
        }
    }
}
