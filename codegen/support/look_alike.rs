//! Cyrillic letters that look Latin.

/// The small Latin letters that a Cyrillic look-alike may stand for: by its shape first, then by
/// its sound. It is empty for any other character.
#[doc(hidden)]
pub const fn latin_twins(letter: char) -> &'static str {
    match letter {
        'а' | 'А' => "a",
        'е' | 'Е' => "e",
        'і' => "i",
        'І' => "il",
        'ј' | 'Ј' => "j",
        'о' | 'О' => "o",
        'р' | 'Р' => "pr",
        'с' | 'С' => "cs",
        'ѕ' | 'Ѕ' => "s",
        'у' | 'У' => "yu",
        'х' | 'Х' => "xh",
        'В' => "bv",
        'К' => "k",
        'М' => "m",
        'Н' => "hn",
        'Т' => "t",
        _ => "",
    }
}

/// The Latin letter that a Cyrillic one looks like, in its own case.
#[doc(hidden)]
pub fn latin_twin(letter: char) -> Option<char> {
    let twin = latin_twins(letter).chars().next()?;
    Some(if letter.is_uppercase() { twin.to_ascii_uppercase() } else { twin })
}
