//! What a command reads, and where its result goes.

use std::fmt;

use crate::observer::Observer;
use crate::options::JobOptions;
use crate::output::Output;
use crate::source::Source;

/// What a command reads, and where its result goes.
pub struct Job<'a> {
    pub(crate) sources: Vec<Source<'a>>,
    pub(crate) output: Output<'a>,
    pub(crate) options: JobOptions,
    pub(crate) observer: Option<&'a mut dyn Observer>,
}

impl<'a> Job<'a> {
    /// A job with the default options. A command that reads no records passes over the sources.
    pub fn new(sources: impl IntoIterator<Item = Source<'a>>, output: Output<'a>) -> Self {
        let sources = sources.into_iter().collect();
        Self { sources, output, options: JobOptions::default(), observer: None }
    }

    /// Sets the options that all commands share.
    #[must_use]
    pub fn with_options(self, options: JobOptions) -> Self {
        Self { options, ..self }
    }

    /// Sends notices and progress to `observer` as they come.
    #[must_use]
    pub fn with_observer(self, observer: &'a mut dyn Observer) -> Self {
        Self { observer: Some(observer), ..self }
    }
}

impl fmt::Debug for Job<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Job")
            .field("sources", &self.sources)
            .field("output", &self.output)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
