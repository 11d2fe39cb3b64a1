//! What the commands that write records have in common: no record is dropped without an error.

use comarc::Text;
use comarc::record::{Carrier, Patch, Record, WriteError, Writer};

use super::{Batch, Emitter, Entry, Pipeline, Scope, Steps};
use crate::error::Result;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::printable::printable;
use crate::wording::say;

/// What becomes of a record.
pub(crate) enum Change {
    None,
    To(Record),
    /// Only for [`WriteMode::Reserialize`].
    LeaveOut,
}

/// How records are written where no carrier is asked for and there is one source. Else it is anew.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum WriteMode {
    /// In UTF-8, with nothing but the records.
    Reserialize,
    /// With every byte of the source but the changes. A record that allows no such change is
    /// written anew, with a warning. Fields from the command line have nothing to keep.
    PatchOrReserialize,
    /// With every byte of the source but the changes or not at all, and compressed if it was.
    /// Only holdings can change.
    PatchOnly,
}

/// Decides what becomes of a record, on any thread.
pub(crate) trait Edit: Fn(&Entry<'_>, &mut Emitter<'_>) -> Result<Change> + Sync {}
impl<F: Fn(&Entry<'_>, &mut Emitter<'_>) -> Result<Change> + Sync> Edit for F {}

impl Pipeline<'_> {
    /// Writes every record as `edit` changes it, and counts the changed ones.
    pub(crate) fn rewrite(
        &mut self,
        scope: &Scope,
        to: Option<CarrierName>,
        mode: WriteMode,
        edit: impl Edit,
    ) -> Result {
        let keeps_bytes = match (mode, to, &self.sources[..]) {
            (WriteMode::PatchOnly, None, [_]) => true,
            (WriteMode::PatchOrReserialize, None, [source]) => !source.is_typed,
            _ => false,
        };
        // Patching copies the other fields as bytes, so only the holdings need to be parsed.
        let holdings = Scope::holdings();
        let scope = if keeps_bytes && mode == WriteMode::PatchOnly { &holdings } else { scope };
        let render = &|batch: &Batch, (): &mut (), out: &mut Emitter<'_>| {
            let carrier = to.map(Carrier::from).or(batch.origin.first_carrier);
            match carrier {
                Some(carrier) if !carrier.is_writable() => Err(say!(TableNeedsTo).into()),
                _ if keeps_bytes => patch(scope, mode, batch, out, &edit),
                Some(carrier) => write(scope, carrier, batch, out, &edit),
                None => Ok(()),
            }
        };
        self.run(scope, Steps { prepare: &|_, _| None, merge: &mut |_, _, _| Ok(()), render })?;
        // Bytes that are copied are not garbled, whatever encoding they were read in.
        self.sink.outcome.is_lossy &= !keeps_bytes;
        Ok(())
    }

    /// Shows what `edit` would change, where it changes or adds fields and removes none.
    pub(crate) fn diff(&mut self, edit: impl Edit) -> Result {
        self.each_record(&Scope::whole_records(), |entry, out| match edit(entry, out)? {
            Change::To(new) => write_diff(entry, &new, out),
            _ => Ok(()),
        })
    }
}

impl Scope {
    /// For a command that only carries records over.
    pub(crate) fn any_records() -> Self {
        Self { is_about_holdings: false, ..Self::whole_records() }
    }
}

fn patch(
    scope: &Scope,
    mode: WriteMode,
    batch: &Batch,
    out: &mut Emitter<'_>,
    edit: &impl Edit,
) -> Result {
    let mut patch = Patch::new(&batch.chunk);
    out.emitted.asks_for_gzip = batch.origin.is_gzip && mode == WriteMode::PatchOnly;
    scope.visit(batch, out, |entry, out| {
        let fixes = out.totals().fixes;
        let Change::To(new) = edit(entry, out)? else { return Ok(()) };
        match patch.change(entry.bounds, entry.record, &new) {
            Ok(()) => {
                out.totals().changed += 1;
                Ok(())
            }
            Err(_)
                if mode == WriteMode::PatchOrReserialize
                    && patch.rewrite(entry.bounds, &new).is_ok() =>
            {
                out.totals().changed += 1;
                out.notice_at(Level::Warning, &entry.place, say!(RecordWrittenAnew))
            }
            Err(cause) if mode == WriteMode::PatchOrReserialize => {
                out.notice_at(Level::Error, &entry.place, say!(ChangeNotMade { cause }))
            }
            Err(cause) => {
                out.totals().fixes = fixes;
                out.notice_at(Level::Error, &entry.place, say!(FixNotMade { cause }))
            }
        }
    })?;
    let mut damage = (0..batch.len()).filter_map(|index| batch.get(index).err());
    match damage.find(|damage| damage.ends_reading()) {
        Some(damage) => batch.fail(damage.into(), out),
        None => Ok(patch.write(&mut out.emitted.bytes)?),
    }
}

fn write(
    scope: &Scope,
    carrier: Carrier,
    batch: &Batch,
    out: &mut Emitter<'_>,
    edit: &impl Edit,
) -> Result {
    out.emitted.outcome.is_lossy |= batch.totals.unreadable > 0 || batch.origin.is_table;
    // An empty document is written too.
    writer(out, carrier);
    scope.visit(batch, out, |entry, out| {
        let written = match edit(entry, out)? {
            Change::None => writer(out, carrier).write(entry.record),
            Change::To(new) => {
                out.totals().changed += 1;
                writer(out, carrier).write(&new)
            }
            Change::LeaveOut => Ok(()),
        };
        match written {
            Ok(()) => out.limit_memory(),
            Err(WriteError::Io(error)) => Err(error.into()),
            Err(error) => {
                out.emitted.outcome.is_lossy = true;
                out.notice_at(Level::Error, &entry.place, say!(RecordNotWritten { cause: &error }))
            }
        }
    })
}

pub(super) fn writer<'e>(out: &'e mut Emitter<'_>, carrier: Carrier) -> &'e mut Writer<Vec<u8>> {
    out.emitted.records.get_or_insert_with(|| Writer::new(Vec::new(), carrier))
}

fn write_diff(entry: &Entry<'_>, new: &Record, out: &mut Emitter<'_>) -> Result {
    out.totals().changed += 1;
    out.say(0, &Text::join(["@@".into(), entry.place.describe()], " "))?;
    let mut added = new.fields().len().saturating_sub(entry.record.fields().len());
    let mut old_fields = entry.record.fields().peekable();
    for field in new.fields() {
        if old_fields.next_if_eq(&field).is_some() {
            continue;
        }
        if added > 0 {
            added -= 1;
        } else if let Some(old) = old_fields.next() {
            out.line(format_args!("-{}", printable(&old.to_string())))?;
        }
        out.line(format_args!("+{}", printable(&field.to_string())))?;
    }
    Ok(())
}
