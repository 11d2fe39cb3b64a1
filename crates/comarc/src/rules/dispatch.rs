//! Says which rules run on a record, a field, a subfield and a value, and calls them by name.
//!
//! A value is parsed, or looked up in its list, once. Later rules get the result. The findings of
//! one subfield come in the order of these calls.

use comarc_codes::{FieldKind, Grammar, SubfieldKind, SubfieldSpec};

use super::engine::{Checker, Context, State};
use super::{
    binding, codes, elements, funders, inventory_numbers, length, local_codes, numbering, sets,
    structure, syntax, usage,
};
use crate::diagnostic::Finding;
use crate::holdings::ValueSpec;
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
        checker.move_to_subfield(index, subfield.value);
        let Some(spec) = holding.kind().subfield(subfield.code) else {
            structure::check_unknown_subfield(checker, subfield.code);
            continue;
        };
        checker.cursor.is_repeat = !seen.insert(subfield.code);
        check_subfield(checker, spec, subfield.value);
    }

    if holding.kind() == FieldKind::Serial {
        binding::check_bound_volume_has_issues(checker, &seen);
    }
    funders::check_shares_add_up(checker);
    local_codes::check_local_codes(checker);
}

#[inline(always)]
fn check_subfield(checker: &mut Checker<'_>, subfield: &'static SubfieldSpec, text: &str) {
    if checker.cursor.is_repeat {
        structure::check_repeated_subfield(checker, subfield);
    }
    check_value(checker, ValueSpec { subfield, element: None }, text);
    if subfield.kind() == SubfieldKind::InventoryNumber {
        inventory_numbers::check_number(checker, subfield, text);
    }
    if elements::need_checking(checker.holding.kind(), subfield) {
        check_elements(checker, subfield, text);
    }
}

fn check_elements(checker: &mut Checker<'_>, subfield: &'static SubfieldSpec, text: &str) {
    let mut seen = LetterSet::default();
    for element in Element::split(subfield, text) {
        let Some(spec) = element.spec() else {
            elements::check_unknown_element(checker, subfield, element);
            continue;
        };
        checker.cursor.is_repeat = !seen.insert(spec.code());
        if checker.cursor.is_repeat {
            elements::check_repeated_element(checker, spec, element.span());
        }
        checker.cursor.span = element.value_span();
        check_value(checker, ValueSpec { subfield, element: Some(spec) }, element.value());
    }
}

/// Runs the rules that are the same for a subfield and for an element.
#[inline(always)]
fn check_value(checker: &mut Checker<'_>, spec: ValueSpec, text: &str) {
    length::check_length(checker, spec, text);
    if let Some(code) = codes::look_up(checker, spec, text) {
        codes::check_deprecated(checker, code);
        usage::check_suits_publication(checker, spec, code);
        usage::check_unit_has_title(checker, code);
    }
    if let Some(grammar) = spec.judged_grammar()
        && spec.syntax_rule(text).is_some()
    {
        check_grammar(checker, spec, text, grammar);
    }
}

#[inline(always)]
fn check_grammar(checker: &mut Checker<'_>, spec: ValueSpec, text: &str, grammar: Grammar) {
    match grammar {
        Grammar::Numbering => numbering::check_numbering(checker, spec, text),
        Grammar::Funder if spec.is(SubfieldKind::Funder) => {
            let funder = syntax::ok_or_report(checker, spec, text, Funder::parse(text));
            funders::add_share(checker, funder);
        }
        Grammar::SetMark if spec.is(SubfieldKind::CopyMark) => {
            if let Some(mark) = syntax::ok_or_report(checker, spec, text, SetMark::parse(text)) {
                sets::add_member(checker, mark);
            }
        }
        _ => syntax::check_syntax(checker, spec, text, grammar),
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
