//! How a parser hands over what it recognises.

use core::ops::Range;

/// Receives the parts that a parser recognises, as byte ranges of its text.
///
/// A part is pushed when it is complete, so inner parts come before the part around them. `()`
/// keeps nothing, and [`SpanBuffer`] needs no allocator. On a `Vec` the three methods are `push`,
/// `len` and `truncate`.
pub trait Spans<P> {
    /// Takes one recognised part.
    fn push(&mut self, part: P, range: Range<usize>);

    /// A value for [`rewind`](Self::rewind) to return to, usually the number of parts held.
    fn mark(&self) -> usize;

    /// Drops the parts pushed since `mark`: they belonged to an alternative that failed.
    fn rewind(&mut self, mark: usize);
}

impl<P> Spans<P> for () {
    #[inline]
    fn push(&mut self, _: P, _: Range<usize>) {}

    #[inline]
    fn mark(&self) -> usize {
        0
    }

    #[inline]
    fn rewind(&mut self, _: usize) {}
}

/// Keeps the first `N` parts that a parser reports, without allocating.
#[derive(Debug, Clone)]
pub struct SpanBuffer<P, const N: usize> {
    spans: [Option<(P, usize, usize)>; N],
    /// Counts the parts that did not fit, too.
    pushed: usize,
}

impl<P: Copy, const N: usize> SpanBuffer<P, N> {
    /// An empty buffer.
    pub const fn new() -> Self {
        Self { spans: [None; N], pushed: 0 }
    }

    /// The parts held, in the order that they were completed.
    pub fn iter(
        &self,
    ) -> impl DoubleEndedIterator<Item = (P, Range<usize>)> + Clone + use<'_, P, N> {
        let held = (0..N).filter(|&at| at < self.pushed).filter_map(|at| self.spans[at]);
        held.map(|(part, start, end)| (part, start..end))
    }

    /// Whether more than `N` parts were reported, so that the later ones are missing.
    pub const fn overflowed(&self) -> bool {
        self.pushed > N
    }

    /// Empties the buffer for another text.
    pub const fn clear(&mut self) {
        self.pushed = 0;
    }
}

impl<P: Copy, const N: usize> Default for SpanBuffer<P, N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P, const N: usize> Spans<P> for SpanBuffer<P, N> {
    #[inline]
    fn push(&mut self, part: P, range: Range<usize>) {
        if let Some(slot) = self.spans.get_mut(self.pushed) {
            *slot = Some((part, range.start, range.end));
        }
        self.pushed += 1;
    }

    #[inline]
    fn mark(&self) -> usize {
        self.pushed
    }

    #[inline]
    fn rewind(&mut self, mark: usize) {
        self.pushed = self.pushed.min(mark);
    }
}
