//! Standard error: notices and the progress bar.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;

use comarc::Text;
use comarc::codes::Language;
use comarc_jobs::{Level, Notice, Observer, Progress, Status};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

#[derive(Debug)]
pub(crate) struct Console {
    pub(crate) language: Language,
    pub(crate) bar: ProgressBar,
    is_terminal: bool,
    /// The job's status so far.
    pub(crate) status: Status,
}

impl Console {
    pub(crate) fn new(language: Language) -> Self {
        let bar = ProgressBar::hidden().with_finish(ProgressFinish::AndClear);
        if let Ok(style) = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}") {
            bar.set_style(style);
        }
        Self { language, bar, is_terminal: io::stderr().is_terminal(), status: Status::Done }
    }

    pub(crate) fn error(&mut self, message: &Text) {
        self.notices(vec![Notice::new(Level::Error, message, self.language)]);
    }

    pub(crate) fn hide_bar(&self) {
        if !self.bar.is_hidden() {
            self.bar.finish_and_clear();
            self.bar.set_draw_target(ProgressDrawTarget::hidden());
        }
    }
}

impl Observer for Console {
    fn notices(&mut self, notices: Vec<Notice>) {
        let lines: String = notices.iter().map(|it| it.styled(self.language) + "\n").collect();
        // There is nowhere left to report a broken standard error.
        let _ = self.bar.suspend(|| anstream::stderr().write_all(lines.as_bytes()));
    }

    fn progress(&mut self, progress: Progress<'_>) -> ControlFlow<()> {
        const WORTH_A_BAR: u64 = 4 << 20;
        self.status = progress.status;
        match progress.length {
            Some(length) if self.is_terminal && length >= WORTH_A_BAR => {
                if self.bar.is_hidden() {
                    self.bar.reset();
                    self.bar.set_draw_target(ProgressDrawTarget::stderr());
                }
                self.bar.set_length(length);
                self.bar.set_position(progress.bytes);
            }
            _ => self.hide_bar(),
        }
        ControlFlow::Continue(())
    }
}
