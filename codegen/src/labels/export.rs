//! A language's labels as a file for its translator.

use std::path::Path;

use super::aids::{Aid, checksums};
use super::error::Error;
use super::sheet::{self, Column, fingerprint};
use super::slot::Slot;
use super::status::MISSING;
use super::{po, store};
use crate::Spec;
use crate::model::Source;

/// Writes the format that the name of `path` asks for, and gives the number of labels.
pub(super) fn export(
    spec: &Spec,
    language: usize,
    beside: &[usize],
    path: &Path,
) -> Result<usize, Error> {
    let texts = spec.texts();
    let slots = texts.iter().flat_map(|text| Slot::all(text, &spec.languages[language]));
    let slots: Vec<_> = slots.collect();
    let mut aids = Aid::all(spec, language);
    aids.retain(|&aid| match aid {
        Aid::English(_) => true,
        Aid::Beside(other) => beside.contains(&other),
        _ => slots.iter().any(|&slot| !aid.cell(spec, slot).is_empty()),
    });
    let bytes = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("po")) {
        po::write(spec, language, &aids).into_bytes()
    } else {
        sheet::write(path, &rows(spec, language, &aids, &slots)).map_err(Error::Request)?
    };
    store::replace(&[(path.to_owned(), bytes)])?;
    Ok(texts.len())
}

fn rows(spec: &Spec, language: usize, aids: &[Aid], slots: &[Slot<'_>]) -> Vec<Vec<String>> {
    let heading = |column: Column| column.heading().to_owned();
    let first = [Column::Key, Column::Language, Column::Label, Column::Reviewed, Column::Source];
    let mut header = first.map(heading).to_vec();
    header.extend(aids.iter().map(|aid| aid.heading(spec)));
    // A fingerprint is never empty, so in the last place it shows a row that was cut short.
    header.extend([Column::Checksums, Column::Fingerprint].map(heading));

    let tag = &spec.languages[language].key;
    let row = |&slot: &Slot<'_>| {
        let (key, label) = (slot.key(), slot.label(language));
        let source = slot.text.source(language).map_or(MISSING, Source::as_str);
        let shown: Vec<_> = aids.iter().map(|aid| aid.cell(spec, slot)).collect();
        let marks = [checksums(&shown), fingerprint(&key, tag, label)];
        [&*key, tag, label, "", source]
            .map(str::to_owned)
            .into_iter()
            .chain(shown)
            .chain(marks)
            .collect()
    };
    [header].into_iter().chain(slots.iter().map(row)).collect()
}
