//! Comparing labels as people type them, and telling combining marks.

use super::label::lower_case;
use super::sorted::in_ranges;
use crate::generated::unicode::{BASE_LETTERS, MARKS, ROMANIZED};

/// Whether `query` occurs in `label`, ignoring letter case, accents, and whether Serbian is written
/// in Cyrillic or Latin. For `đ` both `d` and `dj` will do. An empty query is in every label.
pub fn label_contains(label: &str, query: &str) -> bool {
    ["d", "dj"].into_iter().any(|d_with_stroke| {
        let query = fold(query, d_with_stroke);
        let mut rest = fold(label, d_with_stroke);
        loop {
            let mut candidate = rest.clone();
            if query.clone().all(|wanted| candidate.next() == Some(wanted)) {
                return true;
            }
            if rest.next().is_none() {
                return false;
            }
        }
    })
}

/// `text` in small Latin letters without accents, as far as it has such a spelling.
fn fold<'a>(
    text: &'a str,
    d_with_stroke: &'static str,
) -> impl Iterator<Item = char> + Clone + use<'a> {
    lower_case(text)
        .filter(|&c| !is_combining_mark(c))
        .map(without_accent)
        .flat_map(move |c| {
            let spelling = match look_up(ROMANIZED, c) {
                Some("đ") => Some(d_with_stroke),
                None if c == 'đ' => Some(d_with_stroke),
                spelling => spelling,
            };
            spelling.unwrap_or_default().chars().chain(spelling.is_none().then_some(c))
        })
        .map(without_accent)
}

fn without_accent(c: char) -> char {
    look_up(BASE_LETTERS, c).unwrap_or(c)
}

fn look_up<T: Copy>(table: &[(char, T)], c: char) -> Option<T> {
    if c.is_ascii() {
        return None;
    }
    table.binary_search_by_key(&c, |row| row.0).ok().map(|index| table[index].1)
}

/// Whether `c` is an accent or another mark that joins the character before it (Unicode's general
/// category M), and so adds nothing to a length.
#[inline]
pub fn is_combining_mark(c: char) -> bool {
    c >= MARKS[0].0 && in_ranges(MARKS, c)
}
