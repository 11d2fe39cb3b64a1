//! Identifiers of holdings records and items, none of which repeats in an export.
//!
//! The items of a field share a stem, which is normally its inventory number. A single item's
//! identifier is the stem, and several items have `stem-1`, `stem-2` and so on.

use std::collections::{HashMap, HashSet};
use std::fmt::Write;

#[derive(Debug, Default)]
pub(super) struct Identifiers {
    record_ids: HashSet<Box<str>>,
    /// How many holdings records start with each `ID-sigla`.
    holdings_counts: HashMap<Box<str>, u32>,
    /// How many items each stem has. A daily paper's year costs no more memory than a book.
    item_counts: HashMap<Box<str>, usize>,
    /// For single items whose inventory number itself looks like `stem-n`: each stem's lowest n.
    lookalikes: HashMap<Box<str>, usize>,
    /// The last suffix that was tried for an inventory number that was in use.
    last_suffixes: HashMap<Box<str>, u32>,
    /// The first spelling of each barcode that has letters, by its spelling in small letters.
    barcodes: HashMap<Box<str>, Box<str>>,
}

impl Identifiers {
    /// Notes a bibliographic record's ID, and returns whether it is new.
    pub(super) fn add_record_id(&mut self, id: &str) -> bool {
        self.record_ids.insert(id.into())
    }

    /// The next `ID-sigla-n`.
    pub(super) fn next_for_holdings(&mut self, id: &str, sigla: &str) -> String {
        let mut identifier = String::with_capacity(id.len() + sigla.len() + "--99".len());
        identifier.extend([id, "-", sigla]);
        let count = self.holdings_counts.entry(identifier.as_str().into()).or_default();
        *count += 1;
        let _ = write!(identifier, "-{count}");
        identifier
    }

    /// Takes the identifiers of a field's items. Where its inventory number `f` would repeat an
    /// earlier one, it returns the stem to use instead: `f~2`, `f~3` and so on.
    pub(super) fn add_items(&mut self, inventory_number: &str, count: usize) -> Option<String> {
        let mut substitute: Option<String> = None;
        while self.is_taken(substitute.as_deref().unwrap_or(inventory_number), count) {
            let suffix = self.last_suffixes.entry(inventory_number.into()).or_insert(1);
            *suffix += 1;
            substitute = Some(format!("{inventory_number}~{suffix}"));
        }
        let stem = substitute.as_deref().unwrap_or(inventory_number);
        self.item_counts.insert(stem.into(), count);
        if count == 1
            && let Some((other_stem, number)) = split_item(stem)
        {
            let lowest = self.lookalikes.entry(other_stem.into()).or_insert(number);
            *lowest = number.min(*lowest);
        }
        substitute
    }

    /// Notes a new barcode, and returns an earlier one that differs from it only in letter case.
    pub(super) fn add_barcode(&mut self, barcode: &str) -> Option<&str> {
        if !barcode.contains(char::is_alphabetic) {
            return None;
        }
        let first = self.barcodes.entry(barcode.to_lowercase().into()).or_insert(barcode.into());
        (**first != *barcode).then_some(&**first)
    }

    fn is_taken(&self, stem: &str, count: usize) -> bool {
        if self.item_counts.contains_key(stem) {
            return true;
        }
        if count > 1 {
            return self.lookalikes.get(stem).is_some_and(|&lowest| lowest <= count);
        }
        let Some((other_stem, number)) = split_item(stem) else { return false };
        let other_count = self.item_counts.get(other_stem).copied().unwrap_or(0);
        other_count > 1 && number <= other_count
    }
}

/// Replaces `identifier` with that of one of a stem's items, counted from 0.
pub(super) fn write_item(stem: &str, index: usize, count: usize, identifier: &mut String) {
    identifier.clear();
    identifier.push_str(stem);
    if count > 1 {
        let _ = write!(identifier, "-{}", index + 1);
    }
}

/// The stem and the number of a text that [`write_item`] could have written for one of several.
fn split_item(identifier: &str) -> Option<(&str, usize)> {
    let (stem, digits) = identifier.rsplit_once('-')?;
    if digits.starts_with(['0', '+']) {
        return None;
    }
    Some((stem, digits.parse().ok()?))
}
