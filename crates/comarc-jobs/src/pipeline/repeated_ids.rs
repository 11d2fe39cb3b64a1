//! Finds titles whose holdings stand in several records, which a command then judges in pieces.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use comarc::record::Record;

/// The IDs of the records with holdings that all sources have had so far.
#[derive(Debug, Default)]
pub(super) struct SeenIds {
    /// Each ID's first record, counted over all sources. The key is a 64-bit hash of the ID, which
    /// takes a third of the memory that the text would.
    first_records: HashMap<u64, u64>,
    /// Each source's name, and how many records the sources before it have.
    sources: Vec<(Arc<str>, u64)>,
    records: u64,
}

/// Where an ID was first seen.
pub(super) struct FirstUse<'a> {
    pub(super) file: &'a str,
    pub(super) record: u64,
}

impl SeenIds {
    pub(super) fn start_source(&mut self, name: Arc<str>) {
        self.sources.push((name, self.records));
    }

    /// Takes the next record, which is `None` if it is damaged. Says where its ID stood before.
    pub(super) fn add(&mut self, record: Option<&Record>) -> Option<FirstUse<'_>> {
        self.records += 1;
        let record = record.filter(|record| comarc::holdings(record).next().is_some())?;
        let id = record.id().map(str::trim).filter(|id| !id.is_empty())?;
        let mut hasher = DefaultHasher::new();
        id.hash(&mut hasher);

        let first = *self.first_records.entry(hasher.finish()).or_insert(self.records);
        if first == self.records {
            return None;
        }
        let later_source = self.sources.partition_point(|&(_, before)| before < first);
        let (file, records_before) = self.sources[..later_source].last()?;
        Some(FirstUse { file, record: first - records_before })
    }
}
