//! How far each language has got.

use super::review::Lock;
use crate::Spec;
use crate::model::LabelSource;

/// The table of sources, and under it the labels that were left behind by a rewording.
pub(super) fn report(spec: &Spec, lock: &Lock) -> String {
    let mut report = table(spec);
    for text in spec.texts() {
        let languages = spec.languages.iter().map(|language| &*language.key);
        let to_review: Vec<_> = languages.filter(|it| lock.needs_review(&text.key, it)).collect();
        if !to_review.is_empty() {
            report += &format!("\nto review: {} in {}", text.key, to_review.join(", "));
        }
    }
    report
}

/// A row for each language, with its number of labels from each source.
fn table(spec: &Spec) -> String {
    let texts = spec.texts();
    let sources = || LabelSource::ALL.into_iter().map(Some).chain([None]);
    let width = spec.languages.iter().map(|it| it.tag.len()).fold("language".len(), usize::max);
    let mut table = format!("{:width$}", "language");
    table.extend(sources().map(|it| format!("{:>12}", it.map_or(MISSING, LabelSource::as_str))));
    for (index, language) in spec.languages.iter().enumerate() {
        table += &format!("\n{:width$}", language.tag);
        for source in sources() {
            let count = texts.iter().filter(|text| text.source(index) == source).count();
            table += &format!("{count:>12}");
        }
        if let Some(original) = language.original {
            table += &format!("  transliterated from {}", spec.languages[original].tag);
        }
    }
    table
}

/// Stands for the source of a label that a language lacks.
pub(super) const MISSING: &str = "missing";
