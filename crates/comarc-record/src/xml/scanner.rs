//! Cuts XML into tokens, from any place between two of them.

use std::ops::Range;

use memchr::{memchr, memmem};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Start(Name<'a>),
    /// An element that is its own end, as `<a/>`.
    Empty(Name<'a>),
    End(Name<'a>),
    Text,
    CData,
    /// A comment, a processing instruction or the document type.
    Ignored,
    /// A `<` that starts nothing well-formed.
    Broken,
    /// The bytes end, maybe inside a tag.
    Eof,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Name<'a> {
    pub(super) qualified: &'a [u8],
    pub(super) local: &'a [u8],
}

/// Where the last start tag has the values that MARCXML uses.
#[derive(Clone, Debug, Default)]
pub(super) struct Attributes {
    pub(super) tag: Option<Range<usize>>,
    pub(super) code: Option<Range<usize>>,
    pub(super) indicators: [Option<Range<usize>>; 2],
    /// MarcXchange allows up to nine.
    pub(super) has_more_indicators: bool,
}

pub(super) const CDATA_OPENER: &str = "<![CDATA[";
pub(super) const CDATA_CLOSER: &str = "]]>";

#[derive(Clone)]
pub(super) struct Scanner<'a> {
    pub(super) bytes: &'a [u8],
    /// Where the last token starts, and where it ends.
    pub(super) start: usize,
    pub(super) at: usize,
    pub(super) attributes: Attributes,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(bytes: &'a [u8], at: usize) -> Self {
        Self { bytes, start: at, at, attributes: Attributes::default() }
    }

    pub(super) fn next(&mut self) -> Token<'a> {
        self.start = self.at;
        let token = match self.bytes[self.at..] {
            [] => return Token::Eof,
            [b'<', b'/', ..] => self.end_tag(),
            [b'<', b'!' | b'?', ..] => self.declaration(),
            [b'<', ..] => self.start_tag(),
            ref text => {
                self.at += memchr(b'<', text).unwrap_or(text.len());
                return Token::Text;
            }
        };
        token.unwrap_or_else(|| {
            if self.at == self.bytes.len() {
                return Token::Eof;
            }
            self.at = self.start + 1;
            Token::Broken
        })
    }

    pub(super) fn token_bytes(&self) -> &'a [u8] {
        &self.bytes[self.start..self.at]
    }

    /// The next token that is not white space or [`Token::Ignored`].
    pub(super) fn next_significant(&mut self) -> Token<'a> {
        loop {
            self.skip_space();
            match self.next() {
                Token::Ignored => {}
                token => return token,
            }
        }
    }

    /// The next token that is not text or [`Token::Ignored`].
    pub(super) fn next_tag(&mut self) -> Token<'a> {
        loop {
            match self.next_significant() {
                Token::Text | Token::CData => {}
                token => return token,
            }
        }
    }

    /// Takes the end tag of `name` if it comes next in its usual spelling.
    pub(super) fn eat_end(&mut self, name: Name<'_>) -> bool {
        let rest = self.bytes[self.at..].strip_prefix(b"</");
        let is_next =
            matches!(rest.and_then(|rest| rest.strip_prefix(name.qualified)), Some([b'>', ..]));
        if is_next {
            self.start = self.at;
            self.at += name.qualified.len() + 3;
        }
        is_next
    }

    fn start_tag(&mut self) -> Option<Token<'a>> {
        self.at += 1;
        let name = self.name()?;
        self.attributes = Attributes::default();
        loop {
            self.skip_space();
            if self.eat(b'>') {
                return Some(Token::Start(name));
            }
            if self.eat(b'/') {
                return self.eat(b'>').then_some(Token::Empty(name));
            }
            self.attribute()?;
        }
    }

    fn attribute(&mut self) -> Option<()> {
        let name = self.name()?;
        self.skip_space();
        self.eat(b'=').then_some(())?;
        self.skip_space();
        let quote = *self.bytes.get(self.at).filter(|quote| matches!(quote, b'"' | b'\''))?;
        let start = self.at + 1;
        self.at = start
            + self.bytes[start..].iter().take_while(|&&byte| byte != quote && byte != b'<').count();
        let value = start..self.at;
        let slot = match name.local {
            _ if name.qualified.starts_with(b"xmlns:") => &mut None,
            b"tag" => &mut self.attributes.tag,
            b"code" => &mut self.attributes.code,
            b"ind1" => &mut self.attributes.indicators[0],
            b"ind2" => &mut self.attributes.indicators[1],
            [b'i', b'n', b'd', b'3'..=b'9'] => {
                self.attributes.has_more_indicators |=
                    !self.bytes[value.clone()].trim_ascii().is_empty();
                &mut None
            }
            _ => &mut None,
        };
        // An attribute with a prefix may belong to another vocabulary, so one without it wins.
        let is_plain = |value: &Range<usize>| {
            let before = self.bytes[..value.start - 1].trim_ascii_end();
            !before[..before.len() - 1]
                .trim_ascii_end()
                .strip_suffix(name.local)
                .is_some_and(|it| it.ends_with(b":"))
        };
        match slot {
            Some(earlier) if is_plain(earlier) && is_plain(&value) => return None,
            Some(earlier) if is_plain(earlier) => {}
            _ => *slot = Some(value),
        }
        self.eat(quote).then_some(())
    }

    fn end_tag(&mut self) -> Option<Token<'a>> {
        self.at += 2;
        let name = self.name()?;
        self.skip_space();
        self.eat(b'>').then_some(Token::End(name))
    }

    fn declaration(&mut self) -> Option<Token<'a>> {
        const DOCTYPE: &[u8] = b"<!DOCTYPE";
        let rest = &self.bytes[self.at..];
        if rest.get(..DOCTYPE.len()).is_some_and(|start| start.eq_ignore_ascii_case(DOCTYPE)) {
            self.at += doctype_length(rest)?;
            return Some(Token::Ignored);
        }
        match delimited(rest)? {
            Delimited::Closed(token, length) => {
                self.at += length;
                Some(token)
            }
            Delimited::Open | Delimited::Lost => None,
        }
    }

    fn name(&mut self) -> Option<Name<'a>> {
        let (start, mut local) = (self.at, self.at);
        while let Some(&byte) =
            self.bytes.get(self.at).filter(|&&byte| IS_IN_NAME[usize::from(byte)])
        {
            self.at += 1;
            if byte == b':' {
                local = self.at;
            }
        }
        (self.at > start).then(|| Name {
            qualified: &self.bytes[start..self.at],
            local: &self.bytes[local..self.at],
        })
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.bytes.get(self.at) == Some(&byte);
        self.at += usize::from(is_next);
        is_next
    }

    pub(super) fn skip_space(&mut self) {
        while matches!(self.bytes.get(self.at), Some(b' ' | b'\n' | b'\r' | b'\t')) {
            self.at += 1;
        }
    }
}

/// How a comment, a processing instruction or a CDATA section ends.
#[derive(PartialEq, Eq)]
pub(super) enum Delimited {
    /// With its token and length.
    Closed(Token<'static>, usize),
    /// The bytes end first.
    Open,
    /// Its record ends and another of its kind starts, so it has lost its closer. Reading on would
    /// swallow the records up to that one's.
    Lost,
}

pub(super) fn delimited(bytes: &[u8]) -> Option<Delimited> {
    /// Bounds the search where thousands of them have no closer.
    const MOST_INNER_OPENERS: usize = 16;
    let kinds = [
        ("<!--", "-->", Token::Ignored),
        ("<?", "?>", Token::Ignored),
        (CDATA_OPENER, CDATA_CLOSER, Token::CData),
    ];
    let (opener, closer, token) =
        kinds.into_iter().find(|(opener, ..)| bytes.starts_with(opener.as_bytes()))?;
    let mut from = opener.len();
    for _ in 0..MOST_INNER_OPENERS {
        let rest = &bytes[from..];
        let inner = memmem::find(rest, opener.as_bytes());
        let reach =
            inner.map_or(rest.len(), |inner| (inner + opener.len() + closer.len()).min(rest.len()));
        if let Some(end) = memmem::find(&rest[..reach], closer.as_bytes()) {
            return Some(Delimited::Closed(token, from + end + closer.len()));
        }
        let Some(inner) = inner else { return Some(Delimited::Open) };
        let ends_record = |at| matches!(Scanner::new(rest, at).next(), Token::End(name) if name.local == super::RECORD);
        if memmem::find_iter(&rest[..inner], b"</").any(ends_record) {
            break;
        }
        from += inner + opener.len();
    }
    Some(Delimited::Lost)
}

static IS_IN_NAME: [bool; 256] = {
    let (mut table, mut index) = ([false; 256], 0);
    while index < table.len() {
        let byte = index as u8;
        table[index] =
            byte.is_ascii_alphanumeric() || matches!(byte, b':' | b'_' | b'-' | b'.' | 0x80..);
        index += 1;
    }
    table
};

/// The length of a document type declaration, with its internal subset.
fn doctype_length(doctype: &[u8]) -> Option<usize> {
    let (mut closer, mut is_in_subset): (Option<&[u8]>, _) = (None, false);
    for at in 1..doctype.len() {
        match (closer, &doctype[at..]) {
            (_, [b'<', b'!', b'D' | b'd', ..]) => return None,
            // A literal that has lost its quote would end in an attribute, with records inside it.
            (Some([quote]), [last, next, ..]) if last == quote && !b" \t\r\n>[".contains(next) => {
                return None;
            }
            (Some(expected), rest) if rest.starts_with(expected) => closer = None,
            (Some(_), _) => {}
            (None, [b'"' | b'\'', ..]) => closer = Some(&doctype[at..=at]),
            (None, [b'<', b'!', b'-', b'-', ..]) => closer = Some(b"-->"),
            (None, [b'<', b'?', ..]) => closer = Some(b"?>"),
            (None, [bracket @ (b'[' | b']'), ..]) => is_in_subset = *bracket == b'[',
            (None, [b'>', ..]) if !is_in_subset => return Some(at + 1),
            (None, _) => {}
        }
    }
    None
}
