//! A language's labels as a file for its translator.

use std::path::Path;

use super::context::{ContextColumn, checksums};
use super::error::Error;
use super::review::Lock;
use super::sheet::{self, Column, fingerprint};
use super::status::MISSING;
use super::text_form::TextForm;
use super::{po, store};
use crate::Spec;
use crate::model::LabelSource;

/// Writes the format that the name of `path` asks for, and gives the number of labels.
pub(super) fn export(
    spec: &Spec,
    language: usize,
    beside: &[usize],
    path: &Path,
) -> Result<usize, Error> {
    let lock = Lock::read(spec)?;
    let texts = spec.texts();
    let text_forms = texts.iter().flat_map(|text| TextForm::all(text, &spec.languages[language]));
    let text_forms: Vec<_> = text_forms.collect();
    let mut context_columns = ContextColumn::all(spec, language);
    context_columns.retain(|&column| match column {
        ContextColumn::English(_) => true,
        ContextColumn::Beside(other) => beside.contains(&other),
        _ => text_forms.iter().any(|&text_form| !column.cell(spec, &lock, text_form).is_empty()),
    });
    let bytes = if path.extension().is_some_and(|it| it.eq_ignore_ascii_case("po")) {
        po::write(spec, &lock, language, &context_columns).into_bytes()
    } else {
        sheet::write(path, &rows(spec, &lock, language, &context_columns, &text_forms))
            .map_err(Error::Request)?
    };
    store::replace_files(&[(path.to_owned(), bytes)])?;
    Ok(texts.len())
}

/// The header, and a row for each label or plural form.
fn rows(
    spec: &Spec,
    lock: &Lock,
    language: usize,
    context_columns: &[ContextColumn],
    text_forms: &[TextForm<'_>],
) -> Vec<Vec<String>> {
    let heading = |column: Column| column.heading().to_owned();
    let first = [Column::Key, Column::Language, Column::Label, Column::Reviewed, Column::Source];
    let mut header = first.map(heading).to_vec();
    header.extend(context_columns.iter().map(|column| column.heading(spec)));
    // A fingerprint is never empty, so in the last place it shows a row that was cut short.
    header.extend([Column::Checksums, Column::Fingerprint].map(heading));

    let tag = &spec.languages[language].key;
    let mut rows = vec![header];
    for &text_form in text_forms {
        let key = text_form.key();
        let label = text_form.label(language);
        let reviewed = "";
        let source = text_form.text.source(language).map_or(MISSING, LabelSource::as_str);
        let context: Vec<_> =
            context_columns.iter().map(|column| column.cell(spec, lock, text_form)).collect();

        let mut row = [&*key, tag, label, reviewed, source].map(str::to_owned).to_vec();
        row.extend_from_slice(&context);
        row.push(checksums(&context));
        row.push(fingerprint(&key, tag, label));
        rows.push(row);
    }
    rows
}
