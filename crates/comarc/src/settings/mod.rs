//! A library's own settings and codes, as it keeps them in `comarc.toml`.
//!
//! ```
//! use comarc::codes::Rule;
//! use comarc::{Settings, Validator};
//!
//! let settings: Settings = r#"
//!     sigla = "50300"
//!     [codes.sublocation]
//!     P = "prosti pristop"
//! "#.parse()?;
//! assert_eq!(settings.label("sublocation", "P").unwrap().to_string(), "prosti pristop");
//!
//! let findings = Validator::with_settings(settings).check(&r"996 #1 $d lX\n1".parse()?);
//! assert_eq!(findings[0].rule(), Rule::UnknownLocalCode);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod local_list;
mod parse;
mod selector;
mod survey;
mod titles;

use std::num::NonZeroU64;
use std::sync::Arc;

use comarc_codes::{FieldKind, Rule};
use comarc_record::Record;

pub use local_list::LocalList;
pub use parse::SettingsError;
pub use selector::Selector;
pub use survey::Survey;
use titles::Titles;

use crate::diagnostic::{Diagnostic, Text};
use crate::holdings::ValueSpec;
use crate::values::Date;
use crate::values::inventory_number::Scheme;

/// The newest format of the file, which is also what a file with no `version` is read as.
const VERSION: u32 = 1;

/// A library's settings. They are parsed from the text of a `comarc.toml`, and cheap to clone.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    name: Option<Arc<str>>,
    sigla: Option<Arc<str>>,
    scheme: Option<Scheme>,
    ignore: Arc<[Selector]>,
    lists: Arc<[LocalList]>,
    titles: Arc<Titles>,
    today: Option<Date>,
}

impl Settings {
    /// The name of the file in which a library keeps its settings.
    pub const FILE_NAME: &'static str = "comarc.toml";

    /// The library's name, for the headings of what is printed or sent.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// How many issues a whole volume of a serial has, if the settings name its ID or ISSN.
    ///
    /// ```
    /// let settings: comarc::Settings = "[titles.'0350-4344']\nissues = 12".parse()?;
    /// let record = "011 ## $e 0350-4344".parse()?;
    /// assert_eq!(settings.issues_per_volume(&record).unwrap().get(), 12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn issues_per_volume(&self, record: &Record) -> Option<NonZeroU64> {
        self.titles.issues_per_volume(record)
    }

    /// The library's code.
    pub fn sigla(&self) -> Option<&str> {
        self.sigla.as_deref()
    }

    /// How the library's inventory numbers divide.
    pub fn scheme(&self) -> Option<Scheme> {
        self.scheme
    }

    /// The findings that a [`Validator`](crate::Validator) with these settings leaves out.
    pub fn ignore(&self) -> &[Selector] {
        &self.ignore
    }

    /// The same settings, with other findings to leave out.
    #[must_use]
    pub fn with_ignore(self, ignore: impl IntoIterator<Item = Selector>) -> Self {
        Self { ignore: ignore.into_iter().collect(), ..self }
    }

    /// Today's date, if the caller [gave it](Self::with_today).
    pub fn today(&self) -> Option<Date> {
        self.today
    }

    /// The same settings with today's date, by which a year in the future is seen as a mistake.
    /// The date is never in the file, and this crate reads no clock.
    #[must_use]
    pub fn with_today(self, today: Option<Date>) -> Self {
        Self { today, ..self }
    }

    /// The library's own lists, in the order of the file.
    pub fn lists(&self) -> &[LocalList] {
        &self.lists
    }

    /// The library's list for a subfield or an element, by its name in the spec.
    pub fn list(&self, name: &str) -> Option<&LocalList> {
        self.lists.iter().find(|list| list.name() == name)
    }

    /// The library's label for a value, such as `label("sublocation", "P")`.
    pub fn label(&self, list: &str, code: &str) -> Option<&Text> {
        self.list(list)?.label(code)
    }

    pub(crate) fn label_of(&self, spec: ValueSpec, code: &str) -> Option<&Text> {
        self.lists.iter().find(|list| list.scope.covers(spec))?.label(code)
    }

    /// Whether a rule is ignored in a subfield, for a caller that has not yet built the finding.
    pub(crate) fn ignores_in(&self, rule: Rule, field: FieldKind, subfield: char) -> bool {
        self.ignore.iter().any(|selector| selector.covers(rule, Some(field.tag()), Some(subfield)))
    }

    pub(crate) fn ignores(&self, found: &Diagnostic) -> bool {
        self.ignore.iter().any(|selector| selector.matches(found))
    }
}
