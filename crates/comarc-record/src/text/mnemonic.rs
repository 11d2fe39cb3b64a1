//! The names by which the mnemonic form writes letters beyond ASCII: `{caron}s` and `{scaron}`.

use unicode_normalization::char::compose;

const ACCENTS: [(&str, char); 18] = [
    ("acute", '\u{301}'),
    ("grave", '\u{300}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("macr", '\u{304}'),
    ("breve", '\u{306}'),
    ("dot", '\u{307}'),
    ("uml", '\u{308}'),
    ("hooka", '\u{309}'),
    ("ring", '\u{30A}'),
    ("dblac", '\u{30B}'),
    ("caron", '\u{30C}'),
    ("dotb", '\u{323}'),
    ("ringb", '\u{325}'),
    ("commab", '\u{326}'),
    ("cedil", '\u{327}'),
    ("ogon", '\u{328}'),
    ("under", '\u{332}'),
];

const CHARACTERS: [(&str, char); 24] = [
    ("Dstrok", 'Đ'),
    ("dstrok", 'đ'),
    ("Lstrok", 'Ł'),
    ("lstrok", 'ł'),
    ("Ostrok", 'Ø'),
    ("ostrok", 'ø'),
    ("AElig", 'Æ'),
    ("aelig", 'æ'),
    ("OElig", 'Œ'),
    ("oelig", 'œ'),
    ("THORN", 'Þ'),
    ("thorn", 'þ'),
    ("eth", 'ð'),
    ("inodot", 'ı'),
    ("szlig", 'ß'),
    ("softsign", 'ʹ'),
    ("hardsign", 'ʺ'),
    ("copy", '©'),
    ("reg", '®'),
    ("deg", '°'),
    ("pound", '£'),
    ("euro", '€'),
    ("middot", '·'),
    ("plusmn", '±'),
];

/// Appends the letter with whose name `text` starts, and says how long that is.
pub(super) fn push_named_letter(output: &mut String, text: &str) -> Option<usize> {
    let (mut accents, mut rest) = (['\0'; 3], text);
    let mut count = 0;
    while count < accents.len()
        && let Some((name, after)) = leading_name(rest)
        && let Some(accent) = named(&ACCENTS, name)
    {
        (accents[count], rest) = (accent, after);
        count += 1;
    }
    let (mut letter, after) = match leading_name(rest) {
        Some((name, after)) => (named(&CHARACTERS, name).or_else(|| accented(name))?, after),
        None => {
            let letter = rest.chars().next().filter(|letter| letter.is_alphabetic())?;
            (letter, &rest[letter.len_utf8()..])
        }
    };
    for &accent in &accents[..count] {
        letter = compose(letter, accent).unwrap_or_else(|| {
            output.push(letter);
            accent
        });
    }
    output.push(letter);
    Some(text.len() - after.len())
}

fn leading_name(text: &str) -> Option<(&str, &str)> {
    let rest = text.strip_prefix('{')?;
    let (name, after) = rest.split_at(rest.bytes().take_while(u8::is_ascii_alphabetic).count());
    Some((name, after.strip_prefix('}')?))
}

fn named(table: &[(&str, char)], name: &str) -> Option<char> {
    table.iter().find(|(known, _)| *known == name).map(|&(_, character)| character)
}

fn accented(name: &str) -> Option<char> {
    compose(name.chars().next()?, named(&ACCENTS, &name[1..])?)
}
