//! Binary search in the generated tables.

use core::cmp::Ordering;

/// The value beside `key` in `table`, which is sorted by its texts. A list that is too long for a
/// `match` finds its codes so, in a `const fn`.
pub(crate) const fn find_sorted<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    let (mut low, mut high) = (0, table.len());
    while low < high {
        let middle = low.midpoint(high);
        let (text, value) = table[middle];
        let (mut known, mut wanted) = (text.as_bytes(), key.as_bytes());
        while let ([a, known_rest @ ..], [b, wanted_rest @ ..]) = (known, wanted) {
            if *a != *b {
                break;
            }
            (known, wanted) = (known_rest, wanted_rest);
        }
        match (known, wanted) {
            ([], []) => return Some(value),
            ([], _) => low = middle + 1,
            ([a, ..], [b, ..]) if *a < *b => low = middle + 1,
            _ => high = middle,
        }
    }
    None
}

/// Whether `c` is in one of `ranges`, which are sorted and hold both their ends.
pub(super) fn in_ranges(ranges: &[(char, char)], c: char) -> bool {
    let compare = |&(first, last): &(char, char)| match c {
        _ if last < c => Ordering::Less,
        _ if first > c => Ordering::Greater,
        _ => Ordering::Equal,
    };
    ranges.binary_search_by(compare).is_ok()
}
