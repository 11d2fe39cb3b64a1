//! The steps that generated parsers are made of.
//!
//! A step returns whether it matched. One that fails may leave the position anywhere, and
//! [`Parser::attempt`] takes it back. The generator accepts a grammar only if this never reads a
//! byte twice at the same point of the grammar, which keeps parsing linear.

use core::ops::Range;

use super::{Expected, List, Spans, SyntaxError};

/// A grammar's token.
pub(crate) trait Terminal<P>: Copy {
    /// Its text, its part, and its place in the grammar's table of [`Expected`] items.
    fn describe(self) -> (&'static str, P, usize);
}

/// Follows a parse. The first pass only collects spans; what was expected is worked out in a
/// second pass after a failure, so that valid texts do not pay for it.
pub(crate) trait Observer<P>: Spans<P> {
    /// Whether a step must run even where it is sure to fail, for what it expects.
    const TRACKS_FAILURES: bool = false;

    /// The item `expected` was not found at `position`.
    #[inline(always)]
    fn failed(&mut self, _expected: usize, _position: usize) {}

    /// Turns the tracking of failures off or on, and returns whether it was off.
    #[inline(always)]
    fn mute(&mut self, _muted: bool) -> bool {
        false
    }
}

pub(crate) struct Collector<'a, S>(&'a mut S);

impl<P, S: Spans<P>> Spans<P> for Collector<'_, S> {
    #[inline(always)]
    fn push(&mut self, part: P, range: Range<usize>) {
        self.0.push(part, range);
    }

    #[inline(always)]
    fn mark(&self) -> usize {
        self.0.mark()
    }

    #[inline(always)]
    fn rewind(&mut self, mark: usize) {
        self.0.rewind(mark);
    }
}

impl<P, S: Spans<P>> Observer<P> for Collector<'_, S> {}

/// Keeps the failures at the farthest position reached.
pub(crate) struct FarthestFailure {
    error: SyntaxError,
    muted: bool,
}

impl FarthestFailure {
    fn record(&mut self, expected: usize, position: usize) {
        if self.muted || position < self.error.position {
            return;
        }
        if position > self.error.position {
            self.error = SyntaxError { position, expected: 0, ..self.error };
        }
        self.error.expected |= 1 << expected;
    }
}

impl<P> Spans<P> for FarthestFailure {
    fn push(&mut self, _: P, _: Range<usize>) {}

    fn mark(&self) -> usize {
        0
    }

    fn rewind(&mut self, _: usize) {}
}

impl<P> Observer<P> for FarthestFailure {
    const TRACKS_FAILURES: bool = true;

    fn failed(&mut self, expected: usize, position: usize) {
        self.record(expected, position);
    }

    fn mute(&mut self, muted: bool) -> bool {
        core::mem::replace(&mut self.muted, muted)
    }
}

pub(crate) struct Parser<'a, P, O> {
    text: &'a str,
    position: usize,
    observer: O,
    parts: core::marker::PhantomData<P>,
}

impl<'a, P, S: Spans<P>> Parser<'a, P, Collector<'a, S>> {
    /// Whether `rule` matches all of `text`. If not, `spans` is left as it was.
    #[inline(always)]
    pub(crate) fn accepts(
        text: &'a str,
        spans: &'a mut S,
        rule: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        Self::new(text, Collector(spans)).attempt(|p| rule(p) && p.position == text.len())
    }
}

impl<'a, P> Parser<'a, P, FarthestFailure> {
    /// Why `rule` does not match all of `text`. The last entry of `table` is the end of the text.
    #[cold]
    #[inline(never)]
    pub(crate) fn diagnose(
        text: &'a str,
        table: &'static [Expected],
        rule: fn(&mut Self) -> bool,
    ) -> SyntaxError {
        let error = SyntaxError { position: 0, expected: 0, table };
        let mut parser = Self::new(text, FarthestFailure { error, muted: false });
        if rule(&mut parser) {
            parser.observer.record(table.len() - 1, parser.position);
        }
        parser.observer.error
    }
}

impl<'a, P, O: Observer<P>> Parser<'a, P, O> {
    #[inline(always)]
    fn new(text: &'a str, observer: O) -> Self {
        Self { text, position: 0, observer, parts: core::marker::PhantomData }
    }

    /// Whether the next byte is one of `bytes`. Asking before a rule that must start so saves most
    /// calls of it. While an error is being diagnosed the answer is always yes.
    #[inline(always)]
    pub(crate) fn peek<const N: usize>(&self, bytes: &[u8; N]) -> bool {
        let next = self.text.as_bytes().get(self.position);
        O::TRACKS_FAILURES || bytes.iter().any(|byte| next == Some(byte))
    }

    /// Runs `step`, and undoes it if it fails.
    #[inline(always)]
    pub(crate) fn attempt(&mut self, step: impl FnOnce(&mut Self) -> bool) -> bool {
        let (position, mark) = (self.position, self.observer.mark());
        let matched = step(self);
        if !matched {
            self.position = position;
            self.observer.rewind(mark);
        }
        matched
    }

    #[inline(always)]
    pub(crate) fn optional(&mut self, step: impl FnOnce(&mut Self) -> bool) -> bool {
        self.attempt(step);
        true
    }

    #[inline(always)]
    pub(crate) fn zero_or_more(&mut self, step: impl Fn(&mut Self) -> bool + Copy) -> bool {
        while self.attempt(step) {}
        true
    }

    #[inline(always)]
    pub(crate) fn one_or_more(&mut self, step: impl Fn(&mut Self) -> bool + Copy) -> bool {
        step(self) && self.zero_or_more(step)
    }

    #[inline(always)]
    pub(crate) fn times(&mut self, count: usize, step: impl Fn(&mut Self) -> bool) -> bool {
        for _ in 0..count {
            if !step(self) {
                return false;
            }
        }
        true
    }

    /// Reports what `step` matches as `part`.
    #[inline(always)]
    pub(crate) fn report(&mut self, part: P, step: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.position;
        let matched = step(self);
        if matched {
            self.observer.push(part, start..self.position);
        }
        matched
    }

    /// Reports what `step` matches as one `part` for each piece between `separator`s.
    #[inline]
    pub(crate) fn report_split(
        &mut self,
        part: P,
        separator: impl Terminal<P>,
        step: impl FnOnce(&mut Self) -> bool,
    ) -> bool
    where
        P: Copy,
    {
        let start = self.position;
        if !step(self) {
            return false;
        }
        let (text, separator, _) = separator.describe();
        let mut piece = start;
        for (offset, _) in self.text[start..self.position].match_indices(text) {
            self.observer.push(part, piece..start + offset);
            piece = start + offset + text.len();
            self.observer.push(separator, start + offset..piece);
        }
        self.observer.push(part, piece..self.position);
        true
    }

    /// Runs `step` as one item: if it fails, the error is `expected`, at its start.
    #[inline(always)]
    pub(crate) fn expect(&mut self, expected: usize, step: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.position;
        let was_muted = self.observer.mute(true);
        let matched = step(self);
        self.observer.mute(was_muted);
        if !matched {
            self.observer.failed(expected, start);
        }
        matched
    }

    #[inline(always)]
    pub(crate) fn token(&mut self, token: impl Terminal<P>) -> bool {
        let (text, part, expected) = token.describe();
        let start = self.position;
        let matched = self.literal(text);
        if matched {
            self.observer.push(part, start..self.position);
        } else {
            self.observer.failed(expected, start);
        }
        matched
    }

    #[inline(always)]
    pub(crate) fn literal(&mut self, text: &str) -> bool {
        let input = self.text.as_bytes();
        let matched = match text.as_bytes() {
            [only] => input.get(self.position) == Some(only),
            several => input.get(self.position..).is_some_and(|rest| rest.starts_with(several)),
        };
        if matched {
            self.position += text.len();
        }
        matched
    }

    /// Matches the longest code of `list` that comes next. None is longer than `longest`.
    pub(crate) fn code(&mut self, list: List, longest: usize) -> bool {
        for end in (self.position + 1..=self.position + longest).rev() {
            if self.text.get(self.position..end).is_some_and(|code| list.get(code).is_some()) {
                self.position = end;
                return true;
            }
        }
        false
    }

    /// Matches one character of `class`.
    #[inline(always)]
    pub(crate) fn satisfy(&mut self, class: impl Fn(char) -> bool) -> bool {
        let Some(next) = self.after(self.position, &class) else { return false };
        self.position = next;
        true
    }

    /// Matches all characters of `class` that come next, if there are any.
    #[inline(always)]
    pub(crate) fn take_while(&mut self, class: impl Fn(char) -> bool) -> bool {
        self.take_while1(class);
        true
    }

    /// Matches all characters of `class` that come next, of which there must be one.
    #[inline(always)]
    pub(crate) fn take_while1(&mut self, class: impl Fn(char) -> bool) -> bool {
        let start = self.position;
        let mut end = start;
        while let Some(next) = self.after(end, &class) {
            end = next;
        }
        self.position = end;
        end > start
    }

    /// The end of the character at `position`, if it is in `class`.
    #[inline(always)]
    fn after(&self, position: usize, class: &impl Fn(char) -> bool) -> Option<usize> {
        let first = *self.text.as_bytes().get(position)?;
        if first.is_ascii() {
            return class(char::from(first)).then_some(position + 1);
        }
        // Most classes hold all characters beyond ASCII or none. `max`, and a length that comes
        // from the first byte, let the compiler see that and drop the decoding.
        let c = decode(self.text, position).max('\u{80}');
        class(c).then_some(position + first.leading_ones() as usize)
    }
}

/// Kept out of line, so that the loops around it stay small.
#[inline(never)]
fn decode(text: &str, position: usize) -> char {
    text.get(position..).and_then(|rest| rest.chars().next()).unwrap_or(char::MAX)
}
