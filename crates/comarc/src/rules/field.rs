//! The rules that one field settles by itself.

use std::cell::OnceCell;
use std::ops::Range;

use comarc_codes::{Binding, Code, FieldKind, Grammar, Rule, SubfieldKind, facts};

use super::plan::{Plan, Plans};
use super::report::Report;
use super::usage;
use crate::diagnostic::Finding;
use crate::diagnostic::{Error, characters};
use crate::holdings::Holding;
use crate::holdings::Site;
use crate::say;
use crate::values::codes::{check_code, check_elements, deprecation};
use crate::values::numbering::faults;
use crate::values::numbering::outline::Outline;
use crate::values::{Date, Decimal, Element, Funder, Price, SetMark, Years};

/// Room that is kept from field to field, so that a clean one allocates nothing.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    outline: Outline,
    order: Vec<usize>,
}

/// What rules beyond one field want to know.
pub(super) trait Context<'a> {
    fn record_is_serial(&mut self) -> bool;
    fn inventory_number(&mut self, holding: Holding<'a>, site: &Site<'a>);
    fn set_member(&mut self);
}

pub(super) fn check<'a>(
    holding: Holding<'a>,
    context: &mut impl Context<'a>,
    scratch: &mut Scratch,
    findings: &mut Vec<Finding>,
) {
    let mut check = FieldCheck {
        holding,
        context,
        scratch,
        report: Report::new(holding, findings),
        binding: None,
        is_numbered: false,
        shares: None,
        is_serial: None,
        is_titled: OnceCell::new(),
    };
    if let Err(fault) = holding.ensure_readable() {
        return check.report.on_indicator(fault, None);
    }
    check.indicators();
    check.subfields();
    check.whole_field();
    check.report.finish();
}

struct FieldCheck<'a, 'c, C> {
    holding: Holding<'a>,
    context: &'c mut C,
    scratch: &'c mut Scratch,
    report: Report<'c>,
    binding: Option<Binding>,
    is_numbered: bool,
    /// The last funder, and the sum of the shares unless one of them cannot be read.
    shares: Option<(Site<'a>, Option<Decimal>)>,
    is_serial: Option<bool>,
    is_titled: OnceCell<bool>,
}

impl<'a, C: Context<'a>> FieldCheck<'a, '_, C> {
    fn indicators(&mut self) {
        for position in 0..2 {
            match self.holding.indicator(position) {
                Some(Ok(code)) => {
                    self.binding = self.binding.or(code.downcast());
                    if let Some(fault) = deprecation(code, None) {
                        self.report.on_indicator(fault, code.replaced_by());
                    }
                }
                Some(Err(fault)) => self.report.on_indicator(fault, None),
                None => {}
            }
        }
    }

    fn subfields(&mut self) {
        let kind = self.holding.kind();
        let (plans, mut seen) = (Plans::of(kind), 0);
        for (index, subfield) in self.holding.field().subfields().enumerate() {
            let Some(plan) = plans.get(subfield.code) else { continue };
            let site = &Site { spec: plan.spec, index, value: subfield.value };
            if plan.is_misplaced || seen & plan.once != 0 {
                self.out_of_place(site, plan.is_misplaced);
            }
            seen |= plan.once;
            if !plan.is_misplaced {
                self.value(site, plan);
            }
        }
    }

    #[cold]
    fn out_of_place(&mut self, site: &Site<'a>, is_misplaced: bool) {
        let (subfield, label, tag) =
            (site.spec.code(), site.spec.labels(), self.holding.kind().tag());
        let fault = if is_misplaced {
            Error::new(
                Rule::MisplacedSubfield,
                None,
                say!(MisplacedSubfield { subfield, label, tag }),
            )
        } else {
            Error::new(
                Rule::RepeatedSubfield,
                None,
                say!(RepeatedSubfield { subfield, label, tag }),
            )
        };
        self.report.on(site, fault);
    }

    #[inline]
    fn value(&mut self, site: &Site<'a>, plan: &Plan) {
        let Site { spec, value, .. } = *site;
        if value.len() > plan.max_length {
            self.length(site, plan.max_length);
        }
        if let Some(list) = plan.list {
            match check_code(list, value, 0..value.len()) {
                Some(Ok(code)) => self.known_code(site, code, 0..value.len()),
                Some(Err(fault)) => self.report.on(site, fault),
                None => {}
            }
        }
        if plan.has_coded_elements {
            self.coded_elements(site);
        }
        if let Some(grammar) = plan.grammar
            && let Some(rule) = spec.syntax_rule(value)
        {
            self.shape(site, grammar, rule);
        }
        match spec.kind() {
            SubfieldKind::InventoryNumber => self.context.inventory_number(self.holding, site),
            SubfieldKind::Numbering => self.is_numbered = true,
            _ => {}
        }
    }

    /// A code that is too long for its element is reported as unknown, and not again here.
    #[cold]
    fn length(&mut self, site: &Site<'a>, limit: usize) {
        let Site { spec, value, .. } = *site;
        let excess = |element: Element<'_>| {
            let longest = element.spec().filter(|spec| spec.list().is_some())?.max_length()?;
            characters::length(element.value()).checked_sub(longest)
        };
        let excused: usize = Element::split(spec, value).filter_map(excess).sum();
        if let Some(length) = characters::length_over(value, limit + excused) {
            let mut letters =
                value.char_indices().filter(|&(_, c)| !comarc_codes::is_combining_mark(c));
            let start = letters.nth(limit).map_or(0, |(at, _)| at);
            let message = say!(ValueTooLong { label: spec.labels(), length, limit });
            self.report.on(site, Error::new(Rule::TooLong, start..value.len(), message));
        }
    }

    fn coded_elements(&mut self, site: &Site<'a>) {
        let is_kept_for_good = OnceCell::new();
        check_elements(site.spec, site.value, |checked| match checked {
            Ok((code, span)) => {
                self.known_code(site, code, span.clone());
                let is_kept_for_good = || {
                    *is_kept_for_good.get_or_init(|| usage::is_kept_for_good(site.spec, site.value))
                };
                if !usage::is_for_monographs(code) && !self.is_serial() {
                    self.report.on(site, usage::unusual(code, span, false));
                } else if !usage::is_for_permanent_serials(code)
                    && self.is_serial()
                    && is_kept_for_good()
                {
                    self.report.on(site, usage::unusual(code, span, true));
                } else if usage::needs_title(code) {
                    self.unit_title(site, code, span);
                }
            }
            Err(fault) => self.report.on(site, fault),
        });
    }

    #[inline]
    fn known_code(&mut self, site: &Site<'a>, code: Code, span: Range<usize>) {
        if let Some(fault) = deprecation(code, Some(span)) {
            self.report.on(site, fault);
        }
    }

    fn is_serial(&mut self) -> bool {
        *self.is_serial.get_or_insert_with(|| match self.holding.as_summary() {
            Some(summary) => self.context.record_is_serial() || summary.has_years(),
            None => self.holding.kind() == FieldKind::Serial,
        })
    }

    fn unit_title(&mut self, site: &Site<'a>, code: Code, span: Range<usize>) {
        let holding = self.holding;
        let is_titled =
            || holding.get_all(SubfieldKind::UnitTitle).any(|title| !title.trim().is_empty());
        if holding.kind() == FieldKind::Serial && !self.is_titled.get_or_init(is_titled) {
            let subfield = holding.code_of(SubfieldKind::UnitTitle);
            let message =
                say!(MissingUnitTitle { code: code.code(), label: code.labels(), subfield });
            self.report.on(site, Error::new(Rule::MissingUnitTitle, span, message));
        }
    }

    #[inline(always)]
    fn shape(&mut self, site: &Site<'a>, grammar: Grammar, rule: Rule) {
        let value = site.value;
        let checked = match grammar {
            Grammar::Numbering => self.numbering(site),
            Grammar::Date => value.parse::<Date>().map(drop),
            Grammar::Years => value.parse::<Years>().map(drop),
            Grammar::Price => Price::parse(value).map(drop),
            Grammar::SetMark => SetMark::parse(value).map(|_| self.context.set_member()),
            Grammar::Funder => {
                let share = Funder::parse(value).map(Funder::percent);
                let sum = self.shares.map_or(Some(Decimal::default()), |(_, sum)| sum);
                let sum = sum.zip(share.as_ref().ok()).map(|(sum, &share)| sum.plus(share));
                self.shares = Some((*site, sum));
                share.map(drop)
            }
            _ => grammar.check(value).map_err(|error| Error::misshapen(grammar, value, error)),
        };
        if let Err(fault) = checked {
            self.report.on(site, fault.with_syntax_rule(rule));
        }
    }

    #[inline(never)]
    fn numbering(&mut self, site: &Site<'a>) -> Result<(), Error> {
        let Scratch { outline, order } = self.scratch;
        outline.read(site.value, |fault| self.report.on(site, fault))?;
        faults::check_issues(outline, site.value, order, |fault| self.report.on(site, fault));
        self.binding
            .and_then(|binding| faults::binding_mismatch(outline, binding))
            .map_or(Ok(()), Err)
    }

    fn whole_field(&mut self) {
        if !self.is_numbered && self.binding.is_some_and(|binding| binding != Binding::Unbound) {
            let message = say!(UnusualBinding {
                subfield: self.holding.code_of(SubfieldKind::Numbering),
                indicator: Binding::Unbound.code(),
                binding: Binding::Unbound.labels(),
            });
            self.report.on_indicator(Error::new(Rule::UnusualBinding, None, message), None);
        }
        let total = facts::FUNDER_SHARES_TOTAL;
        if let Some((site, Some(sum))) = self.shares
            && sum != Decimal::whole(total)
        {
            let message = say!(FunderShares { sum: sum.to_string(), total });
            self.report.on(&site, Error::new(Rule::FunderShares, None, message));
        }
    }
}
