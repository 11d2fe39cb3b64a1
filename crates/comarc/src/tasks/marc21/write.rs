//! Puts one holdings record together.

use std::borrow::Cow;
use std::collections::HashSet;

use comarc_codes::PhysicalForm;
use comarc_record::Record;

use super::coded::Coded;
use super::fixed::Fixed;
use super::group::Group;
use super::issues::{Cut, Skipped};
use super::location::Location;
use super::notes::{Notes, filled};
use super::physical::Physical;
use super::statement::{Family, Statement};
use super::{Converter, Loss, Report, items};
use crate::holdings::run::TitleRun;
use crate::values::numbering::{Gaps, Numbering};

const LOCATION: u16 = 852;

pub(super) struct DataField {
    pub(super) tag: u16,
    /// Fields with one tag stand in the order of their link numbers.
    pub(super) link: usize,
    pub(super) indicators: [char; 2],
    pub(super) subfields: Vec<(char, String)>,
}

/// The parts of a record, as its fields give them.
struct Draft<'c> {
    converter: &'c mut Converter,
    report: &'c mut Report,
    /// The end of the shelf mark, where all fields have the same.
    suffix: Option<&'c str>,
    statements: Vec<Statement>,
    items: Vec<DataField>,
    /// Those of 852.
    notes: Notes,
}

impl Converter {
    pub(super) fn write(
        &mut self,
        id: &str,
        is_serial: bool,
        group: Group<'_>,
        report: &mut Report,
    ) -> Record {
        let mut suffixes = group.fields.iter().map(|field| &*field.suffix);
        let first = suffixes.next().or(group.summaries.first().map(|summary| &*summary.suffix));
        let suffix = first.filter(|first| suffixes.all(|suffix| suffix == *first));
        let volumes = group.fields.iter().filter_map(|field| field.holding.as_serial_volume());
        let run = TitleRun::of_fields(volumes);

        let (statements, items, notes) = Default::default();
        let mut draft = Draft { converter: self, report, suffix, statements, items, notes };
        let in_order = draft.add_fields(&group, &run);
        draft.add_summaries(&group);
        let Draft { statements, items, mut notes, .. } = draft;
        notes.staff.extend(group.unread.iter().cloned());

        let mut record = Record::new();
        let fixed = Fixed::of(&group, in_order, is_serial);
        record.set_leader(&*fixed.leader(!items.is_empty()));
        let sigla = writable(&group.sigla, report);
        record.push_control_field("001", &self.identifiers.holdings(id, &sigla));
        record.push_control_field("004", id);
        if let Some(form) = group.stated_form().and_then(PhysicalForm::marc21) {
            record.push_control_field("007", form);
        }
        record.push_control_field("008", &fixed.general(&run, self.date, report));

        let (scheme, mut subfields) =
            group.location.clone().field(&sigla, suffix.unwrap_or_default().to_owned());
        subfields.extend(notes.subfields());
        let mut fields = items;
        fields.push(DataField { tag: LOCATION, link: 0, indicators: [scheme, ' '], subfields });
        if self.is_coded {
            let mut coded = Coded::default();
            statements.into_iter().for_each(|statement| coded.add(statement, &mut fields));
        } else {
            fields.extend(statements.into_iter().filter_map(|statement| statement.textual(0)));
        }
        fields.sort_by_key(|field| (field.tag, field.link));
        for DataField { tag, indicators, subfields, .. } in &fields {
            let subfields = subfields.iter().map(|(code, value)| (*code, writable(value, report)));
            record.push_data_field(&tag.to_string(), *indicators, subfields);
        }
        record
    }
}

impl Draft<'_> {
    /// Adds the 996 fields, and the 997 fields in order of publication, and gives that order.
    fn add_fields<'g, 'a>(
        &mut self,
        group: &'g Group<'a>,
        run: &TitleRun<'_>,
    ) -> Vec<&'g Physical<'a>> {
        let monographs = group.fields.iter().filter(|it| it.holding.as_serial_volume().is_none());
        let mut in_order: Vec<_> = monographs.collect();
        for field in &in_order {
            self.add_field(field, &Skipped::default(), None);
        }
        let mut done = HashSet::new();
        for copy in run.units().iter().flat_map(|it| it.volumes()).flat_map(|it| it.copies()) {
            let skipped = Skipped::of(copy.gaps());
            for part in copy.parts() {
                let index = part.field().holding().field().index();
                let place = group.fields.partition_point(|it| it.holding.field().index() < index);
                if done.insert(index) {
                    self.add_field(&group.fields[place], &skipped, copy.gaps().held().first());
                    in_order.push(&group.fields[place]);
                }
            }
        }
        in_order
    }

    /// `lowest` is the first number that the field's copy holds.
    fn add_field(&mut self, field: &Physical<'_>, skipped: &Skipped, lowest: Option<u64>) {
        let mut statements = self.statements_of(field, skipped, lowest);
        let mut notes = field.rest.notes.clone();
        let mut on_items = Notes::default();
        let suffix = filled(&field.suffix).filter(|_| self.suffix.is_none());
        let units = field.item.as_ref().map(|item| (item, items::units(field, item, skipped)));
        // Staff notes are about the inventory number, which a single item stands for.
        match &units {
            None => notes.public.extend(suffix),
            Some((_, units)) => {
                on_items.public.extend(suffix);
                if statements.is_empty() {
                    on_items.append(std::mem::take(&mut notes));
                } else if units.len() == 1 {
                    on_items.staff.append(&mut notes.staff);
                }
            }
        }
        statements.first_mut().map_or(&mut self.notes, Statement::notes).append(notes);
        self.statements.append(&mut statements);
        self.notes.staff.extend(field.rest.unread.clone());
        if let Some((item, units)) = units {
            let identifiers = &mut self.converter.identifiers;
            self.items.extend(items::items(
                (field, item),
                units,
                &on_items,
                identifiers,
                self.report,
            ));
        }
    }

    fn statements_of(
        &mut self,
        field: &Physical<'_>,
        skipped: &Skipped,
        lowest: Option<u64>,
    ) -> Vec<Statement> {
        let Some(volume) = field.holding.as_serial_volume() else { return Vec::new() };
        // With a numbering that cannot be read, the volume alone would claim all its issues.
        if volume.numbering().is_none() {
            return vec![Statement::of_volume(field.heading.clone())];
        }
        let is_coded = self.converter.is_coded;
        let state = |numbering: &Numbering<'_>| {
            let is_led = numbering.runs().next().is_some_and(|run| run.link().is_some());
            // Coded, the part before this one states the gap.
            let is_later = Gaps::held_in(numbering).held().first() > lowest;
            self.report.lose_if(is_led && !(is_coded && is_later), Loss::LeadingGap);

            let runs = numbering.runs().chain(numbering.alternative_runs());
            let is_itemized = is_coded
                && field.heading.family == Family::Index
                && self.report.can_list(runs.map(|run| run.issue_count()).sum());
            let cut = if is_itemized { Cut::Issues } else { Cut::Runs };
            Statement::of_numbering(field.heading.clone(), numbering, (cut, skipped), self.report)
        };
        field.numberings.iter().map(state).collect()
    }

    fn add_summaries(&mut self, group: &Group<'_>) {
        for summary in &group.summaries {
            self.statements.extend(summary.statements());
            self.notes.append(summary.rest.notes.clone());
            self.notes.staff.extend(summary.rest.unread.clone());
            let is_other = summary.location != group.location
                && summary.location != Location::default()
                || !summary.suffix.is_empty() && self.suffix != Some(&summary.suffix);
            if let Some(note) = summary.shelf_mark.clone().filter(|_| is_other) {
                self.report.lose(Loss::SubfieldInNote);
                self.notes.staff.push(note);
            }
        }
    }
}

/// A value that every carrier can hold: MARC 21 has no control characters.
pub(super) fn writable<'v>(value: &'v str, report: &mut Report) -> Cow<'v, str> {
    let is_forbidden = |character| matches!(character, ..' ' | '\u{7F}' | '\u{FFFE}' | '\u{FFFF}');
    if !value.contains(is_forbidden) {
        return value.into();
    }
    report.lose(Loss::ControlCharacter);
    value.replace(is_forbidden, " ").into()
}
