//! Messages that choose their language when they are shown.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use comarc_codes::wording::Counted;
use comarc_codes::{Code, Label, Language, SyntaxError};

use crate::generated::Phrase;

/// A message that can be shown in any [`Language`]. `Display` shows it in English.
///
/// Values from records stand in it as they are, so escape it for HTML or a terminal as you would
/// any other text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Text(Content);

#[derive(Debug, Clone, PartialEq, Eq)]
enum Content {
    Verbatim(String),
    Literal(&'static str),
    Label(Label),
    /// A code with its label in brackets.
    Code(Code),
    Phrase(Box<Phrase<Text>>),
    Expectation(Box<SyntaxError>),
    Joined(Vec<Text>, &'static str),
    Written(Writer),
}

type Write = dyn Fn(Language, &mut fmt::Formatter<'_>) -> fmt::Result + Send + Sync + RefUnwindSafe;

/// A function that writes a message. Two are equal if they write the same in every language.
#[derive(Clone)]
struct Writer(Arc<Write>);

impl Writer {
    fn written(&self, language: Language) -> String {
        fmt::from_fn(|out| self.0(language, out)).to_string()
    }
}

impl fmt::Debug for Writer {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.written(Language::default()).fmt(out)
    }
}

impl PartialEq for Writer {
    fn eq(&self, other: &Self) -> bool {
        Language::ALL.iter().all(|&language| self.written(language) == other.written(language))
    }
}

impl Eq for Writer {}

/// Makes a [`Text`] from one of this crate's messages: `say!(InField { number: 3 })`.
#[doc(hidden)]
#[macro_export]
macro_rules! say {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    (@in [$($messages:tt)*] $phrase:ident $({ $($name:ident $(: $value:expr)?),* $(,)? })?) => {
        $crate::Text::from($($messages)*::$phrase $({
            $($name: From::from($crate::say!(@value $name $($value)?))),*
        })?)
    };
    ($($message:tt)+) => { $crate::say!(@in [$crate::wording::messages] $($message)+) };
}

/// Lets a crate's own generated messages be a [`Text`].
#[doc(hidden)]
#[macro_export]
macro_rules! text_from {
    ($phrase:ty) => {
        impl From<$phrase> for $crate::Text {
            fn from(phrase: $phrase) -> Self {
                Self::from_fn(move |language, out| {
                    phrase.write(language, out, |text, out| {
                        write!(out, "{}", text.localize(language))
                    })
                })
            }
        }
    };
}

impl Text {
    /// The message in a language. Where that lacks it, it is in its fallback or in English.
    pub fn localize(&self, language: Language) -> impl fmt::Display + '_ {
        fmt::from_fn(move |out| self.write(language, out))
    }

    fn write(&self, language: Language, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Content::Verbatim(text) => out.write_str(text),
            Content::Literal(text) => out.write_str(text),
            Content::Code(code) => [code.code(), " (", code.label(language), ")"]
                .into_iter()
                .try_for_each(|piece| out.write_str(piece)),
            Content::Label(label) => out.write_str(label.get(language)),
            Content::Phrase(phrase) => {
                phrase.write(language, out, |argument, out| argument.write(language, out))
            }
            Content::Expectation(error) => write!(out, "{}", error.message(language)),
            Content::Joined(items, separator) => {
                items.iter().enumerate().try_for_each(|(index, item)| {
                    out.write_str(if index == 0 { "" } else { separator })?;
                    item.write(language, out)
                })
            }
            Content::Written(writer) => writer.0(language, out),
        }
    }

    /// A message of your own, which `write` writes in the language that it is given.
    pub fn from_fn(
        write: impl Fn(Language, &mut fmt::Formatter<'_>) -> fmt::Result
        + Send
        + Sync
        + RefUnwindSafe
        + 'static,
    ) -> Self {
        Self(Content::Written(Writer(Arc::new(write))))
    }

    /// A date as each language writes it: `6. 7. 1995` in Slovenian, `1995-07-06` in English.
    pub fn date(year: u16, month: u8, day: u8) -> Self {
        say!(CalendarDate { year, month, day })
    }

    /// This text as the argument that chooses a plural form, where it lists `count` things.
    #[doc(hidden)]
    pub fn counted(self, count: impl TryInto<u8>) -> Counted<Self> {
        // Serbian has "21 свеска" in the singular, but only after the numeral. A list of 21 is plural.
        const SEVERAL: u8 = 10;
        Counted { value: self, count: count.try_into().unwrap_or(SEVERAL).min(SEVERAL).into() }
    }

    #[doc(hidden)]
    #[deprecated(note = "the spec's messages are no stable API; use `Text::from_fn` for your own")]
    pub fn from_phrase(phrase: Phrase<Self>) -> Self {
        phrase.into()
    }

    /// The items with a separator between them.
    pub fn join(items: impl IntoIterator<Item: Into<Self>>, separator: &'static str) -> Self {
        Self(Content::Joined(items.into_iter().map(Into::into).collect(), separator))
    }

    /// "a, b and c".
    pub(crate) fn all_of(items: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self::series(items, |items, last| say!(ListAnd { items, last }))
    }

    /// "a, b or c".
    pub(crate) fn one_of(items: impl IntoIterator<Item: Into<Self>>) -> Self {
        Self::series(items, |items, last| say!(ListOr { items, last }))
    }

    fn series(items: impl IntoIterator<Item: Into<Self>>, close: fn(Self, Self) -> Self) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        match items.pop() {
            Some(last) if items.is_empty() => last,
            Some(last) => close(Self::join(items, ", "), last),
            None => Self::from(""),
        }
    }

    /// A value as a message quotes it: a long one is cut short.
    pub(crate) fn excerpt(value: &str) -> Self {
        const LONGEST: usize = 60;
        match value.char_indices().nth(LONGEST) {
            Some((cut, _)) => format!("{}…", &value[..cut]).into(),
            None => value.into(),
        }
    }

    /// Text that needs no copy.
    pub(crate) fn literal(text: &'static str) -> Self {
        Self(Content::Literal(text))
    }

    /// "ar (regular print)".
    pub(crate) fn labelled(code: Code) -> Self {
        Self(Content::Code(code))
    }

    /// "o (physical form)".
    pub(crate) fn named(code: impl Into<Self>, label: impl Into<Self>) -> Self {
        Self::join([code.into(), Self::literal(" ("), label.into(), Self::literal(")")], "")
    }

    pub(crate) fn expectation(error: SyntaxError) -> Self {
        Self(Content::Expectation(Box::new(error)))
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(Language::default(), out)
    }
}

#[doc(hidden)]
impl From<Phrase<Self>> for Text {
    fn from(phrase: Phrase<Self>) -> Self {
        Self(Content::Phrase(Box::new(phrase)))
    }
}

/// For a message that has no plural forms.
#[doc(hidden)]
impl From<Counted<Self>> for Text {
    fn from(counted: Counted<Self>) -> Self {
        counted.value
    }
}

impl From<Label> for Text {
    fn from(label: Label) -> Self {
        Self(Content::Label(label))
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self(Content::Verbatim(text))
    }
}

macro_rules! verbatim_from {
    ($($source:ty),*) => {$(
        impl From<$source> for Text {
            fn from(value: $source) -> Self {
                value.to_string().into()
            }
        }
    )*};
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

verbatim_from!(char, u8, u16, u32, u64, u128, usize);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_date_is_written_as_each_language_writes_it() {
        let date = Text::date(1995, 7, 6);
        let written = [Language::Sl, Language::Bg, Language::SrLatn, Language::En]
            .map(|language| date.localize(language).to_string());
        assert_eq!(written, ["6. 7. 1995", "6.07.1995 г.", "6. 7. 1995.", "1995-07-06"]);
    }

    #[test]
    fn a_long_list_is_plural_whatever_its_last_digit() {
        let count = |length: u64| Text::from("").counted(length).count;
        assert_eq!([1, 2, 4, 21, 101, 302].map(count), [1, 2, 4, 10, 10, 10]);
    }

    #[test]
    fn functions_are_equal_if_they_write_the_same_in_every_language() {
        let tag = || Text::from_fn(|language, out| out.write_str(language.tag()));
        assert_eq!(tag(), tag());
        assert_ne!(tag(), Text::from_fn(|_, out| out.write_str("en")));
    }
}
