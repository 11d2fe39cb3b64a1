//! Which fields a report is about, and what it says of those that it leaves out.

use std::ops::RangeInclusive;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};

use comarc::record::Record;
use comarc::run::{Designation, TitleRun, YearSpan};
use comarc::{Holding, holdings};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::title_runs::report_unreadable;
use crate::error::Result;
use crate::notice::Level;
use crate::pipeline::{Emitter, Entry, Pipeline};
use crate::wording::say;

/// Where years with an open end stop.
pub(super) const LAST_YEAR: u16 = 9999;

#[derive(Debug, Default)]
pub(super) struct Filter {
    sublocation: Option<String>,
    years: Option<RangeInclusive<u16>>,
    has_met_sublocation: AtomicBool,
    undated: AtomicU64,
    not_held: AtomicU64,
}

impl Filter {
    /// `years` is what [`read_years`] takes.
    pub(super) fn new(sublocation: Option<&str>, years: Option<&str>) -> Result<Self> {
        let sublocation = sublocation.map(str::trim);
        if sublocation == Some("") {
            return Err(say!(OptionIsEmpty { option: "--sublocation" }).into());
        }
        let years = years.map(|years| read_years(years).ok_or_else(|| say!(NotYears { years })));
        Ok(Self {
            sublocation: sublocation.map(Into::into),
            years: years.transpose()?,
            ..Self::default()
        })
    }

    pub(super) fn is_in_sublocation(&self, sublocation: Option<&str>) -> bool {
        let Some(wanted) = self.sublocation.as_deref() else { return true };
        if sublocation == Some(wanted) {
            self.has_met_sublocation.store(true, Relaxed);
        }
        sublocation == Some(wanted)
    }

    pub(super) fn has_years(&self) -> bool {
        self.years.is_some()
    }

    /// What has no year is in none.
    pub(super) fn is_in_years(&self, years: Option<RangeInclusive<u16>>) -> bool {
        let Some(wanted) = &self.years else { return true };
        years.is_some_and(|years| years.start() <= wanted.end() && wanted.start() <= years.end())
    }

    /// Whether a field of this year is wanted. Ask once for each field, since it counts them.
    pub(super) fn takes_dated(
        &self,
        holding: Holding<'_>,
        years: impl FnOnce() -> Option<RangeInclusive<u16>>,
    ) -> bool {
        if self.sublocation.is_some() && !self.is_in_sublocation(holding.sublocation()) {
            return false;
        }
        if !self.has_years() {
            return true;
        }
        let years = years();
        self.undated.fetch_add(years.is_none().into(), Relaxed);
        self.is_in_years(years)
    }

    /// The same, by the year of a volume.
    pub(super) fn takes(&self, holding: Holding<'_>) -> bool {
        self.takes_dated(holding, || {
            Designation::of(holding.as_serial_volume()?).years().map(YearSpan::calendar_years)
        })
    }

    /// Counts the wanted fields among some that are not held.
    pub(super) fn leave_out<'a>(&self, not_held: impl Iterator<Item = Holding<'a>>) {
        for _ in not_held.filter(|&holding| self.takes(holding)) {
            self.not_held.fetch_add(1, Relaxed);
        }
    }

    /// The same for all of a record.
    pub(super) fn leave_out_of(&self, record: &Record) {
        self.leave_out(holdings(record).filter(|holding| !holding.is_held()));
    }

    /// Counts what a report on a whole run leaves out, and reports the numberings that it cannot read.
    pub(super) fn report_on(
        &self,
        run: &TitleRun<'_>,
        entry: &Entry<'_>,
        out: &mut Emitter<'_>,
    ) -> Result {
        let branches = run.all_units().iter().flat_map(|unit| unit.branches());
        let withdrawn = branches.flat_map(|branch| branch.volumes()).filter(|it| it.is_withdrawn());
        let fields = withdrawn.flat_map(|volume| volume.not_held_fields());
        self.not_held
            .fetch_add(fields.filter(|it| self.would_take(it.holding())).count() as u64, Relaxed);
        report_unreadable(run, |holding| self.takes(holding), entry, out)
    }

    /// Whether a report on a whole run wants a row with these sublocations and years.
    pub(super) fn takes_row<'s>(
        &self,
        sublocations: impl IntoIterator<Item = Option<&'s str>>,
        years: Option<YearSpan>,
    ) -> bool {
        sublocations.into_iter().any(|sublocation| self.is_in_sublocation(sublocation))
            && self.is_in_years(years.map(YearSpan::calendar_years))
    }

    /// Like [`takes`](Self::takes), but it does not count the field.
    fn would_take(&self, holding: Holding<'_>) -> bool {
        let years = holding.as_serial_volume().and_then(|volume| Designation::of(volume).years());
        self.takes_row([holding.sublocation()], years)
    }

    /// Says what the report leaves out.
    pub(super) fn close(self, pipeline: &mut Pipeline<'_>) {
        if let (Some(sublocation), false) =
            (self.sublocation, self.has_met_sublocation.into_inner())
        {
            pipeline.closing(Level::Warning, &say!(NoSuchSublocation { sublocation }));
        }
        if let count @ 1.. = self.undated.into_inner() {
            pipeline.closing(Level::Note, &say!(UndatedLeftOut { count }));
        }
        if let count @ 1.. = self.not_held.into_inner() {
            pipeline.closing(Level::Note, &say!(NotHeldLeftOut { count }));
        }
    }
}

/// Reads `2021`, `1990-1995`, `2024-` for that year and all later ones, or a volume's `2020/21`.
pub(super) fn read_years(text: &str) -> Option<RangeInclusive<u16>> {
    let (from, to) = text.split_once(['-', '–']).unwrap_or((text, text));
    let first = *read_volume_year(from)?.start();
    let last = if to.trim().is_empty() { LAST_YEAR } else { *read_volume_year(to)?.end() };
    (first <= last).then_some(first..=last)
}

/// Reads `2020`, `2020/2021` or `2020/21`.
fn read_volume_year(text: &str) -> Option<RangeInclusive<u16>> {
    let year = |text: &str| text.trim().parse().ok().filter(|it| (1000..=LAST_YEAR).contains(it));
    let (first, last) = text.split_once('/').unwrap_or((text, text));
    let first: u16 = year(first)?;
    let last = if last.trim().len() == 2 {
        let in_same_century = first / 100 * 100 + last.trim().parse::<u16>().ok()?;
        let turns_the_century = first % 100 == 99 && in_same_century < first;
        if turns_the_century { in_same_century + 100 } else { in_same_century }
    } else {
        year(last)?
    };
    (first <= last).then_some(first..=last)
}

/// In JSON, a lone year or status is as likely a number as a string.
pub(crate) fn text_or_number<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> std::result::Result<Option<String>, D::Error> {
    match Value::deserialize(deserializer)? {
        Value::Number(number) => Ok(Some(number.to_string())),
        other => Option::deserialize(other).map_err(serde::de::Error::custom),
    }
}

#[test]
fn years_are_read_as_librarians_write_them() {
    assert_eq!(read_years("2021"), Some(2021..=2021));
    assert_eq!(read_years("1990 – 1995"), Some(1990..=1995));
    assert_eq!(read_years("2024-"), Some(2024..=LAST_YEAR));
    assert_eq!(read_years("2020/2021"), Some(2020..=2021));
    assert_eq!(read_years("1993/94-1999/00"), Some(1993..=2000));
    for wrong in ["", "-", "-2020", "95", "1995-1990", "2021/2020", "2021/20", "2020/", "x"] {
        assert_eq!(read_years(wrong), None, "{wrong}");
    }
}
