//! Collects the findings of one field.

use std::sync::Arc;

use comarc_codes::{Code, Rule};

use super::MAX_FINDINGS_PER_RULE_AND_FIELD;
use crate::diagnostic::{Diagnostic, Error};
use crate::diagnostic::{FieldPlace, Finding, SubfieldPlace};
use crate::holdings::{Holding, Site};
use crate::rules::fix;
use crate::say;

struct Tally {
    rule: Option<Rule>,
    count: usize,
    /// The last finding of the rule that was kept.
    last: usize,
}

/// What the findings of one subfield share.
struct Shared {
    place: SubfieldPlace,
    fix: Option<Option<Arc<str>>>,
}

pub(super) struct Report<'f> {
    findings: &'f mut Vec<Finding>,
    field: FieldPlace,
    tallies: Vec<Tally>,
    shared: Option<Shared>,
}

impl<'f> Report<'f> {
    #[inline]
    pub(super) fn new(holding: Holding<'_>, findings: &'f mut Vec<Finding>) -> Self {
        Self { findings, field: holding.place(), tallies: Vec::new(), shared: None }
    }

    #[cold]
    pub(super) fn on_indicator(&mut self, fault: Error, replacement: Option<Code>) {
        let fix = replacement.map(|code| crate::values::codes::successor(code).code().into());
        self.findings
            .extend(Finding::of(Diagnostic::from(fault).in_field(self.field).with_fix(fix)));
    }

    #[cold]
    pub(super) fn on(&mut self, site: &Site<'_>, fault: Error) {
        if !self.admits(fault.rule()) {
            return;
        }
        let known = self.shared.take().filter(|shared| shared.place.index == site.index);
        let shared =
            self.shared.insert(known.unwrap_or_else(|| Shared { place: site.place(), fix: None }));
        let mut finding =
            Diagnostic::from(fault).in_field(self.field).in_subfield(shared.place.clone());
        if finding.rule().is_some_and(fix::may_mend) {
            let fixed =
                shared.fix.get_or_insert_with(|| fix::mend(site.spec, site.value).map(Arc::from));
            let at = finding.span().unwrap_or_default().start;
            finding = finding.with_fix(
                fixed.clone().filter(|fixed| fix::mends_at(site.spec, site.value, fixed, at)),
            );
        }
        self.findings.extend(Finding::of(finding));
    }

    fn admits(&mut self, rule: Option<Rule>) -> bool {
        let known = self.tallies.iter().position(|tally| tally.rule == rule);
        let index = known.unwrap_or_else(|| {
            self.tallies.push(Tally { rule, count: 0, last: 0 });
            self.tallies.len() - 1
        });
        let tally = &mut self.tallies[index];
        tally.count += 1;
        let is_admitted = tally.count <= MAX_FINDINGS_PER_RULE_AND_FIELD;
        if is_admitted {
            tally.last = self.findings.len();
        }
        is_admitted
    }

    /// Lets the last finding of a rule say how many more there were.
    #[inline]
    pub(super) fn finish(&mut self) {
        for tally in
            self.tallies.iter().filter(|tally| tally.count > MAX_FINDINGS_PER_RULE_AND_FIELD)
        {
            let count = tally.count - MAX_FINDINGS_PER_RULE_AND_FIELD;
            self.findings[tally.last].add_help(say!(MoreFindings { count }));
        }
    }
}
