//! Says which rules run on a record, a field, a subfield and a value, and calls them by name.
//!
//! A value is parsed, or looked up in its list, once. Later rules get the result. The findings of
//! one subfield come in the order of these calls.

use comarc_codes::{FieldKind, Grammar, List, SubfieldKind, SubfieldSpec};

use super::engine::{Checker, Context, Cursor, KnownSubfield, State, SubfieldTable};
use super::{
    binding, cells, codes, elements, funders, inventory_numbers, length, local_codes, numbering,
    sets, structure, syntax, usage, volumes,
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
    if let Some(record) = context.record {
        cells::check_cells(record, findings);
        volumes::check_numbers_keep_step(&mut state.steps, record, context.settings, findings);
    }
    sets::check_sets(&mut state.set_members, findings);
    state.inventory_numbers.end_record(context.record);
}

pub(super) fn check_field(checker: &mut Checker<'_>) {
    let holding = checker.holding;
    if let Err(fault) = holding.ensure_readable() {
        return checker.report_field(fault);
    }
    codes::check_indicator(checker, 0);
    codes::check_indicator(checker, 1);

    let table = SubfieldTable::of(holding.kind());
    let subfields = holding.field().subfields();
    let mut seen = LetterSet::default();
    // The loop is over codes, so that a value is taken out of the record only if it is checked.
    for (index, code) in subfields.clone().map(|subfield| subfield.code).enumerate() {
        let Some(known) = table.get(code) else {
            structure::check_unknown_subfield(checker, index, code);
            continue;
        };
        let is_repeat = !seen.insert(code);
        if known.is_checked {
            let text = subfields.clone().nth(index).map_or("", |subfield| subfield.value);
            checker.cursor = Cursor { subfield_index: index, span: 0..text.len(), is_repeat };
            check_subfield(checker, known, text);
        }
    }

    if holding.kind() == FieldKind::Serial {
        binding::check_bound_volume_has_issues(checker, &seen);
        volumes::end_volume(&mut checker.state.steps);
    }
    funders::check_shares_add_up(checker);
    local_codes::check_local_codes(checker);
}

/// Whether [`check_subfield`] has a rule for a subfield's whole value. If not, it is not called.
pub(super) fn is_checked(subfield: &'static SubfieldSpec) -> bool {
    subfield.repeatable() == Some(false)
        || can_be_wrong(ValueSpec { subfield, element: None })
        || matches!(
            subfield.kind(),
            SubfieldKind::InventoryNumber | SubfieldKind::Year | SubfieldKind::SecondLevel
        )
}

#[inline(always)]
fn check_subfield(checker: &mut Checker<'_>, known: &KnownSubfield, text: &str) {
    let subfield = known.spec;
    if checker.cursor.is_repeat {
        structure::check_repeated_subfield(checker, subfield);
    }
    check_value(checker, ValueSpec { subfield, element: None }, text);
    match subfield.kind() {
        SubfieldKind::InventoryNumber => inventory_numbers::check_number(checker, subfield, text),
        SubfieldKind::Year => volumes::check_year(checker, text),
        SubfieldKind::SecondLevel => volumes::read_volume_number(checker, text),
        _ => {}
    }
    if known.has_checked_elements {
        check_elements(checker, subfield, text);
    }
}

/// Whether [`check_elements`] has a rule for any element of a subfield. If not, it is not called.
pub(super) fn has_checked_elements(subfield: &'static SubfieldSpec) -> bool {
    subfield.are_elements_judged()
        || subfield.elements().iter().any(|element| {
            element.repeatable() == Some(false)
                || can_be_wrong(ValueSpec { subfield, element: Some(element) })
        })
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

/// Whether [`check_value`] can find a fault in any value of a subfield or an element.
fn can_be_wrong(spec: ValueSpec) -> bool {
    let mut codes = spec.list().into_iter().flat_map(List::codes);
    spec.max_length().is_some()
        || spec.has_closed_list()
        || codes.any(|code| code.is_deprecated() || usage::is_restricted(code))
        || spec.judged_grammar().is_some()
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
