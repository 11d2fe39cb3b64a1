//! The upper halves of the two bibliographic character sets. Each row is a run of consecutive
//! bytes: the first byte, then the characters.

pub(super) type Runs = &'static [(u8, &'static str)];

pub(super) const ISO_5426: Runs = &[
    (0x88, "\u{98}\u{9C}"),
    (0xA1, "¡„£$¥†§′‘“«♭©℗®ʻʼ‚"),
    (0xB6, "‡·″’”»♯ʹʺ¿"),
    (0xC0, "\u{309}\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}"),
    (0xC8, "\u{308}\u{308}\u{30A}\u{315}\u{313}\u{30B}\u{31B}\u{30C}"),
    (0xD0, "\u{327}\u{31C}\u{326}\u{328}\u{325}\u{32E}\u{323}\u{324}"),
    (0xD8, "\u{332}\u{333}\u{329}\u{32D}"),
    (0xDD, "\u{360}"),
    (0xE1, "ÆĐ"),
    (0xE6, "Ĳ"),
    (0xE8, "ŁØŒ"),
    (0xEC, "Þ"),
    (0xF1, "æđð"),
    (0xF5, "ıĳ"),
    (0xF8, "łøœßþ"),
];

pub(super) const ANSEL: Runs = &[
    (0x88, "\u{98}\u{9C}"),
    (0x8D, "\u{200D}\u{200C}"),
    (0xA1, "ŁØĐÞÆŒʹ·♭®±ƠƯʼ"),
    (0xB0, "ʻłøđþæœʺı£ð"),
    (0xBC, "ơư"),
    (0xC0, "°ℓ℗©♯¿¡ß€"),
    (0xE0, "\u{309}\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}"),
    (0xE8, "\u{308}\u{30C}\u{30A}\u{FE20}\u{FE21}\u{315}\u{30B}\u{310}"),
    (0xF0, "\u{327}\u{328}\u{323}\u{324}\u{325}\u{333}\u{332}\u{326}"),
    (0xF8, "\u{31C}\u{32E}\u{FE22}\u{FE23}"),
    (0xFE, "\u{313}"),
];
