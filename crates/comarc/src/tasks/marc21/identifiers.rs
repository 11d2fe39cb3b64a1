//! Identifiers of holdings records and items, none of which repeats in an export.

use std::collections::{HashMap, HashSet};

#[derive(Debug, Default)]
pub(super) struct Identifiers {
    records: HashSet<Box<str>>,
    /// How many holdings records start with each `ID-sigla`.
    holdings: HashMap<Box<str>, u32>,
    /// How many items each stem names. A daily paper's year costs no more memory than a book.
    items: HashMap<Box<str>, usize>,
    /// The last suffix that was tried for an inventory number that was in use.
    repeats: HashMap<Box<str>, u32>,
}

impl Identifiers {
    pub(super) fn is_new_record(&mut self, id: &str) -> bool {
        self.records.insert(id.into())
    }

    /// The next `ID-sigla-n`.
    pub(super) fn holdings(&mut self, id: &str, sigla: &str) -> String {
        let stem = format!("{id}-{sigla}");
        let count = self.holdings.entry(stem.as_str().into()).or_default();
        *count += 1;
        format!("{stem}-{count}")
    }

    /// The stem for the [`item`]s of a field: its inventory number, or else `f~2`, `f~3` and so on.
    pub(super) fn stem(&mut self, inventory_number: &str, units: usize) -> String {
        let mut stem = inventory_number.to_owned();
        while self.is_taken(&stem, units) {
            let repeat = self.repeats.entry(inventory_number.into()).or_insert(1);
            *repeat += 1;
            stem = format!("{inventory_number}~{repeat}");
        }
        self.items.insert(stem.as_str().into(), units);
        stem
    }

    /// An inventory number may itself look like `f-2`.
    fn is_taken(&self, stem: &str, units: usize) -> bool {
        if self.items.contains_key(stem) {
            return true;
        }
        if units > 1 {
            return (0..units).any(|unit| self.items.get(&*item(stem, unit, units)) == Some(&1));
        }
        let Some((other, unit)) = stem.rsplit_once('-') else { return false };
        let found = self.items.get(other).zip(unit.parse::<usize>().ok());
        found.is_some_and(|(&units, unit)| {
            (1..=units).contains(&unit) && item(other, unit - 1, units) == stem
        })
    }
}

/// The identifier of one of a field's units, counted from 0.
pub(super) fn item(stem: &str, unit: usize, units: usize) -> String {
    if units == 1 { stem.to_owned() } else { format!("{stem}-{}", unit + 1) }
}
