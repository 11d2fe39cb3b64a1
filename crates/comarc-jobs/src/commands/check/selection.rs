//! `--select` and `--ignore`.

use comarc::codes::{FieldKind, Rule};
use comarc::{Finding, Text};

use crate::names;
use crate::wording::say;

/// A rule, perhaps in one field or subfield only.
#[derive(Debug)]
struct Pattern {
    rule: Rule,
    tag: Option<&'static str>,
    subfield: Option<char>,
}

impl Pattern {
    fn parse(text: &str) -> Result<Self, Text> {
        let (name, place) = text.trim().split_once(':').unwrap_or((text.trim(), ""));
        let rule = names::rule(name)?;
        let field = FieldKind::ALL.iter().copied().find(|kind| place.starts_with(kind.tag()));
        let tag = field.map(FieldKind::tag);
        let mut rest = place[tag.map_or(0, str::len)..].trim_start_matches('$').chars();
        let subfield = rest.next();
        let is_known = |code| {
            let mut kinds =
                FieldKind::ALL.iter().filter(|&&kind| field.is_none_or(|field| field == kind));
            kinds.any(|kind| kind.subfield(code).or(kind.misplaced(code)).is_some())
        };
        if rest.next().is_some() || !subfield.is_none_or(is_known) {
            return Err(say!(NotAPlace { place }));
        }
        Ok(Self { rule, tag, subfield })
    }

    fn matches(&self, rule: Rule, tag: Option<&str>, subfield: Option<char>) -> bool {
        self.rule == rule
            && (self.tag.is_none() || self.tag == tag)
            && (self.subfield.is_none() || self.subfield == subfield)
    }
}

#[derive(Debug)]
pub(super) struct Selection {
    selected: Vec<Pattern>,
    ignored: Vec<Pattern>,
}

impl Selection {
    pub(super) fn new(select: &[String], ignore: &[String]) -> Result<Self, Text> {
        let parse = |texts: &[String]| {
            texts.iter().map(|text| Pattern::parse(text)).collect::<Result<_, _>>()
        };
        Ok(Self { selected: parse(select)?, ignored: parse(ignore)? })
    }

    pub(super) fn shows(&self, finding: &Finding) -> bool {
        self.admits(finding.rule(), finding.tag(), finding.subfield())
    }

    pub(super) fn hides_damage(&self) -> bool {
        !self.admits(Rule::UnreadableRecord, None, None)
    }

    fn admits(&self, rule: Rule, tag: Option<&str>, subfield: Option<char>) -> bool {
        let any = |patterns: &[Pattern]| {
            patterns.iter().any(|pattern| pattern.matches(rule, tag, subfield))
        };
        (self.selected.is_empty() || any(&self.selected)) && !any(&self.ignored)
    }
}
