//! Holdings as MARC 21 holdings records, for exchange and migration.
//!
//! The mapping is this project's own, and was not tried on a running library system.
//!
//! ```
//! use comarc::marc21::{Converter, Loss};
//!
//! let record = "000 ## $x 2\n997 21 $j Let.\\5 $k 1992 $m št.\\1-3,5-6".parse()?;
//! let mut converter = Converter::new("50001", "20261223".parse()?)?;
//! let conversion = converter.convert(&record);
//! let written = conversion.records[0].to_string();
//! assert!(written.contains("866 41 $8 0 $a Let.5:št.1-3(1992),Let.5:št.5-6(1992)"));
//! assert_eq!(conversion.losses.count(Loss::Binding), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod coded;
mod fixed;
mod group;
mod identifiers;
mod issues;
mod items;
mod location;
mod losses;
mod notes;
mod physical;
mod source;
mod statement;
mod summary;
mod write;

use comarc_codes::grammars::sigla;
use comarc_codes::{Grammar, Severity};
use comarc_record::Record;

use identifiers::Identifiers;
pub use losses::{Loss, Losses};

use crate::diagnostic::{Diagnostic, Error, characters};
use crate::holdings::{Holding, holdings, is_serial};
use crate::say;
use crate::values::Date;

/// The most issues that are written one by one for a bibliographic record.
const MAX_LISTED: u128 = 250_000;

/// Turns the holdings of bibliographic records into MARC 21 holdings records.
///
/// It remembers the identifiers that it has given, so that none repeats: use one for a whole export.
#[derive(Debug)]
pub struct Converter {
    sigla: String,
    date: Date,
    is_coded: bool,
    identifiers: Identifiers,
}

/// What one bibliographic record gives.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Conversion {
    /// The holdings records. A record with no holdings or no ID gives none.
    pub records: Vec<Record>,
    /// What could not be read, and identifiers that were in use.
    pub diagnostics: Vec<Diagnostic>,
    /// What MARC 21 cannot hold.
    pub losses: Losses,
}

impl Converter {
    /// A converter for the library with this sigla, whose export is of this day.
    ///
    /// # Errors
    ///
    /// When the sigla is none.
    pub fn new(sigla: &str, date: Date) -> Result<Self, Error> {
        sigla::parse(sigla, &mut ())
            .map_err(|error| Error::misshapen(Grammar::Sigla, sigla, error))?;
        Ok(Self { sigla: sigla.into(), date, is_coded: false, identifiers: Identifiers::default() })
    }

    /// Whether statements are coded (853 to 865) and not textual (866 to 868).
    #[must_use]
    pub fn coded(self, is_coded: bool) -> Self {
        Self { is_coded, ..self }
    }

    /// Converts the next record. [`passed_over`](crate::passed_over) names its mistyped subfield
    /// codes, whose values go into staff notes.
    pub fn convert(&mut self, record: &Record) -> Conversion {
        let mut report = Report::default();
        let Some(first) = holdings(record).next() else { return report.conversion };
        let id = record.id().map(characters::trim).filter(|id| !id.is_empty());
        let Some(id) = id.map(|id| write::writable(id, &mut report)) else {
            report.say(Severity::Error, first, Error::refusal(say!(Marc21NoId)));
            return report.conversion;
        };
        let groups = group::all(record, &self.sigla, &mut report);
        if !groups.is_empty() && !self.identifiers.is_new_record(&id) {
            report.say(
                Severity::Warning,
                first,
                Error::refusal(say!(Marc21RepeatedId { id: &*id })),
            );
        }
        let is_serial = is_serial(record);
        for group in groups {
            let written = self.write(&id, is_serial, group, &mut report);
            report.conversion.records.push(written);
        }
        report.conversion.diagnostics.sort_by_key(Diagnostic::field_index);
        report.conversion
    }
}

/// A conversion in the making.
#[derive(Default)]
struct Report {
    conversion: Conversion,
    listed: u128,
}

impl Report {
    fn say(&mut self, severity: Severity, holding: Holding<'_>, what: impl Into<Diagnostic>) {
        self.conversion.diagnostics.push(holding.remark(severity, what).into());
    }

    fn lose(&mut self, loss: Loss) {
        self.conversion.losses.add(loss);
    }

    fn lose_if(&mut self, is_lost: bool, loss: Loss) {
        if is_lost {
            self.lose(loss);
        }
    }

    /// Whether so many more things may be written out: a short range can name billions of issues.
    fn can_list(&mut self, count: u128) -> bool {
        let fits = self.listed + count <= MAX_LISTED;
        self.listed += if fits { count } else { 0 };
        fits
    }
}
