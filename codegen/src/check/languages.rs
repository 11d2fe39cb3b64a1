//! The languages of the root file.

use super::Checker;
use super::scope::Scope;
use crate::files::RootFile;
use crate::model::{ENGLISH, Language, PluralForm};
use crate::yaml::At;

const MOST_LANGUAGES: usize = 64;
/// The languages that use the Serbian Cyrillic alphabet, from which their Latin script is derived.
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
                transliterated_from: None,
                fallback: None,
                plural_forms: PluralForm::all_of(tag),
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
        self.link_fallbacks(&mut languages, file, at);
        self.fallbacks = languages.iter().map(|language| fallback(&languages, language)).collect();
        languages
    }

    fn link_fallbacks(&mut self, languages: &mut [Language], file: &RootFile, at: At<'_>) {
        for (index, (entry, at)) in at.each("languages", &file.languages).enumerate() {
            let (Some(wanted), at) = (&entry.fallback, at.get("fallback")) else { continue };
            match languages.iter().position(|other| other.is_written_as(wanted)) {
                None => {
                    self.unknown(at, "language", wanted, languages.iter().map(|other| &*other.tag))
                }
                Some(_) if languages[index].is_english() => {
                    self.faults.add(at, "English has every label, so it takes no fallback");
                }
                Some(other) if !link_fallback(languages, index, other) => {
                    let tag = &entry.tag;
                    self.faults.add(at, format_args!("the fallbacks lead back to `{tag}`"));
                }
                Some(_) => {}
            }
        }
        // A transliterated language takes the fallback of its original, or that fallback's Latin
        // counterpart if the spec has one.
        for index in 0..languages.len() {
            if let Language { original: Some(original), fallback: None, .. } = languages[index]
                && let Some(other) = fallback(languages, &languages[original])
            {
                let latin = languages.iter().position(|language| language.original == Some(other));
                link_fallback(languages, index, latin.unwrap_or(other));
            }
        }
    }
}

/// The index of the language's fallback.
fn fallback(languages: &[Language], language: &Language) -> Option<usize> {
    languages.iter().position(|other| language.fallback.as_ref() == Some(&other.tag))
}

/// Makes `other` the fallback of `language`, and says whether it did. It does not if the
/// fallbacks would then form a circle.
fn link_fallback(languages: &mut [Language], language: usize, other: usize) -> bool {
    let is_circle =
        std::iter::successors(Some(other), |&index| fallback(languages, &languages[index]))
            .take(languages.len())
            .any(|index| index == language);
    if !is_circle {
        languages[language].fallback = Some(languages[other].tag.clone());
    }
    !is_circle
}

fn is_tag(tag: &str) -> bool {
    let first = primary(tag);
    (2..=3).contains(&first.len())
        && first.bytes().all(|byte| byte.is_ascii_lowercase())
        && tag.split('-').all(|part| {
            (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
        })
}

/// The first part of a tag: `sr` in `sr-Latn`.
fn primary(tag: &str) -> &str {
    tag.split('-').next().unwrap_or_default()
}

/// Finds the languages that are transliterated, and gives the others their shortest key.
fn link_scripts(languages: &mut [Language]) {
    let tags: Vec<String> = languages.iter().map(|language| language.tag.clone()).collect();
    for language in languages.iter_mut() {
        if let Some(base) =
            language.tag.strip_suffix("-Latn").filter(|base| ROMANIZABLE.contains(base))
        {
            language.original = tags.iter().position(|tag| tag.trim_end_matches("-Cyrl") == base);
            language.transliterated_from = language.original.map(|index| tags[index].clone());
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
