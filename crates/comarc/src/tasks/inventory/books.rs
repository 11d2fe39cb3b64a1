//! What each inventory book holds, and which of its numbers are free.

use std::collections::{BTreeMap, BTreeSet};

use super::{InventoryNumber, Numerator, Scheme};
use crate::diagnostic::{Error, characters};

/// Sorts inventory numbers into their books. Memory grows with the numbers, never with the gaps.
#[derive(Debug, Clone)]
pub struct Books {
    scheme: Scheme,
    books: BTreeMap<String, Book>,
}

impl Books {
    /// No books yet.
    pub fn new(scheme: Scheme) -> Self {
        Self { scheme, books: BTreeMap::new() }
    }

    /// Enters an inventory number that is in use. One that does not fit the scheme is refused.
    pub fn add(&mut self, inventory_number: &str) -> Result<(), Error> {
        let number = self.scheme.parse_number(characters::trim(inventory_number))?;
        let book = self.book_of(number);
        let running = (number.running(), number.width() as u8);
        match number.suffix() {
            Some(suffix) => _ = book.suffixed.insert((running, suffix.into())),
            None => book.plain.push(running),
        }
        Ok(())
    }

    /// Says that a number was given out, although it may no longer be in use.
    pub fn add_last_issued(&mut self, inventory_number: &str) -> Result<(), Error> {
        self.book_of(self.scheme.parse_number(characters::trim(inventory_number))?);
        Ok(())
    }

    /// The books, in order; each year apart where the scheme has years.
    pub fn iter(&self) -> impl Iterator<Item = &Book> {
        self.books.values()
    }

    /// The book that a number belongs to, with its numerator moved past that number.
    fn book_of(&mut self, number: InventoryNumber<'_>) -> &mut Book {
        let book = self.books.entry(number.prefix().to_owned()).or_insert_with(|| Book {
            numerator: Numerator::after(number),
            plain: Vec::new(),
            suffixed: BTreeSet::new(),
        });
        book.numerator.pass(number);
        book
    }
}

/// A running number, and how many digits it is written with.
type RunningNumber = (u64, u8);

/// One inventory book, or one year of it.
#[derive(Debug, Clone)]
pub struct Book {
    numerator: Numerator,
    /// The numbers with no suffix, unsorted and with any repeats. Sorting them once at the end is
    /// faster than keeping a set.
    plain: Vec<RunningNumber>,
    suffixed: BTreeSet<(RunningNumber, Box<str>)>,
}

impl Book {
    /// The book's digits, where the scheme has books.
    pub fn book(&self) -> Option<&str> {
        self.numerator.scheme.split_prefix(&self.numerator.prefix).0
    }

    /// The year's digits, where the scheme has years.
    pub fn year(&self) -> Option<&str> {
        self.numerator.scheme.split_prefix(&self.numerator.prefix).1
    }

    /// How many different inventory numbers are in use. One with a suffix is another number.
    pub fn count(&self) -> usize {
        distinct(self.plain.clone()).len() + self.suffixed.len()
    }

    /// The lowest number in use, without its suffix.
    pub fn first(&self) -> Option<String> {
        self.in_use().min().map(|running| self.format(running))
    }

    /// The highest number in use, without its suffix.
    pub fn last(&self) -> Option<String> {
        self.in_use().max().map(|running| self.format(running))
    }

    /// The numerator, set past the highest number in use or issued. In a full book it gives nothing.
    pub fn numerator(&self) -> Numerator {
        self.numerator.clone()
    }

    /// The first and last number of each free range, from the lowest number in use to the last
    /// one issued.
    pub fn free(&self) -> impl Iterator<Item = (String, String)> {
        let mut bounds = distinct(self.in_use().collect());
        // The next number to be given out ends the last range.
        bounds.push((self.numerator.last.saturating_add(1), 0));
        (1..bounds.len()).filter_map(move |index| {
            let (lower, width) = bounds[index - 1];
            let (upper, _) = bounds[index];
            let has_free = upper - lower > 1;
            has_free.then(|| (self.format((lower + 1, width)), self.format((upper - 1, width))))
        })
    }

    fn in_use(&self) -> impl Iterator<Item = RunningNumber> {
        self.plain.iter().chain(self.suffixed.iter().map(|(running, _)| running)).copied()
    }

    fn format(&self, (running, width): RunningNumber) -> String {
        self.numerator.format(running, width.into())
    }
}

fn distinct(mut numbers: Vec<RunningNumber>) -> Vec<RunningNumber> {
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}
