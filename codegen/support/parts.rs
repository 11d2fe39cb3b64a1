//! What the accessors of each grammar's `Parts` give.

use core::ops::Range;

use super::{SpanBuffer, Spans};

/// A stretch of a value that a parser recognised.
#[derive(Debug, Clone, Copy)]
pub struct Piece<'a> {
    value: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Piece<'a> {
    /// The bytes `span` of `value`.
    #[inline]
    pub fn new(value: &'a str, span: Range<usize>) -> Self {
        Self { value, start: span.start, end: span.end }
    }

    /// The whole value.
    pub fn value(self) -> &'a str {
        self.value
    }

    /// Its bytes in the whole value.
    #[inline]
    pub fn span(self) -> Range<usize> {
        self.start..self.end
    }

    /// Its text.
    #[inline]
    pub fn text(self) -> &'a str {
        &self.value[self.span()]
    }
}

/// A piece that holds digits, and perhaps marks that group them and a decimal mark.
#[derive(Debug, Clone, Copy)]
pub struct Number<'a> {
    piece: Piece<'a>,
    decimal_mark: Option<&'static str>,
}

impl<'a> Number<'a> {
    /// `piece`, which the grammar says is a number with this mark.
    #[inline]
    pub fn new(piece: Piece<'a>, decimal_mark: Option<&'static str>) -> Self {
        Self { piece, decimal_mark }
    }

    /// The number as it is written.
    #[inline]
    pub fn piece(self) -> Piece<'a> {
        self.piece
    }

    /// What stands before the decimal mark; `None` if that is too large.
    #[inline(always)]
    pub fn whole(self) -> Option<u64> {
        let whole = self.sides().0;
        // So few digits cannot overflow, which spares the common case a test at each step.
        if whole.len() <= u64::MAX.ilog10() as usize {
            return Some(digits(whole).fold(0, |number, digit| number * 10 + u64::from(digit)));
        }
        let append = |number: u64, digit| number.checked_mul(10)?.checked_add(u64::from(digit));
        digits(whole).try_fold(0, append)
    }

    /// The digits after the decimal mark.
    #[inline]
    pub fn fraction(self) -> impl Iterator<Item = u8> + use<'a> {
        digits(self.sides().1)
    }

    #[inline]
    fn sides(self) -> (&'a [u8], &'a [u8]) {
        let text = &self.piece.value.as_bytes()[self.piece.span()];
        let split = |mark: &str| {
            let first = *mark.as_bytes().first()?;
            let is_mark =
                |&at: &usize| text[at] == first && text[at..].starts_with(mark.as_bytes());
            let at = (0..text.len()).find(is_mark)?;
            Some((&text[..at], &text[at + mark.len()..]))
        };
        self.decimal_mark.and_then(split).unwrap_or((text, &[]))
    }
}

#[inline]
fn digits(text: &[u8]) -> impl Iterator<Item = u8> + use<'_> {
    text.iter().filter(|byte| byte.is_ascii_digit()).map(|digit| digit - b'0')
}

/// Where the reports of a parse are kept.
pub(crate) trait SpanStore<P> {
    fn spans(&self) -> impl Iterator<Item = (P, Range<usize>)>;
}

impl<P: Copy, const N: usize> SpanStore<P> for SpanBuffer<P, N> {
    #[inline]
    fn spans(&self) -> impl Iterator<Item = (P, Range<usize>)> {
        self.iter()
    }
}

impl<P: Copy> SpanStore<P> for &[(P, Range<usize>)] {
    fn spans(&self) -> impl Iterator<Item = (P, Range<usize>)> {
        self.iter().cloned()
    }
}

/// Keeps only the parts that have an accessor. The marks inside a number have none, so any number
/// of them fits into a buffer of a fixed size.
pub(crate) struct FilteredSpans<S, F> {
    pub(crate) spans: S,
    pub(crate) is_kept: F,
}

impl<P: Copy, S: Spans<P>, F: Fn(P) -> bool> Spans<P> for FilteredSpans<S, F> {
    #[inline]
    fn push(&mut self, part: P, range: Range<usize>) {
        if (self.is_kept)(part) {
            self.spans.push(part, range);
        }
    }

    #[inline]
    fn mark(&self) -> usize {
        self.spans.mark()
    }

    #[inline]
    fn rewind(&mut self, mark: usize) {
        self.spans.rewind(mark);
    }
}

/// A value, and what its parser reported.
#[derive(Debug, Clone)]
pub(crate) struct Parsed<'a, S> {
    pub(crate) value: &'a str,
    pub(crate) store: S,
}

impl<'a, S> Parsed<'a, S> {
    #[inline]
    pub(crate) fn many<P: PartialEq>(
        &self,
        part: P,
    ) -> impl Iterator<Item = Piece<'a>> + use<'a, '_, S, P>
    where
        S: SpanStore<P>,
    {
        let spans = self.store.spans().filter(move |(found, _)| *found == part);
        spans.map(|(_, span)| Piece::new(self.value, span))
    }

    #[inline]
    pub(crate) fn optional<P: PartialEq>(&self, part: P) -> Option<Piece<'a>>
    where
        S: SpanStore<P>,
    {
        self.many(part).next()
    }

    /// A part that the grammar gives every value.
    #[inline]
    pub(crate) fn one<P: PartialEq>(&self, part: P) -> Piece<'a>
    where
        S: SpanStore<P>,
    {
        self.optional(part).unwrap_or(Piece::new(self.value, 0..0))
    }
}
