//! Reading a language from a tag, a locale or a MARC code.

use core::fmt;
use core::str::FromStr;

use super::{Language, order_by, text_traits};
use crate::generated::language::LANGUAGES;

pub(crate) struct LanguageRow {
    pub(crate) tag: &'static str,
    pub(crate) name: &'static str,
    /// Other spellings of the tag's first part, such as MARC codes.
    pub(crate) codes: &'static [&'static str],
    /// The language whose labels are transliterated to give this one's.
    pub(crate) original: Option<Language>,
    /// The language that stands in for a missing label.
    pub(crate) fallback: Language,
}

impl Language {
    /// The BCP 47 tag, such as `en` or `sr-Latn`.
    pub const fn tag(self) -> &'static str {
        self.row().tag
    }

    /// The language's name for itself.
    pub const fn name(self) -> &'static str {
        self.row().name
    }

    pub(crate) const fn fallback(self) -> Self {
        self.row().fallback
    }

    const fn row(self) -> &'static LanguageRow {
        &LANGUAGES[self as usize]
    }

    /// This language in each script that it is written in.
    pub(crate) fn scripts(self) -> impl Iterator<Item = Self> {
        let original = |language: Self| language.row().original.unwrap_or(language);
        Self::ALL.iter().copied().filter(move |&other| original(other) == original(self))
    }

    fn answers_to(self, code: &str) -> bool {
        let own = self.tag().split('-').take(1);
        own.chain(self.row().codes.iter().copied()).any(|known| known.eq_ignore_ascii_case(code))
    }
}

/// The parts of a tag or locale, with a locale's script modifier spelt as in a tag.
fn subtags(text: &str) -> impl Iterator<Item = &str> {
    text.split(['-', '_', '.', '@']).map(|part| match part {
        _ if part.eq_ignore_ascii_case("latin") => "Latn",
        _ if part.eq_ignore_ascii_case("cyrillic") => "Cyrl",
        _ => part,
    })
}

/// Reads a BCP 47 tag (`sr-Latn-RS`), a POSIX locale (`sr_RS@latin`, `sl_SI.UTF-8`) or a MARC code
/// (`slv`), in any letter case. With no script given, it is the one that the spec is written in.
impl FromStr for Language {
    type Err = UnknownLanguage;

    fn from_str(text: &str) -> Result<Self, UnknownLanguage> {
        let text = text.trim();
        let code = subtags(text).next().unwrap_or_default();
        let distance = |language: &Self| {
            let own = || subtags(language.tag()).skip(1);
            let is_asked = |own: &&str| subtags(text).any(|asked| asked.eq_ignore_ascii_case(own));
            let shared = own().filter(is_asked).count();
            (core::cmp::Reverse(shared), language.row().original.is_some(), own().count())
        };
        let candidates = Self::ALL.iter().copied().filter(|language| language.answers_to(code));
        candidates.min_by_key(distance).ok_or(UnknownLanguage)
    }
}

text_traits!(Language, tag, "a language tag");
order_by!(Language, "By tag.", Language::tag);

/// The text names none of the languages in [`Language::ALL`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownLanguage;

impl fmt::Display for UnknownLanguage {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("unknown language; the languages are")?;
        for (index, language) in Language::ALL.iter().enumerate() {
            write!(out, "{} {language}", if index == 0 { "" } else { "," })?;
        }
        Ok(())
    }
}

impl core::error::Error for UnknownLanguage {}
