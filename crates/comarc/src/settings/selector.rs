//! Naming some findings, to choose them or to leave them out.

use std::fmt;
use std::str::FromStr;

use comarc_codes::{FieldKind, Rule};

use crate::diagnostic::{Diagnostic, Error, Text};
use crate::say;
use crate::values::nearest::nearest_name;

/// A rule, perhaps in one field or subfield only: `too-long`, `too-long:996`, `too-long:f` or
/// `too-long:996f`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Selector {
    rule: Rule,
    field: Option<FieldKind>,
    subfield: Option<char>,
}

impl Selector {
    /// The rule.
    pub fn rule(self) -> Rule {
        self.rule
    }

    /// Whether it names this finding.
    pub fn matches(self, found: &Diagnostic) -> bool {
        found.rule().is_some_and(|rule| self.covers(rule, found.tag(), found.subfield()))
    }

    pub(super) fn covers(self, rule: Rule, tag: Option<&str>, subfield: Option<char>) -> bool {
        rule == self.rule
            && self.field.is_none_or(|field| tag == Some(field.tag()))
            && self.subfield.is_none_or(|code| subfield == Some(code))
    }
}

impl From<Rule> for Selector {
    fn from(rule: Rule) -> Self {
        Self { rule, field: None, subfield: None }
    }
}

impl FromStr for Selector {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim();
        let (name, place) = text.split_once(':').unwrap_or((text, ""));
        let rule = Rule::from_name(name).ok_or_else(|| {
            let nearest = nearest_name(name, Rule::ALL.iter().map(|rule| rule.name()));
            Error::refusal(say!(NoSuchRule { name: Text::excerpt(name) })).suggesting(nearest)
        })?;
        let field = FieldKind::ALL.iter().copied().find(|kind| place.starts_with(kind.tag()));
        let after_tag = &place[field.map_or(0, |field| field.tag().len())..];
        let mut rest = after_tag.trim_start_matches('$').chars();
        let subfield = rest.next();
        // A mistyped code is by its nature one that the spec lacks.
        let is_known = |code| rule == Rule::UnusualSubfieldCode || is_subfield_of(field, code);
        if rest.next().is_some() || !subfield.is_none_or(is_known) {
            return Err(Error::refusal(say!(NotAPlace { place: Text::excerpt(place) })));
        }
        Ok(Self { rule, field, subfield })
    }
}

/// Whether the spec knows a subfield in a field, or with no field given, in any.
fn is_subfield_of(field: Option<FieldKind>, code: char) -> bool {
    let mut kinds = FieldKind::ALL.iter().filter(|&&kind| field.is_none_or(|given| given == kind));
    kinds.any(|kind| kind.subfield(code).is_some() || kind.misplaced(code).is_some())
}

impl fmt::Display for Selector {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut place = self.field.map_or("", FieldKind::tag).to_owned();
        place.extend(self.subfield);
        write!(out, "{}{}{place}", self.rule, if place.is_empty() { "" } else { ":" })
    }
}
