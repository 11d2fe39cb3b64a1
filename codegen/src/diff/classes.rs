//! How grave a change is.

use serde::Serialize;

/// The gravest comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Class {
    Breaking,
    /// Programs still compile, and only a person can tell what it means for stored records.
    Review,
    Additive,
    Wording,
}

/// Classes the change of a property from its old value to a different new one.
pub(super) type Judge = fn(Option<&str>, Option<&str>) -> Class;

pub(super) const BREAKING: Judge = |_, _| Class::Breaking;
pub(super) const REVIEW: Judge = |_, _| Class::Review;
pub(super) const ADDITIVE: Judge = |_, _| Class::Additive;
pub(super) const WORDING: Judge = |_, _| Class::Wording;

/// For a flag that allows something.
pub(super) const PERMISSION: Judge = |_, new| breaking_if(new == Some("false"));
/// For a flag that forbids something.
pub(super) const RESTRICTION: Judge = |_, new| breaking_if(new == Some("true"));
pub(super) const SEVERITY: Judge = |_, new| breaking_if(new == Some("error"));
pub(super) const MAX_LENGTH: Judge = |old, new| {
    let limit = |value: Option<&str>| value.and_then(|it| it.parse().ok()).unwrap_or(u64::MAX);
    breaking_if(limit(new) < limit(old))
};
/// For a value that others may rely on once it is there.
pub(super) const PROMISE: Judge = |old, _| breaking_if(old.is_some());
/// An attribute's function returns an `Option` exactly when it has no default.
pub(super) const ATTRIBUTE_DEFAULT: Judge =
    |old, new| if old.is_some() && new.is_some() { Class::Review } else { Class::Breaking };

fn breaking_if(is_breaking: bool) -> Class {
    if is_breaking { Class::Breaking } else { Class::Additive }
}
