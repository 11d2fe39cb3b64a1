//! How much a rule weighs, and the standard traits of rules.

use super::{Label, Language, Rule, Source, label_methods, order_by, parse_by_name, phrases};

/// How much a finding weighs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The standard forbids it.
    Error,
    /// The standard advises against it, or shows only other ways.
    Warning,
}

impl Severity {
    /// Every severity, the gravest first.
    pub const ALL: &'static [Self] = &[Self::Error, Self::Warning];

    /// `error` or `warning`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }

    /// What it is called in every language.
    pub const fn labels(self) -> Label {
        match self {
            Self::Error => phrases::ERROR,
            Self::Warning => phrases::WARNING,
        }
    }

    label_methods!();
}

parse_by_name!(Severity, as_str, "severity", |name| {
    Severity::ALL.iter().copied().find(|severity| severity.as_str() == name)
});
order_by!(Severity, "By weight: an error is greater than a warning.", |it| it == Severity::Error);

parse_by_name!(Rule, name, "rule", Rule::from_name);
order_by!(Rule, "By name.", Rule::name);
