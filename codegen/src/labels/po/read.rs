//! From a gettext file to the rows of a sheet.

use encoding_rs::Encoding;

use super::syntax::{Entry, entries};
use super::{CHECKSUMS, FINGERPRINT, plural_forms};
use crate::Spec;
use crate::labels::context::{REVIEW_HEADING, REVIEW_REQUEST};
use crate::labels::sheet::{Column, Row, tidy};
use crate::labels::written_language;

pub(in crate::labels) fn is_gettext(text: &str) -> bool {
    let after_keyword = |keyword: &'static str| {
        text.split(['\r', '\n']).filter_map(move |line| line.trim().strip_prefix(keyword))
    };
    after_keyword("msgid").any(|rest| rest.trim_start().starts_with('"'))
        && after_keyword("msgstr").next().is_some()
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
    encoding: &'static Encoding,
    spec: &Spec,
    given: Option<usize>,
) -> Result<Vec<Row>, String> {
    let is_header = |entry: &Entry| entry.context.is_none() && entry.id.as_deref() == Some("");
    let (headers, entries): (Vec<_>, Vec<_>) =
        entries(text, encoding)?.into_iter().partition(is_header);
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
        // A header that does not fit matters only in a file that has plural forms.
        let indexes = indexes.as_ref()?;
        let first_row = rows.len();
        for (position, (form, &index)) in language.plural_forms.iter().zip(indexes).enumerate() {
            let label = entry.translations.get(index).ok_or_else(|| {
                format!("line {}: msgstr[{index}] is missing; is the file cut short?", entry.line)
            })?;
            rows.push(row(entry, &format!("{key}/{}", form.name), &language.key, position, label));
        }
        rows[first_row].extra_forms = extra_forms(entry, indexes);
    }
    Ok(rows)
}

/// The translations that none of the language's plural forms reads, unless they only repeat one
/// that is read. Some editors give Serbian a fourth form, for the count 1 alone.
fn extra_forms(entry: &Entry, indexes: &[usize]) -> Vec<(usize, String)> {
    let read: Vec<String> = indexes.iter().map(|&index| tidy(&entry.translations[index])).collect();
    let translations = entry.translations.iter().map(|label| tidy(label)).enumerate();
    translations.filter(|(_, label)| !label.is_empty() && !read.contains(label)).collect()
}

/// The row for one translation of `entry`. `position` is that of its plural form among the
/// language's, or 0.
fn row(entry: &Entry, key: &str, language: &str, position: usize, label: &str) -> Row {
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
            comment(FINGERPRINT).split(' ').nth(position).unwrap_or_default().into()
        }
        Column::Checksums => comment(CHECKSUMS).to_owned(),
    });
    row.is_fuzzy = entry.is_fuzzy;
    if position == 0 {
        let english = entry.id.iter().chain(&entry.plural).map(|it| ("English".into(), tidy(it)));
        let remarks = entry.remarks.iter().map(|it| ("comments".into(), tidy(it)));
        row.others = english.chain(remarks).collect();
    }
    if !comment(&format!("{REVIEW_HEADING}: ")).is_empty() {
        row.others.push((REVIEW_HEADING.to_owned(), REVIEW_REQUEST.to_owned()));
    }
    row
}
