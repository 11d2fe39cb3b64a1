//! One field on its way through the rules.

use std::cell::OnceCell;
use std::sync::Arc;

use comarc_codes::{FieldKind, Rule, SubfieldKind};
use comarc_record::{Record, Subfield};

use super::plan::{FieldPlan, Met, ValuePlan};
use super::{CheckRecord, fix};
use crate::diagnostic::{Diagnostic, Error, Finding, SubfieldPlace};
use crate::holdings::{Holding, RecordKind, Site, ValueSpec};
use crate::rules::{elements, inventory_numbers, numbering, structure};
use crate::say;
use crate::settings::Settings;
use crate::values::Element;

/// How many findings of one rule a field gets. The last of them says how many more there were.
///
/// Each finding carries its whole value, so without this a report would grow with the square of
/// a field's length.
pub const MAX_FINDINGS_PER_RULE_AND_FIELD: usize = 100;

/// The value of a subfield or of an element.
pub(in crate::rules) struct Value<'a> {
    pub(in crate::rules) spec: ValueSpec,
    pub(in crate::rules) text: &'a str,
    /// The subfield that it is, or is in.
    pub(in crate::rules) site: Site<'a>,
    /// Where `text` starts in the subfield's value.
    pub(in crate::rules) start: usize,
    /// Whether the same subfield came earlier in the field, or the same element in the subfield.
    pub(in crate::rules) is_repeat: bool,
}

/// What rules keep from record to record.
#[derive(Debug, Default)]
pub(in crate::rules) struct State {
    pub(in crate::rules) numbering: numbering::Buffers,
    pub(in crate::rules) inventory_numbers: inventory_numbers::Uses,
    /// Those that the values of this record have called for.
    pub(super) record_checks: Vec<(usize, CheckRecord)>,
}

/// The library's settings, and the record round a field if that is known.
pub(super) struct Context<'a> {
    pub(super) settings: &'a Settings,
    pub(super) record: Option<&'a Record>,
    pub(super) kind: OnceCell<RecordKind>,
}

/// What a rule is given: the field, and the means to report on it.
pub(in crate::rules) struct Checker<'a> {
    pub(in crate::rules) holding: Holding<'a>,
    pub(in crate::rules) state: &'a mut State,
    context: &'a Context<'a>,
    subfields: Met,
    is_serial: OnceCell<bool>,
    is_titled: OnceCell<bool>,
    findings: &'a mut Vec<Finding>,
    tallies: Vec<Tally>,
    /// The subfield of the last finding, and its fixed value once that is asked for.
    last: Option<(SubfieldPlace, OnceCell<Option<Arc<str>>>)>,
}

struct Tally {
    rule: Option<Rule>,
    count: usize,
    /// The last finding of the rule that was kept.
    last: usize,
}

#[inline]
pub(super) fn check_field(
    holding: Holding<'_>,
    context: &Context<'_>,
    state: &mut State,
    findings: &mut Vec<Finding>,
) {
    let (subfields, (is_serial, is_titled, tallies, last)) = (Met::NONE, Default::default());
    Checker { holding, state, context, subfields, is_serial, is_titled, findings, tallies, last }
        .run();
}

impl<'a> Checker<'a> {
    #[inline]
    pub(in crate::rules) fn settings(&self) -> &'a Settings {
        self.context.settings
    }

    /// Reports a fault whose span is in the value's text. With no span, it is about all of that.
    pub(in crate::rules) fn report(&mut self, value: &Value<'_>, fault: Error) {
        self.report_in(value.site, fault.within(value.start, value.text.len()), false);
    }

    /// Reports a fault that a [fix](super::Check::Fix) may remove. If one does, the finding has it.
    pub(in crate::rules) fn fixable(&mut self, value: &Value<'_>, fault: Error) {
        self.report_in(value.site, fault.within(value.start, value.text.len()), true);
    }

    /// Reports a fault whose span is in a subfield's whole value.
    #[cold]
    pub(in crate::rules) fn report_in(&mut self, site: Site<'_>, fault: Error, is_fixable: bool) {
        if !self.admits(fault.rule()) {
            return;
        }
        self.last.take_if(|(place, _)| place.index != site.index);
        let (place, fixed) = self.last.get_or_insert_with(|| (site.place(), OnceCell::new()));
        let mut found = Diagnostic::from(fault).in_subfield(place.clone());
        if is_fixable {
            let fix = || fix::subfield(self.holding.kind(), place.code, site.value).map(Arc::from);
            let at = found.span().unwrap_or_default().start;
            let fixed = fixed.get_or_init(fix).clone();
            found = found.with_fix(fixed.filter(|fixed| fix::changes(site, fixed, at)));
        }
        self.findings.extend(Finding::of(found.in_field(self.holding.place())));
    }

    /// Reports on an indicator, on the whole field, or on a subfield that the spec does not give it.
    pub(in crate::rules) fn report_field(&mut self, fault: impl Into<Diagnostic>) {
        let found = fault.into().in_field(self.holding.place());
        if self.admits(found.rule()) {
            self.findings.extend(Finding::of(found));
        }
    }

    /// For a check of the whole field: whether it has a subfield.
    #[inline]
    pub(in crate::rules) fn has(&self, kind: SubfieldKind) -> bool {
        self.holding.kind().find(kind).is_some_and(|spec| self.subfields.has(spec.code()))
    }

    /// Whether the field gives its unit a title.
    pub(in crate::rules) fn is_titled(&self) -> bool {
        let mut titles = self.holding.get_all(SubfieldKind::UnitTitle);
        *self.is_titled.get_or_init(|| titles.any(|title| !title.trim().is_empty()))
    }

    /// Whether the field holds a serial, or sums one up.
    pub(in crate::rules) fn is_serial(&self) -> bool {
        *self.is_serial.get_or_init(|| match self.holding.as_summary() {
            Some(summary) => {
                let kind = || self.context.record.map_or(RecordKind::Unstated, RecordKind::of);
                summary.is_serial_in(*self.context.kind.get_or_init(kind))
            }
            None => self.holding.kind() == FieldKind::Serial,
        })
    }

    fn run(&mut self) {
        if let Err(fault) = self.holding.ensure_readable() {
            return self.report_field(fault);
        }
        let plan = FieldPlan::of(self.holding.kind());
        let subfields = self.holding.field().subfields();
        // By code, so that a value is cut out of the record only for a rule that wants it.
        for (index, code) in subfields.clone().map(|subfield| subfield.code).enumerate() {
            let subfield = || subfields.clone().nth(index).map_or("", |subfield| subfield.value);
            let Some(plan) = plan.subfield(code) else {
                structure::check_undescribed(self, index, Subfield { code, value: subfield() });
                continue;
            };
            let is_repeat = self.subfields.add(code);
            if !plan.is_checked {
                continue;
            }
            let site = Site { spec: plan.spec.subfield, index, value: subfield() };
            let value = Value { spec: plan.spec, text: site.value, site, start: 0, is_repeat };
            self.run_value(plan, &value);
            if !plan.elements.is_empty() {
                self.run_elements(plan, site);
            }
        }
        plan.checks.iter().for_each(|check| check(self));
        for Tally { count, last, .. } in &self.tallies {
            if let count @ 1.. = count.saturating_sub(MAX_FINDINGS_PER_RULE_AND_FIELD) {
                self.findings[*last].add_help(say!(MoreFindings { count }));
            }
        }
    }

    #[inline]
    fn run_value(&mut self, plan: &ValuePlan, value: &Value<'_>) {
        if value.is_repeat {
            plan.repeat_checks.iter().for_each(|check| check(self, value));
        }
        for check in &plan.checks {
            check(self, value);
        }
        for &check in &plan.record_checks {
            if self.state.record_checks.iter().all(|known| known.0 != check.0) {
                self.state.record_checks.push(check);
            }
        }
    }

    fn run_elements(&mut self, plan: &ValuePlan, site: Site<'_>) {
        let mut met = Met::NONE;
        for element in Element::split(site.spec, site.value) {
            let Some((code, plan)) = plan.element(element.letter()) else {
                elements::check_undescribed(self, site, element);
                continue;
            };
            let (start, is_repeat) = (element.value_span().start, met.add(*code));
            let value = Value { spec: plan.spec, text: element.value(), site, start, is_repeat };
            self.run_value(plan, &value);
        }
    }

    fn admits(&mut self, rule: Option<Rule>) -> bool {
        let tally = match self.tallies.iter().position(|tally| tally.rule == rule) {
            Some(index) => &mut self.tallies[index],
            None => self.tallies.push_mut(Tally { rule, count: 0, last: 0 }),
        };
        tally.count += 1;
        let is_admitted = tally.count <= MAX_FINDINGS_PER_RULE_AND_FIELD;
        if is_admitted {
            tally.last = self.findings.len();
        }
        is_admitted
    }
}
