//! Reads one `<record>` element.

use std::borrow::Cow;
use std::ops::Range;

use memchr::{memchr2, memchr3};

use super::SUPPLIED_LEADER;
use super::scanner::{CDATA_CLOSER, CDATA_OPENER, Name, Scanner, Token};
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
        let bad_indicators = || Cause::BadIndicators { tag: excerpt(tag) };
        let mut indicators = [' '; 2];
        for (which, indicator) in indicators.iter_mut().enumerate() {
            let Some(range) = self.scanner.attributes.indicators[which].clone() else { continue };
            self.sink.note(index, Part::Indicator(which), range.clone());
            if !range.is_empty() {
                *indicator = only_char(&self.attribute(range)?).ok_or_else(bad_indicators)?;
            }
        }
        if self.scanner.attributes.has_more_indicators {
            return Err(bad_indicators());
        }

        let (is_kept, first) = (self.sink.filter.keeps(tag), self.sink.record.subfields.len());
        while let Some(subfield) = self.next_child(element)? {
            if subfield.name.local != b"subfield" {
                return Err(subfield.misplaced());
            }
            let code = self.required(subfield, "code", self.scanner.attributes.code.clone())?;
            let start = self.scanner.at;
            let value = self.content(subfield, is_kept)?;
            if is_kept {
                if !subfield.is_empty {
                    let part = Part::Subfield(self.sink.record.subfields.len() - first);
                    self.sink.note(index, part, start..self.scanner.start);
                }
                self.sink.record.add_subfield(&code, value);
            }
        }
        if is_kept {
            let tag = self.sink.record.store(tag);
            self.sink.record.add_data_field(tag, indicators, first, index);
        }
        Ok(())
    }

    /// The next child of an element that holds only elements; `None` at its end.
    #[inline]
    fn next_child(&mut self, parent: Element<'a>) -> Result<Option<Element<'a>>, Cause> {
        if parent.is_empty {
            return Ok(None);
        }
        self.scanner.skip_space();
        if self.scanner.eat_end(parent.name) {
            return Ok(None);
        }
        match self.scanner.next_significant() {
            Token::Start(name) => Ok(Some(Element { name, is_empty: false })),
            Token::Empty(name) => Ok(Some(Element { name, is_empty: true })),
            Token::End(name) if name == parent.name => Ok(None),
            Token::Eof => Err(Cause::CutOff),
            _ => Err(self.broken()),
        }
    }

    /// Reads an element that holds only text. The text is checked even if it is not kept.
    #[inline]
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
                Token::Text => push_resolved(output, text)?,
                Token::CData => {
                    push_lines(output, &text[CDATA_OPENER.len()..text.len() - CDATA_CLOSER.len()])
                }
                Token::Aside => {}
                Token::End(name) if name == element.name => return Ok(()),
                Token::Eof => return Err(Cause::CutOff),
                Token::Start(name) | Token::Empty(name) => {
                    return Err(Element { name, ..element }.misplaced());
                }
                _ => return Err(self.broken()),
            }
        }
    }

    #[inline]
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

    #[inline]
    fn attribute(&self, range: Range<usize>) -> Result<Cow<'a, str>, Cause> {
        let spelled = &self.text[range];
        if spelled.bytes().all(|byte| byte >= b' ' && byte != b'&') {
            return Ok(spelled.into());
        }
        let mut value = String::new();
        push_resolved(&mut value, &spelled.replace("\r\n", " ").replace(['\t', '\n', '\r'], " "))?;
        Ok(value.into())
    }

    #[cold]
    fn broken(&self) -> Cause {
        Cause::BadXml { near: excerpt(&self.text[self.scanner.start..]) }
    }
}

/// Appends text with its references resolved.
fn push_resolved(output: &mut String, mut text: &str) -> Result<(), Cause> {
    while let Some((plain, rest)) = text.split_once('&') {
        push_lines(output, plain);
        let end = memchr2(b';', b' ', rest.as_bytes()).map_or(rest.len(), |end| end + 1);
        let character = rest[..end].strip_suffix(';').and_then(resolve);
        let unknown = || Cause::UnknownEntity {
            reference: excerpt(text[plain.len()..=plain.len() + end].trim_end()),
        };
        output.push(character.ok_or_else(unknown)?);
        text = &rest[end..];
    }
    push_lines(output, text);
    Ok(())
}

fn resolve(reference: &str) -> Option<char> {
    let (digits, radix) = match reference {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        _ => match reference.strip_prefix("#x") {
            Some(digits) => (digits, 16),
            None => (reference.strip_prefix('#')?, 10),
        },
    };
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}

/// Appends text with each line end as a line feed, as XML demands.
fn push_lines(output: &mut String, mut text: &str) {
    while let Some((line, rest)) = text.split_once('\r') {
        output.push_str(line);
        output.push('\n');
        text = rest.strip_prefix('\n').unwrap_or(rest);
    }
    output.push_str(text);
}
