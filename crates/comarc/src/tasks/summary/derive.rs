//! Deriving a library's 998 from its 996 and 997 fields.

use comarc_codes::{FieldKind, SubfieldKind, facts};
use comarc_record::Record;

use super::proposal::Proposal;
use crate::diagnostic::{Error, Remark, Text};
use crate::holdings::run::TitleRun;
use crate::holdings::{Draft, Holding, Rewritten, Summary, holdings, is_serial};
use crate::say;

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
}

impl Summarizer {
    /// A summarizer for the library with this sigla, which must have a sigla's shape.
    pub fn new(sigla: &str) -> Result<Self, Error> {
        if let Some(grammar) =
            FieldKind::Summary.find(SubfieldKind::Sigla).and_then(|spec| spec.grammar())
        {
            grammar.check(sigla).map_err(|error| Error::misshapen(grammar, sigla, error))?;
        }
        Ok(Self { sigla: sigla.to_owned(), proposes_years: false })
    }

    /// Whether to propose years and completeness from the volumes. They are written only into a
    /// summary that has no years; elsewhere a difference is a remark.
    #[must_use]
    pub fn with_years(self, proposes_years: bool) -> Self {
        Self { proposes_years, ..self }
    }

    /// The record with the library's summary up to date. One with no 996 or 997 stays as it is.
    pub fn summarize(&self, record: &Record) -> Rewritten {
        let mut remarks = Vec::new();
        let is_detailed = |holding: Holding<'_>| holding.kind() != FieldKind::Summary;
        if !holdings(record).any(is_detailed) {
            return Rewritten { record: record.clone(), remarks };
        }

        let summaries = holdings(record).filter_map(Holding::as_summary);
        let mut own =
            summaries.filter(|summary| summary.sigla().map(str::trim) == Some(&self.sigla));
        let typed = own.next();
        let repeats = || say!(SummaryRepeats { sigla: self.sigla.as_str() });
        remarks.extend(own.map(|repeat| Remark::warning(repeat.holding(), repeats())));

        let is_serial =
            typed.map_or_else(|| is_serial(record), |typed| typed.is_for_serial(record));
        let mut draft =
            typed.map_or_else(|| self.new_draft(is_serial), |typed| Draft::of(typed.holding()));
        let run = TitleRun::of(record);
        let counted = count_copies(record, &run);
        if let Some(copies) = copies_to_write(counted, typed, is_serial, &mut remarks) {
            draft.set(SubfieldKind::Copies, copies.to_string());
        }
        if self.proposes_years
            && let Some(proposal) = Proposal::of(&run, &mut remarks)
        {
            remarks.extend(proposal.apply(typed, &mut draft));
        }

        Rewritten { record: draft.applied_to(record), remarks }
    }

    fn new_draft(&self, is_serial: bool) -> Draft<'static> {
        let indicators = if is_serial {
            facts::SERIAL_SUMMARY_INDICATORS
        } else {
            facts::MONOGRAPH_SUMMARY_INDICATORS
        };
        let mut draft = Draft::new(FieldKind::Summary, indicators);
        draft.set(SubfieldKind::Sigla, self.sigla.clone());
        draft
    }
}

/// A monograph's count is the program's to keep; a serial's, once above zero, is the library's.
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
