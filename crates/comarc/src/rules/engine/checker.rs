//! What a rule is given: the field, the place that is being checked, and the means to report there.

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use comarc_codes::{Binding, FieldKind, Rule, SubfieldKind};
use comarc_record::{Record, Subfield};

use super::fix;
use crate::diagnostic::{Diagnostic, Error, Finding, SubfieldPlace};
use crate::holdings::{Holding, RecordKind};
use crate::rules::{dispatch, funders, inventory_numbers, numbering, sets, volumes};
use crate::say;
use crate::settings::Settings;

/// How many findings of one rule a field gets. The last of them says how many more there were.
///
/// Each finding carries its whole value, so without this a report would grow with the square of
/// a field's length.
pub const MAX_FINDINGS_PER_RULE_AND_FIELD: usize = 100;

/// What rules keep between fields. It is reused for each record, so a clean one allocates nothing.
#[derive(Debug, Default)]
pub(in crate::rules) struct State {
    pub(in crate::rules) numbering: Option<Box<numbering::Buffers>>,
    pub(in crate::rules) inventory_numbers: inventory_numbers::Uses,
    pub(in crate::rules) set_members: sets::Members,
    pub(in crate::rules) steps: volumes::Steps,
}

/// What is the same for all fields of a record.
pub(in crate::rules) struct Context<'a> {
    pub(in crate::rules) settings: &'a Settings,
    /// `None` where a field is checked alone.
    pub(in crate::rules) record: Option<&'a Record>,
    record_kind: OnceCell<RecordKind>,
}

impl<'a> Context<'a> {
    #[inline]
    pub(super) fn new(settings: &'a Settings, record: Option<&'a Record>) -> Self {
        Self { settings, record, record_kind: OnceCell::new() }
    }

    fn record_kind(&self) -> RecordKind {
        *self.record_kind.get_or_init(|| self.record.map_or(RecordKind::Unstated, RecordKind::of))
    }
}

/// Where in its field the value stands that is being checked.
#[derive(Default)]
pub(in crate::rules) struct Cursor {
    pub(in crate::rules) subfield_index: usize,
    /// The value's bytes in the subfield: all of them, or those after an element's letter.
    pub(in crate::rules) span: Range<usize>,
    /// Whether the same subfield came earlier in the field, or the same element in the subfield.
    pub(in crate::rules) is_repeat: bool,
}

/// One field while it is checked.
pub(in crate::rules) struct Checker<'a> {
    pub(in crate::rules) holding: Holding<'a>,
    pub(in crate::rules) cursor: Cursor,
    /// The field's binding, once a valid one has been read from its indicators.
    pub(in crate::rules) binding: Option<Binding>,
    pub(in crate::rules) funder_shares: funders::Shares,
    pub(in crate::rules) state: &'a mut State,
    context: &'a Context<'a>,
    findings: &'a mut Vec<Finding>,
    // These two are cached, since a field may ask for them once for each of thousands of values.
    is_serial: OnceCell<bool>,
    has_unit_title: OnceCell<bool>,
    /// Made at the first finding, so that a clean field pays nothing for it.
    reported: Option<Box<Reported>>,
}

/// What has been reported about one field so far.
#[derive(Default)]
struct Reported {
    counts: Vec<RuleCount>,
    last_subfield: Option<ReportedSubfield>,
}

struct RuleCount {
    rule: Option<Rule>,
    count: usize,
    /// The index, among all findings, of the rule's last finding that was kept.
    last_kept: usize,
}

/// All findings of a subfield share one copy of its value and of its fix, since both may be long.
struct ReportedSubfield {
    place: SubfieldPlace,
    fixed_value: OnceCell<Option<Arc<str>>>,
}

#[inline]
pub(super) fn check_field(
    holding: Holding<'_>,
    context: &Context<'_>,
    state: &mut State,
    findings: &mut Vec<Finding>,
) {
    let mut checker = Checker {
        holding,
        cursor: Cursor::default(),
        binding: None,
        funder_shares: funders::Shares::NoFunder,
        state,
        context,
        findings,
        is_serial: OnceCell::new(),
        has_unit_title: OnceCell::new(),
        reported: None,
    };
    dispatch::check_field(&mut checker);
    if let Some(reported) = checker.reported {
        mention_dropped_findings(&reported, findings);
    }
}

#[cold]
fn mention_dropped_findings(reported: &Reported, findings: &mut [Finding]) {
    for rule in &reported.counts {
        let dropped = rule.count.saturating_sub(MAX_FINDINGS_PER_RULE_AND_FIELD);
        if dropped > 0 {
            findings[rule.last_kept].add_help(say!(MoreFindings { count: dropped }));
        }
    }
}

impl<'a> Checker<'a> {
    #[inline]
    pub(in crate::rules) fn settings(&self) -> &'a Settings {
        self.context.settings
    }

    /// Reports a fault of the value at the cursor. The fault's span counts from the start of that
    /// value. With no span, it is about the whole value.
    #[cold]
    pub(in crate::rules) fn report(&mut self, fault: Error) {
        let fault = fault.within(self.cursor.span.start, self.cursor.span.len());
        let place = self.reported_subfield().place.clone();
        self.report_field(Diagnostic::from(fault).in_subfield(place));
    }

    /// Like [`report`](Self::report), for a fault that [a fix](dispatch::fix_value) may remove.
    /// If one does, the finding has the fixed value.
    #[cold]
    pub(in crate::rules) fn report_fixable(&mut self, fault: Error) {
        if !self.count_finding(fault.rule()) {
            return;
        }
        let fault = fault.within(self.cursor.span.start, self.cursor.span.len());
        let position = fault.span().unwrap_or_default().start;
        let field = self.holding.kind();
        let ReportedSubfield { place, fixed_value } = self.reported_subfield();
        let fixed_value = fixed_value
            .get_or_init(|| fix::fix_subfield(field, place.code, &place.value).map(Arc::from));
        let fix =
            fixed_value.clone().filter(|fixed| fix::changes_at(field, place, fixed, position));
        let diagnostic = Diagnostic::from(fault).in_subfield(place.clone()).with_fix(fix);
        self.keep_finding(diagnostic);
    }

    /// Reports a fault of an indicator or of the whole field.
    #[cold]
    pub(in crate::rules) fn report_field(&mut self, fault: impl Into<Diagnostic>) {
        let diagnostic = fault.into();
        if self.count_finding(diagnostic.rule()) {
            self.keep_finding(diagnostic);
        }
    }

    /// Moves the cursor to a subfield's whole value, for a fault that is not of the present value.
    pub(in crate::rules) fn move_to_subfield(&mut self, index: usize) {
        self.cursor.subfield_index = index;
        self.cursor.span = 0..self.subfield().value.len();
    }

    /// The subfield at the cursor.
    pub(in crate::rules) fn subfield(&self) -> Subfield<'a> {
        let found = self.holding.field().subfields().nth(self.cursor.subfield_index);
        found.unwrap_or(Subfield { code: char::REPLACEMENT_CHARACTER, value: "" })
    }

    /// Whether the field gives its unit a title.
    pub(in crate::rules) fn has_unit_title(&self) -> bool {
        let mut titles = self.holding.get_all(SubfieldKind::UnitTitle);
        *self.has_unit_title.get_or_init(|| titles.any(|title| !title.trim().is_empty()))
    }

    /// Whether the field is a serial's volume or a serial's summary.
    #[inline]
    pub(in crate::rules) fn is_serial(&self) -> bool {
        match self.holding.as_summary() {
            Some(summary) => {
                *self.is_serial.get_or_init(|| summary.is_serial_in(self.context.record_kind()))
            }
            None => self.holding.kind() == FieldKind::Serial,
        }
    }

    fn reported_subfield(&mut self) -> &ReportedSubfield {
        let index = self.cursor.subfield_index;
        let Subfield { code, value } = self.subfield();
        let last = &mut self.reported.get_or_insert_default().last_subfield;
        last.take_if(|last| last.place.index != index);
        last.get_or_insert_with(|| ReportedSubfield {
            place: SubfieldPlace { code, index, value: value.into() },
            fixed_value: OnceCell::new(),
        })
    }

    /// Counts one more finding of a rule, and says whether it is within the limit.
    fn count_finding(&mut self, rule: Option<Rule>) -> bool {
        let counts = &mut self.reported.get_or_insert_default().counts;
        let of_rule = match counts.iter().position(|known| known.rule == rule) {
            Some(index) => &mut counts[index],
            None => counts.push_mut(RuleCount { rule, count: 0, last_kept: 0 }),
        };
        of_rule.count += 1;
        let is_within_limit = of_rule.count <= MAX_FINDINGS_PER_RULE_AND_FIELD;
        if is_within_limit {
            of_rule.last_kept = self.findings.len();
        }
        is_within_limit
    }

    fn keep_finding(&mut self, diagnostic: Diagnostic) {
        self.findings.extend(Finding::of(diagnostic.in_field(self.holding.place())));
    }
}
