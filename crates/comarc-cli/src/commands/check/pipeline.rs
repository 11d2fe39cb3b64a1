//! Checking one input on several threads, with the findings in the input's order.
//!
//! Each thread reads a chunk, checks it, waits for the chunks before it, and reports it. No thread
//! only reads or only writes, so every core does useful work and memory is one chunk a thread.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use comarc::check::{Batch, tag_filter};
use comarc::codes::Language;
use comarc::record::{Chunk, Record, TagFilter};
use comarc::{Finding, Validator};

use super::entry::{Detail, Entry, EntryMaker};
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
    pub(super) selection: &'a Selection,
    pub(super) detail: Detail,
    pub(super) language: Language,
}

struct Source<'a> {
    /// `None` once the input has ended or failed.
    reader: Option<&'a mut InputReader>,
    next_turn: u64,
}

/// What chunks reach one at a time, in order.
struct Ordered<'a, 'c> {
    validator: &'a mut Validator,
    sink: &'a mut Sink<'c>,
    counts: Counts,
    turn: u64,
    failure: Option<Failure>,
    is_stopped: bool,
}

struct Shared<'a, 'c> {
    source: Mutex<Source<'a>>,
    ordered: Mutex<Ordered<'a, 'c>>,
    turn_taken: Condvar,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps the other threads from waiting for ever on one that panics.
struct StopOnPanic<'s, 'a, 'c>(&'s Shared<'a, 'c>);

impl Drop for StopOnPanic<'_, '_, '_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.ordered).is_stopped = true;
            self.0.turn_taken.notify_all();
        }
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
        let counts = Counts::default();
        let shared = Shared {
            source: Mutex::new(Source { reader: Some(reader), next_turn: 0 }),
            ordered: Mutex::new(Ordered {
                validator,
                sink,
                counts,
                turn: 0,
                failure: None,
                is_stopped: false,
            }),
            turn_taken: Condvar::new(),
        };
        std::thread::scope(|scope| {
            for _ in 1..threads {
                // Where the system gives no more threads, the ones there are do the work.
                let _ = std::thread::Builder::new().spawn_scoped(scope, || self.work(&shared));
            }
            self.work(&shared);
        });
        let mut ordered = lock(&shared.ordered);
        ordered.failure.take().map_or(Ok(ordered.counts), Err)
    }

    fn work(self, shared: &Shared<'_, '_>) {
        let _guard = StopOnPanic(shared);
        let mut worker = Worker::new(self);
        while let Some((turn, read)) = worker.read(&shared.source) {
            let counts = read.map(|()| worker.check());
            let is_early =
                |ordered: &mut Ordered<'_, '_>| ordered.turn < turn && !ordered.is_stopped;
            let waited = shared.turn_taken.wait_while(lock(&shared.ordered), is_early);
            let mut ordered = waited.unwrap_or_else(PoisonError::into_inner);
            if ordered.is_stopped {
                return;
            }
            ordered.failure = counts.and_then(|counts| worker.report(counts, &mut ordered)).err();
            ordered.is_stopped = ordered.failure.is_some();
            ordered.turn += 1;
            drop(ordered);
            shared.turn_taken.notify_all();
            worker.entries.clear();
        }
    }
}

/// One thread's buffers.
struct Worker<'a> {
    pipeline: Pipeline<'a>,
    maker: EntryMaker,
    filter: TagFilter,
    chunk: Chunk,
    record: Record,
    batch: Batch,
    findings: Vec<Finding>,
    entries: Vec<Entry>,
}

impl<'a> Worker<'a> {
    fn new(pipeline: Pipeline<'a>) -> Self {
        Self {
            pipeline,
            maker: EntryMaker { detail: pipeline.detail, language: pipeline.language },
            filter: tag_filter(),
            chunk: Chunk::default(),
            record: Record::new(),
            batch: Batch::new(),
            findings: Vec::new(),
            entries: Vec::new(),
        }
    }

    /// Reads the next chunk, and gives its turn. A failure takes a turn too, after the chunks before it.
    fn read(&mut self, source: &Mutex<Source<'_>>) -> Option<(u64, Outcome)> {
        let mut source = lock(source);
        let read = source.reader.as_mut()?.read_chunk(&mut self.chunk);
        if !matches!(read, Ok(true)) {
            source.reader = None;
        }
        let turn = source.next_turn;
        source.next_turn += 1;
        (!matches!(read, Ok(false))).then(|| (turn, read.map(drop).map_err(Failure::Read)))
    }

    fn check(&mut self) -> Counts {
        let selection = self.pipeline.selection;
        let mut counts = Counts::default();
        let mut records = self.chunk.records(&self.filter);
        while let Some(read) = records.next_into(&mut self.record) {
            let index = counts.records as usize;
            counts.records += 1;
            match read {
                Ok(()) => {
                    counts.fields += self.batch.check(&self.record, &mut self.findings) as u64;
                    if !self.findings.is_empty() {
                        let shown =
                            self.findings.drain(..).filter(|finding| selection.shows(finding));
                        self.entries.extend(self.maker.of_record(index, &self.record, shown));
                    }
                }
                Err(damage) => {
                    self.batch.skip();
                    counts.damaged += 1;
                    self.entries.extend(
                        (!selection.hides_damage()).then(|| self.maker.of_damage(index, &damage)),
                    );
                }
            }
        }
        counts
    }

    fn report(&mut self, counts: Counts, ordered: &mut Ordered<'_, '_>) -> Outcome {
        let mut repeats = ordered.validator.merge(&mut self.batch);
        repeats.retain(|(_, finding)| self.pipeline.selection.shows(finding));
        if !repeats.is_empty() {
            self.add_repeats(repeats);
        }
        for record in self.entries.chunk_by(|one, next| one.record == next.record) {
            ordered.sink.record(record, self.pipeline.file, ordered.counts.records)?;
        }
        ordered.counts.records += counts.records;
        ordered.counts.damaged += counts.damaged;
        ordered.counts.fields += counts.fields;
        Ok(())
    }

    /// Repeated inventory numbers show only now, so the chunk is read again for their records.
    fn add_repeats(&mut self, repeats: Vec<(usize, Finding)>) {
        let mut repeats = repeats.into_iter().peekable();
        let mut records = self.chunk.records(&self.filter);
        let mut index = 0;
        while repeats.peek().is_some() && records.next_into(&mut self.record).is_some() {
            let own = std::iter::from_fn(|| repeats.next_if(|(record, _)| *record == index));
            self.entries.extend(self.maker.of_record(
                index,
                &self.record,
                own.map(|(_, finding)| finding),
            ));
            index += 1;
        }
        self.entries.sort_by_key(|entry| (entry.record, entry.finding.order()));
    }
}
