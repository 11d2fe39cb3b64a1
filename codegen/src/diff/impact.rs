//! How grave a change is.

use serde::Serialize;

/// What a change means for programs and stored records. The gravest comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Impact {
    Breaking,
    /// Programs work as before, and only a person can tell what it means for stored records.
    Review,
    Additive,
    Wording,
}

/// Judges the change of a property from its old value to a different new one.
pub(super) type Classifier = fn(Option<&str>, Option<&str>) -> Impact;

pub(super) const BREAKING: Classifier = |_, _| Impact::Breaking;
pub(super) const REVIEW: Classifier = |_, _| Impact::Review;
pub(super) const WORDING: Classifier = |_, _| Impact::Wording;

/// For a flag that allows something.
pub(super) const PERMISSION: Classifier = |_, new| breaking_if(new == Some("false"));
/// For a flag that forbids something.
pub(super) const RESTRICTION: Classifier = |_, new| breaking_if(new == Some("true"));
pub(super) const SEVERITY: Classifier = |_, new| breaking_if(new == Some("error"));
pub(super) const MAX_LENGTH: Classifier = |old, new| {
    let limit =
        |value: Option<&str>| value.and_then(|number| number.parse().ok()).unwrap_or(u64::MAX);
    breaking_if(limit(new) < limit(old))
};
/// For a value that is free to add, and that programs may rely on from then on.
pub(super) const PROMISE: Classifier = |old, _| breaking_if(old.is_some());
/// For what judges a value or gives it a meaning. A new one breaks no program, but may reject or
/// reinterpret a record that was valid.
pub(super) const CONSTRAINT: Classifier =
    |old, _| if old.is_some() { Impact::Breaking } else { Impact::Review };
/// A retired code that returns may have another meaning than it has in old records.
pub(super) const RETIREMENT: Classifier =
    |_, new| if new.is_some() { Impact::Additive } else { Impact::Review };
/// For the rule that a value breaks, without which it is not judged.
pub(super) const SYNTAX_RULE: Classifier = |old, new| match (old, new) {
    (Some(_), Some(_)) => Impact::Breaking,
    (None, _) => Impact::Review,
    (_, None) => Impact::Additive,
};
/// An attribute's function returns an `Option` exactly when it has no default.
pub(super) const ATTRIBUTE_DEFAULT: Classifier =
    |old, new| if old.is_some() && new.is_some() { Impact::Review } else { Impact::Breaking };

fn breaking_if(is_breaking: bool) -> Impact {
    if is_breaking { Impact::Breaking } else { Impact::Additive }
}

/// For something new, which needs a review if it can reject or reinterpret a valid record.
pub(super) fn review_if(affects_records: bool) -> Impact {
    if affects_records { Impact::Review } else { Impact::Additive }
}
