//! What a command reads.

use std::fmt;
use std::io::{self, Cursor, Read};

type Stream<'a> = Box<dyn Read + Send + 'a>;

/// Records in any carrier, with the name that reports give them.
pub struct Source<'a> {
    pub(crate) name: String,
    pub(crate) length: Option<u64>,
    pub(crate) is_typed: bool,
    /// Called in the source's turn, so that a job may have more files than can be open at once.
    pub(crate) open: Box<dyn FnOnce() -> io::Result<Stream<'a>> + Send + 'a>,
}

impl<'a> Source<'a> {
    /// Any stream. It needs no buffer.
    pub fn new(name: impl Into<String>, stream: impl Read + Send + 'a) -> Self {
        let open = move || Ok(Box::new(stream) as Stream<'a>);
        Self { name: name.into(), length: None, is_typed: false, open: Box::new(open) }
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
        let open = move || {
            // Windows calls a folder "access denied".
            if path.is_dir() {
                return Err(io::ErrorKind::IsADirectory.into());
            }
            Ok(Box::new(std::fs::File::open(path)?) as Stream<'a>)
        };
        Self { name, length, is_typed: false, open: Box::new(open) }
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
