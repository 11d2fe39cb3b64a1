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
        let book = self.book_past(number);
        let written = (number.running(), number.width() as u8);
        match number.suffix() {
            Some(suffix) => _ = book.suffixed.insert((written, suffix.into())),
            None => book.plain.push(written),
        }
        Ok(())
    }

    /// Says that a number was given out, although it may no longer be in use.
    pub fn add_last_issued(&mut self, inventory_number: &str) -> Result<(), Error> {
        self.book_past(self.scheme.parse_number(characters::trim(inventory_number))?);
        Ok(())
    }

    /// The books, in order; each year apart where the scheme has years.
    pub fn iter(&self) -> impl Iterator<Item = &Book> {
        self.books.values()
    }

    fn book_past(&mut self, number: InventoryNumber<'_>) -> &mut Book {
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
type Written = (u64, u8);

/// One inventory book, or one year of it.
#[derive(Debug, Clone)]
pub struct Book {
    numerator: Numerator,
    /// Each use without a suffix, unsorted: a tree took a fifth of `inventory --scheme`.
    plain: Vec<Written>,
    suffixed: BTreeSet<(Written, Box<str>)>,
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
        self.taken().min().map(|written| self.write(written))
    }

    /// The highest number in use, without its suffix.
    pub fn last(&self) -> Option<String> {
        self.taken().max().map(|written| self.write(written))
    }

    /// The numerator, set past the highest number in use or issued. In a full book it gives nothing.
    pub fn numerator(&self) -> Numerator {
        self.numerator.clone()
    }

    /// The first and last number of each free range, from the lowest number in use to the last
    /// one issued.
    pub fn free(&self) -> impl Iterator<Item = (String, String)> {
        let mut taken = distinct(self.taken().collect());
        taken.push((self.numerator.last.saturating_add(1), 0));
        (1..taken.len()).filter_map(move |index| {
            let ((before, width), (next, _)) = (taken[index - 1], taken[index]);
            (next - before > 1)
                .then(|| (self.write((before + 1, width)), self.write((next - 1, width))))
        })
    }

    fn taken(&self) -> impl Iterator<Item = Written> {
        self.plain.iter().chain(self.suffixed.iter().map(|(written, _)| written)).copied()
    }

    fn write(&self, (running, width): Written) -> String {
        self.numerator.write(running, width.into())
    }
}

fn distinct(mut numbers: Vec<Written>) -> Vec<Written> {
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}
