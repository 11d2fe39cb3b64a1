//! Binary search as a `const fn`, for lists that are too long for a `match`.

/// The value beside `key` in `table`, which is sorted by its texts.
pub(crate) const fn find_sorted<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    let (mut low, mut high) = (0, table.len());
    while low < high {
        let middle = low.midpoint(high);
        let (text, value) = table[middle];
        let (mut known, mut wanted) = (text.as_bytes(), key.as_bytes());
        while let ([a, known_rest @ ..], [b, wanted_rest @ ..]) = (known, wanted)
            && *a == *b
        {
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
