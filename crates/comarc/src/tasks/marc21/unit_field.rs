//! A 996 or 997, read for conversion.

use comarc_codes::{AcquisitionMethod, Binding, Severity, SubfieldKind};

use super::category::Category;
use super::location::ShelfMark;
use super::log::{Log, MAX_LISTED};
use super::reader::{FieldReader, Leftovers};
use super::statement::{Heading, Level};
use super::{Loss, Mapper};
use crate::diagnostic::{Diagnostic, Error};
use crate::holdings::Holding;
use crate::say;
use crate::values::numbering::Numbering;
use crate::values::{GeneralData, SetMark};

pub(super) struct UnitField<'a> {
    pub(super) holding: Holding<'a>,
    pub(super) is_held: bool,
    pub(super) shelf_mark: ShelfMark,
    pub(super) general: GeneralData,
    pub(super) method: Option<AcquisitionMethod>,
    pub(super) set: Option<SetMark<'a>>,
    pub(super) heading: Heading,
    /// Those of its numberings that can be read.
    pub(super) numberings: Vec<Numbering<'a>>,
    /// `None` for a field with no inventory number.
    pub(super) item: Option<ItemData>,
    pub(super) leftovers: Leftovers,
}

/// What the items of a field have in common.
pub(super) struct ItemData {
    pub(super) inventory_number: String,
    /// Subfields of 876, by their codes.
    pub(super) details: Vec<(&'static str, String)>,
    /// `None` where the field is one unit, or its units are in doubt.
    pub(super) binding: Option<Binding>,
}

/// The subfield of an item that has its price.
pub(super) const PRICE: &str = "c";

impl<'a> UnitField<'a> {
    pub(super) fn read(holding: Holding<'a>, mapper: &Mapper, log: &mut Log) -> Self {
        let mut reader = FieldReader::new(holding, log);
        let mut shelf_mark = ShelfMark::read(&mut reader);
        shelf_mark.location.fill_sublocation(&mapper.default_location);
        let general = match reader.first(SubfieldKind::GeneralData) {
            Some(subfield) => reader.general_data(subfield),
            None => GeneralData::new(),
        };
        let method = reader.acquisition_method();
        let set = read_set_mark(&mut reader);
        let inventory_number = reader.text(SubfieldKind::InventoryNumber);
        let has_items = inventory_number.is_some();
        reader.log.lose_if(!has_items, Loss::NoItem);

        // With neither an item nor a statement to stand in, the title is left for a staff note.
        let is_title_used = has_items || holding.as_serial_volume().is_some();
        let title = if is_title_used { reader.text(SubfieldKind::UnitTitle) } else { None };
        let levels = [SubfieldKind::ThirdLevel, SubfieldKind::SecondLevel];
        let heading = Heading {
            category: Category::of(general.unit_type()),
            title,
            levels: levels.into_iter().filter_map(|it| Level::read(&reader.text(it)?)).collect(),
            year: reader.text(SubfieldKind::Year),
        };
        let (numberings, binding) = read_numberings(&mut reader, has_items);
        let item = inventory_number.map(|inventory_number| ItemData {
            inventory_number,
            details: read_item_details(&mut reader),
            binding,
        });
        Self {
            holding,
            is_held: holding.is_held(),
            shelf_mark,
            general,
            method,
            set,
            heading,
            numberings,
            item,
            leftovers: reader.finish(),
        }
    }

    pub(super) fn index(&self) -> usize {
        self.holding.field().index()
    }

    pub(super) fn is_serial_volume(&self) -> bool {
        self.holding.as_serial_volume().is_some()
    }
}

fn read_set_mark<'a>(reader: &mut FieldReader<'a, '_>) -> Option<SetMark<'a>> {
    let mark = reader.holding.set_mark()?;
    let subfield = reader.first(SubfieldKind::CopyMark)?;
    reader.take(subfield);
    reader.log.lose(Loss::Set);
    mark.map_err(|fault| reader.report_fault(Severity::Warning, subfield.locate(fault))).ok()
}

fn read_item_details(reader: &mut FieldReader<'_, '_>) -> Vec<(&'static str, String)> {
    let is_in_set = reader.holding.set_mark().is_some();
    let details = [
        ("d", reader.date(SubfieldKind::AccessionDate).map(|date| date.to_string())),
        ("e", reader.text(SubfieldKind::Supplier)),
        (PRICE, reader.text(SubfieldKind::Price)),
        ("h", reader.text(SubfieldKind::Availability)),
        ("j", reader.text(SubfieldKind::Status)),
        ("t", if is_in_set { None } else { reader.text(SubfieldKind::CopyMark) }),
    ];
    details.into_iter().filter_map(|(code, value)| Some((code, value?))).collect()
}

/// The numberings that can be read, and their binding if it parts them into units beyond doubt.
fn read_numberings<'a>(
    reader: &mut FieldReader<'a, '_>,
    has_items: bool,
) -> (Vec<Numbering<'a>>, Option<Binding>) {
    let holding = reader.holding;
    let Some(volume) = holding.as_serial_volume() else { return (Vec::new(), None) };
    let (binding, binding_fault) = match volume.binding() {
        Ok(binding) => (Some(binding), None),
        Err(fault) => (None, Some(fault)),
    };
    let is_bound = binding.is_some_and(Binding::allows_bound_mark);
    reader.log.lose_if(is_bound, Loss::Binding);

    let mut numberings = Vec::new();
    let mut faults: Vec<Diagnostic> = Vec::new();
    for subfield in holding.subfield_refs(SubfieldKind::Numbering) {
        match Numbering::parse(reader.take(subfield)) {
            Ok(numbering) => {
                if let Some(Err(fault)) = binding.map(|it| numbering.ensure_unambiguous(it)) {
                    faults.push(subfield.locate(fault));
                }
                numberings.push(numbering);
            }
            Err(fault) => faults.push(subfield.locate(fault)),
        }
    }
    if !numberings.is_empty() {
        faults.extend(binding_fault.map(Diagnostic::from));
    }
    // Each loose issue is an item of its own.
    if has_items && !is_bound && faults.is_empty() {
        let issue_count = numberings.iter().map(Numbering::issue_count).sum();
        if !reader.log.reserve_listing(issue_count) {
            faults.push(Error::refusal(say!(Marc21TooManyItems { limit: MAX_LISTED })).into());
        }
    }

    let are_units_certain = faults.is_empty() && !numberings.is_empty();
    for fault in faults {
        reader.report_fault(Severity::Error, fault);
    }
    (numberings, binding.filter(|_| are_units_certain))
}
