//! From a gettext file to the rows of a sheet.

use encoding_rs::Encoding;

use super::syntax::{Entry, entries};
use super::{CHECKSUMS, FINGERPRINT, plural_forms};
use crate::Spec;
use crate::labels::sheet::{Column, Row, tidy};
use crate::labels::written_language;

pub(in crate::labels) fn is_gettext(text: &str) -> bool {
    let has = |keyword| text.split(['\r', '\n']).any(|line| line.trim().starts_with(keyword));
    has("msgid \"") && has("msgstr")
}

/// The code page that the header names.
pub(in crate::labels) fn charset(bytes: &[u8]) -> Option<&'static Encoding> {
    let text = String::from_utf8_lossy(bytes);
    let (_, rest) = text.split_once("\"Content-Type: text/plain; charset=")?;
    let name = rest.split(['\\', '"']).next()?;
    Encoding::for_label(name.as_bytes()).filter(|it| it.is_single_byte())
}

/// A row for each entry or plural form. `given` is the language, for a header that names none.
pub(in crate::labels) fn read(
    text: &str,
    spec: &Spec,
    given: Option<usize>,
) -> Result<Vec<Row>, String> {
    let is_header = |entry: &Entry| entry.context.is_none() && entry.id.as_deref() == Some("");
    let (headers, entries): (Vec<_>, Vec<_>) = entries(text)?.into_iter().partition(is_header);
    let field = |name: &str| {
        let lines = headers.iter().flat_map(|it| &it.translations).flat_map(|it| it.lines());
        let mut values = lines.filter_map(|line| line.strip_prefix(name)?.strip_prefix(':'));
        values.next().map(str::trim).filter(|value| !value.is_empty())
    };
    let named = field("Language").map(|name| written_language(spec, name)).transpose()?;
    let language = named.or(given).ok_or("the header names no language; give it with --lang")?;
    let language = &spec.languages[language];
    let indexes = plural_forms::indexes(field("Plural-Forms"), language);

    let mut rows = Vec::new();
    for entry in &entries {
        let key = entry.context.as_deref().unwrap_or_default();
        if entry.plural.is_none() {
            rows.push(row(entry, key, &language.key, 0, &entry.translations[0]));
            continue;
        }
        for (place, (form, &index)) in
            language.plural_forms.iter().zip(&indexes.clone()?).enumerate()
        {
            let label = entry.translations.get(index).ok_or_else(|| {
                format!("line {}: msgstr[{index}] is missing; is the file cut short?", entry.line)
            })?;
            rows.push(row(entry, &format!("{key}/{}", form.name), &language.key, place, label));
        }
    }
    Ok(rows)
}

/// The row of the plural form at `place` among the language's.
fn row(entry: &Entry, key: &str, language: &str, place: usize, label: &str) -> Row {
    let comment = |start: &str| {
        entry.comments.iter().find_map(|it| it.strip_prefix(start)).unwrap_or_default()
    };
    let is_reviewed = !entry.is_fuzzy && !tidy(label).is_empty();
    let mut row = Row::new(format!("line {}", entry.line), |column| match column {
        Column::Key => tidy(key),
        Column::Language => language.to_owned(),
        Column::Label => tidy(label),
        Column::Reviewed => if is_reviewed { "x" } else { "" }.to_owned(),
        Column::Source => String::new(),
        Column::Fingerprint => {
            comment(FINGERPRINT).split(' ').nth(place).unwrap_or_default().into()
        }
        Column::Checksums => comment(CHECKSUMS).to_owned(),
    });
    row.is_fuzzy = entry.is_fuzzy;
    if place == 0 {
        let english = entry.id.iter().chain(&entry.plural).map(|it| ("English".into(), tidy(it)));
        let remarks = entry.remarks.iter().map(|it| ("comments".into(), tidy(it)));
        row.others = english.chain(remarks).collect();
    }
    row
}
