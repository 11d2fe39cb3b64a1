//! Deriving a library's 998 from its 996 and 997 fields.

use comarc_codes::{FieldKind, SubfieldKind, facts};
use comarc_record::Record;

use super::proposal::Proposal;
use crate::diagnostic::{Error, Remark};
use crate::holdings::{Draft, Holding, Rewritten, Summary, holdings, is_serial};
use crate::say;
use crate::tasks::gaps::VolumeKey;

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
        if let Some(copies) = copies_to_write(record, typed, is_serial, &mut remarks) {
            draft.set(SubfieldKind::Copies, copies.to_string());
        }
        if self.proposes_years
            && let Some(proposal) = Proposal::from_volumes(record, &mut remarks)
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
    record: &Record,
    typed: Option<Summary<'_>>,
    is_serial: bool,
    remarks: &mut Vec<Remark>,
) -> Option<u64> {
    let counted = count_copies(record);
    let Some(summary) = typed.filter(|typed| typed.holding().get(SubfieldKind::Copies).is_some())
    else {
        return Some(counted);
    };
    let typed = summary.copies().filter(|&typed| typed != counted)?;
    if is_serial && typed != 0 {
        remarks.push(Remark::warning(summary.holding(), say!(CopiesDiffer { typed, counted })));
        return None;
    }
    Some(counted)
}

fn count_copies(record: &Record) -> u64 {
    let mut volumes = holdings(record).filter_map(Holding::as_serial_volume).peekable();
    if volumes.peek().is_none() {
        return holdings(record).filter(|holding| holding.kind() == FieldKind::Monograph).count()
            as u64;
    }
    let mut keys: Vec<_> =
        volumes.filter(|volume| volume.is_primary()).map(VolumeKey::of).collect();
    keys.sort_unstable();
    keys.chunk_by(|one, other| one == other).map(<[_]>::len).max().unwrap_or(0) as u64
}
