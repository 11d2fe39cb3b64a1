//! The spans of a short value, held on the stack.

use std::ops::Range;
use std::str::FromStr;

use comarc_codes::{Grammar, Rule, SpanBuffer, SyntaxError};

use crate::Error;

/// More spans than any of the small grammars reports.
const CAPACITY: usize = 12;

type Buffer<P> = SpanBuffer<P, CAPACITY>;

pub(crate) struct Parts<'a, P> {
    text: &'a str,
    spans: Buffer<P>,
}

impl<'a, P: Copy + PartialEq> Parts<'a, P> {
    /// Parses `text` with a grammar's generated parser, and lets `read` give the parts a meaning.
    #[inline]
    pub(crate) fn read<T>(
        text: &'a str,
        grammar: Grammar,
        parse: impl FnOnce(&str, &mut Buffer<P>) -> Result<(), SyntaxError>,
        read: impl FnOnce(&Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut parts = Self { text, spans: Buffer::new() };
        match parse(text, &mut parts.spans) {
            Ok(()) => read(&parts),
            Err(error) => Err(Error::misshapen(grammar, text, error)),
        }
    }

    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = (P, Range<usize>)> {
        self.spans.iter()
    }

    #[inline]
    pub(crate) fn span(&self, wanted: P) -> Option<Range<usize>> {
        self.iter().find(|(part, _)| *part == wanted).map(|(_, span)| span)
    }

    #[inline]
    pub(crate) fn text(&self, wanted: P) -> Option<&'a str> {
        self.span(wanted).map(|span| &self.text[span])
    }

    #[inline]
    pub(crate) fn number<N: FromStr>(&self, wanted: P) -> Result<N, Error> {
        self.number_at(self.span(wanted).unwrap_or_default())
    }

    #[inline]
    pub(crate) fn number_at<N: FromStr>(&self, span: Range<usize>) -> Result<N, Error> {
        let digits = &self.text[span.clone()];
        digits.parse().map_err(|_| Error::too_large(Rule::UnusualSyntax, self.text, span))
    }
}
