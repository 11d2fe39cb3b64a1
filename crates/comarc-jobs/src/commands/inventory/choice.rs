//! Which units an inventory book lists, and how its heading says so.

use std::ops::RangeInclusive;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use comarc::codes::{Language, Status, SubfieldKind};
use comarc::values::Date;
use comarc::{Holding, Settings, Text};

use super::Options;
use crate::commands::filter::{Filter, read_years};
use crate::error::Result;
use crate::notice::Level;
use crate::pipeline::Pipeline;
use crate::wording::say;

pub(super) struct Choice<'o> {
    options: &'o Options,
    /// Judges only the sublocation, since a unit here has two dates.
    by_sublocation: Filter,
    /// Empty where any status will do.
    statuses: Vec<WantedStatus>,
    accession_years: Option<RangeInclusive<u16>>,
    status_years: Option<RangeInclusive<u16>>,
}

struct WantedStatus {
    code: String,
    label: Option<Text>,
    is_met: AtomicBool,
}

pub(super) enum Verdict {
    Listed,
    NotListed,
    /// The unit might belong in the list, but this date of it is absent or cannot be read.
    LacksDate(SubfieldKind),
}

impl<'o> Choice<'o> {
    pub(super) fn new(options: &'o Options, settings: &Settings) -> Result<Self> {
        let years = |typed: &Option<String>| {
            let read = |years: &str| read_years(years).ok_or_else(|| say!(NotYears { years }));
            typed.as_deref().map(read).transpose()
        };
        let mut statuses: Vec<WantedStatus> = Vec::new();
        for typed in options.status.iter().flat_map(|list| list.split(',')).map(str::trim) {
            if typed.is_empty() {
                return Err(say!(OptionIsEmpty { option: "--status" }).into());
            }
            let status = WantedStatus::named(typed, settings);
            if statuses.iter().all(|earlier| earlier.code != status.code) {
                statuses.push(status);
            }
        }
        Ok(Self {
            options,
            by_sublocation: Filter::new(options.sublocation.as_deref(), None)?,
            statuses,
            accession_years: years(&options.years)?,
            status_years: years(&options.status_years)?,
        })
    }

    pub(super) fn judge(&self, holding: Holding<'_>) -> Verdict {
        let status = holding.filled(SubfieldKind::Status);
        let wanted = self.statuses.iter().find(|wanted| Some(&*wanted.code) == status);
        if let Some(wanted) = wanted {
            wanted.is_met.store(true, Relaxed);
        }
        let is_in_sublocation = self.by_sublocation.takes(holding);
        if !is_in_sublocation || wanted.is_none() && !self.statuses.is_empty() {
            return Verdict::NotListed;
        }
        let never_had_status =
            status.is_none() && holding.filled(SubfieldKind::StatusDate).is_none();
        if self.status_years.is_some() && never_had_status {
            return Verdict::NotListed;
        }

        let mut verdict = Verdict::Listed;
        for (kind, years) in [
            (SubfieldKind::AccessionDate, &self.accession_years),
            (SubfieldKind::StatusDate, &self.status_years),
        ] {
            let Some(years) = years else { continue };
            match holding.filled(kind).and_then(|typed| typed.parse::<Date>().ok()) {
                Some(date) if years.contains(&date.year()) => {}
                Some(_) => return Verdict::NotListed,
                None => verdict = Verdict::LacksDate(kind),
            }
        }
        verdict
    }

    /// Lost units are written off together with the others, so they may share the list.
    pub(super) fn title(&self) -> Text {
        let known = self.statuses.iter().map(|wanted| Status::from_code(&wanted.code));
        let has_written_off = known.clone().any(|status| status == Some(Status::WrittenOff));
        let mut others = known.filter(|status| *status != Some(Status::WrittenOff));
        if has_written_off && others.all(|status| status == Some(Status::Lost)) {
            say!(WriteOffList)
        } else {
            say!(InventoryBook)
        }
    }

    /// A line for each thing that narrows the list.
    pub(super) fn describe(&self, settings: &Settings) -> Vec<Text> {
        let years = |typed: &str| typed.trim().replace('-', "–");
        let mut lines = Vec::new();
        if let Some(typed) = &self.options.years {
            lines.push(say!(HeadingAccessionYears { years: years(typed) }));
        }
        if !self.statuses.is_empty() {
            let statuses = self.statuses.iter().map(|it| with_code(it.label.clone(), &it.code));
            lines.push(say!(HeadingStatus { status: Text::join(statuses, ", ") }));
        }
        if let Some(typed) = &self.options.status_years {
            lines.push(say!(HeadingStatusYears { years: years(typed) }));
        }
        if let Some(code) = self.options.sublocation.as_deref().map(str::trim) {
            let label = settings.label(comarc::codes::ElementKind::Sublocation.name(), code);
            lines.push(say!(HeadingSublocation { sublocation: with_code(label.cloned(), code) }));
        }
        lines
    }

    /// Says where the options may not have done what was meant.
    pub(super) fn close(self, pipeline: &mut Pipeline<'_>) {
        if !self.statuses.is_empty()
            && self.accession_years.is_some()
            && self.status_years.is_none()
        {
            pipeline.closing(Level::Note, &say!(YearsAreOfAccession));
        }
        for wanted in self.statuses.iter().filter(|wanted| !wanted.is_met.load(Relaxed)) {
            let status = with_code(wanted.label.clone(), &wanted.code);
            // A library may well have lost nothing, but an unknown code is likely mistyped.
            let level = if wanted.label.is_some() { Level::Note } else { Level::Warning };
            pipeline.closing(level, &say!(NoSuchStatus { status }));
        }
        self.by_sublocation.close(pipeline);
    }
}

impl WantedStatus {
    /// The status with this code, or else with this label in any language. The list is open, so
    /// any other text is taken for a code.
    fn named(typed: &str, settings: &Settings) -> Self {
        let local = settings.list(SubfieldKind::Status.name());
        let local = local.into_iter().flat_map(|list| list.codes());
        let local = local.filter_map(|(code, label)| Some((code, label?.clone())));
        let standard = Status::ALL.iter().map(|status| (status.code(), status.labels().into()));
        let known: Vec<(&str, Text)> = local.chain(standard).collect();

        let lowercase = typed.to_lowercase();
        let is_label = |label: &Text| {
            let mut spellings = Language::ALL.iter().map(|&it| label.localize(it).to_string());
            spellings.any(|spelling| spelling.to_lowercase() == lowercase)
        };
        let by_code = known.iter().find(|(code, _)| *code == typed);
        let found = by_code.or_else(|| known.iter().find(|(_, label)| is_label(label)));
        Self {
            code: found.map_or(typed, |(code, _)| code).to_owned(),
            label: found.map(|(_, label)| label.clone()),
            is_met: AtomicBool::new(false),
        }
    }
}

/// `written off [9]`, as the cells show it.
fn with_code(label: Option<Text>, code: &str) -> Text {
    match label {
        Some(label) => Text::join([label, format!("[{code}]").into()], " "),
        None => code.into(),
    }
}
