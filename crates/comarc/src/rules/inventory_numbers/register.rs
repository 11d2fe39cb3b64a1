//! Every inventory number read, with its first use: the one thing that grows with a catalogue.

use std::hash::BuildHasher;

use comarc_codes::{Rule, SubfieldSpec};
use hashbrown::hash_table::Entry;
use hashbrown::{DefaultHashBuilder, HashTable};

use crate::diagnostic::{FieldPlace, Finding, Text, characters};
use crate::holdings::{Holding, Site};
use crate::say;

/// A longer record ID is not kept for messages.
const MAX_ID_BYTES: usize = 60;

/// Short texts in one allocation.
#[derive(Debug, Default)]
struct Texts {
    text: String,
    ends: Vec<usize>,
}

impl Texts {
    fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.ends.push(self.text.len());
    }

    fn get(&self, index: usize) -> &str {
        &self.text[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    fn len(&self) -> usize {
        self.ends.len()
    }

    fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
    }
}

/// The inventory numbers of a batch of records.
#[derive(Debug, Default)]
pub(in crate::rules) struct Uses {
    values: Texts,
    places: Vec<Place>,
    /// One for each record.
    ids: Texts,
}

#[derive(Debug)]
struct Place {
    record: usize,
    field: FieldPlace,
    spec: &'static SubfieldSpec,
    subfield: usize,
}

impl Uses {
    pub(super) fn add(&mut self, holding: Holding<'_>, site: Site<'_>) {
        let (record, field) = (self.ids.len(), holding.place());
        self.values.push(site.value);
        self.places.push(Place { record, field, spec: site.spec, subfield: site.index });
    }

    pub(in crate::rules) fn end_record(&mut self, id: Option<&str>) {
        self.ids.push(id.filter(|id| id.len() <= MAX_ID_BYTES).unwrap_or_default());
    }
}

#[derive(Debug, Default)]
pub(in crate::rules) struct Register {
    numbers: Texts,
    /// The record and the field of each number's first use.
    firsts: Vec<(u32, u32)>,
    /// Each number's place, and its hash, so that the table grows without reading the numbers.
    index: HashTable<(u32, u32)>,
    hasher: DefaultHashBuilder,
    ids: Texts,
    /// Each file's name, and how many records came before it.
    files: Vec<(String, usize)>,
}

impl Register {
    pub(in crate::rules) fn start_file(&mut self, name: String) {
        self.files.push((name, self.ids.len()));
    }

    /// Takes in the next records, and gives each repeat with its record's place among them.
    pub(in crate::rules) fn merge(&mut self, uses: &mut Uses) -> Vec<(usize, Finding)> {
        let (before, mut repeats) = (self.ids.len(), Vec::new());
        (0..uses.ids.len()).for_each(|record| self.ids.push(uses.ids.get(record)));
        for (index, place) in uses.places.iter().enumerate() {
            let value = uses.values.get(index);
            let number = characters::trim(value);
            let new = ((before + place.record) as u32, place.field.index as u32);
            // The same number twice in one field is a repeated subfield, and only that.
            if let Some(first) = self.enter(number, new).filter(|&first| first != new) {
                let (number, first) = (Text::excerpt(number), self.describe(first));
                let message = say!(DuplicateInventoryNumber { number, place: first });
                let site = Site { spec: place.spec, index: place.subfield, value }.place();
                let rule = Rule::DuplicateInventoryNumber;
                repeats.push((place.record, Finding::new(rule, message, place.field, site)));
            }
        }
        uses.values.clear();
        uses.places.clear();
        uses.ids.clear();
        repeats
    }

    /// Enters a number's first use, or gives it.
    fn enter(&mut self, number: &str, place: (u32, u32)) -> Option<(u32, u32)> {
        let hash = self.hasher.hash_one(number) as u32;
        let widen = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let is_same =
            |&(at, known): &(u32, u32)| known == hash && self.numbers.get(at as usize) == number;
        match self.index.entry(widen(hash), is_same, |&(_, hash)| widen(hash)) {
            Entry::Occupied(known) => Some(self.firsts[known.get().0 as usize]),
            Entry::Vacant(vacant) => {
                vacant.insert((self.firsts.len() as u32, hash));
                self.numbers.push(number);
                self.firsts.push(place);
                None
            }
        }
    }

    fn describe(&self, (record, field): (u32, u32)) -> Text {
        let record = record as usize;
        let files = &self.files[..self.files.partition_point(|(_, before)| *before <= record)];
        let number = record - files.last().map_or(0, |(_, before)| *before) + 1;
        let file = if files.len() < self.files.len() { files.last() } else { None };
        let record = match self.ids.get(record) {
            "" => say!(InRecord { number }),
            id => say!(InRecordWithId { number, id }),
        };
        let field = say!(InField { number: u64::from(field) + 1 });
        let file = file.map(|(name, _)| name.as_str().into());
        Text::join(file.into_iter().chain([record, field]), ", ")
    }
}
