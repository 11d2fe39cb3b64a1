//! The codes that a mistyped one was likely meant to be.

use std::cmp::Reverse;
use std::sync::LazyLock;

use comarc_codes::{Code, List};
use memchr::{memchr_iter, memchr2_iter, memchr3_iter};

use crate::diagnostic::{Text, characters};

/// The most suggestions that one message gives.
pub(super) const SUGGESTIONS: usize = 3;
const NOT_ASCII: u8 = 0x80;
/// Comparing two texts costs the product of their lengths, so only this much of each counts.
pub(super) const LONGEST: usize = 60;

/// The codes that `typed` may spell, or else those that are one typo away.
pub(super) fn nearest(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let mut near: Vec<Code> = misspelled(list, typed).collect();
    // Any one-letter code is one typo from any other.
    if near.is_empty() && typed.chars().nth(1).is_some() {
        near = one_typo_from(list, &typed.as_bytes().to_ascii_lowercase());
    }
    near.into_iter().filter(|code| !code.is_deprecated()).take(SUGGESTIONS)
}

/// The codes that `typed` spells with capitals or look-alike letters.
pub(crate) fn misspelled(list: List, typed: &str) -> impl Iterator<Item = Code> {
    // Small ASCII letters stand only for themselves, so such a text spells no other code.
    let is_plain = typed.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase());
    let ends = CodeEnds::of(list);
    let lasts = if is_plain { &[][..] } else { &ends.lasts };
    let last = typed.chars().last().unwrap_or_default();
    // A Cyrillic letter may stand for the Latin one that it looks like, or that it sounds like.
    let [one, other] = match *characters::readings(last).as_bytes() {
        [shape, sound] => [shape, sound],
        [only] => [only; 2],
        _ => [(last as u8).to_ascii_lowercase(); 2],
    };
    memchr3_iter(one, other, NOT_ASCII, lasts)
        .map(|index| ends.codes[index])
        .filter(move |code| characters::may_spell(typed, code.code()))
}

/// The codes that are one typo from `typed`, the likeliest first.
fn one_typo_from(list: List, typed: &[u8]) -> Vec<Code> {
    let ends = CodeEnds::of(list);
    let first = end_byte(typed.first());
    let last = end_byte(typed.last());
    // A typo cannot touch both ends of a code, unless it swaps them.
    let likely = memchr_iter(first, &ends.firsts).chain(memchr2_iter(first, last, &ends.lasts));
    let ranked =
        |index: usize| Some((typo_between(typed, ends.codes[index].code().as_bytes())?, index));
    let mut near: Vec<_> = likely.filter_map(ranked).collect();
    near.sort_unstable();
    near.dedup();
    near.into_iter().map(|(_, index)| ends.codes[index]).collect()
}

/// A list's codes with the first and the last byte of each. Searching these bytes rules out most
/// codes before any is compared in full.
///
/// With strsim on every code, a catalogue with an unknown code in each record took five times as long.
struct CodeEnds {
    codes: Vec<Code>,
    firsts: Vec<u8>,
    lasts: Vec<u8>,
}

impl CodeEnds {
    fn of(list: List) -> &'static Self {
        static ALL: LazyLock<Vec<CodeEnds>> =
            LazyLock::new(|| List::ALL.iter().copied().map(CodeEnds::new).collect());
        &ALL[list as usize]
    }

    fn new(list: List) -> Self {
        let bytes = || list.codes().map(|code| code.code().as_bytes());
        Self {
            codes: list.codes().collect(),
            firsts: bytes().map(|code| end_byte(code.first())).collect(),
            lasts: bytes().map(|code| end_byte(code.last())).collect(),
        }
    }
}

/// A byte in lower case, or [`NOT_ASCII`] for any other byte and for none.
fn end_byte(byte: Option<&u8>) -> u8 {
    byte.filter(|byte| byte.is_ascii()).map_or(NOT_ASCII, u8::to_ascii_lowercase)
}

/// Lowest for the likeliest typo: a swap, then one that is late in the code, then a changed letter.
type Rank = (Reverse<usize>, bool);

/// Ranks the typo, if one letter was swapped with the next, changed, added or dropped.
fn typo_between(typed: &[u8], code: &[u8]) -> Option<Rank> {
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

/// The name of a key, rule or list that is nearest to a mistyped one.
pub(crate) fn nearest_name<'n>(
    typed: &str,
    names: impl IntoIterator<Item = &'n str>,
) -> Option<Text> {
    let typed: String = typed.chars().take(LONGEST).flat_map(char::to_lowercase).collect();
    let distance = |name: &&str| (!name.contains(&typed), strsim::osa_distance(&typed, name));
    names.into_iter().min_by_key(distance).map(Text::from)
}
