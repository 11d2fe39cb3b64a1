//! Headings that are a subfield's label, such as `Inventarna številka`, and name no tag.

use std::collections::HashMap;
use std::sync::LazyLock;

use comarc_codes::{FieldKind, Language, SubfieldKind};

use super::heading::{Column, Content, Heading};
use crate::Encoding;
use crate::encoding::CodePage;

/// What a label may mean. Most subfields stand in more than one field.
pub(super) type Meanings = &'static [(FieldKind, Content)];

/// The labels of the subfields and indicators in every language, by their [`comparable`] form.
static LABELS: LazyLock<HashMap<String, Vec<(FieldKind, Content)>>> = LazyLock::new(|| {
    let mut labels = HashMap::<_, Vec<_>>::new();
    for &field in FieldKind::ALL {
        let subfields = field.subfields().iter();
        let subfields = subfields.map(|it| (it.labels(), Content::Subfield(it.code())));
        let indicators = (0..2).filter_map(|which| {
            Some((field.indicator(which)?.labels(), Content::Indicator(which)))
        });
        for (label, content) in subfields.chain(indicators) {
            for &language in Language::ALL {
                let meanings = labels.entry(comparable(label.get(language))).or_default();
                if !meanings.contains(&(field, content)) {
                    meanings.push((field, content));
                }
            }
        }
    }
    labels
});

/// The words alone, in small letters.
fn comparable(label: &str) -> String {
    let words = label.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join(" ").to_lowercase()
}

/// What a header's cell means as a label. A header is looked for before the encoding is known, so
/// bytes that are not UTF-8 are tried in each code page in which spreadsheets save our languages.
pub(super) fn meanings(cell: &[u8]) -> Meanings {
    const LONGEST_LABEL: usize = 120;
    const ENCODINGS: [Encoding; 8] = [
        Encoding::Windows1250,
        Encoding::Windows1251,
        Encoding::Iso8859_2,
        Encoding::Iso8859_5,
        Encoding::Ibm852,
        Encoding::Ibm855,
        Encoding::Ibm866,
        Encoding::Koi8R,
    ];
    if cell.is_empty() || cell.len() > LONGEST_LABEL || cell.iter().any(u8::is_ascii_digit) {
        return &[];
    }
    let look_up = |text: &str| LABELS.get(&comparable(text));
    let found = match str::from_utf8(cell) {
        Ok(text) => look_up(text),
        Err(_) => {
            let mut pages = ENCODINGS.into_iter().filter_map(CodePage::of);
            pages.find_map(|page| look_up(&page.characters(cell).collect::<String>()))
        }
    };
    found.map_or(&[], Vec::as_slice)
}

/// Gives a heading to each column whose label can mean only one thing in this table. `labels` has
/// the meanings of each column that names no tag.
pub(super) fn resolve(columns: &mut [Column], labels: &[Meanings]) {
    let named: Vec<Heading> = columns.iter().filter_map(|column| column.heading.clone()).collect();
    let mut fields: Vec<FieldKind> = named.iter().filter_map(Heading::holdings_field).collect();
    let fits_no_named_field = |meanings: &Meanings| {
        !meanings.is_empty() && meanings.iter().all(|(field, _)| !fields.contains(field))
    };
    let others: Vec<Meanings> = labels.iter().copied().filter(fits_no_named_field).collect();
    fields.extend(only_common_field(&others));

    for (column, meanings) in columns.iter_mut().zip(labels) {
        let mut possible = meanings.iter().filter(|(field, _)| fields.contains(field));
        if let (Some(&(field, content)), None) = (possible.next(), possible.next()) {
            // Beside `996f`, a column `Inventory number` is something else, such as an older one.
            let heading = Heading::Part(field.tag().into(), content);
            column.heading = (!named.contains(&heading)).then_some(heading);
        }
    }
}

/// The one field that has all of these labels. A label by itself may stand in any table.
fn only_common_field(labels: &[Meanings]) -> Option<FieldKind> {
    if labels.len() < 2 {
        return None;
    }
    let have_all = |labels: &[Meanings], field: FieldKind| {
        labels.iter().all(|meanings| meanings.iter().any(|&(known, _)| known == field))
    };
    // Only a serial's field has a year, but a list of books has a column `Year` too.
    let year = FieldKind::Serial.find(SubfieldKind::Year);
    let year = year.map(|subfield| (FieldKind::Serial, Content::Subfield(subfield.code())));
    let is_year = |meanings: &Meanings| year.is_some_and(|year| meanings.contains(&year));
    let without_year: Vec<Meanings> = labels.iter().copied().filter(|it| !is_year(it)).collect();
    if have_all(&without_year, FieldKind::Monograph) && without_year.len() < labels.len() {
        return None;
    }
    let mut common = FieldKind::ALL.iter().copied().filter(|&field| have_all(labels, field));
    common.next().filter(|_| common.next().is_none())
}
