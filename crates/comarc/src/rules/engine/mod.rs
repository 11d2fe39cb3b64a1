//! Calls the rules on each record, field and value, and collects their findings and fixes.
//!
//! Small functions on the way of a clean value are `#[inline]`, and those that word a fault are
//! `#[cold]`. That is for builds without link-time optimization, such as an installed crate.

mod checker;
mod fix;
mod plan;
mod validator;

use comarc_codes::FieldKind;
use comarc_record::Record;

pub use checker::MAX_FINDINGS_PER_RULE_AND_FIELD;
pub(super) use checker::{Checker, Value};
pub use fix::{Fix, fixed, fixes};
pub use validator::{Batch, Validator, check_field, check_record, tag_filter};

use crate::diagnostic::Finding;
use crate::holdings::ValueSpec;

type CheckRecord = fn(&Record, &mut Vec<Finding>);
type CheckField = fn(&mut Checker<'_>);
type CheckValue = fn(&mut Checker<'_>, &Value<'_>);
/// Gives what a value certainly should be, if that is something else.
type FixValue = fn(ValueSpec, &str) -> Option<String>;

/// What a rule looks at. `applies` is asked once for each thing that the spec describes.
#[derive(Clone, Copy)]
pub(super) enum Check {
    /// The value of a subfield or of an element.
    Value { applies: fn(ValueSpec) -> bool, check: CheckValue },
    /// A subfield that came earlier in its field, or an element that came earlier in its subfield.
    Repeat { applies: fn(ValueSpec) -> bool, check: CheckValue },
    /// The certain fix of what a check of the same value [reports as fixable](Checker::fixable).
    Fix { applies: fn(ValueSpec) -> bool, fix: FixValue },
    /// A field as a whole.
    Field { applies: fn(FieldKind) -> bool, check: CheckField },
    /// The fields of a record against each other, once for each record that has such a value.
    Record { applies: fn(ValueSpec) -> bool, check: CheckRecord },
}
