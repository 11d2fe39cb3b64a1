//! Finding the inventory numbers that repeat, in batches of records that are merged in order.

use comarc_codes::{FieldKind, Rule};
use comarc_record::Record;

use super::index::{Index, Use};
use super::key::{Key, Spellings};
use crate::diagnostic::{FieldPlace, Finding, SubfieldPlace, Text, characters};
use crate::holdings::Holding;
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
    subfield_code: char,
    subfield_index: usize,
}

impl Uses {
    /// The key under which a text can be [added](Self::add).
    pub(super) fn key(&mut self, text: &str) -> Key {
        self.spellings.key(text)
    }

    #[inline]
    pub(super) fn add(
        &mut self,
        holding: Holding<'_>,
        (subfield_code, subfield_index): (char, usize),
        number: Key,
        typed: Key,
    ) {
        let field = u32::try_from(holding.field().index()).unwrap_or(u32::MAX);
        self.entries.push(Entry {
            place: Use { number, id: Key::default(), record: self.records, field },
            typed,
            kind: holding.kind(),
            subfield_code,
            subfield_index,
        });
    }

    /// Gives the record's ID to the numbers that it added. It is `None` if it could not be read.
    #[inline]
    pub(in crate::rules) fn end_record(&mut self, record: Option<&Record>) {
        let id = record.and_then(Record::id).and_then(Key::packed).unwrap_or_default();
        let latest_first = self.entries.iter_mut().rev();
        for entry in latest_first.take_while(|entry| entry.place.record == self.records) {
            entry.place.id = id;
        }
        self.records = self.records.saturating_add(1);
    }
}

/// The inventory numbers of all records so far.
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
        let subfield = SubfieldPlace {
            code: entry.subfield_code,
            index: entry.subfield_index,
            value: value.into(),
        };
        let message = say!(DuplicateInventoryNumber { number, place });
        Finding::new(Rule::DuplicateInventoryNumber, message, field, subfield)
    }

    /// Says where a number was first used: its file, record and field.
    fn describe(&self, Use { record, field, .. }: Use, id: &str) -> Text {
        let files_so_far = self.files.partition_point(|(_, before)| *before <= record);
        let file = self.files[..files_so_far].last();
        let records_before_file = file.map_or(0, |(_, before)| *before);
        let number = u64::from(record - records_before_file) + 1;
        // The file is named only if it is not the one that is being read.
        let file = file.filter(|_| files_so_far < self.files.len());
        let record = match id {
            "" => say!(InRecord { number }),
            id => say!(InRecordWithId { number, id }),
        };
        let field = say!(InField { number: u64::from(field) + 1 });
        let file = file.map(|(name, _)| name.as_str().into());
        Text::join(file.into_iter().chain([record, field]), ", ")
    }
}
