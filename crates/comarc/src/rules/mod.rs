//! The rules, their fixes and the validator.

mod batch;
mod field;
pub(crate) mod fix;
mod key;
mod plan;
mod register;
mod report;
mod sets;
mod structure;
mod usage;
mod validator;

use comarc_codes::{FieldKind, facts};
use comarc_record::{Field, Record, TagFilter};

pub use batch::Batch;
pub use structure::passed_over;
pub use validator::Validator;

use crate::diagnostic::Finding;
use crate::holdings::{Holding, Site};

/// How many findings of one rule a field gets. The last of them says how many more there were.
///
/// Each finding carries its whole value, so without this a report would grow with the square of
/// a field's length.
pub const MAX_FINDINGS_PER_RULE_AND_FIELD: usize = 100;

/// The findings of one field, apart from sets and the uniqueness of inventory numbers.
pub fn check_field(field: Field<'_>) -> Vec<Finding> {
    struct Alone;

    impl<'a> field::Context<'a> for Alone {
        fn record_is_serial(&mut self) -> bool {
            false
        }

        fn inventory_number(&mut self, _: Holding<'a>, _: &Site<'a>) {}

        fn set_member(&mut self) {}
    }

    let mut findings = Vec::new();
    if let Some(holding) = Holding::new(field) {
        field::check(holding, &mut Alone, &mut field::Scratch::default(), &mut findings);
    }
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
