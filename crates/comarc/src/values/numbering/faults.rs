//! The faults of a numbering that parses: repeats, and marks against the binding.

use std::cmp::Ordering;

use comarc_codes::{Binding, Rule};
use unicode_normalization::UnicodeNormalization;

use super::outline::{Content, Link, Outline, RunOutline};
use super::series::Series;
use crate::diagnostic::{Error, Text};
use crate::say;

/// Orders names so that a letter with an accent equals the same letter and a combining accent.
pub(super) fn compare_names(one: &str, other: &str) -> Ordering {
    if one.is_ascii() && other.is_ascii() { one.cmp(other) } else { one.nfd().cmp(other.nfd()) }
}

/// The first mark that the binding does not allow. One is enough: the indicator is the likely fault.
pub(crate) fn binding_mismatch(outline: &Outline, binding: Binding) -> Option<Error> {
    let (link, at) =
        outline.main().iter().filter_map(|run| run.link).find(|(link, _)| match link {
            Link::Separate => !binding.allows_separate_mark(),
            Link::Bound => !binding.allows_bound_mark(),
            Link::NotHeld | Link::NotPublished => false,
        })?;
    let token = link.token();
    let message = say!(BindingMismatch {
        mark: token.text(),
        meaning: token.labels(),
        indicator: binding.code(),
        binding: binding.labels(),
    });
    Some(Error::new(Rule::BindingMismatch, at..at + token.text().len(), message))
}

/// Reports each issue that stands twice. `order` is a buffer that callers reuse, to save an
/// allocation for each field.
pub(crate) fn find_repeats(
    runs: &[RunOutline],
    text: &str,
    order: &mut Vec<usize>,
    mut report: impl FnMut(Error),
) {
    let mut repeat = |index: usize, issue: Text| {
        let span = runs[index].marks_span();
        report(Error::new(Rule::RepeatedIssue, span, say!(RepeatedIssue { issue })));
    };

    let ascends = |one: &Series, next: &Series| one.numbers().end() < next.numbers().start();
    if !runs.iter().filter_map(RunOutline::series).is_sorted_by(ascends) {
        order.clear();
        order.extend(0..runs.len());
        order.sort_unstable_by_key(|&index| {
            (runs[index].series().map(|series| (series.family(), series.first)), index)
        });
        // Sorted by start, a run can only overlap the earlier one that reaches farthest.
        let mut farthest: Option<(usize, Series)> = None;
        for (index, series) in order.iter().filter_map(|&at| Some((at, runs[at].series()?))) {
            match farthest.filter(|(_, earlier)| earlier.offset_of(series).is_some()) {
                Some((other, earlier)) => {
                    repeat(index.max(other), series.mark_at(0).to_string().into());
                    if series.last > earlier.last {
                        farthest = Some((index, series));
                    }
                }
                None => farthest = Some((index, series)),
            }
        }
    }

    let name = |index: usize| &text[runs[index].first.mark.clone()];
    order.clear();
    order.extend((0..runs.len()).filter(|&index| runs[index].content == Content::Name));
    order.sort_unstable_by(|&one, &other| {
        compare_names(name(one), name(other)).then(one.cmp(&other))
    });
    for pair in order.windows(2) {
        if compare_names(name(pair[0]), name(pair[1])).is_eq() {
            repeat(pair[1], Text::excerpt(name(pair[1])));
        }
    }
}
