//! Checking records on one thread of several.

use comarc_codes::{FieldKind, SubfieldSpec};
use comarc_record::Record;

use super::field::{self, Context, Scratch};
use super::key::{Key, Spellings};
use super::register::Use;
use super::sets;
use crate::diagnostic::Finding;
use crate::holdings::Site;
use crate::holdings::{Holding, holdings, is_serial};

/// Checks a run of consecutive records, and keeps their inventory numbers for
/// [`Validator::merge`](super::Validator::merge).
///
/// Once its buffers are warm, a clean record allocates nothing.
#[derive(Debug, Default)]
pub struct Batch {
    pub(super) numbers: Numbers,
    pub(super) records: u32,
    scratch: Scratch,
    set_room: sets::Room,
}

#[derive(Debug, Default)]
pub(super) struct Numbers {
    pub(super) entries: Vec<Entry>,
    pub(super) spellings: Spellings,
}

/// An inventory number, with its record counted from the start of the batch.
#[derive(Debug)]
pub(super) struct Entry {
    pub(super) place: Use,
    pub(super) kind: FieldKind,
    pub(super) spec: &'static SubfieldSpec,
    pub(super) subfield: usize,
}

impl Batch {
    /// An empty batch.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the next record's findings to `findings`, in the order of its fields: all but repeated
    /// inventory numbers. It gives the number of holdings fields that it checked.
    pub fn check(&mut self, record: &Record, findings: &mut Vec<Finding>) -> usize {
        let (start, mut fields) = (findings.len(), 0);
        let mut context = RecordContext {
            record,
            numbers: &mut self.numbers,
            place: self.records,
            id: None,
            is_serial: None,
            has_sets: false,
        };
        for holding in holdings(record) {
            if holding.kind() == FieldKind::Serial {
                context.is_serial = Some(true);
            }
            field::check(holding, &mut context, &mut self.scratch, findings);
            fields += 1;
        }
        if context.has_sets {
            sets::check(record, &mut self.set_room, findings);
        }
        if findings.len() > start + 1 {
            findings[start..].sort_by_key(Finding::order);
        }
        self.skip();
        fields
    }

    /// Counts a record that could not be read, so that later ones keep their numbers.
    pub fn skip(&mut self) {
        self.records = self.records.saturating_add(1);
    }
}

struct RecordContext<'r, 'n> {
    record: &'r Record,
    numbers: &'n mut Numbers,
    place: u32,
    id: Option<Key>,
    is_serial: Option<bool>,
    has_sets: bool,
}

impl<'r> Context<'r> for RecordContext<'r, '_> {
    fn record_is_serial(&mut self) -> bool {
        *self.is_serial.get_or_insert_with(|| is_serial(self.record))
    }

    fn inventory_number(&mut self, holding: Holding<'r>, site: &Site<'r>) {
        if site.value.is_empty() {
            return;
        }
        let id = *self
            .id
            .get_or_insert_with(|| self.record.id().and_then(Key::packed).unwrap_or_default());
        let number = self.numbers.spellings.key(site.value);
        let field = u32::try_from(holding.field().index()).unwrap_or(u32::MAX);
        self.numbers.entries.push(Entry {
            place: Use { number, id, record: self.place, field },
            kind: holding.kind(),
            spec: site.spec,
            subfield: site.index,
        });
    }

    fn set_member(&mut self) {
        self.has_sets = true;
    }
}
