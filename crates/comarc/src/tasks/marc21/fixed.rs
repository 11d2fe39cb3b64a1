//! The leader, and field 008.

use std::collections::HashSet;

use comarc_codes::{
    AcquisitionMethod, AcquisitionRegularity, Completeness, ReportingLevel, Retention,
};

use super::group::Group;
use super::physical::Physical;
use super::statement::Family;
use super::summary::{Period, Summarized};
use super::{Loss, Report};
use crate::holdings::run::TitleRun;
use crate::values::Date;
use crate::values::numbering::gaps::worst;

/// Leader/06.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    SinglePart,
    Multipart,
    Serial,
}

/// What the fixed positions of a record are made from.
pub(super) struct Fixed<'g, 'a> {
    kind: Kind,
    /// In order of publication. A supplement's or an index's count only where there are no others.
    fields: Vec<&'g Physical<'a>>,
    summaries: &'g [Summarized],
}

impl<'g, 'a> Fixed<'g, 'a> {
    pub(super) fn of(
        group: &'g Group<'a>,
        mut fields: Vec<&'g Physical<'a>>,
        is_serial: bool,
    ) -> Self {
        let summaries = &*group.summaries;
        let kind = if is_serial || summaries.iter().any(|summary| summary.is_serial) {
            Kind::Serial
        } else if fields.iter().any(|it| it.set.is_some())
            || summaries.iter().any(Summarized::has_years)
        {
            Kind::Multipart
        } else {
            Kind::SinglePart
        };
        if fields.iter().any(|field| field.heading.family == Family::Basic) {
            fields.retain(|field| field.heading.family == Family::Basic);
        }
        Self { kind, fields, summaries }
    }

    pub(super) fn leader(&self, has_items: bool) -> String {
        let kind = match self.kind {
            Kind::SinglePart => 'x',
            Kind::Multipart => 'v',
            Kind::Serial => 'y',
        };
        let level = if !self.fields.is_empty() {
            ReportingLevel::Detailed
        } else if self.summaries.iter().any(Summarized::has_years) {
            ReportingLevel::Summary
        } else {
            ReportingLevel::General
        };
        let (level, items) = (position(level.marc21(), 'u'), if has_items { 'i' } else { 'n' });
        format!("00000n{kind}  a2200000{level}{items} 4500")
    }

    pub(super) fn general(&self, run: &TitleRun<'_>, today: Date, report: &mut Report) -> String {
        let reported = self.summaries.iter().filter_map(|summary| summary.date).max();
        let (entered, reported) = (short(today), short(reported.unwrap_or(today)));
        let (receipt, method) = (self.receipt(report), self.method(report));
        let (retention, completeness) = (self.retention(report), self.completeness(report));
        let copies = self.copies(run);
        let composite = u8::from(copies.is_some_and(|copies| copies > 1));
        let copies = copies.filter(|it| *it < 1000).map_or("|||".into(), |it| format!("{it:03}"));
        format!(
            "{entered}{receipt}{method}    {retention}   {completeness}{copies}uu   {composite}{reported}"
        )
    }

    fn periods(&self) -> impl DoubleEndedIterator<Item = &'g Period> + Clone {
        self.summaries.iter().flat_map(|summary| &summary.periods)
    }

    /// It holds for the day of entry, so the latest counts.
    fn receipt(&self, report: &mut Report) -> char {
        let all =
            self.fields.iter().map(|it| &it.general).chain(self.periods().map(|it| &it.general));
        let mut stated = all.filter_map(|general| general.acquisition_regularity());
        report.lose_if(differ(stated.clone()), Loss::DifferingValues);
        let is_open = self.periods().flat_map(|it| &it.years).any(|years| years.last().is_none());
        let absent = match self.kind {
            _ if is_open => '4',
            Kind::Serial => '0',
            _ => '2',
        };
        position(stated.next_back().and_then(AcquisitionRegularity::marc21), absent)
    }

    fn method(&self, report: &mut Report) -> char {
        let summarized = self.summaries.iter().find_map(|summary| summary.method);
        let mut each = self.fields.iter().map(|field| field.method.or(summarized));
        let stated = self.summaries.iter().filter_map(|summary| summary.method).map(Some);
        report.lose_if(differ(each.clone().chain(stated)), Loss::DifferingValues);
        let common = if differ(each.clone()) { None } else { each.next().unwrap_or(summarized) };
        position(common.and_then(AcquisitionMethod::marc21), 'u')
    }

    /// Where the fields differ, no one policy is known.
    fn retention(&self, report: &mut Report) -> char {
        let usual = (self.kind == Kind::Serial).then_some(Retention::DEFAULT);
        let summarized = self.periods().filter_map(|period| period.general.retention());
        let absent = summarized.clone().next_back().or(usual);
        let each = self.fields.iter().filter_map(|field| field.general.retention().or(absent));
        let mut all = each.chain(summarized);
        let differs = differ(all.clone());
        report.lose_if(differs, Loss::DifferingValues);
        let common = all.next().or(usual).filter(|_| !differs);
        position(common.and_then(Retention::marc21), '0')
    }

    fn completeness(&self, report: &mut Report) -> char {
        let own = self.fields.iter().filter_map(|field| field.general.completeness());
        let summarized = worst(self.periods().filter_map(|period| period.general.completeness()));
        let all = own.chain(summarized);
        report.lose_if(differ(all.clone()), Loss::DifferingValues);
        let absent = if self.kind == Kind::SinglePart { '4' } else { '0' };
        position(worst(all).and_then(Completeness::marc21), absent)
    }

    /// The units of a set are one copy, and a serial has as many as its most often held volume.
    fn copies(&self, run: &TitleRun<'_>) -> Option<u64> {
        let units = run.primary().map_or(run.units(), std::slice::from_ref);
        let volumes = units.iter().flat_map(|unit| unit.volumes());
        let of_serial = volumes.map(|volume| volume.copies().len()).max();
        let monographs = self.fields.iter().filter(|it| it.holding.as_serial_volume().is_none());
        let sets: HashSet<_> =
            monographs.clone().filter_map(|it| Some(it.set?.set_key())).collect();
        let of_monograph = sets.len() + monographs.filter(|field| field.set.is_none()).count();
        match of_monograph.max(of_serial.unwrap_or(0)) {
            0 => self.summaries.iter().find_map(|summary| summary.copies),
            held => Some(held as u64),
        }
    }
}

fn differ<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_some_and(|first| values.any(|value| value != first))
}

/// A counterpart that is not one character would move every position after it.
fn position(counterpart: Option<&str>, absent: char) -> char {
    counterpart.and_then(|code| code.parse().ok()).unwrap_or(absent)
}

fn short(date: Date) -> String {
    format!("{:02}{:02}{:02}", date.year() % 100, date.month(), date.day())
}
