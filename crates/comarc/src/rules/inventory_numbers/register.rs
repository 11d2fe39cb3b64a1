//! Finding the inventory numbers that repeat, in batches of records that are merged in order.

use comarc_codes::{FieldKind, Rule, SubfieldSpec};
use comarc_record::Record;

use super::index::{Index, Use};
use super::key::{Key, Spellings};
use crate::diagnostic::{FieldPlace, Finding, Text, characters};
use crate::holdings::{Holding, Site};
use crate::say;

/// The inventory numbers of a batch of records.
#[derive(Debug, Default)]
pub(in crate::rules) struct Uses {
    entries: Vec<Entry>,
    spellings: Spellings,
    records: u32,
}

/// A use, with its record counted from the start of the batch.
#[derive(Debug)]
struct Entry {
    place: Use,
    /// The number with any blanks at its edges.
    typed: Key,
    kind: FieldKind,
    spec: &'static SubfieldSpec,
    subfield: usize,
}

impl Uses {
    #[inline]
    pub(super) fn add(&mut self, holding: Holding<'_>, site: Site<'_>, trimmed: &str) {
        let number = self.spellings.key(trimmed);
        let is_padded = trimmed.len() < site.value.len();
        let field = u32::try_from(holding.field().index()).unwrap_or(u32::MAX);
        self.entries.push(Entry {
            place: Use { number, id: Key::default(), record: self.records, field },
            typed: if is_padded { self.spellings.key(site.value) } else { number },
            kind: holding.kind(),
            spec: site.spec,
            subfield: site.index,
        });
    }

    /// `None` stands for a record that could not be read.
    #[inline]
    pub(in crate::rules) fn end_record(&mut self, record: Option<&Record>) {
        let id = record.and_then(Record::id).and_then(Key::packed).unwrap_or_default();
        let own = self.entries.iter_mut().rev().take_while(|it| it.place.record == self.records);
        own.for_each(|entry| entry.place.id = id);
        self.records = self.records.saturating_add(1);
    }
}

#[derive(Debug, Default)]
pub(in crate::rules) struct Register {
    index: Index,
    records: u32,
    /// Each file's name, and how many records came before it.
    files: Vec<(String, u32)>,
}

impl Register {
    pub(in crate::rules) fn start_file(&mut self, name: String) {
        self.files.push((name, self.records));
    }

    /// Takes in the next records, and gives each repeat with its record's place among them.
    pub(in crate::rules) fn merge(&mut self, uses: &mut Uses) -> Vec<(usize, Finding)> {
        let Uses { entries, spellings, records } = uses;
        let mut repeats = Vec::new();
        self.index.prepare(entries.iter().map(|entry| entry.place.number), spellings);
        for entry in entries.drain(..) {
            let record = self.records.saturating_add(entry.place.record);
            // The same number twice in one field is a repeated subfield, and only that.
            if let Some(first) = self.index.enter(Use { record, ..entry.place }, spellings)
                && (first.record, first.field) != (record, entry.place.field)
            {
                repeats.push((entry.place.record as usize, self.repeat(&entry, first, spellings)));
            }
        }
        self.records = self.records.saturating_add(std::mem::take(records));
        spellings.clear();
        repeats
    }

    #[cold]
    fn repeat(&self, entry: &Entry, first: Use, spellings: &Spellings) -> Finding {
        let value = spellings.text(entry.typed);
        let number = Text::excerpt(characters::trim(&value));
        let place = self.describe(first, &spellings.text(first.id));
        let field =
            FieldPlace { tag: entry.kind.tag(), index: entry.place.field as usize, line: None };
        let site = Site { spec: entry.spec, index: entry.subfield, value: &value };
        let message = say!(DuplicateInventoryNumber { number, place });
        Finding::new(Rule::DuplicateInventoryNumber, message, field, site.place())
    }

    fn describe(&self, Use { record, field, .. }: Use, id: &str) -> Text {
        let files = &self.files[..self.files.partition_point(|(_, before)| *before <= record)];
        let number = u64::from(record - files.last().map_or(0, |(_, before)| *before)) + 1;
        let file = if files.len() < self.files.len() { files.last() } else { None };
        let record = match id {
            "" => say!(InRecord { number }),
            id => say!(InRecordWithId { number, id }),
        };
        let field = say!(InField { number: u64::from(field) + 1 });
        let file = file.map(|(name, _)| name.as_str().into());
        Text::join(file.into_iter().chain([record, field]), ", ")
    }
}
