//! An item (876 to 878) for each loanable unit.

use comarc_codes::{Severity, SubfieldKind};

use super::Report;
use super::identifiers::{self, Identifiers};
use super::issues::{Cut, Skipped, joined, stretches};
use super::notes::{Notes, filled};
use super::physical::{ItemData, Physical};
use super::statement::{Family, Statement, before_number};
use super::write::{DataField, writable};
use crate::diagnostic::Error;
use crate::say;

/// The statement of each loanable unit. There is at least one.
pub(super) fn units(field: &Physical<'_>, item: &ItemData, skipped: &Skipped) -> Vec<Statement> {
    let Some(binding) = item.binding else {
        return vec![Statement::of_volume(field.heading.clone())];
    };
    let mut units = Vec::new();
    for numbering in &field.numberings {
        let (caption, is_loose) = (numbering.caption(), !binding.allows_bound_mark());
        let cut = if is_loose { Cut::Issues } else { Cut::Runs };
        let all = stretches(numbering.runs(), cut, &before_number(caption), skipped);
        let sizes: Vec<_> = if is_loose {
            vec![1; all.len()]
        } else {
            numbering.stretches(binding).map(|runs| runs.len()).collect()
        };
        let mut all = all.into_iter();
        units.extend(sizes.into_iter().map(|size| {
            Statement::of_stretches(field.heading.clone(), caption, joined(all.by_ref().take(size)))
        }));
    }
    units
}

/// The items of a field. `notes` go on each.
pub(super) fn items(
    (field, item): (&Physical<'_>, &ItemData),
    units: Vec<Statement>,
    notes: &Notes,
    identifiers: &mut Identifiers,
    report: &mut Report,
) -> Vec<DataField> {
    let (number, count) = (writable(&item.inventory_number, report), units.len());
    let stem = identifiers.stem(&number, count);
    let is_repeated = stem != number;
    if let Some(site) =
        field.holding.sites(SubfieldKind::InventoryNumber).next().filter(|_| is_repeated)
    {
        let fault = Error::refusal(say!(Marc21RepeatedItem { number: &*number, other: &*stem }));
        report.say(Severity::Error, field.holding, site.locate(fault));
    }
    let write = |(place, mut unit): (usize, Statement)| {
        let mut subfields = vec![('a', identifiers::item(&stem, place, count))];
        subfields.extend(filled(&unit.text()).map(|statement| ('3', statement)));
        if count == 1 || is_repeated {
            subfields.push((if is_repeated { 'r' } else { 'p' }, number.to_string()));
        }
        // The price is of the whole field, and on every item it would be added up many times.
        subfields
            .extend(item.details.iter().filter(|(code, _)| place == 0 || *code != 'c').cloned());
        let mut all = notes.clone();
        if count > 1 {
            all.append(unit.take_notes());
        }
        subfields.extend(all.subfields());
        let tag = field.heading.family.tag(Family::ITEM);
        DataField { tag, link: 0, indicators: [' ', ' '], subfields }
    };
    units.into_iter().enumerate().map(write).collect()
}
