//! A language's labels as a sheet.

use std::path::Path;

use super::error::Error;
use super::sheet::{self, Column, fingerprint};
use super::status::MISSING;
use super::store;
use crate::Spec;
use crate::model::{Source, Text};

/// Writes the sheet to `path`, and gives its number of labels.
pub(super) fn export(spec: &Spec, language: usize, path: &Path) -> Result<usize, Error> {
    let texts = spec.texts();
    let key = &spec.languages[language].key;
    let manual = |text: &Text, index| text.source(index) == Some(Source::Manual);
    let manuals: Vec<usize> = (0..spec.languages.len())
        .filter(|&index| spec.languages[index].original.is_none())
        .filter(|&index| texts.iter().any(|text| manual(text, index)))
        .collect();

    let mut header =
        [Column::Key, Column::Language, Column::Label, Column::Reviewed, Column::Source]
            .map(|column| column.heading().to_owned())
            .to_vec();
    header.push("English".to_owned());
    header.extend(manuals.iter().map(|&index| format!("manual ({})", spec.languages[index].key)));
    // It is never empty, so in the last place it shows a row that was cut short.
    header.push(Column::Fingerprint.heading().to_owned());

    let row = |text: &&Text| {
        let label = text.wordings[language].as_ref().map_or("", |wording| &wording.text);
        let source = text.source(language).map_or(MISSING, Source::as_str);
        let mut cells = vec![&*text.key, key, label, "", source, &text.english];
        cells.extend(manuals.iter().map(|&it| if manual(text, it) { text.get(it) } else { "" }));
        let mark = fingerprint(&text.key, key, label);
        cells.into_iter().map(str::to_owned).chain([mark]).collect()
    };
    let rows: Vec<Vec<String>> = [header].into_iter().chain(texts.iter().map(row)).collect();
    let bytes = sheet::write(path, &rows).map_err(Error::Request)?;
    store::replace(&[(path.to_owned(), bytes)])?;
    Ok(texts.len())
}
