//! How unlike a word of these catalogues some characters are.
//!
//! A cost is roughly the negative logarithm of a probability, in tenths, so costs add up and the
//! readings of the same bytes can be compared.

use std::sync::LazyLock;

/// What a character costs that no text has, or a byte that means nothing.
pub(super) const IMPOSSIBLE: i32 = 250;

const FREQUENCIES: [(i32, &str); 10] = [
    (23, "aeioаеио"),
    (32, "nrstlkdvpmujнтрсвлкдпм"),
    (42, "bcghzfčšžзубгјяъч"),
    (50, "wyćđцжшщхйфљњћ"),
    (56, "юђыьé"),
    (66, "qxáíüöäèџ"),
    (74, "óúýàłęěřőßçэ"),
    (80, "ąśżńűůêôâăîşţșțёіїє"),
    (95, "ľĺŕťďňźëïûùœñãõåæøìòığќѓѕўґ"),
    (60, "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώ"),
];
const VOWELS: &str = "aeiouyáíüöäèéóúýàęěőąűůêôâăîëïûùœãõåæøìòıаеиоуяъюыэёіїєαεηιουωάέήίόύώ";
/// The letters beyond ASCII that one word may hold together.
const ALPHABETS: [&str; 9] = [
    "čšžćđ",
    "áéíóúýčšžěřůťďňäôľĺŕ",
    "áéíóúöüőű",
    "ąęłńóśźżć",
    "äöüßéåæø",
    "éèêëàâçîïôûùœìò",
    "áéíóúñãõçêâôàü",
    "ăâîşţșț",
    "çğıöşüë",
];
pub(super) const LATIN_LOOKALIKES: &str = "аејорсх";

#[derive(Clone, Copy, Default)]
struct Letter {
    lower: char,
    cost: i32,
    is_upper: bool,
    is_vowel: bool,
    is_cyrillic: bool,
    /// A bit for each of the [`ALPHABETS`] that has it.
    alphabets: u16,
}

/// Latin, Greek and Cyrillic, which are all that the code pages have.
static LETTERS: LazyLock<[Option<Letter>; 0x500]> =
    LazyLock::new(|| std::array::from_fn(|code| Letter::new(char::from_u32(code as u32)?)));

impl Letter {
    fn new(character: char) -> Option<Self> {
        let lower = character.to_lowercase().next().filter(|lower| lower.is_alphabetic())?;
        let known = FREQUENCIES.iter().find(|(_, letters)| letters.contains(lower));
        let alphabets =
            (0..).zip(ALPHABETS).map(|(bit, letters)| u16::from(letters.contains(lower)) << bit);
        Some(Self {
            lower,
            cost: known.map_or(160, |&(cost, _)| cost),
            is_upper: character.is_uppercase(),
            is_vowel: VOWELS.contains(lower),
            is_cyrillic: lower >= '\u{400}',
            alphabets: Some(alphabets.sum()).filter(|&bits| bits != 0).unwrap_or(u16::MAX),
        })
    }

    fn of(character: char) -> Option<Self> {
        match LETTERS.get(character as usize) {
            Some(&letter) => letter,
            None => character.is_alphabetic().then_some(Self {
                lower: character,
                cost: 110,
                is_vowel: true,
                alphabets: u16::MAX,
                ..Self::default()
            }),
        }
    }
}

/// Whether a letter or a sign is an everyday one in Slovenian, Serbian or Bulgarian.
pub(super) fn is_everyday(character: char) -> bool {
    Letter::of(character).map_or_else(
        || sign_cost(character) <= 60,
        |letter| letter.cost <= 56 && letter.lower != 'é' || letter.lower == 'џ',
    )
}

fn sign_cost(sign: char) -> i32 {
    match sign {
        '–' | '—' | '’' | '\u{A0}' | '„' | '“' | '”' | '«' | '»' | '\u{98}' | '\u{9C}' | '№' => {
            60
        }
        '‘' | '‚' | '…' | '§' | '°' | '€' | '©' | '×' | '£' | '·' | '•' | '\u{FEFF}' => {
            85
        }
        char::REPLACEMENT_CHARACTER => IMPOSSIBLE,
        _ => 150,
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Fit {
    pub(super) cost: i32,
    /// How far the cost is above that of an odd but real word. A positive one is no word.
    pub(super) excess: i32,
}

pub(super) fn fit(word: impl Iterator<Item = char>) -> Fit {
    let (mut cost, mut allowance, mut run) = (0, 80, Run::default());
    let mut word = word.peekable();
    while let Some(character) = word.next() {
        let letter = Letter::of(character);
        allowance += match letter {
            Some(letter) if character.is_ascii() => letter.cost + 3,
            _ => 50,
        };
        cost += match letter {
            Some(letter) => letter.cost + run.push(letter),
            None => {
                let is_inside =
                    run.length > 0 && word.peek().is_some_and(|&next| Letter::of(next).is_some());
                let splits_word =
                    is_inside && !matches!(character, '–' | '—' | '’' | '\u{A0}' | '\u{9C}');
                sign_cost(character) + 60 * i32::from(splits_word) + std::mem::take(&mut run).end()
            }
        };
    }
    cost += run.end();
    Fit { cost, excess: cost - allowance }
}

/// Letters that touch.
#[derive(Default)]
struct Run {
    last: Option<Letter>,
    length: usize,
    consonants: usize,
    capitals: usize,
    has_vowel: bool,
    foreign_alphabets: u16,
}

impl Run {
    /// What it costs that this letter comes next, beyond its own cost.
    fn push(&mut self, letter: Letter) -> i32 {
        let when = |is_so: bool, cost: i32| if is_so { cost } else { 0 };
        // In `lČ` and `mбр.` the first letter is the code of an element or a subfield.
        let follows_code = self.length == 1
            && self.last.is_some_and(|last| last.lower.is_ascii() && !last.is_upper);
        if follows_code && (letter.is_upper || letter.is_cyrillic) {
            *self = Self::default();
            return 25 + self.push(letter);
        }
        self.consonants = if letter.is_vowel { 0 } else { self.consonants + 1 };
        let mut cost = match self.consonants {
            ..=2 => 0,
            3 => 10,
            _ => 25,
        };
        let was_one_alphabet = self.foreign_alphabets != u16::MAX;
        self.foreign_alphabets |= !letter.alphabets;
        cost += when(was_one_alphabet && self.foreign_alphabets == u16::MAX, 50);
        cost += match self.last {
            None => {
                when(letter.is_upper, 10)
                    + when("ьый".contains(letter.lower) || letter.lower == 'ъ', 40)
            }
            Some(last) => {
                let is_slip = [last, letter].iter().any(|it| LATIN_LOOKALIKES.contains(it.lower));
                let are_accented =
                    [last, letter].iter().all(|it| !it.lower.is_ascii() && !it.is_cyrillic);
                when(letter.is_upper && !last.is_upper, 70)
                    + when(letter.is_upper && self.capitals == 1, 20)
                    + when(!letter.is_upper && self.capitals > 1, 60)
                    + when(letter.is_cyrillic != last.is_cyrillic, if is_slip { 40 } else { 80 })
                    + when(letter.is_vowel && last.is_vowel, 12)
                    + when(letter.is_vowel != last.is_vowel, -3)
                    + when(letter.lower == last.lower && !letter.lower.is_ascii(), 20)
                    + when(are_accented && !matches!(last.lower, 'š' | 'ž'), 15)
                    + when(
                        if last.is_vowel {
                            matches!(letter.lower, 'ь' | 'ы' | 'ъ')
                        } else {
                            letter.lower == 'й'
                        },
                        50,
                    )
            }
        };
        self.capitals = if letter.is_upper { self.capitals + 1 } else { 0 };
        self.has_vowel |= letter.is_vowel || matches!(letter.lower, 'r' | 'р');
        (self.last, self.length) = (Some(letter), self.length + 1);
        cost
    }

    fn end(self) -> i32 {
        if self.length > 2 && !self.has_vowel { 25 } else { 0 }
    }
}
