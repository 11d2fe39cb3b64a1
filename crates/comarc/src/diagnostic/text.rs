//! Messages that choose their language when they are shown.

use std::fmt;

use comarc_codes::wording::Phrase;
use comarc_codes::{Code, Label, Language, SyntaxError};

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
}

/// Makes a [`Text`] from a message of the spec: `say!(InField { number: 3 })`.
#[doc(hidden)]
#[macro_export]
macro_rules! say {
    ($phrase:ident $({ $($name:ident $(: $value:expr)?),* $(,)? })?) => {
        $crate::Text::from_phrase($crate::codes::wording::Phrase::$phrase $({
            $($name: $crate::Text::from($crate::say!(@value $name $($value)?))),*
        })?)
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}

impl Text {
    /// The message in a language, or in English where that language lacks it.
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
        }
    }

    #[doc(hidden)]
    pub fn from_phrase(phrase: Phrase<Self>) -> Self {
        Self(Content::Phrase(Box::new(phrase)))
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

    pub(crate) fn expectation(error: SyntaxError) -> Self {
        Self(Content::Expectation(Box::new(error)))
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(Language::default(), out)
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

verbatim_from!(char, u16, u32, u64, u128, usize);
