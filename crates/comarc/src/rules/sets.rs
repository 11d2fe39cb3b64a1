//! The units of each set in a record, against each other.

use comarc_codes::{ElementKind, Rule, SubfieldKind};
use comarc_record::Record;

use super::engine::Check;
use crate::diagnostic::{Finding, Text, characters};
use crate::holdings::{Holding, Site, holdings};
use crate::say;
use crate::values::{NumberSet, SetMark};

pub(super) const CHECKS: &[Check] =
    &[Check::Record { applies: |spec| spec.is(SubfieldKind::CopyMark), check }];

struct Member<'a> {
    holding: Holding<'a>,
    site: Site<'a>,
    mark: SetMark<'a>,
}

impl<'a> Member<'a> {
    fn of(holding: Holding<'a>) -> Option<Self> {
        let mark = holding.set_mark()?.ok()?;
        Some(Self { holding, site: holding.sites(SubfieldKind::CopyMark).next()?, mark })
    }

    fn field_index(&self) -> usize {
        self.holding.field().index()
    }

    fn finding(&self, rule: Rule, message: Text) -> Finding {
        Finding::new(rule, message, self.holding.place(), self.site.place())
    }

    /// A look-alike of the element's letter has its own finding, and counts as the element.
    fn names_its_form(&self) -> bool {
        let Some(general) = self.holding.kind().find(SubfieldKind::GeneralData) else {
            return true;
        };
        let form = general.elements().iter().find(|spec| spec.kind() == ElementKind::PhysicalForm);
        let mut letters =
            self.holding.elements(SubfieldKind::GeneralData).filter_map(|e| e.letter());
        form.is_none_or(|form| letters.any(|letter| characters::may_mean(letter, form.code())))
    }
}

fn check(record: &Record, findings: &mut Vec<Finding>) {
    let mut members: Vec<_> = holdings(record).filter_map(Member::of).collect();
    members.sort_by_key(|member| (member.mark.set_key(), member.mark.unit()));
    for set in members.chunk_by(|one, other| one.mark.set_key() == other.mark.set_key()) {
        check_set(set, findings);
    }
}

/// The members come in the order of their unit numbers.
fn check_set(set: &[Member<'_>], findings: &mut Vec<Finding>) {
    let Some(earliest) = set.iter().min_by_key(|member| member.field_index()) else { return };
    let total = earliest.mark.total();
    let dissenter =
        set.iter().filter(|member| member.mark.total() != total).map(Member::field_index).min();

    let mut has_conflict = false;
    for (index, member) in set.iter().enumerate() {
        let (mark, unit) = (member.mark, member.mark.unit());
        let conflict = if index > 0 && set[index - 1].mark.unit() == unit {
            Some(say!(SetUnitRepeats { unit }))
        } else if dissenter == Some(member.field_index()) {
            Some(say!(SetTotalsDiffer { total: mark.total(), first: total }))
        } else if !(1..=mark.total()).contains(&unit) {
            Some(say!(SetUnitOutside { unit, total: mark.total() }))
        } else if mark.is_lead() && member.holding.inventory_number() != Some(mark.lead()) {
            Some(say!(SetLeadDiffers { lead: Text::excerpt(mark.lead()) }))
        } else {
            None
        };
        has_conflict |= conflict.is_some();
        findings.extend(conflict.map(|message| member.finding(Rule::SetConflict, message)));

        if !mark.is_lead() && !member.names_its_form() {
            let subfield = member.holding.code_of(SubfieldKind::GeneralData);
            findings.push(
                member.finding(Rule::MissingSetForm, say!(MissingSetForm { unit, subfield })),
            );
        }
    }

    if !has_conflict && (set.len() as u64) < total {
        let present = set.iter().map(|member| member.mark.unit()..=member.mark.unit()).collect();
        let absent = NumberSet::from_iter([1..=total]).without(&present);
        let units = absent.in_words().counted(absent.count());
        let (set, lead) = (earliest.mark.set(), Text::excerpt(earliest.mark.lead()));
        findings
            .push(earliest.finding(Rule::IncompleteSet, say!(IncompleteSet { set, lead, units })));
    }
}
