//! The order in which units stand on the shelves.

use comarc_codes::{ElementKind, SubfieldKind};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

use crate::holdings::Holding;
use crate::values::Element;

/// The Latin and Cyrillic alphabets of the network's languages, merged. Unicode's own order would
/// put `č` after `z`, and `ђ` after `я`.
const ALPHABET: &str = "abcčćdđefghijklmnopqrsštuvwxyzžабвгдѓђеёжзѕийјклљмнњопрстћќуфхцчџшщъыьэюя";

// What each piece of a key starts with. A shorter word sorts before a longer one, and a number
// before a letter.
const END_OF_WORD: u32 = 0;
const NUMBER: u32 = 1;
const FIRST_LETTER: u32 = 2;
const NO_SHELF_MARK: u32 = u32::MAX;

impl Holding<'_> {
    /// A key that sorts fields by shelf mark, the sublocation first. Only its order has a meaning.
    ///
    /// Numbers compare as numbers, but a UDC number digit by digit, since it is a decimal fraction.
    /// Letter case and punctuation do not count. A field with no shelf mark comes last.
    ///
    /// ```
    /// let record = "996 #1 $d lP\\n10\n996 #1 $d lP\\n9".parse()?;
    /// let mut fields: Vec<_> = comarc::holdings(&record).collect();
    /// fields.sort_by_cached_key(|field| field.shelf_key());
    /// assert_eq!(fields[0].shelf_label().unwrap(), "P 9");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn shelf_key(self) -> Vec<u32> {
        let Some(typed) = self.filled(SubfieldKind::ShelfMark) else { return vec![NO_SHELF_MARK] };
        let mut key = Vec::new();
        let has_elements = self.shelf_label().is_some_and(|label| label.trim() != typed);
        if !has_elements {
            push_words(&mut key, typed);
            return key;
        }
        let is = |element: &Element<'_>, kind| element.spec().is_some_and(|it| it.kind() == kind);
        let mut elements: Vec<_> = self.elements(SubfieldKind::ShelfMark).collect();
        elements.sort_by_key(|element| !is(element, ElementKind::Sublocation));
        for element in elements {
            if is(&element, ElementKind::Udc) {
                push_decimal_fraction(&mut key, element.value());
            } else {
                push_words(&mut key, element.value());
            }
        }
        key
    }
}

/// Adds each run of digits and each run of letters as a word.
fn push_words(key: &mut Vec<u32>, text: &str) {
    let lowercase = text.to_lowercase();
    let characters: Vec<char> = lowercase.nfc().filter(|&it| !is_combining_mark(it)).collect();
    let is_same_kind = |a: &char, b: &char| {
        a.is_ascii_digit() == b.is_ascii_digit() && a.is_alphabetic() == b.is_alphabetic()
    };
    for word in characters.chunk_by(is_same_kind) {
        if word[0].is_ascii_digit() {
            // Of two numbers, the one with fewer digits is the smaller, however long they are.
            let digits = &word[word.iter().take_while(|&&digit| digit == '0').count()..];
            key.extend([NUMBER, digits.len() as u32]);
            key.extend(digits.iter().map(|&digit| u32::from(digit)));
        } else if word[0].is_alphabetic() {
            key.extend(word.iter().map(|&letter| FIRST_LETTER + rank(letter)));
            key.push(END_OF_WORD);
        }
    }
}

/// Adds a class number such as `821.163.6-32`, in which `62` comes before `621`, and that before `7`.
fn push_decimal_fraction(key: &mut Vec<u32>, text: &str) {
    let text = text.trim();
    let length = text.find(|it: char| !it.is_ascii_digit() && it != '.').unwrap_or(text.len());
    let (class, rest) = text.split_at(length);
    key.push(NUMBER);
    key.extend(class.chars().filter(char::is_ascii_digit).map(u32::from));
    key.push(END_OF_WORD);
    push_words(key, rest);
}

/// A letter's place in the alphabet. One with a foreign accent counts as the plain letter.
fn rank(letter: char) -> u32 {
    let position = |letter| ALPHABET.chars().position(|known| known == letter);
    let mut plain = None;
    decompose_canonical(letter, |part| plain = plain.or(Some(part)));
    match position(letter).or_else(|| position(plain?)) {
        Some(position) => position as u32,
        None => ALPHABET.len() as u32 + u32::from(letter),
    }
}

#[cfg(test)]
mod tests {
    use comarc_record::Record;

    use crate::holdings::holdings;

    fn key(shelf_mark: &str) -> Vec<u32> {
        let mut record = Record::new();
        record.push_data_field("996", [' ', '1'], [('d', shelf_mark)]);
        holdings(&record).next().unwrap().shelf_key()
    }

    #[test]
    fn shelf_marks_sort_as_they_stand_on_the_shelves() {
        let in_order = [
            r"lC\n5",
            r"lČ\u62\aZUPAN",
            r"lČ\u621.3\aCANKAR",
            r"lČ\u7\aCVETKO",
            r"lČ\u7\aČOP",
            r"lČ\u7\aÉLUARD",
            r"lČ\u7\aFINŽGAR",
            r"lP\n9",
            r"lP\n9\s1999",
            r"lP\n9\da",
            r"lP\n010",
            r"n11\lP",
            "P 12",
            r"lP\n99999999999999999999999",
            r"lP\n100000000000000000000000",
            r"lPA\n1",
            r"lД\n1",
            r"lЂ\n1",
            r"lЕ\n1",
            "",
        ];
        for pair in in_order.windows(2) {
            assert!(key(pair[0]) < key(pair[1]), "{} should come before {}", pair[0], pair[1]);
        }
    }
}
