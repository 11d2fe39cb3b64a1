//! The spans of a short value, held on the stack.

use std::ops::Range;

use comarc_codes::{Grammar, Rule, Spans, SyntaxError};

use crate::diagnostic::Error;

/// A stretch of a value that a parser recognised. It is empty for a part that the value lacks.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Piece<'a> {
    value: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Piece<'a> {
    #[inline]
    pub(crate) fn new(value: &'a str, span: Range<usize>) -> Self {
        Self { value, start: span.start, end: span.end }
    }

    #[inline]
    pub(crate) fn span(self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub(crate) fn text(self) -> &'a str {
        &self.value[self.span()]
    }

    /// The text of a part that the value may lack.
    #[inline]
    pub(crate) fn present(self) -> Option<&'a str> {
        (self.start < self.end).then(|| self.text())
    }

    /// Digits as a number. One that is too large breaks `rule`.
    #[inline(always)]
    pub(crate) fn number<N: TryFrom<u64>>(self, rule: Rule) -> Result<N, Error> {
        let digits = &self.value.as_bytes()[self.span()];
        // So few digits cannot overflow, and need none of the checks of `parse`.
        let number = if digits.len() <= u64::MAX.ilog10() as usize {
            Some(digits.iter().fold(0, |number, digit| number * 10 + u64::from(digit & 0xF)))
        } else {
            self.text().parse().ok()
        };
        let number = number.and_then(|number| N::try_from(number).ok());
        number.ok_or_else(|| Error::too_large(rule, self.value, self.span()))
    }
}

/// Keeps the last span of each wanted part.
pub(crate) struct Captures<P, const N: usize> {
    wanted: [P; N],
    /// Each with the count of spans pushed before it, which is what `rewind` goes by.
    found: [(usize, Range<usize>); N],
    pushed: usize,
}

impl<P: PartialEq, const N: usize> Spans<P> for Captures<P, N> {
    #[inline(always)]
    fn push(&mut self, part: P, range: Range<usize>) {
        if let Some(index) = self.wanted.iter().position(|wanted| *wanted == part) {
            self.found[index] = (self.pushed, range);
            self.pushed += 1;
        }
    }

    #[inline(always)]
    fn mark(&self) -> usize {
        self.pushed
    }

    #[inline(always)]
    fn rewind(&mut self, mark: usize) {
        if mark < self.pushed {
            self.found
                .iter_mut()
                .filter(|(before, _)| *before >= mark)
                .for_each(|(_, span)| *span = 0..0);
            self.pushed = mark;
        }
    }
}

/// Parses a value with its grammar's generated parser, and gives the wanted parts.
#[inline(always)]
pub(crate) fn capture<P: PartialEq, const N: usize>(
    value: &str,
    grammar: Grammar,
    parse: impl FnOnce(&str, &mut Captures<P, N>) -> Result<(), SyntaxError>,
    wanted: [P; N],
) -> Result<[Piece<'_>; N], Error> {
    let mut captures = Captures { wanted, found: [const { (0, 0..0) }; N], pushed: 0 };
    parse(value, &mut captures).map_err(|error| Error::misshapen(grammar, value, error))?;
    Ok(std::array::from_fn(|index| Piece::new(value, captures.found[index].1.clone())))
}
