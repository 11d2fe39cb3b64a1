//! What a command reads.

use std::fmt;
use std::io::{self, Cursor, Read};

type Stream<'a> = Box<dyn Read + Send + 'a>;

pub(crate) enum Content<'a> {
    Stream(Stream<'a>),
    /// Opened in its turn, so that a job may have more files than can be open at once.
    #[cfg(feature = "files")]
    File(std::path::PathBuf),
}

impl<'a> Content<'a> {
    pub(crate) fn open(self) -> io::Result<Stream<'a>> {
        match self {
            Self::Stream(stream) => Ok(stream),
            // Windows would report a folder as "access denied".
            #[cfg(feature = "files")]
            Self::File(path) if path.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            #[cfg(feature = "files")]
            Self::File(path) => Ok(Box::new(std::fs::File::open(path)?)),
        }
    }
}

/// Records in any carrier, with the name that reports give them.
pub struct Source<'a> {
    pub(crate) name: String,
    pub(crate) length: Option<u64>,
    /// Whether it is fields from the command line, which are always in the text form.
    pub(crate) is_typed: bool,
    pub(crate) content: Content<'a>,
}

impl<'a> Source<'a> {
    /// Any stream. It needs no buffer.
    pub fn new(name: impl Into<String>, stream: impl Read + Send + 'a) -> Self {
        let content = Content::Stream(Box::new(stream));
        Self { name: name.into(), length: None, is_typed: false, content }
    }

    /// One record, made of fields in the text form.
    pub fn fields(fields: &[String]) -> Self {
        Self { is_typed: true, ..Self::new("--field", Cursor::new(fields.join("\n") + "\n")) }
    }

    /// A file, which is opened when its turn comes.
    #[cfg(feature = "files")]
    pub fn file(path: impl Into<std::path::PathBuf>) -> Self {
        let path = path.into();
        let (name, length) = (path.display().to_string(), path.metadata().ok().map(|it| it.len()));
        Self { name, length, is_typed: false, content: Content::File(path) }
    }

    /// Says how many bytes there are, for [`Progress`](crate::Progress).
    #[must_use]
    pub fn with_length(self, length: u64) -> Self {
        Self { length: Some(length), ..self }
    }
}

impl fmt::Debug for Source<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Source").field("name", &self.name).finish_non_exhaustive()
    }
}
