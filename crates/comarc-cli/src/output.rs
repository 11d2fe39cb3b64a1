//! Where results go: standard output, or a file that is replaced only once it is complete.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Seek, Write};
use std::path::{Path, PathBuf};

use anstream::{AutoStream, ColorChoice};
use comarc::say;
use indicatif::ProgressBar;
use tempfile::NamedTempFile;

use crate::console::{Console, path_text};
use crate::failure::Outcome;
use crate::input::Input;
use crate::terminal::printable;

const BUFFER: usize = 64 << 10;

pub(crate) struct Output(BufWriter<Sink>);

enum Sink {
    Stdout {
        stream: Box<dyn Write + Send>,
        progress: ProgressBar,
    },
    /// A device or a named pipe, which cannot be replaced.
    Device(File),
    /// Waits for [`Output::finish`] to send it on to standard output or a device.
    Held {
        file: File,
        next: Box<Sink>,
    },
    Replacement {
        file: NamedTempFile,
        target: PathBuf,
    },
}

impl Output {
    /// For anything that may not take an input's place.
    pub(crate) fn apart_from(input: Option<&Input>, console: &Console) -> Outcome<Self> {
        if let Some(target) = console.target()
            && input.is_some_and(|input| input.includes(target))
        {
            return Err(say!(TargetIsInput { file: path_text(target) }).into());
        }
        let sink = match console.target() {
            Some(target) => Sink::file(target)?,
            None => Sink::stdout(console),
        };
        Ok(Self(BufWriter::with_capacity(BUFFER, sink)))
    }

    /// Lets nothing out before [`finish`](Self::finish), for a result that may yet be refused.
    pub(crate) fn held(self) -> Outcome<Self> {
        let sink = match self.into_sink()? {
            sink @ (Sink::Replacement { .. } | Sink::Held { .. }) => sink,
            next => Sink::Held { file: tempfile::tempfile()?, next: Box::new(next) },
        };
        Ok(Self(BufWriter::with_capacity(BUFFER, sink)))
    }

    /// For records, which hold any bytes: a terminal gets them with control characters spelled out.
    pub(crate) fn for_records(self) -> Outcome<Self> {
        if self.is_terminal() { self.held() } else { Ok(self) }
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.0.get_ref().is_terminal()
    }

    pub(crate) fn has_colour(&self) -> bool {
        matches!(self.0.get_ref(), Sink::Stdout { .. }) && stdout_has_colour()
    }

    /// Completes the result. A file stays as it was if an input could not be read.
    pub(crate) fn finish(self, console: &Console) -> Outcome {
        match self.into_sink()? {
            Sink::Replacement { target, .. } if console.has_failed() => {
                Err(say!(TargetNotWritten { file: path_text(&target) }).into())
            }
            Sink::Replacement { file, target } => {
                file.as_file().sync_all()?;
                file.persist(target).map_err(|failed| failed.error)?;
                Ok(())
            }
            Sink::Held { mut file, mut next } => {
                file.rewind()?;
                if next.is_terminal() {
                    for line in BufReader::new(file).split(b'\n') {
                        writeln!(
                            next,
                            "{}",
                            printable(String::from_utf8_lossy(&line?).trim_end_matches('\r'))
                        )?;
                    }
                } else {
                    io::copy(&mut file, &mut next)?;
                }
                Ok(next.flush()?)
            }
            mut sink => Ok(sink.flush()?),
        }
    }

    fn into_sink(self) -> io::Result<Sink> {
        self.0.into_inner().map_err(io::IntoInnerError::into_error)
    }
}

fn stdout_has_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

impl Sink {
    fn stdout(console: &Console) -> Self {
        // The adapting stream would strip bytes from records where colour is off.
        let stream: Box<dyn Write + Send> = if io::stdout().is_terminal() && stdout_has_colour() {
            Box::new(anstream::stdout())
        } else {
            Box::new(io::stdout())
        };
        Self::Stdout { stream, progress: console.progress.clone() }
    }

    fn file(path: &Path) -> io::Result<Self> {
        let existing = fs::metadata(path).ok();
        if let Some(existing) = &existing {
            if existing.is_dir() {
                return Err(io::ErrorKind::IsADirectory.into());
            }
            // This also refuses a read-only file, which a rename would replace.
            let opened = File::options().write(true).open(path)?;
            if !existing.is_file() {
                return Ok(Self::Device(opened));
            }
        }
        // Through a link, the file is replaced and the link stays.
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(&target);
        // Created as any new file is, and not with a temporary file's private permissions.
        let file = tempfile::Builder::new()
            .prefix(".comarc-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(existing) = existing {
            file.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self::Replacement { file, target })
    }

    fn is_terminal(&self) -> bool {
        match self {
            Self::Stdout { .. } => io::stdout().is_terminal(),
            Self::Device(file) => file.is_terminal(),
            Self::Held { .. } | Self::Replacement { .. } => false,
        }
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout { stream, progress } => progress.suspend(|| stream.write(bytes)),
            Self::Device(file) | Self::Held { file, .. } => file.write(bytes),
            Self::Replacement { file, .. } => file.as_file_mut().write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stdout { stream, .. } => stream.flush(),
            Self::Device(_) | Self::Held { .. } | Self::Replacement { .. } => Ok(()),
        }
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
