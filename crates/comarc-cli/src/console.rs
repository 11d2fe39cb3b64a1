//! Standard error, the progress bar and the exit status.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::atomic::{AtomicU8, Ordering};

use anstyle::{AnsiColor, Style};
use comarc::codes::{Language, Severity};
use comarc::{Remark, Text, say};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::failure::{Failure, io_cause, read_cause};
use crate::place::Place;
use crate::terminal::printable;

const ERRORS_IN_DATA: u8 = 1;
const COULD_NOT_RUN: u8 = 2;

#[derive(Debug)]
pub(crate) struct Console {
    pub(crate) language: Language,
    target: Option<PathBuf>,
    pub(crate) progress: ProgressBar,
    status: AtomicU8,
}

impl Console {
    pub(crate) fn new(language: Language, target: Option<PathBuf>) -> Self {
        let target = target.filter(|path| path != Path::new("-"));
        let progress = ProgressBar::hidden().with_finish(ProgressFinish::AndClear);
        Self { language, target, progress, status: AtomicU8::new(0) }
    }

    /// The file that `-o` names.
    pub(crate) fn target(&self) -> Option<&Path> {
        self.target.as_deref()
    }

    /// Shows how much of an input is read, on a terminal and for one long enough to wait for.
    pub(crate) fn show_progress(&self, length: Option<u64>) {
        const WORTH_A_BAR: u64 = 4 << 20;
        let Some(length) =
            length.filter(|&length| length >= WORTH_A_BAR && io::stderr().is_terminal())
        else {
            return;
        };
        if let Ok(style) = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}") {
            self.progress.set_style(style);
        }
        self.progress.reset();
        self.progress.set_length(length);
        self.progress.set_draw_target(ProgressDrawTarget::stderr());
    }

    pub(crate) fn hide_progress(&self) {
        self.progress.finish_and_clear();
        self.progress.set_draw_target(ProgressDrawTarget::hidden());
    }

    /// A message in the user's language, safe to print.
    pub(crate) fn words(&self, text: &Text) -> String {
        printable(&text.localize(self.language).to_string()).into_owned()
    }

    pub(crate) fn note(&self, message: &Text) {
        self.print(&self.words(message));
    }

    /// Says a warning, or an error in the data.
    pub(crate) fn report(&self, severity: Severity, message: &Text) {
        if severity == Severity::Error {
            self.found_errors();
        }
        let (name, style) = severity_label(severity);
        self.print(&format!("{style}{}{style:#}: {}", self.words(&name), self.words(message)));
    }

    pub(crate) fn remark(&self, place: Place<'_>, remark: &Remark) {
        self.report(remark.severity(), &place.with_remark(remark));
    }

    pub(crate) fn found_errors(&self) {
        self.status.fetch_max(ERRORS_IN_DATA, Ordering::Relaxed);
    }

    pub(crate) fn fail(&self, failure: Failure) {
        let message = match failure {
            // Whoever reads the output has seen enough.
            Failure::Write(error) if error.kind() == io::ErrorKind::BrokenPipe => return,
            Failure::Write(error) => {
                let file = self.target().map_or_else(|| say!(StandardOutput), path_text);
                say!(CannotWrite { file, cause: io_cause(&error) })
            }
            Failure::Read(error) => read_cause(&error),
            Failure::Refused(message) => message,
        };
        self.report(Severity::Error, &message);
        self.status.store(COULD_NOT_RUN, Ordering::Relaxed);
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.status.load(Ordering::Relaxed) == COULD_NOT_RUN
    }

    pub(crate) fn exit_code(&self) -> ExitCode {
        self.status.load(Ordering::Relaxed).into()
    }

    fn print(&self, line: &str) {
        // There is nowhere left to report a broken standard error.
        let _ =
            self.progress.suspend(|| anstream::stderr().write_all(format!("{line}\n").as_bytes()));
    }
}

pub(crate) fn path_text(path: &Path) -> Text {
    path.display().to_string().into()
}

pub(crate) fn severity_label(severity: Severity) -> (Text, Style) {
    if severity == Severity::Error {
        (say!(SeverityError), AnsiColor::Red.on_default().bold())
    } else {
        (say!(SeverityWarning), AnsiColor::Yellow.on_default().bold())
    }
}
