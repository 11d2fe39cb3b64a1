//! Writes new records that a command makes of those that it reads.

use std::collections::VecDeque;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use comarc::record::{Carrier, Record, WriteError};

use super::rewrite::writer;
use super::{Batch, Emitter, Entry, Pipeline, Scope, Steps};
use crate::error::Result;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::wording::say;

/// How many bytes of drafts one batch keeps. A short record can give a very long one.
const MAX_KEPT_BYTES: usize = 4 << 20;

/// The drafts of a batch's sound records, from its first.
struct Drafts<D> {
    kept: VecDeque<D>,
    /// Whether all of them fitted into [`MAX_KEPT_BYTES`].
    is_complete: bool,
}

impl<D> Default for Drafts<D> {
    fn default() -> Self {
        Self { kept: VecDeque::new(), is_complete: false }
    }
}

impl Pipeline<'_> {
    /// Writes the records that are derived from each record, in order, and counts them.
    ///
    /// - `start` makes a draft of them on any thread, and says about how many bytes that holds.
    /// - `in_order` adds to the draft what depends on the records before, one record at a time.
    /// - `finish` makes the records of the draft, on any thread.
    /// - `written` is told of each record that the carrier could hold.
    pub(crate) fn derive<D: Send>(
        &mut self,
        scope: &Scope,
        to: Option<CarrierName>,
        start: impl Fn(&Record) -> (D, usize) + Sync,
        mut in_order: impl FnMut(&Record, &mut D) + Send,
        finish: impl Fn(D, &Entry<'_>, &mut Emitter<'_>) -> Result<Vec<Record>> + Sync,
        written: impl Fn(&Record) + Sync,
    ) -> Result<u64> {
        let count = AtomicU64::new(0);
        let write_batch =
            |batch: &Batch, out: &mut Emitter<'_>, draft_of: &mut dyn FnMut(&Record) -> D| {
                let Some(carrier) = choose_carrier(to, batch)? else { return Ok(()) };
                // An empty document is written too.
                writer(out, carrier);
                scope.visit(batch, out, |entry, out| {
                    for record in finish(draft_of(entry.record), entry, out)? {
                        if write_record(&record, carrier, entry, out)? {
                            count.fetch_add(1, Relaxed);
                            written(&record);
                        }
                        out.limit_memory()?;
                    }
                    Ok(())
                })
            };

        let prepare = &|batch: &Batch, drafts: &mut Drafts<D>| {
            *drafts = Drafts::default();
            let mut bytes = 0;
            for record in sound_records(batch) {
                if bytes > MAX_KEPT_BYTES {
                    return None;
                }
                let (draft, size) = start(record);
                bytes += size;
                drafts.kept.push_back(draft);
            }
            drafts.is_complete = true;
            None
        };
        let merge = &mut |batch: &Batch, drafts: &mut Drafts<D>, out: &mut Emitter<'_>| {
            if drafts.is_complete {
                for (record, draft) in sound_records(batch).zip(&mut drafts.kept) {
                    in_order(record, draft);
                }
                return Ok(());
            }
            // The batch gives too much to keep, so each record is written before the next is made.
            write_batch(batch, out, &mut |record| {
                let mut draft = drafts.kept.pop_front().unwrap_or_else(|| start(record).0);
                in_order(record, &mut draft);
                draft
            })
        };
        let render = &|batch: &Batch, drafts: &mut Drafts<D>, out: &mut Emitter<'_>| {
            if !drafts.is_complete {
                return Ok(());
            }
            write_batch(batch, out, &mut |_| {
                drafts.kept.pop_front().expect("a complete batch has a draft for each sound record")
            })
        };
        self.run(scope, Steps { prepare, merge, render })?;
        Ok(count.into_inner())
    }
}

impl Emitter<'_> {
    /// Notes that a record is missing from the output.
    pub(crate) fn left_record_out(&mut self) {
        self.emitted.outcome.is_lossy = true;
    }
}

/// The records that [`Scope::visit`] visits.
fn sound_records(batch: &Batch) -> impl Iterator<Item = &Record> {
    let picked = (0..batch.len()).filter(|&index| batch.is_picked(index));
    picked.filter_map(|index| batch.get(index).ok())
}

/// The carrier that was asked for, or else the first source's. `None` while no source has opened.
fn choose_carrier(to: Option<CarrierName>, batch: &Batch) -> Result<Option<Carrier>> {
    match to.map(Carrier::from).or(batch.origin.first_carrier) {
        Some(carrier) if !carrier.is_writable() => Err(say!(TableNeedsTo).into()),
        carrier => Ok(carrier),
    }
}

/// Writes a record, or reports that the carrier cannot hold it. Returns whether it was written.
fn write_record(
    record: &Record,
    carrier: Carrier,
    entry: &Entry<'_>,
    out: &mut Emitter<'_>,
) -> Result<bool> {
    let cause = match writer(out, carrier).write(record) {
        Ok(()) => return Ok(true),
        Err(WriteError::Io(error)) => return Err(error.into()),
        Err(cause) => cause,
    };
    let id = record.id().unwrap_or_default();
    let is_too_long =
        matches!(cause, WriteError::RecordTooLong { .. } | WriteError::FieldTooLong { .. });
    let message = if is_too_long && carrier == Carrier::Iso2709 {
        say!(DerivedNotWritten { id, cause: &cause })
    } else {
        say!(DerivedLeftOut { id, cause: &cause })
    };
    out.left_record_out();
    out.notice_at(Level::Error, &entry.place, message)?;
    Ok(false)
}
