//! What is said and counted while one bibliographic record is converted.

use comarc_codes::Severity;

use super::{Loss, Losses};
use crate::diagnostic::Diagnostic;
use crate::holdings::Holding;

/// The most issues that are written one by one for a bibliographic record.
pub(super) const MAX_LISTED: u128 = 250_000;

#[derive(Debug, Default)]
pub(super) struct Log {
    pub(super) diagnostics: Vec<Diagnostic>,
    pub(super) losses: Losses,
    /// The bytes written so far, also those of records that were then given up.
    pub(super) bytes_written: usize,
    listed: u128,
}

impl Log {
    pub(super) fn report(
        &mut self,
        severity: Severity,
        holding: Holding<'_>,
        fault: impl Into<Diagnostic>,
    ) {
        self.diagnostics.push(holding.remark(severity, fault).into());
    }

    pub(super) fn lose(&mut self, loss: Loss) {
        self.losses.add(loss);
    }

    pub(super) fn lose_if(&mut self, is_lost: bool, loss: Loss) {
        if is_lost {
            self.lose(loss);
        }
    }

    /// Reserves room for `count` more things that are written one by one, and returns false if
    /// that would pass [`MAX_LISTED`]. A short range can name billions of issues.
    pub(super) fn reserve_listing(&mut self, count: u128) -> bool {
        let fits = self.listed + count <= MAX_LISTED;
        if fits {
            self.listed += count;
        }
        fits
    }
}
