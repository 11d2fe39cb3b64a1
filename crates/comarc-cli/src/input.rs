//! Files, standard input and `--field`, as sources.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use clap::Args;
use comarc::record::Encoding;
use comarc_jobs::{CarrierName, JobOptions, Source};
use same_file::Handle;

const STANDARD_INPUT: &str = "-";

#[derive(Debug, Args)]
pub(crate) struct Input {
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,

    #[arg(long, value_name = "FIELD", conflicts_with_all = ["files", "encoding"], display_order = 90)]
    field: Vec<String>,

    #[arg(long, value_name = "CARRIER", display_order = 91)]
    from: Option<CarrierName>,

    #[arg(long, display_order = 92)]
    encoding: Option<Encoding>,

    #[arg(short, long, value_name = "N", display_order = 93)]
    jobs: Option<NonZeroUsize>,
}

impl Input {
    fn paths(&self) -> Vec<&Path> {
        if self.field.is_empty() && self.files.is_empty() && !io::stdin().is_terminal() {
            return vec![Path::new(STANDARD_INPUT)];
        }
        self.files.iter().map(PathBuf::as_path).collect()
    }

    pub(crate) fn sources<'a>(&self) -> Vec<Source<'a>> {
        if !self.field.is_empty() {
            return vec![Source::fields(&self.field)];
        }
        let source = |path: &Path| match path.to_str() {
            Some(STANDARD_INPUT) => Source::new(STANDARD_INPUT, io::stdin()),
            _ => Source::file(path),
        };
        self.paths().into_iter().map(source).collect()
    }

    pub(crate) fn apply_to(&self, options: &mut JobOptions) {
        (options.from, options.encoding, options.jobs) = (self.from, self.encoding, self.jobs);
    }

    /// Whether a path leads to one of the inputs, by whatever name or link.
    pub(crate) fn includes(&self, path: &Path) -> bool {
        regular_file(path).is_some_and(|file| self.path_of(&file).is_some())
    }

    /// The name under which an open file is among the inputs.
    pub(crate) fn path_of(&self, file: &Handle) -> Option<&Path> {
        self.paths().into_iter().find(|path| match path.to_str() {
            Some(STANDARD_INPUT) => Handle::stdin().is_ok_and(|input| input == *file),
            _ => regular_file(path).is_some_and(|input| input == *file),
        })
    }
}

/// Opens a file to compare it. Opening a named pipe would wait for its other end.
fn regular_file(path: &Path) -> Option<Handle> {
    if path.is_file() { Handle::from_path(path).ok() } else { None }
}
