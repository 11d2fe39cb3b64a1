//! The rules of `check`.
//!
//! Each family of rules has a module, with its fixes beside it. [`dispatch`] says which rules run
//! on what, and the [`engine`] collects their findings and applies their fixes.

mod binding;
mod cells;
mod codes;
mod dispatch;
mod elements;
mod engine;
mod funders;
mod inventory_numbers;
mod length;
mod local_codes;
mod numbering;
mod sets;
mod structure;
mod syntax;
mod usage;
mod volumes;

pub use engine::{
    Batch, Fix, MAX_FINDINGS_PER_RULE_AND_FIELD, Validator, check_field, check_record, fixed,
    fixes, tag_filter,
};
pub use structure::passed_over;
