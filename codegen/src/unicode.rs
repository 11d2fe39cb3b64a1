//! What the generator needs to know about characters and scripts.

use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, HirKind};

#[path = "../support/look_alike.rs"]
#[allow(unreachable_pub)]
mod look_alike;

/// What `letter` matches in a grammar.
pub(crate) static LETTERS: LazyLock<ClassUnicode> = LazyLock::new(|| class(r"[\p{L}\p{M}]"));
pub(crate) static MARKS: LazyLock<ClassUnicode> = LazyLock::new(|| class(r"\p{M}"));
/// Characters that show nothing, or steer the display of others.
static UNSEEN: LazyLock<ClassUnicode> = LazyLock::new(|| class(r"[\p{Cc}\p{Cf}]"));

/// Serbian Cyrillic, in the order of Unicode, with each letter's Latin spelling.
#[rustfmt::skip]
pub(crate) const ROMANIZED: [(char, &str); 30] = [
    ('а', "a"), ('б', "b"), ('в', "v"), ('г', "g"), ('д', "d"), ('е', "e"), ('ж', "ž"), ('з', "z"),
    ('и', "i"), ('к', "k"), ('л', "l"), ('м', "m"), ('н', "n"), ('о', "o"), ('п', "p"), ('р', "r"),
    ('с', "s"), ('т', "t"), ('у', "u"), ('ф', "f"), ('х', "h"), ('ц', "c"), ('ч', "č"), ('ш', "š"),
    ('ђ', "đ"), ('ј', "j"), ('љ', "lj"), ('њ', "nj"), ('ћ', "ć"), ('џ', "dž"),
];

fn class(pattern: &str) -> ClassUnicode {
    match regex_syntax::parse(pattern).map(|hir| hir.into_kind()) {
        Ok(HirKind::Class(Class::Unicode(class))) => class,
        other => unreachable!("{pattern} is a class, not {other:?}"),
    }
}

pub(crate) fn is_unseen(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_control();
    }
    let ranges = UNSEEN.ranges();
    ranges
        .get(ranges.partition_point(|range| range.end() < c))
        .is_some_and(|range| range.start() <= c)
}

/// Serbian text in the Latin script. Everything else in it stays.
pub(crate) fn romanize(text: &str) -> String {
    let mut latin = String::with_capacity(text.len());
    let mut after_capital = false;
    let mut rest = text.chars().peekable();
    while let Some(c) = rest.next() {
        let small = c.to_lowercase().next().unwrap_or(c);
        match ROMANIZED.binary_search_by_key(&small, |row| row.0).map(|row| ROMANIZED[row].1) {
            Err(_) => latin.push(c),
            Ok(spelling) if c == small => latin.push_str(spelling),
            // Љ is LJ in a word of capitals, and otherwise Lj.
            Ok(spelling)
                if after_capital || rest.peek().is_some_and(|next| next.is_uppercase()) =>
            {
                latin.push_str(&spelling.to_uppercase());
            }
            Ok(spelling) => {
                latin.extend(spelling.chars().take(1).flat_map(char::to_uppercase));
                latin.extend(spelling.chars().skip(1));
            }
        }
        after_capital = c.is_uppercase();
    }
    latin
}

/// Says what is wrong with `c` in a code or a name, which are ASCII.
pub(crate) fn describe_foreign(c: char) -> String {
    let number = format!("U+{:04X}", c as u32);
    match look_alike::latin_twin(c) {
        Some(latin) => {
            format!("the Cyrillic `{c}` ({number}), a look-alike of Latin `{latin}`")
        }
        None if ('\u{400}'..='\u{4ff}').contains(&c) => format!("the Cyrillic `{c}` ({number})"),
        None if c.is_whitespace() || is_unseen(c) => format!("a space or unseen mark ({number})"),
        None => format!("`{c}` ({number})"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn romanizing_keeps_case_and_other_text() {
        assert_eq!(
            romanize("Љубав ЉУБАВ КОЊ џеп, ђак {name} DVD"),
            "Ljubav LJUBAV KONJ džep, đak {name} DVD"
        );
    }

    #[test]
    fn the_alphabet_is_sorted_for_binary_search() {
        assert!(ROMANIZED.is_sorted());
    }
}
