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

mod assemble;
mod category;
mod coded;
mod fixed;
mod group;
mod identifiers;
mod issues;
mod items;
mod location;
mod log;
mod losses;
mod mapping;
mod notes;
mod order;
mod reader;
mod statement;
mod summary_field;
mod unit_field;
mod writer;

use comarc_codes::Grammar;
use comarc_codes::grammars::sigla;
use comarc_record::Record;

use identifiers::Identifiers;
pub use losses::{Loss, Losses};
pub use mapping::{Mapped, Mapper};

use crate::diagnostic::{Diagnostic, Error};
use crate::settings::Settings;
use crate::values::Date;

/// Turns the holdings of bibliographic records into MARC 21 holdings records.
///
/// It remembers the identifiers that it has given, so that none repeats: use one for a whole export.
///
/// [`convert`](Self::convert) takes three steps, of which only the second depends on the records
/// before. To use several threads, call them yourself: [`Mapper::map`] on any thread,
/// [`identify`](Self::identify) in the order of the records, and [`Mapped::finish`] on any thread.
#[derive(Debug)]
pub struct Converter {
    mapper: Mapper,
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
    /// How many holdings records were left out as too long. Each has a diagnostic.
    pub too_long: usize,
    /// How many holdings records have the bibliographic record's physical form in 007, since none
    /// of their fields names one. Read the fields of [`record_form_tags`](crate::record_form_tags).
    pub forms_from_record: usize,
}

impl Converter {
    /// A converter for the library with this sigla, whose export is of this day.
    ///
    /// # Errors
    ///
    /// When the sigla does not have the shape of one.
    pub fn new(sigla: &str, date: Date) -> Result<Self, Error> {
        sigla::parse(sigla, &mut ())
            .map_err(|error| Error::misshapen(Grammar::Sigla, sigla, error))?;
        let mapper = Mapper {
            sigla: sigla.into(),
            date,
            is_coded: false,
            default_location: String::new(),
            includes_not_held: false,
            settings: Settings::default().with_today(Some(date)),
        };
        Ok(Self { mapper, identifiers: Identifiers::default() })
    }

    /// Whether statements are coded (853 to 865) and not textual (866 to 868).
    #[must_use]
    pub fn coded(mut self, is_coded: bool) -> Self {
        self.mapper.is_coded = is_coded;
        self
    }

    /// Sets 852 `$b` for the records whose shelf mark names no sublocation.
    #[must_use]
    pub fn with_default_location(mut self, location: &str) -> Self {
        self.mapper.default_location = location.trim().into();
        self
    }

    /// Whether units that are [not held](crate::Holding::is_held), such as lost and written-off
    /// ones, become items with their status. They are never part of a statement.
    #[must_use]
    pub fn with_not_held(mut self, includes_not_held: bool) -> Self {
        self.mapper.includes_not_held = includes_not_held;
        self
    }

    /// Uses what a library's settings know of its titles to tell which issues are lacking.
    #[must_use]
    pub fn with_settings(mut self, settings: Settings) -> Self {
        self.mapper.settings = settings.with_today(Some(self.mapper.date));
        self
    }

    /// Converts the next record. [`passed_over`](crate::passed_over) names its mistyped subfield
    /// codes, whose values go into staff notes.
    pub fn convert(&mut self, record: &Record) -> Conversion {
        let mut mapped = self.mapper.map(record);
        self.identify(record, &mut mapped);
        mapped.finish()
    }

    /// The part of the converter that can be shared between threads.
    pub fn mapper(&self) -> Mapper {
        self.mapper.clone()
    }

    /// Gives identifiers to the holdings records and items that were mapped from `record`.
    pub fn identify(&mut self, record: &Record, mapped: &mut Mapped) {
        mapped.identify(record, &mut self.identifiers);
    }
}
