//! The leader, and field 008.

use std::collections::HashSet;
use std::fmt::{self, Write};

use comarc_codes::{
    AcquisitionMethod, AcquisitionRegularity, Completeness, ReportingLevel, Retention,
};

use super::Loss;
use super::category::Category;
use super::group::Group;
use super::log::Log;
use super::order::PublicationOrder;
use super::statement::Statement;
use super::summary_field::{MAX_COPIES, Period, SummaryField};
use super::unit_field::UnitField;
use crate::values::Date;
use crate::values::numbering::gaps::worst;

/// Leader/06.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RecordType {
    SinglePart,
    Multipart,
    Serial,
}

/// What the leader and 008 of a record are made from.
pub(super) struct FixedFields<'g> {
    record_type: RecordType,
    group: &'g Group<'g>,
    /// The fields whose codes count. Those of supplements and indexes do only where the record has
    /// no others, and so do those that are not held.
    units: Vec<&'g UnitField<'g>>,
}

impl<'g> FixedFields<'g> {
    /// `held` are the group's fields that are held, in order of publication.
    pub(super) fn new(group: &'g Group<'g>, held: &[&'g UnitField<'g>], is_serial: bool) -> Self {
        let has_set = group.units.iter().any(|field| field.set.is_some());
        let record_type = if is_serial || group.summaries.iter().any(|it| it.field.is_serial) {
            RecordType::Serial
        } else if has_set || group.periods().any(Period::has_years) {
            RecordType::Multipart
        } else {
            RecordType::SinglePart
        };
        let mut units = if held.is_empty() { group.units.clone() } else { held.to_vec() };
        let is_basic = |field: &&UnitField<'_>| field.heading.category == Category::Basic;
        if units.iter().any(is_basic) {
            units.retain(is_basic);
        }
        Self { record_type, group, units }
    }

    pub(super) fn leader(&self, statements: &[Statement<'_>], has_items: bool) -> String {
        let record_type = match self.record_type {
            RecordType::SinglePart => 'x',
            RecordType::Multipart => 'v',
            RecordType::Serial => 'y',
        };
        let level = encoding_level(statements);
        let items = if has_items { 'i' } else { 'n' };
        format!("00000n{record_type}  a2200000{level}{items} 4500")
    }

    pub(super) fn field_008(&self, order: &PublicationOrder, today: Date, log: &mut Log) -> String {
        let entered = yymmdd(today);
        let receipt = self.receipt_status(log);
        let method = self.acquisition_method(log);
        let retention = self.retention(log);
        let completeness = self.completeness(log);
        let copies = self.copies(order);
        let is_composite = u8::from(copies.is_some_and(|copies| copies > 1));
        let copies = match copies {
            Some(copies @ ..=MAX_COPIES) => format!("{copies:03}"),
            _ => "|||".to_owned(),
        };
        let reported = self.summaries().filter_map(|summary| summary.date).max();
        let reported = yymmdd(reported.unwrap_or(today));
        let mut field = String::with_capacity(32);
        let _ = write!(field, "{entered}{receipt}{method}    {retention}   {completeness}");
        let _ = write!(field, "{copies}uu   {is_composite}{reported}");
        field
    }

    fn summaries(&self) -> impl Iterator<Item = &'g SummaryField<'g>> + Clone {
        self.group.summaries.iter().map(|summary| summary.field)
    }

    /// 008/06 says how the title is received today, so the latest code counts.
    fn receipt_status(&self, log: &mut Log) -> char {
        const COMPLETED: char = '2';
        const CURRENTLY_RECEIVED: char = '4';
        const UNKNOWN: char = '0';
        let of_units = self.units.iter().map(|field| &field.general);
        let of_periods = self.group.periods().map(|period| &period.general);
        let mut stated = of_units.chain(of_periods).filter_map(|it| it.acquisition_regularity());
        log.lose_if(differ(stated.clone()), Loss::DifferingValues);

        let mut years = self.group.periods().flat_map(|period| &period.years);
        let fallback = if years.any(|years| years.last().is_none()) {
            CURRENTLY_RECEIVED
        } else if self.record_type == RecordType::Serial {
            UNKNOWN
        } else {
            COMPLETED
        };
        one_character(stated.next_back().and_then(AcquisitionRegularity::marc21), fallback)
    }

    /// 008/07 is the method that all fields have in common. A field with none has the summary's.
    fn acquisition_method(&self, log: &mut Log) -> char {
        const UNKNOWN: char = 'u';
        let of_summaries = self.summaries().filter_map(|summary| summary.method);
        let summarized = of_summaries.clone().next();
        let mut of_units = self.units.iter().map(|field| field.method.or(summarized));
        log.lose_if(differ(of_units.clone().chain(of_summaries.map(Some))), Loss::DifferingValues);
        if differ(of_units.clone()) {
            return UNKNOWN;
        }
        let common = of_units.next().unwrap_or(summarized);
        one_character(common.and_then(AcquisitionMethod::marc21), UNKNOWN)
    }

    /// 008/12 is the policy that all fields have in common. A field with none has the summary's.
    fn retention(&self, log: &mut Log) -> char {
        const UNKNOWN: char = '0';
        let usual = (self.record_type == RecordType::Serial).then_some(Retention::DEFAULT);
        let of_periods = self.group.periods().filter_map(|period| period.general.retention());
        let fallback = of_periods.clone().next_back().or(usual);
        let of_units = self.units.iter().filter_map(|field| field.general.retention().or(fallback));
        let mut all = of_units.chain(of_periods);
        if differ(all.clone()) {
            log.lose(Loss::DifferingValues);
            return UNKNOWN;
        }
        one_character(all.next().or(usual).and_then(Retention::marc21), UNKNOWN)
    }

    /// 008/16 is the worst completeness that is stated.
    fn completeness(&self, log: &mut Log) -> char {
        const NOT_APPLICABLE: char = '4';
        const OTHER: char = '0';
        let held = self.units.iter().filter(|field| field.is_held);
        let of_units = held.filter_map(|field| field.general.completeness());
        let of_periods = self.group.periods().filter_map(|period| period.general.completeness());
        let all = of_units.chain(worst(of_periods));
        log.lose_if(differ(all.clone()), Loss::DifferingValues);
        let is_single = self.record_type == RecordType::SinglePart;
        let fallback = if is_single { NOT_APPLICABLE } else { OTHER };
        one_character(worst(all).and_then(Completeness::marc21), fallback)
    }

    /// The units of a set are one copy, and a serial has as many as its most often held volume.
    fn copies(&self, order: &PublicationOrder) -> Option<u64> {
        let mut copies: Vec<_> = self.units.iter().filter_map(|it| order.position(it)).collect();
        copies.dedup_by_key(|position| position.copy);
        let volumes = copies.chunk_by(|one, next| one.volume == next.volume);
        let of_serial = volumes.map(<[_]>::len).max().unwrap_or(0);

        let mut sets = HashSet::new();
        let mut outside_sets = 0;
        for field in self.units.iter().filter(|it| it.is_held && !it.is_serial_volume()) {
            match field.set {
                Some(set) => _ = sets.insert(set.set_key()),
                None => outside_sets += 1,
            }
        }
        match of_serial.max(sets.len() + outside_sets) {
            0 => self.summaries().find_map(|summary| summary.copies),
            held => Some(held as u64),
        }
    }
}

/// Leader/17, which follows from the statements that the record has.
fn encoding_level(statements: &[Statement<'_>]) -> char {
    const MIXED: char = 'm';
    const UNKNOWN: char = 'u';
    let mut written = statements.iter().filter(|statement| !statement.is_empty());
    let has_summary = written.clone().any(|statement| statement.is_summary);
    let has_detail = written.any(|statement| !statement.is_summary);
    let level = match (has_summary, has_detail) {
        (true, true) => return MIXED,
        (true, false) => ReportingLevel::Summary,
        (false, true) => ReportingLevel::Detailed,
        (false, false) => ReportingLevel::General,
    };
    one_character(level.marc21(), UNKNOWN)
}

fn differ<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_some_and(|first| values.any(|value| value != first))
}

/// A code's counterpart in MARC 21, or `fallback` if it has none of exactly one character. Any
/// other length would move every position after it.
fn one_character(counterpart: Option<&str>, fallback: char) -> char {
    counterpart.and_then(|code| code.parse().ok()).unwrap_or(fallback)
}

fn yymmdd(date: Date) -> impl fmt::Display {
    fmt::from_fn(move |out| {
        write!(out, "{:02}{:02}{:02}", date.year() % 100, date.month(), date.day())
    })
}
