//! Writes new records that a command makes of those that it reads.

use comarc::record::{Carrier, Record, WriteError};

use super::rewrite::writer;
use super::{Batch, Emitter, Entry, Pipeline, Scope, Steps};
use crate::error::Result;
use crate::notice::Level;
use crate::options::CarrierName;
use crate::wording::say;

impl Pipeline<'_> {
    /// Writes the records that `derive` makes of each record, in order, and counts them.
    pub(crate) fn derive(
        &mut self,
        scope: &Scope,
        to: Option<CarrierName>,
        mut derive: impl FnMut(&Entry<'_>, &mut Emitter<'_>) -> Result<Vec<Record>> + Send,
    ) -> Result<u64> {
        let mut count = 0;
        let merge = &mut |batch: &Batch, (): &mut (), out: &mut Emitter<'_>| {
            let carrier = match to.map(Carrier::from).or(batch.origin.first_carrier) {
                Some(carrier) if carrier.is_writable() => carrier,
                Some(_) => return Err(say!(TableNeedsTo).into()),
                None => return Ok(()),
            };
            // An empty document is written too.
            writer(out, carrier);
            scope.visit(batch, out, |entry, out| {
                for record in derive(entry, out)? {
                    match writer(out, carrier).write(&record) {
                        Ok(()) => count += 1,
                        Err(WriteError::Io(error)) => return Err(error.into()),
                        Err(error) => {
                            out.emitted.outcome.is_lossy = true;
                            let (id, cause) = (record.id().unwrap_or_default(), &error);
                            let message = say!(DerivedNotWritten { id, cause });
                            out.notice_at(Level::Error, &entry.place, message)?;
                        }
                    }
                    out.limit_memory()?;
                }
                Ok(())
            })
        };
        self.run(scope, Steps { prepare: &|_, _| (), merge, render: &|_, _, _| Ok(()) })?;
        Ok(count)
    }
}
