//! The codes that a mistyped one was likely meant to be.

use std::cmp::Reverse;
use std::sync::LazyLock;

use comarc_codes::{Code, List};

use crate::{Text, characters, say};

const SUGGESTIONS: usize = 3;

/// The codes that `typed` may spell, or else those that are one slip of the hand away.
pub(super) fn nearest(list: List, typed: &str) -> Option<Text> {
    let mut near: Vec<_> = misspelled(list, typed).map(|code| (Rank::default(), code)).collect();
    // Any one-letter code is one slip from any other.
    if near.is_empty() && typed.chars().nth(1).is_some() {
        let typed = typed.as_bytes().to_ascii_lowercase();
        // A slip cannot touch both ends of a code, unless it swaps them.
        let (start, end) = ends(&typed);
        for &(_, code) in CODE_ENDS[list as usize]
            .iter()
            .filter(|((first, last), _)| (start == *first) | (end == *last) | (start == *last))
        {
            near.extend(one_slip_apart(&typed, code.code().as_bytes()).map(|rank| (rank, code)));
        }
        near.sort_by_key(|&(rank, _)| rank);
    }
    near.retain(|(_, code)| !code.is_deprecated());
    let named = near.iter().take(SUGGESTIONS).map(|&(_, code)| Text::labelled(code));
    (!near.is_empty()).then(|| say!(NearestValues { values: Text::one_of(named) }))
}

/// The codes that `typed` spells with capitals or look-alike letters.
pub(crate) fn misspelled(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let is_plain = typed.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase());
    let codes = if is_plain { &[][..] } else { &CODE_ENDS[list as usize] };
    let last = typed.chars().next_back().map(characters::latin_readings).unwrap_or_default();
    let may_end = move |end: u8| !end.is_ascii() || last.contains(&end.to_ascii_lowercase());
    let likely = codes.iter().filter(move |&&((_, end), _)| may_end(end));
    likely.map(|&(_, code)| code).filter(move |code| characters::may_spell(typed, code.code()))
}

type Ends = (u8, u8);

/// Each list's codes with their first and last bytes, which rule out most of them at a glance.
static CODE_ENDS: LazyLock<Vec<Vec<(Ends, Code)>>> = LazyLock::new(|| {
    let with_ends = |code: Code| (ends(code.code().as_bytes()), code);
    List::ALL.iter().map(|list| list.codes().map(with_ends).collect()).collect()
});

fn ends(code: &[u8]) -> Ends {
    code.first().copied().zip(code.last().copied()).unwrap_or_default()
}

/// Lowest for the likeliest slip: a swap, then one that is late in the code, then a changed letter.
type Rank = (Reverse<usize>, bool);

/// Whether one letter was swapped with the next, changed, added or dropped.
#[inline]
fn one_slip_apart(typed: &[u8], code: &[u8]) -> Option<Rank> {
    let is_same = |(typed, code): &(&u8, &u8)| typed == code;
    let start = typed.iter().zip(code).take_while(is_same).count();
    let (typed, code) = (&typed[start..], &code[start..]);
    let end = typed.iter().rev().zip(code.iter().rev()).take_while(is_same).count();
    match (&typed[..typed.len() - end], &code[..code.len() - end]) {
        ([a, b], [c, d]) if (a, b) == (d, c) => Some((Reverse(usize::MAX), false)),
        ([_], [_]) => Some((Reverse(start), false)),
        ([_], []) | ([], [_]) => Some((Reverse(start), true)),
        _ => None,
    }
}
