//! The codes that a mistyped one was likely meant to be.

use std::cmp::Reverse;

use comarc_codes::{Code, List, is_combining_mark, latin_twin};
use unicode_normalization::UnicodeNormalization;

use crate::diagnostic::{Text, characters};

const SUGGESTIONS: usize = 3;
/// Comparing two texts costs the product of their lengths, so only this much of each counts.
const LONGEST: usize = 60;

/// The codes that `typed` may spell, or else those that are one slip of the hand away.
pub(super) fn nearest(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let mut near: Vec<Code> = misspelled(list, typed).collect();
    // Any one-letter code is one slip from any other.
    if near.is_empty() && typed.chars().nth(1).is_some() {
        let typed = typed.as_bytes().to_ascii_lowercase();
        let slip = |code: &Code| one_slip_apart(&typed, code.code().as_bytes());
        near = list.codes().filter(|code| slip(code).is_some()).collect();
        near.sort_by_key(slip);
    }
    near.into_iter().filter(|code| !code.is_deprecated()).take(SUGGESTIONS)
}

/// The codes that `typed` spells with capitals or look-alike letters.
pub(crate) fn misspelled(list: List, typed: &str) -> impl Iterator<Item = Code> {
    let is_plain = typed.bytes().all(|byte| byte.is_ascii() && !byte.is_ascii_uppercase());
    let codes = list.codes().take(if is_plain { 0 } else { usize::MAX });
    codes.filter(move |code| characters::may_spell(typed, code.code()))
}

/// Lowest for the likeliest slip: a swap, then one that is late in the code, then a changed letter.
type Rank = (Reverse<usize>, bool);

/// Whether one letter was swapped with the next, changed, added or dropped.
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

/// The name of a key, rule or list that is nearest to a mistyped one.
pub(crate) fn nearest_name<'n>(
    typed: &str,
    names: impl IntoIterator<Item = &'n str>,
) -> Option<Text> {
    let typed: String = typed.chars().take(LONGEST).flat_map(char::to_lowercase).collect();
    let distance = |name: &&str| (!name.contains(&typed), strsim::osa_distance(&typed, name));
    names.into_iter().min_by_key(distance).map(Text::from)
}

/// The values of any script that are nearest to `typed`, if no more than a third of it differs.
pub(crate) fn nearest_values<'v>(
    typed: &str,
    values: impl Iterator<Item = &'v str>,
) -> Vec<&'v str> {
    let typed = folded(typed);
    let length = typed.chars().count();
    let (mut best, mut nearest) = ((length + 1) / 3, Vec::new());
    for value in values {
        let folded = folded(value);
        if folded.chars().count().abs_diff(length) > best {
            continue;
        }
        let distance = strsim::osa_distance(&typed, &folded);
        if distance < best {
            (best, nearest) = (distance, Vec::new());
        }
        if distance == best && nearest.len() < SUGGESTIONS {
            nearest.push(value);
        }
    }
    nearest
}

/// The text without its case, accents and blanks, and with Latin letters for their look-alikes.
fn folded(text: &str) -> String {
    let letters = text.nfd().filter(|&c| !is_combining_mark(c) && !characters::is_blank(c));
    letters.flat_map(char::to_uppercase).map(|c| latin_twin(c).unwrap_or(c)).take(LONGEST).collect()
}
