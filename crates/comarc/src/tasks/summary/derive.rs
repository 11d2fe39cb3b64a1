//! Deriving a library's 998 from its 996 and 997 fields.

use comarc_codes::{FieldKind, SubfieldKind, facts};
use comarc_record::Record;

use super::proposal::{Proposal, years_no_longer_held};
use super::update::update;
use crate::diagnostic::{Error, Remark, Text};
use crate::holdings::run::{RunOptions, TitleRun};
use crate::holdings::{FieldDraft, Holding, Rewritten, Summary, holdings, is_serial};
use crate::say;
use crate::settings::Settings;
use crate::values::Date;
use crate::values::codes::check_indicator;

/// Adds or updates one library's summary. Other libraries' fields and all that was typed stay.
///
/// ```
/// let record = "996 #1 $f 100000001\n996 #1 $f 100000002".parse()?;
/// let summarized = comarc::Summarizer::new("50300")?.summarize(&record).record;
/// assert_eq!(summarized.fields().last().unwrap().to_string(), "998 ## $b 50300 $c 2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Summarizer {
    sigla: String,
    proposes_years: bool,
    /// The report date of a summary whose typed years are to be updated.
    update_date: Option<Date>,
    settings: Settings,
}

impl Summarizer {
    /// A summarizer for the library with this sigla, which must have a sigla's shape.
    pub fn new(sigla: &str) -> Result<Self, Error> {
        if let Some(grammar) =
            FieldKind::Summary.find(SubfieldKind::Sigla).and_then(|spec| spec.grammar())
        {
            grammar.check(sigla).map_err(|error| Error::misshapen(grammar, sigla, error))?;
        }
        Ok(Self {
            sigla: sigla.to_owned(),
            proposes_years: false,
            update_date: None,
            settings: Settings::default(),
        })
    }

    /// Whether to propose years and completeness from the volumes. They are written only into a
    /// summary that has no years; elsewhere a difference is a remark.
    #[must_use]
    pub fn with_years(self, proposes_years: bool) -> Self {
        Self { proposes_years, ..self }
    }

    /// Proposes years, and also writes them over those that were typed for the span of the 997
    /// fields. Typed years outside that span stay. A summary whose years change gets this report date.
    #[must_use]
    pub fn with_update(self, report_date: Date) -> Self {
        Self { proposes_years: true, update_date: Some(report_date), ..self }
    }

    /// Takes each title's issues per volume, and today's date, from a library's settings.
    #[must_use]
    pub fn with_settings(self, settings: &Settings) -> Self {
        Self { settings: settings.clone(), ..self }
    }

    /// The record with the library's summary up to date. One with no 996 or 997 stays as it is.
    pub fn summarize(&self, record: &Record) -> Rewritten {
        let mut remarks = Vec::new();
        let is_detailed = |holding: Holding<'_>| {
            matches!(holding.kind(), FieldKind::Monograph | FieldKind::Serial)
        };
        let Some(first_detailed) = holdings(record).find(|&holding| is_detailed(holding)) else {
            return Rewritten { record: record.clone(), remarks };
        };

        let summaries = holdings(record).filter_map(Holding::as_summary);
        let mut own =
            summaries.filter(|summary| summary.sigla().map(str::trim) == Some(&self.sigla));
        let typed = own.next();
        let repeats = || say!(SummaryRepeats { sigla: self.sigla.as_str() });
        remarks.extend(own.map(|repeat| Remark::warning(repeat.holding(), repeats())));

        let is_serial =
            typed.map_or_else(|| is_serial(record), |typed| typed.is_for_serial(record));
        let mut draft = match typed {
            Some(typed) => FieldDraft::of(typed.holding()),
            None => match self.new_draft(is_serial) {
                Ok(draft) => draft,
                Err(fault) => {
                    remarks.push(Remark::error(first_detailed, &fault));
                    return Rewritten { record: record.clone(), remarks };
                }
            },
        };
        let run = TitleRun::of_with(record, RunOptions::from_settings(&self.settings, record));
        let copies = copies_to_write(count_copies(record, &run), typed, is_serial, &mut remarks);
        self.write_years(&run, typed, &mut draft, &mut remarks);
        if let Some(copies) = copies {
            draft.set(SubfieldKind::Copies, copies.to_string());
        }
        Rewritten { record: draft.applied_to(record), remarks }
    }

    /// Writes the years that were asked for, and remarks on typed years that are out of date.
    fn write_years<'a>(
        &self,
        run: &TitleRun<'_>,
        typed: Option<Summary<'a>>,
        draft: &mut FieldDraft<'a>,
        remarks: &mut Vec<Remark>,
    ) {
        let proposal = self.proposes_years.then(|| Proposal::of(run, remarks)).flatten();
        let is_written = match (&proposal, typed.filter(|typed| typed.has_years())) {
            (None, _) => false,
            (Some(proposal), None) => proposal.insert(typed, draft, remarks),
            (Some(proposal), Some(typed)) if proposal.agrees_with(typed) => false,
            (Some(proposal), Some(typed)) if self.update_date.is_some() => {
                let updated = update(typed, proposal).map_err(|remark| remarks.push(remark));
                updated.map(|updated| *draft = updated).is_ok()
            }
            (Some(proposal), Some(typed)) => {
                remarks.extend(proposal.difference_from(typed));
                false
            }
        };
        if !is_written {
            remarks.extend(typed.and_then(|typed| years_no_longer_held(run, typed)));
            return;
        }
        if let Some(date) = self.update_date {
            let digits = format!("{:04}{:02}{:02}", date.year(), date.month(), date.day());
            draft.set(SubfieldKind::ReportDate, digits);
        }
    }

    /// Fails where the spec judges an indicator of the summary, and gives no valid value for it.
    fn new_draft(&self, is_serial: bool) -> Result<FieldDraft<'static>, Error> {
        let indicators = if is_serial {
            facts::SERIAL_SUMMARY_INDICATORS
        } else {
            facts::MONOGRAPH_SUMMARY_INDICATORS
        };
        let mut draft = FieldDraft::new(FieldKind::Summary, indicators);
        for (position, usual) in indicators.chars().chain([' '; 2]).take(2).enumerate() {
            if let Some(list) = FieldKind::Summary.indicator(position)
                && let Some(Err(fault)) = check_indicator(list, position, usual)
            {
                draft.set_indicator(position, list.default_code().ok_or(fault)?.as_indicator());
            }
        }
        draft.set(SubfieldKind::Sigla, self.sigla.clone());
        Ok(draft)
    }
}

/// The number of copies to write, if any. A monograph's is always brought up to date. Libraries
/// keep a serial's by hand, so one above zero stays, with a warning where it differs.
fn copies_to_write(
    counted: u64,
    typed: Option<Summary<'_>>,
    is_serial: bool,
    remarks: &mut Vec<Remark>,
) -> Option<u64> {
    let holding = typed.map(Summary::holding);
    let Some((holding, text)) = holding.zip(holding.and_then(|it| it.filled(SubfieldKind::Copies)))
    else {
        return Some(counted);
    };
    let is_plain = text.bytes().all(|byte| byte.is_ascii_digit());
    let caveat = match text.parse::<u64>() {
        Ok(typed) if is_plain && typed == counted => return None,
        Ok(typed) if is_plain && (typed == 0 || !is_serial) => return Some(counted),
        Ok(typed) if is_plain => say!(CopiesDiffer { typed, counted }),
        _ => say!(CopiesNotPlain { typed: Text::excerpt(text), counted }),
    };
    remarks.push(Remark::warning(holding, caveat));
    None
}

/// A monograph's units that are held, or the most copies of one volume of a serial.
fn count_copies(record: &Record, run: &TitleRun<'_>) -> u64 {
    let count = if holdings(record).any(|holding| holding.kind() == FieldKind::Serial) {
        let volumes = run.primary().into_iter().flat_map(|unit| unit.volumes());
        volumes.map(|volume| volume.copies().len()).max().unwrap_or(0)
    } else {
        let units = holdings(record).filter(|holding| holding.kind() == FieldKind::Monograph);
        units.filter(|unit| unit.is_held() && unit.ensure_readable().is_ok()).count()
    };
    count as u64
}
