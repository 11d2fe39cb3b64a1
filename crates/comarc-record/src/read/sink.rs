//! Where a parser puts what it finds.

use std::ops::Range;

use crate::{Record, TagFilter};

pub(crate) struct Sink<'a> {
    pub(crate) record: &'a mut Record,
    pub(crate) filter: &'a TagFilter,
    /// Gets the place of each part in the input. Only patching needs that.
    pub(crate) spans: Option<&'a mut Vec<Span>>,
}

/// A part of a data field that can be replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part {
    Indicator(usize),
    Subfield(usize),
}

/// Where the input spells a part.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub(crate) field: usize,
    pub(crate) part: Part,
    /// In the decoded field for ISO 2709, else in the decoded record.
    pub(crate) range: Range<usize>,
}

impl<'a> Sink<'a> {
    pub(crate) fn new(record: &'a mut Record, filter: &'a TagFilter) -> Self {
        Self { record, filter, spans: None }
    }

    /// Forgets what was parsed, for another try.
    pub(crate) fn clear(&mut self) {
        self.record.clear();
        if let Some(spans) = &mut self.spans {
            spans.clear();
        }
    }

    /// Notes where a part of a field stands in the input, if that is asked for.
    #[inline]
    pub(crate) fn note(&mut self, field: usize, part: Part, range: Range<usize>) {
        if let Some(spans) = &mut self.spans {
            spans.push(Span { field, part, range });
        }
    }
}
