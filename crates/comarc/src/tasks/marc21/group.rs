//! Which fields make one holdings record.

use std::collections::HashMap;

use comarc_codes::{PhysicalForm, Severity};
use comarc_record::Record;

use super::location::Location;
use super::physical::Physical;
use super::summary::Summarized;
use super::{Loss, Report};
use crate::holdings::holdings;

#[derive(Default)]
pub(super) struct Group<'a> {
    pub(super) sigla: String,
    pub(super) location: Location,
    pub(super) form: Option<PhysicalForm>,
    /// In the order of the record.
    pub(super) fields: Vec<Physical<'a>>,
    pub(super) summaries: Vec<Summarized>,
    /// Fields that say nothing at all, as they stand.
    pub(super) unread: Vec<String>,
}

impl Group<'_> {
    /// The physical form of its fields, or else the one that its summaries agree on.
    pub(super) fn stated_form(&self) -> Option<PhysicalForm> {
        let periods = self.summaries.iter().flat_map(|summary| &summary.periods);
        let mut forms = periods.map(|period| period.general.physical_form());
        self.form.or_else(|| forms.next()?.filter(|first| forms.all(|form| form == Some(*first))))
    }
}

/// The library's groups in the order of their first fields, and then those of a 998 alone.
pub(super) fn all<'a>(record: &'a Record, sigla: &str, report: &mut Report) -> Vec<Group<'a>> {
    let (mut fields, mut summaries, mut unread) = (Vec::new(), Vec::new(), Vec::new());
    for holding in holdings(record) {
        if let Err(fault) = holding.ensure_readable() {
            report.lose(Loss::Unread);
            report.say(Severity::Error, holding, fault);
            unread.push(holding.field().to_string());
        } else if let Some(summary) = holding.as_summary() {
            let size = holding.field().subfields().len();
            summaries.push((Summarized::read(summary, record, report), size));
        } else if holding.is_held() {
            fields.push(Physical::read(holding, report));
        } else {
            report.lose(Loss::NotHeld);
        }
    }

    let mut groups = by_location(fields, sigla);
    let located = groups.len();
    for (summary, size) in summaries {
        let owner = summary.sigla.as_deref().unwrap_or(sigla);
        let is_shared = owner == sigla && report.can_list(located as u128 * size as u128);
        let left = share(&summary, &mut groups[..if is_shared { located } else { 0 }], report);
        groups.extend(left.into_iter().map(|form| Group {
            sigla: owner.into(),
            location: summary.location.clone(),
            form,
            summaries: summary.only(|stated| stated == form).into_iter().collect(),
            ..Group::default()
        }));
    }
    if !unread.is_empty() {
        match groups.iter_mut().find(|group| group.sigla == sigla) {
            Some(group) => group.unread = unread,
            None => groups.push(Group { sigla: sigla.into(), unread, ..Group::default() }),
        }
    }
    groups
}

fn by_location<'a>(fields: Vec<Physical<'a>>, sigla: &str) -> Vec<Group<'a>> {
    let leads = fields.iter().rev().filter_map(|field| {
        let set = field.set.filter(|set| set.is_lead())?;
        Some((set.set_key(), field.general.physical_form()?))
    });
    let set_forms: HashMap<_, _> = leads.collect();

    let (mut groups, mut places) = (Vec::<Group<'a>>::new(), HashMap::new());
    for field in fields {
        let set_form = || set_forms.get(&field.set?.set_key()).copied();
        let form = field.general.physical_form().or_else(set_form);
        let place = *places.entry((field.location.clone(), form)).or_insert_with(|| {
            let location = field.location.clone();
            groups.push(Group { sigla: sigla.into(), location, form, ..Group::default() });
            groups.len() - 1
        });
        groups[place].fields.push(field);
    }
    groups
}

/// Puts a summary into the records of its library, and gives the physical forms that found none.
///
/// Years of one form must not be stated for another. A record takes the years of its own form.
/// Where the summary does not name that, they match if either of them names no form.
fn share(
    summary: &Summarized,
    groups: &mut [Group<'_>],
    report: &mut Report,
) -> Vec<Option<PhysicalForm>> {
    let mut named = Vec::new();
    for form in summary.periods.iter().map(|period| period.general.physical_form()) {
        if !named.contains(&form) {
            named.push(form);
        }
    }
    let fits = |own: Option<PhysicalForm>, stated: Option<PhysicalForm>| {
        own == stated || !named.contains(&own) && (own.is_none() || stated.is_none())
    };
    for group in groups.iter_mut() {
        group.summaries.extend(summary.only(|stated| fits(group.form, stated)));
    }
    let takers = |stated| groups.iter().filter(|group| fits(group.form, stated)).count();
    let is_repeated = named.iter().any(|stated| takers(*stated) > 1);
    report.lose_if(is_repeated && summary.has_years(), Loss::YearsByLocation);
    named.iter().copied().filter(|stated| takers(*stated) == 0).collect()
}
