//! How unlike a word of these catalogues some characters are.
//!
//! A cost is roughly the negative logarithm of a probability, in tenths, so costs add up and the
//! readings of the same bytes can be compared.

use std::sync::LazyLock;

/// What a character costs that no text has, or a byte that means nothing.
pub(super) const IMPOSSIBLE: i32 = 250;

/// What each letter costs. Any other costs more than all of these.
const FREQUENCIES: [(i32, &str); 12] = [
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
    // Romanised Arabic and Russian. In Windows-1250, the bytes of ANSEL's `ĭ` are the common `ći`.
    (66, "āīūḥṣṭḍẓ"),
    (110, "ĭė"),
];
/// Romanisation's soft and hard signs, hamza and ʻayn. They stand inside words, as apostrophes do.
const MODIFIER_LETTERS: [char; 4] = ['ʹ', 'ʺ', 'ʼ', 'ʻ'];
const VOWELS: &str = "aeiouyāīūĭėáíüöäèéóúýàęěőąűůêôâăîëïûùœãõåæøìòıаеиоуяъюыэёіїєαεηιουωάέήίόύώ";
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
        let is_letter = |lower: &char| lower.is_alphabetic() && !MODIFIER_LETTERS.contains(lower);
        let lower = character.to_lowercase().next().filter(is_letter)?;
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
            None if "ḥṣṭḍẓḤṢṬḌẒ".contains(character) => {
                Self::new(character).map(|letter| Self { is_cyrillic: false, ..letter })
            }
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
        _ if MODIFIER_LETTERS.contains(&sign) => 65,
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
    let mut cost = 0;
    // What an odd but real word of this length would cost.
    let mut allowance = 80;
    let mut run = LetterRun::default();
    let mut word = word.peekable();
    while let Some(character) = word.next() {
        let letter = Letter::of(character);
        allowance += match letter {
            Some(letter) if character.is_ascii() => letter.cost + 3,
            _ => 50,
        };
        if let Some(letter) = letter {
            cost += letter.cost + run.push(letter);
        } else {
            let precedes_letter = word.peek().is_some_and(|&next| Letter::of(next).is_some());
            cost += sign_cost(character) + misplacement_cost(character, run.last, precedes_letter);
            cost += std::mem::take(&mut run).end();
        }
    }
    cost += run.end();
    Fit { cost, excess: cost - allowance }
}

/// What it costs that a sign stands where it does, beyond its own cost.
fn misplacement_cost(sign: char, letter_before: Option<Letter>, precedes_letter: bool) -> i32 {
    match (sign, letter_before) {
        ('ʹ' | 'ʺ' | 'ʼ', None) => 50,
        ('ʹ' | 'ʺ', Some(letter)) if letter.is_vowel => 50,
        ('ʹ' | 'ʺ' | 'ʼ' | 'ʻ', _) => 0,
        ('–' | '—' | '’' | '\u{A0}' | '\u{9C}', _) => 0,
        ('§', Some(_)) => 70,
        (_, Some(_)) if precedes_letter => 60,
        _ => 0,
    }
}

fn cost_if(condition: bool, cost: i32) -> i32 {
    if condition { cost } else { 0 }
}

/// Letters that follow each other with no sign between them.
#[derive(Default)]
struct LetterRun {
    last: Option<Letter>,
    length: usize,
    /// How many consonants, and how many capitals, the run ends in.
    consonants: usize,
    capitals: usize,
    has_vowel: bool,
    /// A bit for each of the [`ALPHABETS`] that lacks one of the run's letters.
    excluded_alphabets: u16,
}

impl LetterRun {
    /// Adds a letter, and gives what it costs that this one comes next, beyond its own cost.
    fn push(&mut self, letter: Letter) -> i32 {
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
        let was_one_alphabet = self.excluded_alphabets != u16::MAX;
        self.excluded_alphabets |= !letter.alphabets;
        cost += cost_if(was_one_alphabet && self.excluded_alphabets == u16::MAX, 50);
        cost += match self.last {
            None => cost_if(letter.is_upper, 10) + cost_if("ьыйъ".contains(letter.lower), 40),
            Some(last) => self.case_cost(last, letter) + pair_cost(last, letter),
        };

        self.capitals = if letter.is_upper { self.capitals + 1 } else { 0 };
        // In these languages `r` can carry a syllable, as in `vrt`.
        self.has_vowel |= letter.is_vowel || matches!(letter.lower, 'r' | 'р');
        self.last = Some(letter);
        self.length += 1;
        cost
    }

    /// Words are in small letters, in capitals, or have one capital at their start.
    fn case_cost(&self, last: Letter, letter: Letter) -> i32 {
        cost_if(letter.is_upper && !last.is_upper, 70)
            + cost_if(letter.is_upper && self.capitals == 1, 20)
            + cost_if(!letter.is_upper && self.capitals > 1, 60)
    }

    fn end(self) -> i32 {
        cost_if(self.length > 2 && !self.has_vowel, 25)
    }
}

/// What it costs that these two letters stand side by side.
fn pair_cost(last: Letter, letter: Letter) -> i32 {
    let pair = [last, letter];
    let may_be_typing_slip = pair.iter().any(|it| LATIN_LOOKALIKES.contains(it.lower));
    let mixed_scripts_cost = if may_be_typing_slip { 40 } else { 80 };
    let are_accented = pair.iter().all(|it| !it.lower.is_ascii() && !it.is_cyrillic);
    let breaks_spelling = match letter.lower {
        'ь' | 'ы' | 'ъ' => last.is_vowel,
        'й' => !last.is_vowel,
        _ => false,
    };
    cost_if(letter.is_cyrillic != last.is_cyrillic, mixed_scripts_cost)
        + cost_if(letter.is_vowel && last.is_vowel, 12)
        + cost_if(letter.is_vowel != last.is_vowel, -3)
        + cost_if(letter.lower == last.lower && !letter.lower.is_ascii(), 20)
        + cost_if(are_accented && !matches!(last.lower, 'š' | 'ž'), 15)
        + cost_if(breaks_spelling, 50)
}
