//! Checking one input a chunk at a time. Only inventory numbers and the report need the chunks in
//! order; all else runs on any thread.

use comarc::Validator;
use comarc::check::Batch;
use comarc::record::{Chunk, Record, TagFilter};

use super::entry::{Detail, Entries};
use super::relay;
use super::selection::Selection;
use super::sink::Sink;
use crate::failure::{Failure, Outcome};
use crate::input::InputReader;

#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Counts {
    pub(super) records: u64,
    pub(super) damaged: u64,
    pub(super) fields: u64,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Pipeline<'a> {
    pub(super) file: &'a str,
    pub(super) filter: &'a TagFilter,
    pub(super) selection: &'a Selection,
    pub(super) detail: Detail,
}

#[derive(Default)]
struct Job {
    chunk: Chunk,
    record: Record,
    batch: Batch,
    entries: Entries,
    counts: Counts,
}

impl relay::Job for Job {
    fn bytes(&self) -> usize {
        self.chunk.len() + self.entries.bytes()
    }
}

impl Pipeline<'_> {
    pub(super) fn run(
        self,
        threads: usize,
        reader: &mut InputReader,
        validator: &mut Validator,
        sink: &mut Sink<'_>,
    ) -> Outcome<Counts> {
        let mut total = Counts::default();
        let read = |job: &mut Job| reader.read_chunk(&mut job.chunk).map_err(Failure::Read);
        let report = |job: &mut Job| {
            self.add_repeats(job, validator);
            sink.take(&job.entries, self.file, total.records)?;
            total.records += job.counts.records;
            total.damaged += job.counts.damaged;
            total.fields += job.counts.fields;
            Ok(())
        };
        relay::run(threads, read, |job| self.check(job), report)?;
        Ok(total)
    }

    fn check(self, Job { chunk, record, batch, entries, counts }: &mut Job) {
        entries.clear();
        *counts = Counts::default();
        let (mut records, mut findings) = (chunk.records(self.filter), Vec::new());
        while let Some(read) = records.next_into(record) {
            let index = counts.records as usize;
            counts.records += 1;
            match read {
                Ok(()) => {
                    counts.fields += batch.check(record, &mut findings) as u64;
                    if !findings.is_empty() {
                        let shown =
                            findings.drain(..).filter(|finding| self.selection.shows(finding));
                        entries.add_findings(self.detail, index, record, shown);
                    }
                }
                Err(damage) => {
                    batch.skip();
                    counts.damaged += 1;
                    if !self.selection.hides_damage() {
                        entries.add_damage(self.detail, index, &damage);
                    }
                }
            }
        }
    }

    /// Repeated inventory numbers show only now, so the chunk is read again for their records.
    fn add_repeats(self, job: &mut Job, validator: &mut Validator) {
        let mut repeats = validator.merge(&mut job.batch);
        repeats.retain(|(_, finding)| self.selection.shows(finding));
        if repeats.is_empty() {
            return;
        }
        let mut repeats = repeats.into_iter().peekable();
        let mut records = job.chunk.records(self.filter);
        let mut index = 0;
        while repeats.peek().is_some() && records.next_into(&mut job.record).is_some() {
            let own = std::iter::from_fn(|| repeats.next_if(|(record, _)| *record == index));
            let own = own.map(|(_, finding)| finding);
            job.entries.add_findings(self.detail, index, &job.record, own);
            index += 1;
        }
        job.entries.sort();
    }
}
