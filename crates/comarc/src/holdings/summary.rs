//! The typed view of a 998.

use comarc_codes::{ReportingLevel, SubfieldKind, facts};
use comarc_record::Record;

use crate::diagnostic::Error;
use crate::holdings::{Holding, is_serial};
use crate::values::{Date, Funder, GeneralData, Price, Years};

/// A field 998: the summary of what one institution holds.
///
/// ```
/// let record = "998 #1 $b 50300 $g c2 $k 1950/1951-1960/1961 $g c1 $k 1989/1990-".parse()?;
/// let summary = comarc::holdings(&record).find_map(|field| field.as_summary()).unwrap();
/// assert!(summary.holds(1961));
/// assert!(!summary.holds(1962));
/// assert!(summary.is_subscribed(2026));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Summary<'a>(pub(crate) Holding<'a>);

/// One statement of years held, with the general holdings data that governs it.
#[derive(Debug, Clone, Copy)]
pub struct YearsHeld<'a> {
    years: &'a str,
    general_data: Option<&'a str>,
}

impl YearsHeld<'_> {
    /// The years.
    pub fn years(self) -> Result<Years, Error> {
        self.years.parse()
    }

    /// The nearest general holdings data before the years, if there is any.
    pub fn general_data(self) -> Option<Result<GeneralData, Error>> {
        self.general_data.map(str::parse)
    }
}

impl<'a> Summary<'a> {
    /// What the field has in common with the other holdings fields.
    pub fn holding(self) -> Holding<'a> {
        self.0
    }

    /// The day on which the holdings were reported.
    pub fn report_date(self) -> Option<Result<Date, Error>> {
        self.0.get(SubfieldKind::ReportDate).map(str::parse)
    }

    /// The institution's code.
    pub fn sigla(self) -> Option<&'a str> {
        self.0.get(SubfieldKind::Sigla)
    }

    /// The number of copies, where it is a plain number. [`Holding::get`] has any other text.
    pub fn copies(self) -> Option<u64> {
        let typed = self.0.get(SubfieldKind::Copies)?;
        if typed.bytes().all(|byte| byte.is_ascii_digit()) { typed.parse().ok() } else { None }
    }

    /// Each statement of years held, in order.
    pub fn years(self) -> impl Iterator<Item = YearsHeld<'a>> {
        let mut general_data = None;
        self.0.field().subfields().filter_map(move |subfield| {
            match self.0.kind().subfield(subfield.code)?.kind() {
                SubfieldKind::YearsHeld => {
                    return Some(YearsHeld { years: subfield.value, general_data });
                }
                SubfieldKind::GeneralData => general_data = Some(subfield.value),
                _ => {}
            }
            None
        })
    }

    /// The price.
    pub fn price(self) -> Option<Result<Price<'a>, Error>> {
        self.0.get(SubfieldKind::Price).map(Price::parse)
    }

    /// The funders, with their shares.
    pub fn funders(self) -> impl Iterator<Item = Result<Funder<'a>, Error>> {
        self.0.get_all(SubfieldKind::Funder).map(Funder::parse)
    }

    /// Whether the library holds some of a calendar year. Years that cannot be read hold nothing.
    pub fn holds(self, year: u16) -> bool {
        self.years().any(|held| held.years().is_ok_and(|years| years.contains(year)))
    }

    /// Whether the title is subscribed in a year: its last years take that year in, as an open
    /// range does from its start.
    pub fn is_subscribed(self, year: u16) -> bool {
        self.years().last().is_some_and(|held| held.years().is_ok_and(|years| years.contains(year)))
    }

    /// The highest level whose subfields the field has, along with those of every lower level.
    pub fn reporting_level(self) -> Option<ReportingLevel> {
        let subfields = self.0.kind().subfields();
        let is_reached = |level: &u32| {
            let mut needed =
                subfields.iter().filter(|spec| spec.reporting_level() == Some(*level)).peekable();
            needed.peek().is_some() && needed.all(|spec| self.0.get(spec.kind()).is_some())
        };
        ReportingLevel::from_code(&(1..).take_while(is_reached).last()?.to_string())
    }

    /// Whether it is a serial's summary: the record is a serial's, or it does not say that it is a
    /// monograph's and the field has years.
    pub fn is_for_serial(self, record: &Record) -> bool {
        self.is_serial_in(RecordKind::of(record))
    }

    pub(crate) fn is_serial_in(self, kind: RecordKind) -> bool {
        kind == RecordKind::Serial || kind == RecordKind::Unstated && self.has_years()
    }

    pub(crate) fn has_years(self) -> bool {
        self.0.get(SubfieldKind::YearsHeld).is_some()
    }
}

/// What a record describes, as far as it shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum RecordKind {
    Serial,
    Monograph,
    Unstated,
}

impl RecordKind {
    pub(crate) fn of(record: &Record) -> Self {
        if is_serial(record) {
            return Self::Serial;
        }
        let fields = record.fields().filter(|field| field.tag() == facts::RECORD_LEVEL_TAG);
        let mut levels = fields.filter_map(|field| field.subfield(facts::RECORD_LEVEL_SUBFIELD));
        if levels.any(|level| level == facts::MONOGRAPH_LEVEL) {
            Self::Monograph
        } else {
            Self::Unstated
        }
    }
}
