//! The counter that gives out inventory numbers.

use std::fmt::Write;
use std::iter::FusedIterator;

use super::{InventoryNumber, Scheme};

/// Gives out the next inventory numbers of one book, and ends when the book is full.
///
/// It only counts upwards, so a freed number is never given out again.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Numerator {
    pub(super) scheme: Scheme,
    /// The digits of the book and the year.
    pub(super) prefix: String,
    pub(super) last: u64,
    /// How many digits the running number is written with.
    pub(super) width: usize,
}

impl Numerator {
    /// A numerator that goes on from the highest number seen, or the last one issued.
    pub fn after(last: InventoryNumber<'_>) -> Self {
        let prefix = last.prefix().to_owned();
        Self { scheme: last.scheme, prefix, last: last.running(), width: last.width() }
    }

    /// Moves past a number of the same book, if that is higher than any so far.
    pub(super) fn pass(&mut self, number: InventoryNumber<'_>) {
        if (number.running(), number.width()) > (self.last, self.width) {
            self.last = number.running();
            self.width = number.width();
        }
    }

    /// A whole inventory number of this book.
    pub(super) fn format(&self, running: u64, width: usize) -> String {
        let mut number = String::with_capacity(self.prefix.len() + width);
        let _ = write!(number, "{}{running:0width$}", self.prefix);
        number
    }
}

impl Iterator for Numerator {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        (self.last < self.scheme.highest()).then(|| {
            self.last += 1;
            self.format(self.last, self.width)
        })
    }
}

impl FusedIterator for Numerator {}
