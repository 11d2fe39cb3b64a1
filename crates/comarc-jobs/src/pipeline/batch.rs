//! The records of one chunk.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::sync::Arc;

use comarc::Text;
use comarc::record::{
    Bounds, Carrier, Chunk, Damage, Encoding, ReadError, Record, TagFilter, Warning,
};

use super::emitter::Emitter;
use crate::error::Result;
use crate::notice::Level;
use crate::outcome::Totals;
use crate::place::Place;
use crate::titles::TitleFilter;

/// A sound record, and where it stands.
#[derive(Debug)]
pub(crate) struct Entry<'a> {
    pub(crate) place: Place<'a>,
    pub(crate) record: &'a Record,
    pub(super) bounds: Bounds,
    /// Cached, because a record can have thousands of fields and a row for each.
    pub(super) title: OnceCell<Option<Cow<'a, str>>>,
}

impl<'a> Entry<'a> {
    /// The title as a report shows it.
    pub(crate) fn title(&self) -> Option<Cow<'a, str>> {
        self.title.get_or_init(|| comarc::display_title(self.record)).clone()
    }
}

/// The source that a batch comes from.
#[derive(Debug, Clone, Default)]
pub(super) struct Origin {
    pub(super) file: Arc<str>,
    /// How many of its bytes are read.
    pub(super) bytes: u64,
    pub(super) length: Option<u64>,
    pub(super) is_gzip: bool,
    pub(super) is_table: bool,
    /// The carrier of the first source that could be opened.
    pub(super) first_carrier: Option<Carrier>,
}

/// What is known once a source is read.
#[derive(Debug)]
pub(super) struct Ending {
    pub(super) error: Option<ReadError>,
    pub(super) guess: Option<Encoding>,
    pub(super) warnings: Vec<Warning>,
}

#[derive(Debug, Default)]
struct Slot {
    record: Record,
    damage: Option<Damage>,
    bounds: Bounds,
    /// Whether the options pick other titles than this one.
    is_left_out: bool,
}

/// The records of one chunk. Its memory is used again for a later one.
#[derive(Debug, Default)]
pub(crate) struct Batch {
    pub(super) chunk: Chunk,
    pub(super) origin: Origin,
    pub(crate) starts_source: bool,
    pub(super) ending: Option<Ending>,
    pub(super) records_before: u64,
    pub(super) totals: Totals,
    slots: Vec<Slot>,
    /// How many bytes were parsed into the slots since they were new.
    parsed_bytes: usize,
}

impl Batch {
    pub(super) fn parse(&mut self, filter: &TagFilter) {
        /// A slot keeps the memory of the largest record that it has held, so all are dropped after
        /// this many bytes.
        const RENEWED_AFTER: usize = 8 << 20;
        if self.parsed_bytes > RENEWED_AFTER {
            self.slots = Vec::new();
            self.parsed_bytes = 0;
        }
        self.parsed_bytes += self.chunk.len();
        self.totals = Totals::default();
        let mut records = self.chunk.records(filter);
        for index in 0.. {
            self.slots.resize_with(self.slots.len().max(index + 1), Slot::default);
            let slot = &mut self.slots[index];
            let Some(read) = records.next_into(&mut slot.record) else { break };
            slot.is_left_out = false;
            slot.damage = read.err();
            slot.bounds = records.bounds();
            self.totals.records += 1;
            self.totals.unreadable += u64::from(slot.damage.is_some());
        }
    }

    /// Leaves out the records that `titles` does not pick, and tells whether it picks any.
    /// A record that cannot be read stays, since it may be the one that is wanted.
    pub(super) fn pick(&mut self, titles: &TitleFilter) -> bool {
        let mut has_picked = false;
        for index in 0..self.len() {
            let Ok(record) = self.get(index) else { continue };
            let is_picked = titles.picks(self.place(index).id.as_deref(), record);
            self.slots[index].is_left_out = !is_picked;
            has_picked |= is_picked;
        }
        has_picked
    }

    pub(crate) fn is_picked(&self, index: usize) -> bool {
        !self.slots[index].is_left_out
    }

    pub(super) fn count_holdings_fields(&self) -> usize {
        let slots = self.slots[..self.len()].iter();
        slots.map(|slot| comarc::holdings(&slot.record).count()).sum()
    }

    pub(crate) fn file(&self) -> &str {
        &self.origin.file
    }

    pub(crate) fn len(&self) -> usize {
        self.totals.records as usize
    }

    pub(crate) fn get(&self, index: usize) -> std::result::Result<&Record, &Damage> {
        let slot = &self.slots[index];
        slot.damage.as_ref().map_or(Ok(&slot.record), Err)
    }

    pub(super) fn bounds(&self, index: usize) -> Bounds {
        self.slots[index].bounds
    }

    /// Parses records again with other fields, by ascending index.
    pub(crate) fn reread<'a>(&'a self, filter: &'a TagFilter) -> impl FnMut(usize, &mut Record) {
        let mut records = self.chunk.records(filter);
        move |index, record| {
            if let Some(earlier) = index.checked_sub(1) {
                records.skip_past(self.bounds(earlier));
            }
            records.next_into(record);
        }
    }

    pub(crate) fn place(&self, index: usize) -> Place<'_> {
        let number = self.records_before + index as u64 + 1;
        match self.get(index) {
            Ok(record) => Place::of(self.file(), number, record),
            Err(damage) => Place::of_damage(self.file(), number, damage),
        }
    }

    /// Says that the source cannot be read any further.
    pub(super) fn fail(&self, cause: Text, out: &mut Emitter<'_>) -> Result {
        self.notice(Level::Failure, cause, out)
    }

    /// Says something about the whole source.
    pub(super) fn notice(&self, level: Level, message: Text, out: &mut Emitter<'_>) -> Result {
        out.notice(level, &Text::join([self.file().into(), message], ": "))
    }
}
