//! Puts one holdings record together.

use comarc_codes::PhysicalForm;

use super::category::Category;
use super::coded::CodedStatements;
use super::fixed::FixedFields;
use super::group::Group;
use super::issues::{SkippedNumbers, Split};
use super::items::FieldItems;
use super::log::Log;
use super::mapping::PendingRecord;
use super::notes::{self, Notes, non_blank};
use super::order::{CopyContext, PublicationOrder};
use super::statement::{Statement, alternative_as_notes};
use super::unit_field::UnitField;
use super::writer::{RecordWriter, TooLong, without_control_characters};
use super::{Loss, Mapper};
use crate::values::numbering::{Gaps, Numbering};

/// What all holdings records of one bibliographic record have in common.
pub(super) struct Title<'t> {
    pub(super) id: &'t str,
    pub(super) is_serial: bool,
    pub(super) order: PublicationOrder,
}

/// The holdings record of a group.
pub(super) fn record(
    mapper: &Mapper,
    title: &Title<'_>,
    group: &Group<'_>,
    log: &mut Log,
) -> Result<PendingRecord, TooLong> {
    let Title { id, is_serial, ref order } = *title;
    let mut content = Content {
        is_coded: mapper.is_coded,
        suffix: group.common_suffix(),
        held: Vec::new(),
        statements: Vec::new(),
        items: Vec::new(),
        location_notes: Vec::new(),
        suffix_notes: Notes::default(),
    };
    content.add_units(group, order, log);
    content.add_summaries(group, log);
    content.location_notes.extend(group.unreadable);

    let fixed = FixedFields::new(group, &content.held, is_serial);
    let leader = fixed.leader(&content.statements, !content.items.is_empty());
    let field_008 = fixed.field_008(order, mapper.date, log);
    let sigla = without_control_characters(group.sigla, log).into_owned();

    let mut writer = RecordWriter::new(log);
    // The bytes of 001.
    writer.count(id.len() + sigla.len())?;
    writer.control_field("004", id)?;
    if let Some(form) = group.form.and_then(PhysicalForm::marc21) {
        writer.control_field("007", form)?;
    }
    writer.control_field("008", &field_008)?;
    group.location.write(&sigla, content.suffix.unwrap_or_default(), &mut writer)?;
    let location_notes = content.location_notes.iter().copied().chain([&content.suffix_notes]);
    notes::write_each(location_notes, &mut writer)?;

    let coded = mapper.is_coded.then(|| CodedStatements::new(&content.statements));
    match &coded {
        Some(coded) => coded.write(&mut writer)?,
        None => write_textual(&content.statements, &mut writer)?,
    }
    content.items.sort_by_key(FieldItems::category);
    let items = content.items.into_iter().map(|items| items.write(coded.as_ref(), &mut writer));
    let items = items.collect::<Result<_, _>>()?;
    Ok(PendingRecord { sigla, identifier: String::new(), content: writer.finish(&leader), items })
}

fn write_textual(
    statements: &[Statement<'_>],
    writer: &mut RecordWriter<'_>,
) -> Result<(), TooLong> {
    /// Says that there are no coded fields for the text to go with.
    const NO_LINK: usize = 0;
    for category in Category::ALL {
        for statement in statements {
            if statement.heading.category == category && !statement.is_empty() {
                statement.write_textual(NO_LINK, writer)?;
            }
        }
    }
    Ok(())
}

/// What the fields of a group give their record.
struct Content<'f> {
    is_coded: bool,
    /// The end of the shelf mark, where all fields have the same.
    suffix: Option<&'f str>,
    /// The 996 fields that are held, and then the 997 fields in order of publication.
    held: Vec<&'f UnitField<'f>>,
    statements: Vec<Statement<'f>>,
    items: Vec<FieldItems<'f>>,
    /// The notes of 852.
    location_notes: Vec<&'f Notes>,
    /// For 852 too: the ends of shelf marks that have no item or statement to stand on.
    suffix_notes: Notes,
}

impl<'f> Content<'f> {
    fn add_units(&mut self, group: &Group<'f>, order: &PublicationOrder, log: &mut Log) {
        self.held.extend(group.units.iter().filter(|field| field.is_held));
        self.held.sort_by_cached_key(|field| order.position(field));
        let no_copy = CopyContext::default();
        for index in 0..self.held.len() {
            let field = self.held[index];
            self.add_unit(field, order.copy_of(field).unwrap_or(&no_copy), log);
        }
        for field in group.units.iter().filter(|field| !field.is_held) {
            let gaps = field.numberings.first().map(Numbering::gaps).unwrap_or_default();
            let context = CopyContext { skipped: SkippedNumbers::of(&gaps), lowest_held: None };
            self.add_unit(field, &context, log);
        }
    }

    fn add_unit(&mut self, field: &'f UnitField<'f>, copy: &CopyContext, log: &mut Log) {
        let first_statement = self.statements.len();
        let mut notes = field.leftovers.notes.clone();
        if field.is_held {
            self.add_statements(field, copy, log);
        } else {
            for numbering in &field.numberings {
                notes.append(alternative_as_notes(numbering, log));
            }
        }
        let statements = &mut self.statements[first_statement..];
        let own_suffix = non_blank(&field.shelf_mark.suffix).filter(|_| self.suffix.is_none());
        let own_suffix = own_suffix.map(str::to_owned);

        // A note stands on the field's statement, or else on its items, or else in 852.
        if let Some(data) = &field.item {
            let mut items =
                FieldItems::new(field, data, statements, first_statement, &copy.skipped, log);
            items.notes.public.extend(own_suffix);
            items.shows_issue_notes = items.count() > 1 || statements.is_empty();
            match statements.first_mut() {
                None => items.notes.append(notes),
                Some(statement) => {
                    // Staff notes are about the inventory number, which a single item stands for.
                    if items.count() == 1 {
                        items.notes.staff.append(&mut notes.staff);
                    }
                    statement.add_notes(notes);
                }
            }
            self.items.push(items);
        } else if let Some(statement) = statements.first_mut() {
            notes.public.extend(own_suffix);
            statement.add_notes(notes);
        } else {
            self.location_notes.push(&field.leftovers.notes);
            self.suffix_notes.public.extend(own_suffix);
        }
        self.location_notes.push(&field.leftovers.faulty_field);
    }

    fn add_statements(&mut self, field: &'f UnitField<'f>, copy: &CopyContext, log: &mut Log) {
        let Some(volume) = field.holding.as_serial_volume() else { return };
        // A numbering that cannot be read gives no statement: the volume alone would claim that
        // all its issues are held.
        if field.numberings.is_empty() && volume.numbering().is_none() {
            self.statements.push(Statement::of_volume(&field.heading));
        }
        for numbering in &field.numberings {
            let starts_with_gap = numbering.runs().next().is_some_and(|run| run.link().is_some());
            // In coded form, the gap before a later part is stated at the end of the part before.
            let is_later_part = || Gaps::held_in(numbering).held().first() > copy.lowest_held;
            log.lose_if(starts_with_gap && !(self.is_coded && is_later_part()), Loss::LeadingGap);

            // A coded index takes no ranges.
            let runs = numbering.runs().chain(numbering.alternative_runs());
            let lists_each_issue = self.is_coded
                && field.heading.category == Category::Index
                && log.reserve_listing(runs.map(|run| run.issue_count()).sum());
            let split = if lists_each_issue { Split::ByIssue } else { Split::ByRun };
            let heading = &field.heading;
            self.statements.push(Statement::of_numbering(
                heading,
                numbering,
                split,
                &copy.skipped,
                log,
            ));
        }
    }

    fn add_summaries(&mut self, group: &Group<'f>, log: &mut Log) {
        for summary in &group.summaries {
            summary.add_statements(&mut self.statements);
            let field = summary.field;
            self.location_notes.extend([&field.leftovers.notes, &field.leftovers.faulty_field]);
            if field.has_other_shelf_mark(group.location, self.suffix) {
                log.lose(Loss::SubfieldInNote);
                self.location_notes.push(&field.shelf_mark_note);
            }
        }
    }
}
