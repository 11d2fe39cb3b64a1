//! Where a text leaves its grammar, and what could have stood there.

use core::fmt;

use super::{Label, Language, Source, fill, label_methods, phrases};

/// With more items than this a message shows tokens without their labels, to stay readable.
const MOST_ITEMS_EXPLAINED: usize = 3;

/// A text does not follow a grammar.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SyntaxError {
    pub(crate) position: usize,
    /// One bit for each entry of `table`.
    pub(crate) expected: u128,
    pub(crate) table: &'static [Expected],
}

impl SyntaxError {
    /// The byte offset of the first thing that does not fit; the text's length if it ends early.
    pub const fn position(&self) -> usize {
        self.position
    }

    /// What could have stood at that position.
    pub fn expected(&self) -> impl Iterator<Item = Expected> + Clone + use<> {
        let bits = self.expected;
        let entries = self.table.iter().enumerate();
        entries.filter(move |(index, _)| bits >> index & 1 == 1).map(|(_, expected)| *expected)
    }

    /// What was expected, in words and without the position.
    pub fn message(&self, language: Language) -> impl fmt::Display + use<> {
        let error = *self;
        fmt::from_fn(move |out| {
            let template = phrases::EXPECTED.get(language);
            fill(template, out, &[("items", &error)], |error, out| error.write_items(language, out))
        })
    }

    fn write_items(&self, language: Language, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.expected().count();
        for (index, item) in self.expected().enumerate() {
            match index {
                0 => {}
                _ if index + 1 == count => write!(out, " {} ", phrases::OR.get(language))?,
                _ => out.write_str(", ")?,
            }
            let label = item.label(language);
            match item.text {
                None => out.write_str(label)?,
                Some(text) if count > MOST_ITEMS_EXPLAINED || text == label => {
                    write!(out, "\"{text}\"")?;
                }
                Some(text) => write!(out, "\"{text}\" ({label})")?,
            }
        }
        Ok(())
    }
}

impl fmt::Debug for SyntaxError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expected = fmt::from_fn(|out| out.debug_list().entries(self.expected()).finish());
        out.debug_struct("SyntaxError")
            .field("position", &self.position)
            .field("expected", &expected)
            .finish()
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "at byte {}: {}", self.position, self.message(Language::En))
    }
}

impl core::error::Error for SyntaxError {}

/// Something that a grammar looks for: a token, a number, the end of the text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Expected {
    text: Option<&'static str>,
    labels: Label,
}

impl Expected {
    pub(crate) const fn exactly(text: &'static str, labels: Label) -> Self {
        Self { text: Some(text), labels }
    }

    pub(crate) const fn described(labels: Label) -> Self {
        Self { text: None, labels }
    }

    /// The exact characters, for a token.
    pub const fn text(self) -> Option<&'static str> {
        self.text
    }

    /// The label in every language.
    pub const fn labels(self) -> Label {
        self.labels
    }

    label_methods!();
}
