//! One bibliographic record on its way through the steps of a conversion.

use comarc_codes::{Severity, SubfieldKind};
use comarc_record::{Field, MAX_RECORD_BYTES, Record};

use super::assemble::Title;
use super::identifiers::{self, Identifiers};
use super::log::Log;
use super::order::PublicationOrder;
use super::writer::{MAX_TITLE_BYTES, TooLong, without_control_characters};
use super::{Conversion, assemble, group};
use crate::diagnostic::{Diagnostic, Error, Text, characters};
use crate::holdings::run::{RunOptions, TitleRun};
use crate::holdings::{holdings, is_serial};
use crate::say;
use crate::settings::Settings;
use crate::values::Date;

/// Does the part of a conversion that does not depend on other records.
/// [`Converter::mapper`](super::Converter::mapper) makes one.
#[derive(Debug, Clone)]
pub struct Mapper {
    pub(super) sigla: String,
    pub(super) date: Date,
    pub(super) is_coded: bool,
    /// Empty where there is none.
    pub(super) default_location: String,
    pub(super) includes_not_held: bool,
    pub(super) settings: Settings,
}

/// The holdings records of one bibliographic record, before they are finished.
#[derive(Debug, Default)]
pub struct Mapped {
    id: String,
    records: Vec<PendingRecord>,
    log: Log,
    too_long: usize,
    forms_from_record: usize,
}

/// A holdings record whose identifiers are kept apart from its other content.
#[derive(Debug)]
pub(super) struct PendingRecord {
    pub(super) sigla: String,
    /// The value of 001, which is empty until it is given.
    pub(super) identifier: String,
    /// Everything but 001 and the items' identifiers. The items are its last fields.
    pub(super) content: Record,
    /// In the order of the items in `content`.
    pub(super) items: Vec<PendingItems>,
}

/// The items of one 996 or 997.
#[derive(Debug)]
pub(super) struct PendingItems {
    pub(super) field_index: usize,
    pub(super) inventory_number: String,
    pub(super) count: usize,
    /// What identifies them where the inventory number was already in use.
    pub(super) substitute: Option<String>,
}

impl Mapper {
    /// Maps the holdings of a record to MARC 21, all but their identifiers.
    pub fn map(&self, record: &Record) -> Mapped {
        let mut mapped = Mapped::default();
        let log = &mut mapped.log;
        let Some(first_field) = holdings(record).next() else { return mapped };
        let id = record.id().map(characters::trim).unwrap_or_default();
        if id.is_empty() {
            log.report(Severity::Error, first_field, Error::refusal(say!(Marc21NoId)));
            return mapped;
        }
        mapped.id = without_control_characters(id, log).into_owned();

        let run_options = RunOptions::from_settings(&self.settings, record);
        let order = PublicationOrder::of(&TitleRun::of_with(record, run_options));
        let title = Title { id: &mapped.id, is_serial: is_serial(record), order };
        let fields = group::Fields::read(record, self, log);
        for group in fields.groups(self, log) {
            match assemble::record(self, &title, &group, log) {
                Ok(pending) => {
                    mapped.records.push(pending);
                    let has_007 = group.form.is_some_and(|form| form.marc21().is_some());
                    mapped.forms_from_record += usize::from(has_007 && group.is_form_from_record);
                }
                Err(TooLong) => {
                    mapped.too_long += 1;
                    let limit = MAX_RECORD_BYTES >> 20;
                    let total = MAX_TITLE_BYTES >> 20;
                    let fault = Error::refusal(say!(Marc21TooLong { limit, total }));
                    log.report(Severity::Error, group.first_field().unwrap_or(first_field), fault);
                }
            }
        }
        mapped
    }
}

/// What there is to say of a field's inventory number.
struct Clash {
    field_index: usize,
    severity: Severity,
    message: Text,
}

impl Mapped {
    /// About how many bytes of text it holds.
    pub fn size(&self) -> usize {
        self.log.bytes_written
    }

    pub(super) fn identify(&mut self, record: &Record, identifiers: &mut Identifiers) {
        if !self.records.is_empty()
            && !identifiers.add_record_id(&self.id)
            && let Some(first_field) = holdings(record).next()
        {
            let caveat = Error::refusal(say!(Marc21RepeatedId { id: &*self.id }));
            self.log.report(Severity::Warning, first_field, caveat);
        }
        let mut clashes = Vec::new();
        for pending in &mut self.records {
            pending.identifier = identifiers.next_for_holdings(&self.id, &pending.sigla);
            for items in &mut pending.items {
                clashes.extend(items.identify(identifiers));
            }
        }

        clashes.sort_by_key(|clash| clash.field_index);
        let mut fields = holdings(record);
        for Clash { field_index, severity, message } in clashes {
            if let Some(holding) = fields.find(|holding| holding.field().index() == field_index)
                && let Some(number) = holding.subfield_refs(SubfieldKind::InventoryNumber).next()
            {
                self.log.report(severity, holding, number.locate(Error::refusal(message)));
            }
        }
    }

    /// Puts the records together. [`Converter::identify`](super::Converter::identify) must come
    /// first, or their 001 is empty and their items' identifiers may repeat.
    pub fn finish(self) -> Conversion {
        let Log { mut diagnostics, losses, .. } = self.log;
        diagnostics.sort_by_key(Diagnostic::field_index);
        let records = self.records.iter().map(PendingRecord::finish).collect();
        Conversion {
            records,
            diagnostics,
            losses,
            too_long: self.too_long,
            forms_from_record: self.forms_from_record,
        }
    }
}

impl PendingRecord {
    fn finish(&self) -> Record {
        // An emptied copy has nearly all the memory that the record needs, so it need not grow.
        let mut record = self.content.clone();
        record.clear();
        record.set_leader(self.content.leader());
        record.push_control_field("001", &self.identifier);

        let mut fields = self.content.fields();
        let item_count: usize = self.items.iter().map(|items| items.count).sum();
        for field in fields.by_ref().take(self.content.fields().len() - item_count) {
            record.push_field(field);
        }
        let mut identifier = String::new();
        for items in &self.items {
            let stem = items.substitute.as_ref().unwrap_or(&items.inventory_number);
            for (index, field) in fields.by_ref().take(items.count).enumerate() {
                identifiers::write_item(stem, index, items.count, &mut identifier);
                items.push_item(field, &identifier, &mut record);
            }
        }
        record
    }
}

impl PendingItems {
    fn identify(&mut self, identifiers: &mut Identifiers) -> Option<Clash> {
        let number = &*self.inventory_number;
        let field_index = self.field_index;
        self.substitute = identifiers.add_items(number, self.count);
        if let Some(substitute) = &self.substitute {
            let message = say!(Marc21RepeatedItem { number, other: &**substitute });
            return Some(Clash { field_index, severity: Severity::Error, message });
        }
        if self.count > 1 {
            return None;
        }
        let other = identifiers.add_barcode(number)?;
        let message = say!(Marc21BarcodesDifferInCase { number, other });
        Some(Clash { field_index, severity: Severity::Warning, message })
    }

    /// Copies an item, with its identifier after its link and its barcode after its statement.
    fn push_item(&self, item: Field<'_>, identifier: &str, record: &mut Record) {
        let mut subfields = item.subfields().map(|it| (it.code, it.value)).peekable();
        let link = subfields.next_if(|(code, _)| *code == '8');
        let statement = subfields.next_if(|(code, _)| *code == '3');
        let number = match (&self.substitute, self.count) {
            (Some(_), _) => Some(('r', &*self.inventory_number)),
            (None, 1) => Some(('p', &*self.inventory_number)),
            (None, _) => None,
        };
        let leading = [link, Some(('a', identifier)), statement, number];
        record.push_data_field(
            item.tag(),
            [' ', ' '],
            leading.into_iter().flatten().chain(subfields),
        );
    }
}
