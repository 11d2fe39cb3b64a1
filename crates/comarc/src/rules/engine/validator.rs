//! Checking a field, a record or a catalogue, on one thread or several.

use comarc_codes::{FieldKind, facts};
use comarc_record::{Field, Record, TagFilter};

use super::checker::{self, Context, State};
use crate::diagnostic::Finding;
use crate::holdings::{Holding, holdings};
use crate::rules::dispatch;
use crate::rules::inventory_numbers::Register;
use crate::settings::Settings;

/// The findings of one field, apart from sets and the uniqueness of inventory numbers.
pub fn check_field(field: Field<'_>) -> Vec<Finding> {
    let mut findings = Vec::new();
    if let Some(holding) = Holding::new(field) {
        let settings = Settings::default();
        let context = Context::new(&settings, None);
        checker::check_field(holding, &context, &mut State::default(), &mut findings);
    }
    findings.sort_by_key(Finding::order);
    findings
}

/// The findings of one record, in the order of its fields.
pub fn check_record(record: &Record) -> Vec<Finding> {
    Validator::new().check(record)
}

/// The fields that validation reads. A reader that is given this skips the rest, which is faster.
pub fn tag_filter() -> TagFilter {
    let holdings = FieldKind::ALL.iter().map(|kind| kind.tag());
    TagFilter::only(holdings.chain(["000", facts::RECORD_LEVEL_TAG]))
}

/// Checks consecutive records on one thread of several, and keeps their inventory numbers for
/// [`Validator::merge`].
///
/// Once its buffers are warm, a clean record allocates nothing.
#[derive(Debug, Default)]
pub struct Batch {
    state: State,
    settings: Settings,
}

impl Batch {
    /// An empty batch.
    pub fn new() -> Self {
        Self::default()
    }

    /// From here on it knows a library's own lists, and leaves out what the library ignores.
    pub fn set_settings(&mut self, settings: Settings) {
        self.settings = settings;
    }

    /// Adds the next record's findings to `findings`, in the order of its fields: all but repeated
    /// inventory numbers. It gives the number of holdings fields that it checked.
    pub fn check(&mut self, record: &Record, findings: &mut Vec<Finding>) -> usize {
        let start = findings.len();
        let mut fields = 0;
        let context = Context::new(&self.settings, Some(record));
        for holding in holdings(record) {
            checker::check_field(holding, &context, &mut self.state, findings);
            fields += 1;
        }
        dispatch::check_across_fields(&context, &mut self.state, findings);
        if findings.len() > start {
            let is_ignored = |finding: &mut Finding| self.settings.ignores(finding.diagnostic());
            findings.extract_if(start.., is_ignored).for_each(drop);
            findings[start..].sort_by_key(Finding::order);
        }
        fields
    }

    /// Counts a record that could not be read, so that later ones keep their numbers.
    pub fn skip(&mut self) {
        self.state.inventory_numbers.end_record(None);
    }

    fn merge_into(&mut self, register: &mut Register) -> Vec<(usize, Finding)> {
        let mut repeats = register.merge(&mut self.state.inventory_numbers);
        repeats.retain(|(_, repeat)| !self.settings.ignores(repeat.diagnostic()));
        repeats
    }
}

/// Checks records one after another, and remembers their inventory numbers.
///
/// ```
/// use comarc::Validator;
/// use comarc::codes::Rule;
///
/// let mut validator = Validator::new();
/// assert!(validator.check(&"996 #1 $f 100000001".parse()?).is_empty());
/// let findings = validator.check(&"997 01 $f 100000001".parse()?);
/// assert_eq!(findings[0].rule(), Rule::DuplicateInventoryNumber);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Default)]
pub struct Validator {
    own: Batch,
    register: Register,
}

impl Validator {
    /// A validator that has seen nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// A validator that knows a library's own lists, and leaves out what the library ignores.
    pub fn with_settings(settings: Settings) -> Self {
        Self { own: Batch { settings, ..Batch::default() }, ..Self::default() }
    }

    /// Says that the next records come from another file. Records are counted from 1 again, and a
    /// finding that points into an earlier file names it.
    pub fn start_file(&mut self, name: impl Into<String>) {
        self.register.start_file(name.into());
    }

    /// Every finding of the next record, in the order of its fields.
    pub fn check(&mut self, record: &Record) -> Vec<Finding> {
        let mut findings = Vec::new();
        self.own.check(record, &mut findings);
        let repeats = self.own.merge_into(&mut self.register);
        findings.extend(repeats.into_iter().map(|(_, finding)| finding));
        findings.sort_by_key(Finding::order);
        findings
    }

    /// Counts a record that could not be read, so that later ones keep their numbers.
    pub fn skip(&mut self) {
        self.own.skip();
        self.own.merge_into(&mut self.register);
    }

    /// Takes in the records of a batch as the next ones, and empties it for reuse.
    ///
    /// It gives the repeated inventory numbers, each with its record's place in the batch, from 0.
    pub fn merge(&mut self, batch: &mut Batch) -> Vec<(usize, Finding)> {
        batch.merge_into(&mut self.register)
    }
}
