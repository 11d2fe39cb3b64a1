//! What a library says of single titles, which it names by record ID or by ISSN.

use std::collections::HashMap;
use std::num::NonZeroU64;

use comarc_codes::facts;
use comarc_record::Record;

use crate::diagnostic::characters;

/// The `[titles."…"]` tables of the settings.
#[derive(Debug, Default)]
pub(super) struct Titles {
    /// The keys are [normalized](normalize).
    issues_per_volume: HashMap<String, NonZeroU64>,
}

impl Titles {
    /// Adds a title. It gives `false` if the title was there already.
    pub(super) fn insert(&mut self, id_or_issn: &str, issues: NonZeroU64) -> bool {
        self.issues_per_volume.insert(normalize(id_or_issn), issues).is_none()
    }

    /// The ID names one record and an ISSN may name several, so the ID is tried first.
    pub(super) fn issues_per_volume(&self, record: &Record) -> Option<NonZeroU64> {
        if self.issues_per_volume.is_empty() {
            return None;
        }
        let issn_codes = [facts::ISSN_SUBFIELD, facts::UNVERIFIED_ISSN_SUBFIELD];
        let issns = record
            .fields()
            .filter(|field| field.tag() == facts::ISSN_TAG)
            .flat_map(|field| field.subfields())
            .filter(|subfield| issn_codes.contains(&subfield.code))
            .map(|subfield| normalize(&with_hyphen(subfield.value)));
        let mut keys = record.id().map(normalize).into_iter().chain(issns);
        keys.find_map(|key| self.issues_per_volume.get(&key).copied())
    }
}

/// Makes `0350-434x` and ` 0350–434X` the same key.
///
/// The hyphen stays, because it is all that tells an ISSN from a record ID of eight digits.
fn normalize(key: &str) -> String {
    characters::trim(key).replace(characters::is_typographic_dash, "-").to_ascii_uppercase()
}

/// Restores the hyphen of an ISSN that a record gives without one.
fn with_hyphen(issn: &str) -> String {
    let compact = issn.replace(characters::is_blank, "");
    match compact.split_at_checked(4) {
        Some((front, back)) if back.len() == 4 => format!("{front}-{back}"),
        _ => compact,
    }
}
