//! The syntax of JSON, with no knowledge of MARC.

use std::ops::Range;

use crate::damage::excerpt;
use crate::{Cause, MAX_NESTING};

pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) at: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    /// The next byte after white space.
    #[inline]
    pub(super) fn peek(&mut self) -> Option<u8> {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b' ' | b'\n' | b'\r' | b'\t') => self.at += 1,
                next => return next.copied(),
            }
        }
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    #[inline]
    pub(super) fn expect(&mut self, byte: u8) -> Result<(), Cause> {
        if self.eat(byte) { Ok(()) } else { Err(self.fault_at(self.at)) }
    }

    /// Opens an array or an object, and says whether it has an item.
    #[inline]
    pub(super) fn open(&mut self, opener: u8, closer: u8) -> Result<bool, Cause> {
        self.expect(opener)?;
        Ok(!self.eat(closer))
    }

    /// After an item: whether another follows, or else the closer.
    #[inline]
    pub(super) fn has_more(&mut self, closer: u8) -> Result<bool, Cause> {
        if self.eat(b',') { Ok(true) } else { self.expect(closer).map(|()| false) }
    }

    /// Appends a string, or the digits of a number, and says where it stands. `null` is empty.
    #[inline]
    pub(super) fn scalar(&mut self, output: &mut String) -> Result<Range<usize>, Cause> {
        let (next, start) = (self.peek(), self.at);
        if next == Some(b'"') {
            self.string(output)?;
        } else {
            match self.literal()? {
                "null" => {}
                "true" | "false" => return Err(self.fault_at(start)),
                number => output.push_str(number),
            }
        }
        Ok(start..self.at)
    }

    #[inline]
    pub(super) fn string(&mut self, output: &mut String) -> Result<(), Cause> {
        self.expect(b'"')?;
        let start = self.at - 1;
        loop {
            let rest = &self.text[self.at..];
            let plain = rest
                .bytes()
                .take_while(|&byte| byte != b'"' && byte != b'\\' && byte >= b' ')
                .count();
            output.push_str(&rest[..plain]);
            self.at += plain + 1;
            match rest.as_bytes().get(plain) {
                Some(b'"') => return Ok(()),
                Some(b'\\') => output.push(self.escape().ok_or_else(|| self.fault_at(start))?),
                _ if rest[plain..].trim_ascii().is_empty() => return Err(Cause::CutOff),
                _ => return Err(self.fault_at(start)),
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        let letter = *self.text.as_bytes().get(self.at)?;
        self.at += 1;
        Some(match letter {
            b'"' | b'\\' | b'/' => char::from(letter),
            b'b' => '\u{8}',
            b'f' => '\u{C}',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'u' => {
                let first = self.code_unit()?;
                if let Some(character) = char::from_u32(first.into()) {
                    return Some(character);
                }
                self.text[self.at..].starts_with("\\u").then(|| self.at += 2)?;
                char::decode_utf16([first, self.code_unit()?]).next()?.ok()?
            }
            _ => return None,
        })
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits =
            self.text.get(self.at..self.at + 4).filter(|digits| !digits.starts_with('+'))?;
        self.at += 4;
        u16::from_str_radix(digits, 16).ok()
    }

    fn literal(&mut self) -> Result<&'a str, Cause> {
        let rest = &self.text[self.at..];
        let word = &rest[..rest
            .bytes()
            .take_while(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(byte))
            .count()];
        let is_number = word.ends_with(|c: char| c.is_ascii_digit()) && word.parse::<f64>().is_ok();
        if !is_number && !matches!(word, "null" | "true" | "false") {
            return Err(self.fault_at(self.at));
        }
        self.at += word.len();
        Ok(word)
    }

    /// Checks and skips any value that lies inside `depth` others.
    pub(super) fn skip_value(&mut self, depth: usize, scratch: &mut String) -> Result<(), Cause> {
        let (opener, closer) = match self.peek() {
            Some(b'"') => return self.string(scratch),
            Some(b'[') => (b'[', b']'),
            Some(b'{') => (b'{', b'}'),
            _ => return self.literal().map(drop),
        };
        if depth >= MAX_NESTING {
            return Err(Cause::TooDeep);
        }
        let mut has_item = self.open(opener, closer)?;
        while has_item {
            if opener == b'{' {
                self.string(scratch)?;
                self.expect(b':')?;
            }
            self.skip_value(depth + 1, scratch)?;
            has_item = self.has_more(closer)?;
        }
        Ok(())
    }

    #[cold]
    pub(super) fn fault_at(&self, at: usize) -> Cause {
        match self.text[at..].trim_ascii_start() {
            "" => Cause::CutOff,
            rest => Cause::BadJson { near: excerpt(rest) },
        }
    }
}
