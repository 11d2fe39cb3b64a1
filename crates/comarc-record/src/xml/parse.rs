//! Reads one `<record>` element.

use std::borrow::Cow;
use std::ops::Range;

use memchr::memchr3;

use super::SUPPLIED_LEADER;
use super::scanner::{Name, Scanner, Token};
use super::text::{push_resolved, push_text};
use crate::Cause;
use crate::damage::excerpt;
use crate::read::{Part, Sink};
use crate::record::{Extent, only_char};

/// Parses the record with which `text` starts, and gives its length.
pub(super) fn parse_record(text: &str, sink: &mut Sink<'_>) -> Result<usize, Cause> {
    let mut parser = Parser { text, scanner: Scanner::new(text.as_bytes(), 0), sink };
    let Token::Start(record) = parser.scanner.next() else { return Err(parser.broken()) };
    let (mut index, mut has_leader) = (0, false);
    while let Some(element) = parser.next_child(Element { name: record, is_empty: false })? {
        match element.name.local {
            b"datafield" => parser.data_field(element, index)?,
            b"controlfield" => parser.control_field(element, index)?,
            b"leader" if std::mem::replace(&mut has_leader, true) => {
                return Err(Cause::RepeatedLeader);
            }
            b"leader" => {
                let is_supplied = text[..parser.scanner.start].ends_with(SUPPLIED_LEADER);
                parser.sink.record.leader = parser.content(element, !is_supplied)?;
                continue;
            }
            _ => return Err(element.misplaced()),
        }
        index += 1;
    }
    Ok(parser.scanner.at)
}

#[derive(Clone, Copy)]
struct Element<'a> {
    name: Name<'a>,
    is_empty: bool,
}

impl Element<'_> {
    fn misplaced(self) -> Cause {
        Cause::MisplacedElement { name: excerpt(self.name.qualified) }
    }
}

struct Parser<'a, 's, 'r> {
    text: &'a str,
    scanner: Scanner<'a>,
    sink: &'s mut Sink<'r>,
}

impl<'a> Parser<'a, '_, '_> {
    fn control_field(&mut self, element: Element<'a>, index: usize) -> Result<(), Cause> {
        let tag = self.required(element, "tag", self.scanner.attributes.tag.clone())?;
        let is_kept = self.sink.filter.keeps(tag.trim_ascii());
        let value = self.content(element, is_kept)?;
        if is_kept {
            let tag = self.sink.record.store(tag.trim_ascii());
            self.sink.record.add_control_field(tag, value, index);
        }
        Ok(())
    }

    fn data_field(&mut self, element: Element<'a>, index: usize) -> Result<(), Cause> {
        let tag = self.required(element, "tag", self.scanner.attributes.tag.clone())?;
        let tag = tag.trim_ascii();
        let indicators = self.indicators(tag, Some(index))?;
        let (is_kept, first) = (self.sink.filter.keeps(tag), self.sink.record.subfields.len());
        while let Some(child) = self.next_child(element)? {
            match child.name.local {
                b"embeddeddata" => self.embedded_fields(child, index, first, is_kept)?,
                _ => self.subfield(child, index, first, is_kept)?,
            }
        }
        if is_kept {
            let tag = self.sink.record.store(tag);
            self.sink.record.add_data_field(tag, indicators, first, index);
        }
        Ok(())
    }

    /// The indicators in the last start tag, which are noted as those of the field at `index`.
    fn indicators(&mut self, tag: &str, index: Option<usize>) -> Result<[char; 2], Cause> {
        let bad_indicators = || Cause::BadIndicators { tag: excerpt(tag) };
        let mut indicators = [' '; 2];
        for (which, indicator) in indicators.iter_mut().enumerate() {
            let Some(range) = self.scanner.attributes.indicators[which].clone() else { continue };
            if let Some(index) = index {
                self.sink.note(index, Part::Indicator(which), range.clone());
            }
            if !range.is_empty() {
                *indicator = only_char(&self.attribute(range)?).ok_or_else(bad_indicators)?;
            }
        }
        if self.scanner.attributes.has_more_indicators {
            Err(bad_indicators())
        } else {
            Ok(indicators)
        }
    }

    /// Reads a subfield of the field at `index`, whose subfields start at row `first`.
    fn subfield(
        &mut self,
        element: Element<'a>,
        index: usize,
        first: usize,
        is_kept: bool,
    ) -> Result<(), Cause> {
        if element.name.local != b"subfield" {
            return Err(element.misplaced());
        }
        let code = self.required(element, "code", self.scanner.attributes.code.clone())?;
        let start = self.scanner.at;
        let value = self.content(element, is_kept)?;
        if is_kept {
            if !element.is_empty {
                let part = Part::Subfield(self.sink.record.subfields.len() - first);
                self.sink.note(index, part, start..self.scanner.start);
            }
            self.sink.record.add_subfield(&code, value);
        }
        Ok(())
    }

    /// Reads MarcXchange's embedded fields as UNIMARC writes them: each starts with a subfield 1
    /// that has its tag, and then its indicators or its value.
    fn embedded_fields(
        &mut self,
        element: Element<'a>,
        index: usize,
        first: usize,
        is_kept: bool,
    ) -> Result<(), Cause> {
        while let Some(field) = self.next_child(element)? {
            let tag = match field.name.local {
                b"leader" => "LDR".into(),
                b"controlfield" | b"datafield" => {
                    self.required(field, "tag", self.scanner.attributes.tag.clone())?
                }
                _ => return Err(field.misplaced()),
            };
            let (start, has_subfields) =
                (self.sink.record.text.len(), field.name.local == b"datafield");
            self.sink.record.text.push_str(&tag);
            if has_subfields {
                let indicators = self.indicators(&tag, None)?;
                self.sink.record.text.extend(indicators);
            } else {
                self.content(field, true)?;
            }
            let link = self.sink.record.stored_since(start);
            self.sink.record.add_subfield("1", link);
            while has_subfields && let Some(subfield) = self.next_child(field)? {
                self.subfield(subfield, index, first, is_kept)?;
            }
        }
        Ok(())
    }

    /// The next child of an element that holds only elements; `None` at its end.
    fn next_child(&mut self, parent: Element<'a>) -> Result<Option<Element<'a>>, Cause> {
        if parent.is_empty {
            return Ok(None);
        }
        self.scanner.skip_space();
        if self.scanner.eat_end(parent.name) {
            return Ok(None);
        }
        loop {
            return match self.scanner.next_significant() {
                Token::Start(name) => Ok(Some(Element { name, is_empty: false })),
                Token::Empty(name) => Ok(Some(Element { name, is_empty: true })),
                Token::End(name) if name == parent.name => Ok(None),
                Token::Text if self.scanner.at == self.text.len() => Err(Cause::CutOff),
                text @ (Token::Text | Token::CData) if self.is_space(text)? => continue,
                Token::Eof => Err(Cause::CutOff),
                _ => Err(self.broken()),
            };
        }
    }

    /// Whether the last token spells white space, as `&#13;` does.
    fn is_space(&mut self, token: Token<'_>) -> Result<bool, Cause> {
        let (output, spelled) =
            (&mut self.sink.record.text, &self.text[self.scanner.start..self.scanner.at]);
        let start = output.len();
        push_text(output, token, spelled)?;
        Ok(output.drain(start..).all(|character| character.is_ascii_whitespace()))
    }

    /// Reads an element that holds only text. The text is checked even if it is not kept.
    fn content(&mut self, element: Element<'a>, is_kept: bool) -> Result<Extent, Cause> {
        let (stored, start) = (self.sink.record.text.len(), self.scanner.at);
        if element.is_empty {
            return Ok(Extent::default());
        }
        self.scanner.at += memchr3(b'<', b'&', b'\r', &self.scanner.bytes[start..]).unwrap_or(0);
        let plain = start..self.scanner.at;
        if is_kept {
            self.sink.record.text.push_str(&self.text[plain]);
        }
        if !self.scanner.eat_end(element.name) {
            self.rest_of_content(element)?;
            if !is_kept {
                self.sink.record.text.truncate(stored);
            }
        }
        Ok(self.sink.record.stored_since(stored))
    }

    fn rest_of_content(&mut self, element: Element<'a>) -> Result<(), Cause> {
        loop {
            let token = self.scanner.next();
            let (text, output) =
                (&self.text[self.scanner.start..self.scanner.at], &mut self.sink.record.text);
            match token {
                Token::Text if self.scanner.at == self.text.len() => return Err(Cause::CutOff),
                Token::Text | Token::CData => push_text(output, token, text)?,
                Token::Ignored => {}
                Token::End(name) if name == element.name => return Ok(()),
                Token::Eof => return Err(Cause::CutOff),
                Token::Start(name) | Token::Empty(name) => {
                    return Err(Element { name, ..element }.misplaced());
                }
                _ => return Err(self.broken()),
            }
        }
    }

    fn required(
        &self,
        element: Element<'_>,
        attribute: &'static str,
        value: Option<Range<usize>>,
    ) -> Result<Cow<'a, str>, Cause> {
        match value {
            Some(range) => self.attribute(range),
            None => {
                Err(Cause::MissingAttribute { element: excerpt(element.name.qualified), attribute })
            }
        }
    }

    fn attribute(&self, range: Range<usize>) -> Result<Cow<'a, str>, Cause> {
        let spelled = &self.text[range];
        if spelled.bytes().all(|byte| byte >= b' ' && byte != b'&') {
            return Ok(spelled.into());
        }
        let mut value = String::new();
        push_resolved(&mut value, &spelled.replace("\r\n", " ").replace(['\t', '\n', '\r'], " "))?;
        Ok(value.into())
    }

    fn broken(&self) -> Cause {
        Cause::BadXml { near: excerpt(&self.text[self.scanner.start..]) }
    }
}
