//! Work on several threads, with its results handed on in the order of the input.
//!
//! Each thread reads a job and works on it. A job that is ready before its turn is left for the
//! thread that hands on the one before it, so one slow thread does not hold up the others.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};

use crate::failure::Outcome;

/// How much memory the jobs that are ready early may take before threads wait.
const BACKLOG_BYTES: usize = 8 << 20;

/// A piece of the input with its buffers, which are used again for later pieces.
pub(super) trait Job: Default + Send {
    /// Roughly the memory that it takes.
    fn bytes(&self) -> usize;
}

/// `read` fills a job, or gives `false` at the end. It and `hand_on` see one job at a time, in order.
/// The first failure in that order ends the run.
pub(super) fn run<J: Job>(
    threads: usize,
    mut read: impl FnMut(&mut J) -> Outcome<bool> + Send,
    work: impl Fn(&mut J) + Sync,
    mut hand_on: impl FnMut(&mut J) -> Outcome + Send,
) -> Outcome {
    let relay = Relay {
        source: Mutex::new(Source { read: Some(&mut read), turn: 0 }),
        work: &work,
        hand_on: Mutex::new(&mut hand_on),
        queue: Mutex::new(Queue::default()),
        has_room: Condvar::new(),
    };
    std::thread::scope(|scope| {
        for _ in 1..threads {
            // Where the system gives no more threads, the ones there are do the work.
            let _ = std::thread::Builder::new().spawn_scoped(scope, || relay.take_part());
        }
        relay.take_part();
    });
    lock(&relay.queue).ending.take().unwrap_or(Ok(()))
}

type Step<'a, J, T> = &'a mut (dyn FnMut(&mut J) -> Outcome<T> + Send);

struct Relay<'a, J> {
    source: Mutex<Source<'a, J>>,
    work: &'a (dyn Fn(&mut J) + Sync),
    hand_on: Mutex<Step<'a, J, ()>>,
    queue: Mutex<Queue<J>>,
    has_room: Condvar,
}

struct Source<'a, J> {
    /// `None` once the input has ended or failed.
    read: Option<Step<'a, J, bool>>,
    turn: u64,
}

#[derive(Default)]
struct Queue<J> {
    /// The job to hand on next. It changes only after that, so one thread at a time hands on.
    turn: u64,
    ready: BTreeMap<u64, Outcome<J>>,
    spare: Vec<J>,
    /// Set when the run ends early.
    ending: Option<Outcome>,
}

impl<J: Job> Relay<'_, J> {
    fn take_part(&self) {
        let _guard = StopOnPanic(self);
        while let Some((turn, mut job)) = self.spare_job().and_then(|job| self.read(job)) {
            if let Ok(job) = &mut job {
                (self.work)(job);
            }
            lock(&self.queue).ready.insert(turn, job);
            while let Some(job) = self.job_in_turn() {
                self.end_turn(job.and_then(|mut job| lock(&self.hand_on)(&mut job).map(|()| job)));
            }
        }
    }

    fn spare_job(&self) -> Option<J> {
        let is_full = |queue: &mut Queue<J>| {
            let backlog: usize = queue.ready.values().flatten().map(J::bytes).sum();
            backlog > BACKLOG_BYTES && queue.ending.is_none()
        };
        let waited = self.has_room.wait_while(lock(&self.queue), is_full);
        let mut queue = waited.unwrap_or_else(PoisonError::into_inner);
        queue.ending.is_none().then(|| queue.spare.pop().unwrap_or_default())
    }

    /// A failure takes a turn too, after the jobs before it.
    fn read(&self, mut job: J) -> Option<(u64, Outcome<J>)> {
        let mut source = lock(&self.source);
        let read = source.read.as_mut()?(&mut job);
        if !matches!(read, Ok(true)) {
            source.read = None;
        }
        let turn = source.turn;
        source.turn += 1;
        Some((turn, read.map(|is_filled| is_filled.then_some(job)).transpose()?))
    }

    fn job_in_turn(&self) -> Option<Outcome<J>> {
        let Queue { turn, ready, .. } = &mut *lock(&self.queue);
        ready.remove(turn)
    }

    fn end_turn(&self, job: Outcome<J>) {
        let mut queue = lock(&self.queue);
        match job {
            Ok(job) => {
                queue.turn += 1;
                // The buffers of an unusually large job are not worth their memory.
                queue.spare.extend((job.bytes() < BACKLOG_BYTES / 4).then_some(job));
            }
            Err(failure) => queue.ending = Some(Err(failure)),
        }
        self.has_room.notify_all();
    }
}

/// Keeps the other threads from waiting for ever on one that panics.
struct StopOnPanic<'r, 'a, J>(&'r Relay<'a, J>);

impl<J> Drop for StopOnPanic<'_, '_, J> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            lock(&self.0.queue).ending = Some(Ok(()));
            self.0.has_room.notify_all();
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use comarc::Text;

    use super::*;

    impl Job for usize {
        fn bytes(&self) -> usize {
            BACKLOG_BYTES / 5
        }
    }

    /// Jobs 1 to 100, of which the first is ready only after the fifth has been started.
    fn handed_on(fails_to_read: usize, fails_to_hand_on: usize) -> (Vec<usize>, bool) {
        let (mut count, mut seen, overtaken) = (0, Vec::new(), Barrier::new(2));
        let unless = |fails: bool| if fails { Err(Text::from("failed").into()) } else { Ok(()) };
        let read = |job: &mut usize| {
            count += 1;
            *job = count;
            unless(count == fails_to_read).map(|()| count <= 100)
        };
        let work = |job: &mut usize| {
            if matches!(job, 1 | 5) {
                overtaken.wait();
            }
        };
        let outcome = run(3, read, work, |&mut job| {
            seen.push(job);
            unless(job == fails_to_hand_on)
        });
        (seen, outcome.is_ok())
    }

    #[test]
    fn jobs_that_overtake_are_handed_on_in_order() {
        assert_eq!(handed_on(0, 0), ((1..=100).collect(), true));
    }

    #[test]
    fn a_failure_ends_the_run_after_the_jobs_before_it() {
        assert_eq!(handed_on(7, 0), ((1..=6).collect(), false));
        assert_eq!(handed_on(0, 2), (vec![1, 2], false));
    }
}
