//! Where results go: standard output, or a file that is replaced only once it is complete.

mod ending;
mod replacement;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Seek, Write};
use std::path::Path;

use anstream::{AutoStream, ColorChoice};
use comarc_jobs::printable;
use indicatif::ProgressBar;

pub(crate) use self::ending::Ending;
use self::replacement::Replacement;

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

    /// Lets nothing out before [`finish`](Self::finish), which spells out control characters for a
    /// terminal.
    pub(crate) fn held(self) -> io::Result<Self> {
        if self.is_replacement() {
            return Ok(self);
        }
        Ok(Self::Held { file: tempfile::tempfile()?, next: Box::new(self) })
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

    pub(crate) fn finish(mut self) -> io::Result<()> {
        match self {
            Self::Replacement(replacement) => replacement.commit(),
            Self::Held { mut file, next } => {
                file.rewind()?;
                let (is_terminal, mut next) = (next.is_terminal(), BufWriter::new(next));
                if is_terminal {
                    for line in BufReader::new(file).split(b'\n') {
                        let line = String::from_utf8_lossy(&line?).into_owned();
                        writeln!(next, "{}", printable(line.trim_end_matches('\r')))?;
                    }
                } else {
                    io::copy(&mut file, &mut next)?;
                }
                next.flush()
            }
            _ => self.flush(),
        }
    }
}

fn stdout_has_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

/// The number of the open descriptor that a path such as `/dev/stdout` or `/dev/fd/3` leads to.
fn descriptor(path: &Path) -> Option<OsString> {
    const MOST_LINKS: usize = 40;
    let descriptors = fs::canonicalize("/dev/fd").ok()?;
    let follow = |link: &std::path::PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    let mut links = std::iter::successors(std::path::absolute(path).ok(), follow).take(MOST_LINKS);
    let is_descriptor = |folder: &Path| fs::canonicalize(folder).is_ok_and(|it| it == descriptors);
    links.find(|link| link.parent().is_some_and(is_descriptor))?.file_name().map(Into::into)
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout { stream, bar } => bar.suspend(|| stream.write(bytes)),
            Self::Device(file) | Self::Held { file, .. } => file.write(bytes),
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
