//! A command that runs on threads of its own and sends events.
//!
//! Those threads never touch the interpreter: even a Python file is read by the thread that takes
//! the events. So they need no lock, and cannot hang when the interpreter shuts down.

use std::io::{self, Cursor, Read, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, SyncSender, channel, sync_channel};
use std::sync::{Arc, Mutex, Weak};
use std::time::Duration;

use comarc_jobs::{Error, Format, Notice, Observer, Output, Progress, Request, Source};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use serde_json::{Value, json};

use crate::{language, value_error};

/// How far a job may run ahead of its reader.
const WAITING_EVENTS: usize = 8;
const BETWEEN_SIGNALS: Duration = Duration::from_millis(50);

enum Event {
    Output(Vec<u8>),
    /// Asks for the next piece of a stream.
    Read(usize, Sender<Vec<u8>>),
    /// Its name, and what it says.
    Json(&'static str, Value),
}

#[derive(FromPyObject)]
enum Input {
    /// The name of a source that Python reads, in a tuple.
    Stream((String,)),
    Fields(Vec<String>),
    Path(PathBuf),
}

type Listener = Mutex<Receiver<Event>>;

/// A running command. Dropping it cancels the command.
#[pyclass(frozen)]
pub(crate) struct Job {
    events: Arc<Listener>,
}

#[pymethods]
impl Job {
    #[new]
    fn start(
        command: &str,
        options: &str,
        settings: Option<(String, Vec<u8>)>,
        inputs: Vec<Input>,
        format: &str,
    ) -> PyResult<Self> {
        let mut options: Value = serde_json::from_str(options).map_err(value_error)?;
        let lang = options["lang"].as_str().map(language).transpose()?.unwrap_or_default();
        options["lang"] = lang.tag().into();
        let words = move |error: Error| error.message().localize(lang).to_string();
        let refusal = |error| value_error(words(error));
        let mut request = Request::new(command, options).map_err(refusal)?;
        if let Some((name, bytes)) = settings {
            request.options.read_settings(&name, &bytes).map_err(refusal)?;
        }
        let format: Format = serde_json::from_value(format.into()).map_err(value_error)?;

        let (sender, events) = sync_channel(WAITING_EVENTS);
        let events = Arc::new(Mutex::new(events));
        let mut events_out = Events { sender, listener: Arc::downgrade(&events) };
        std::thread::Builder::new().spawn(move || {
            let sources = inputs.into_iter().enumerate().map(|(at, it)| events_out.source(at, it));
            let job = comarc_jobs::Job::new(sources, Output::new(events_out.clone(), format));
            let end = match request.run(job.with_observer(&mut events_out)) {
                Ok(outcome) => Event::Json("outcome", json!(outcome)),
                Err(error @ Error::Refused(_)) => Event::Json("refusal", words(error).into()),
                Err(error) => Event::Json("fault", words(error).into()),
            };
            // Nobody listens to a job that was cancelled.
            let _ = events_out.send(end);
        })?;
        Ok(Self { events })
    }

    /// Waits for the next event, and gives its name and its bytes. `read` gives a stream's next piece.
    fn next_event<'py>(
        &self,
        read: &Bound<'py, PyAny>,
    ) -> PyResult<(&'static str, Bound<'py, PyBytes>)> {
        let python = read.py();
        loop {
            python.check_signals()?;
            let wait = || self.events.lock().ok().map(|it| it.recv_timeout(BETWEEN_SIGNALS));
            match python.detach(wait) {
                Some(Ok(Event::Output(bytes))) => {
                    return Ok(("output", PyBytes::new(python, &bytes)));
                }
                Some(Ok(Event::Json(name, value))) => {
                    return Ok((name, PyBytes::new(python, value.to_string().as_bytes())));
                }
                Some(Ok(Event::Read(source, reply))) => {
                    let piece = read.call1((source,))?.cast_into::<PyBytes>()?;
                    let _ = reply.send(piece.as_bytes().to_vec());
                }
                Some(Err(RecvTimeoutError::Timeout)) => {}
                None | Some(Err(RecvTimeoutError::Disconnected)) => {
                    return Err(PyRuntimeError::new_err("the command stopped before its end"));
                }
            }
        }
    }
}

#[derive(Clone)]
struct Events {
    sender: SyncSender<Event>,
    listener: Weak<Listener>,
}

impl Events {
    fn send(&self, event: Event) -> io::Result<()> {
        self.sender.send(event).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn source<'a>(&self, index: usize, input: Input) -> Source<'a> {
        match input {
            Input::Path(path) => Source::file(path),
            Input::Fields(fields) => Source::fields(&fields),
            Input::Stream((name,)) => {
                Source::new(name, Stream { events: self.clone(), index, piece: Cursor::default() })
            }
        }
    }
}

impl Write for Events {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.send(Event::Output(bytes.to_vec())).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Observer for Events {
    fn notices(&mut self, notices: Vec<Notice>) {
        // Where this fails, the next `progress` cancels the job.
        let _ = self.send(Event::Json("notices", json!(notices)));
    }

    fn progress(&mut self, _: Progress<'_>) -> ControlFlow<()> {
        if self.listener.strong_count() > 0 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    }
}

/// A source that Python reads.
struct Stream {
    events: Events,
    index: usize,
    piece: Cursor<Vec<u8>>,
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.piece.position() == self.piece.get_ref().len() as u64 {
            let (reply, pieces) = channel();
            self.events.send(Event::Read(self.index, reply))?;
            self.piece = Cursor::new(pieces.recv().map_err(io::Error::other)?);
        }
        self.piece.read(buffer)
    }
}
