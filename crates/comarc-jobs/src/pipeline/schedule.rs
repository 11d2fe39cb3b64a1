//! Takes pieces of work through their stages on several threads, with some stages in order.
//!
//! A piece that is ready before its turn is left in a queue, and its thread takes other work, so
//! one slow thread does not hold up the rest.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use crate::error::{Error, Result};

/// Writes out what a piece has so far, as soon as all before it are written.
pub(crate) type WriteEarly<'a, O> = &'a dyn Fn(&mut O) -> Result;

type Stage<'a, I, O> = dyn Fn(&mut I, &mut O, WriteEarly<'_, O>) -> Result + Sync + 'a;
type OrderedStage<'a, I, O> = dyn FnMut(&mut I, &mut O, WriteEarly<'_, O>) -> Result + Send + 'a;

/// The stages of a piece, which is an input `I` and an output `O`, both used again for later ones.
pub(crate) struct Stages<'a, I, O> {
    /// In order: fills the input and gives its size in bytes, or `None` at the end.
    pub(crate) read: ReadStage<'a, I>,
    /// On any thread.
    pub(crate) parse: &'a (dyn Fn(&mut I) + Sync),
    /// In order.
    pub(crate) merge: &'a mut OrderedStage<'a, I, O>,
    /// On any thread.
    pub(crate) render: &'a Stage<'a, I, O>,
    /// In order.
    pub(crate) write: &'a mut (dyn FnMut(&mut O) -> Result + Send),
}

/// Runs all pieces through the stages. The first error ends the run.
pub(crate) fn run<I, O>(threads: usize, stages: Stages<'_, I, O>) -> Result
where
    I: Default + Send,
    O: Default + Send,
{
    let scheduler = Scheduler {
        read: Mutex::new(stages.read),
        parse: stages.parse,
        merge: Mutex::new(stages.merge),
        render: stages.render,
        write: Mutex::new(stages.write),
        most_open: 2 * threads as u64,
        queues: Mutex::default(),
        changed: Condvar::new(),
    };
    if threads == 1 {
        scheduler.work();
    } else {
        std::thread::scope(|scope| {
            for _ in 1..threads {
                // Where the system gives no more threads, the ones there are do the work.
                let _ = std::thread::Builder::new().spawn_scoped(scope, || scheduler.work());
            }
            scheduler.work();
        });
    }
    lock(&scheduler.queues).error.take().map_or(Ok(()), Err)
}

type ReadStage<'a, I> = &'a mut (dyn FnMut(&mut I) -> Option<usize> + Send);

struct Scheduler<'a, I, O> {
    read: Mutex<ReadStage<'a, I>>,
    parse: &'a (dyn Fn(&mut I) + Sync),
    merge: Mutex<&'a mut OrderedStage<'a, I, O>>,
    render: &'a Stage<'a, I, O>,
    write: Mutex<&'a mut (dyn FnMut(&mut O) -> Result + Send)>,
    /// How many pieces may be read and not yet written. It bounds the memory, and is more than the
    /// threads so that each can go on past a slow neighbour.
    most_open: u64,
    queues: Mutex<Queues<Piece<I, O>>>,
    changed: Condvar,
}

#[derive(Default)]
struct Piece<I, O> {
    input: I,
    output: O,
    bytes: usize,
}

#[derive(Default)]
struct Queues<P> {
    parsed: Queue<P>,
    rendered: Queue<P>,
    spare: Vec<P>,
    /// How many pieces are read.
    read: u64,
    /// The size of those that are not yet written.
    open_bytes: usize,
    is_reading: bool,
    has_read_all: bool,
    error: Option<Error>,
}

impl<P> Queues<P> {
    /// How many pieces are read and not yet written.
    fn open(&self) -> u64 {
        self.read - self.rendered.turn
    }

    fn may_read(&self) -> bool {
        /// Only records of megabytes reach this, and then fewer threads work.
        const MOST_OPEN_BYTES: usize = 32 << 20;
        !self.has_read_all && !self.is_reading && self.open_bytes < MOST_OPEN_BYTES
    }
}

#[derive(Default)]
struct Queue<P> {
    /// The number of the piece to take next. It goes up only when that piece has finished the
    /// ordered stage, which keeps other threads out of the stage meanwhile.
    turn: u64,
    waiting: BTreeMap<u64, P>,
}

impl<P> Queue<P> {
    fn take(&mut self) -> Option<(u64, P)> {
        self.waiting.remove_entry(&self.turn)
    }
}

impl<I: Default, O: Default> Scheduler<'_, I, O> {
    fn work(&self) {
        let _guard = StopOnPanic(self);
        let mut queues = lock(&self.queues);
        while queues.error.is_none() && !(queues.has_read_all && queues.open() == 0) {
            let step = if let Some((_, piece)) = queues.rendered.take() {
                drop(queues);
                self.write(piece)
            } else if let Some((number, piece)) = queues.parsed.take() {
                drop(queues);
                self.merge_and_render(number, piece)
            } else if queues.may_read() && queues.open() < self.most_open {
                queues.is_reading = true;
                let piece = queues.spare.pop().unwrap_or_default();
                drop(queues);
                self.read_and_parse(piece);
                Ok(())
            } else {
                queues = self.changed.wait(queues).unwrap_or_else(PoisonError::into_inner);
                continue;
            };
            if let Err(error) = step {
                self.stop(error);
            }
            queues = lock(&self.queues);
        }
    }

    fn read_and_parse(&self, mut piece: Piece<I, O>) {
        let Some(bytes) = lock(&self.read)(&mut piece.input) else {
            return self.update(|queues| queues.has_read_all = true);
        };
        piece.bytes = bytes;
        let mut number = 0;
        self.update(|queues| {
            number = queues.read;
            queues.is_reading = false;
            queues.read += 1;
            queues.open_bytes += bytes;
        });
        (self.parse)(&mut piece.input);
        lock(&self.queues).parsed.waiting.insert(number, piece);
    }

    fn merge_and_render(&self, number: u64, mut piece: Piece<I, O>) -> Result {
        let write_early = |output: &mut O| {
            let is_early = |it: &mut Queues<_>| it.rendered.turn < number && it.error.is_none();
            let waited = self.changed.wait_while(lock(&self.queues), is_early);
            if waited.unwrap_or_else(PoisonError::into_inner).error.is_some() {
                return Err(Error::Cancelled);
            }
            lock(&self.write)(output)
        };
        lock(&self.merge)(&mut piece.input, &mut piece.output, &write_early)?;
        self.update(|queues| queues.parsed.turn += 1);
        (self.render)(&mut piece.input, &mut piece.output, &write_early)?;
        lock(&self.queues).rendered.waiting.insert(number, piece);
        Ok(())
    }

    fn write(&self, mut piece: Piece<I, O>) -> Result {
        lock(&self.write)(&mut piece.output)?;
        self.update(|queues| {
            queues.rendered.turn += 1;
            queues.open_bytes -= piece.bytes;
            queues.spare.push(piece);
        });
        Ok(())
    }
}

impl<I, O> Scheduler<'_, I, O> {
    fn update(&self, change: impl FnOnce(&mut Queues<Piece<I, O>>)) {
        change(&mut lock(&self.queues));
        self.changed.notify_all();
    }

    fn stop(&self, error: Error) {
        self.update(|queues| queues.error = queues.error.take().or(Some(error)));
    }
}

/// Keeps the other threads from waiting for ever on one that panics.
struct StopOnPanic<'s, 'a, I, O>(&'s Scheduler<'a, I, O>);

impl<I, O> Drop for StopOnPanic<'_, '_, I, O> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.0.stop(Error::Cancelled);
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    /// Pieces 1 to 100, of which the first is rendered only after the fourth has been started, and
    /// every fifth writes its number early too.
    fn written(fails_to_write: usize) -> (Vec<usize>, bool) {
        let (mut count, mut merged, mut seen, overtaken) = (0, 0, Vec::new(), Barrier::new(2));
        let stages = Stages::<usize, Vec<usize>> {
            read: &mut |piece| {
                count += 1;
                *piece = count;
                (count <= 100).then_some(1)
            },
            parse: &|_| (),
            merge: &mut |piece, _, _| {
                merged += 1;
                assert_eq!(*piece, merged);
                Ok(())
            },
            render: &|&mut piece, output, write_early| {
                if matches!(piece, 1 | 4) {
                    overtaken.wait();
                }
                output.push(piece);
                if piece % 5 == 0 { write_early(output) } else { Ok(()) }
            },
            write: &mut |output| {
                seen.append(output);
                if seen.len() == fails_to_write { Err(Error::Cancelled) } else { Ok(()) }
            },
        };
        let is_done = run(3, stages).is_ok();
        (seen, is_done)
    }

    #[test]
    fn pieces_that_overtake_are_written_in_order() {
        assert_eq!(written(0), ((1..=100).collect(), true));
    }

    #[test]
    fn nothing_is_written_after_a_failure() {
        assert_eq!(written(2), (vec![1, 2], false));
        assert_eq!(written(10), ((1..=10).collect(), false));
    }
}
