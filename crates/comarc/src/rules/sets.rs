//! The units of each set in a record, against each other.

use std::ops::Range;

use comarc_codes::{ElementKind, Rule, SubfieldKind, SubfieldSpec};

use super::engine::Checker;
use crate::diagnostic::{FieldPlace, Finding, SubfieldPlace, Text, characters};
use crate::holdings::Holding;
use crate::say;
use crate::values::{NumberSet, SetMark};

/// The fields of the current record that have a set mark.
///
/// They borrow nothing from the record, so that the same buffers serve for the next one.
#[derive(Debug, Default)]
pub(super) struct Members {
    members: Vec<Member>,
    /// The text that the members' ranges point into.
    text: String,
}

#[derive(Debug)]
struct Member {
    field: FieldPlace,
    subfield_code: char,
    subfield_index: usize,
    /// The whole set mark, as it was typed.
    value: Range<usize>,
    /// The inventory number of the set's lead unit.
    lead: Range<usize>,
    set: u64,
    unit: u64,
    total: u64,
    /// Whether it is the first unit, and its inventory number is not the one that leads the set.
    is_wrong_lead: bool,
    /// If it needs a physical form and has none, the code of the subfield that should give it.
    lacks_form_in: Option<char>,
}

/// Remembers a field's set mark for [`check_sets`]. Only the first one in a field counts.
pub(super) fn add_member(checker: &mut Checker<'_>, mark: SetMark<'_>) {
    if checker.cursor.is_repeat {
        return;
    }
    let (holding, subfield) = (checker.holding, checker.subfield());
    let Members { members, text } = &mut checker.state.set_members;
    let mut store = |piece: &str| {
        text.push_str(piece);
        text.len() - piece.len()..text.len()
    };
    let lacks_form = !mark.is_lead() && !has_physical_form(holding);
    members.push(Member {
        field: holding.place(),
        subfield_code: subfield.code,
        subfield_index: checker.cursor.subfield_index,
        value: store(subfield.value),
        lead: store(mark.lead()),
        set: mark.set(),
        unit: mark.unit(),
        total: mark.total(),
        is_wrong_lead: mark.is_lead() && holding.inventory_number() != Some(mark.lead()),
        lacks_form_in: lacks_form.then(|| holding.code_of(SubfieldKind::GeneralData)),
    });
}

/// A look-alike of the element's letter counts as the element, since it has a finding of its own.
fn has_physical_form(holding: Holding<'_>) -> bool {
    let general_data = holding.kind().find(SubfieldKind::GeneralData);
    let specs = general_data.map(SubfieldSpec::elements).unwrap_or_default();
    let Some(form) = specs.iter().find(|spec| spec.kind() == ElementKind::PhysicalForm) else {
        return true;
    };
    holding
        .elements(SubfieldKind::GeneralData)
        .filter_map(|element| element.letter())
        .any(|letter| characters::may_mean(letter, form.code()))
}

/// Checks each set of the record, and forgets the members.
#[inline]
pub(super) fn check_sets(all: &mut Members, findings: &mut Vec<Finding>) {
    let Members { members, text } = all;
    if members.is_empty() {
        return;
    }
    let set_key = |member: &Member| (&text[member.lead.clone()], member.set);
    members.sort_unstable_by_key(|member| (set_key(member), member.unit, member.field.index));
    for set in members.chunk_by(|one, other| set_key(one) == set_key(other)) {
        check_set(set, text, findings);
    }
    members.clear();
    text.clear();
}

/// The members come in the order of their unit numbers.
fn check_set(set: &[Member], text: &str, findings: &mut Vec<Finding>) {
    let mut report = |member: &Member, rule, message| {
        let subfield = SubfieldPlace {
            code: member.subfield_code,
            index: member.subfield_index,
            value: text[member.value.clone()].into(),
        };
        findings.push(Finding::new(rule, message, member.field, subfield));
    };
    // The set's earliest field gives its total, and only the first field to disagree is reported.
    let Some(earliest) = set.iter().min_by_key(|member| member.field.index) else { return };
    let disagreeing = set.iter().filter(|member| member.total != earliest.total);
    let first_to_disagree = disagreeing.map(|member| member.field.index).min();
    let lead = || Text::excerpt(&text[earliest.lead.clone()]);

    let mut has_conflict = false;
    for (index, member) in set.iter().enumerate() {
        let Member { unit, total, .. } = *member;
        let conflict = if index > 0 && set[index - 1].unit == unit {
            Some(say!(SetUnitRepeats { unit }))
        } else if first_to_disagree == Some(member.field.index) {
            Some(say!(SetTotalsDiffer { total, first: earliest.total }))
        } else if !(1..=total).contains(&unit) {
            Some(say!(SetUnitOutside { unit, total }))
        } else if member.is_wrong_lead {
            Some(say!(SetLeadDiffers { lead: lead() }))
        } else {
            None
        };
        if let Some(message) = conflict {
            has_conflict = true;
            report(member, Rule::SetConflict, message);
        }
        if let Some(subfield) = member.lacks_form_in {
            report(member, Rule::MissingSetForm, say!(MissingSetForm { unit, subfield }));
        }
    }

    if !has_conflict && (set.len() as u64) < earliest.total {
        let present = set.iter().map(|member| member.unit..=member.unit).collect();
        let absent = NumberSet::from_iter([1..=earliest.total]).without(&present);
        let units = absent.in_words().counted(absent.count());
        let message = say!(IncompleteSet { set: earliest.set, lead: lead(), units });
        report(earliest, Rule::IncompleteSet, message);
    }
}
