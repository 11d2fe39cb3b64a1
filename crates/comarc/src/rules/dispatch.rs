//! Says which rules run on a record, a field, a subfield and a value, and calls them by name.
//!
//! A value is parsed, or looked up in its list, once. Later rules get the result. The findings of
//! one subfield come in the order of these calls.

use comarc_codes::{FieldKind, Grammar, SubfieldKind};

use super::engine::{Checker, Context, State, Value};
use super::{
    binding, codes, elements, funders, inventory_numbers, length, local_codes, numbering, sets,
    structure, syntax, usage,
};
use crate::diagnostic::Finding;
use crate::holdings::{Site, ValueSpec};
use crate::values::codes::LetterSet;
use crate::values::{Element, Funder, SetMark};

/// Runs the rules that compare a record's fields with each other, after each field was checked.
#[inline]
pub(super) fn check_across_fields(
    context: &Context<'_>,
    state: &mut State,
    findings: &mut Vec<Finding>,
) {
    sets::check_sets(&mut state.set_members, findings);
    state.inventory_numbers.end_record(context.record);
}

pub(super) fn check_field(checker: &mut Checker<'_>) {
    let holding = checker.holding;
    if let Err(fault) = holding.ensure_readable() {
        return checker.report_field(fault);
    }
    codes::check_indicators(checker);

    let mut seen = LetterSet::default();
    for (index, subfield) in holding.field().subfields().enumerate() {
        let Some(spec) = holding.kind().subfield(subfield.code) else {
            structure::check_unknown_subfield(checker, index, subfield.code);
            continue;
        };
        let is_repeat = !seen.insert(subfield.code);
        check_subfield(checker, Site { spec, index, value: subfield.value }, is_repeat);
    }

    if holding.kind() == FieldKind::Serial {
        binding::check_bound_volume_has_issues(checker, seen);
    }
    funders::check_shares_add_up(checker);
    local_codes::check_local_codes(checker);
}

#[inline(always)]
fn check_subfield<'a>(checker: &mut Checker<'a>, subfield: Site<'a>, is_repeat: bool) {
    let value = Value::of_subfield(subfield, is_repeat);
    if is_repeat {
        structure::check_repeated_subfield(checker, value);
    }
    check_value(checker, value);
    if subfield.spec.kind() == SubfieldKind::InventoryNumber {
        inventory_numbers::check_number(checker, value);
    }
    if elements::need_checking(checker.holding.kind(), subfield.spec) {
        check_elements(checker, subfield);
    }
}

fn check_elements<'a>(checker: &mut Checker<'a>, subfield: Site<'a>) {
    let mut seen = LetterSet::default();
    for element in Element::split(subfield.spec, subfield.value) {
        let Some(spec) = element.spec() else {
            elements::check_unknown_element(checker, subfield, element);
            continue;
        };
        let is_repeat = !seen.insert(spec.code());
        let value = Value::of_element(subfield, spec, element, is_repeat);
        if is_repeat {
            elements::check_repeated_element(checker, value);
        }
        check_value(checker, value);
    }
}

/// Runs the rules that are the same for a subfield and for an element.
#[inline(always)]
fn check_value<'a>(checker: &mut Checker<'a>, value: Value<'a>) {
    if let Some(limit) = value.spec.max_length() {
        length::check_length(checker, value, limit);
    }
    if let Some(list) = value.spec.list()
        && let Some(code) = codes::look_up(checker, value, list)
    {
        codes::check_deprecated(checker, value, code);
        usage::check_suits_publication(checker, value, code);
        usage::check_unit_has_title(checker, value, code);
    }
    if let Some(grammar) = value.spec.judged_grammar()
        && value.spec.syntax_rule(value.text).is_some()
    {
        check_grammar(checker, value, grammar);
    }
}

fn check_grammar<'a>(checker: &mut Checker<'a>, value: Value<'a>, grammar: Grammar) {
    match grammar {
        Grammar::Numbering => numbering::check_numbering(checker, value),
        Grammar::Funder if value.spec.is(SubfieldKind::Funder) => {
            let funder = syntax::ok_or_report(checker, value, Funder::parse(value.text));
            checker.funder_shares.add(value.subfield, funder);
        }
        Grammar::SetMark if value.spec.is(SubfieldKind::CopyMark) => {
            if let Some(mark) = syntax::ok_or_report(checker, value, SetMark::parse(value.text)) {
                sets::add_member(checker, value, mark);
            }
        }
        _ => syntax::check_syntax(checker, value, grammar),
    }
}

/// Gives the value with the certain fixes of all rules made, or `None` if it has none.
///
/// Each fix gets the result of the one before it.
pub(super) fn fix_value(spec: ValueSpec, text: &str) -> Option<String> {
    let mut fixed: Option<String> = None;
    let mut apply = |fix: fn(ValueSpec, &str) -> Option<String>| {
        if let Some(changed) = fix(spec, fixed.as_deref().unwrap_or(text)) {
            fixed = Some(changed);
        }
    };
    if spec.has_judged_elements() {
        apply(elements::fix_letters);
    }
    if spec.list().is_some() {
        apply(codes::fix_code);
    }
    match spec.judged_grammar() {
        Some(Grammar::Numbering) => apply(numbering::fix_numbering),
        Some(_) => apply(syntax::fix_syntax),
        None => {}
    }
    if spec.is(SubfieldKind::InventoryNumber) {
        apply(inventory_numbers::fix_padding);
    }
    fixed
}
