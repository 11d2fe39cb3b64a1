//! Checking a catalogue, in which no inventory number may repeat.

use comarc_codes::Rule;
use comarc_record::Record;

use super::batch::{Batch, Entry};
use super::key::Spellings;
use super::register::{Register, Use};
use crate::diagnostic::Text;
use crate::diagnostic::{FieldPlace, Finding};
use crate::holdings::Site;
use crate::say;

/// Checks records one after another, and remembers their inventory numbers.
///
/// ```
/// use comarc::Validator;
/// use comarc::codes::Rule;
///
/// let mut validator = Validator::new();
/// assert!(validator.check(&"996 #1 $f 100000001".parse()?).is_empty());
/// let findings = validator.check(&"997 01 $f 100000001".parse()?);
/// assert_eq!(findings[0].rule(), Rule::DuplicateInventoryNumber);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Default)]
pub struct Validator {
    own: Batch,
    run: Run,
}

#[derive(Debug, Default)]
struct Run {
    register: Register,
    records: u32,
    /// Each file's name, and how many records came before it.
    files: Vec<(String, u32)>,
}

impl Validator {
    /// A validator that has seen nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Says that the next records come from another file. Records are counted from 1 again, and a
    /// finding that points into an earlier file names it.
    pub fn start_file(&mut self, name: impl Into<String>) {
        self.run.files.push((name.into(), self.run.records));
    }

    /// Every finding of the next record, in the order of its fields.
    pub fn check(&mut self, record: &Record) -> Vec<Finding> {
        let mut findings = Vec::new();
        self.own.check(record, &mut findings);
        findings.extend(self.run.merge(&mut self.own).into_iter().map(|(_, finding)| finding));
        findings.sort_by_key(Finding::order);
        findings
    }

    /// Counts a record that could not be read, so that later ones keep their numbers.
    pub fn skip(&mut self) {
        self.run.records = self.run.records.saturating_add(1);
    }

    /// Takes in the records of a batch as the next ones, and empties it for reuse.
    ///
    /// It gives the repeated inventory numbers, each with its record's place in the batch, from 0.
    pub fn merge(&mut self, batch: &mut Batch) -> Vec<(usize, Finding)> {
        self.run.merge(batch)
    }
}

impl Run {
    fn merge(&mut self, batch: &mut Batch) -> Vec<(usize, Finding)> {
        let mut repeats = Vec::new();
        let spellings = &batch.numbers.spellings;
        self.register
            .prepare(batch.numbers.entries.iter().map(|entry| entry.place.number), spellings);
        for entry in &batch.numbers.entries {
            let new =
                Use { record: self.records.saturating_add(entry.place.record), ..entry.place };
            // The same number twice in one field is a repeated subfield, and only that.
            if let Some(first) = self.register.enter(new, spellings)
                && (first.record, first.field) != (new.record, new.field)
            {
                repeats.push((entry.place.record as usize, self.repeat(entry, first, spellings)));
            }
        }
        self.records = self.records.saturating_add(std::mem::take(&mut batch.records));
        batch.numbers.entries.clear();
        batch.numbers.spellings.clear();
        repeats
    }

    #[cold]
    fn repeat(&self, entry: &Entry, first: Use, spellings: &Spellings) -> Finding {
        let value = spellings.text(entry.place.number);
        let place = self.describe(first, &spellings.text(first.id));
        let message = say!(DuplicateInventoryNumber { number: Text::excerpt(&value), place });
        let field =
            FieldPlace { tag: entry.kind.tag(), index: entry.place.field as usize, line: None };
        let site = Site { spec: entry.spec, index: entry.subfield, value: &value };
        Finding::new(Rule::DuplicateInventoryNumber, message, field, site.place())
    }

    fn describe(&self, first: Use, id: &str) -> Text {
        let files =
            &self.files[..self.files.partition_point(|(_, before)| *before <= first.record)];
        let number = u64::from(first.record - files.last().map_or(0, |(_, before)| *before)) + 1;
        let file = files.last().filter(|_| files.len() < self.files.len());
        let record = if id.is_empty() {
            say!(InRecord { number })
        } else {
            say!(InRecordWithId { number, id })
        };
        let field = say!(InField { number: u64::from(first.field) + 1 });
        Text::join(
            file.map(|(name, _)| name.as_str().into()).into_iter().chain([record, field]),
            ", ",
        )
    }
}
