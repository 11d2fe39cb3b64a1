//! Takes records through the rules, and collects their findings and fixes.
//!
//! Small functions that a clean value passes through are `#[inline]`, and those that build a
//! message are `#[cold]`. That keeps builds without link-time optimization fast too.

mod checker;
mod fix;
mod subfields;
mod validator;

pub use checker::MAX_FINDINGS_PER_RULE_AND_FIELD;
pub(super) use checker::{Checker, Context, Cursor, State};
pub use fix::{Fix, fixed, fixes};
pub(super) use subfields::{KnownSubfield, SubfieldTable};
pub use validator::{Batch, Validator, check_field, check_record, tag_filter};
