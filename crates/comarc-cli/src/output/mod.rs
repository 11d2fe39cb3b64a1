//! Where results go: standard output, or a file that is replaced only once it is complete.

mod ending;
mod replacement;
mod version;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Seek, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use comarc_jobs::{Result, WriteFailure, printable};
use indicatif::ProgressBar;
use same_file::Handle;

pub(crate) use self::ending::Ending;
use self::replacement::Replacement;
use crate::input::Input;
use crate::wording::say;

pub(crate) enum Destination {
    Stdout {
        stream: Box<dyn Write + Send>,
        bar: ProgressBar,
    },
    /// A device, a named pipe or an open descriptor, which cannot be replaced.
    Device(File),
    /// Waits for [`Destination::finish`] to send it on to standard output or a device.
    Held {
        file: File,
        next: Box<Self>,
    },
    Replacement(Replacement),
}

impl Destination {
    pub(crate) fn open(target: Option<&Path>, bar: ProgressBar) -> io::Result<Self> {
        let Some(path) = target else { return Ok(Self::stdout(bar)) };
        match (descriptor(path), fs::metadata(path)) {
            (Some(number), _) if number == "1" => Ok(Self::stdout(bar)),
            (Some(_), _) => File::options().append(true).open(path).map(Self::Device),
            (_, Ok(existing)) if existing.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            (_, Ok(existing)) if !existing.is_file() => {
                File::options().write(true).open(path).map(Self::Device)
            }
            _ => Replacement::new(path).map(Self::Replacement),
        }
    }

    fn stdout(bar: ProgressBar) -> Self {
        // The adapting stream would strip bytes from records where colour is off.
        let stream: Box<dyn Write + Send> = if io::stdout().is_terminal() && stdout_has_colour() {
            Box::new(anstream::stdout())
        } else {
            Box::new(io::stdout())
        };
        Self::Stdout { stream, bar }
    }

    /// Keeps the output from harming an input. One that is being replaced is watched for changes,
    /// and one that is written to directly, as with `>>`, is refused: it would grow as it is read.
    pub(crate) fn protect(&mut self, input: &Input) -> Result {
        let written = match self {
            Self::Stdout { .. } => Handle::stdout(),
            Self::Device(file) => file.try_clone().and_then(Handle::from_file),
            Self::Held { next, .. } => return next.protect(input),
            Self::Replacement(replacement) => {
                if input.includes(&replacement.path) {
                    replacement.watch_target();
                }
                return Ok(());
            }
        };
        // A terminal is rightly both input and output.
        let is_regular = |file: &Handle| file.as_file().metadata().is_ok_and(|it| it.is_file());
        match written.ok().filter(is_regular).and_then(|file| input.path_of(&file)) {
            Some(path) => Err(say!(OutputGoesToInput { file: path.display().to_string() }).into()),
            None => Ok(()),
        }
    }

    /// Lets nothing out before [`finish`](Self::finish), which spells out control characters for a
    /// terminal.
    pub(crate) fn held(self) -> io::Result<Self> {
        if self.is_replacement() {
            return Ok(self);
        }
        let file = tempfile::tempfile().map_err(in_temporary_folder)?;
        Ok(Self::Held { file, next: Box::new(self) })
    }

    pub(crate) fn is_replacement(&self) -> bool {
        matches!(self, Self::Replacement(_))
    }

    pub(crate) fn is_terminal(&self) -> bool {
        match self {
            Self::Stdout { .. } => io::stdout().is_terminal(),
            Self::Device(file) => file.is_terminal(),
            Self::Held { .. } | Self::Replacement(_) => false,
        }
    }

    pub(crate) fn has_colour(&self) -> bool {
        matches!(self, Self::Stdout { .. }) && stdout_has_colour()
    }

    pub(crate) fn finish(mut self) -> Result {
        match self {
            Self::Replacement(replacement) => replacement.commit(),
            Self::Held { file, next } => Ok(release(file, *next)?),
            _ => Ok(self.flush()?),
        }
    }
}

/// Sends on what was held back. A terminal gets control characters spelled out.
fn release(mut held: File, next: Destination) -> io::Result<()> {
    held.rewind()?;
    let is_terminal = next.is_terminal();
    let mut next = BufWriter::new(next);
    if is_terminal {
        for line in BufReader::new(held).split(b'\n') {
            let line = String::from_utf8_lossy(&line?).into_owned();
            writeln!(next, "{}", printable(line.trim_end_matches('\r')))?;
        }
    } else {
        io::copy(&mut held, &mut next)?;
    }
    next.flush()
}

fn in_temporary_folder(error: io::Error) -> io::Error {
    WriteFailure::wrap(std::env::temp_dir().display(), error)
}

fn stdout_has_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

/// The number of the open descriptor that a path such as `/dev/stdout` or `/dev/fd/3` leads to.
fn descriptor(path: &Path) -> Option<OsString> {
    const MOST_LINKS: usize = 40;
    let descriptors = fs::canonicalize("/dev/fd").ok()?;
    let mut link = std::path::absolute(path).ok()?;
    for _ in 0..MOST_LINKS {
        let folder = link.parent()?;
        if fs::canonicalize(folder).is_ok_and(|folder| folder == descriptors) {
            return link.file_name().map(Into::into);
        }
        link = folder.join(fs::read_link(&link).ok()?);
    }
    None
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout { stream, bar } => bar.suspend(|| stream.write(bytes)),
            Self::Device(file) => file.write(bytes),
            Self::Held { file, .. } => file.write(bytes).map_err(in_temporary_folder),
            Self::Replacement(replacement) => replacement.file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Stdout { stream, .. } => stream.flush(),
            _ => Ok(()),
        }
    }
}
