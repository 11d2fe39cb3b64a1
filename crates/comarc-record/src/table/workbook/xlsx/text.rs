//! The texts of xlsx, which stand in a shared list or in their cells.

use crate::table::workbook::archive::{Element, Visitor};
use crate::table::workbook::grid::TextId;
use crate::table::workbook::{Result, Workbook};

/// Gathers one text from its runs, each of which may have a font of its own.
#[derive(Default)]
pub(super) struct RichText {
    text: String,
    is_in_run: bool,
    /// A phonetic guide is stored with the text, and is no part of it.
    is_in_phonetic_guide: bool,
}

impl RichText {
    pub(super) fn take(&mut self) -> String {
        unescape(std::mem::take(&mut self.text))
    }
}

impl Visitor for RichText {
    fn start(&mut self, name: &str, _: &Element<'_>) -> Result<()> {
        self.is_in_run = name == "t";
        self.is_in_phonetic_guide |= name == "rPh";
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        if self.is_in_run && !self.is_in_phonetic_guide {
            self.text.push_str(text);
        }
        Ok(())
    }

    fn end(&mut self, name: &str) -> Result<()> {
        self.is_in_run = false;
        self.is_in_phonetic_guide &= name != "rPh";
        Ok(())
    }
}

pub(super) struct SharedTextReader<'a> {
    workbook: &'a mut Workbook,
    current: RichText,
    pub(super) texts: Vec<TextId>,
}

impl<'a> SharedTextReader<'a> {
    pub(super) fn new(workbook: &'a mut Workbook) -> Self {
        Self { workbook, current: RichText::default(), texts: Vec::new() }
    }
}

impl Visitor for SharedTextReader<'_> {
    fn start(&mut self, name: &str, element: &Element<'_>) -> Result<()> {
        self.current.start(name, element)
    }

    fn text(&mut self, text: &str) -> Result<()> {
        self.current.text(text)
    }

    fn end(&mut self, name: &str) -> Result<()> {
        if name == "si" {
            self.workbook.memory.take_for::<TextId>(1)?;
            self.texts.push(self.workbook.add_text(&self.current.take())?);
        }
        self.current.end(name)
    }
}

/// XML cannot hold control characters, so xlsx spells them as `_x001F_`.
pub(super) fn unescape(text: String) -> String {
    const ESCAPE_LENGTH: usize = "_x001F_".len();
    if !text.contains("_x") {
        return text;
    }
    let escaped_character = |rest: &str| {
        let digits = rest.get(..ESCAPE_LENGTH)?.strip_prefix("_x")?.strip_suffix('_')?;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    };
    let mut plain = String::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let (character, length) = match escaped_character(rest) {
            Some(character) => (character, ESCAPE_LENGTH),
            None => (first, first.len_utf8()),
        };
        plain.push(character);
        rest = &rest[length..];
    }
    plain
}
