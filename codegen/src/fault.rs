//! Faults in a spec, each at its place.

use std::collections::HashSet;
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

use annotate_snippets::{AnnotationKind, Level, Origin, Renderer, Snippet};

use crate::yaml::{At, Document};

/// More faults than this are counted and not kept, which bounds the time spent on a hopeless file.
const MOST_KEPT: usize = 1000;
/// A longer source line, in bytes, is not quoted.
const LONGEST_QUOTED_LINE: usize = 2000;
/// A longer message, in characters, is cut short: it can only be quoting a huge value.
const LONGEST_MESSAGE: usize = 600;

/// One thing that is wrong with a spec. `Display` shows it with its source line.
#[derive(Debug, Clone)]
pub struct Fault {
    path: PathBuf,
    line: usize,
    column: usize,
    message: String,
    is_warning: bool,
    /// The source line, and the bytes of it to underline.
    excerpt: Option<(String, Range<usize>)>,
}

impl Fault {
    fn new(document: &Document, span: Range<usize>, message: impl fmt::Display) -> Self {
        let (line, bytes) = document.line_at(span.start);
        let text = &document.text[bytes.clone()];
        let within = |offset: usize| offset.clamp(bytes.start, bytes.end) - bytes.start;
        let underlined = within(span.start)..within(span.end.max(span.start));
        let mut message = message.to_string();
        if let Some((cut, _)) = message.char_indices().nth(LONGEST_MESSAGE) {
            message.replace_range(cut.., "…");
        }
        Self {
            path: document.path.clone(),
            line,
            column: text[..underlined.start].chars().count() + 1,
            message,
            is_warning: false,
            excerpt: (!document.text.is_empty() && text.len() <= LONGEST_QUOTED_LINE)
                .then(|| (text.to_owned(), underlined)),
        }
    }

    fn place(&self) -> (PathBuf, usize, usize) {
        (self.path.clone(), self.line, self.column)
    }

    /// The file, starting with the spec folder as it was given.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.column
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    fn render(&self, renderer: &Renderer) -> String {
        let level = if self.is_warning { Level::WARNING } else { Level::ERROR };
        let title = level.primary_title(&self.message);
        let path = self.path.to_string_lossy();
        let report = match &self.excerpt {
            Some((line, span)) => title.element(
                Snippet::source(line)
                    .line_start(self.line)
                    .path(path)
                    .annotation(AnnotationKind::Primary.span(span.clone())),
            ),
            None => title.element(Origin::path(path).line(self.line).char_column(self.column)),
        };
        renderer.render(&[report])
    }
}

/// The alternate form, `{:#}`, has terminal colours.
impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let renderer = if out.alternate() { Renderer::styled() } else { Renderer::plain() };
        out.write_str(&self.render(&renderer))
    }
}

/// All the faults of a spec, in the order of files and lines.
#[derive(Debug, Default)]
pub struct Faults {
    kept: Vec<Fault>,
    not_kept: usize,
    warnings: Vec<Fault>,
    /// Where a value had the wrong shape. The checks see only a placeholder there, so what they
    /// would report at the same place is dropped.
    wrong_shape: HashSet<(PathBuf, Range<usize>)>,
}

impl Faults {
    /// The faults; at most the first 1,000 found.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Fault> {
        self.kept.iter()
    }

    /// How many faults were found.
    pub fn count(&self) -> usize {
        self.kept.len() + self.not_kept
    }

    /// Whether further faults are only counted, so that a costly hint need not be worked out.
    pub(crate) fn is_full(&self) -> bool {
        self.kept.len() >= MOST_KEPT
    }

    pub(crate) fn add(&mut self, at: At<'_>, message: impl fmt::Display) {
        self.add_span(at.document, at.node.span.clone(), message);
    }

    /// Adds a fault that silences later ones at the same value.
    pub(crate) fn add_wrong_shape(&mut self, at: At<'_>, message: impl fmt::Display) {
        self.keep(at.document, at.node.span.clone(), message);
        if !self.is_full() {
            self.wrong_shape.insert((at.document.path.clone(), at.node.span.clone()));
        }
    }

    pub(crate) fn add_span(
        &mut self,
        document: &Document,
        span: Range<usize>,
        message: impl fmt::Display,
    ) {
        if !self.wrong_shape.contains(&(document.path.clone(), span.clone())) {
            self.keep(document, span, message);
        }
    }

    fn keep(&mut self, document: &Document, span: Range<usize>, message: impl fmt::Display) {
        if self.is_full() {
            self.not_kept += 1;
            return;
        }
        self.kept.push(Fault::new(document, span, message));
    }

    /// Notes what is most likely a mistake, and does not stop the generator.
    pub(crate) fn warn(
        &mut self,
        document: &Document,
        span: Range<usize>,
        message: impl fmt::Display,
    ) {
        if self.warnings.len() < MOST_KEPT {
            self.warnings.push(Fault { is_warning: true, ..Fault::new(document, span, message) });
        }
    }

    pub(crate) fn warn_at(&mut self, at: At<'_>, message: impl fmt::Display) {
        self.warn(at.document, at.node.span.clone(), message);
    }

    /// The warnings, if nothing is wrong.
    pub(crate) fn finish(mut self) -> Result<Vec<Fault>, Self> {
        for faults in [&mut self.kept, &mut self.warnings] {
            faults.sort_by_cached_key(Fault::place);
            faults.dedup_by(|a, b| a.place() == b.place() && a.message == b.message);
        }
        if self.kept.is_empty() { Ok(self.warnings) } else { Err(self) }
    }
}

/// The alternate form, `{:#}`, has terminal colours.
impl fmt::Display for Faults {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for fault in self.warnings.iter().chain(&self.kept) {
            fault.fmt(out)?;
            out.write_str("\n\n")?;
        }
        match (self.count(), self.not_kept) {
            (1, _) => out.write_str("the spec has 1 fault"),
            (count, 0) => write!(out, "the spec has {count} faults"),
            (count, hidden) => write!(out, "the spec has {count} faults, {hidden} not shown"),
        }
    }
}

impl std::error::Error for Faults {}

/// Ends a message about a name that does not exist: the nearest one, or else the choices.
pub(crate) fn suggest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_COMPARED: usize = 300;
    const MOST_LISTED: usize = 16;
    const LONGEST_COMPARED: usize = 64;
    let known: Vec<&str> = known.into_iter().take(MOST_COMPARED).collect();
    let nearest = known
        .iter()
        .filter(|name| wrong.len().max(name.len()) <= LONGEST_COMPARED)
        .map(|name| (strsim::osa_distance(&wrong.to_lowercase(), &name.to_lowercase()), name))
        .filter(|(distance, _)| *distance <= wrong.len() / 3)
        .min();
    match nearest {
        Some((_, name)) => format!("; did you mean `{name}`?"),
        None if known.is_empty() || known.len() > MOST_LISTED => String::new(),
        None => format!("; the choices are `{}`", known.join("`, `")),
    }
}
