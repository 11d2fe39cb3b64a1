//! A 996 or 997, read for conversion.

use comarc_codes::{AcquisitionMethod, Binding, Severity, SubfieldKind};

use super::location::Location;
use super::source::{Rest, Source};
use super::statement::{Family, Heading, Level};
use super::{Loss, MAX_LISTED, Report};
use crate::diagnostic::{Diagnostic, Error};
use crate::holdings::Holding;
use crate::say;
use crate::values::numbering::Numbering;
use crate::values::{GeneralData, SetMark};

pub(super) struct Physical<'a> {
    pub(super) holding: Holding<'a>,
    pub(super) location: Location,
    pub(super) suffix: String,
    pub(super) general: GeneralData,
    pub(super) method: Option<AcquisitionMethod>,
    pub(super) set: Option<SetMark<'a>>,
    pub(super) heading: Heading,
    /// Those of its numberings that can be read.
    pub(super) numberings: Vec<Numbering<'a>>,
    pub(super) item: Option<ItemData>,
    pub(super) rest: Rest,
}

/// What the items of a field with an inventory number have in common.
pub(super) struct ItemData {
    pub(super) inventory_number: String,
    pub(super) details: Vec<(char, String)>,
    /// `None` where the field is one unit, or its units are in doubt.
    pub(super) binding: Option<Binding>,
}

impl<'a> Physical<'a> {
    pub(super) fn read(holding: Holding<'a>, report: &mut Report) -> Self {
        let mut source = Source::new(holding, report);
        let (location, suffix) = Location::read(&mut source);
        let general = source.first(SubfieldKind::GeneralData).map(|site| source.general_data(site));
        let general = general.unwrap_or_default();
        let (method, set) = (source.acquisition_method(), set_mark(&mut source));
        let inventory_number = source.text(SubfieldKind::InventoryNumber);
        source.report.lose_if(inventory_number.is_none(), Loss::NoItem);

        let is_stated = inventory_number.is_some() || holding.as_serial_volume().is_some();
        let levels = [SubfieldKind::ThirdLevel, SubfieldKind::SecondLevel];
        let heading = Heading {
            family: Family::of(general.unit_type()),
            title: is_stated.then(|| source.text(SubfieldKind::UnitTitle)).flatten(),
            levels: levels.into_iter().filter_map(|it| Level::read(&source.text(it)?)).collect(),
            year: source.text(SubfieldKind::Year),
        };
        let (numberings, binding) = numberings(&mut source, inventory_number.is_some());
        let item = inventory_number.map(|inventory_number| ItemData {
            inventory_number,
            details: details(&mut source),
            binding,
        });
        let rest = source.finish();
        Self { holding, location, suffix, general, method, set, heading, numberings, item, rest }
    }
}

fn set_mark<'a>(source: &mut Source<'a, '_>) -> Option<SetMark<'a>> {
    let (mark, site) = source.holding.set_mark().zip(source.first(SubfieldKind::CopyMark))?;
    source.take(site);
    source.report.lose(Loss::Set);
    mark.map_err(|fault| source.unread(Severity::Warning, site.locate(fault))).ok()
}

fn details(source: &mut Source<'_, '_>) -> Vec<(char, String)> {
    let is_copy_number = source.holding.set_mark().is_none();
    let details = [
        ('d', source.date(SubfieldKind::AccessionDate).map(|date| date.to_string())),
        ('e', source.text(SubfieldKind::Supplier)),
        ('c', source.text(SubfieldKind::Price)),
        ('h', source.text(SubfieldKind::Availability)),
        ('j', source.text(SubfieldKind::Status)),
        ('t', is_copy_number.then(|| source.text(SubfieldKind::CopyMark)).flatten()),
    ];
    details.into_iter().filter_map(|(code, value)| Some((code, value?))).collect()
}

/// The numberings that can be read, and their binding if it parts them into units beyond doubt.
fn numberings<'a>(
    source: &mut Source<'a, '_>,
    has_items: bool,
) -> (Vec<Numbering<'a>>, Option<Binding>) {
    let holding = source.holding;
    let Some(volume) = holding.as_serial_volume() else { return (Vec::new(), None) };
    let binding = volume.binding();
    source.report.lose_if(binding.as_ref().is_ok_and(|it| it.allows_bound_mark()), Loss::Binding);

    let (mut read, mut faults) = (Vec::new(), Vec::<Diagnostic>::new());
    for site in holding.sites(SubfieldKind::Numbering) {
        let checked = Numbering::parse(source.take(site)).and_then(|numbering| {
            let checked = binding.as_ref().map_or(Ok(()), |it| numbering.ensure_unambiguous(*it));
            read.push(numbering);
            checked
        });
        faults.extend(checked.err().map(|fault| site.locate(fault)));
    }
    if !read.is_empty() {
        faults.extend(binding.clone().err().map(Diagnostic::from));
    }
    let binding = binding.ok().filter(|_| faults.is_empty() && !read.is_empty());
    let is_listed = has_items && binding.is_some_and(|binding| !binding.allows_bound_mark());
    if is_listed && !source.report.can_list(read.iter().map(Numbering::issue_count).sum()) {
        faults.push(Error::refusal(say!(Marc21TooManyItems { limit: MAX_LISTED })).into());
    }
    let binding = binding.filter(|_| faults.is_empty());
    faults.into_iter().for_each(|fault| source.unread(Severity::Error, fault));
    (read, binding)
}
